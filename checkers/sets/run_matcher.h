#pragma once

#include "checkers/sets/evaluator.h"

/// Matching for words that are too long to spell out. A repetition stops only where the rest of the pattern
/// can go on, so `a^i b^j` takes two steps on any word. Where that does not narrow the choice, as in `w w`,
/// every place is tried and paid for. Shares no matching code with matcher.h, which confirms its findings.
namespace nerode::sets {

/// Throws OutOfBudget also for a power of what may be empty, and for a word variable that a match never
/// meets.
[[nodiscard]] bool is_member(const SetDefinition& set, const RunWord& word, Budget& budget);

/// Whether the word fits a pattern whose variables all have values, with the words in Values::run_words.
[[nodiscard]] bool matches(const Terms& terms, TermId pattern, const RunWord& word, const Values& values,
                           Budget& budget);

}  // namespace nerode::sets
