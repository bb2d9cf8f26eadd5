#pragma once

#include "checkers/language/topic.h"

namespace nerode::turing {

/// Turing machines, grammars of type 0 and 1, and all that the earlier topics read.
/// Its comparison is about languages alone, so a machine may run on where it does not accept.
[[nodiscard]] const Topic& topic();

}  // namespace nerode::turing
