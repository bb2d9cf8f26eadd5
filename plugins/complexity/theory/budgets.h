#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::complexity {

// Reductions and verifiers. The first two, and the one for an image, are for normal effort.

/// Trying all small instances.
inline constexpr std::uint64_t kListedInstancesBudget = 300'000'000;
/// Trying generated instances.
inline constexpr std::uint64_t kGeneratedInstancesBudget = 600'000'000;
/// Trying instances past the constants of a reduction, which share it, at normal effort.
inline constexpr std::uint64_t kPastConstantsBudget = 150'000'000;
/// Trying formulas whose few variables have very large numbers, for one constant: some hundred small ones.
inline constexpr std::uint64_t kFarNamesBudget = 50'000'000;
/// Lua steps on large instances while a reduction's cost is steady: about a tenth of a second.
inline constexpr std::uint64_t kSteadyClimbBudget = 15'000'000;
/// The same once its cost varies between instances of one size, as that of a search does.
inline constexpr std::uint64_t kUnevenClimbBudget = 150'000'000;
/// Shrinking a counterexample.
inline constexpr std::uint64_t kShrinkBudget = 400'000'000;
/// Deciding one instance that a program is given.
inline constexpr std::uint64_t kSourceInstanceBudget = 6'000'000;
/// Deciding one image among the samples.
inline constexpr std::uint64_t kImageBudget = 20'000'000;
/// Deciding one image on the way up in size.
inline constexpr std::uint64_t kLargeImageBudget = 6'000'000;
/// Evaluating `max_steps` or `max_size` for one instance.
inline constexpr std::uint64_t kSizeBoundBudget = 100'000;
/// Reading an instance that a student typed.
inline constexpr std::uint64_t kPreviewInstanceBudget = 10'000'000;

// Certificates.

/// Reading the instance of a problem.
inline constexpr std::uint64_t kInstanceReadingBudget = 50'000'000;
/// Solving it, once for the whole class, at normal effort.
inline constexpr std::uint64_t kInstanceSolvingBudget = 500'000'000;

// Formulas and circuits. The first three are the steps of a comparison, at normal effort.

/// Decision diagrams, which settle a small case at once.
inline constexpr std::uint64_t kFirstDiagramBudget = 3'000'000;
/// The SAT solver.
inline constexpr std::uint64_t kMiterBudget = 150'000'000;
/// Diagrams again, for what the solver left open.
inline constexpr std::uint64_t kLastDiagramBudget = 40'000'000;
/// Diagrams at any effort. More could outgrow a worker's memory.
inline constexpr std::uint64_t kLargestDiagramBudget = 120'000'000;
/// Replaying an assignment on both sides.
inline constexpr std::uint64_t kAssignmentReplayBudget = 300'000'000;
/// One way to a model answer, or one preview.
inline constexpr std::uint64_t kRewritingBudget = 200'000'000;
/// The search for a smallest circuit.
inline constexpr std::uint64_t kSynthesisBudget = 1'500'000'000;

// Growth and resources.

/// Enough for any function that a course would set, and spent within a second.
inline constexpr std::uint64_t kGrowthBudget = 1'000'000;
/// Measuring a machine on all short words, at normal effort.
inline constexpr std::uint64_t kShortWordsBudget = 10'000'000;
/// Drawing longer words that may be costly.
inline constexpr std::uint64_t kPromisingWordsBudget = 30'000'000;
/// The search for the worst of those, at normal effort.
inline constexpr std::uint64_t kWorstCaseBudget = 100'000'000;

}  // namespace nerode::complexity
