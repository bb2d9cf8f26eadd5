#pragma once

#include "plugins/complexity/problems/problem.h"

namespace nerode::complexity {

/// An instance without its bound that has more than `count` variables, vertices or the like, and is yet easy
/// to decide. Nil if none can be made.
///
/// A formula or graph is a small one whose names lie around `count`, after a filler that decides nothing. An
/// instance of another problem is generated at that size.
[[nodiscard]] Value instance_past(const Definition& definition, std::uint32_t count, bool planted,
                                  Dice& dice);

}  // namespace nerode::complexity
