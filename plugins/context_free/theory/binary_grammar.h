#pragma once

#include <array>
#include <limits>
#include <span>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/support/index.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/context_free/theory/components.h"

namespace nerode::context_free {

inline constexpr Variable kNoVariable = std::numeric_limits<Variable>::max();

/// A right side: one terminal, one variable or two variables.
struct Alternative {
  enum class Shape { kLetter, kUnit, kPair };

  Shape shape = Shape::kLetter;
  /// The symbol, or the variables.
  std::array<std::uint32_t, 2> parts{};

  [[nodiscard]] static Alternative letter(Symbol symbol) { return {Shape::kLetter, {symbol, 0}}; }
  [[nodiscard]] static Alternative unit(Variable variable) { return {Shape::kUnit, {variable, 0}}; }
  [[nodiscard]] static Alternative pair(Variable left, Variable right) {
    return {Shape::kPair, {left, right}};
  }

  [[nodiscard]] bool is_letter() const { return shape == Shape::kLetter; }
  [[nodiscard]] bool is_unit() const { return shape == Shape::kUnit; }
  [[nodiscard]] bool is_pair() const { return shape == Shape::kPair; }
  [[nodiscard]] std::span<const Variable> variables() const {
    return std::span(parts).first(static_cast<std::size_t>(shape));
  }
  /// With each variable replaced by its entry in `numbers`.
  [[nodiscard]] Alternative renamed(const std::vector<Variable>& numbers) const {
    if (is_letter()) return *this;
    return is_unit() ? unit(numbers[parts[0]]) : pair(numbers[parts[0]], numbers[parts[1]]);
  }

  auto operator<=>(const Alternative&) const = default;
};

/// The normal form that the methods of comparison work on. Every variable is useful and derives only
/// non-empty words, and a unit rule always leads to a lower number, so each word has finitely many trees.
struct BinaryGrammar {
  /// For each variable, without repeats.
  std::vector<std::vector<Alternative>> alternatives;
  /// kNoVariable if there is no non-empty word.
  Variable start = kNoVariable;
  bool has_empty_word = false;
  /// What each variable of the source became; kNoVariable if it is useless or derives only ε.
  std::vector<Variable> of_source;

  [[nodiscard]] std::uint32_t size() const { return count_of(alternatives); }
};

/// Long rules are split before ε-rules go, and unit rules stay, so the result is linear in size.
/// An unambiguous grammar stays unambiguous.
///
/// Method: Lange and Leiß, "To CNF or not to CNF?", Informatica Didactica 8, 2009.
[[nodiscard]] BinaryGrammar to_binary(const Grammar& grammar, Budget& budget);

/// An arc from each variable to each that its rules use.
[[nodiscard]] Dependencies uses_in(const BinaryGrammar& grammar);

/// The right side as a form.
[[nodiscard]] Form form_of(const Alternative& alternative);

}  // namespace nerode::context_free
