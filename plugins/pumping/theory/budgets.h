#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::pumping {

// Preparing a problem.

/// Reading the reference, and checking the examples against it.
inline constexpr std::uint64_t kReferenceBudget = 400'000'000;
/// The minimal DFA of a reference in a regular form.
inline constexpr std::uint64_t kQuotientBudget = 50'000'000;
/// Listing the first words inside or outside the language.
inline constexpr std::uint64_t kListingBudget = 100'000'000;
/// The search for a model argument.
inline constexpr std::uint64_t kArgumentSearchBudget = 200'000'000;
/// Testing one small pumping length for `validate`.
inline constexpr std::uint64_t kSeemsPumpableBudget = 40'000'000;
/// Computing the pumping number, which is exponential at worst.
inline constexpr std::uint64_t kPumpingNumberBudget = 1'000'000'000;
/// Testing a pumping number that the instructor states.
inline constexpr std::uint64_t kStatedNumberBudget = 20'000'000;

// Reading an answer.

/// Writing out a word with exponents.
inline constexpr std::uint64_t kPowersBudget = 1'000'000;
/// Evaluating one constant term.
inline constexpr std::uint64_t kConstantBudget = 100'000;
/// Finding the first value that meets the answer's assumptions.
inline constexpr std::uint64_t kAssumptionBudget = 2'000'000;

// Judging a pumping argument or a family of words.

/// The first values of p, or of the indices, which are tried whatever the effort. Also replaying a family's
/// failure.
inline constexpr std::uint64_t kGuaranteedBudget = 200'000'000;
/// The values after those, at normal effort.
inline constexpr std::uint64_t kFurtherBudget = 15'000'000;
/// One value far beyond. For a pumping argument it grows with the effort.
inline constexpr std::uint64_t kSampleBudget = 1'000'000;
/// One value past a constant of the answer or the reference, or far beyond all: some thousand decompositions.
inline constexpr std::uint64_t kLandmarkBudget = 1'500'000;
/// Testing what an answer says of the parts, or one of its exponents alone, for one value of p.
inline constexpr std::uint64_t kSideTestBudget = 2'000'000;
/// Finding two words of a family that its fixed suffixes treat alike: some ten thousand words.
inline constexpr std::uint64_t kPigeonholeBudget = 100'000'000;
/// Replaying the decomposition that defeats an argument.
inline constexpr std::uint64_t kFlawReplayBudget = 300'000'000;
/// Telling whether another exponent would do, for a hint and for credit.
inline constexpr std::uint64_t kAdviceBudget = 20'000'000;

// Judging the other kinds.

/// All words of one answer.
inline constexpr std::uint64_t kWordListBudget = 200'000'000;
/// All representatives and suffixes of one answer, or of the model answer.
inline constexpr std::uint64_t kClassesBudget = 300'000'000;
/// Finding a suffix that separates two words.
inline constexpr std::uint64_t kSuffixBudget = 10'000'000;
/// Showing that a word cannot be pumped.
inline constexpr std::uint64_t kWaysOutBudget = 400'000'000;

}  // namespace nerode::pumping
