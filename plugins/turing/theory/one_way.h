#pragma once

#include <optional>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"
#include "plugins/turing/theory/program.h"

namespace nerode::turing {

/// The finite automaton for a machine with one tape that never returns to a cell, over the first `symbols`
/// input symbols. Nothing for any other machine. The head may stay, and may move left as the machine halts.
///
/// Requires: the transitions are grouped by state.
/// Cost: for each state and symbol, the moves that the machine can make without leaving the cell.
/// Method: what such a machine writes is lost once it moves on, so a visit to a cell is one move of the
/// automaton. That guesses which symbol is the last, and accepts if the machine does on the cells after it.
[[nodiscard]] std::optional<regular::Nfa> one_way_automaton(const Program& program, std::uint32_t symbols,
                                                            Budget& budget);

}  // namespace nerode::turing
