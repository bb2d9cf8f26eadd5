#pragma once

#include "checkers/language/language.h"
#include "checkers/sets/term.h"

namespace nerode::sets {

/// Picks numbers and lengths that fit at random, guesses words for the word variables, and repairs them
/// symbol by symbol until the condition holds. Covering words lie around the constants that the set names.
[[nodiscard]] std::unique_ptr<Sampler> set_sampler(const SetDefinition& set);

}  // namespace nerode::sets
