#pragma once

#include <map>
#include <memory>
#include <string>

#include "checkers/arithmetic/rational.h"
#include "plugins/complexity/theory/growth/constant.h"

/// The inside of a Constant. Boost's big numbers are slow to compile, so only its own files include this.
namespace nerode::complexity::growth {

/// A positive number that is not taken apart any further.
struct Atom {
  enum class Type {
    /// `prime`, which may also be a large number without small factors.
    kPrime,
    kPi,
    /// e to the power of `argument`.
    kExp,
    /// The logarithm of `base`, or of its reciprocal if `inverted`.
    kLog,
    /// `argument` itself, which is a sum.
    kSum,
  };

  Type type = Type::kPi;
  /// Spells the atom out, so that equal keys mean equal numbers.
  std::string key;
  Integer prime;
  std::shared_ptr<const Quotient> argument;
  std::shared_ptr<const Atom> base;
  bool inverted = false;

  bool operator<(const Atom& other) const { return key < other.key; }
  bool operator==(const Atom& other) const { return key == other.key; }
};

/// The exponent of each atom. None is 0, and that of a prime lies between 0 and 1.
using Product = std::map<Atom, Rational>;
/// The coefficient of each product. None is 0.
using Polynomial = std::map<Product, Rational>;

struct Quotient {
  Polynomial above;
  /// Either 1, or a sum of several terms that is known not to be 0.
  Polynomial below{{Product(), Rational(1)}};
};

/// The sign, proved by enclosing the number in an interval whose ends are multiples of 2^-192.
/// Throws OutsideClass if that interval contains 0.
[[nodiscard]] int enclosed_sign(const Polynomial& polynomial, Budget& budget);

}  // namespace nerode::complexity::growth
