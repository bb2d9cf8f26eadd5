#pragma once

#include <string_view>

#include "plugins/turing/formats/builder.h"

namespace nerode::turing {

[[nodiscard]] WrittenProgram read_machine_text(std::string_view text, Reading& reading);

/// A transition as the text form has it, with `*` where it matches or keeps any symbol.
[[nodiscard]] std::string write_transition(const Program& program, const Transition& transition);

}  // namespace nerode::turing
