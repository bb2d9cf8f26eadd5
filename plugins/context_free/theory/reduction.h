#pragma once

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"

/// Small tools for the constructions on context-free grammars.
namespace nerode::context_free {

/// Without the rules that no derivation of a word uses. Variables keep their numbers. Cost: linear.
[[nodiscard]] Grammar without_useless_rules(const Grammar& grammar, Budget& budget);

/// Adds a variable that is never shown, and so has no name.
Variable add_variable(Grammar& grammar);

/// Pays for keeping the rule.
void add_rule(Grammar& grammar, Variable head, Form right, Budget& budget);

/// Copies the variables and rules of `other`. Returns what its start variable became.
Item add_copy(Grammar& grammar, const Grammar& other, Budget& budget);

}  // namespace nerode::context_free
