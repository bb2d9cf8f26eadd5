#include "plugins/context_free/formats/pda_writer.h"
#include "plugins/context_free/formats/run_text.h"
#include "plugins/context_free/kinds/given.h"
#include "plugins/context_free/kinds/kinds.h"
#include "plugins/context_free/machines/pda_machine.h"
#include "plugins/context_free/options.pb.h"

namespace nerode::context_free {
namespace {

/// More than anyone writes down.
constexpr std::uint64_t kLongestRun = 1'000;

struct RunTask {
  std::shared_ptr<const WrittenPda> given;
  Word word;
  bool accepted = false;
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
    if (run_.front().configuration != start_configuration(pda_, task_.word)) {
      check_.ends_right = false;
      check_.mistake = mistake_at(run_.front().position, say::kRunStart(show(0)));
    }
    for (std::size_t step = 1; step < run_.size(); ++step) check_step(step);
    const PdaConfiguration& last = run_.back().configuration;
    if (task_.accepted ? is_accepting(pda_, last) : is_stuck(pda_, last)) return std::move(check_);
    check_.ends_right = false;
    if (!check_.mistake) {
      const Phrase<1>& phrase = task_.accepted ? say::kRunNotAccepting : say::kRunUnfinished;
      check_.mistake = mistake_at(run_.back().position, phrase(show(run_.size() - 1)));
      if (task_.accepted) add_point_of_no_return();
    }
    return std::move(check_);
  }

 private:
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
    Pda resumed = pda_;
    const auto lost = budget_.attempt(budget_.left(), [&](Budget& budget) {
      return std::ranges::partition_point(run_, [&](const WrittenConfiguration& written) {
        resumed.start = written.configuration.state;
        resumed.initial_stack = written.configuration.stack;
        return search_runs(resumed, written.configuration.input, 0, budget).accepted;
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
  Budget budget_{kStepsBudget};
  ChainCheck check_;
};

bool ends_stuck(const Pda& pda, WordView word, const PdaRun& run) {
  PdaConfiguration configuration = start_configuration(pda, word);
  for (const std::uint32_t move : run.moves) take(pda.moves[move], configuration);
  return is_stuck(pda, configuration);
}

Grader prepare(const options::PdaRun& options, Preparation& preparation) {
  RunTask task{std::dynamic_pointer_cast<const WrittenPda>(
      read_given(given_text(options, "automaton", options.automaton()), "pda", say::kAPda(),
                 {options.alphabet().begin(), options.alphabet().end()}, preparation))};
  const Pda& pda = task.given->pda;
  task.word = read_word_option(options.word(), task.given->input_symbols, "word");
  const std::string shown = task.given->input_symbols.show(task.word);
  const PdaRun run =
      prepared("word", [&](Budget& budget) { return search_runs(pda, task.word, kLongestRun, budget); });
  if (run.steps > kLongestRun) fail_option("word", say::kGivenTooLarge());
  task.accepted = run.accepted;
  if (!run.accepted && !ends_stuck(pda, task.word, run)) {
    preparation.warnings.push_back(warning_at({}, say::kRunNeverEnds(shown)));
    preparation.warnings.back().field = "word";
  }
  return [task, shown](const Source& answer) {
    const ChainCheck check =
        RunChecker(task, read_run_text(answer.text, task.given->pda, task.given->input_symbols)).check();
    Outcome outcome = inspected();
    check.record(say::kClaimPdaRun(shown), outcome);
    if (check.mistake) outcome.partial_credit = check.credit();
    return outcome;
  };
}

}  // namespace

Kind pda_run_kind() {
  return make_kind(
      {.name = "pda-run",
       .summary = say::kAboutPdaRun(),
       .example_problem = "id: run\n"
                          "kind: pda-run\n"
                          "prompt: Give an accepting run on aabb.\n"
                          "automaton: |\n"
                          "  start: q\n"
                          "  stack: Z\n"
                          "  accept: empty-stack\n"
                          "  qaZ -> qA; qaA -> qAA; qbA -> p; pbA -> p\n"
                          "word: aabb\n",
       .example_answer = "// (state, input still to read, stack with its top first)\n"
                         "(q, aabb, Z) |- (q, abb, A) |- (q, bb, AA) |- (p, b, A) |- (p, ε, ε)\n",
       .gives_partial_credit = true},
      prepare);
}

}  // namespace nerode::context_free
