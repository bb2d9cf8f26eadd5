#pragma once

#include <string_view>

#include "checkers/formats/reading.h"
#include "plugins/regular/theory/automaton.h"

namespace nerode::regular {

/// Reads `start:`, `accept:` and moves such as `q0 a,b -> q1` or `δ(q0, a) = {q1, q2}`.
[[nodiscard]] Automaton read_automaton_text(std::string_view text, Reading& reading);

/// Whether the text has a start header, as every machine's text form does.
[[nodiscard]] bool looks_like_machine(std::string_view text);

}  // namespace nerode::regular
