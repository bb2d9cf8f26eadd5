#pragma once

#include "checkers/support/budget.h"
#include "plugins/relations/theory/axioms.h"

/// Maps from the set of one relation to that of another. Their axioms are kInjective, kSurjective, kPreserves
/// and kReflects.
namespace nerode::relations {

/// The image of each element.
using Map = std::vector<Element>;

/// The least breach of the first axiom that fails. For kInjective, y and z have the image x; for kSurjective,
/// nothing has. For the others, (x, y) is the pair in `from`.
[[nodiscard]] std::optional<Breach> find_breach(const Map& map, const Relation& from, const Relation& to,
                                                const Axioms& axioms);

/// Finds a map that meets the demands, or proves that there is none.
///
/// Budget: about n units for each image tried; OutOfBudget says nothing about whether there is one.
/// Method: backtracking with forward checking, on the element with the fewest images left. Haralick and
/// Elliott, "Increasing Tree Search Efficiency for Constraint Satisfaction Problems", AI 14(3), 1980.
[[nodiscard]] std::optional<Map> find_map(const Relation& from, const Relation& to, const Demands& demands,
                                          Budget& budget);

}  // namespace nerode::relations
