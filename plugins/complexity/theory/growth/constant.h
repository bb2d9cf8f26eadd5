#pragma once

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string_view>

#include "checkers/support/budget.h"

namespace nerode::complexity::growth {

/// The question cannot be settled exactly. It says nothing about the answer.
class OutsideClass : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "this cannot be decided exactly"; }
};

struct Quotient;

/// A real number made from fractions and π with the four operations, exp and ln.
///
/// It is kept as a formula in a normal form, in which ln 4 and 2 ln 2 are the same. Only a formula that
/// cancels counts as zero, and any other sign is proved with intervals, so no result rests on rounding.
/// Every operation throws OutsideClass if its result is undefined or its formula would be very long.
class Constant {
 public:
  Constant(std::int64_t value = 0);
  /// Requires: digits, with at most one point among them.
  [[nodiscard]] static Constant decimal(std::string_view digits);
  [[nodiscard]] static Constant pi();

  [[nodiscard]] Constant operator+(const Constant& other) const;
  [[nodiscard]] Constant operator-(const Constant& other) const;
  [[nodiscard]] Constant operator*(const Constant& other) const;
  [[nodiscard]] Constant reciprocal(Budget& budget) const;
  [[nodiscard]] Constant exp(Budget& budget) const;
  [[nodiscard]] Constant ln(Budget& budget) const;

  /// Whether the formula cancels. If not, the number may still be zero, and then `sign` throws.
  [[nodiscard]] bool is_zero() const { return value_ == nullptr; }
  /// -1, 0 or 1.
  [[nodiscard]] int sign(Budget& budget) const;
  /// Nothing unless it is plainly an integer of at most nine digits.
  [[nodiscard]] std::optional<std::int64_t> small_integer() const;
  /// At least 1. An operation costs about the product of its operands' weights.
  [[nodiscard]] std::uint64_t weight() const;

 private:
  explicit Constant(Quotient value);
  [[nodiscard]] const Quotient& value() const;

  std::shared_ptr<const Quotient> value_;
};

}  // namespace nerode::complexity::growth
