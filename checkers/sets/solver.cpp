#include "checkers/sets/solver.h"

#include <cmath>
#include <deque>

namespace nerode::sets {
namespace {

constexpr std::uint64_t kCostOfBox = 16;
/// A box that waits its turn takes memory.
constexpr std::uint64_t kCostOfWaiting = sizeof(Box) / 2;
constexpr double kLargestInPattern = 0x1p20;
/// Intervals of greater integers are not exact.
constexpr double kLargestValue = 0x1p51;

/// An open range comes first, and of those the lowest, so that no variable runs away from the others.
std::optional<std::uint32_t> variable_to_split(const Box& box, VariableSet variables) {
  std::optional<std::uint32_t> best;
  const auto urgency = [&](std::uint32_t index) {
    return std::pair(box[index].high - box[index].low, -box[index].low);
  };
  for (std::uint32_t index = 0; variables >> index != 0; ++index) {
    if (!includes(variables, index) || box[index].is_point()) continue;
    if (!best || urgency(index) > urgency(*best)) best = index;
  }
  return best;
}

/// Leaves the lower part in `box` and returns the upper.
Box split_off(Box& box, std::uint32_t variable) {
  Interval& range = box[variable];
  const double middle =
      range.high == kInfinity ? 2 * range.low + 1 : std::floor((range.low + range.high) / 2);
  Box upper = box;
  upper[variable].low = middle + 1;
  range.high = middle;
  return upper;
}

bool holds_at(const SetDefinition& set, const Box& box, std::span<const Interval> counts, Values& values,
              Budget& budget) {
  for (std::size_t index = 0; index < values.numbers.size(); ++index) {
    values.numbers[index] = static_cast<std::int64_t>(box[index].low);
  }
  const Evaluator evaluator(set.terms, values, budget);
  for (std::size_t i = 0; i < set.exponents.size(); ++i) {
    const std::optional<std::uint64_t> count = evaluator.long_exponent(set.exponents[i]);
    if (!count || (!counts.empty() && !counts[i].meets(point(static_cast<double>(*count))))) return false;
  }
  return evaluator.holds(set.condition);
}

}  // namespace

bool may_hold(const SetDefinition& set, const Bounds& bounds, std::span<const Interval> counts) {
  for (std::size_t i = 0; i < set.exponents.size(); ++i) {
    if (!bounds.number(set.exponents[i]).meets(counts.empty() ? Interval() : counts[i])) return false;
  }
  return bounds.truth(set.condition) != Truth::kFalse;
}

WalkEnd for_each_shape(const SetDefinition& set, Interval lengths, Choices* choices,
                       const std::function<Walk(const Box&)>& visit, Budget& budget) {
  const VariableSet variables = set.terms[set.pattern].variables;
  // How long a random walk tends to keep doubling a variable.
  const std::uint32_t appetite = choices != nullptr ? 2U << choices->below(4) : 0;
  for (std::vector<Box> pending(1); !pending.empty();) {
    budget.spend(kCostOfBox);
    Box& box = pending.back();
    const Bounds bounds(set.terms, box, nullptr, budget);
    if (!bounds.length(set.pattern).meets(lengths) || !may_hold(set, bounds, {})) {
      pending.pop_back();
    } else if (const std::optional<std::uint32_t> variable = variable_to_split(box, variables)) {
      if (box[*variable].low > kLargestInPattern) return WalkEnd::kUnbounded;
      const bool open = box[*variable].high == kInfinity;
      Box upper = split_off(box, *variable);
      if (choices != nullptr && choices->below(open ? appetite : 2) == 0) std::swap(box, upper);
      pending.push_back(upper);
    } else {
      if (visit(box) == Walk::kStop) return WalkEnd::kStopped;
      pending.pop_back();
    }
  }
  return WalkEnd::kComplete;
}

bool find_numbers(const SetDefinition& set, const Box& box, std::span<const Interval> counts, Values& values,
                  Budget& budget) {
  const VariableSet variables = set.terms.variables_of(Type::kNumber);
  if (!variable_to_split(box, variables)) return holds_at(set, box, counts, values, budget);
  // Breadth first, so that an endless search in one box cannot hide a solution in another.
  for (std::deque<Box> pending{box}; !pending.empty(); pending.pop_front()) {
    budget.spend(kCostOfWaiting);
    Box& first = pending.front();
    if (!may_hold(set, Bounds(set.terms, first, &values, budget), counts)) continue;
    const std::optional<std::uint32_t> variable = variable_to_split(first, variables);
    if (!variable) {
      if (holds_at(set, first, counts, values, budget)) return true;
      continue;
    }
    if (first[*variable].low > kLargestValue) throw OutOfBudget();
    const Box upper = split_off(first, *variable);
    pending.push_back(first);
    pending.push_back(upper);
  }
  return false;
}

}  // namespace nerode::sets
