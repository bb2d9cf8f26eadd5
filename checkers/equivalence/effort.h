#pragma once

#include <cstdint>

#include "checkers/support/budget.h"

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
  const std::uint32_t longest = effort == Effort::kQuick ? 64 : effort == Effort::kNormal ? 200 : 500;
  // Large slices outgrow the caches, and twenty times the work would often buy only a few more symbols.
  const std::uint64_t slices = effort == Effort::kThorough ? 40'000'000 : scaled(10'000'000, effort);
  return {.reference_slices = slices + slices / 5,
          .longest_slice = longest,
          .answer_slices = slices,
          .search = scaled(4'000'000, effort),
          .tries = static_cast<std::uint32_t>(scaled(300, effort))};
}

/// For reaching `min_length`, on either side. More could outgrow a worker's memory.
inline constexpr std::uint64_t kGuaranteeBudget = 200'000'000;

/// Without all words up to this length tested or a proof, no answer is called correct.
inline constexpr std::uint32_t kLeastLength = 2;

}  // namespace nerode
