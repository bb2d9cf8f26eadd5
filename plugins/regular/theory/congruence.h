#pragma once

#include <optional>

#include "plugins/regular/theory/bit_automaton.h"

namespace nerode::regular {

/// Nothing if two sets of states accept the same words; otherwise a word that only one accepts, which need
/// not be the shortest.
///
/// Method: bisimulation up to congruence. A pair of sets is skipped if it follows by unions from the pairs
/// already seen or still queued, which often leaves linearly many of exponentially many subsets.
/// Bonchi and Pous, "Checking NFA equivalence with bisimulations up to congruence", POPL 2013.
[[nodiscard]] std::optional<Word> separate_up_to_congruence(const BitAutomaton& automaton, const Bits& left,
                                                            const Bits& right, Budget& budget);

}  // namespace nerode::regular
