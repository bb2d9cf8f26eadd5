#pragma once

#include "plugins/pumping/problems/referee.h"

/// Tests of a proof that has held for the first pumping lengths. They can refute it or cast doubt on it, and
/// add nothing to the evidence for it.
namespace nerode::pumping {

/// A decomposition that the lemma allows and that the proof has assumed away.
[[nodiscard]] std::optional<Flaw> find_excluded(const Subject& subject, const Proof& proof);

struct FarFindings {
  std::optional<Flaw> flaw;
  /// A constant of the proof or the reference, past which nothing could be tried.
  std::optional<std::uint64_t> unreached;
  /// As Referee::most_misses.
  std::size_t most_misses = 0;
};

/// Tries lengths around each landmark after `last`, and a few far beyond.
[[nodiscard]] FarFindings try_far_lengths(const Subject& subject, const Proof& proof, std::uint64_t last);

/// Whether the proof seems to work only because one of several exponents happens to. Where members are as
/// scattered as the primes, a list of guesses holds for longer than any test reaches, and fails in the end.
[[nodiscard]] bool rests_on_guesses(const Subject& subject, const Proof& proof, std::size_t most_misses);

}  // namespace nerode::pumping
