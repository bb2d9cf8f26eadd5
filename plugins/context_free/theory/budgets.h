#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::context_free {

// Comparing two languages.

/// What one step may spend. Quick effort gets a fifth of the normal amount.
struct StepBudget {
  std::uint64_t normal;
  std::uint64_t thorough;
};

// docs/reference/equivalence.md says what they reach. Thorough effort goes mostly to the steps that gain most
// from it.
inline constexpr StepBudget kMergingBudget{3'000'000, 30'000'000};
inline constexpr StepBudget kAutomataBudget{10'000'000, 50'000'000};
inline constexpr StepBudget kInductionBudget{2'000'000, 10'000'000};
inline constexpr StepBudget kSliceBudget{8'000'000, 32'000'000};
inline constexpr StepBudget kFingerprintBudget{2'200'000, 30'000'000};
inline constexpr StepBudget kRuleWordBudget{2'000'000, 10'000'000};
inline constexpr StepBudget kLookalikeBudget{2'000'000, 20'000'000};
inline constexpr StepBudget kPumpingBudget{4'000'000, 10'000'000};
inline constexpr StepBudget kGraftingBudget{2'000'000, 40'000'000};
inline constexpr StepBudget kSearchBudget{3'000'000, 35'000'000};
/// For one word that is likely to be a witness. Most answers have none.
inline constexpr StepBudget kWitnessBudget{20'000'000, 100'000'000};

// Constructions.

/// The binary normal form, whatever the effort. It is linear, so this only bounds memory.
inline constexpr std::uint64_t kNormalFormBudget = 100'000'000;
/// Turning a PDA into a grammar. Enough for some hundred thousand rules.
inline constexpr std::uint64_t kPdaGrammarBudget = 60'000'000;
/// An operation on references. A product that outgrows this is better done slice by slice.
inline constexpr std::uint64_t kOperationBudget = 20'000'000;
/// A derivation can be exponentially longer than its word, and is then left out.
inline constexpr std::uint64_t kDerivationBudget = 100'000'000;
/// What a construction that can explode may spend before a tamer one takes over: some thousand rules.
inline constexpr std::uint64_t kTextbookBudget = 3'000'000;

// Kinds.

/// The search for a word with two parse trees, at normal effort.
inline constexpr std::uint64_t kAmbiguityBudget = 12'000'000;
/// The FIRST and FOLLOW sets for `form: ll1`.
inline constexpr std::uint64_t kLookaheadBudget = 200'000'000;
/// The reference as a grammar, from which `validate` tells whether a requirement can be met.
inline constexpr std::uint64_t kReferenceFactsBudget = 20'000'000;
/// Looking for two moves that apply at once, under `require: deterministic`.
inline constexpr std::uint64_t kClashBudget = 200'000'000;
/// Finding an accepting run for the model answer.
inline constexpr std::uint64_t kModelRunBudget = 2'000'000;

}  // namespace nerode::context_free
