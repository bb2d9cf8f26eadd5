#pragma once

#include <optional>
#include <vector>

#include "plugins/turing/formats/move_fields.h"

/// What differs between books, and shows only in all the moves together.
namespace nerode::turing {

/// Turns the right sides of a machine with one tape into state, symbol and direction, if they are in another
/// order, as in `b R p`. Says so in a note.
void put_in_usual_order(std::vector<MoveFields>& moves, Reading& reading);

/// Where a machine with none of the usual signs for the blank first reads `B` or the like in their place.
[[nodiscard]] std::optional<Part> letter_for_blank(const std::vector<MoveFields>& moves,
                                                   const Alphabet& input);

}  // namespace nerode::turing
