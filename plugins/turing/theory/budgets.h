#pragma once

#include <cstdint>

/// How much work each step of this plugin may do, in the units of a Budget.
namespace nerode::turing {

// One run.

/// The first try on a word, at normal effort.
inline constexpr std::uint64_t kOrdinaryRunBudget = 500'000;
/// The most for a word that is tried again.
inline constexpr std::uint64_t kInsistentRunBudget = 400'000'000;
/// Running until a stated limit on steps is passed.
inline constexpr std::uint64_t kStepLimitBudget = 1'000'000'000;
/// Following one branch of a nondeterministic machine, to see whether it repeats.
inline constexpr std::uint64_t kBranchInspectionBudget = 200'000;
/// All dives into branches in search of a loop.
inline constexpr std::uint64_t kDivingBudget = 10'000'000;
/// What `run` may spend on the search among branches, besides the steps themselves.
inline constexpr std::uint64_t kBranchSearchBudget = 100'000'000;
/// Enough to replay some hundred million steps.
inline constexpr std::uint64_t kRunReplayBudget = 2'000'000'000;
/// Evaluating a bound on steps for one length.
inline constexpr std::uint64_t kStepBoundBudget = 100'000;

// A machine's language or function.

/// The words up to the exhaustive length, at normal effort.
inline constexpr std::uint64_t kExhaustiveBudget = 8'000'000;
/// The search beyond that length, at normal effort.
inline constexpr std::uint64_t kSamplingBudget = 5'000'000;
/// Turning a machine that only moves right into an automaton, and comparing that with a regular reference.
inline constexpr std::uint64_t kOneWayBudget = 50'000'000;
/// Each of three searches for a word that tells such an automaton from another reference: some thousand words
/// of some hundred symbols.
inline constexpr std::uint64_t kAutomatonProbeBudget = 40'000'000;
/// Asking the reference about a witness.
inline constexpr std::uint64_t kMembershipBudget = 400'000'000;
/// Finding out for `validate` whether a bound on steps can be met.
inline constexpr std::uint64_t kStepValidationBudget = 20'000'000;
/// Tabulating the reference function, at normal effort.
inline constexpr std::uint64_t kFunctionTableBudget = 20'000'000;

// Unrestricted grammars.

/// Listing sentential forms, at normal effort.
inline constexpr std::uint64_t kFormBudget = 20'000'000;
/// The same at any effort.
inline constexpr std::uint64_t kLargestFormBudget = 80'000'000;
/// Any one search through the forms. More could outgrow a worker's memory.
inline constexpr std::uint64_t kDerivationSearchBudget = 80'000'000;
/// Asking the reference about one long word that the grammar derives.
inline constexpr std::uint64_t kLongWordBudget = 2'000'000;

// Runs and correspondence problems.

/// Making sense of the wrong configurations of one answer.
inline constexpr std::uint64_t kConfigurationBudget = 20'000'000;
/// Writing out the model answer.
inline constexpr std::uint64_t kWrittenRunBudget = 400'000'000;
/// The search for a solution, at normal effort.
inline constexpr std::uint64_t kPcpSearchBudget = 40'000'000;
/// The same at any effort.
inline constexpr std::uint64_t kLargestPcpSearchBudget = 160'000'000;

}  // namespace nerode::turing
