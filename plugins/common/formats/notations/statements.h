#pragma once

#include <string>
#include <vector>

#include "plugins/common/formats/notations/draft.h"

namespace nerode::notations {

/// A header, a move, a row of a table, or whatever else stands on a line.
struct Statement {
  Text text;
  /// Nothing but one move with one arrow, which needs no further look.
  bool is_plain = false;
  /// Only a comma or a space stands between it and the next move, so a `for all` behind that covers it too.
  bool goes_on = false;
};

/// Without comments, and with spaces in place of the LaTeX that frames a table. Lines and columns stay.
[[nodiscard]] std::string without_frames(Text text);

/// Splits lines that hold several statements, joins those of one set or tuple, and opens `δ = { … }`.
[[nodiscard]] std::vector<Statement> statements_of(Text text, Draft& draft);

}  // namespace nerode::notations
