#pragma once

#include <algorithm>
#include <limits>

/// Arithmetic on ranges of numbers. A result holds every exact result: what is not a small integer is rounded
/// outwards.
namespace nerode {

inline constexpr double kInfinity = std::numeric_limits<double>::infinity();

/// Both ends belong to it. By default, all that is not negative.
struct Interval {
  double low = 0;
  double high = kInfinity;

  [[nodiscard]] bool is_point() const { return low == high; }
  [[nodiscard]] bool meets(Interval other) const { return low <= other.high && other.low <= high; }
};

inline constexpr Interval kAnyNumber{-kInfinity, kInfinity};

[[nodiscard]] inline Interval point(double value) {
  return {value, value};
}
[[nodiscard]] inline Interval hull(Interval left, Interval right) {
  return {std::min(left.low, right.low), std::max(left.high, right.high)};
}

/// Around a value that may have been rounded.
[[nodiscard]] Interval around(double value);

[[nodiscard]] Interval operator+(Interval left, Interval right);
[[nodiscard]] Interval operator-(Interval left, Interval right);
[[nodiscard]] Interval operator*(Interval left, Interval right);
[[nodiscard]] Interval operator/(Interval left, Interval right);
[[nodiscard]] Interval modulo(Interval left, Interval right);
[[nodiscard]] Interval power(Interval base, Interval exponent);
[[nodiscard]] Interval factorial(Interval operand);

}  // namespace nerode
