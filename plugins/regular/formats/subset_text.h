#pragma once

#include <string_view>
#include <vector>

#include "checkers/formats/conventions.h"
#include "plugins/regular/formats/state_finder.h"

namespace nerode::regular {

/// A student's subset construction.
struct WrittenSubsets {
  struct Subset {
    StateSet states;
    Position position;
  };
  struct Move {
    Subset from;
    Symbol symbol = 0;
    Subset to;
  };

  /// In the order of the text.
  std::vector<Move> moves;
  /// The subsets that have a row or a move, each once. There is at least one.
  std::vector<Subset> rows;
  std::vector<Subset> starts;
  std::vector<Subset> accepting;
};

/// Reads moves, a table or a JFLAP file whose states are named or labelled by sets.
[[nodiscard]] WrittenSubsets read_subset_text(std::string_view text, const StateFinder& states,
                                              const Alphabet& alphabet, const Conventions& conventions);

}  // namespace nerode::regular
