#pragma once

#include <vector>

#include "checkers/sets/evaluator.h"

namespace nerode::sets {

inline constexpr std::uint32_t kOpenEnded = UINT32_MAX;

/// What one way of matching a pattern says about an exponent or a word variable.
/// An exponent lies between the two, inclusive. A variable is the part of the word from `from` to `to`, which
/// runs backwards if `from` is the greater; if `to` is kOpenEnded, the match did not meet it.
struct Finding {
  std::uint32_t from = 0;
  std::uint32_t to = kOpenEnded;

  auto operator<=>(const Finding&) const = default;
};

/// An entry for each of the set's exponents, and then one for each variable.
using Match = std::vector<Finding>;

/// All ways in which the word has the shape of the set's pattern. It does no arithmetic: exponents are only
/// known to be equal where they are written alike.
///
/// Follows all ways at once, so nothing recurses on the word and no way is tried twice.
[[nodiscard]] std::vector<Match> find_matches(const SetDefinition& set, WordView word, Budget& budget);

/// Whether the word fits a pattern whose variables all have values.
[[nodiscard]] bool matches(const Terms& terms, TermId pattern, WordView word, const Values& values,
                           Budget& budget);

}  // namespace nerode::sets
