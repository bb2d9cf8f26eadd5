#pragma once

#include <vector>

#include "checkers/support/budget.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"

/// The textbook transformations of a context-free grammar. Variables keep their names, and new ones get
/// names that neither a variable nor a terminal has. Each keeps the language, unless it says otherwise.
namespace nerode::context_free {

/// With a name for each variable that lacks one, and without the variables that no rule mentions.
[[nodiscard]] Grammar with_names(const Grammar& grammar, const Alphabet& alphabet);

/// Without the variables that derive no word, and then without those that the start does not reach.
[[nodiscard]] Grammar reduced(const Grammar& grammar);

/// Generates the language less the empty word. Exponential in the nullable variables of one rule.
[[nodiscard]] Grammar without_empty_rules(const Grammar& grammar, Budget& budget);

/// Adds the empty word, by a rule for a start variable that is on no right side. If need be that is a new
/// one, with the rules of the old.
[[nodiscard]] Grammar with_empty_word(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

[[nodiscard]] Grammar without_unit_rules(const Grammar& grammar, Budget& budget);

/// Gives each terminal a variable, which stands in for it in rules of two or more symbols, except among the
/// first `spared` of them.
[[nodiscard]] Grammar with_terminal_variables(Grammar grammar, std::size_t spared, const Alphabet& alphabet,
                                              Budget& budget);

/// No right side has more than two symbols. Equal ends share their variable.
[[nodiscard]] Grammar with_short_rules(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

/// No variable derives a form that starts with itself. It adds no ε-rule.
/// Requires: the grammar is reduced, and has neither ε-rules nor unit rules.
[[nodiscard]] Grammar without_left_recursion(const Grammar& grammar, const Alphabet& alphabet,
                                             Budget& budget);

/// Replaces the variable at the start of a rule by its right sides, until all start with a terminal.
/// Can be exponential. Requires: no ε-rules and no left recursion.
[[nodiscard]] Grammar with_leading_terminals(const Grammar& grammar, Budget& budget);

/// Also free of left recursion, but such that `with_leading_terminals` stays polynomial.
/// Requires: as for `without_left_recursion`.
///
/// Method: Rosenkrantz, "Matrix Equations and Normal Forms for Context-Free Grammars", 1967.
[[nodiscard]] Grammar by_left_corners(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

/// Turns `A → Aα | β` into `A → βA'` and `A' → αA' | ε`, and then factors out common beginnings.
/// The result is often LL(1).
[[nodiscard]] Grammar left_factored(const Grammar& grammar, const Alphabet& alphabet, Budget& budget);

}  // namespace nerode::context_free
