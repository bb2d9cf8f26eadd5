#pragma once

#include <optional>
#include <vector>

#include "plugins/complexity/theory/growth/constant.h"

/// Asymptotic expansions in n, built from powers, logarithms and exponentials. They are finite pieces of
/// transseries: van der Hoeven, "Transseries and Real Differential Algebra", Springer LNM 1888, 2006.
namespace nerode::complexity::growth {

struct Term;

/// n^a (ln n)^b (ln ln n)^c ... times e to the power of a sum.
/// The form is unique: the quotient of two different monomials tends to 0 or to infinity.
struct Monomial {
  /// a, b, c and so on.
  std::vector<Constant> powers;
  /// From the largest down. Each term tends to infinity, and none is a multiple of ln n, ln ln n and so on.
  std::vector<Term> exponent;
};

struct Term {
  Constant coefficient;
  Monomial monomial;
};

/// A sum of terms, and what is known about the rest.
struct Series {
  /// From the largest down.
  std::vector<Term> terms;
  /// The rest is in O of this, which is smaller than every term. Without it the sum is exact.
  std::optional<Monomial> error;
};

/// The terms that were kept do not settle the question. More of them might.
class TooCoarse : public OutsideClass {};

/// Arithmetic on series. Each result is true of every function that the operands describe.
///
/// Budget: a unit is about a microsecond.
class Algebra {
 public:
  /// Power series are cut off after `order` terms, and sums after a few times as many.
  Algebra(int order, Budget& budget) : order_(order), budget_(budget) {}

  [[nodiscard]] static Series constant(const Constant& value);
  [[nodiscard]] static Series variable();
  /// Nothing unless the series is exactly a constant.
  [[nodiscard]] std::optional<Constant> as_constant(const Series& series);

  /// -1, 0 or 1, as the quotient tends to 0, is 1, or tends to infinity.
  [[nodiscard]] int compare(const Monomial& left, const Monomial& right);
  /// Throws TooCoarse if all known terms have cancelled, and OutsideClass for 0.
  [[nodiscard]] static const Term& leading(const Series& series);

  [[nodiscard]] Series plus(const Series& left, const Series& right);
  [[nodiscard]] Series minus(const Series& left, const Series& right);
  [[nodiscard]] Series times(const Series& left, const Series& right);
  [[nodiscard]] Series reciprocal(const Series& series);
  [[nodiscard]] Series ln(const Series& series);
  [[nodiscard]] Series exp(const Series& series);
  [[nodiscard]] Series power(const Series& base, const Series& exponent);
  /// Between the integers it follows the gamma function.
  [[nodiscard]] Series factorial(const Series& series);

 private:
  /// The largest term in which two exponents differ.
  [[nodiscard]] std::optional<Term> first_difference(const std::vector<Term>& left,
                                                     const std::vector<Term>& right);
  [[nodiscard]] std::vector<Term> merged(const std::vector<Term>& left, const std::vector<Term>& right);
  [[nodiscard]] Constant times(const Constant& left, const Constant& right);
  [[nodiscard]] Monomial times(const Monomial& left, const Monomial& right);
  [[nodiscard]] Series times(const Term& factor, const Series& series);
  [[nodiscard]] Term reciprocal(const Term& term);
  /// The ε for which the series is its leading term times 1 + ε.
  [[nodiscard]] Series relative_rest(const Series& series);
  /// The sum of coefficient(k) ε^k. Requires: ε tends to 0.
  [[nodiscard]] Series power_series(const Series& epsilon, Constant (*coefficient)(int, Budget&));

  int order_;
  Budget& budget_;
};

}  // namespace nerode::complexity::growth
