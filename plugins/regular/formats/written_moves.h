#pragma once

#include <string_view>
#include <vector>

#include "checkers/formats/table_text.h"

namespace nerode::regular {

/// A deterministic machine as it was written, in moves or as a table, split into pieces. What a state or a
/// target means is up to the caller. It points into the text.
struct WrittenMoves {
  struct Move {
    /// The `δ` of `δ(q, a) = p`, if it is written so.
    Snippet function;
    Snippet source;
    /// Empty in `λ(q) = x`.
    Snippet symbol;
    Snippet target;
  };
  /// A row of a table, or a line with nothing but a state.
  struct Row {
    Snippet state;
    /// The other cells that belong to no symbol and are not empty.
    std::vector<Snippet> before;
    std::vector<Snippet> after;
  };

  std::vector<Move> moves;
  std::vector<Row> rows;
  /// The states after `start:`, or with `→` before them.
  std::vector<Snippet> starts;
  /// The states with a `*`.
  std::vector<Snippet> starred;
  /// The values of `accept:`.
  std::vector<Snippet> accept_lists;
  /// All other lines of the shape `key: value` and `key = value`.
  std::vector<KeyedLine> keyed;
};

/// With an empty alphabet, a table's headings give the symbols. `example` is a move, for messages.
[[nodiscard]] WrittenMoves read_written_moves(std::string_view text, const Alphabet& alphabet,
                                              std::string_view example);

/// Joins the cells that spaces around a sign have torn apart, as in `A = {p}` or `q / 0`.
[[nodiscard]] std::vector<Snippet> rejoined(const std::vector<Snippet>& cells, std::string_view signs,
                                            const Alphabet& alphabet);

}  // namespace nerode::regular
