#include "plugins/regular/theory/nfa.h"

#include <numeric>

namespace nerode::regular {

State Nfa::add_state() {
  accepting.push_back(false);
  return states() - 1;
}

void Nfa::add_path(State from, WordView word, State to, std::uint32_t origin) {
  for (; word.size() > 1; word = word.subspan(1)) {
    const State next = add_state();
    edges.push_back({from, word.front(), next});
    from = next;
  }
  edges.push_back({from, word.empty() ? kEpsilon : word.front(), to, origin});
}

State Nfa::add_copy(const Nfa& other) {
  const State shift = states();
  append(accepting, other.accepting);
  for (const Edge& edge : other.edges) edges.push_back({edge.from + shift, edge.symbol, edge.to + shift});
  return shift;
}

Adjacency::Adjacency(const Nfa& nfa) : edges_(nfa.edges), first_(nfa.states() + 1) {
  std::ranges::sort(edges_);
  for (const Edge& edge : edges_) ++first_[edge.from + 1];
  std::partial_sum(first_.begin(), first_.end(), first_.begin());
}

Nfa reversed(const Nfa& nfa) {
  Nfa result{.accepting = std::vector<bool>(nfa.states())};
  for (const State start : nfa.starts) result.accepting[start] = true;
  for (State state = 0; state < nfa.states(); ++state) {
    if (nfa.accepting[state]) result.starts.push_back(state);
  }
  for (const Edge& edge : nfa.edges) result.edges.push_back({edge.to, edge.symbol, edge.from, edge.origin});
  return result;
}

std::vector<bool> reachable_states(const Nfa& nfa) {
  const Adjacency adjacency(nfa);
  std::vector<bool> reached(nfa.states());
  std::vector<State> pending = nfa.starts;
  while (!pending.empty()) {
    const State state = pending.back();
    pending.pop_back();
    if (reached[state]) continue;
    reached[state] = true;
    for (const Edge& edge : adjacency.from(state)) pending.push_back(edge.to);
  }
  return reached;
}

std::vector<bool> live_states(const Nfa& nfa) {
  return reachable_states(reversed(nfa));
}

Nfa trimmed(Nfa nfa) {
  const std::vector<bool> reachable = reachable_states(nfa);
  const std::vector<bool> live = live_states(nfa);
  std::erase_if(nfa.starts, [&](State start) { return !live[start]; });
  std::erase_if(nfa.edges, [&](const Edge& edge) { return !reachable[edge.from] || !live[edge.to]; });
  return nfa;
}

}  // namespace nerode::regular
