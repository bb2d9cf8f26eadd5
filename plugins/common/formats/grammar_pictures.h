#pragma once

#include <span>

#include "checkers/feedback/block.h"
#include "checkers/support/budget.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// A line for each left side, that of the start first. Budget: a unit for each rule and each symbol in it.
[[nodiscard]] Listing rules_listing(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

/// The tree of a finished leftmost derivation, whose rules are given by index.
[[nodiscard]] Tree parse_tree_of(const Grammar& grammar, const Alphabet& alphabet,
                                 std::span<const std::uint32_t> rules);

}  // namespace nerode
