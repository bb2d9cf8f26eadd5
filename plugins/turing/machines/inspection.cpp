#include "plugins/turing/machines/inspection.h"

#include <algorithm>
#include <stdexcept>

#include "checkers/equivalence/phrases.h"
#include "checkers/grading/phrases.h"
#include "checkers/text/unicode.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/machines/run_report.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/theory/replay.h"

namespace nerode::turing {
namespace {

/// Of a run that was given up, the trace shows no more, since its end is arbitrary.
constexpr std::uint64_t kStepsToShowOfUnfinished = 1'000;

void record_demand(Message subject, const std::optional<Refutation>& refutation, const Comparison& comparison,
                   Outcome& outcome) {
  if (refutation) {
    outcome.lower_to(Verdict::kWrong);
    outcome.counterexamples.push_back(refutation->example);
    outcome.messages.push_back(refutation->message);
    outcome.claims.push_back({std::move(subject), false, say::kByRunning(), {Certainty::kProved}});
  } else if (!comparison.refuted() && !comparison.left_open) {
    outcome.claims.push_back({std::move(subject), true, say::kByRunning(), comparison.reach});
  }
}

}  // namespace

Inspection::Inspection(const TuringMachine& machine, const Alphabet& alphabet, const Demands& demands,
                       Effort effort)
    : machine_(machine), alphabet_(alphabet), demands_(demands), examiner_(machine.table(), effort) {}

const std::optional<std::uint64_t>& Inspection::step_bound(std::size_t length) {
  static constexpr std::optional<std::uint64_t> kNone;
  // One case of too many steps is enough. After it, the rest is checked as if there were no bound.
  if (!demands_.max_steps || too_slow_) return kNone;
  if (std::exchange(bounded_length_, length) != length) bound_ = demands_.max_steps->at(length);
  return bound_;
}

Findings Inspection::run(Configuration& configuration, const Order& order, Budget& budget) {
  Question question{.scope = order.all_branches ? Scope::kUntilLoop : Scope::kUntilAccepted};
  if (demands_.linear_bounded && !has_escaped_) {
    question.bounds = linear_bounds(machine_.program(), order.length);
    if (!order.all_branches) question.scope = Scope::kAllBranches;
  }
  if (order.insist) examiner_.come_to_length(order.length);
  Findings findings = examiner_.attempt(configuration, question, order.duty, budget);
  const auto is_open = [&] {
    return !findings.needs_input && !findings.escaping && lapse_in(findings, order) == Lapse::kUnfinished;
  };
  if (order.duty == Duty::kMustFinish && order.insist && !examiner_.has_given_up() && is_open()) {
    if (const auto& bound = step_bound(order.length)) question.step_limit = *bound + 1;
    findings = examiner_.insist(configuration, question, budget);
    if (is_open()) examiner_.give_up();
  }
  if (order.insist) outgrows_allowance_ = examiner_.outgrows_allowance();
  if (findings.escaping) {
    has_escaped_ = true;
    std::optional<Branch> escaping = std::move(findings.escaping);
    findings = run(configuration, order, budget);
    findings.escaping = std::move(escaping);
  }
  return findings;
}

Lapse Inspection::lapse_in(const Findings& findings, const Order& order) {
  const bool one_for_all = order.all_branches || machine_.is_deterministic();
  const bool never_halts = findings.complete && !findings.accepting && !findings.rejecting;
  if (findings.loop && (one_for_all || never_halts)) return Lapse::kLoops;
  const bool settled = findings.complete || (findings.accepting && !one_for_all);
  if (const auto& bound = step_bound(order.length)) {
    const bool accepts_late = findings.accepting ? findings.accepting->steps > *bound : !settled;
    const bool known = findings.complete || findings.explored >= *bound;
    if (one_for_all ? findings.longest.steps > *bound : accepts_late && known) return Lapse::kTooSlow;
  }
  return settled ? Lapse::kNone : Lapse::kUnfinished;
}

bool Inspection::lacks(Lapse lapse) const {
  if (lapse == Lapse::kLoops) return !loop_;
  return lapse == Lapse::kTooSlow ? !too_slow_ : lapse == Lapse::kUnfinished && !unfinished_;
}

Message Inspection::named(const Word& word) const {
  return (word.empty() ? say::kTheEmptyWord : say::kTheWord)(alphabet_.show(word));
}

Refutation Inspection::refutation(const Case& failed, std::string actual, const Message& sentence,
                                  Diagnostic explanation) const {
  explanation.message = explanation.message.empty() ? sentence : sentence.followed_by(explanation.message);
  explanation.level = Level::kCounterexample;
  return {failed.word,
          {alphabet_.write(failed.word), failed.expected, std::move(actual), failed.shortest && is_certain()},
          std::move(explanation)};
}

std::optional<Diagnostic> Inspection::explain_slowness(const Case& failed, const Findings& findings) const {
  const Program& program = machine_.program();
  const bool one_for_all = machine_.is_deterministic() ||
                           (demands_.mode == Mode::kDecide && program.branches == Branches::kAllHalt);
  if (one_for_all) {
    const Branch beginning{findings.longest.choices, *bound_ + 1};
    return explain_branch(program, failed.cells, beginning,
                          findings.complete ? say::kTakesSteps(findings.longest.steps) : Message());
  }
  const std::optional<bool> in_time = within_budget(kRunReplayBudget, [&](Budget& budget) {
    return plainly_accepts_within(program, failed.cells, *bound_, budget);
  });
  if (in_time == true) throw std::logic_error("a run that was too slow did not replay");
  return in_time ? std::optional(Diagnostic{say::kNoBranchInTime()}) : std::nullopt;
}

void Inspection::record(Lapse lapse, const Case& failed, const Findings& findings) {
  if (!lacks(lapse)) return;
  const Program& program = machine_.program();
  const Message word = named(failed.word);
  if (lapse == Lapse::kLoops) {
    if (std::optional<Diagnostic> why = explain_loop(program, failed.cells, *findings.loop)) {
      const Message sentence =
          (machine_.is_deterministic() ? say::kNeverHalts : say::kBranchNeverHalts)(word);
      loop_ = refutation(failed, "LOOP", sentence, std::move(*why));
      return;
    }
  } else if (lapse == Lapse::kTooSlow) {
    if (std::optional<Diagnostic> why = explain_slowness(failed, findings)) {
      too_slow_ = refutation(failed, "TOO_MANY_STEPS", say::kTooManySteps(word, *bound_), std::move(*why));
      if (findings.complete || findings.accepting) return;
      examiner_.give_up();
    }
  }
  if (unfinished_) return;
  const Message sentence = say::kNotFinished(word);
  const Branch beginning{findings.longest.choices,
                         std::min(findings.longest.steps, kStepsToShowOfUnfinished)};
  unfinished_ = explain_branch(program, failed.cells, beginning, sentence).value_or(Diagnostic{sentence});
  unfinished_->severity = Severity::kWarning;
  unfinished_->level = Level::kCounterexample;
}

void Inspection::record_escape(const Case& failed, const Branch& branch) {
  const Message word = named(failed.word);
  if (std::optional<Diagnostic> why = explain_escape(machine_.program(), failed.cells, branch)) {
    escape_ = refutation(failed, "LEAVES_INPUT", say::kLeavesInput(word), std::move(*why));
  } else {
    unfinished_ = warning_at({}, say::kOutOfBudget());
  }
}

void Inspection::conclude(Comparison& comparison, Outcome& outcome) const {
  if (loop_) comparison.refutations.push_back(*loop_);
  if (unfinished_ && !comparison.refuted()) {
    // With a run that was given up the language is unknown, but a broken demand still settles the verdict.
    const bool is_settled = too_slow_ || escape_ || outcome.verdict == Verdict::kWrong;
    comparison.left_open = is_settled ? say::kResultUnknown() : say::kRunUndecided();
    if (!too_slow_) comparison.notes.push_back(*unfinished_);
  }
  if (demands_.linear_bounded) record_demand(say::kClaimLinearBounded(), escape_, comparison, outcome);
  if (demands_.max_steps) {
    record_demand(say::kClaimMaxSteps(demands_.max_steps->text()), too_slow_, comparison, outcome);
  }
  if (looped_ + ran_on_ > 0 && !comparison.refuted() && !comparison.left_open) {
    const Message sentence = say::kClaimRunsOn(looped_ + ran_on_, looped_, ran_on_);
    comparison.claims.push_back({sentence, true, say::kByRunning(), comparison.reach, sentence});
  }
}

void order_counterexamples(Outcome& outcome) {
  std::ranges::stable_sort(outcome.counterexamples, {},
                           [](const Counterexample& example) { return character_count(example.input); });
}

}  // namespace nerode::turing
