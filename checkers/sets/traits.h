#pragma once

#include <vector>

#include "checkers/sets/term.h"

namespace nerode::sets {

/// A number that follows from a word's first symbol and from the same number for the rest of the word.
struct Tally {
  enum class Kind { kSymbols, kFactor, kValue, kValueBackwards };

  Kind kind = Kind::kSymbols;
  /// The symbols or the factor that is counted, or the digits.
  Word symbols;
  /// Only the remainder matters, unless this is 0.
  std::uint32_t modulus = 0;

  auto operator<=>(const Tally&) const = default;
};

/// All that a set asks about one of its word variables, besides its length. Words that agree in these traits
/// are interchangeable, and can be dealt with as one slice.
struct Traits {
  /// It asks more than this, or its pattern repeats the variable, so each word is a case of its own.
  bool individual = false;
  std::vector<Tally> tallies;
  /// Conditions on it alone, which say that it is in a pattern, or that it is a palindrome.
  std::vector<TermId> tests;
  /// The tests that the whole condition implies.
  std::vector<TermId> required;
};

[[nodiscard]] Traits traits_of(const SetDefinition& set, std::uint32_t variable);

}  // namespace nerode::sets
