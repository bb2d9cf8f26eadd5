#include "checkers/arithmetic/interval.h"

#include <cmath>
#include <cstdint>

namespace nerode {
namespace {

/// Below it, sums and products of integers are exact.
constexpr double kExactBelow = 0x1p52;
constexpr double kSlack = 1e-9;
/// Finite, so that a range that overflowed is never taken for a point.
constexpr double kHuge = 1e300;

bool is_small_integer(double value) {
  return std::abs(value) < kExactBelow && static_cast<double>(static_cast<std::int64_t>(value)) == value;
}

Interval widened(double low, double high) {
  low = std::min(low, kHuge);
  high = std::max(high, -kHuge);
  return {low - kSlack * (std::abs(low) + 1), high + kSlack * (std::abs(high) + 1)};
}

/// An end that is no small integer was widened before by far more than one more step can round it.
Interval rounded_out(double low, double high) {
  const Interval wide = widened(low, high);
  return {is_small_integer(low) ? low : wide.low, is_small_integer(high) ? high : wide.high};
}

/// Infinity only stands for "no bound", so 0 times it is 0.
double times(double left, double right) {
  return left == 0 || right == 0 ? 0 : left * right;
}

template <class Function>
Interval over_corners(Interval left, Interval right, Function function) {
  const auto [low, high] = std::minmax({function(left.low, right.low), function(left.low, right.high),
                                        function(left.high, right.low), function(left.high, right.high)});
  return {low, high};
}

}  // namespace

Interval around(double value) {
  return widened(value, value);
}

Interval operator+(Interval left, Interval right) {
  return rounded_out(left.low + right.low, left.high + right.high);
}

Interval operator-(Interval left, Interval right) {
  return left + Interval{-right.high, -right.low};
}

Interval operator*(Interval left, Interval right) {
  const Interval product = over_corners(left, right, times);
  return rounded_out(product.low, product.high);
}

Interval operator/(Interval left, Interval right) {
  if (right.meets(point(0))) return left.low >= 0 && right.low == 0 ? Interval() : kAnyNumber;
  const Interval quotient = over_corners(left, {1 / right.high, 1 / right.low}, times);
  return widened(quotient.low, quotient.high);
}

Interval modulo(Interval left, Interval right) {
  const Interval any{0, std::max(std::abs(right.low), std::abs(right.high))};
  const bool exact = right.is_point() && right.low > 0 && is_small_integer(right.low) &&
                     is_small_integer(left.low) && is_small_integer(left.high);
  if (!exact) return any;
  const double rest = std::fmod(std::fmod(left.low, right.low) + right.low, right.low);
  const double last = rest + (left.high - left.low);
  return last < right.low ? Interval{rest, last} : any;
}

Interval power(Interval base, Interval exponent) {
  if (base.low < 0) return exponent.is_point() && std::fmod(exponent.low, 2) == 0 ? Interval() : kAnyNumber;
  if (exponent.low < 0 && base.low < 1) return {};
  const Interval result = over_corners(base, exponent, [](double x, double y) { return std::pow(x, y); });
  return widened(result.low, result.high);
}

Interval factorial(Interval operand) {
  const auto gamma = [](double value) {
    return value == kInfinity ? value : std::tgamma(std::max(value, 1.0) + 1);
  };
  return widened(gamma(operand.low), gamma(operand.high));
}

}  // namespace nerode
