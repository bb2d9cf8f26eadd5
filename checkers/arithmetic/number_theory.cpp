#include "checkers/arithmetic/number.h"

namespace nerode {
namespace {

constexpr std::uint64_t kCostOfStep = 4;

bool is_zero(const Number& number) {
  return number.compare(0) == 0;
}

Number halved(const Number& number, Budget& budget) {
  return number.minus(number.modulo(2, budget), budget).over(2, budget);
}

}  // namespace

std::optional<Number> raised(Number base, const Number& exponent, Budget& budget) {
  if (!exponent.is_integer()) return std::nullopt;
  Number rest = exponent;
  if (exponent.compare(0) < 0) {
    if (is_zero(base)) return std::nullopt;
    base = Number(1).over(base, budget);
    rest = exponent.times(-1, budget);
  }
  for (Number result = 1;; base = base.times(base, budget)) {
    budget.spend(kCostOfStep);
    if (!is_zero(rest.modulo(2, budget))) result = result.times(base, budget);
    rest = halved(rest, budget);
    if (is_zero(rest)) return result;
  }
}

std::optional<Number> factorial(const Number& number, Budget& budget) {
  if (!number.is_natural()) return std::nullopt;
  Number result = 1;
  for (std::int64_t factor = 2; number.compare(factor) >= 0; ++factor) result = result.times(factor, budget);
  return result;
}

std::optional<Number> greatest_common_divisor(Number left, Number right, Budget& budget) {
  if (!left.is_integer() || !right.is_integer()) return std::nullopt;
  for (; !is_zero(right); std::swap(left, right)) {
    budget.spend(kCostOfStep);
    left = left.modulo(right, budget);
  }
  return left.compare(0) < 0 ? left.times(-1, budget) : left;
}

bool is_prime(const Number& number, Budget& budget) {
  if (!number.is_integer() || number.compare(2) < 0) return false;
  for (std::int64_t divisor = 2; number.compare(divisor * divisor) >= 0; ++divisor) {
    budget.spend(kCostOfStep);
    if (is_zero(number.modulo(divisor, budget))) return false;
  }
  return true;
}

bool is_square(const Number& number, Budget& budget) {
  if (!number.is_natural()) return false;
  // Heron's method, which comes down to the root from above.
  Number root = number;
  while (root.times(root, budget).compare(number) > 0) {
    budget.spend(4 * kCostOfStep);
    const Number quotient = number.minus(number.modulo(root, budget), budget).over(root, budget);
    root = halved(root.plus(quotient, budget), budget);
  }
  return root.times(root, budget) == number;
}

Number next_prime(const Number& number, Budget& budget) {
  Number candidate = number.compare(2) < 0 ? 2 : number.floor(budget).plus(1, budget);
  while (!is_prime(candidate, budget)) candidate = candidate.plus(1, budget);
  return candidate;
}

Number binary_logarithm(const Number& number, Budget& budget) {
  std::int64_t exponent = 0;
  for (Number power = 1; power.compare(number) < 0; power = power.times(2, budget)) ++exponent;
  return exponent;
}

}  // namespace nerode
