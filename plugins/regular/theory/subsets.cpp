#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

/// For the hash table's entry and for what callers keep about a subset.
constexpr std::uint64_t kCostOfSubset = 24;
constexpr std::uint64_t kCostOfSubsetEdge = 16;

}  // namespace

Subsets::Subsets(const Nfa& nfa, Budget& budget)
    : nfa_(nfa), budget_(budget), adjacency_(nfa), seen_in_(nfa.states()) {
  targets_ = nfa.starts;
  close(targets_);
  table_.intern(targets_);
}

bool Subsets::accepts(std::uint32_t subset) const {
  return std::ranges::any_of(table_[subset], [&](State state) { return nfa_.accepting[state]; });
}

void Subsets::close(std::vector<State>& states) {
  ++closure_number_;
  pending_.swap(states);
  states.clear();
  while (!pending_.empty()) {
    budget_.spend();
    const State state = pending_.back();
    pending_.pop_back();
    if (seen_in_[state] == closure_number_) continue;
    seen_in_[state] = closure_number_;
    std::span<const Edge> edges = adjacency_.from(state);
    for (; !edges.empty() && edges.back().symbol == kEpsilon; edges = edges.first(edges.size() - 1)) {
      pending_.push_back(edges.back().to);
    }
    if (!edges.empty() || nfa_.accepting[state]) states.push_back(state);
  }
  std::ranges::sort(states);
}

const std::vector<Subsets::Arc>& Subsets::arcs_from(std::uint32_t subset) {
  moves_.clear();
  for (const State state : table_[subset]) {
    budget_.spend(adjacency_.from(state).size() + 1);
    for (const Edge& edge : adjacency_.from(state)) {
      if (edge.symbol != kEpsilon) moves_.emplace_back(edge.symbol, edge.to);
    }
  }
  std::ranges::sort(moves_);

  arcs_.clear();
  for (std::size_t i = 0; i < moves_.size();) {
    const Symbol symbol = moves_[i].first;
    targets_.clear();
    for (; i < moves_.size() && moves_[i].first == symbol; ++i) targets_.push_back(moves_[i].second);
    close(targets_);
    if (targets_.empty()) continue;
    const SequenceTable::Entry entry = table_.intern(targets_);
    if (entry.is_new) budget_.spend(targets_.size() + kCostOfSubset);
    arcs_.push_back({symbol, entry.id, entry.is_new});
  }
  return arcs_;
}

Nfa determinized(const Nfa& nfa, Budget& budget) {
  Subsets subsets(nfa, budget);
  Nfa dfa{.starts = {0}};
  for (State subset = 0; subset < subsets.size(); ++subset) {
    dfa.accepting.push_back(subsets.accepts(subset));
    for (const Subsets::Arc& arc : subsets.arcs_from(subset)) {
      budget.spend(kCostOfSubsetEdge);
      dfa.edges.push_back({subset, arc.symbol, arc.target});
    }
  }
  return dfa;
}

Nfa without_epsilon(const Nfa& nfa, Budget& budget) {
  Subsets subsets(nfa, budget);
  Nfa result{.accepting = nfa.accepting, .starts = {subsets[0].begin(), subsets[0].end()}};
  std::vector<State> targets;
  for (const Edge& edge : nfa.edges) {
    if (edge.symbol == kEpsilon) continue;
    targets = {edge.to};
    subsets.close(targets);
    budget.spend(targets.size() * kCostOfSubsetEdge);
    for (const State target : targets) result.edges.push_back({edge.from, edge.symbol, target});
  }
  sort_unique(result.edges);
  return result;
}

}  // namespace nerode::regular
