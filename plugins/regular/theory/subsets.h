#pragma once

#include <vector>

#include "checkers/support/budget.h"
#include "checkers/support/sequence_table.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// The subset construction, carried out on demand. Subset 0 is the start; others are numbered as they are
/// found. A subset is closed under ε-moves but lists only states that accept or can read a symbol.
///
/// Rabin and Scott, "Finite Automata and Their Decision Problems", 1959.
class Subsets {
 public:
  struct Arc {
    Symbol symbol;
    std::uint32_t target;
    bool is_new;
  };

  /// Both arguments must outlive it.
  Subsets(const Nfa& nfa, Budget& budget);

  [[nodiscard]] std::uint32_t size() const { return table_.size(); }
  /// Valid until the next call of `arcs_from`.
  [[nodiscard]] std::span<const State> operator[](std::uint32_t subset) const { return table_[subset]; }
  [[nodiscard]] bool accepts(std::uint32_t subset) const;

  /// In the order of the alphabet, without arcs into the empty set. Valid until the next call.
  const std::vector<Arc>& arcs_from(std::uint32_t subset);

  /// Closes `states` under ε-moves, and keeps those that a subset lists.
  void close(std::vector<State>& states);

 private:
  const Nfa& nfa_;
  Budget& budget_;
  Adjacency adjacency_;
  SequenceTable table_;
  std::vector<Arc> arcs_;
  std::vector<std::pair<Symbol, State>> moves_;
  std::vector<State> targets_;
  std::vector<State> pending_;
  std::vector<std::uint64_t> seen_in_;
  std::uint64_t closure_number_ = 0;
};

/// A partial DFA for the same language, with start state 0.
[[nodiscard]] Nfa determinized(const Nfa& nfa, Budget& budget);

/// The same language without ε-moves, on the same states. May have quadratically many edges.
[[nodiscard]] Nfa without_epsilon(const Nfa& nfa, Budget& budget);

}  // namespace nerode::regular
