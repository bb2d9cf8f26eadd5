#include "plugins/turing/theory/examiner.h"

#include <algorithm>

#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

constexpr std::uint64_t kInsistence = 100;
/// A replay could not confirm a longer run.
constexpr std::uint64_t kMostStepsToReach = 150'000'000;
constexpr std::uint32_t kFullAttempts = 4;
constexpr std::uint64_t kLeastPatience = 2'000;
constexpr std::uint64_t kPatienceFactor = 8;

bool is_finished(const Findings& findings) {
  return findings.complete || findings.needs_input || findings.escaping || findings.accepting;
}

}  // namespace

Examiner::Examiner(const MoveTable& table, Effort effort)
    : executor_(table), ordinary_(scaled(kOrdinaryRunBudget, effort)) {}

Findings Examiner::attempt(Configuration& configuration, const Question& question, Duty duty,
                           Budget& budget) {
  const bool in_full = unfinished_ < kFullAttempts || (duty == Duty::kMustFinish && !has_given_up_);
  const std::uint64_t allowed =
      in_full ? ordinary_ : std::clamp(kPatienceFactor * longest_finished_, kLeastPatience, ordinary_);
  Budget own(allowed);
  Findings findings = executor_.run(configuration, question, own);
  const std::uint64_t used = allowed - own.left();
  if (own.left() == 0) {
    ++unfinished_;
  } else {
    longest_finished_ = std::max(longest_finished_, used);
    costliest_ = std::max(costliest_, used);
  }
  budget.spend(std::min(used, budget.left()));
  return findings;
}

Findings Examiner::insist(Configuration& configuration, const Question& question, Budget& budget) {
  const std::uint64_t allowed = question.step_limit > kMostStepsToReach ? most_work() : kStepLimitBudget;
  Budget own(allowed);
  Findings findings = executor_.run(configuration, question, own);
  if (!is_finished(findings) || own.left() == 0) return findings;
  const std::uint64_t used = allowed - own.left();
  costliest_ = std::max(costliest_, ordinary_ + used);
  budget.spend(std::min(used, budget.left()));
  return findings;
}

std::uint64_t Examiner::most_work() const {
  return std::min(kInsistence * ordinary_, kInsistentRunBudget);
}

void Examiner::come_to_length(std::size_t length) {
  if (length <= length_) return;
  length_ = length;
  costliest_before_ = costliest_;
}

bool Examiner::outgrows_allowance() const {
  // Growth may itself grow, so half the allowance is kept in reserve.
  return costliest_ > ordinary_ / 4 &&
         2 * costliest_ * costliest_ > most_work() * std::max<std::uint64_t>(costliest_before_, 1);
}

}  // namespace nerode::turing
