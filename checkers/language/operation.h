#pragma once

#include <cstdint>
#include <vector>

#include "checkers/language/language.h"

namespace nerode {

enum class Operator {
  kUnion,
  kIntersection,
  kDifference,
  kComplement,
  kConcat,
  kStar,
  kReverse,
  kHomomorphism,
};

/// An operator with its one or two operands.
struct Operation {
  Operator op;
  LanguagePtr first;
  LanguagePtr second;
  /// The size of the result's alphabet, which a complement is relative to.
  std::uint32_t symbols = 0;
  /// For a homomorphism, the image of each of the operand's symbols.
  std::vector<Word> images;
};

}  // namespace nerode
