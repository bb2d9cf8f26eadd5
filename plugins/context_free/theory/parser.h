#pragma once

#include <optional>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"

namespace nerode::context_free {

/// The indices of the rules of a leftmost derivation, in order.
using Derivation = std::vector<std::uint32_t>;

struct Recognition {
  bool accepted = false;
  /// The length of the longest prefix with which some word of the language starts.
  std::size_t read = 0;
  /// For a rejected word, the symbols that can follow that prefix, sorted.
  std::vector<Symbol> expected;
};

/// Parses with a grammar as it is written, ε-rules, cycles and all. It shares no code with the normal form
/// and the methods built on that, because it confirms what they find.
///
/// Cost: cubic in the word at worst, and at most quadratic if the grammar is unambiguous.
/// Method: Earley, "An Efficient Context-Free Parsing Algorithm", CACM 13(2), 1970.
class Parser {
 public:
  /// Requires: the grammar is context-free.
  explicit Parser(const Grammar& grammar);

  [[nodiscard]] bool language_is_empty() const { return openings_[start_].empty(); }

  [[nodiscard]] Recognition recognize(WordView word, Budget& budget) const;
  /// Nothing if the word is not in the language.
  [[nodiscard]] std::optional<Derivation> derive(WordView word, Budget& budget) const;
  /// Nothing unless the word has two parse trees.
  [[nodiscard]] std::optional<std::pair<Derivation, Derivation>> derive_twice(WordView word,
                                                                              Budget& budget) const;

 private:
  class Chart;

  /// A place in a rule, by what comes after it.
  struct Dot {
    enum class Before { kTerminal, kVariable, kEnd };
    Before before;
    /// Of the terminal, the variable, or at the end the rule.
    std::uint32_t index;
  };

  /// The rules that can finish, one after another.
  std::vector<Dot> dots_;
  /// For each variable, where its rules start in `dots_`.
  std::vector<std::vector<std::uint32_t>> openings_;
  Variable start_;
};

}  // namespace nerode::context_free
