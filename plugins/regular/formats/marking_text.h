#pragma once

#include <map>
#include <optional>
#include <string_view>
#include <vector>

#include "plugins/regular/formats/state_finder.h"

namespace nerode::regular {

/// The smaller state first.
using StatePair = std::pair<State, State>;

[[nodiscard]] inline StatePair pair_of(State first, State second) {
  return {std::min(first, second), std::max(first, second)};
}

/// A student's table of pairs, and the classes.
struct WrittenMarking {
  struct Entry {
    /// As written.
    std::string text;
    Position position;
    bool marked = false;
    /// What it says if it is read as a word.
    std::optional<Word> word;
    /// It also reads as a plain mark, such as `x` or the number of a round.
    bool may_be_mark = false;
  };
  struct Class {
    StateSet states;
    Position position;
  };

  /// A pair that is not here is not marked.
  std::map<StatePair, Entry> entries;
  std::vector<Class> classes;
  /// The classes are written as `p ≡ q`, which leaves out those of one state.
  bool lists_only_merges = false;
};

/// Reads a triangle, a square or a line per pair, and the classes. Fails if there is neither.
[[nodiscard]] WrittenMarking read_marking_text(std::string_view text, const StateFinder& states,
                                               const Alphabet& alphabet);

/// Whether the line begins with a heading such as `classes:` or `table:`.
[[nodiscard]] bool opens_marking_section(Snippet line);

}  // namespace nerode::regular
