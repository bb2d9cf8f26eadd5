#pragma once

#include <optional>

#include "plugins/regular/theory/bit_automaton.h"

namespace nerode::regular {

/// The first word, by length and then alphabet order, that `accepting` accepts and `rejecting` does not.
///
/// Method: breadth-first search over a state of one side and a set of the other, keeping only the least sets.
/// That gives the length; each symbol is then the first that still leaves a word of that length.
/// De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for checking universality of finite
/// automata", CAV 2006.
[[nodiscard]] std::optional<Word> first_word_outside(const BitAutomaton& automaton, Bits accepting,
                                                     Bits rejecting, Budget& budget);

}  // namespace nerode::regular
