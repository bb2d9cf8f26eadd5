#include "checkers/arithmetic/number.h"

#include <cmath>

#include "checkers/arithmetic/rational.h"

namespace nerode {
namespace {

/// Of 64 bits each. Enough for the value of any word that is tested.
constexpr std::uint64_t kMostLimbs = 2048;
constexpr std::uint64_t kCostOfBigNumber = 80;

}  // namespace

struct Number::Big {
  Rational value;
};

/// A result before it is cancelled down, which is the size that an operation pays for.
struct Number::Parts {
  Integer above;
  Integer below = 1;
};

Number Number::from(const Parts& result, Budget& budget) {
  const std::uint64_t limbs = result.above.backend().size() + result.below.backend().size();
  if (limbs > kMostLimbs) throw OutOfBudget();
  budget.spend(kCostOfBigNumber + limbs * limbs);
  Rational value(result.above);
  if (result.below != 1) {
    budget.spend(64 * limbs * limbs);
    value /= Rational(result.below);
  }
  const Integer above = numerator(value);
  if (denominator(value) == 1 && above >= INT64_MIN && above <= INT64_MAX)
    return above.convert_to<std::int64_t>();
  Number number;
  number.big_ = std::make_shared<const Big>(Big{std::move(value)});
  return number;
}

Number::Parts Number::parts() const {
  return big_ ? Parts{numerator(big_->value), denominator(big_->value)} : Parts{small_};
}

Number Number::from_digits(std::span<const std::uint32_t> digits, std::uint32_t base, Budget& budget) {
  budget.spend(digits.size());
  Number number;
  for (std::size_t read = 0; read < digits.size();) {
    std::int64_t chunk = 0;
    std::int64_t scale = 1;
    for (; read < digits.size() && scale < (INT64_MAX >> 16U); scale *= base)
      chunk = chunk * base + digits[read++];
    number = number.times(scale, budget).plus(chunk, budget);
  }
  return number;
}

std::vector<std::uint32_t> Number::digits(std::uint32_t base, Budget& budget) const {
  std::vector<std::uint32_t> digits;
  for (Integer rest = parts().above; rest > 0 || digits.empty(); rest /= base) {
    budget.spend(8 * (1 + std::uint64_t{rest.backend().size()}));
    digits.push_back((rest % base).convert_to<std::uint32_t>());
  }
  std::ranges::reverse(digits);
  return digits;
}

bool Number::is_integer() const {
  return !big_ || denominator(big_->value) == 1;
}

double Number::approximate() const {
  if (!big_) return static_cast<double>(small_);
  const auto excess = [](const Integer& value) {
    return static_cast<int>(std::max(msb(abs(value)), 64U) - 64);
  };
  const auto leading = [&](const Integer& value) {
    return (abs(value) >> excess(value)).convert_to<double>();
  };
  const Parts big = parts();
  return big.above.sign() *
         std::ldexp(leading(big.above) / leading(big.below), excess(big.above) - excess(big.below));
}

std::string Number::to_string() const {
  const Parts big = parts();
  return is_integer() ? big.above.str() : big.above.str() + '/' + big.below.str();
}

int Number::compare(const Number& other) const {
  if (!big_ && !other.big_) return small_ < other.small_ ? -1 : static_cast<int>(small_ > other.small_);
  const Parts left = parts();
  const Parts right = other.parts();
  return (left.above * right.below).compare(right.above * left.below);
}

Number Number::plus(const Number& other, Budget& budget) const {
  std::int64_t sum = 0;
  if (!big_ && !other.big_ && !__builtin_add_overflow(small_, other.small_, &sum)) return sum;
  const Parts left = parts();
  const Parts right = other.parts();
  return from({left.above * right.below + right.above * left.below, left.below * right.below}, budget);
}

Number Number::minus(const Number& other, Budget& budget) const {
  return plus(other.times(-1, budget), budget);
}

Number Number::times(const Number& other, Budget& budget) const {
  std::int64_t product = 0;
  if (!big_ && !other.big_ && !__builtin_mul_overflow(small_, other.small_, &product)) return product;
  const Parts left = parts();
  const Parts right = other.parts();
  return from({left.above * right.above, left.below * right.below}, budget);
}

Number Number::floor(Budget& budget) const {
  if (is_integer()) return *this;
  const Parts big = parts();
  return from({floor_of(big.above, big.below)}, budget);
}

Number Number::over(const Number& other, Budget& budget) const {
  if (!big_ && !other.big_ && other.small_ > 0 && small_ % other.small_ == 0) return small_ / other.small_;
  const Parts left = parts();
  const Parts right = other.parts();
  return from({left.above * right.below, left.below * right.above}, budget);
}

Number Number::modulo(const Number& other, Budget& budget) const {
  if (!big_ && !other.big_ && other.small_ > 0) {
    const std::int64_t rest = small_ % other.small_;
    return rest < 0 ? rest + other.small_ : rest;
  }
  const Parts left = parts();
  const Parts right = other.parts();
  budget.spend(std::uint64_t{left.above.backend().size()} * right.above.backend().size());
  const Integer modulus = abs(right.above) * left.below;
  const Integer rest = left.above * right.below % modulus;
  return from({rest < 0 ? rest + modulus : rest, left.below * right.below}, budget);
}

}  // namespace nerode
