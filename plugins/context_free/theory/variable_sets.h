#pragma once

#include <bitset>
#include <optional>
#include <utility>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/support/limits.h"
#include "plugins/common/theory/grammar.h"

/// The sets that textbooks compute for a grammar, and what they decide. The nullable and the generating
/// variables come with the grammar type. Requires throughout: the grammar is context-free.
namespace nerode::context_free {

/// Those in some sentential form, whether or not it leads to a word.
[[nodiscard]] std::vector<bool> reachable_variables(const Grammar& grammar);

/// Those in the derivation of some word.
[[nodiscard]] std::vector<bool> useful_variables(const Grammar& grammar);

[[nodiscard]] inline bool is_unit_rule(const Rule& rule) {
  return rule.right.size() == 1 && rule.right.front().is_variable();
}

/// The pairs of different variables of which the first derives the second by unit rules alone, sorted.
[[nodiscard]] std::vector<std::pair<Variable, Variable>> unit_pairs(const Grammar& grammar, Budget& budget);

/// Stands for ε in a FIRST set, and for the end of the input in a FOLLOW set.
inline constexpr Symbol kNoSymbol = limits::kSymbols;
using Lookaheads = std::bitset<kNoSymbol + 1>;

// These follow the usual algorithm, which looks at every rule, also at a useless one.
[[nodiscard]] std::vector<Lookaheads> first_sets(const Grammar& grammar, Budget& budget);
[[nodiscard]] std::vector<Lookaheads> follow_sets(const Grammar& grammar,
                                                  const std::vector<Lookaheads>& first, Budget& budget);

/// What the rules make of one variable's set, given those of the others, be they right or wrong.
[[nodiscard]] Lookaheads first_from_others(const Grammar& grammar, std::vector<Lookaheads> first,
                                           Variable variable);
[[nodiscard]] Lookaheads follow_from_others(const Grammar& grammar, const std::vector<Lookaheads>& first,
                                            const std::vector<Lookaheads>& follow, Variable variable);

/// Two rules for one variable between which one symbol of lookahead does not decide.
struct LookaheadConflict {
  Rule first;
  Rule second;
  Symbol lookahead;
};

/// At most one conflict per variable; none exactly if the grammar is LL(1). Useless rules cause none.
[[nodiscard]] std::vector<LookaheadConflict> ll1_conflicts(const Grammar& grammar, Budget& budget);

}  // namespace nerode::context_free
