#pragma once

#include <string>

#include "checkers/support/budget.h"
#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/derivation_step.h"
#include "plugins/context_free/theory/parser.h"

/// Derivations and trees in full, as their readers take them. Both start from a finished leftmost derivation.
namespace nerode::context_free {

/// A line per step, with its rule as a comment. For Order::kRightmost, the same tree in that order.
[[nodiscard]] std::string write_derivation(const Grammar& grammar, const Alphabet& alphabet,
                                           const Derivation& derivation, Order order, Budget& budget);

/// As in `S(a S(ε) b)`.
[[nodiscard]] std::string write_tree(const Grammar& grammar, const Alphabet& alphabet,
                                     const Derivation& derivation);

/// With quotes and spaces where they are needed.
[[nodiscard]] std::string write_form(const Grammar& grammar, const Alphabet& alphabet, const Form& form);

}  // namespace nerode::context_free
