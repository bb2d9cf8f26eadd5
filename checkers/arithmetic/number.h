#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "checkers/support/budget.h"

namespace nerode {

/// An exact rational number. Those that fit a machine word take no allocation and no budget.
/// An operation whose result would be too large to hold throws OutOfBudget, so nothing ever wraps around.
class Number {
 public:
  Number(std::int64_t value = 0) : small_(value) {}

  /// Most significant digit first.
  [[nodiscard]] static Number from_digits(std::span<const std::uint32_t> digits, std::uint32_t base,
                                          Budget& budget);
  /// Most significant first, and one digit for 0. Requires: it is natural.
  [[nodiscard]] std::vector<std::uint32_t> digits(std::uint32_t base, Budget& budget) const;

  /// Nothing for a fraction, or an integer that does not fit.
  [[nodiscard]] std::optional<std::int64_t> small() const {
    return big_ ? std::nullopt : std::optional(small_);
  }
  [[nodiscard]] bool is_integer() const;
  [[nodiscard]] bool is_natural() const { return is_integer() && compare(0) >= 0; }
  /// Rounded, and perhaps infinite.
  [[nodiscard]] double approximate() const;
  [[nodiscard]] std::string to_string() const;

  /// Negative, zero or positive.
  [[nodiscard]] int compare(const Number& other) const;
  [[nodiscard]] bool operator==(const Number& other) const { return compare(other) == 0; }

  [[nodiscard]] Number plus(const Number& other, Budget& budget) const;
  [[nodiscard]] Number minus(const Number& other, Budget& budget) const;
  [[nodiscard]] Number times(const Number& other, Budget& budget) const;
  [[nodiscard]] Number floor(Budget& budget) const;
  /// Requires: `other` is not 0.
  [[nodiscard]] Number over(const Number& other, Budget& budget) const;
  /// Never negative. Requires: `other` is not 0.
  [[nodiscard]] Number modulo(const Number& other, Budget& budget) const;

 private:
  struct Big;
  struct Parts;

  [[nodiscard]] static Number from(const Parts& result, Budget& budget);
  [[nodiscard]] Parts parts() const;

  std::int64_t small_ = 0;
  std::shared_ptr<const Big> big_;
};

// Each of these gives nothing, or false, outside its domain.
[[nodiscard]] std::optional<Number> raised(Number base, const Number& exponent, Budget& budget);
[[nodiscard]] std::optional<Number> factorial(const Number& number, Budget& budget);
[[nodiscard]] std::optional<Number> greatest_common_divisor(Number left, Number right, Budget& budget);
[[nodiscard]] bool is_prime(const Number& number, Budget& budget);
[[nodiscard]] bool is_square(const Number& number, Budget& budget);

/// The least prime that is greater.
[[nodiscard]] Number next_prime(const Number& number, Budget& budget);
/// The least natural k with 2^k at least the number.
[[nodiscard]] Number binary_logarithm(const Number& number, Budget& budget);

}  // namespace nerode
