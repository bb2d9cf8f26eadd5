#include "plugins/turing/kinds/tm_function/function_check.h"

#include <algorithm>
#include <stdexcept>

#include "checkers/equivalence/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/turing/formats/configurations.h"
#include "plugins/turing/kinds/tm_function/phrases.h"
#include "plugins/turing/machines/inspection.h"
#include "plugins/turing/machines/long_words.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/run_report.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kCostOfInput = 100;
/// So many inputs are tested whatever the budget, and half as many however fast the runs grow.
constexpr std::size_t kLeastInputs = 8;

Message output_place(const Program& program) {
  if (program.output_place == OutputPlace::kWholeTape) return say::kOutputIsWholeTape();
  return program.output_place == OutputPlace::kRightOfHead ? say::kOutputIsRight() : say::kOutputIsLeft();
}

/// The output as the plain simulator has it, read by the definition.
Cells plain_output(const Program& program, const PlainConfiguration& end) {
  const PlainTape& tape = program.output_tape == OutputTape::kLast ? end.tapes.back() : end.tapes.front();
  const auto is_symbol = [&](Cell cell) {
    return !has(Cells{kBlank, program.before_input, program.after_input}, cell);
  };
  std::deque<Cell> output;
  if (program.output_place == OutputPlace::kRightOfHead) {
    for (std::int64_t place = tape.head; is_symbol(tape.at(place)); ++place) output.push_back(tape.at(place));
  } else if (program.output_place == OutputPlace::kLeftOfHead) {
    for (std::int64_t place = tape.head - 1; is_symbol(tape.at(place)); --place)
      output.push_front(tape.at(place));
  } else {
    output = tape.cells;
    while (!output.empty() && !is_symbol(output.front())) output.pop_front();
    while (!output.empty() && !is_symbol(output.back())) output.pop_back();
  }
  return {output.begin(), output.end()};
}

class FunctionCheck {
 public:
  FunctionCheck(const FunctionTask& task, const TuringMachine& machine, const Demands& demands)
      : task_(task),
        program_(machine.program()),
        inspection_(machine, task.input_symbols, demands, task.settings.effort) {}

  void run(Outcome& outcome) {
    Budget budget(scaled(kExhaustiveBudget, task_.settings.effort));
    std::size_t done = 0;
    for (; done < task_.table.size() && !is_refuted() && can_go_on(done, budget); ++done) {
      test(task_.table[done].input, task_.table[done].value, Look::kLast, budget);
    }
    const auto lengths = done == task_.table.size() ? task_.lengths : count_of(task_.table[done].input);
    found_.reach.exhaustive_length = std::max(lengths, 1U) - 1;
    if (!is_refuted()) check_long_inputs(lengths);
    if (!is_refuted() && unsettled_) found_.left_open = say::kReferenceUndecided();
    inspection_.conclude(found_, outcome);
    record(outcome);
  }

 private:
  [[nodiscard]] bool is_refuted() const { return found_.refuted() || inspection_.is_refuted(); }

  [[nodiscard]] bool can_go_on(std::size_t done, const Budget& budget) const {
    if (done >= kLeastInputs / 2 && inspection_.outgrows_allowance()) return false;
    return budget.left() > 0 || done < kLeastInputs;
  }

  [[nodiscard]] Word normalised(Word value) const {
    if (task_.result.encoding != Encoding::kBinary || !task_.leading_zeros || value.empty()) return value;
    const auto is_zero = [&](Symbol symbol) { return symbol == task_.result.digits.front(); };
    value.erase(value.begin(), std::find_if_not(value.begin(), value.end() - 1, is_zero));
    return value;
  }

  /// Requires: the machine has halted there.
  [[nodiscard]] bool is_right(const Configuration& end, const Value& value) const {
    const bool has_output = gives_output(program_, end.state);
    if (value.type == Value::Type::kDefined) {
      return has_output &&
             normalised(task_.word_for(program_, output_of(program_, end))) == normalised(value.word);
    }
    return !has_output && (task_.may_reject || value.type == Value::Type::kRejected);
  }

  [[nodiscard]] Case case_for(const Word& input, const Value& value) const {
    const bool defined = value.type == Value::Type::kDefined;
    return {input, task_.cells_for(input), defined ? task_.write(value.word) : "UNDEFINED", !sampling_};
  }

