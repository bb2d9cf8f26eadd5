#include <cmath>
#include <map>

#include "checkers/grading/phrases.h"
#include "checkers/grading/pictures.h"
#include "checkers/support/budgets.h"
#include "checkers/text/strings.h"
#include "plugins/regular/formats/transducer_text.h"
#include "plugins/regular/kinds/given_automaton.h"
#include "plugins/regular/kinds/kinds.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/kinds/transducer/options.pb.h"
#include "plugins/regular/kinds/transducer/phrases.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/transducer_machine.h"
#include "plugins/regular/theory/budgets.h"
#include "plugins/regular/topic/phrases.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::regular::transducer_kind {
namespace {

using Options = options::Transducer;
using Type = Transducer::Type;
using TransducerPtr = std::shared_ptr<const TransducerMachine>;

constexpr std::size_t kMostStatesMatched = 200;

struct TransducerTask {
  TransducerPtr reference;
  std::optional<Type> type;
  std::optional<std::uint32_t> max_states;
  bool minimal = false;
  bool ignore_first_output = false;
  ProblemSettings settings;

  [[nodiscard]] FirstOutput first_output(Type answer) const {
    const bool both_moore = answer == Type::kMoore && reference->transducer().type == Type::kMoore;
    return both_moore && !ignore_first_output ? FirstOutput::kCounts : FirstOutput::kIgnored;
  }
  [[nodiscard]] Transducer smallest(Type wanted) const {
    Budget budget(kStepsBudget);
    return smallest_like(reference->transducer(), wanted, first_output(wanted), budget);
  }
  /// Of the reference's type, unless the requirements call for the other.
  [[nodiscard]] Transducer model() const {
    Transducer usual = smallest(type.value_or(reference->transducer().type));
    return type || !max_states || usual.states.size() <= *max_states ? usual : smallest(Type::kMealy);
  }
};

/// A dash commonly stands for no output, unless the problem has that output.
Transducer without_dashes(Transducer answer, const Transducer& reference) {
  for (const std::string_view dash : {"-", "–"}) {
    const auto has_dash = [&](const auto& part) { return part.output.find(dash) != std::string::npos; };
    if (std::ranges::any_of(reference.states, has_dash) ||
        std::ranges::any_of(reference.transitions, has_dash))
      continue;
    for (auto& state : answer.states) {
      if (state.output == dash) state.output.clear();
    }
    for (auto& move : answer.transitions) {
      if (move.output == dash) move.output.clear();
    }
  }
  return answer;
}

void check_form(const TransducerTask& task, const TransducerMachine& answer, Outcome& outcome) {
  const Transducer& own = answer.transducer();
  if (task.type && *task.type != own.type) record_wrong_type(answer, noun_of(*task.type), outcome);
  const std::size_t states = own.states.size();
  if (task.max_states) {
    outcome.require_at_most(states, *task.max_states, say::kClaimMaxStates(*task.max_states),
                            say::kTooManyStates(states, *task.max_states));
  }
  // With wrong outputs, the number of states says nothing.
  if (task.minimal && outcome.claims.front().holds && outcome.counterexamples.empty()) {
    outcome.require_at_most(states, task.smallest(own.type).states.size(), say::kClaimMinimal(),
                            say::kTransducerNotMinimal());
  }
}

/// A machine that answers every input alike ignores the problem, unless the reference does that too.
bool ignores_problem(const Transducer& answer, const Transducer& reference, Budget& budget) {
  const auto states_of = [&](const Transducer& machine) {
    return smallest_like(machine, Type::kMealy, FirstOutput::kIgnored, budget).states.size();
  };
  return states_of(answer) == 1 && answer.states.size() < reference.states.size() && states_of(reference) > 1;
}

void score_outputs(const TransducerTask& task, const Transducer& answer, Outcome& outcome) {
  const bool is_wanted = task.settings.scoring == Scoring::kPartial || task.settings.feedback == Level::kHint;
  if (!is_wanted || answer.states.size() > kMostStatesMatched) return;
  const Transducer reference = task.smallest(answer.type);
  Budget budget(kOutputMatchingBudget);
  const std::optional<Mismatch> mismatch =
      least_mismatch(answer, reference, task.first_output(answer.type), budget);
  if (mismatch && mismatch->place)
    outcome.messages.push_back(hint_at(*mismatch->place, say::kOneChangeRepairs()));
  const bool moore = answer.type == Type::kMoore;
  StepTally tally{.steps = reference.transitions.size() + (moore ? reference.states.size() : 0),
                  .subject = moore ? say::kTallyMovesAndOutputs() : say::kTallyMoves()};
  Budget fresh(kStepsBudget);
  if (ignores_problem(answer, reference, fresh)) {
    tally.remark = say::kTallyRemembersNothing();
  } else if (mismatch) {
    tally.right = tally.steps - std::min(mismatch->count, tally.steps);
  }
  const bool has_other_faults = std::ranges::any_of(std::span(outcome.claims).subspan(1),
                                                    [](const Claim& claim) { return !claim.holds; });
  if (has_other_faults) tally.halved_because = say::kTallyWrongForm();
  award_steps(outcome, task.settings, tally);
}

void score_form(const TransducerTask& task, Outcome& outcome) {
  outcome.messages.push_back(note_at({}, say::kOutputsRightFormWrong()));
  if (task.settings.scoring != Scoring::kPartial) return;
  outcome.partial_credit = task.settings.wrong_form_credit;
  outcome.messages.push_back(note_at({}, say::kOutputsFormCredit(std::lround(100 * outcome.partial_credit))));
}

Outcome grade(const TransducerTask& task, const Source& source) {
  Outcome outcome = inspected();
  Reading reading(task.reference->alphabet(), Symbols::kStated, task.settings.conventions);
  MachinePtr machine;
  try {
    machine = topic().formats.read(source, "transducer", reading);
  } catch (const WrongForm& error) {
    outcome.require(say::kFormAskedFor(), error.diagnostic());
    return outcome;
  }
  const auto* written = dynamic_cast<const TransducerMachine*>(machine.get());
  if (written == nullptr) {
    record_wrong_type(*machine, task.type ? noun_of(*task.type) : say::kATransducer(), outcome);
    return outcome;
  }
  outcome.messages = reading.notes();
  for (const Reading::ForeignSymbol& foreign : reading.foreign_symbols()) {
    outcome.messages.push_back(warning_at(
        foreign.position,
        say::kSymbolForeign(reading.alphabet().name(foreign.symbol), reading.given().show_symbols())));
  }
  const TransducerMachine answer(without_dashes(written->transducer(), task.reference->transducer()),
                                 written->alphabet());
  const std::optional<Word> input =
      task.reference->judge(answer, task.first_output(answer.transducer().type), outcome);
  const bool has_right_outputs = outcome.verdict == Verdict::kCorrect;
  check_form(task, answer, outcome);
  if (input) score_outputs(task, answer.transducer(), outcome);
  if (has_right_outputs && outcome.verdict == Verdict::kWrong) score_form(task, outcome);
  draw_machine(topic(), answer, input, task.settings, outcome);
  return outcome;
}

TransducerPtr read_transducer(Reference option, const std::vector<std::string>& alphabet,
                              Preparation& preparation) {
  if (option.type.empty() || option.type == "automaton") option.type = "transducer";
  const MachinePtr machine = read_given_machine(topic(), option, alphabet, preparation);
  TransducerPtr transducer = std::dynamic_pointer_cast<const TransducerMachine>(machine);
  if (!transducer) fail_option(option.field, say::kGivenOtherType(say::kATransducer(), machine->noun()));
  if (const std::vector<Diagnostic> choices = transducer->nondeterminism(); !choices.empty())
    reading_option(option.field, [&] { throw InputError(choices.front()); });
  return transducer;
}

void check_examples(const Options& options, const TransducerTask& task) {
  const TransducerMachine& reference = *task.reference;
  for (const auto& [input, expected] : std::map(options.examples().begin(), options.examples().end())) {
    const std::string field = "examples." + input;
    const Word word = read_word_option(input, reference.alphabet(), field);
    Run run = prepared(field, [&](Budget& budget) { return reference.run(word, {}, budget); });
    if (task.ignore_first_output) run.output.erase(0, reference.transducer().first_output().size());
    const std::string wanted = names_empty_word(expected) ? "" : join(split_at_spaces(expected), "");
    if (run.result != RunResult::kAccept || (run.output != wanted && run.output != expected))
      fail_option(field, say::kExampleOutputDiffers(reference.alphabet().show(word),
                                                    run.output.empty() ? "ε" : run.output));
  }
}

void warn_of_doubts(const TransducerTask& task, const std::string& field, const TransducerPtr& given,
                    Preparation& preparation) {
  const Transducer& reference = task.reference->transducer();
  const Alphabet& alphabet = task.reference->alphabet();
  for (const auto& [state, symbol] : missing_moves(without_outputs(reference), alphabet.size(), 1))
    warn_of_option(field, say::kReferenceStuck(reference.states[state].name, alphabet.name(symbol)),
                   preparation);
  const std::size_t fewest = task.model().states.size();
  if (task.max_states && fewest > *task.max_states)
    warn_of_option("require.max_states", say::kTransducerNeedsStates(fewest), preparation);
  if (!given) return;
  Outcome outcome;
  task.reference->judge(*given, task.first_output(given->transducer().type), outcome);
  check_form(task, *given, outcome);
  if (outcome.verdict == Verdict::kCorrect) warn_of_option("given", say::kGivenIsAnswer(), preparation);
}

Message rules_of(const TransducerTask& task) {
  const Message noun = task.type ? noun_of(*task.type) : say::kATransducer();
  Message rules = say::kAskTransducer(noun, task.reference->alphabet().show_symbols());
  if (task.max_states) rules = rules.followed_by(say::kAskAtMostStates(*task.max_states));
  if (task.minimal) rules = rules.followed_by(say::kAskFewestStates());
  if (task.type == Type::kMealy) return rules;
  const bool counts = task.first_output(Type::kMoore) == FirstOutput::kCounts;
  return rules.followed_by(counts ? say::kAskFirstOutput() : say::kAskNoFirstOutput());
}

Grader prepare(const Options& options, Preparation& preparation) {
  if (options.source_case() == Options::SOURCE_NOT_SET && !options.has_given())
    fail_option("reference", say::kNoReferenceTransducer());
  const Reference option = machine_option(options);
  TransducerTask task{
      read_transducer(option, {options.alphabet().begin(), options.alphabet().end()}, preparation)};
  const Options::Require& require = options.require();
  if (require.has_type() || options.has_type())
    task.type = (require.has_type() ? require.type() : options.type()) == Options::TYPE_MOORE ? Type::kMoore
                                                                                              : Type::kMealy;
  if (require.has_max_states()) task.max_states = require.max_states();
  task.minimal = require.minimal();
  task.ignore_first_output = options.ignore_first_output();
  task.settings = preparation.settings;
  check_examples(options, task);

  const Alphabet& alphabet = task.reference->alphabet();
  TransducerPtr given;
  Offer& offer = preparation.offer;
  if (options.has_given()) {
    given = options.source_case() == Options::SOURCE_NOT_SET
                ? task.reference
                : read_transducer(reference_from(options.given(), "given"), alphabet.names(), preparation);
    const Graph graph = prepared("given", [&](Budget& budget) { return given->graph({}, budget); });
    offer.statement.push_back(captioned(say::kTheGivenTransducer(given->noun()), {graph}));
  }
  if (preparation.validating) warn_of_doubts(task, option.field, given, preparation);
  offer.statement.push_back(captioned(rules_of(task)));
  if (task.type == Type::kMoore)
    offer.answer_template = "type: moore\nstart: u\nu / y\nv / z\nu x -> v\nv x -> u\n";
  offer.solve = [task]() -> std::optional<Solution> {
    const Transducer model = task.model();
    if (task.max_states && model.states.size() > *task.max_states)
      fail_option("require.max_states", say::kTransducerNeedsStates(model.states.size()));
    const bool moore = model.type == Type::kMoore;
    return Solution{write_transducer(model, task.reference->alphabet()),
                    {captioned(moore ? say::kHowMoore() : say::kHowMealy())}};
  };
  offer_preview(topic(), alphabet, preparation);
  return [task](const Source& answer) { return grade(task, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "transducer",
                    .summary = say::kAboutTransducer(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .extension = "transducer",
                    .answer_form = "type: mealy\n"
                                   "start: u\n"
                                   "u x -> v / y\n"
                                   "v x -> u / ε\n"},
                   prepare);
}

}  // namespace nerode::regular::transducer_kind
