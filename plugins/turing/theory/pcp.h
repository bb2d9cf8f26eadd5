#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/words/word.h"

/// Post's correspondence problem.
namespace nerode::turing {

struct Domino {
  Word top;
  Word bottom;
};

struct Correspondence {
  std::vector<Domino> dominoes;
  /// A solution must begin with the first domino.
  bool modified = false;
};

/// The two words that a sequence of dominoes spells. Requires: the indices are in range.
[[nodiscard]] Domino spelled(const Correspondence& problem, std::span<const std::uint32_t> sequence);

enum class Solvability { kSolvable, kUnsolvable, kUnknown };

struct PcpSearch {
  Solvability result = Solvability::kUnknown;
  /// A shortest one, if the problem is solvable.
  std::vector<std::uint32_t> solution;
  /// If it is unknown: no solution has this many dominoes or fewer.
  std::uint32_t ruled_out = 0;
};

/// Searches breadth-first over what one word has more than the other, from the front and then from the back,
/// which is often far easier. The problem is unsolvable if either search ends, if no domino can be the last,
/// or if every domino adds to the same side's length or count of a symbol. Never throws OutOfBudget.
[[nodiscard]] PcpSearch solve(const Correspondence& problem, Budget& budget);

}  // namespace nerode::turing
