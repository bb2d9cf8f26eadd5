#include <algorithm>

#include "checkers/language/task.h"
#include "plugins/turing/exercise_catalogue.h"
#include "plugins/turing/formats/configuration_text.h"
#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/kinds/kinds.h"
#include "plugins/turing/kinds/machine_options.h"

namespace nerode::turing {
namespace {

/// Nobody writes out a longer run.
constexpr std::uint64_t kLongestRun = 5'000;
/// Several configurations can be written alike only through odd names.
constexpr std::size_t kMostReadings = 16;

struct RunTask {
  std::shared_ptr<const TuringMachine> machine;
  std::string word;
  Cells input;
  std::optional<std::uint32_t> steps;
  /// A nondeterministic machine accepts the word, so the run must be one that does.
  bool must_accept = false;
  /// Of a right answer, for partial credit.
  std::uint64_t configurations = 0;
};

/// Follows the written configurations, and stops at the first that is wrong.
class RunCheck {
 public:
  RunCheck(const RunTask& task, std::vector<WrittenConfiguration> written)
      : task_(task), program_(task.machine->program()), writer_(program_), written_(std::move(written)) {}

  Outcome run() {
    std::vector<PlainConfiguration> possible{plain_start(program_, task_.input)};
    for (; right_ < written_.size() && !is_wrong(); possible = successors()) {
      const auto differs = [&](const PlainConfiguration& one) {
        return !written_[right_].denotes(program_, one);
      };
      const std::optional<PlainConfiguration> expected =
          possible.empty() ? std::nullopt : std::optional(possible.front());
      std::erase_if(possible, differs);
      if (possible.empty()) {
        wrong_step(expected);
      } else {
        possible.resize(std::min(possible.size(), kMostReadings));
        current_ = std::move(possible);
        ++right_;
      }
    }
    if (!is_wrong()) check_end(possible);
    outcome_.reach.certainty = Certainty::kProved;
    outcome_.claims.push_back({say::kClaimRightRun(), !is_wrong(), say::kByInspection(), outcome_.reach});
    const auto whole = static_cast<double>(std::max<std::uint64_t>(task_.configurations, right_ + 1));
    if (is_wrong()) outcome_.partial_credit = static_cast<double>(right_) / whole;
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] bool is_wrong() const { return outcome_.verdict == Verdict::kWrong; }

  [[nodiscard]] std::vector<PlainConfiguration> successors() const {
    std::vector<PlainConfiguration> next;
    for (const PlainConfiguration& configuration : current_) {
      for (const std::uint32_t option : plain_options(program_, configuration)) {
        plain_step(program_, option, next.emplace_back(configuration));
      }
    }
    return next;
  }

  void refute(Position position, Message message, std::string expected, std::string actual) {
    outcome_.lower_to(Verdict::kWrong);
    outcome_.counterexamples.push_back({task_.word, std::move(expected), std::move(actual), true});
    outcome_.messages.push_back(
        {.message = std::move(message), .position = position, .level = Level::kCounterexample});
  }

  void hint_at_move(Position position) {
    const Transition& move = program_.transitions[plain_options(program_, current_.front()).front()];
    Diagnostic hint = note_at(position, say::kMoveThatApplies(write_transition(program_, move)));
    hint.level = Level::kHint;
    outcome_.messages.push_back(std::move(hint));
  }

  void wrong_step(const std::optional<PlainConfiguration>& expected) {
    const WrittenConfiguration& wrong = written_[right_];
    if (right_ == 0) {
      refute(wrong.position, say::kWrongStart(wrong.text), writer_.whole(*expected), wrong.text);
    } else if (expected) {
      refute(wrong.position, say::kWrongConfiguration(right_, written_[right_ - 1].text, wrong.text),
             writer_.whole(*expected), wrong.text);
      if (!plain_options(program_, current_.front()).empty()) hint_at_move(wrong.position);
    } else {
      refute(wrong.position, say::kStepAfterHalt(right_, written_[right_ - 1].text), "HALT", wrong.text);
    }
  }

  void check_end(const std::vector<PlainConfiguration>& next) {
    const WrittenConfiguration& last = written_.back();
    const auto halts = [&](const PlainConfiguration& end) { return plain_options(program_, end).empty(); };
    const auto accepts = [&](const PlainConfiguration& end) {
      return halts(end) && program_.states[end.state].role == Role::kAccepting;
    };
    if (task_.steps && right_ > *task_.steps) return;
    if (std::ranges::none_of(current_, halts)) {
      refute(last.position, say::kRunGoesOn(last.text), writer_.whole(next.front()), "HALT");
      hint_at_move(last.position);
    } else if (task_.must_accept && std::ranges::none_of(current_, accepts)) {
      refute(last.position, say::kRunDoesNotAccept(last.text), "ACCEPT", "REJECT");
    }
  }

  const RunTask& task_;
  const Program& program_;
  ConfigurationWriter writer_;
  std::vector<WrittenConfiguration> written_;
  /// How many configurations were right, and what the last of them stands for.
  std::size_t right_ = 0;
  std::vector<PlainConfiguration> current_;
  Outcome outcome_;
};

Grader prepare(const options::TmRun& options, Preparation& preparation) {
  const GivenMachine given = given_machine(options.machine(), "machine");
  const Alphabet alphabet =
      options.alphabet().empty()
          ? given.input_symbols(preparation.settings.conventions)
          : read_alphabet_option({options.alphabet().begin(), options.alphabet().end()});
  RunTask task{.machine = given.read(alphabet, preparation)};
  const Word word = read_word_option(options.word(), task.machine->alphabet(), "word");
  task.word = task.machine->alphabet().write(word);
  task.input = task.machine->cells_for(word);

  Budget unused(0);
  const Run run = task.machine->run(word, {.max_steps = kLongestRun}, unused);
  const bool halts = run.result == RunResult::kAccept || run.result == RunResult::kReject;
  if (options.has_steps()) task.steps = options.steps();
  if (task.steps ? *task.steps > kLongestRun : !halts) {
    fail_option(task.steps ? "steps" : "word", say::kRunTooLong(kLongestRun));
  }
  task.must_accept = run.result == RunResult::kAccept && !task.steps;
  task.configurations =
      1 + std::min<std::uint64_t>(halts ? run.steps : kLongestRun, task.steps.value_or(kLongestRun));
  return [task](const Source& answer) {
    return RunCheck(task, read_configurations(answer.text, task.machine->program())).run();
  };
}

}  // namespace

Kind tm_run_kind() {
  return make_kind({.name = "tm-run",
                    .summary = say::kAboutTmRun(),
                    .example_problem = "id: swap\n"
                                       "kind: tm-run\n"
                                       "prompt: Give the configurations of this machine on ab.\n"
                                       "machine: |\n"
                                       "  start: q0\n"
                                       "  accept: q1\n"
                                       "  q0 a -> q0 b R\n"
                                       "  q0 b -> q0 a R\n"
                                       "  q0 _ -> q1 _ L\n"
                                       "word: ab\n",
                    .example_answer = "q0ab ⊢ bq0b ⊢ baq0_ ⊢ bq1a\n",
                    .gives_partial_credit = true},
                   prepare);
}

}  // namespace nerode::turing
