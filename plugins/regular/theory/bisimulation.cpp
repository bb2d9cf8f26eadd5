#include "plugins/regular/theory/bisimulation.h"

#include <map>
#include <numeric>

#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

class Refinement {
 public:
  Refinement(const Nfa& nfa, Budget& budget)
      : nfa_(nfa), budget_(budget), forward_(nfa), backward_(reversed(nfa)), class_of_(nfa.states()) {
    if (nfa.states() > 0) sizes_.push_back(nfa.states());
  }

  Partition run() {
    std::vector<State> dirty(nfa_.states());
    std::iota(dirty.begin(), dirty.end(), 0);
    while (!dirty.empty()) dirty = split(group(dirty));
    return {class_of_, count_of(sizes_)};
  }

 private:
  using Signature = std::vector<std::pair<Symbol, std::uint32_t>>;
  using Groups = std::map<Signature, std::vector<State>>;

  std::map<std::uint32_t, Groups> group(const std::vector<State>& dirty) {
    constexpr std::uint64_t kCostOfGrouping = 16;
    std::map<std::uint32_t, Groups> by_class;
    for (const State state : dirty) {
      Signature signature{{kEpsilon, nfa_.accepting[state] ? 1 : 0}};
      for (const Edge& edge : forward_.from(state)) signature.emplace_back(edge.symbol, class_of_[edge.to]);
      budget_.spend(signature.size() * kCostOfGrouping);
      sort_unique(signature);
      by_class[class_of_[state]][signature].push_back(state);
    }
    return by_class;
  }

  /// A dirty state reaches a brand-new class, so it differs from every clean state of its own class.
  /// Returns the states that become dirty.
  std::vector<State> split(const std::map<std::uint32_t, Groups>& by_class) {
    std::vector<State> dirty;
    for (const auto& [old_class, groups] : by_class) {
      std::size_t dirty_members = 0;
      const std::vector<State>* largest = &groups.begin()->second;
      for (const auto& [signature, members] : groups) {
        dirty_members += members.size();
        if (members.size() > largest->size()) largest = &members;
      }
      const std::vector<State>* staying = dirty_members == sizes_[old_class] ? largest : nullptr;
      for (const auto& [signature, members] : groups) {
        if (&members != staying) move_to_new_class(members, dirty);
      }
    }
    sort_unique(dirty);
    return dirty;
  }

  void move_to_new_class(const std::vector<State>& members, std::vector<State>& dirty) {
    sizes_[class_of_[members.front()]] -= members.size();
    for (const State state : members) {
      class_of_[state] = count_of(sizes_);
      budget_.spend(backward_.from(state).size());
      for (const Edge& edge : backward_.from(state)) dirty.push_back(edge.to);
    }
    sizes_.push_back(members.size());
  }

  const Nfa& nfa_;
  Budget& budget_;
  Adjacency forward_;
  Adjacency backward_;
  std::vector<std::uint32_t> class_of_;
  std::vector<std::size_t> sizes_;
};

/// Without the states that are unreachable or dead.
Nfa compacted(const Nfa& dfa) {
  const Nfa useful = trimmed(dfa);
  const std::vector<bool> kept = reachable_states(useful);
  std::vector<State> number(dfa.states());
  Nfa result{.starts = {0}};
  for (State state = 0; state < dfa.states(); ++state) {
    number[state] = result.states();
    if (kept[state] || state == 0) result.accepting.push_back(dfa.accepting[state]);
  }
  for (const Edge& edge : useful.edges)
    result.edges.push_back({number[edge.from], edge.symbol, number[edge.to]});
  return result;
}

}  // namespace

Partition bisimilar_states(const Nfa& nfa, Budget& budget) {
  return Refinement(nfa, budget).run();
}

Nfa quotient(const Nfa& nfa, const Partition& partition) {
  const std::vector<std::uint32_t>& class_of = partition.class_of;
  Nfa result{.accepting = std::vector<bool>(partition.classes)};
  for (State state = 0; state < nfa.states(); ++state)
    result.accepting[class_of[state]] = nfa.accepting[state];
  for (const State start : nfa.starts) result.starts.push_back(class_of[start]);
  for (const Edge& edge : nfa.edges)
    result.edges.push_back({class_of[edge.from], edge.symbol, class_of[edge.to]});
  sort_unique(result.starts);
  sort_unique(result.edges);
  return result;
}

Nfa minimal_dfa(const Nfa& nfa, Budget& budget) {
  const Nfa dfa = compacted(determinized(nfa, budget));
  return quotient(dfa, bisimilar_states(dfa, budget));
}

}  // namespace nerode::regular
