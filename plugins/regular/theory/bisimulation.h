#pragma once

#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

struct Partition {
  std::vector<std::uint32_t> class_of;
  std::uint32_t classes = 0;
};

/// The coarsest partition in which states of one class agree on acceptance and reach the same classes on each
/// symbol. Such states accept the same words. In a trimmed DFA the converse holds too, so this minimises it.
///
/// Requires: no ε-moves.
/// Method: refinement by signatures, recomputed only for states whose successors changed class.
[[nodiscard]] Partition bisimilar_states(const Nfa& nfa, Budget& budget);

/// One state per class.
[[nodiscard]] Nfa quotient(const Nfa& nfa, const Partition& partition);

/// The smallest partial DFA for the language. Only for the empty language does it have a dead state.
[[nodiscard]] Nfa minimal_dfa(const Nfa& nfa, Budget& budget);

}  // namespace nerode::regular
