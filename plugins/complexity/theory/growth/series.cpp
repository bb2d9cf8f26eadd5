#include "plugins/complexity/theory/growth/series.h"

#include <algorithm>

// The recursion here follows the height of towers of exponents, which the nesting of a function bounds.
namespace nerode::complexity::growth {
namespace {

constexpr std::size_t kTermsPerOrder = 3;
/// Up to here a power is multiplied out, which keeps it exact and allows a negative base.
constexpr std::int64_t kLargestPlainPower = 12;
constexpr std::int64_t kLargestPlainFactorial = 400;

Constant power_at(const Monomial& monomial, std::size_t level) {
  return level < monomial.powers.size() ? monomial.powers[level] : Constant();
}

/// n for level 0, ln n for level 1, and so on.
Monomial iterated_logarithm(std::size_t level) {
  Monomial monomial{std::vector<Constant>(level + 1), {}};
  monomial.powers.back() = 1;
  return monomial;
}

std::optional<std::size_t> level_of(const Monomial& monomial) {
  const std::vector<Constant>& powers = monomial.powers;
  const auto first = std::ranges::find_if_not(powers, &Constant::is_zero);
  if (!monomial.exponent.empty() || first == powers.end() || first->small_integer() != 1) return std::nullopt;
  if (!std::all_of(first + 1, powers.end(), [](const Constant& c) { return c.is_zero(); }))
    return std::nullopt;
  return first - powers.begin();
}

/// What copying it costs.
std::uint64_t size_of(const Monomial& monomial) {
  std::uint64_t size = 1 + monomial.powers.size();
  for (const Term& term : monomial.exponent) size += size_of(term.monomial);
  return size;
}

bool is_zero(const Series& series) {
  return series.terms.empty() && !series.error;
}

/// The series is in O of it. Requires: the series is not 0.
const Monomial& magnitude(const Series& series) {
  return series.terms.empty() ? *series.error : series.terms.front().monomial;
}

Constant of_reciprocal(int index, Budget& /*budget*/) {
  return index % 2 == 0 ? 1 : -1;
}

Constant of_logarithm(int index, Budget& budget) {
  return index == 0 ? 0 : Constant(index % 2 == 0 ? -index : index).reciprocal(budget);
}

Constant of_exponential(int index, Budget& budget) {
  std::int64_t factorial = 1;
  for (int factor = 2; factor <= index; ++factor) factorial *= factor;
  return Constant(factorial).reciprocal(budget);
}

}  // namespace

Series Algebra::constant(const Constant& value) {
  return value.is_zero() ? Series() : Series{{{value, {}}}};
}

Series Algebra::variable() {
  return {{{1, iterated_logarithm(0)}}};
}

std::optional<Constant> Algebra::as_constant(const Series& series) {
  if (is_zero(series)) return 0;
  if (series.error || series.terms.size() > 1 || compare(magnitude(series), {}) != 0) return std::nullopt;
  return series.terms.front().coefficient;
}

const Term& Algebra::leading(const Series& series) {
  if (is_zero(series)) throw OutsideClass();
  if (series.terms.empty()) throw TooCoarse();
  return series.terms.front();
}

std::optional<Term> Algebra::first_difference(const std::vector<Term>& left, const std::vector<Term>& right) {
  for (std::size_t i = 0; i < std::max(left.size(), right.size()); ++i) {
    const bool both = i < left.size() && i < right.size();
    const int order = both ? compare(left[i].monomial, right[i].monomial) : (i < left.size() ? 1 : -1);
    const Constant gap = (order >= 0 ? left[i].coefficient : 0) - (order <= 0 ? right[i].coefficient : 0);
    if (gap.is_zero()) continue;
    const Monomial& larger = (order >= 0 ? left : right)[i].monomial;
    budget_.spend(size_of(larger));
    return Term{gap, larger};
  }
  return std::nullopt;
}

// The logarithm of the quotient is a sum, whose largest term comes from the powers or from the exponents.
int Algebra::compare(const Monomial& left, const Monomial& right) {
  budget_.spend();
  const std::optional<Term> in_exponent = first_difference(left.exponent, right.exponent);
  for (std::size_t level = 0; level < std::max(left.powers.size(), right.powers.size()); ++level) {
    const Constant gap = power_at(left, level) - power_at(right, level);
    budget_.spend(gap.weight());
    if (gap.is_zero()) continue;
    const int order = in_exponent ? compare(in_exponent->monomial, iterated_logarithm(level + 1)) : -1;
    if (order < 0) return gap.sign(budget_);
    break;
  }
  return in_exponent ? in_exponent->coefficient.sign(budget_) : 0;
}

std::vector<Term> Algebra::merged(const std::vector<Term>& left, const std::vector<Term>& right) {
  std::vector<Term> sum;
  auto one = left.begin();
  auto other = right.begin();
  while (one != left.end() || other != right.end()) {
    const bool both = one != left.end() && other != right.end();
    const int order = both ? compare(one->monomial, other->monomial) : (one != left.end() ? 1 : -1);
    Term term = order >= 0 ? *one++ : *other++;
    budget_.spend(size_of(term.monomial));
    if (order == 0) {
      budget_.spend(term.coefficient.weight() * other->coefficient.weight());
      term.coefficient = term.coefficient + (other++)->coefficient;
    }
    if (!term.coefficient.is_zero()) sum.push_back(std::move(term));
  }
  return sum;
}

Series Algebra::plus(const Series& left, const Series& right) {
  Series sum{merged(left.terms, right.terms), left.error};
  if (right.error && (!sum.error || compare(*right.error, *sum.error) > 0)) sum.error = right.error;
  while (sum.error && !sum.terms.empty() && compare(sum.terms.back().monomial, *sum.error) <= 0) {
    sum.terms.pop_back();
  }
  if (const std::size_t most = kTermsPerOrder * order_; sum.terms.size() > most) {
    sum.error = sum.terms[most].monomial;
    sum.terms.resize(most);
  }
  return sum;
}

Series Algebra::minus(const Series& left, const Series& right) {
  return plus(left, times(Term{-1, {}}, right));
}

Constant Algebra::times(const Constant& left, const Constant& right) {
  budget_.spend(left.weight() * right.weight());
  return left * right;
}

Monomial Algebra::times(const Monomial& left, const Monomial& right) {
  Monomial product{{}, merged(left.exponent, right.exponent)};
  for (std::size_t level = 0; level < std::max(left.powers.size(), right.powers.size()); ++level) {
    product.powers.push_back(power_at(left, level) + power_at(right, level));
    budget_.spend(product.powers.back().weight());
  }
  return product;
}

Series Algebra::times(const Term& factor, const Series& series) {
  Series product;
  for (const Term& term : series.terms) {
    product.terms.push_back(
        {times(factor.coefficient, term.coefficient), times(factor.monomial, term.monomial)});
  }
  if (series.error) product.error = times(factor.monomial, *series.error);
  return product;
}

Series Algebra::times(const Series& left, const Series& right) {
  if (is_zero(left) || is_zero(right)) return {};
  Series product;
  if (left.error) product.error = times(*left.error, magnitude(right));
  for (const Term& term : left.terms) product = plus(product, times(term, right));
  return product;
}

Term Algebra::reciprocal(const Term& term) {
  budget_.spend(size_of(term.monomial));
  Term inverse{term.coefficient.reciprocal(budget_), term.monomial};
  for (Constant& power : inverse.monomial.powers) power = Constant() - power;
  for (Term& part : inverse.monomial.exponent) part.coefficient = Constant() - part.coefficient;
  return inverse;
}

Series Algebra::relative_rest(const Series& series) {
  const Term scale = reciprocal(leading(series));
  return times(scale, Series{{series.terms.begin() + 1, series.terms.end()}, series.error});
}

Series Algebra::power_series(const Series& epsilon, Constant (*coefficient)(int, Budget&)) {
  Series sum;
  Series power = constant(1);
  for (int index = 0; index < order_; ++index) {
    sum = plus(sum, times(constant(coefficient(index, budget_)), power));
    power = times(power, epsilon);
    if (is_zero(power)) return sum;
  }
  return plus(sum, {{}, magnitude(power)});
}

Series Algebra::reciprocal(const Series& series) {
  return times(reciprocal(leading(series)), power_series(relative_rest(series), of_reciprocal));
}

Series Algebra::ln(const Series& series) {
  const Term& lead = leading(series);
  Series sum = plus({lead.monomial.exponent}, constant(lead.coefficient.ln(budget_)));
  for (std::size_t level = 0; level < lead.monomial.powers.size(); ++level) {
    const Constant& power = lead.monomial.powers[level];
    if (!power.is_zero()) sum = plus(sum, {{{power, iterated_logarithm(level + 1)}}});
  }
  return plus(sum, power_series(relative_rest(series), of_logarithm));
}

Series Algebra::exp(const Series& series) {
  // An unknown part of the exponent that does not vanish could change the result by any factor.
  if (series.error && compare(*series.error, {}) >= 0) throw TooCoarse();
  Term factor{1, {}};
  Series small{{}, series.error};
  for (const Term& term : series.terms) {
    const int size = compare(term.monomial, {});
    const std::size_t level = level_of(term.monomial).value_or(0);
    if (size < 0) {
      small.terms.push_back(term);
    } else if (size == 0) {
      factor.coefficient = term.coefficient.exp(budget_);
    } else if (level == 0) {
      factor.monomial.exponent.push_back(term);
    } else {
      factor.monomial.powers.resize(std::max(factor.monomial.powers.size(), level));
      factor.monomial.powers[level - 1] = term.coefficient;
    }
  }
  return times(factor, power_series(small, of_exponential));
}

Series Algebra::power(const Series& base, const Series& exponent) {
  const std::optional<Constant> fixed = as_constant(exponent);
  const std::optional<std::int64_t> count = fixed ? fixed->small_integer() : std::nullopt;
  if (!count || std::abs(*count) > kLargestPlainPower) return exp(times(exponent, ln(base)));
  Series product = constant(1);
  for (std::int64_t i = 0; i < std::abs(*count); ++i) product = times(product, base);
  return *count < 0 ? reciprocal(product) : product;
}

Series Algebra::factorial(const Series& series) {
  if (const std::optional<Constant> fixed = as_constant(series)) {
    const std::int64_t count = fixed->small_integer().value_or(-1);
    if (count < 0 || count > kLargestPlainFactorial) throw OutsideClass();
    Constant product = 1;
    for (std::int64_t factor = 2; factor <= count; ++factor) product = times(product, factor);
    return constant(product);
  }
  if (compare(leading(series).monomial, {}) <= 0) throw OutsideClass();
  // Stirling: ln x! = (x + 1/2) ln x - x + (ln 2π) / 2 + 1/(12x) + O(1/x³).
  const Constant half = Constant(2).reciprocal(budget_);
  const Series inverse = reciprocal(series);
  const Monomial& small = magnitude(inverse);
  Series sum = minus(times(plus(series, constant(half)), ln(series)), series);
  sum = plus(sum, constant(half * (Constant::pi() * 2).ln(budget_)));
  sum = plus(sum, times(constant(Constant(12).reciprocal(budget_)), inverse));
  return exp(plus(sum, {{}, times(small, times(small, small))}));
}

}  // namespace nerode::complexity::growth
