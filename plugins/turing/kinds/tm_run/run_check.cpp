#include "plugins/turing/kinds/tm_run/run_check.h"

#include <algorithm>

#include "checkers/feedback/phrases.h"
#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/turing/formats/configuration_text.h"
#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/kinds/tm_run/phrases.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/run_report.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/executor.h"

namespace nerode::turing {
namespace {

/// Several configurations can be written alike only through odd names.
constexpr std::size_t kMostReadings = 16;
constexpr std::size_t kMostSlipsShown = 3;

using Configurations = std::vector<PlainConfiguration>;

Configurations successors(const Program& program, const Configurations& all) {
  Configurations next;
  for (const PlainConfiguration& configuration : all) {
    for (const std::uint32_t option : plain_options(program, configuration))
      plain_step(program, option, next.emplace_back(configuration));
  }
  return next;
}

Configurations readings_within(const WrittenConfiguration& written, const Program& program, Budget& budget) {
  const auto read = [&](Budget& rest) { return written.readings(program, kMostReadings, rest); };
  return budget.attempt(budget.left(), read).value_or(Configurations());
}

/// One row for each configuration, with its tapes.
Trace trace_of(const Program& program, const Configurations& all) {
  const ConfigurationWriter writer(program);
  Configurations shown;
  Trace trace = make_trace({say::kHeadingConfiguration()}, all.size(), [&](std::uint64_t step) {
    return std::vector<Message>{writer.whole(shown.emplace_back(all[step]))};
  });
  add_tapes(program, shown, trace);
  return trace;
}

/// Judges each written configuration by the one before it, even if that was wrong, so that a slip costs once.
class RunCheck {
 public:
  RunCheck(const RunTask& task, std::string_view answer)
      : task_(task),
        program_(task.machine->program()),
        writer_(program_),
        written_(read_configurations(answer, program_)) {}

  Outcome run() {
    Configurations expected{plain_start(program_, task_.input)};
    for (std::size_t step = 0; step < written_.size(); ++step) {
      take(step, expected);
      expected = successors(program_, current_);
    }
    if (slips_ == 0) check_end(expected);
    outcome_.claims.push_back({say::kClaimRightRun(), slips_ == 0, say::kByInspection(), outcome_.reach});
    tally_.steps = std::max<std::size_t>(task_.configurations, written_.size());
    award_steps(outcome_, task_.settings, tally_);
    if (!read_.empty()) outcome_.pictures = {captioned(say::kYourTapes(), {trace_of(program_, read_)})};
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] Configurations denoted(std::size_t step, Configurations among) const {
    std::erase_if(among,
                  [&](const PlainConfiguration& one) { return !written_[step].denotes(program_, one); });
    among.resize(std::min(among.size(), kMostReadings));
    return among;
  }

  void take(std::size_t step, const Configurations& expected) {
    truth_ = step == 0 ? expected : successors(program_, truth_);
    truth_.resize(std::min(truth_.size(), kMostReadings));
    Configurations found = denoted(step, expected);
    // A configuration that was only copied wrongly is followed by a true one.
    Configurations true_ones = slips_ == 0 ? found : denoted(step, truth_);
    if (!true_ones.empty()) {
      ++tally_.right;
      found = truth_ = std::move(true_ones);
    } else if (!found.empty()) {
      // Going round a loop any number of times must not make up for anything.
      tally_.follow_ups += step < task_.configurations ? 1 : 0;
    } else {
      if (step == 0 || !current_.empty()) wrong_step(step, expected);
      found = readings_within(written_[step], program_, budget_);
    }
    current_ = std::move(found);
    if (!current_.empty() && read_.size() == step) read_.push_back(current_.front());
  }

  void refute(Position position, Message message, std::string expected, std::string actual) {
    outcome_.lower_to(Verdict::kWrong);
    if (++slips_ == 1)
      outcome_.counterexamples.push_back({task_.word, std::move(expected), std::move(actual), true});
    if (slips_ <= kMostSlipsShown) outcome_.messages.push_back(mistake_at(position, std::move(message)));
  }

