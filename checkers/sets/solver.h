#pragma once

#include <functional>
#include <span>

#include "checkers/language/choices.h"
#include "checkers/sets/bounds.h"

/// Finds values for a set's variables by branch and prune: a box is halved unless its bounds rule it out.
namespace nerode::sets {

enum class Walk { kGoOn, kStop };

enum class WalkEnd {
  kComplete,
  kStopped,
  /// The length does not limit some variable, as in `(a*)^n`.
  kUnbounded,
};

/// Visits boxes in which the pattern's variables are points, among them all that can give a word with a
/// length in `lengths`. With `choices` the order is random.
WalkEnd for_each_shape(const SetDefinition& set, Interval lengths, Choices* choices,
                       const std::function<Walk(const Box&)>& visit, Budget& budget);

/// Given the words in `values`, looks in the box for numbers that meet the condition and make each exponent a
/// natural number in its range of `counts`, if there are such ranges. Leaves them in `values`.
///
/// Where there are none and the bounds cannot show it, this ends only with OutOfBudget.
[[nodiscard]] bool find_numbers(const SetDefinition& set, const Box& box, std::span<const Interval> counts,
                                Values& values, Budget& budget);

/// False only if no values in the box meet the condition and put the exponents in their ranges.
[[nodiscard]] bool may_hold(const SetDefinition& set, const Bounds& bounds, std::span<const Interval> counts);

}  // namespace nerode::sets
