#pragma once

#include <boost/dynamic_bitset.hpp>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// A set of states with fast union and inclusion.
using Bits = boost::dynamic_bitset<std::uint64_t>;

/// An automaton without ε-moves, seen as a function on sets of states.
class BitAutomaton {
 public:
  explicit BitAutomaton(const Nfa& nfa) : adjacency_(nfa), accepting_(nfa.states()) {
    for (State state = 0; state < nfa.states(); ++state) accepting_[state] = nfa.accepting[state];
    for (const Edge& edge : nfa.edges) symbols_.push_back(edge.symbol);
    sort_unique(symbols_);
  }

  /// Those that some edge reads, in order.
  [[nodiscard]] const std::vector<Symbol>& symbols() const { return symbols_; }
  /// What one operation on a set costs.
  [[nodiscard]] std::uint64_t set_cost() const { return accepting_.num_blocks() * 2 + 2; }

  [[nodiscard]] Bits set_of(std::span<const State> states) const {
    Bits bits(accepting_.size());
    for (const State state : states) bits.set(state);
    return bits;
  }

  [[nodiscard]] bool accepts(const Bits& states) const { return states.intersects(accepting_); }

  [[nodiscard]] Bits step(const Bits& states, Symbol symbol, Budget& budget) const {
    constexpr std::uint64_t kCostOfAllocation = 32;
    budget.spend(set_cost() + kCostOfAllocation);
    Bits next(states.size());
    for (auto state = states.find_first(); state != Bits::npos; state = states.find_next(state)) {
      const auto edges =
          std::ranges::equal_range(adjacency_.from(static_cast<State>(state)), symbol, {}, &Edge::symbol);
      budget.spend(edges.size() + 2);
      for (const Edge& edge : edges) next.set(edge.to);
    }
    return next;
  }

 private:
  Adjacency adjacency_;
  Bits accepting_;
  std::vector<Symbol> symbols_;
};

/// The first word of a given length that one set accepts and the other does not, if it is known that there is
/// one. `can_finish` tells the same of two later sets and the length that is left.
template <class CanFinish>
[[nodiscard]] Word first_word_of_length(const BitAutomaton& automaton, Bits accepting, Bits rejecting,
                                        std::size_t length, const CanFinish& can_finish, Budget& budget) {
  Word word;
  while (word.size() < length) {
    for (const Symbol symbol : automaton.symbols()) {
      Bits next_accepting = automaton.step(accepting, symbol, budget);
      Bits next_rejecting = automaton.step(rejecting, symbol, budget);
      const bool only_choice = symbol == automaton.symbols().back();
      if (!only_choice && !can_finish(next_accepting, next_rejecting, length - word.size() - 1)) continue;
      word.push_back(symbol);
      accepting = std::move(next_accepting);
      rejecting = std::move(next_rejecting);
      break;
    }
  }
  return word;
}

}  // namespace nerode::regular
