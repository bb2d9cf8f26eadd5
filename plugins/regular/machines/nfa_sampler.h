#pragma once

#include "checkers/language/language.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// Samples by random walks that end along a shortest path to acceptance. Covering words take each edge.
[[nodiscard]] std::unique_ptr<Sampler> nfa_sampler(const Nfa& nfa, Budget& budget);

}  // namespace nerode::regular
