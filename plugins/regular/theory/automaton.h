#pragma once

#include <optional>
#include <string>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/text/position.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// A finite automaton as it was written, with names and places.
struct Automaton {
  struct NamedState {
    std::string name;
    Position position;
    bool accepting = false;
  };
  struct Transition {
    State from = 0;
    /// Empty for an ε-move. JFLAP also allows several symbols, which are read in a row.
    Word label;
    State to = 0;
    Position position;
  };

  std::vector<NamedState> states;
  StateSet starts;
  Position starts_position;
  std::vector<Transition> transitions;
};

/// Keeps the first of each set of equal transitions.
void merge_repeats(Automaton& automaton);

/// States keep their numbers, and an edge's origin is its transition's index.
[[nodiscard]] Nfa to_nfa(const Automaton& automaton);

/// Pairs of transitions, by index, that leave one state on one symbol. One pair per state and symbol.
[[nodiscard]] std::vector<std::pair<std::size_t, std::size_t>> clashing_transitions(
    const Automaton& automaton);

/// States and symbols without a move, at most `most` of them.
[[nodiscard]] std::vector<std::pair<State, Symbol>> missing_moves(const Automaton& automaton,
                                                                  std::uint32_t symbols, std::size_t most);

/// Whether a dead state counts. A partial DFA can leave it out, so it only does where moves must be complete.
enum class DeadState { kCounts, kOneIsFree };

[[nodiscard]] std::size_t counted_states(const Automaton& automaton, DeadState dead_state);

/// Why a DFA is not minimal: `state` is unreachable, or accepts the same words as `twin`.
struct Redundancy {
  State state;
  std::optional<State> twin;
};

/// Nothing if no smaller DFA accepts the language. Requires: the automaton is deterministic.
[[nodiscard]] std::optional<Redundancy> find_redundancy(const Automaton& dfa, DeadState dead_state,
                                                        Budget& budget);

}  // namespace nerode::regular
