#pragma once

#include <cstdint>

namespace nerode::context_free {

/// Arithmetic modulo a prime of 61 bits, without division. Every product is also divided by 2^64, which
/// does no harm where only products of equally many factors are compared.
///
/// Method: Montgomery, "Modular Multiplication Without Trial Division", Math. Comp. 44(170), 1985.
class PrimeField {
 public:
  using Value = std::uint64_t;
  __extension__ using Sum = unsigned __int128;

  /// The seed decides the prime.
  explicit PrimeField(std::uint64_t seed);

  [[nodiscard]] Value prime() const { return prime_; }

  void add_product(Sum& sum, Value left, Value right) const {
    sum += Sum{left} * right;
    if (static_cast<Value>(sum >> 64U) >= prime_) sum -= Sum{prime_} << 64U;
  }
  [[nodiscard]] Value value_of(Sum sum) const {
    const Value multiple = static_cast<Value>(sum) * negated_inverse_;
    return add(static_cast<Value>((sum + Sum{multiple} * prime_) >> 64U), 0);
  }
  [[nodiscard]] Value add(Value left, Value right) const {
    return left + right >= prime_ ? left + right - prime_ : left + right;
  }

 private:
  Value prime_;
  Value negated_inverse_;
};

}  // namespace nerode::context_free
