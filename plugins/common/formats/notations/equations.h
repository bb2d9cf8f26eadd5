#pragma once

#include <span>

#include "plugins/common/formats/notations/draft.h"
#include "plugins/common/formats/notations/statements.h"

/// Moves with an arrow or `=`, and what is written around them: numbers, `for all`, and chains.
namespace nerode::notations {

/// Whether the statement has two sides, as a move does.
[[nodiscard]] bool is_equation(Text statement);

/// Cuts the `(1)`, `(2)`, … off the ends of the moves, if that is how they are numbered.
void drop_rule_numbers(std::vector<Statement>& statements, Draft& draft);

/// Reads moves of which all but the last go on into the next.
void read_equations(std::span<const Statement> moves, Draft& draft);

/// The right side of a move in pieces, with `R` for each arrow that is the direction of a head.
[[nodiscard]] Texts with_named_directions(Text right, MachineType type);

}  // namespace nerode::notations
