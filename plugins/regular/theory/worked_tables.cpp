#include "plugins/regular/theory/worked_tables.h"

#include <map>
#include <set>

namespace nerode::regular {

StateSet SubsetSteps::closed(StateSet states) const {
  std::set<State> seen(states.begin(), states.end());
  while (!states.empty()) {
    const State state = states.back();
    states.pop_back();
    for (const Edge& edge : moves_.from(state)) {
      if (edge.symbol == kEpsilon && seen.insert(edge.to).second) states.push_back(edge.to);
    }
  }
  return {seen.begin(), seen.end()};
}

StateSet SubsetSteps::moved(const StateSet& states, Symbol symbol) const {
  StateSet targets;
  for (const State state : states) {
    for (const Edge& edge : std::ranges::equal_range(moves_.from(state), symbol, {}, &Edge::symbol))
      targets.push_back(edge.to);
  }
  sort_unique(targets);
  return targets;
}

bool SubsetSteps::accepts(const StateSet& states) const {
  return std::ranges::any_of(states, [&](State state) { return accepting_[state]; });
}

SubsetTable subset_table(const Nfa& nfa, std::uint32_t symbols, Budget& budget, WhichSubsets which) {
  constexpr std::uint64_t kCostOfMove = 64;
  const SubsetSteps steps(nfa);
  SubsetTable table;
  std::map<StateSet, std::uint32_t> numbers;
  const auto number_of = [&](const StateSet& subset) {
    budget.spend(kCostOfMove + nfa.size());
    const auto [entry, is_new] = numbers.emplace(subset, count_of(table.subsets));
    if (is_new) table.subsets.push_back(subset);
    return entry->second;
  };
  const auto fill_rows = [&] {
    while (table.next.size() < table.subsets.size()) {
      const StateSet subset = table.subsets[table.next.size()];
      table.accepting.push_back(steps.accepts(subset));
      table.next.emplace_back();
      for (Symbol symbol = 0; symbol < symbols; ++symbol)
        table.next.back().push_back(number_of(steps.closed(steps.moved(subset, symbol))));
    }
  };
  number_of(steps.closed(nfa.starts));
  fill_rows();
  if (which == WhichSubsets::kReachable) return table;
  for (std::uint32_t bits = 0; bits < 1U << nfa.states(); ++bits) {
    StateSet subset;
    for (State state = 0; state < nfa.states(); ++state) {
      if ((bits >> state & 1U) != 0) subset.push_back(state);
    }
    number_of(subset);
  }
  fill_rows();
  return table;
}

MarkingTable::MarkingTable(const Nfa& dfa, std::uint32_t symbols, Budget& budget) {
  constexpr std::uint64_t kCostOfPair = 16;
  const State dead = dfa.states();
  budget.spend((dead + 1) * (dead * kCostOfPair + symbols));
  next_.assign(dead + 1, std::vector<State>(symbols, dead));
  for (const Edge& edge : dfa.edges) next_[edge.from][edge.symbol] = edge.to;
  const auto accepts = [&](State state) { return state != dead && dfa.accepting[state]; };
  for (State first = 0; first <= dead; ++first) {
    words_.emplace_back(first + 1);
    for (State second = 0; second < first; ++second) {
      if (accepts(first) != accepts(second)) words_[first][second].emplace();
    }
  }
  for (std::size_t length = 1; mark_round(length, budget);) ++length;
}

bool MarkingTable::mark_round(std::size_t length, Budget& budget) {
  bool marked = false;
  for (State first = 0; first < words_.size(); ++first) {
    for (State second = 0; second < first; ++second) {
      std::optional<Word>& entry = words_[first][second];
      budget.spend();
      for (Symbol symbol = 0; symbol < next_[first].size() && !entry; ++symbol) {
        budget.spend();
        const std::optional<Word>& rest = word(next(first, symbol), next(second, symbol));
        if (!rest || rest->size() + 1 != length) continue;
        budget.spend(length);
        entry = Word{symbol};
        append(*entry, *rest);
        marked = true;
      }
    }
  }
  return marked;
}

std::vector<StateSet> MarkingTable::classes() const {
  std::vector<StateSet> classes;
  for (State state = 0; state < states(); ++state) {
    auto own = std::ranges::find_if(classes, [&](const StateSet& other) { return !word(state, other[0]); });
    if (own == classes.end()) own = classes.emplace(own);
    own->push_back(state);
  }
  return classes;
}

Nfa language_of(KleeneCell cell, const Nfa& nfa) {
  // The two ends get states of their own, since a path may start or end in a state that it must not pass.
  Nfa paths{.accepting = std::vector<bool>(nfa.states())};
  const State start = paths.add_state();
  const State end = paths.add_state();
  paths.starts = {start};
  paths.accepting[end] = true;
  if (cell.from == cell.to) paths.edges.push_back({start, kEpsilon, end});
  for (const Edge& edge : nfa.edges) {
    const auto add_from = [&](State from) {
      if (edge.to < cell.level) paths.edges.push_back({from, edge.symbol, edge.to});
      if (edge.to == cell.to) paths.edges.push_back({from, edge.symbol, end});
    };
    if (edge.from == cell.from) add_from(start);
    if (edge.from < cell.level) add_from(edge.from);
  }
  return paths;
}

std::vector<KleeneCell> result_cells(const Nfa& nfa) {
  std::vector<KleeneCell> cells;
  for (const State start : nfa.starts) {
    for (State state = 0; state < nfa.states(); ++state) {
      if (nfa.accepting[state]) cells.push_back({nfa.states(), start, state});
    }
  }
  return cells;
}

std::vector<KleeneCell> needed_cells(const Nfa& nfa) {
  std::vector<KleeneCell> pending = result_cells(nfa);
  std::set<KleeneCell> needed;
  while (!pending.empty()) {
    const KleeneCell cell = pending.back();
    pending.pop_back();
    if (needed.insert(cell).second && cell.level > 0) append(pending, cell.parts());
  }
  return {needed.begin(), needed.end()};
}

}  // namespace nerode::regular
