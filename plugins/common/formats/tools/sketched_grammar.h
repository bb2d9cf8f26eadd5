#pragma once

#include "plugins/common/formats/tools/sketch.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// The grammar in a sketch of that type, which is always context-free.
[[nodiscard]] Grammar grammar_in(const tools::Sketch& sketch, Reading& reading);

}  // namespace nerode
