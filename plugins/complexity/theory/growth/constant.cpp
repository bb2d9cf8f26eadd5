#include "plugins/complexity/theory/growth/constant.h"

#include <algorithm>

#include "plugins/complexity/theory/growth/polynomial.h"

namespace nerode::complexity::growth {
namespace {

constexpr std::size_t kMostTerms = 40;
constexpr std::size_t kMostAtoms = 12;
constexpr std::size_t kLongestKey = 1'000;
constexpr unsigned kMostBits = 4'096;
constexpr int kLargestTrialDivisor = 10'000;

unsigned bits_of(const Rational& value) {
  return value == 0 ? 0 : msb(abs(numerator(value))) + msb(denominator(value)) + 1;
}

Rational checked(Rational value) {
  if (bits_of(value) > kMostBits) throw OutsideClass();
  return value;
}

/// Adds `value` to the entry of `key`, and drops an entry that cancels.
template <class Key>
void accumulate(std::map<Key, Rational>& entries, const Key& key, const Rational& value) {
  Rational& entry = entries[key];
  entry = checked(entry + value);
  if (entry == 0) entries.erase(key);
}

/// Moves the whole powers of primes into the coefficient.
Polynomial term_of(Product product, Rational coefficient) {
  for (auto& [atom, exponent] : product) {
    if (atom.type != Atom::Type::kPrime) continue;
    Integer whole = numerator(exponent) / denominator(exponent);
    if (exponent < Rational(whole)) --whole;
    if (abs(whole) * msb(atom.prime) > kMostBits) throw OutsideClass();
    const Rational power(pow(atom.prime, abs(whole).convert_to<unsigned>()));
    coefficient = checked(whole < 0 ? coefficient / power : coefficient * power);
    exponent -= Rational(whole);
  }
  std::erase_if(product, [](const auto& entry) { return entry.second == 0; });
  if (product.size() > kMostAtoms) throw OutsideClass();
  if (coefficient == 0) return {};
  return {{std::move(product), checked(coefficient)}};
}

Polynomial number(const Rational& value) {
  return term_of({}, value);
}

Polynomial sum_of(Polynomial sum, const Polynomial& more) {
  for (const auto& [product, coefficient] : more) accumulate(sum, product, coefficient);
  if (sum.size() > kMostTerms) throw OutsideClass();
  return sum;
}

Polynomial product_of(const Polynomial& left, const Polynomial& right) {
  Polynomial sum;
  for (const auto& [left_product, left_coefficient] : left) {
    for (const auto& [right_product, right_coefficient] : right) {
      Product product = left_product;
      for (const auto& [atom, exponent] : right_product) accumulate(product, atom, exponent);
      sum = sum_of(std::move(sum), term_of(std::move(product), left_coefficient * right_coefficient));
    }
  }
  return sum;
}

Polynomial inverse_of(const Polynomial::value_type& term) {
  Product product = term.first;
  for (auto& [atom, exponent] : product) exponent = -exponent;
  return term_of(std::move(product), Rational(1) / term.second);
}

/// Cancels where the denominator or the result is a single term.
Quotient quotient_of(Polynomial above, Polynomial below) {
  const Polynomial scale = inverse_of(*below.begin());
  if (below.size() == 1) return {product_of(above, scale)};
  if (above.size() == below.size()) {
    for (const auto& term : above) {
      Polynomial candidate = product_of({term}, scale);
      if (product_of(candidate, below) == above) return {std::move(candidate)};
    }
  }
  return {std::move(above), std::move(below)};
}

Quotient sum_of(const Quotient& left, const Quotient& right) {
  if (left.below.size() == 1 && right.below.size() == 1) return {sum_of(left.above, right.above)};
  if (left.below == right.below) return quotient_of(sum_of(left.above, right.above), left.below);
  return quotient_of(sum_of(product_of(left.above, right.below), product_of(right.above, left.below)),
                     product_of(left.below, right.below));
}

Quotient product_of(const Quotient& left, const Quotient& right) {
  if (left.below.size() == 1 && right.below.size() == 1) return {product_of(left.above, right.above)};
  return quotient_of(product_of(left.above, right.above), product_of(left.below, right.below));
}

int sign_of(const Polynomial& polynomial, Budget& budget) {
  const auto positive = std::ranges::count_if(polynomial, [](const auto& term) { return term.second > 0; });
  if (positive == 0) return polynomial.empty() ? 0 : -1;
  return positive == std::ssize(polynomial) ? 1 : enclosed_sign(polynomial, budget);
}

std::string key_of(const Polynomial& polynomial) {
  std::string key;
  for (const auto& [product, coefficient] : polynomial) {
    key += '+' + coefficient.str();
    for (const auto& [atom, exponent] : product) key += '*' + atom.key + '^' + exponent.str();
    if (key.size() > kLongestKey) throw OutsideClass();
  }
  return key;
}

Atom atom_around(Atom::Type type, Quotient argument) {
  const std::string name = type == Atom::Type::kExp ? "exp(" : "(";
  std::string key = name + key_of(argument.above) + ';' + key_of(argument.below) + ')';
  return {.type = type, .key = std::move(key), .argument = std::make_shared<Quotient>(std::move(argument))};
}

Quotient power_of(const Atom& atom, const Rational& exponent) {
  if (atom.type == Atom::Type::kSum && exponent == 1) return *atom.argument;
  return {term_of({{atom, exponent}}, 1)};
}

Quotient logarithm_of(const Atom& atom, Budget& budget) {
  if (atom.type == Atom::Type::kExp) return *atom.argument;
  if (atom.key.size() > kLongestKey) throw OutsideClass();
  const bool inverted = sign_of(sum_of(term_of({{atom, 1}}, 1), number(-1)), budget) < 0;
  const Atom logarithm{.type = Atom::Type::kLog,
                       .key = "ln(" + atom.key + ')',
                       .base = std::make_shared<Atom>(atom),
                       .inverted = inverted};
  return {term_of({{logarithm, 1}}, inverted ? -1 : 1)};
}

void add_factors(Integer rest, int exponent, Product& product, Budget& budget) {
  const auto add = [&](const Integer& prime) {
    accumulate(product, Atom{.type = Atom::Type::kPrime, .key = prime.str(), .prime = prime}, exponent);
  };
  for (int divisor = 2; divisor <= kLargestTrialDivisor && divisor * divisor <= rest; ++divisor) {
    budget.spend();
    for (; rest % divisor == 0; rest /= divisor) add(divisor);
  }
  if (rest > 1) add(rest);
}

/// Of the absolute value.
Quotient logarithm_of(const Polynomial& polynomial, Budget& budget) {
  if (polynomial.size() > 1) {
    const Polynomial positive = product_of(polynomial, number(sign_of(polynomial, budget)));
    return logarithm_of(atom_around(Atom::Type::kSum, {positive}), budget);
  }
  auto [product, coefficient] = std::pair<Product, Rational>(*polynomial.begin());
  add_factors(abs(numerator(coefficient)), 1, product, budget);
  add_factors(denominator(coefficient), -1, product, budget);
  Quotient sum;
  for (const auto& [atom, exponent] : product) {
    sum = sum_of(sum, product_of(logarithm_of(atom, budget), Quotient{number(exponent)}));
  }
  return sum;
}

Quotient exponential_of(const Product& product, const Rational& coefficient) {
  if (product.size() == 1) {
    const auto& [atom, exponent] = *product.begin();
    if (atom.type == Atom::Type::kLog && exponent == 1) {
      return power_of(*atom.base, atom.inverted ? -coefficient : coefficient);
    }
  }
  return power_of(atom_around(Atom::Type::kExp, {term_of(product, 1)}), coefficient);
}

}  // namespace

Constant::Constant(std::int64_t value) {
  if (value != 0) value_ = std::make_shared<Quotient>(Quotient{number(value)});
}

Constant::Constant(Quotient value) {
  if (!value.above.empty()) value_ = std::make_shared<Quotient>(std::move(value));
}

Constant Constant::decimal(std::string_view digits) {
  if (digits.size() > kMostBits / 8) throw OutsideClass();
  Integer above = 0;
  Integer below = 1;
  bool after_point = false;
  for (const char digit : digits) {
    if (after_point) below *= 10;
    if (digit != '.') above = above * 10 + (digit - '0');
    after_point = after_point || digit == '.';
  }
  return Constant(Quotient{number(Rational(above) / Rational(below))});
}

Constant Constant::pi() {
  return Constant(power_of({.type = Atom::Type::kPi, .key = "pi"}, 1));
}

const Quotient& Constant::value() const {
  static const Quotient zero;
  return value_ ? *value_ : zero;
}

Constant Constant::operator+(const Constant& other) const {
  if (is_zero() || other.is_zero()) return is_zero() ? other : *this;
  return Constant(sum_of(value(), other.value()));
}

Constant Constant::operator-(const Constant& other) const {
  if (value_ == other.value_) return {};
  Quotient negated = other.value();
  for (auto& [product, coefficient] : negated.above) coefficient = -coefficient;
  return *this + Constant(std::move(negated));
}

Constant Constant::operator*(const Constant& other) const {
  return Constant(product_of(value(), other.value()));
}

Constant Constant::reciprocal(Budget& budget) const {
  if (sign(budget) == 0) throw OutsideClass();
  return Constant(quotient_of(value().below, value().above));
}

Constant Constant::exp(Budget& budget) const {
  budget.spend(weight());
  if (value().below.size() > 1) return Constant(power_of(atom_around(Atom::Type::kExp, value()), 1));
  Quotient result{number(1)};
  for (const auto& [product, coefficient] : value().above) {
    result = product_of(result, exponential_of(product, coefficient));
  }
  return Constant(std::move(result));
}

Constant Constant::ln(Budget& budget) const {
  budget.spend(weight());
  if (sign(budget) <= 0) throw OutsideClass();
  return Constant(logarithm_of(value().above, budget)) - Constant(logarithm_of(value().below, budget));
}

int Constant::sign(Budget& budget) const {
  return sign_of(value().above, budget) * sign_of(value().below, budget);
}

std::optional<std::int64_t> Constant::small_integer() const {
  if (is_zero()) return 0;
  const auto& [product, coefficient] = *value().above.begin();
  const bool is_rational = value().above.size() == 1 && value().below.size() == 1 && product.empty();
  if (!is_rational || denominator(coefficient) != 1 || abs(coefficient) >= 1'000'000'000) return std::nullopt;
  return numerator(coefficient).convert_to<std::int64_t>();
}

std::uint64_t Constant::weight() const {
  std::uint64_t weight = 0;
  for (const Polynomial* part : {&value().above, &value().below}) {
    for (const auto& [product, coefficient] : *part) weight += 1 + product.size() + bits_of(coefficient) / 64;
  }
  return weight;
}

}  // namespace nerode::complexity::growth
