#pragma once

#include <optional>

#include "checkers/support/budget.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

/// What is known about the words that one automaton accepts and the other does not.
struct Surplus {
  std::optional<Witness> witness;
  /// The witness is the first such word, or there is proved to be none.
  bool settled = false;
};

struct Differences {
  Surplus left;
  Surplus right;

  [[nodiscard]] bool settled() const { return left.settled && right.settled; }
  [[nodiscard]] bool proved_equal() const { return settled() && !left.witness && !right.witness; }
};

/// Decides equivalence, and finds the shortest witness in each direction. Ties follow alphabet order, so
/// renaming states never changes the feedback.
///
/// The problem is PSPACE-complete and no one method suits all inputs. A short breadth-first search of the
/// product settles ordinary answers, and one from the back settles those that guess where the word ends.
/// Where subsets multiply both ways, bisimilar states are merged, bisimulation up to congruence decides, and
/// antichains find the witnesses. What is left of the budget goes to the first two again. A side that is not
/// settled when it ends may still have a witness, which is then not marked shortest.
[[nodiscard]] Differences compare_languages(const Nfa& left, const Nfa& right, Budget& budget);

// The methods on their own. Each fills in what is not yet settled, and may throw OutOfBudget midway.
void search_product(const Nfa& left, const Nfa& right, Differences& found, Budget& budget);
void search_backwards(const Nfa& left, const Nfa& right, Differences& found, Budget& budget);
void search_up_to_congruence(const Nfa& left, const Nfa& right, Differences& found, Budget& budget);

}  // namespace nerode::regular
