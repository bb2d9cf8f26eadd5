#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace nerode {

/// An index into an alphabet. Symbols compare in the alphabet's order.
using Symbol = std::uint32_t;
using Word = std::vector<Symbol>;
using WordView = std::span<const Symbol>;

/// A word that is in one of two languages and not in the other.
struct Witness {
  Word word;
  /// No shorter word differs in the same direction.
  bool shortest = false;

  bool operator==(const Witness&) const = default;
};

/// Shorter words first, and words of one length in the alphabet's order.
[[nodiscard]] inline bool comes_before(const Word& left, const Word& right) {
  return left.size() != right.size() ? left.size() < right.size() : left < right;
}

}  // namespace nerode
