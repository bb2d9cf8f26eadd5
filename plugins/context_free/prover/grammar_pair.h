#pragma once

#include "plugins/context_free/theory/binary_grammar.h"

namespace nerode::context_free {

/// Two languages, less ε, as two variables of one grammar. Either is kNoVariable if it has no word.
struct GrammarPair {
  BinaryGrammar grammar;
  std::array<Variable, 2> starts{};
};

/// Puts both grammars into one, and merges the variables whose rules are the same once they are merged.
/// If the starts are then one variable, the languages are equal: this covers renaming, reordering, useless
/// rules and copies of variables.
///
/// Method: partition refinement, from one class of all variables.
[[nodiscard]] GrammarPair merge_grammars(const BinaryGrammar& left, const BinaryGrammar& right,
                                         Budget& budget);

/// The same two languages, with no variable that derives a form that starts with itself.
///
/// Method: the left-corner transform, applied only to the left-recursive variables. Moore, "Removing Left
/// Recursion from Context-Free Grammars", NAACL 2000.
[[nodiscard]] GrammarPair without_left_recursion(const GrammarPair& pair, Budget& budget);

/// An arc from each variable to each with which one of its rules starts.
[[nodiscard]] Dependencies left_corners_in(const BinaryGrammar& grammar);

}  // namespace nerode::context_free
