#include <set>

#include "checkers/formats/spelling.h"
#include "checkers/grading/phrases.h"
#include "checkers/grading/pictures.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/formats/run_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/kinds/pda_run/options.pb.h"
#include "plugins/context_free/kinds/pda_run/phrases.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/machines/phrases.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/topic/topic.h"
#include "plugins/context_free/topic/writers.h"

namespace nerode::context_free::pda_run_kind {
namespace {

/// More than anyone writes down.
constexpr std::uint64_t kLongestRun = 1'000;

struct RunTask {
  std::shared_ptr<const WrittenPda> given;
  Word word;
  bool accepted = false;
  /// The moves of a right answer, if one was found.
  std::optional<std::vector<std::uint32_t>> model;
  Graph graph;
};

PdaConfiguration upside_down(PdaConfiguration configuration) {
  std::ranges::reverse(configuration.stack);
  return configuration;
}

class RunChecker {
 public:
  RunChecker(const RunTask& task, std::vector<WrittenConfiguration> run)
      : task_(task), pda_(task.given->pda), writer_(pda_, task.given->input_symbols), run_(std::move(run)) {}

  ChainCheck check() {
    check_.steps = run_.size() - 1;
    const bool starts_right = run_.front().configuration == start_configuration(pda_, task_.word);
    if (!starts_right) {
      ++check_.steps;
      check_.mistake = mistake_at(run_.front().position, say::kRunStart(show(0)));
    }
    for (std::size_t step = 1; step < run_.size(); ++step) check_step(step);
    const PdaConfiguration& last = run_.back().configuration;
    if (task_.accepted ? is_accepting(pda_, last) : is_stuck(pda_, last)) return std::move(check_);
    // If acceptance was in reach up to the first mistake, missing it is no second one.
    check_.ends_right =
        starts_right && (!task_.accepted || budget_.attempt(budget_.left() / 4, [&](Budget& budget) {
          return may_accept(run_[sound_moves_.size()].configuration, budget);
        }) == true);
    if (!check_.mistake) {
      const Phrase<1>& phrase = task_.accepted ? say::kRunNotAccepting : say::kRunUnfinished;
      check_.mistake = mistake_at(run_.back().position, phrase(show(run_.size() - 1)));
      if (task_.accepted) add_point_of_no_return();
    }
    return std::move(check_);
  }

  /// Up to the first mistake.
  [[nodiscard]] const std::vector<std::uint32_t>& sound_moves() const { return sound_moves_; }

 private:
  [[nodiscard]] bool may_accept(const PdaConfiguration& configuration, Budget& budget) const {
    Pda resumed = pda_;
    resumed.start = configuration.state;
    resumed.initial_stack = configuration.stack;
    return search_runs(resumed, configuration.input, 0, budget).accepted;
  }

  [[nodiscard]] std::string show(std::size_t step) const {
    return writer_.configuration(run_[step].configuration);
  }

  void check_step(std::size_t step) {
    constexpr std::size_t kMostMovesShown = 3;
    const PdaConfiguration& from = run_[step - 1].configuration;
    std::vector<std::pair<const Pda::Move*, PdaConfiguration>> choices;
    for (const Pda::Move& move : pda_.moves) {
      budget_.spend();
      if (!applies(move, from)) continue;
      budget_.spend(from.input.size() + from.stack.size() + move.push.size());
      PdaConfiguration next = from;
      take(move, next);
      if (next == run_[step].configuration) {
        ++check_.sound_steps;
        if (!check_.mistake) sound_moves_.push_back(static_cast<std::uint32_t>(&move - pda_.moves.data()));
        return;
      }
      if (choices.size() < kMostMovesShown) choices.emplace_back(&move, std::move(next));
    }
    if (check_.mistake) return;
    const Position position = run_[step].position;
    check_.mistake = mistake_at(position, say::kRunStep(step, show(step - 1), show(step)));
    if (choices.empty()) check_.hints.push_back(hint_at(position, say::kNoMoveApplies(show(step - 1))));
    for (const auto& [move, next] : choices) {
      Message hint = say::kMoveLeadsTo(writer_.move(*move), writer_.configuration(next));
      if (next == upside_down(run_[step].configuration)) hint = hint.followed_by(say::kStackTopFirst());
      check_.hints.push_back(hint_at(position, hint));
    }
  }

  /// All steps are sound here, so once acceptance is out of reach it stays so.
  void add_point_of_no_return() {
    const auto lost = budget_.attempt(budget_.left(), [&](Budget& budget) {
      return std::ranges::partition_point(run_, [&](const WrittenConfiguration& written) {
        return may_accept(written.configuration, budget);
      });
    });
    if (!lost || *lost == run_.end()) return;
    const std::size_t step = *lost - run_.begin();
    check_.hints.push_back(hint_at((*lost)->position, say::kRunAstray(step, show(step))));
  }

