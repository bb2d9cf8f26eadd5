#pragma once

#include <string_view>

#include "checkers/formats/reading.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// Reads moves such as `q a Z -> q AZ`, `δ(q, a, Z) = {(q, AZ), (p, ε)}` and `qaZ → qAZ`.
[[nodiscard]] Pda read_pda_text(std::string_view text, Reading& reading);

/// Whether the text is a machine with a stack, and no finite automaton or Turing machine. Never fails.
[[nodiscard]] bool looks_like_pda(std::string_view text);

}  // namespace nerode::context_free
