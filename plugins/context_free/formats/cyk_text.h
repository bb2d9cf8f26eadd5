#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/cyk.h"

namespace nerode::context_free {

/// A CYK table as it was written. It is a triangle of the right size, which may stand either way up.
struct WrittenTable {
  struct Cell {
    CykCell variables;
    Position position;
  };
  /// Whether the student says that the word is in the language.
  struct Conclusion {
    bool is_member = false;
    Position position;
  };

  std::vector<std::vector<Cell>> rows;
  std::optional<Conclusion> conclusion;
};

[[nodiscard]] WrittenTable read_cyk_text(std::string_view text, const Grammar& grammar,
                                         const Alphabet& alphabet, WordView word);

}  // namespace nerode::context_free
