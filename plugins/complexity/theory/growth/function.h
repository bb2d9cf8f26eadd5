#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "checkers/text/position.h"

namespace nerode::complexity::growth {

/// A function of n as it was written.
struct Function {
  enum class Type {
    kNumber,
    kVariable,
    kEuler,
    kPi,
    // With one operand, `left`.
    kNegation,
    kFactorial,
    /// Rounding up or down.
    kRounded,
    // With two.
    kSum,
    kDifference,
    kProduct,
    kQuotient,
    kPower,
    /// Of `left`, to the base `right`.
    kLogarithm,
    kBinomial,
  };

  struct Node {
    Type type = Type::kNumber;
    std::uint32_t left = 0;
    std::uint32_t right = 0;
    /// Of a number, in decimal.
    std::string digits;
    Position position;
    bool rounds_up = false;
  };

  /// Operands come first, and the last node is the whole function.
  std::vector<Node> nodes;
};

[[nodiscard]] constexpr int arity(Function::Type type) {
  if (type < Function::Type::kNegation) return 0;
  return type < Function::Type::kSum ? 1 : 2;
}

}  // namespace nerode::complexity::growth
