#pragma once

#include "checkers/support/budget.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/regular/theory/nfa.h"

/// The closure properties of context-free languages. The variables of a result have no names.
namespace nerode::context_free {

[[nodiscard]] Grammar grammar_of(const regular::Nfa& nfa, Budget& budget);

[[nodiscard]] Grammar united(const Grammar& left, const Grammar& right, Budget& budget);
[[nodiscard]] Grammar concatenated(const Grammar& left, const Grammar& right, Budget& budget);
[[nodiscard]] Grammar starred(const Grammar& grammar, Budget& budget);
[[nodiscard]] Grammar reversed(const Grammar& grammar, Budget& budget);
/// Replaces each symbol by its image. Requires: every symbol has one.
[[nodiscard]] Grammar mapped(const Grammar& grammar, const std::vector<Word>& images, Budget& budget);
/// Replaces each symbol by the words of its grammar. Requires: every symbol has one.
[[nodiscard]] Grammar substituted(const Grammar& grammar, const std::vector<Grammar>& substitutes,
                                  Budget& budget);
/// The words whose image the grammar generates. It and the images use the first `symbols` symbols.
[[nodiscard]] Grammar mapped_back(const Grammar& grammar, std::uint32_t symbols,
                                  const std::vector<Word>& images, Budget& budget);

/// Builds only the triples of state, variable and state that derive a word.
/// Method: Bar-Hillel, Perles and Shamir, "On Formal Properties of Simple Phrase Structure Grammars", 1961.
[[nodiscard]] Grammar intersected(const Grammar& grammar, const regular::Nfa& nfa, Budget& budget);

}  // namespace nerode::context_free
