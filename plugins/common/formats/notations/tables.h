#pragma once

#include <span>

#include "plugins/common/formats/notations/draft.h"

namespace nerode::notations {

/// Reads a transition table whose headings are in the first row, with the states as rows or as columns.
/// Returns how many of the rows belong to it: none if they are no such table.
std::size_t read_table(std::span<const Text> rows, Draft& draft);

/// Whether the row only has words such as "State" and "Input", which stand above a table's headings.
[[nodiscard]] bool is_table_title(Text row);

}  // namespace nerode::notations
