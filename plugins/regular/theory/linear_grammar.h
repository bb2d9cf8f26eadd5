#pragma once

#include <optional>

#include "plugins/common/theory/grammar.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// Where a regular grammar keeps its variable: `A → wB` or `A → Bw`.
enum class Side { kRight, kLeft };

/// Whether the rule is context-free and has no variable but at that end.
[[nodiscard]] bool is_linear(const Rule& rule, Side side);

/// The side on which all rules are linear; the right one if both.
[[nodiscard]] std::optional<Side> linear_side(const Grammar& grammar);

/// Whether a linear rule has at most one terminal, and one if it has a variable.
[[nodiscard]] bool is_strict(const Rule& rule);

/// States start with the variables, and an edge's origin is its rule's index. A run applies the rules of a
/// right-linear grammar in order, and those of a left-linear one backwards.
/// Requires: all rules are linear on that side.
[[nodiscard]] Nfa to_nfa(const Grammar& grammar, Side side);

}  // namespace nerode::regular
