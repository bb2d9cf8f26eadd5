#pragma once

#include "plugins/context_free/prover/grammar_pair.h"

namespace nerode::context_free {

/// Tries to prove that the two languages are equal. False says nothing, and neither does OutOfBudget.
///
/// Method: bisimulation of Greibach forms up to concatenation, after Korenjak and Hopcroft, "Simple
/// Deterministic Languages", SWAT 1966. To cope with nondeterminism, a goal says that the words of one form
/// are among those of a set of forms. Short words only choose which step to try; no step relies on them.
[[nodiscard]] bool proved_equal_by_induction(const GrammarPair& pair, Budget& budget);

}  // namespace nerode::context_free
