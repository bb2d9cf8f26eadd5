#pragma once

#include "checkers/support/budget.h"
#include "plugins/relations/theory/axioms.h"

namespace nerode::relations {

/// A relation that is asked for by its properties.
struct Blueprint {
  Demands demands;
  /// It has all of these pairs.
  Relation must;
  /// It has no pair outside these.
  Relation may;
  std::size_t min_pairs = 0;
  std::size_t max_pairs = SIZE_MAX;
};

/// Finds a relation that fits, or proves that there is none.
///
/// Budget: about n² units for each choice; OutOfBudget says nothing about whether there is one.
/// Method: backtracking. It first chooses a breach for each property that must fail, and then the open pairs.
/// After each choice, the axioms that must hold add what they force.
[[nodiscard]] std::optional<Relation> construct(const Blueprint& blueprint, Budget& budget);

}  // namespace nerode::relations
