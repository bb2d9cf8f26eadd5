#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "checkers/words/word.h"

/// Set notation once it is read.
namespace nerode::sets {

/// Equal terms have equal ids.
using TermId = std::uint32_t;
inline constexpr TermId kNoTerm = UINT32_MAX;

/// A bit for each variable.
using VariableSet = std::uint32_t;
inline constexpr std::uint32_t kMostVariables = 12;

[[nodiscard]] constexpr bool includes(VariableSet set, std::uint32_t variable) {
  return ((set >> variable) & 1U) != 0;
}

/// Operands are called left and right, in the order in which they are written.
enum class Op {
  // Patterns. Reversal is carried inwards as they are built, so only a variable is ever reversed.
  kLiteral,
  /// One of `symbols`, which are sorted.
  kAnyOf,
  kWordVariable,
  kReversedVariable,
  kConcat,
  kUnion,
  kStar,
  kPower,
  /// A number written with the digits `symbols`; backwards if `value` is 1.
  kNumeral,

  // Numbers.
  kConstant,
  kNumberVariable,
  kAdd,
  kSubtract,
  kMultiply,
  kDivide,
  kModulo,
  kRaise,
  kMinimum,
  kMaximum,
  kGcd,
  kFloor,
  kFactorial,
  kNextPrime,
  kLogarithm,
  kLength,
  /// How often the word or kAnyOf on the right occurs in the word on the left.
  kCount,
  /// The word read as a numeral with the digits `symbols`.
  kValue,

  // Conditions.
  kTrue,
  kNot,
  kAnd,
  kOr,
  kEqual,
  kLess,
  kAtMost,
  kPrime,
  kSquare,
  kSameWord,
  kIn,
};

struct Term {
  Op op = Op::kTrue;
  TermId left = kNoTerm;
  TermId right = kNoTerm;
  /// A constant, or the index of a variable.
  std::int64_t value = 0;
  Word symbols;

  // Worked out by Terms::add.
  VariableSet variables = 0;
  /// A pattern that stands for one word once its variables have values.
  bool single = true;
  /// A number that is an integer, and so is defined, whatever its variables are.
  bool integral = true;
  std::uint32_t depth = 1;
  /// With shared terms counted each time.
  std::uint64_t size = 1;

  [[nodiscard]] std::uint32_t variable() const { return static_cast<std::uint32_t>(value); }
  [[nodiscard]] bool is_word_variable() const {
    return op == Op::kWordVariable || op == Op::kReversedVariable;
  }
};

enum class Type { kNumber, kWord };

struct Variable {
  std::string name;
  Type type = Type::kNumber;
};

inline constexpr std::uint32_t kDeepestTerm = 400;

/// A term is too deep or too large. Since none is, the code that walks terms may recurse.
struct TermTooLarge {};

class Terms {
 public:
  std::vector<Variable> variables;

  [[nodiscard]] const Term& operator[](TermId id) const { return terms_[id]; }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(terms_.size()); }
  [[nodiscard]] VariableSet variables_of(Type type) const;

  /// Throws TermTooLarge.
  TermId add(Term term);
  TermId add(Op op, TermId left = kNoTerm, TermId right = kNoTerm) { return add({op, left, right}); }
  TermId constant(std::int64_t value) { return add({.op = Op::kConstant, .value = value}); }
  TermId literal(Word word) { return add({.op = Op::kLiteral, .symbols = std::move(word)}); }
  TermId any_of(Word symbols);
  TermId variable(std::uint32_t index);

  /// Nested to the right, with neighbouring literals joined.
  TermId concat(const std::vector<TermId>& factors);
  TermId either(TermId left, TermId right);
  TermId both(TermId left, TermId right);
  TermId reversed(TermId pattern);
  /// That the word is, or with `op` kIn is in, the pattern; in the form that slices are quickest for.
  TermId word_test(Op op, TermId word, TermId pattern);
  /// With `replacement` for each occurrence of the term `old`, and its reversal for a reversed variable.
  TermId replaced(TermId term, TermId old, TermId replacement);

  /// The conditions that a condition joins with "and".
  [[nodiscard]] std::vector<TermId> conjuncts(TermId condition) const;
  /// The distinct terms of one type that make up a pattern, leaving aside what its numbers are made of.
  [[nodiscard]] std::vector<TermId> parts(TermId pattern, Op op) const;

 private:
  [[nodiscard]] bool is_integral(const Term& term) const;

  std::vector<Term> terms_;
  std::map<std::tuple<Op, TermId, TermId, std::int64_t, Word>, TermId> ids_;
};

/// The words that the pattern stands for, for all values of the variables that meet the condition and make
/// every exponent a natural number.
struct SetDefinition {
  Terms terms;
  TermId pattern = kNoTerm;
  TermId condition = kNoTerm;
  /// The distinct ones of the pattern.
  std::vector<TermId> exponents;
  /// The size of the alphabet.
  std::uint32_t symbols = 0;
};

}  // namespace nerode::sets
