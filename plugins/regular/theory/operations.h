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
/// The words whose image the automaton accepts.
[[nodiscard]] Nfa mapped_back(const Nfa& nfa, const std::vector<Word>& images, Budget& budget);
/// Replaces each symbol by the words of its automaton. Requires: every symbol has one.
[[nodiscard]] Nfa substituted(const Nfa& nfa, const std::vector<Nfa>& substitutes, Budget& budget);
/// The language less the empty word.
[[nodiscard]] Nfa without_empty_word(const Nfa& nfa, Budget& budget);

}  // namespace nerode::regular
