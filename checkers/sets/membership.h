#pragma once

#include "checkers/sets/term.h"
#include "checkers/support/budget.h"

namespace nerode::sets {

/// Matches the word against the pattern, and then solves for the numbers that each match leaves open.
[[nodiscard]] bool is_member(const SetDefinition& set, WordView word, Budget& budget);

}  // namespace nerode::sets
