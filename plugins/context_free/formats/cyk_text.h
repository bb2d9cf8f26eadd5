#pragma once

#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "checkers/feedback/diagnostic.h"
#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/cyk.h"

namespace nerode::context_free {

/// How a triangle stands: what its rows are for, and in which order a row has its cells.
enum class CykRows {
  kByLength,
  kByStart,
  kByEnd,
  kByStartLongestFirst,
  kByEndShortestFirst,
};

/// What the two numbers in a name such as `V_{2,3}` mean.
struct CykIndices {
  enum class Extent {
    kLastPosition,
    /// The position behind the last, as when the gaps between the symbols are numbered.
    kNextPosition,
    kLength,
    kLengthLessOne,
  };

  /// The number of the word's first position.
  std::uint32_t origin = 1;
  /// What the number that is not the start tells.
  Extent extent = Extent::kLastPosition;
  bool start_is_second = false;
};

/// A CYK table as it was written, and the ways to read it.
struct WrittenTable {
  struct Cell {
    CykCell variables;
    Position position;
  };
  struct Layout {
    std::variant<CykRows, CykIndices> scheme;
    /// One for each cell, and all different.
    std::vector<Infix> infixes;
  };
  /// Whether the student says that the word is in the language.
  struct Conclusion {
    bool is_member = false;
    Position position;
  };

  /// A triangle has them all. Of named cells, some may be left out.
  std::vector<Cell> cells;
  /// At least one, and the most usual first.
  std::vector<Layout> layouts;
  std::vector<Diagnostic> notes;
  std::optional<Conclusion> conclusion;
};

[[nodiscard]] WrittenTable read_cyk_text(std::string_view text, const Grammar& grammar,
                                         const Alphabet& alphabet, WordView word);

}  // namespace nerode::context_free
