#pragma once

#include <cstdint>

#include "plugins/common/formats/notations/draft.h"

/// The rows of a table and their cells, before it is known what they mean.
namespace nerode::notations {

/// Whether a statement may be a row: it has no arrow, or only as a mark or inside a cell.
[[nodiscard]] bool may_be_row(Text statement, const Draft& draft);

/// What separates the cells. The row of headings decides for the whole table.
enum class Separator : std::uint8_t { kBar, kDoubleBar, kAmpersand, kTab, kComma, kSpace };
[[nodiscard]] Separator separator_in(Text headings, const Draft& draft);

/// Without the empty cells at the start. Marks that stand apart are joined to their state.
[[nodiscard]] Texts cells_in(Text row, Separator separator, const Draft& draft);

/// A state as a table names it, as in `->*q0` or `q0 (start)`.
struct MarkedState {
  Text name;
  bool starts = false;
  bool accepts = false;
};
[[nodiscard]] MarkedState marked_state(Text cell);
/// Adds the state to the fields that its marks stand for, and returns its name. Fails if that is no name.
Text read_marks(Text cell, Draft& draft);

/// Without Markdown's bold type and code marks.
[[nodiscard]] Text without_emphasis(Text cell);
/// Whether the cell says that there is nothing.
[[nodiscard]] bool is_vacant(Text cell);

}  // namespace nerode::notations
