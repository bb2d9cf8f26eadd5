#pragma once

#include <optional>

#include "plugins/complexity/theory/logic/circuit.h"

/// Two circuits are compared on the variables below `shared`. The others are helpers, each circuit's own: a
/// circuit holds under an assignment if some values of its helpers make it true.
namespace nerode::complexity::logic {

/// In each direction, the least assignment under which only one of the circuits holds. Assignments are
/// ordered as binary numbers, with variable 0 first.
struct Differences {
  std::optional<Assignment> only_left;
  std::optional<Assignment> only_right;

  bool operator==(const Differences&) const = default;
};

/// Builds the set of models of each circuit as a decision diagram, with the variables in the order in which
/// they occur. In a conjunction, a helper is projected away after the last part that names it.
/// It does well on parities and on helpers that name gates, where a SAT solver does not.
[[nodiscard]] Differences differences_by_diagrams(const Circuit& left, const Circuit& right,
                                                  std::uint32_t shared, Budget& budget);

/// Asks CaDiCaL for the least model of one circuit that is none of the other. With helpers, each false
/// candidate rules out all that the same helper values explain: Janota and Marques-Silva, "Abstraction-Based
/// Algorithm for 2QBF", SAT 2011.
[[nodiscard]] std::optional<Assignment> difference_by_solver(const Circuit& holding, const Circuit& failing,
                                                             std::uint32_t shared, Budget& budget);

}  // namespace nerode::complexity::logic
