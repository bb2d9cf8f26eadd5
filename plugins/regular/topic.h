#pragma once

#include "checkers/language/topic.h"

namespace nerode::regular {

/// The regular languages: automata, expressions and linear grammars, compared exactly.
/// Against a reference in set notation, they are tested up to a bound.
[[nodiscard]] const Topic& topic();

}  // namespace nerode::regular
