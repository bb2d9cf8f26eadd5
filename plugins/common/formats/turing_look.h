#pragma once

#include <string_view>

namespace nerode {

/// Whether a text form holds a Turing machine. Every topic needs to know, since `q a -> p A R` would also
/// pass for a move of an NFA with three targets. A few faulty moves do not change the answer. Never fails.
[[nodiscard]] bool looks_like_turing_machine(std::string_view text);

}  // namespace nerode
