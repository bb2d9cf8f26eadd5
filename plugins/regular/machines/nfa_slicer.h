#pragma once

#include "checkers/language/language.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// Builds each state's words of a length from its successors' shorter ones, without a subset construction.
[[nodiscard]] std::unique_ptr<Slicer> nfa_slicer(const Nfa& nfa, SliceStore& store, Budget& budget);

}  // namespace nerode::regular
