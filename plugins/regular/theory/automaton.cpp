#include "plugins/regular/theory/automaton.h"

#include <map>
#include <set>

#include "plugins/regular/theory/bisimulation.h"

namespace nerode::regular {
namespace {

/// The dead state that does not count, if there is one. An unreachable one is preferred only for want of a
/// reachable one.
std::optional<State> free_dead_state(const Automaton& automaton, const Nfa& nfa, DeadState dead_state) {
  if (dead_state == DeadState::kCounts) return std::nullopt;
  const std::vector<bool> live = live_states(nfa);
  const std::vector<bool> reachable = reachable_states(nfa);
  std::optional<State> found;
  for (State state = 0; state < automaton.states.size(); ++state) {
    if (!live[state] && (!found || (reachable[state] && !reachable[*found]))) found = state;
  }
  return found;
}

}  // namespace

void merge_repeats(Automaton& automaton) {
  std::set<std::tuple<State, Word, State>> seen;
  std::vector<Automaton::Transition> kept;
  for (Automaton::Transition& transition : automaton.transitions) {
    if (seen.emplace(transition.from, transition.label, transition.to).second) {
      kept.push_back(std::move(transition));
    }
  }
  automaton.transitions = std::move(kept);
}

Nfa to_nfa(const Automaton& automaton) {
  Nfa nfa{.starts = automaton.starts};
  for (const Automaton::NamedState& state : automaton.states) nfa.accepting.push_back(state.accepting);
  for (std::uint32_t i = 0; i < automaton.transitions.size(); ++i) {
    const Automaton::Transition& transition = automaton.transitions[i];
    nfa.add_path(transition.from, transition.label, transition.to, i);
  }
  return nfa;
}

std::vector<std::pair<std::size_t, std::size_t>> clashing_transitions(const Automaton& automaton) {
  std::map<std::pair<State, Symbol>, std::vector<std::size_t>> by_move;
  std::vector<std::pair<std::size_t, std::size_t>> clashes;
  for (std::size_t i = 0; i < automaton.transitions.size(); ++i) {
    const Automaton::Transition& transition = automaton.transitions[i];
    if (transition.label.size() != 1) continue;
    std::vector<std::size_t>& alike = by_move[{transition.from, transition.label.front()}];
    alike.push_back(i);
    if (alike.size() == 2) clashes.emplace_back(alike[0], alike[1]);
  }
  return clashes;
}

std::vector<std::pair<State, Symbol>> missing_moves(const Automaton& automaton, std::uint32_t symbols,
                                                    std::size_t most) {
  const Adjacency adjacency(to_nfa(automaton));
  std::vector<std::pair<State, Symbol>> missing;
  for (State state = 0; state < automaton.states.size(); ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      if (missing.size() == most) return missing;
      if (!std::ranges::binary_search(adjacency.from(state), symbol, {}, &Edge::symbol)) {
        missing.emplace_back(state, symbol);
      }
    }
  }
  return missing;
}

std::size_t counted_states(const Automaton& automaton, DeadState dead_state) {
  return automaton.states.size() - (free_dead_state(automaton, to_nfa(automaton), dead_state) ? 1 : 0);
}

std::optional<Redundancy> find_redundancy(const Automaton& dfa, DeadState dead_state, Budget& budget) {
  const Nfa nfa = to_nfa(dfa);
  const std::optional<State> exempt = free_dead_state(dfa, nfa, dead_state);
  const std::vector<bool> reachable = reachable_states(nfa);
  for (State state = 0; state < nfa.states(); ++state) {
    if (!reachable[state] && state != exempt) return Redundancy{state, std::nullopt};
  }
  // Trimming makes a move into a dead state look like a missing one, and all dead states alike.
  const Partition partition = bisimilar_states(trimmed(nfa), budget);
  std::vector<std::optional<State>> first_in(partition.classes);
  for (State state = 0; state < nfa.states(); ++state) {
    std::optional<State>& first = first_in[partition.class_of[state]];
    if (first) return Redundancy{state, first};
    first = state;
  }
  return std::nullopt;
}

}  // namespace nerode::regular
