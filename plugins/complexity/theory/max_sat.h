#pragma once

#include "plugins/complexity/theory/encodings.h"

/// Two ways to satisfy many clauses. Requires: no literal is beyond `variables`.
namespace nerode::complexity {

/// An assignment that satisfies at least `least` clauses, from a SAT solver that counts them.
[[nodiscard]] std::optional<Model> satisfy_at_least(const std::vector<Literals>& clauses, int variables,
                                                    std::int64_t least, Budget& budget);

/// An assignment that satisfies the most clauses, or nothing if the variables are too entangled for this
/// method.
///
/// A solver needs exponential time to add up what many gadgets can each contribute. Eliminating the gadgets'
/// own variables first leaves only those of the source. Method: bucket elimination (Dechter), by least
/// degree.
[[nodiscard]] std::optional<Model> satisfy_most(const std::vector<Literals>& clauses, int variables,
                                                Budget& budget);

}  // namespace nerode::complexity
