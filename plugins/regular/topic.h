#pragma once

#include "checkers/language/topic.h"

namespace nerode::regular {

/// The regular languages: automata, expressions and linear grammars, compared exactly.
[[nodiscard]] const Topic& topic();

}  // namespace nerode::regular
