#pragma once

#include <vector>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

struct NfaRun {
  /// For each prefix that could be read, shortest first: the edges that lead into a state after it.
  /// A start state counts as an ε-edge from itself.
  std::vector<std::vector<Edge>> arrivals;
  bool accepted = false;
  /// If accepted, the edges of one accepting run.
  std::vector<Edge> path;
};

/// Runs an automaton on one word. It confirms counterexamples, so it is kept plain and uses nothing from the
/// subset construction or the equivalence check.
class Simulator {
 public:
  explicit Simulator(Nfa nfa);

  [[nodiscard]] const Nfa& nfa() const { return nfa_; }

  /// Budget: one unit per edge looked at.
  [[nodiscard]] bool accepts(WordView word, Budget& budget) const;
  /// Also pays for keeping every step.
  [[nodiscard]] NfaRun run(WordView word, Budget& budget) const;

 private:
  template <class Observer>
  std::optional<State> walk(WordView word, Budget& budget, Observer&& on_arrival) const;

  Nfa nfa_;
  std::vector<std::vector<Edge>> outgoing_;
};

}  // namespace nerode::regular
