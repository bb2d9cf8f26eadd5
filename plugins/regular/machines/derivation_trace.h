#pragma once

#include <span>

#include "checkers/feedback/block.h"
#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// The sentential forms that arise when `rules`, given by index, are applied to the leftmost variable in
/// turn.
[[nodiscard]] Trace leftmost_derivation_trace(const Grammar& grammar, const Alphabet& alphabet,
                                              std::span<const std::uint32_t> rules);

}  // namespace nerode