  void hint_at_move(Position position) {
    const std::vector<std::uint32_t> options = plain_options(program_, current_.front());
    if (options.empty() || slips_ > kMostSlipsShown) return;
    const std::string move = write_transition(program_, program_.transitions[options.front()]);
    outcome_.messages.push_back(hint_at(position, say::kMoveThatApplies(move)));
  }

  void wrong_step(std::size_t step, const Configurations& expected) {
    const WrittenConfiguration& wrong = written_[step];
    if (step == 0) {
      refute(wrong.position, say::kWrongStart(wrong.text), writer_.whole(expected.front()), wrong.text);
    } else if (!expected.empty()) {
      refute(wrong.position, say::kWrongConfiguration(step, written_[step - 1].text, wrong.text),
             writer_.whole(expected.front()), wrong.text);
      hint_at_move(wrong.position);
    } else {
      refute(wrong.position, say::kStepAfterHalt(step, written_[step - 1].text), "HALT", wrong.text);
    }
  }

  void check_end(const Configurations& next) {
    const WrittenConfiguration& last = written_.back();
    const auto halts = [&](const PlainConfiguration& end) { return plain_options(program_, end).empty(); };
    const auto accepts = [&](const PlainConfiguration& end) {
      return halts(end) && program_.states[end.state].role == Role::kAccepting;
    };
    if (task_.steps && written_.size() > *task_.steps) return;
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
  /// What the last written configuration stands for, and where the machine really is by then.
  Configurations current_;
  Configurations truth_;
  /// For the picture, up to the first that makes no sense.
  Configurations read_;
  std::size_t slips_ = 0;
  StepTally tally_{.subject = say::kCountedConfigurations()};
  Budget budget_{kConfigurationBudget};
  Outcome outcome_ = inspected();
};

}  // namespace

Outcome judge_run(const RunTask& task, std::string_view answer) {
  return RunCheck(task, answer).run();
}

Preview preview_run(const RunTask& task, std::string_view answer) {
  const Program& program = task.machine->program();
  Budget budget(kConfigurationBudget);
  Configurations all;
  for (const WrittenConfiguration& written : read_configurations(answer, program)) {
    const Configurations readings = readings_within(written, program, budget);
    if (readings.empty()) break;
    all.push_back(readings.front());
  }
  return all.empty() ? Preview() : Preview{{captioned(say::kYourTapes(), {trace_of(program, all)})}};
}

std::optional<Solution> solve_run(const RunTask& task) {
  const Program& program = task.machine->program();
  Budget budget(kWrittenRunBudget);
  Configuration start = start_configuration(program, task.input);
  const Findings findings =
      Executor(task.machine->table()).run(start, {.step_limit = task.configurations}, budget);
  const Branch branch = findings.accepting.value_or(findings.rejecting.value_or(Branch()));
  Configurations run{plain_start(program, task.input)};
  for (std::size_t choices = 0; !task.steps || run.size() <= *task.steps;) {
    const std::vector<std::uint32_t> options = plain_options(program, run.back());
    if (options.empty() || run.size() > task.configurations) break;
    const bool is_chosen = options.size() > 1 && choices < branch.choices.size();
    run.push_back(run.back());
    plain_step(program, is_chosen ? branch.choices[choices++] : options.front(), run.back());
  }
  const ConfigurationWriter writer(program, ConfigurationWriter::Extent::kWholeTape);
  Solution solution;
  for (const PlainConfiguration& configuration : run) solution.text += writer.whole(configuration) + '\n';
  try {
    if (judge_run(task, solution.text).verdict == Verdict::kCorrect) return solution;
  } catch (const InputError&) {
    // Symbols such as `;` or `/` may not read back.
    return std::nullopt;
  }
  return std::nullopt;
}

}  // namespace nerode::turing
