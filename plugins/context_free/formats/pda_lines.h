#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "plugins/common/formats/moves.h"

/// The shape of a PDA's lines, before its names are known.
namespace nerode::context_free {

inline constexpr std::array<std::string_view, 5> kPdaKeys{"start", "accept", "stack", "states", "pda_accept"};
inline constexpr std::string_view kPdaMoveExample = "q a Z -> q AZ";

/// Evens out how moves are bracketed, punctuated and commented. Reads `alphabet:`.
[[nodiscard]] TextForm evened_out_pda(TextForm form, Reading& reading);

/// The parts of each pair after the arrow: one for `q AZ` or `(q, AZ)`, two for `{(q, AZ), (p, ε)}`, and none
/// for `{}`. Brackets may also be stack symbols, as in `(q, (Z)`.
[[nodiscard]] std::vector<std::vector<Part>> bracketed_outcomes(const Move& move);

/// Leaves only the states in an `accept:` header such as "q1 and by empty stack". A word that a move has may
/// be a state, and stays. Returns whether the header asks for an empty stack.
bool take_prose(std::vector<Part>& parts, const std::vector<Move>& moves);

}  // namespace nerode::context_free
