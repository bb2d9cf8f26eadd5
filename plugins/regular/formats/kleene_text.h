#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "plugins/regular/formats/state_finder.h"
#include "plugins/regular/theory/worked_tables.h"

namespace nerode::regular {

/// A student's table of Kleene's construction. The expressions are not yet read.
struct WrittenKleeneTable {
  struct Expression {
    std::string text;
    Position position;
  };

  std::map<KleeneCell, Expression> cells;
  std::optional<Expression> result;
};

/// Reads lines such as `R(0, 1, 2) = a` and `R^0_{12} = a`, or tables. Of a chain `x = y = z` the last
/// counts, and so it does of a cell that is given twice. Fails if there is no expression.
[[nodiscard]] WrittenKleeneTable read_kleene_text(std::string_view text, const StateFinder& states,
                                                  const Alphabet& alphabet);

/// As in "R(0, 1, 2)".
[[nodiscard]] std::string kleene_cell_name(KleeneCell cell, const std::vector<std::string>& names);

}  // namespace nerode::regular
