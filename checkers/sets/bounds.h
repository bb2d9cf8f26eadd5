#pragma once

#include <array>

#include "checkers/arithmetic/interval.h"
#include "checkers/sets/evaluator.h"

namespace nerode::sets {

/// A range of natural numbers for each variable: its value, or for a word its length.
using Box = std::array<Interval, kMostVariables>;

enum class Truth { kFalse, kUnknown, kTrue };

/// What terms can come to while their variables stay in a box. This is what lets a search pass over all
/// values in a box at once, and stop although the variables have no upper bound.
class Bounds {
 public:
  /// If `words` is given, it holds the value of every word variable. All arguments must outlive it.
  Bounds(const Terms& terms, const Box& box, const Values* words, Budget& budget)
      : terms_(terms),
        box_(box),
        words_(words),
        known_(words ? terms.variables_of(Type::kWord) : 0),
        budget_(budget) {}

  /// Wherever the number is defined.
  [[nodiscard]] Interval number(TermId id) const;
  /// Of the pattern's words.
  [[nodiscard]] Interval length(TermId id) const;
  [[nodiscard]] Truth truth(TermId id) const;

 private:
  [[nodiscard]] bool is_known(const Term& term) const {
    return words_ != nullptr && (term.variables & ~known_) == 0;
  }
  [[nodiscard]] Interval arithmetic(const Term& term) const;
  [[nodiscard]] Interval measure(TermId id) const;
  [[nodiscard]] Truth comparison(const Term& term) const;

  const Terms& terms_;
  const Box& box_;
  const Values* words_;
  VariableSet known_;
  Budget& budget_;
};

}  // namespace nerode::sets
