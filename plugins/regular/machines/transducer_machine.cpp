#include "plugins/regular/machines/transducer_machine.h"

#include <stdexcept>

#include "checkers/grading/judge.h"
#include "checkers/grading/pictures.h"
#include "checkers/scoring/steps.h"
#include "checkers/text/strings.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/theory/budgets.h"

namespace nerode::regular {
namespace {

using Type = Transducer::Type;

/// What a counterexample has in place of the output of a machine that is stuck.
constexpr const char* kStuck = "REJECT";

std::string shown(const std::string& output) {
  return output.empty() ? "ε" : abbreviated(output);
}

}  // namespace

bool TransducerMachine::contains(WordView /*word*/, Budget& /*budget*/) const {
  fail({}, say::kTransducerHasNoLanguage(noun()));
}

Message TransducerMachine::noun() const {
  return noun_of(transducer_.type);
}

std::string TransducerMachine::output_on(std::span<const std::uint32_t> path,
                                         FirstOutput first_output) const {
  std::string output = first_output == FirstOutput::kCounts ? transducer_.first_output() : "";
  for (const std::uint32_t move : path) output += transducer_.output_of(transducer_.transitions[move]);
  return output;
}

Trace TransducerMachine::trace_of(std::span<const std::uint32_t> path, FirstOutput first_output) const {
  const auto cells_of = [&](std::uint64_t step) -> std::vector<Message> {
    if (step == 0) return {"", transducer_.states[transducer_.start].name, output_on({}, first_output)};
    const Transducer::Transition& move = transducer_.transitions[path[step - 1]];
    return {alphabet().name(move.input), transducer_.states[move.to].name,
            shown(transducer_.output_of(move))};
  };
  return make_trace({say::kHeadingRead(), say::kHeadingState(), say::kHeadingWrites()}, path.size() + 1,
                    cells_of);
}

Run TransducerMachine::run(WordView word, const RunOptions& options, Budget& budget) const {
  const std::vector<std::uint32_t> path = path_of(transducer_, word, budget);
  Run run{
      .result = RunResult::kAccept, .steps = path.size(), .output = output_on(path, FirstOutput::kCounts)};
  Message ending = say::kTransducerWrites(shown(run.output));
  if (path.size() < word.size()) {
    const State last = path.empty() ? transducer_.start : transducer_.transitions[path.back()].to;
    const Symbol next = word[path.size()];
    const bool has_choice = std::ranges::any_of(transducer_.transitions, [&](const auto& move) {
      return move.from == last && (move.input == next || move.input == kEpsilon);
    });
    run.result = has_choice ? RunResult::kUnknown : RunResult::kReject;
    const Phrase<2>& phrase = has_choice ? say::kTransducerHasChoice : say::kStuckWithoutMove;
    ending = phrase(transducer_.states[last].name, alphabet().name(next));
  }
  if (options.explain) run.explanation = captioned(ending, {trace_of(path, FirstOutput::kCounts)});
  return run;
}

Graph TransducerMachine::graph(const std::optional<Word>& word, Budget& budget) const {
  budget.spend(transducer_.states.size() + transducer_.transitions.size());
  const bool moore = transducer_.type == Type::kMoore;
  Graph graph;
  for (const auto& state : transducer_.states)
    graph.nodes.push_back({.label = moore ? state.name + " / " + shown(state.output) : state.name});
  graph.nodes[transducer_.start].start = true;
  for (const auto& move : transducer_.transitions) {
    const std::string input = move.input == kEpsilon ? "ε" : alphabet().name(move.input);
    graph.edges.push_back({move.from, move.to, moore ? input : input + " / " + shown(move.output)});
  }
  if (!word) return graph;
  const std::vector<std::uint32_t> path = path_of(transducer_, *word, budget);
  RunMarker(graph, path.size()).follow(transducer_.start, path);
  return graph;
}

std::vector<Diagnostic> TransducerMachine::nondeterminism() const {
  constexpr std::size_t kMostFound = 4;
  std::vector<Diagnostic> found;
  for (const auto& [first, second] : clashing_transitions(without_outputs(transducer_))) {
    const Transducer::Transition& move = transducer_.transitions[second];
    if (found.size() == kMostFound) break;
    found.push_back(error_at(move.position, say::kTransducerTwoMoves(transducer_.states[move.from].name,
                                                                     alphabet().name(move.input))));
  }
  for (const Transducer::Transition& move : transducer_.transitions) {
    if (move.input == kEpsilon && found.size() < kMostFound)
      found.push_back(
          error_at(move.position, say::kTransducerEpsilonMove(transducer_.states[move.from].name)));
  }
  return found;
}

std::optional<Word> TransducerMachine::judge(const TransducerMachine& answer, FirstOutput first_output,
                                             Outcome& outcome) const {
  const std::vector<Diagnostic> choices = answer.nondeterminism();
  outcome.require(say::kClaimDeterministic(), choices);
  if (!choices.empty()) return std::nullopt;
  Budget budget(kTransducerComparisonBudget);
  std::optional<Word> input = first_difference(answer.transducer_, transducer_, first_output, budget);
  outcome.claims.insert(outcome.claims.begin(),
                        {say::kClaimOutputs(), !input, say::kByAutomata(), {Certainty::kProved}});
  if (!input) return std::nullopt;

  const std::vector<std::uint32_t> own_path = path_of(answer.transducer_, *input, budget);
  const std::vector<std::uint32_t> right_path = path_of(transducer_, *input, budget);
  const bool is_stuck = own_path.size() < input->size();
  const bool should_be_stuck = right_path.size() < input->size();
  const std::string actual = answer.output_on(own_path, first_output);
  const std::string expected = output_on(right_path, first_output);
  if (is_stuck == should_be_stuck && (is_stuck || actual == expected))
    throw std::logic_error("a counterexample did not replay");

  const Transducer& own = answer.transducer_;
  const auto& last = own.states[own_path.empty() ? own.start : own.transitions[own_path.back()].to];
  const std::string word = answer.alphabet().show(*input);
  const Message message =
      is_stuck          ? say::kOutputStuck(word, shown(expected), last.name, alphabet().name(input->back()))
      : should_be_stuck ? say::kOutputUnwanted(word)
                        : say::kOutputDiffers(word, shown(actual), shown(expected));
  const bool at_state = is_stuck || own_path.empty();
  outcome.lower_to(Verdict::kWrong);
  outcome.messages.push_back(
      mistake_at(at_state ? last.position : own.transitions[own_path.back()].position, message));
  outcome.messages.back().blocks.emplace_back(answer.trace_of(own_path, first_output));
  outcome.counterexamples.push_back({answer.alphabet().write(*input), should_be_stuck ? kStuck : expected,
                                     is_stuck ? kStuck : actual, true});
  return input;
}

Outcome TransducerMachine::compare(const Machine& answer) const {
  if (const std::vector<Diagnostic> choices = nondeterminism(); !choices.empty())
    reading_option("reference", [&] { throw InputError(choices.front()); });
  Outcome outcome = inspected();
  const auto* other = dynamic_cast<const TransducerMachine*>(&answer);
  if (other == nullptr) {
    record_wrong_type(answer, say::kATransducer(), outcome);
    return outcome;
  }
  const bool both_moore = transducer_.type == Type::kMoore && other->transducer_.type == Type::kMoore;
  judge(*other, both_moore ? FirstOutput::kCounts : FirstOutput::kIgnored, outcome);
  return outcome;
}

MachinePtr make_transducer_machine(Transducer transducer, Reading& reading) {
  return std::make_shared<TransducerMachine>(std::move(transducer), reading.alphabet());
}

Message noun_of(Transducer::Type type) {
  return type == Type::kMealy ? say::kAMealyMachine() : say::kAMooreMachine();
}

void reject_transducer(const Machine& machine) {
  if (dynamic_cast<const Translator*>(&machine) != nullptr)
    fail({}, say::kTransducerHasNoLanguage(machine.noun()));
}

}  // namespace nerode::regular
