#pragma once

#include "checkers/language/language.h"
#include "checkers/sets/term.h"

namespace nerode::sets {

/// For each length, finds the numbers and the lengths of words that fit, tries one word of each class that
/// the condition can tell apart, and unites the pattern's slices. Where the length leaves a variable
/// unbounded, it asks `language`, which must be the set's own, word by word.
[[nodiscard]] std::unique_ptr<Slicer> set_slicer(const SetDefinition& set, const Language& language,
                                                 SliceStore& store);

}  // namespace nerode::sets
