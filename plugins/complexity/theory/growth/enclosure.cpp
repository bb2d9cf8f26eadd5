#include <algorithm>

#include "plugins/complexity/theory/growth/polynomial.h"

// Interval arithmetic on integers, where every rounding goes outwards. The recursion follows the nesting of
// atoms, which the limit on the length of their keys bounds.
namespace nerode::complexity::growth {
namespace {

constexpr unsigned kBits = 192;
constexpr unsigned kMostBitsOfPrecision = 8192;
/// Of either power series, in units of the budget.
constexpr std::uint64_t kSeriesCost = 200;

/// Both ends are in units of 2^-kBits.
struct Interval {
  Integer low;
  Integer high;
};

Integer unit() {
  return Integer(1) << kBits;
}

Interval divided(const Interval& value, const Integer& positive) {
  return {floor_of(value.low, positive), -floor_of(-value.high, positive)};
}

Interval exactly(const Rational& value) {
  const Integer scaled = numerator(value) * unit();
  return divided({scaled, scaled}, denominator(value));
}

Interval operator+(const Interval& left, const Interval& right) {
  return {left.low + right.low, left.high + right.high};
}

Interval operator-(const Interval& value) {
  return {-value.high, -value.low};
}

Interval operator*(const Interval& left, const Interval& right) {
  const auto [low, high] = std::minmax<Integer>(
      {left.low * right.low, left.low * right.high, left.high * right.low, left.high * right.high});
  if (std::max<Integer>(-low, high) >> kMostBitsOfPrecision > 0) throw OutsideClass();
  return divided({low, high}, unit());
}

Interval reciprocal(const Interval& value) {
  if (value.high < 0) return -reciprocal(-value);
  if (value.low <= 0) throw OutsideClass();
  const Integer square = unit() << kBits;
  return {square / value.high, square / value.low + 1};
}

Integer magnitude(const Interval& value) {
  return std::max<Integer>(-value.low, value.high);
}

/// What both series leave out is less than this.
Interval remainder() {
  return {-1, 1};
}

Interval exponential(Interval value, Budget& budget) {
  budget.spend(kSeriesCost);
  int halvings = 0;
  for (; magnitude(value) * 2 > unit(); ++halvings) {
    if (halvings > 12) throw OutsideClass();
    value = divided(value, 2);
  }
  Interval sum = remainder();
  Interval term = exactly(1);
  for (int index = 1; index <= 42; ++index) {
    sum = sum + term;
    term = divided(term * value, index);
  }
  for (; halvings > 0; --halvings) sum = sum * sum;
  return sum;
}

/// ln((1 + z) / (1 - z)), for |z| up to 0.35.
Interval logarithm_series(const Interval& z, Budget& budget) {
  budget.spend(kSeriesCost);
  if (magnitude(z) * 20 > unit() * 7) throw OutsideClass();
  const Interval square = z * z;
  Interval sum = remainder();
  Interval power = z;
  for (int index = 1; index < 130; index += 2) {
    sum = sum + divided(power, index);
    power = power * square;
  }
  return sum + sum;
}

Interval logarithm(const Interval& value, Budget& budget) {
  if (value.low <= 0) throw OutsideClass();
  const unsigned top = msb(value.low);
  const Interval scaled = divided({value.low << kBits, value.high << kBits}, Integer(1) << top);
  const Interval z = (scaled + exactly(-1)) * reciprocal(scaled + exactly(1));
  const Interval ln_two = logarithm_series(exactly(Rational(1) / 3), budget);
  return logarithm_series(z, budget) + ln_two * exactly(static_cast<int>(top) - static_cast<int>(kBits));
}

Interval enclose(const Polynomial& polynomial, Budget& budget);

Interval enclose(const Quotient& quotient, Budget& budget) {
  return enclose(quotient.above, budget) * reciprocal(enclose(quotient.below, budget));
}

Interval enclose(const Atom& atom, Budget& budget) {
  switch (atom.type) {
    case Atom::Type::kPrime:
      return exactly(Rational(atom.prime));
    case Atom::Type::kExp:
      return exponential(enclose(*atom.argument, budget), budget);
    case Atom::Type::kLog: {
      const Interval value = logarithm(enclose(*atom.base, budget), budget);
      return atom.inverted ? -value : value;
    }
    case Atom::Type::kSum:
      return enclose(*atom.argument, budget);
    case Atom::Type::kPi:
      break;
  }
  const Integer digits("314159265358979323846264338327950288419716939937510");
  return divided({digits * unit(), (digits + 1) * unit()}, pow(Integer(10), 50));
}

Interval raised(const Interval& base, const Rational& exponent, Budget& budget) {
  if (exponent == 1) return base;
  if (exponent == -1) return reciprocal(base);
  return exponential(logarithm(base, budget) * exactly(exponent), budget);
}

Interval enclose(const Polynomial& polynomial, Budget& budget) {
  Interval sum;
  for (const auto& [product, coefficient] : polynomial) {
    Interval term = exactly(coefficient);
    for (const auto& [atom, exponent] : product)
      term = term * raised(enclose(atom, budget), exponent, budget);
    sum = sum + term;
  }
  return sum;
}

}  // namespace

int enclosed_sign(const Polynomial& polynomial, Budget& budget) {
  const Interval value = enclose(polynomial, budget);
  if (value.low <= 0 && value.high >= 0) throw OutsideClass();
  return value.low > 0 ? 1 : -1;
}

}  // namespace nerode::complexity::growth
