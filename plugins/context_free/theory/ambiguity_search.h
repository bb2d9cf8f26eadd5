#pragma once

#include "plugins/context_free/theory/parser.h"

namespace nerode::context_free {

/// A word with two different leftmost derivations.
struct Ambiguity {
  Word word;
  Derivation first;
  Derivation second;
  /// No shorter word has two.
  bool shortest = false;
};

struct AmbiguitySearch {
  std::optional<Ambiguity> found;
  /// Otherwise, no word up to this length has two trees, and neither have `samples` longer ones.
  std::uint32_t exhaustive_length = 0;
  std::uint32_t samples = 0;
  /// The language is finite and all of it was checked.
  bool proved_unambiguous = false;
  /// The budget did not reach one word of the language, or did not suffice to write down two trees that
  /// exist. Nothing may then be claimed.
  bool inconclusive = false;
};

/// Looks for a word with two parse trees, among all words up to the length that the budget allows (at most
/// `longest`) and then among words that reach each rule. Cycles and ε-rules count only where they give some
/// word of the language two trees. The parser confirms every find. Never throws OutOfBudget.
///
/// Method: a reduced grammar is ambiguous exactly if two rules of a variable share a word, or one rule splits
/// a word in two ways. Both are intersections of slices. Brabrand, Giegerich and Møller, "Analyzing Ambiguity
/// of Context-Free Grammars", 2007, call them vertical and horizontal ambiguity.
[[nodiscard]] AmbiguitySearch search_ambiguity(const Grammar& grammar, Budget& budget,
                                               std::uint32_t longest = 200);

}  // namespace nerode::context_free
