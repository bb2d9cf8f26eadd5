#include "plugins/regular/theory/operations.h"

#include <array>

#include "checkers/support/sequence_table.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

constexpr std::uint64_t kCostOfEdge = 32;

/// Adds a copy of `part` that is entered from `entry` and left into `exit`, both by ε-moves.
void splice(Nfa& whole, const Nfa& part, State entry, State exit) {
  const State shift = whole.add_copy(part);
  for (const State start : part.starts) whole.edges.push_back({entry, kEpsilon, start + shift});
  for (State state = shift; state < whole.states(); ++state) {
    if (whole.accepting[state]) whole.edges.push_back({state, kEpsilon, exit});
    whole.accepting[state] = false;
  }
}

}  // namespace

Nfa united(const Nfa& left, const Nfa& right) {
  Nfa result = left;
  const State shift = result.add_copy(right);
  for (const State start : right.starts) result.starts.push_back(start + shift);
  return result;
}

Nfa concatenated(const Nfa& left, const Nfa& right) {
  Nfa result{.accepting = {false, false, true}, .starts = {0}};
  splice(result, left, 0, 1);
  splice(result, right, 1, 2);
  return result;
}

Nfa starred(const Nfa& nfa) {
  Nfa result{.accepting = {true}, .starts = {0}};
  splice(result, nfa, 0, 0);
  return result;
}

Nfa intersected(const Nfa& left, const Nfa& right, Budget& budget) {
  const Adjacency left_edges(left);
  const Adjacency right_edges(right);
  SequenceTable pairs;
  Nfa result;
  const auto state_for = [&](State first, State second) {
    budget.spend(kCostOfEdge);
    return pairs.intern(std::array{first, second}).id;
  };
  for (const State first : left.starts) {
    for (const State second : right.starts) result.starts.push_back(state_for(first, second));
  }
  for (State pair = 0; pair < pairs.size(); ++pair) {
    const State first = pairs[pair][0];
    const State second = pairs[pair][1];
    result.accepting.push_back(left.accepting[first] && right.accepting[second]);
    const auto on = [&](Symbol symbol) {
      return std::ranges::equal_range(right_edges.from(second), symbol, {}, &Edge::symbol);
    };
    for (const Edge& edge : on(kEpsilon)) result.edges.push_back({pair, kEpsilon, state_for(first, edge.to)});
    for (const Edge& edge : left_edges.from(first)) {
      budget.spend();
      if (edge.symbol == kEpsilon) {
        result.edges.push_back({pair, kEpsilon, state_for(edge.to, second)});
        continue;
      }
      for (const Edge& other : on(edge.symbol)) {
        result.edges.push_back({pair, edge.symbol, state_for(edge.to, other.to)});
      }
    }
  }
  return result;
}

Nfa complemented(const Nfa& nfa, std::uint32_t symbols, Budget& budget) {
  Nfa dfa = minimal_dfa(nfa, budget);
  const State sink = dfa.add_state();
  budget.spend(std::uint64_t{dfa.states()} * symbols * kCostOfEdge);
  const Adjacency adjacency(dfa);
  for (State state = 0; state < dfa.states(); ++state) {
    for (Symbol symbol = 0; symbol < symbols; ++symbol) {
      if (!std::ranges::binary_search(adjacency.from(state), symbol, {}, &Edge::symbol)) {
        dfa.edges.push_back({state, symbol, sink});
      }
    }
  }
  dfa.accepting.flip();
  return dfa;
}

Nfa mapped(const Nfa& nfa, const std::vector<Word>& images, Budget& budget) {
  Nfa result{.accepting = nfa.accepting, .starts = nfa.starts};
  for (const Edge& edge : nfa.edges) {
    const WordView image = edge.symbol == kEpsilon ? WordView{} : WordView(images[edge.symbol]);
    budget.spend((image.size() + 1) * kCostOfEdge);
    result.add_path(edge.from, image, edge.to);
  }
  return result;
}

Nfa mapped_back(const Nfa& nfa, const std::vector<Word>& images, Budget& budget) {
  const Nfa plain = without_epsilon(nfa, budget);
  const Adjacency adjacency(plain);
  const auto after = [&](const StateSet& states, Symbol symbol) {
    StateSet next;
    for (const State state : states) {
      for (const Edge& edge : std::ranges::equal_range(adjacency.from(state), symbol, {}, &Edge::symbol))
        next.push_back(edge.to);
    }
    budget.spend(states.size() + next.size() + 1);
    sort_unique(next);
    return next;
  };
  Nfa result{.accepting = plain.accepting, .starts = plain.starts};
  for (State state = 0; state < plain.states(); ++state) {
    for (Symbol symbol = 0; symbol < images.size(); ++symbol) {
      StateSet targets{state};
      for (const Symbol part : images[symbol]) targets = after(targets, part);
      budget.spend((targets.size() + 1) * kCostOfEdge);
      for (const State target : targets) result.edges.push_back({state, symbol, target});
    }
  }
  return result;
}

Nfa substituted(const Nfa& nfa, const std::vector<Nfa>& substitutes, Budget& budget) {
  Nfa result{.accepting = nfa.accepting, .starts = nfa.starts};
  for (const Edge& edge : nfa.edges) {
    if (edge.symbol == kEpsilon) {
      result.edges.push_back(edge);
      continue;
    }
    budget.spend(substitutes[edge.symbol].size() * kCostOfEdge);
    splice(result, substitutes[edge.symbol], edge.from, edge.to);
  }
  return result;
}

Nfa without_empty_word(const Nfa& nfa, Budget& budget) {
  const Subsets subsets(nfa, budget);
  Nfa result = nfa;
  const State start = result.add_state();
  result.starts = {start};
  for (const Edge& edge : nfa.edges) {
    if (edge.symbol != kEpsilon && std::ranges::binary_search(subsets[0], edge.from)) {
      result.edges.push_back({start, edge.symbol, edge.to});
    }
  }
  return result;
}

}  // namespace nerode::regular
