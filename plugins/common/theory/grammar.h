#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

#include "checkers/text/position.h"
#include "checkers/words/word.h"

/// Grammars of every type. They live with the first topic that needs them, and the later ones use them too.
namespace nerode {

using Variable = std::uint32_t;

/// A terminal or a variable.
class Item {
 public:
  [[nodiscard]] static constexpr Item terminal(Symbol symbol) { return Item(symbol * 2); }
  [[nodiscard]] static constexpr Item variable(Variable variable) { return Item(variable * 2 + 1); }

  [[nodiscard]] constexpr bool is_variable() const { return code_ % 2 == 1; }
  [[nodiscard]] constexpr bool is_terminal() const { return !is_variable(); }
  /// The symbol or the variable.
  [[nodiscard]] constexpr std::uint32_t index() const { return code_ / 2; }
  /// Different for all items, for use as a key.
  [[nodiscard]] constexpr std::uint32_t code() const { return code_; }

  auto operator<=>(const Item&) const = default;

 private:
  explicit constexpr Item(std::uint32_t code) : code_(code) {}

  std::uint32_t code_;
};

/// A sentential form, or a side of a rule.
using Form = std::vector<Item>;

struct Rule {
  Form left;
  Form right;
  Position position;

  [[nodiscard]] bool is_context_free() const { return left.size() == 1 && left.front().is_variable(); }
  /// Requires: the rule is context-free.
  [[nodiscard]] Variable head() const { return left.front().index(); }
};

struct Grammar {
  std::vector<std::string> variables;
  Variable start = 0;
  std::vector<Rule> rules;
};

/// Keeps the first of each set of equal rules.
void merge_repeats(Grammar& grammar);

enum class Yield { kAnyWord, kEmptyWord };

/// The variables that derive such a word: the generating ones, or the nullable ones.
/// Requires: the grammar is context-free. Cost: linear.
[[nodiscard]] std::vector<bool> variables_deriving(Yield yield, const Grammar& grammar);

/// Whether the start variable is on no right side. Normal forms then allow it an ε-rule.
[[nodiscard]] bool start_may_be_empty(const Grammar& grammar);

}  // namespace nerode
