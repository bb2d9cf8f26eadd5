#pragma once

#include <optional>

#include "plugins/context_free/theory/extents.h"
#include "plugins/context_free/theory/prime_field.h"

namespace nerode::context_free {

/// For one grammar, the sum over all words of a length of their number of trees times their weight. A word's
/// weight is the product of a random number for each of its symbols at its position.
class Fingerprint {
 public:
  /// The symbols from `first` up to, but not including, `end`.
  struct SymbolRange {
    Symbol first = 0;
    Symbol end = std::numeric_limits<Symbol>::max();
  };

  /// The grammar must outlive it.
  Fingerprint(const BinaryGrammar& grammar, const PrimeField& field, std::uint64_t seed);

  /// Goes on to words that are one symbol longer. Must not follow `restrict`.
  void lengthen(Budget& budget);
  /// Leaves out the words with another symbol at `position`. Ranges at one position replace each other.
  void restrict(Length position, SymbolRange range);
  /// Promises that no range will be wider than now, so that the sums that are 0 need not be made again.
  void commit(Budget& budget);
  [[nodiscard]] PrimeField::Value value(Budget& budget);

 private:
  [[nodiscard]] PrimeField::Value& sum(Variable variable, Length from, Length to) {
    return sums_[to - 1][std::size_t{variable} * to + from];
  }
  [[nodiscard]] Length length() const { return count_of(ranges_); }
  [[nodiscard]] PrimeField::Value weight(Length position, Symbol symbol) const;
  [[nodiscard]] PrimeField::Value sum_for(Variable variable, Length from, Length to, Budget& budget);
  void fill(Length from, Length to, Budget& budget);

  const BinaryGrammar& grammar_;
  PrimeField field_;
  std::uint64_t seed_;
  std::vector<SymbolRange> ranges_;
  /// For each end of a span, and then each variable and start.
  std::vector<std::vector<PrimeField::Value>> sums_;
  /// The lengths at which each variable has words, and the same the other way round.
  std::vector<std::vector<Length>> lengths_of_;
  std::vector<std::vector<Variable>> variables_of_{{}};
  /// After `commit`, for each end and start of a span, the variables that still have words there.
  std::vector<std::vector<std::vector<Variable>>> alive_;
  /// The positions whose ranges changed since the sums were made.
  std::optional<std::pair<Length, Length>> stale_;
};

/// Compares two grammars by their numbers of trees. If the fingerprints of length n agree, every word of that
/// length has equally many trees in both, but for a chance of about n / 2^60. If they differ, that says
/// nothing about the languages: one grammar may just be more ambiguous.
///
/// Cost: cubic in the length, and quadratic for linear grammars.
/// Method: CYK over a finite field, as a polynomial identity test. Schwartz, "Fast Probabilistic Algorithms
/// for Verification of Polynomial Identities", JACM 27(4), 1980.
class FingerprintComparison {
 public:
  /// The grammars must outlive it. Neither method may be called again once one has thrown OutOfBudget.
  FingerprintComparison(const BinaryGrammar& left, const BinaryGrammar& right, std::uint64_t seed);

  /// Compares length 1 on the first call, length 2 on the second, and so on.
  [[nodiscard]] bool agree_on_next_length(Budget& budget);

  /// The first word of that length with different numbers of trees. It ends the comparison.
  /// Requires: the last length did not agree, and the grammars use only the first `symbols` symbols.
  [[nodiscard]] Word first_difference(std::uint32_t symbols, Budget& budget);

 private:
  FingerprintComparison(const BinaryGrammar& left, const BinaryGrammar& right, const PrimeField& field,
                        std::uint64_t seed)
      : left_(left, field, seed), right_(right, field, seed) {}

  Fingerprint left_;
  Fingerprint right_;
  Length length_ = 0;
};

}  // namespace nerode::context_free