  const RunTask& task_;
  const Pda& pda_;
  PdaWriter writer_;
  std::vector<WrittenConfiguration> run_;
  std::vector<std::uint32_t> sound_moves_;
  Budget budget_{kStepsBudget};
  ChainCheck check_;
};

/// The moves of a run that begins with `moves`, and goes on as briefly as it can until it is stuck.
std::vector<std::uint32_t> run_until_stuck(const Pda& pda, WordView word, std::vector<std::uint32_t> moves,
                                           Budget& budget) {
  constexpr std::uint64_t kCostOfKeeping = 100;
  PdaConfiguration first = start_configuration(pda, word);
  for (const std::uint32_t move : moves) take(pda.moves[move], first);
  std::vector<std::pair<PdaConfiguration, std::vector<std::uint32_t>>> runs{{first, std::move(moves)}};
  std::set<std::tuple<PdaState, std::size_t, StackWord>> seen;
  for (std::size_t at = 0; at < runs.size(); ++at) {
    if (is_stuck(pda, runs[at].first)) return runs[at].second;
    for (std::uint32_t move = 0; move < pda.moves.size(); ++move) {
      budget.spend();
      if (!applies(pda.moves[move], runs[at].first)) continue;
      auto [next, taken] = runs[at];
      take(pda.moves[move], next);
      taken.push_back(move);
      budget.spend(kCostOfKeeping + next.input.size() + next.stack.size() + taken.size());
      if (seen.emplace(next.state, next.input.size(), next.stack).second) runs.emplace_back(next, taken);
    }
  }
  // Every run loops. To the caller that is the same as finding no end.
  throw OutOfBudget();
}

/// A run that reads as much as any is the most telling, but any that gets stuck will do.
std::optional<std::vector<std::uint32_t>> model_run(const Pda& pda, WordView word, const PdaRun& best) {
  if (best.accepted) return best.moves;
  for (const std::vector<std::uint32_t>& begun : {best.moves, {}}) {
    auto moves = within_budget(kModelRunBudget,
                               [&](Budget& budget) { return run_until_stuck(pda, word, begun, budget); });
    if (moves) return moves;
  }
  return std::nullopt;
}

std::string write_word(WordView word, const Alphabet& symbols) {
  const std::string text = symbols.write(word);
  const bool is_plain = text.find_first_of(",;:=|->'\"/") == std::string::npos;
  if (word.empty() || is_plain) return word.empty() ? spell_empty_word(symbols) : text;
  std::vector<std::string> names;
  for (const Symbol symbol : word) names.push_back(spell_symbol(symbols.name(symbol)));
  return join(names, " ");
}

Solution solve(const RunTask& task) {
  const Pda& pda = task.given->pda;
  const Alphabet& alphabet = task.given->input_symbols;
  if (!task.model) fail_option("word", say::kRunNeverEnds(alphabet.show(task.word)));
  const Alphabet stack_symbols(pda.stack_symbols);
  const PdaWriter writer(pda, alphabet);
  PdaConfiguration now = start_configuration(pda, task.word);
  const auto written = [&] {
    const std::string& state = pda.states[now.state].name;
    const bool needs_quotes = state.find_first_of(":=|->/") != std::string::npos;
    return '(' + (needs_quotes ? '"' + state + '"' : state) + ", " + write_word(now.input, alphabet) + ", " +
           write_word(now.stack, stack_symbols) + ')';
  };
  std::string text = "   " + written() + '\n';
  for (const std::uint32_t move : *task.model) {
    take(pda.moves[move], now);
    text += "|- " + written() + "    // " + writer.move(pda.moves[move]) + '\n';
  }
  return {text, {captioned(task.accepted ? say::kHowRunAccepts() : say::kHowRunStuck())}};
}

Outcome grade(const RunTask& task, const ProblemSettings& settings, const Source& answer) {
  const WrittenPda& given = *task.given;
  RunChecker checker(task, read_run_text(answer.text, given.pda, given.input_symbols));
  const ChainCheck check = checker.check();
  Outcome outcome = inspected();
  check.record(say::kClaimPdaRun(given.input_symbols.show(task.word)), outcome);
  award_steps(outcome, settings, chain_tally(check, task.model ? task.model->size() : 0));
  Graph graph = task.graph;
  RunMarker(graph, checker.sound_moves().size()).follow(given.pda.start, checker.sound_moves());
  outcome.pictures.push_back(captioned(say::kOwnRun(), {std::move(graph)}, Level::kCounterexample));
  return outcome;
}

Grader prepare(const options::PdaRun& options, Preparation& preparation) {
  const Reference option = given_text(options, "automaton", options.automaton());
  const MachinePtr machine = read_given(option, "pda", say::kAPda(),
                                        {options.alphabet().begin(), options.alphabet().end()}, preparation);
  RunTask task{std::dynamic_pointer_cast<const WrittenPda>(machine)};
  const Pda& pda = task.given->pda;
  const Alphabet& alphabet = task.given->input_symbols;
  task.word = read_word_option(options.word(), alphabet, "word");
  const std::string shown = alphabet.show(task.word);
  const PdaRun run =
      prepared("word", [&](Budget& budget) { return search_runs(pda, task.word, kLongestRun, budget); });
  if (run.steps > kLongestRun) fail_option("word", say::kGivenTooLarge());
  task.accepted = run.accepted;
  task.model = model_run(pda, task.word, run);
  if (!task.model) warn_of_option("word", say::kRunNeverEnds(shown), preparation);
  task.graph =
      std::get<Graph>(*prepared(option.field, [&](Budget& budget) { return draw(*machine, {}, budget); }));

  Offer& offer = preparation.offer;
  offer.statement = {captioned(say::kTheGivenPda(), {task.graph}), captioned(say::kAskPdaRun(shown))};
  offer.statement.front().blocks.emplace_back(Listing{write_pda(pda, alphabet)});
  offer.solve = [task] { return solve(task); };
  return
      [task, settings = preparation.settings](const Source& answer) { return grade(task, settings, answer); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "pda-run",
                    .summary = say::kAboutPdaRun(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .gives_partial_credit = true,
                    .answer_form = "(u, xy, Z) |- (u, y, XZ) |- (v, ε, Z)\n"},
                   prepare);
}

}  // namespace nerode::context_free::pda_run_kind
