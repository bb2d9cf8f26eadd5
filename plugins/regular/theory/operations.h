#pragma once

#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

/// The closure properties of regular languages. Reversal is in nfa.h.
namespace nerode::regular {

[[nodiscard]] Nfa united(const Nfa& left, const Nfa& right);
[[nodiscard]] Nfa concatenated(const Nfa& left, const Nfa& right);
[[nodiscard]] Nfa starred(const Nfa& nfa);
[[nodiscard]] Nfa intersected(const Nfa& left, const Nfa& right, Budget& budget);
/// Relative to all words over the first `symbols` symbols.
[[nodiscard]] Nfa complemented(const Nfa& nfa, std::uint32_t symbols, Budget& budget);
/// Replaces each symbol by its image. Requires: every symbol has one.
[[nodiscard]] Nfa mapped(const Nfa& nfa, const std::vector<Word>& images, Budget& budget);
/// The language less the empty word.
[[nodiscard]] Nfa without_empty_word(const Nfa& nfa, Budget& budget);

}  // namespace nerode::regular
