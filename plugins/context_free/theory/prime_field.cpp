#include "plugins/context_free/theory/prime_field.h"

#include <algorithm>
#include <array>
#include <bit>

#include "checkers/support/hash.h"

namespace nerode::context_free {
namespace {

using Value = PrimeField::Value;

Value times(Value left, Value right, Value modulus) {
  return static_cast<Value>(PrimeField::Sum{left} * right % modulus);
}

Value power(Value base, Value exponent, Value modulus) {
  Value result = 1;
  for (; exponent > 0; exponent /= 2, base = times(base, base, modulus)) {
    if (exponent % 2 == 1) result = times(result, base, modulus);
  }
  return result;
}

/// Miller and Rabin's test, which with the first twelve primes as bases is exact below 2^64.
bool is_prime(Value odd) {
  constexpr std::array<Value, 12> kBases{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
  const int twos = std::countr_zero(odd - 1);
  return std::ranges::all_of(kBases, [&](Value base) {
    Value root = power(base, (odd - 1) >> twos, odd);
    if (root == 1) return true;
    for (int i = 1; i < twos && root != odd - 1; ++i) root = times(root, root, odd);
    return root == odd - 1;
  });
}

Value prime_for(std::uint64_t seed) {
  Value candidate = (scramble(seed + kGoldenRatio) >> 5U) | (Value{1} << 60U) | 1U;
  while (!is_prime(candidate)) candidate += 2;
  return candidate;
}

/// Modulo 2^64. Each of Newton's steps doubles the number of right bits, from three.
Value inverse_of(Value odd) {
  Value inverse = odd;
  for (int step = 0; step < 5; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

}  // namespace

PrimeField::PrimeField(std::uint64_t seed)
    : prime_(prime_for(seed)), negated_inverse_(0 - inverse_of(prime_)) {}

}  // namespace nerode::context_free
