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
  kInverseHomomorphism,
  kSubstitution,
};

/// An operator with its one or two operands.
struct Operation {
  Operator op;
  LanguagePtr first;
  LanguagePtr second;
  /// The size of the result's alphabet, which a complement is relative to.
  std::uint32_t symbols = 0;
  /// For a homomorphism, the image of each of the operand's symbols. For its inverse, of each of the
  /// result's.
  std::vector<Word> images;
  /// For a substitution, the language of each of the operand's symbols.
  std::vector<LanguagePtr> substitutes;
  /// For an inverse homomorphism, the size of the operand's alphabet.
  std::uint32_t image_symbols = 0;

  /// The word with each symbol replaced by its image.
  [[nodiscard]] Word image_of(WordView word) const {
    Word image;
    for (const Symbol symbol : word) image.insert(image.end(), images[symbol].begin(), images[symbol].end());
    return image;
  }
};

}  // namespace nerode
