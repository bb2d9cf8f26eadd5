#pragma once

#include <optional>
#include <string>

#include "checkers/support/name_table.h"
#include "checkers/text/position.h"
#include "checkers/words/alphabet.h"
#include "plugins/context_free/formats/stack_names.h"

/// Moves written without spaces, as in `qaA → pBA`. The functions fail where two splits are equally good.
namespace nerode::context_free {

/// What the rest of the file says about its names.
struct NameClues {
  const NameTable& states;
  const Alphabet& symbols;
  const StackNames& stack;
  /// The first part after each arrow.
  const NameTable& right_sides;
};

struct CompactLeft {
  std::string state;
  std::string read;
  std::string pop;
};

/// Nothing if the text is not a state, a symbol or ε, and a stack symbol or ε.
[[nodiscard]] std::optional<CompactLeft> split_compact_left(std::string_view text, Position position,
                                                            const NameClues& clues);

/// The size in bytes of the state that a right side starts with. Requires: the text is not empty.
[[nodiscard]] std::size_t compact_target_size(std::string_view text, Position position,
                                              const NameClues& clues);

/// The same for the longest known state, or 0.
[[nodiscard]] std::size_t known_state_size(std::string_view text, const NameTable& states);

}  // namespace nerode::context_free
