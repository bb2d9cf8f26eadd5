#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "plugins/common/formats/moves.h"
#include "plugins/turing/theory/program.h"

/// Finding the state, the symbols and the directions in a move, whether it is written `q a -> p b R`,
/// `δ(q, a) = {(p, b, R), (q, a, L)}`, `q,a_ -> p,bb,RN` or `qa→pbR`.
namespace nerode::turing {

struct MoveFields {
  /// The state, and a symbol for each tape.
  std::vector<Part> left;
  /// For each choice: the state, a symbol for each tape, and a direction for each tape.
  std::vector<std::vector<Part>> choices;
};

[[nodiscard]] std::optional<Direction> direction_named(std::string_view text);

/// The number of tapes that most of the moves are written for.
[[nodiscard]] std::uint32_t tapes_in(const std::vector<Move>& moves);

/// Fails unless the move has the fields for that many tapes.
[[nodiscard]] MoveFields fields_of(const Move& move, std::uint32_t tapes);

}  // namespace nerode::turing
