#include "checkers/sets/bounds.h"

#include <cmath>

namespace nerode::sets {
namespace {

constexpr std::uint64_t kCostOfBounding = 3;

Interval integers_in(Interval range) {
  return {std::ceil(range.low), std::floor(range.high)};
}

Interval naturals_in(Interval range) {
  const double low = std::max(std::ceil(range.low), 0.0);
  return {low, std::max(std::floor(range.high), low)};
}

Interval enclosing(const Number& number) {
  const bool exact = number.small() && std::abs(number.approximate()) < 0x1p52;
  return exact ? point(number.approximate()) : around(number.approximate());
}

}  // namespace

Interval Bounds::number(TermId id) const {
  budget_.spend(kCostOfBounding);
  const Term& term = terms_[id];
  if (term.op == Op::kNumberVariable) return box_[term.variable()];
  if (term.op == Op::kConstant) return enclosing(term.value);
  if (term.op == Op::kLength) return length(term.left);
  if (term.op == Op::kCount || term.op == Op::kValue) return measure(id);
  return arithmetic(term);
}

Interval Bounds::arithmetic(const Term& term) const {
  const Interval left = number(term.left);
  const Interval right = term.right == kNoTerm ? Interval() : number(term.right);
  const auto tightened = [&](Interval range) { return term.integral ? integers_in(range) : range; };
  switch (term.op) {
    case Op::kAdd:
      return left + right;
    case Op::kSubtract:
      return left - right;
    case Op::kMultiply:
      return left * right;
    case Op::kDivide:
      return left / right;
    case Op::kModulo: {
      const Interval rest = modulo(left, right);
      return {rest.low, term.integral && right.is_point() ? std::min(rest.high, right.high - 1) : rest.high};
    }
    case Op::kRaise:
      return tightened(power(left, right));
    case Op::kFactorial:
      return tightened(factorial(left));
    case Op::kMinimum:
      return {std::min(left.low, right.low), std::min(left.high, right.high)};
    case Op::kMaximum:
      return {std::max(left.low, right.low), std::max(left.high, right.high)};
    case Op::kFloor:
      return {std::floor(left.low), std::floor(left.high)};
    case Op::kNextPrime:
      // Bertrand's postulate.
      return {std::max(left.low, 2.0), std::max(2 * left.high + 2, 2.0)};
    case Op::kLogarithm:
      return {std::floor(std::log2(std::max(left.low, 1.0))), std::log2(std::max(left.high, 1.0)) + 2};
    default:
      return {};
  }
}

Interval Bounds::measure(TermId id) const {
  const Term& term = terms_[id];
  if (is_known(term)) {
    const std::optional<Number> value = Evaluator(terms_, *words_, budget_).number(id);
    return value ? enclosing(*value) : point(0);
  }
  const Interval letters = length(term.left);
  if (term.op == Op::kValue) return {0, power(point(static_cast<double>(term.symbols.size())), letters).high};
  // The empty word occurs once more than there are symbols.
  return {0, length(term.right).low > 0 ? letters.high : letters.high + 1};
}

Interval Bounds::length(TermId id) const {
  budget_.spend(kCostOfBounding);
  const Term& term = terms_[id];
  switch (term.op) {
    case Op::kLiteral:
      return point(static_cast<double>(term.symbols.size()));
    case Op::kAnyOf:
      return point(1);
    case Op::kConcat:
      return length(term.left) + length(term.right);
    case Op::kUnion:
      return hull(length(term.left), length(term.right));
    case Op::kStar:
      return length(term.left) * Interval();
    case Op::kPower:
      return length(term.left) * naturals_in(number(term.right));
    case Op::kNumeral:
      return {1, kInfinity};
    default:
      return words_ ? point(static_cast<double>(words_->length(term.variable()))) : box_[term.variable()];
  }
}

Truth Bounds::truth(TermId id) const {
  budget_.spend(kCostOfBounding);
  const Term& term = terms_[id];
  if (term.op == Op::kTrue) return Truth::kTrue;
  if (is_known(term)) return Evaluator(terms_, *words_, budget_).holds(id) ? Truth::kTrue : Truth::kFalse;
  if (term.op != Op::kNot && term.op != Op::kAnd && term.op != Op::kOr) return comparison(term);
  const Truth left = truth(term.left);
  if (term.op == Op::kAnd) return left == Truth::kFalse ? left : std::min(left, truth(term.right));
  if (term.op == Op::kOr) return left == Truth::kTrue ? left : std::max(left, truth(term.right));
  if (left == Truth::kUnknown) return left;
  return left == Truth::kTrue ? Truth::kFalse : Truth::kTrue;
}

Truth Bounds::comparison(const Term& term) const {
  if (term.op == Op::kSameWord || term.op == Op::kIn) {
    return length(term.left).meets(length(term.right)) ? Truth::kUnknown : Truth::kFalse;
  }
  const Interval left = number(term.left);
  if (term.op == Op::kPrime || term.op == Op::kSquare) {
    if (!left.is_point()) return Truth::kUnknown;
    const Number value = static_cast<std::int64_t>(left.low);
    return (term.op == Op::kPrime ? is_prime : is_square)(value, budget_) ? Truth::kUnknown : Truth::kFalse;
  }
  const Interval right = number(term.right);
  const bool may_be_less = left.low < right.high;
  const bool may_be_equal = left.meets(right);
  const bool may_be_greater = left.high > right.low;
  const bool may_hold = (may_be_less && term.op != Op::kEqual) || (may_be_equal && term.op != Op::kLess);
  const bool may_fail = may_be_greater || (may_be_less && term.op == Op::kEqual) ||
                        (may_be_equal && term.op == Op::kLess) || !term.integral;
  if (!may_hold) return Truth::kFalse;
  return may_fail ? Truth::kUnknown : Truth::kTrue;
}

}  // namespace nerode::sets
