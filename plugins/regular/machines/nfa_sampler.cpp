#include "plugins/regular/machines/nfa_sampler.h"

#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

/// Shortest paths from the start states of an automaton without ε-moves.
class PathTree {
 public:
  explicit PathTree(const Nfa& nfa) : last_edge_(nfa.states()), depth_(nfa.states(), kUnreached) {
    const Adjacency adjacency(nfa);
    std::vector<State> queue = nfa.starts;
    for (const State start : queue) depth_[start] = 0;
    for (std::size_t i = 0; i < queue.size(); ++i) {
      for (const Edge& edge : adjacency.from(queue[i])) {
        if (depth_[edge.to] != kUnreached) continue;
        depth_[edge.to] = depth_[edge.from] + 1;
        last_edge_[edge.to] = edge;
        queue.push_back(edge.to);
      }
    }
  }

  /// Appends the symbols on the way from the state back to a start. Requires: the state is reachable.
  void walk_back(State state, Word& word) const {
    for (; depth_[state] > 0; state = last_edge_[state].from) word.push_back(last_edge_[state].symbol);
  }

  [[nodiscard]] std::size_t depth(State state) const { return depth_[state]; }

 private:
  static constexpr std::uint32_t kUnreached = UINT32_MAX;

  std::vector<Edge> last_edge_;
  std::vector<std::uint32_t> depth_;
};

class NfaSampler : public Sampler {
 public:
  explicit NfaSampler(Nfa nfa)
      : nfa_(std::move(nfa)), adjacency_(nfa_), from_start_(nfa_), to_end_(reversed(nfa_)) {}

  std::optional<Word> sample(Choices& choices, std::size_t length, Budget& budget) const override {
    if (nfa_.starts.empty()) return std::nullopt;
    // With a fresh choice at every step, a walk would hardly ever stay in a loop or go far along a chain.
    const std::uint32_t inertia = 1U << choices.below(8);
    Word word;
    State state = choices.among(nfa_.starts);
    while (word.size() + to_end_.depth(state) < length && !adjacency_.from(state).empty()) {
      std::span<const Edge> edges = adjacency_.from(state);
      budget.spend(8);
      if (!word.empty() && choices.below(inertia) + 1 < inertia) {
        const auto same = std::ranges::equal_range(edges, word.back(), {}, &Edge::symbol);
        if (!same.empty()) edges = {same.begin(), same.end()};
      }
      const Edge& edge = choices.among(edges);
      word.push_back(edge.symbol);
      state = edge.to;
    }
    budget.spend(to_end_.depth(state));
    to_end_.walk_back(state, word);
    return word;
  }

  /// If there are too many, the edges farthest from the start go first: slices reach the others.
  std::vector<Word> covering_words(Budget& budget) const override {
    std::vector<Edge> edges = nfa_.edges;
    std::ranges::stable_sort(edges, std::greater(),
                             [&](const Edge& edge) { return from_start_.depth(edge.from); });
    std::vector<Word> words;
    for (const Edge& edge : edges) {
      const std::uint64_t cost = 16 + 4 * (from_start_.depth(edge.from) + to_end_.depth(edge.to));
      if (cost > budget.left()) break;
      budget.spend(cost);
      Word& word = words.emplace_back(1, edge.symbol);
      from_start_.walk_back(edge.from, word);
      std::ranges::reverse(word);
      to_end_.walk_back(edge.to, word);
    }
    sort_unique(words);
    return words;
  }

 private:
  Nfa nfa_;
  Adjacency adjacency_;
  PathTree from_start_;
  PathTree to_end_;
};

}  // namespace

std::unique_ptr<Sampler> nfa_sampler(const Nfa& nfa, Budget& budget) {
  return std::make_unique<NfaSampler>(trimmed(without_epsilon(nfa, budget)));
}

}  // namespace nerode::regular
