#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/words/alphabet.h"

namespace nerode {

/// A word as runs of one symbol each, so that a^p b^(p!) takes two entries. Neighbouring runs differ in their
/// symbols, and so equal words are stored alike.
class RunWord {
 public:
  struct Run {
    Symbol symbol = 0;
    std::uint64_t count = 0;

    auto operator<=>(const Run&) const = default;
  };

  /// Up to here the intervals of the sets' solver are exact. Growing past it throws OutOfBudget.
  static constexpr std::uint64_t kLongest = std::uint64_t{1} << 50U;
  /// Of a word that is written out symbol by symbol.
  static constexpr std::uint64_t kLongestSpelled = 16'000'000;

  RunWord() = default;
  explicit RunWord(WordView word);

  [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] std::uint64_t count(Symbol symbol) const;

  void clear();
  void add(Symbol symbol, std::uint64_t count);
  // These two require that `other` is another word.
  void add_power(const RunWord& other, std::uint64_t times, Budget& budget);
  /// The symbols of `other` from `from` up to, but without, `to`.
  void add_part(const RunWord& other, std::uint64_t from, std::uint64_t to, Budget& budget);

  [[nodiscard]] RunWord reversed() const;
  /// Throws OutOfBudget if it is longer than kLongestSpelled.
  [[nodiscard]] Word spelled(Budget& budget) const;
  /// For a sentence: spelled out if it is short, and otherwise with powers, as in "a^12 b".
  [[nodiscard]] std::string show(const Alphabet& alphabet) const;

  auto operator<=>(const RunWord&) const = default;

 private:
  std::uint64_t size_ = 0;
  std::vector<Run> runs_;
};

/// A language that can decide a word without spelling it out.
class RunLanguage {
 public:
  virtual ~RunLanguage() = default;

  /// Throws OutOfBudget also where the method does not apply.
  [[nodiscard]] virtual bool contains_runs(const RunWord& word, Budget& budget) const = 0;
};

}  // namespace nerode
