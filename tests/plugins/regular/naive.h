#pragma once

#include <functional>
#include <optional>
#include <string>

#include "plugins/regular/theory/nfa.h"
#include "tests/support/property.h"

/// Slow and obvious twins of the regular algorithms, and random automata to try them on.
namespace nerode::regular::naive {

inline constexpr std::uint32_t kSymbols = 2;

/// Up to `most_states` states, with ε-moves and several starts. Logs itself.
[[nodiscard]] Nfa random_nfa(testing::Draw& draw, std::uint32_t most_states);

[[nodiscard]] bool accepts(const Nfa& nfa, WordView word);

/// The first word that `left` accepts and `right` does not, by trying every pair of subsets.
[[nodiscard]] std::optional<Word> first_surplus(const Nfa& left, const Nfa& right);

[[nodiscard]] bool equivalent(const Nfa& left, const Nfa& right);

/// Whether the automaton accepts exactly the words that `member` holds of, up to length 5.
[[nodiscard]] bool has_language(const Nfa& nfa, const std::function<bool(WordView)>& member);

}  // namespace nerode::regular::naive
