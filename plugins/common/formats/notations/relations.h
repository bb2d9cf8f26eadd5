#pragma once

#include <span>
#include <vector>

#include "plugins/common/formats/notations/draft.h"

/// Moves as the elements of a relation: `((p, a, X), (q, Y))`, `(p, a, q)`, or rows such as `p a b R q`.
namespace nerode::notations {

/// Whether the statement is nothing but tuples in brackets.
[[nodiscard]] bool is_list_of_tuples(Text statement);
void read_tuples(std::span<const Text> statements, Draft& draft);

/// Reads rows that each hold one move, perhaps below headings such as "State | Read | Next state".
/// Returns how many of the rows it has read: none if they are no such list.
std::size_t read_move_rows(std::span<const Text> rows, Draft& draft);

}  // namespace nerode::notations
