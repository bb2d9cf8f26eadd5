#pragma once

#include <optional>
#include <vector>

#include "checkers/arithmetic/number.h"
#include "checkers/sets/run_word.h"
#include "checkers/sets/term.h"

namespace nerode::sets {

/// By the index of the variable. Of its two entries, only that of its type counts.
struct Values {
  explicit Values(const Terms& terms) : numbers(terms.variables.size()), words(terms.variables.size()) {}

  std::vector<Number> numbers;
  std::vector<Word> words;
  /// Unless it is empty, it stands in for `words`, and no word is spelled out where its runs will do.
  std::vector<RunWord> run_words;

  [[nodiscard]] std::uint64_t length(std::uint32_t variable) const {
    return run_words.empty() ? words[variable].size() : run_words[variable].size();
  }
};

/// Exact evaluation. A number or word is undefined after a division by 0, a negative exponent on a word, and
/// the like. A comparison with something undefined is false.
class Evaluator {
 public:
  /// All arguments must outlive it.
  Evaluator(const Terms& terms, const Values& values, Budget& budget)
      : terms_(terms), values_(values), budget_(budget) {}

  [[nodiscard]] std::optional<Number> number(TermId id) const;
  /// Nothing unless it is a natural number. Capped at UINT32_MAX, which is far beyond any word's length.
  [[nodiscard]] std::optional<std::uint32_t> exponent(TermId id) const;
  /// The same, but capped far beyond the length of any RunWord.
  [[nodiscard]] std::optional<std::uint64_t> long_exponent(TermId id) const;
  /// Requires: the pattern is single, and its word variables are in Values::run_words.
  [[nodiscard]] std::optional<RunWord> run_word(TermId id) const;
  /// The result may point into `storage`. Requires: the pattern is single.
  [[nodiscard]] std::optional<WordView> word(TermId id, Word& storage) const;
  [[nodiscard]] bool holds(TermId id) const;

 private:
  [[nodiscard]] std::optional<Number> unary(Op op, const Number& operand) const;
  [[nodiscard]] std::optional<Number> binary(Op op, const Number& left, const Number& right) const;
  [[nodiscard]] std::optional<Number> measure(const Term& term) const;
  [[nodiscard]] std::optional<Number> occurrences(TermId wanted, WordView word) const;
  [[nodiscard]] bool spell(TermId id, Word& out) const;
  [[nodiscard]] bool spell_power(const Term& term, Word& out) const;
  [[nodiscard]] bool spell_numeral(const Term& term, Word& out) const;
  [[nodiscard]] bool holds_of_numbers(const Term& term) const;
  [[nodiscard]] bool holds_of_words(const Term& term) const;
  [[nodiscard]] bool add_runs(TermId id, RunWord& out) const;
  [[nodiscard]] std::optional<Number> measure_runs(const Term& term) const;
  [[nodiscard]] bool holds_of_runs(const Term& term) const;
  [[nodiscard]] std::optional<Number> numeral_value(const Term& term, WordView numeral) const;

  const Terms& terms_;
  const Values& values_;
  Budget& budget_;
};

}  // namespace nerode::sets
