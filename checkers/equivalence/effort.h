#pragma once

#include <cstdint>

#include "checkers/support/budget.h"
#include "checkers/support/budgets.h"

namespace nerode {

/// What an `effort` level allows a bounded comparison.
struct Allowance {
  // Once for each problem.
  std::uint64_t reference_slices;
  /// No slices past this length are built, however cheap, unless `min_length` asks for them.
  std::uint32_t longest_slice;

  // For each answer.
  std::uint64_t answer_slices;
  std::uint64_t search;
  /// Random words to try, if the budget lasts.
  std::uint32_t tries;
};

[[nodiscard]] constexpr Allowance allowance_for(Effort effort) {
  const bool is_thorough = effort == Effort::kThorough;
  const std::uint32_t usual_length = effort == Effort::kQuick ? 64 : 200;
  const std::uint32_t longest = is_thorough ? 500 : usual_length;
  const std::uint64_t slices = is_thorough ? kThoroughSlicingBudget : scaled(kSlicingBudget, effort);
  return {.reference_slices = slices + slices / 5,
          .longest_slice = longest,
          .answer_slices = slices,
          .search = scaled(kWordSearchBudget, effort),
          .tries = static_cast<std::uint32_t>(scaled(300, effort))};
}

/// Without all words up to this length tested or a proof, no answer is called correct.
inline constexpr std::uint32_t kLeastLength = 2;

}  // namespace nerode
