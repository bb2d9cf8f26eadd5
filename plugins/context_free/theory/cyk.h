#pragma once

#include <optional>
#include <vector>

#include "plugins/common/theory/grammar.h"

/// The table of the CYK algorithm, as students fill it in.
namespace nerode::context_free {

/// A → a or A → BC. Whether an ε-rule is allowed besides depends on the whole grammar.
[[nodiscard]] bool is_chomsky_rule(const Rule& rule);

/// A part of the word.
struct Infix {
  std::uint32_t start = 0;
  std::uint32_t length = 0;

  /// The parts before and after a cut behind `left_length` symbols.
  [[nodiscard]] Infix left(std::uint32_t left_length) const { return {start, left_length}; }
  [[nodiscard]] Infix right(std::uint32_t left_length) const {
    return {start + left_length, length - left_length};
  }
};

/// All nonempty parts of a word of that length, in the order in which the table is filled.
[[nodiscard]] std::vector<Infix> infixes_of(std::uint32_t length);

/// Sorted.
using CykCell = std::vector<Variable>;

class CykTable {
 public:
  explicit CykTable(std::uint32_t length) : length_(length), cells_(std::size_t{length} * length) {}

  [[nodiscard]] CykCell& operator[](Infix infix) { return cells_[index_of(infix)]; }
  [[nodiscard]] const CykCell& operator[](Infix infix) const { return cells_[index_of(infix)]; }

 private:
  [[nodiscard]] std::size_t index_of(Infix infix) const {
    return std::size_t{infix.length - 1} * length_ + infix.start;
  }

  std::uint32_t length_;
  std::vector<CykCell> cells_;
};

/// Where to cut the infix so that the rule puts its variable into the cell, going by the table's cells for
/// shorter infixes. For a rule A → a that fits, it is 1. Nothing if the rule does not apply.
[[nodiscard]] std::optional<std::uint32_t> cut_for(const Rule& rule, WordView word, const CykTable& table,
                                                   Infix infix);

/// The cell that follows from the table's cells for shorter infixes, be they right or wrong.
[[nodiscard]] CykCell cell_from_shorter(const Grammar& grammar, WordView word, const CykTable& table,
                                        Infix infix);

/// Requires: the grammar is in Chomsky normal form. Cost: O(r n^3) for r rules and n symbols.
[[nodiscard]] CykTable cyk_table(const Grammar& grammar, WordView word);

}  // namespace nerode::context_free