  Finding test(const Word& input, const Value& value, Look look, Budget& budget) {
    const bool defined = value.type == Value::Type::kDefined;
    const Inspection::Order order{.length = input.size(),
                                  .duty = defined ? Duty::kMustFinish : Duty::kMayRunOn,
                                  .insist = look == Look::kLast};
    Configuration configuration = start_configuration(program_, task_.cells_for(input));
    const Findings findings = inspection_.run(configuration, order, budget);
    budget.spend(std::min(kCostOfInput + 2 * value.word.size(), budget.left()));
    if (findings.escaping) inspection_.record_escape(case_for(input, value), *findings.escaping);

    const bool halted = findings.complete && !findings.loop;
    if (halted && !is_right(configuration, value)) {
      unsettled_ = unsettled_ || value.type == Value::Type::kUnknown;
      if (value.type == Value::Type::kUnknown) return Finding::kSkipped;
      if (look == Look::kLast) refute(input, value, configuration);
      return Finding::kFailed;
    }
    if (!defined && !halted) inspection_.count_running_on(findings);
    const Lapse lapse = defined ? inspection_.lapse_in(findings, order) : Lapse::kNone;
    if (look == Look::kLast && inspection_.lacks(lapse))
      inspection_.record(lapse, case_for(input, value), findings);
    if (lapse != Lapse::kUnfinished) return lapse == Lapse::kNone ? Finding::kPassed : Finding::kFailed;
    return inspection_.pursues_unfinished() ? Finding::kUnfinished : Finding::kSkipped;
  }

  void refute(const Word& input, const Value& value, const Configuration& end) {
    const Case failed = case_for(input, value);
    const Cells output = output_of(program_, end);
    const std::optional<bool> replays = within_budget(kRunReplayBudget, [&](Budget& budget) {
      Replay replay(program_, failed.cells, {});
      return replay.run_to(end.steps, budget) && replay.now().state == end.state &&
             plain_output(program_, replay.now()) == output;
    });
    if (replays == false) throw std::logic_error("a wrong value did not replay");
    std::optional<Diagnostic> why = explain_halt(program_, failed.cells, {.steps = end.steps});
    if (!replays || !why) {
      found_.left_open = say::kOutOfBudget();
      return;
    }
    constexpr std::size_t kLongestShown = 2'000;
    const std::string actual = abbreviated(ConfigurationWriter(program_).cells(output), kLongestShown);
    const std::string expected = task_.show(value.word);
    const Message word = inspection_.named(input);
    const bool has_output = gives_output(program_, end.state);
    Message sentence = say::kHaltsWhereUndefined(word);
    if (value.type == Value::Type::kDefined) {
      sentence = has_output
                     ? say::kWrongValue(word, actual.empty() ? "ε" : abbreviated(actual, 200), expected)
                           .followed_by(output_place(program_))
                     : say::kNoValue(word, expected);
    }
    found_.refutations.push_back(
        inspection_.refutation(failed, has_output ? actual : "REJECT", sentence, *why));
  }

  void check_long_inputs(std::uint32_t shortest) {
    sampling_ = true;
    const WordSearch search{{task_.sampler.get(), task_.domain ? task_.domain->sampler.get() : nullptr},
                            task_.alphabet.size(),
                            shortest};
    found_.reach.samples =
        try_long_words(search, task_.settings, [&](const Word& input, Look look, Budget& budget) {
          const std::optional<Value> value =
              budget.attempt(budget.left(), [&](Budget& share) { return task_.value_at(input, share); })
                  .value_or(std::nullopt);
          if (!value || value->type == Value::Type::kUnknown) return Finding::kSkipped;
          return test(input, *value, look, budget);
        });
  }

  void record(Outcome& outcome) {
    if (!found_.refuted() && found_.left_open) {
      outcome.leave_open(*found_.left_open);
    } else {
      outcome.reach = found_.reach;
      if (found_.refuted()) outcome.reach.certainty = Certainty::kProved;
      Claim claim{say::kClaimRightFunction(), !found_.refuted(), say::kByRunning(), outcome.reach};
      if (claim.holds)
        claim.text = say::kClaimFunctionTested(claim.reach.exhaustive_length, claim.reach.samples);
      outcome.claims.insert(outcome.claims.begin(), std::move(claim));
    }
    for (Refutation& refutation : found_.refutations) {
      outcome.lower_to(Verdict::kWrong);
      outcome.counterexamples.push_back(std::move(refutation.example));
      outcome.messages.push_back(std::move(refutation.message));
    }
    append(outcome.claims, found_.claims);
    append(outcome.messages, found_.notes);
    order_counterexamples(outcome);
  }

  const FunctionTask& task_;
  const Program& program_;
  Inspection inspection_;
  bool sampling_ = false;
  /// The answer halts on an input on which the reference was given up.
  bool unsettled_ = false;
  Comparison found_;
};

}  // namespace

void check_function(const FunctionTask& task, const TuringMachine& machine, const Demands& demands,
                    Outcome& outcome) {
  FunctionCheck(task, machine, demands).run(outcome);
}

}  // namespace nerode::turing
