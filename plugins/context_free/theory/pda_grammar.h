#pragma once

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// A small grammar for the PDA's language. Its variables have numbers for names.
///
/// Method: the triple construction, where [p, X, q] derives what is read on the way from state p to state q
/// while X is taken off the stack. Triples are found by saturation, so only those arise that a run can reach
/// and finish. An ε-loop is a rule like any other.
/// Cost: O(t n^2) for n states and t pushed symbols; a move that pops nothing counts once per stack symbol.
[[nodiscard]] Grammar grammar_of(const Pda& pda, Budget& budget);

}  // namespace nerode::context_free
