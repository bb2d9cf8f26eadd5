#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::regular {

/// Comparing two automata at normal effort. Enough for a product with a million pairs of states.
inline constexpr std::uint64_t kComparisonBudget = 200'000'000;
/// The same at any effort. More could outgrow a worker's memory.
inline constexpr std::uint64_t kLargestComparisonBudget = 600'000'000;
/// Comparing two transducers. Enough for a million pairs of states.
inline constexpr std::uint64_t kTransducerComparisonBudget = 200'000'000;
/// Checking `require: minimal`.
inline constexpr std::uint64_t kMinimisationBudget = 200'000'000;
/// Comparing outputs for partial credit.
inline constexpr std::uint64_t kOutputMatchingBudget = 50'000'000;
/// The lower bounds from which `validate` warns of a requirement that cannot be met.
inline constexpr std::uint64_t kLowerBoundBudget = 100'000'000;
/// Learning a DFA for a reference that is in no regular form.
inline constexpr std::uint64_t kInferenceBudget = 150'000'000;

}  // namespace nerode::regular
