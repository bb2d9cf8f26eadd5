#include "plugins/turing/theory/examiner.h"

#include <algorithm>

namespace nerode::turing {
namespace {

constexpr std::uint64_t kOrdinaryWork = 500'000;
constexpr std::uint64_t kInsistence = 100;
constexpr std::uint64_t kMostWork = 400'000'000;
constexpr std::uint64_t kWorkForStepLimit = 1'000'000'000;
constexpr std::uint32_t kFullAttempts = 4;
constexpr std::uint64_t kLeastPatience = 2'000;
constexpr std::uint64_t kPatienceFactor = 8;

bool is_finished(const Findings& findings) {
  return findings.complete || findings.needs_input || findings.escaping || findings.accepting;
}

}  // namespace

Examiner::Examiner(const MoveTable& table, Effort effort)
    : executor_(table), ordinary_(scaled(kOrdinaryWork, effort)) {}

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
  }
  budget.spend(std::min(used, budget.left()));
  return findings;
}

Findings Examiner::insist(Configuration& configuration, const Question& question, Budget& budget) {
  const std::uint64_t allowed =
      question.step_limit == UINT64_MAX ? std::min(kInsistence * ordinary_, kMostWork) : kWorkForStepLimit;
  Budget own(allowed);
  Findings findings = executor_.run(configuration, question, own);
  if (is_finished(findings) && own.left() > 0) budget.spend(std::min(allowed - own.left(), budget.left()));
  return findings;
}

}  // namespace nerode::turing
