#include "plugins/regular/theory/simulator.h"

namespace nerode::regular {

Simulator::Simulator(Nfa nfa) : nfa_(std::move(nfa)), outgoing_(nfa_.states()) {
  for (const Edge& edge : nfa_.edges) outgoing_[edge.from].push_back(edge);
}

/// Returns an accepting state that the word leads to. Tells the observer of each edge taken, and of how many
/// symbols were read by then.
template <class Observer>
std::optional<State> Simulator::walk(WordView word, Budget& budget, Observer&& on_arrival) const {
  budget.spend(nfa_.states() / 8 + 1);
  std::vector<std::size_t> last_seen(nfa_.states(), word.size() + 1);
  std::vector<State> current;
  std::size_t read = 0;
  const auto take = [&](const Edge& edge) {
    on_arrival(read, edge);
    if (last_seen[edge.to] != read) current.push_back(edge.to);
    last_seen[edge.to] = read;
  };
  const auto follow = [&](State state, Symbol symbol) {
    budget.spend(outgoing_[state].size() + 1);
    for (const Edge& edge : outgoing_[state]) {
      if (edge.symbol == symbol) take(edge);
    }
  };

  for (const State start : nfa_.starts) take({start, kEpsilon, start});
  for (std::vector<State> previous;;) {
    // The list grows while it is walked.
    for (std::size_t closed = 0; closed < current.size();) follow(current[closed++], kEpsilon);
    if (read == word.size() || current.empty()) break;
    previous.swap(current);
    current.clear();
    ++read;
    for (const State state : previous) follow(state, word[read - 1]);
  }
  const auto found = std::ranges::find_if(current, [&](State state) { return nfa_.accepting[state]; });
  return found == current.end() ? std::nullopt : std::optional(*found);
}

bool Simulator::accepts(WordView word, Budget& budget) const {
  return walk(word, budget, [](std::size_t, const Edge&) {}).has_value();
}

NfaRun Simulator::run(WordView word, Budget& budget) const {
  constexpr std::uint64_t kCostOfKeeping = 16;
  NfaRun run;
  const std::optional<State> end = walk(word, budget, [&](std::size_t read, const Edge& edge) {
    budget.spend(kCostOfKeeping);
    run.arrivals.resize(read + 1);
    run.arrivals[read].push_back(edge);
  });
  run.accepted = end.has_value();
  if (!end) return run;

  // The first arrival in a state comes from one reached earlier, so following these leads back to a start.
  State state = *end;
  for (std::size_t read = word.size();;) {
    budget.spend(run.arrivals[read].size());
    const Edge& edge = *std::ranges::find(run.arrivals[read], state, &Edge::to);
    if (edge.symbol == kEpsilon && edge.from == edge.to) break;
    run.path.push_back(edge);
    state = edge.from;
    if (edge.symbol != kEpsilon) --read;
  }
  std::ranges::reverse(run.path);
  return run;
}

}  // namespace nerode::regular
