#pragma once

#include <cstdint>
#include <vector>

#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// A regular expression as a flat list in which operands come before their operator, so that nothing about it
/// needs recursion. An operand may be shared, which is how powers are kept small.
struct Regex {
  enum class Op : std::uint8_t { kNothing, kEmptyWord, kSymbol, kUnion, kConcat, kStar, kRepeat, kOptional };
  using Index = std::uint32_t;

  struct Node {
    Op op = Op::kNothing;
    Index first = 0;
    Index second = 0;
    Symbol symbol = 0;
    /// For a symbol: which token of the text it is.
    std::uint32_t origin = kNoOrigin;
  };

  std::vector<Node> nodes;
  Index root = 0;

  Index add(Node node) {
    nodes.push_back(node);
    return count_of(nodes) - 1;
  }
  /// `base`, `exponent` times in a row, in logarithmically many nodes.
  Index add_power(Index base, std::uint64_t exponent);
};

struct RegexSize {
  /// With shared operands counted each time. Both stop growing far above any limit.
  std::uint64_t nodes = 0;
  std::uint64_t symbols = 0;
  std::uint32_t star_height = 0;
};

[[nodiscard]] RegexSize measure(const Regex& regex);

/// Thompson's construction, from the root down. Requires: the measured size is moderate.
[[nodiscard]] Nfa to_nfa(const Regex& regex);

}  // namespace nerode::regular
