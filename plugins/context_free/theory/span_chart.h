#pragma once

#include "plugins/context_free/theory/extents.h"

namespace nerode::context_free {

/// Which variables derive which parts of a word, and which of those take part in a tree of the whole word.
/// This is the parser of the search; Parser confirms what it finds.
///
/// Method: CYK that visits only the spans that some variable derives, and then a pass from the top down.
class SpanChart {
 public:
  /// The grammar must outlive it.
  explicit SpanChart(const BinaryGrammar& grammar);

  /// Returns whether the start variable derives the word. Requires: the word is not empty.
  bool parse(WordView word, Budget& budget);
  /// Requires: `parse` returned true.
  void mark_trees(Budget& budget);

  /// Both are valid until the next `parse`.
  [[nodiscard]] std::span<const Variable> deriving(Length from, Length to) const {
    const Cell& found = cells_[index(from, to)];
    return std::span(listed_).subspan(found.first, found.count);
  }
  [[nodiscard]] bool in_some_tree(Variable variable, Length from, Length to) const {
    return used_[bit(index(from, to), variable)];
  }

 private:
  struct Cell {
    std::uint32_t first = 0;
    std::uint32_t count = 0;
  };
  struct Continuation {
    Variable right;
    Variable head;
  };

  [[nodiscard]] static std::size_t index(Length from, Length to) {
    return std::size_t{to} * (to - 1) / 2 + from;
  }
  [[nodiscard]] std::size_t bit(std::size_t cell, Variable variable) const {
    return cell * grammar_.size() + variable;
  }
  void add(std::size_t cell, Variable variable);
  void fill(WordView word, Length from, Length to, Budget& budget);
  void mark_parts(Variable head, Length from, Length to, Budget& budget);

  const BinaryGrammar& grammar_;
  std::vector<std::vector<Variable>> heads_of_letter_;
  std::vector<std::vector<Variable>> heads_of_unit_;
  std::vector<std::vector<Continuation>> continuations_;

  Length length_ = 0;
  std::vector<Cell> cells_;
  std::vector<Variable> listed_;
  /// For each position, where the spans from there end that some variable derives.
  std::vector<std::vector<Length>> ends_;
  std::vector<bool> derives_;
  std::vector<bool> used_;
};

}  // namespace nerode::context_free
