#pragma once

#include <cstdint>

/// How much work each step of the library may do, in the units of a Budget.
namespace nerode {

// Preparing a problem. It happens once for a whole class, so it may take far more than an answer does.

/// Reading the reference, and checking the examples against it.
inline constexpr std::uint64_t kPreparationBudget = 400'000'000;
/// Reaching `min_length`, on either side. More could outgrow a worker's memory.
inline constexpr std::uint64_t kGuaranteeBudget = 200'000'000;
/// Deciding one short word of a set. A set that needs more is refused.
inline constexpr std::uint64_t kSetMembershipBudget = 10'000'000;
/// Drawing a given machine for the statement.
inline constexpr std::uint64_t kDrawingBudget = 10'000'000;
/// One construction for `solve` or `convert`.
inline constexpr std::uint64_t kConstructionBudget = 300'000'000;

// Judging an answer.

/// Listing an answer's words length by length, at normal effort.
inline constexpr std::uint64_t kSlicingBudget = 10'000'000;
/// Large slices outgrow the caches, and twenty times the work would often buy only a few more symbols.
inline constexpr std::uint64_t kThoroughSlicingBudget = 40'000'000;
/// The search among longer words, at normal effort.
inline constexpr std::uint64_t kWordSearchBudget = 4'000'000;
/// Preparing, checking or solving a problem of worked steps. Far more than one that is worked by hand takes.
inline constexpr std::uint64_t kStepsBudget = 200'000'000;
/// Replaying a witness on both sides. It is large, because without it there is no verdict.
inline constexpr std::uint64_t kWitnessReplayBudget = 1'000'000'000;
/// The run that explains a witness, which the feedback can do without.
inline constexpr std::uint64_t kExplanationBudget = 50'000'000;
/// Counting the words on which answer and reference agree, for partial credit.
inline constexpr std::uint64_t kCountingBudget = 100'000'000;

// Hints. One that does not fit is left out.

/// Listing the short words that an answer gets wrong.
inline constexpr std::uint64_t kCensusBudget = 400'000;
/// Building the difference of two languages, or telling how many words it has.
inline constexpr std::uint64_t kDifferenceBudget = 1'000'000;
/// Testing whether a simple change to each word gives the reference.
inline constexpr std::uint64_t kImageSliceBudget = 1'000'000;
/// What a topic can tell about a mistake.
inline constexpr std::uint64_t kInsightBudget = 2'000'000;
/// Telling whether an answer is the given machine, or has every word.
inline constexpr std::uint64_t kOutlineBudget = 50'000'000;
/// Each round of single edits.
inline constexpr std::uint64_t kSingleEditBudget = 12'000'000;
/// The edits of which there are many, and which are less likely.
inline constexpr std::uint64_t kNumerousEditBudget = 6'000'000;
/// Pairs of edits.
inline constexpr std::uint64_t kEditPairBudget = 16'000'000;
/// Running a candidate on one word. One that takes more is skipped.
inline constexpr std::uint64_t kProbeBudget = 200'000;
/// Comparing a candidate on all short words.
inline constexpr std::uint64_t kScreeningBudget = 150'000;

// Pictures, and files outside an assignment.

/// Finding a word to draw a machine's run on.
inline constexpr std::uint64_t kExampleWordBudget = 1'000'000;
/// A run that is marked in a picture or shown in a preview.
inline constexpr std::uint64_t kPictureRunBudget = 20'000'000;
/// The same for `nerode draw`, for which no class waits.
inline constexpr std::uint64_t kDrawCommandBudget = 50 * kPictureRunBudget;
/// One word of `nerode run`.
inline constexpr std::uint64_t kRunCommandBudget = 1'000'000'000;
/// Trying a converted machine on one short word.
inline constexpr std::uint64_t kConvertedWordBudget = 200'000;

}  // namespace nerode
