#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "checkers/formats/moves.h"

/// The shape of a PDA's lines, before its names are known.
namespace nerode::context_free {

inline constexpr std::array<std::string_view, 5> kPdaKeys{"start", "accept", "stack", "states", "pda_accept"};
inline constexpr std::string_view kPdaMoveExample = "q a Z -> q AZ";

/// The parts of each pair after the arrow: one for `q AZ` or `(q, AZ)`, two for `{(q, AZ), (p, ε)}`, and none
/// for `{}`. Brackets may also be stack symbols, as in `(q, (Z)`.
[[nodiscard]] std::vector<std::vector<Part>> bracketed_outcomes(const Move& move);

/// Whether an `accept:` header's value has the words "empty stack", in any spelling. Removes them.
bool take_empty_stack(std::vector<Part>& parts);

}  // namespace nerode::context_free
