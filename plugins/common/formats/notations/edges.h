#pragma once

#include <optional>

#include "plugins/common/formats/notations/draft.h"

/// Moves as the edges of a diagram, with their labels: `p -> q: a`, `p -> q on a` and `p --a,Z/AZ--> q`.
namespace nerode::notations {

struct Edge {
  Text from;
  Text to;
  Text label;
};

[[nodiscard]] std::optional<Edge> edge_in(Text statement, MachineType type);

/// Fails if the label does not fit the type of machine.
void read_edge(Text statement, const Edge& edge, Draft& draft);

}  // namespace nerode::notations
