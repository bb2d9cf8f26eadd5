#pragma once

#include <boost/multiprecision/cpp_int.hpp>

/// Exact numbers of any size. They are slow to compile and pay no budget, so most code uses Number instead.
namespace nerode {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

/// The quotient, rounded down. Requires: `below` is positive.
[[nodiscard]] inline Integer floor_of(const Integer& above, const Integer& below) {
  return above >= 0 ? above / below : -((below - 1 - above) / below);
}

}  // namespace nerode
