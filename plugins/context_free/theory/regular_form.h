#pragma once

#include <optional>

#include "plugins/context_free/theory/binary_grammar.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::context_free {

/// An automaton for a grammar in which no variable derives itself with symbols on both sides, and otherwise
/// nothing. This covers all finite languages. The automaton can be exponentially larger.
///
/// Method: Nederhof, "Practical Experiments with Regular Approximation of Context-Free Languages",
/// Computational Linguistics 26(1), 2000.
[[nodiscard]] std::optional<regular::Nfa> nfa_if_regular_in_form(const BinaryGrammar& grammar,
                                                                 Budget& budget);

}  // namespace nerode::context_free
