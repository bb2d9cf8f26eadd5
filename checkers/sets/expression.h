#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/arithmetic/number.h"
#include "checkers/words/alphabet.h"

/// The arithmetic, word expressions and conditions of set notation on their own, as in `2n^2 + 5`, `x + y`,
/// `w w^R` or `x >= y`.
namespace nerode {

/// The names that an expression may use.
struct Parameters {
  std::vector<std::string> numbers;
  std::vector<std::string> words;
};

/// A value for each parameter, in the same order.
struct Arguments {
  std::vector<Number> numbers;
  std::vector<Word> words;
};

class Expression {
 public:
  enum class Type { kNumber, kWord, kCondition };

  /// Throws an InputError, with a position in `text`, unless it is an expression of that type.
  Expression(std::string_view text, Type type, const Parameters& parameters, const Alphabet& alphabet);

  // Each requires that type. Nothing means undefined, as after a division by 0. A number may be negative or a
  // fraction: see Number::is_natural. One that is too large to hold throws OutOfBudget.
  [[nodiscard]] std::optional<Number> number(const Arguments& arguments, Budget& budget) const;
  [[nodiscard]] std::optional<Word> word(const Arguments& arguments, Budget& budget) const;
  [[nodiscard]] bool holds(const Arguments& arguments, Budget& budget) const;

  /// Whether the text mentions that parameter.
  [[nodiscard]] bool uses(std::string_view name) const;

 private:
  struct Parsed;
  std::shared_ptr<const Parsed> parsed_;
};

}  // namespace nerode
