#pragma once

#include <array>
#include <optional>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

/// The tables of the textbook constructions, as students fill them in. They are meant for small automata.
namespace nerode::regular {

/// The single steps of the subset construction. Unlike in Subsets, a subset lists all of its states.
class SubsetSteps {
 public:
  explicit SubsetSteps(const Nfa& nfa) : moves_(nfa), accepting_(nfa.accepting) {}

  /// With all that ε-moves lead to.
  [[nodiscard]] StateSet closed(StateSet states) const;
  /// Where one move on the symbol leads, not yet closed.
  [[nodiscard]] StateSet moved(const StateSet& states, Symbol symbol) const;
  [[nodiscard]] bool accepts(const StateSet& states) const;

 private:
  Adjacency moves_;
  std::vector<bool> accepting_;
};

struct SubsetTable {
  /// The start first, and then in the order in which they are found. Includes the empty set if it is reached.
  std::vector<StateSet> subsets;
  /// By subset and symbol.
  std::vector<std::vector<std::uint32_t>> next;
  std::vector<bool> accepting;
};

enum class WhichSubsets { kReachable, kAll };

/// The start and every target are closed under ε-moves. Requires, for all subsets: at most 20 states.
[[nodiscard]] SubsetTable subset_table(const Nfa& nfa, std::uint32_t symbols, Budget& budget,
                                       WhichSubsets which = WhichSubsets::kReachable);

/// For each pair of a DFA's states, the first word that is accepted from exactly one of them.
/// A missing move leads to a dead state, which has the number after the last.
///
/// Cost: O(k n^3) for k symbols and n states.
/// Method: marks pairs in rounds, a round per length.
class MarkingTable {
 public:
  MarkingTable(const Nfa& dfa, std::uint32_t symbols, Budget& budget);

  /// Without that dead state.
  [[nodiscard]] std::uint32_t states() const { return count_of(next_) - 1; }
  [[nodiscard]] State next(State state, Symbol symbol) const { return next_[state][symbol]; }
  /// Nothing if the two are equivalent.
  [[nodiscard]] const std::optional<Word>& word(State first, State second) const {
    return words_[std::max(first, second)][std::min(first, second)];
  }
  /// Ordered by their first states.
  [[nodiscard]] std::vector<StateSet> classes() const;

 private:
  [[nodiscard]] bool mark_round(std::size_t length, Budget& budget);

  std::vector<std::vector<State>> next_;
  std::vector<std::vector<std::optional<Word>>> words_;
};

/// Kleene's R(level, from, to): the words that lead from one state to the other, and on the way pass only
/// states below `level`.
struct KleeneCell {
  std::uint32_t level = 0;
  State from = 0;
  State to = 0;

  auto operator<=>(const KleeneCell&) const = default;

  /// The cells A, B, C and D of the level below, of which this one is A ∪ B C* D. Requires: it is not level
  /// 0.
  [[nodiscard]] std::array<KleeneCell, 4> parts() const {
    const State via = level - 1;
    return {{{via, from, to}, {via, from, via}, {via, via, via}, {via, via, to}}};
  }
};

/// The cell's language, straight from its definition.
[[nodiscard]] Nfa language_of(KleeneCell cell, const Nfa& nfa);

/// The cells of the last level whose union is the automaton's language.
[[nodiscard]] std::vector<KleeneCell> result_cells(const Nfa& nfa);

/// Those and all that they are computed from, sorted.
[[nodiscard]] std::vector<KleeneCell> needed_cells(const Nfa& nfa);

}  // namespace nerode::regular
