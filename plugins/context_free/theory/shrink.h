#pragma once

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"

namespace nerode::context_free {

/// Takes the slack out of a grammar that a construction made: drops unreachable variables, merges those whose
/// rules are alike, and writes out those that have a single rule where that makes nothing longer.
/// The language stays the same, and the variables are named by number.
///
/// Requires: every variable that has a rule or occurs in one derives a word.
[[nodiscard]] Grammar shrunk(Grammar grammar, Budget& budget);

}  // namespace nerode::context_free
