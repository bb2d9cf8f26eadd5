#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "plugins/turing/theory/program.h"

namespace nerode::turing {

/// The configurations that a search has stored, and the stretches of steps between them. Node 0 is the root.
struct BranchGraph {
  static constexpr std::uint32_t kNone = UINT32_MAX;

  struct Node {
    /// On the shortest way there, which comes from `parent` by `choice`.
    std::uint64_t steps = 0;
    std::uint32_t parent = kNone;
    std::uint32_t choice = kNone;
    std::uint32_t first_edge = 0;
    std::uint32_t edge_count = 0;
  };
  struct Edge {
    /// kNone if the branch ends.
    std::uint32_t to = kNone;
    /// kNone if there was no choice, as after a long stretch that was only interrupted.
    std::uint32_t choice = kNone;
    std::uint64_t steps = 0;
  };

  std::vector<Node> nodes;
  std::vector<Edge> edges;

  [[nodiscard]] Branch branch_to(std::uint32_t node) const;
  /// The branch to a node and on along one of its edges.
  [[nodiscard]] Branch branch_along(std::uint32_t node, const Edge& edge) const;
};

struct Extremes {
  std::optional<Loop> cycle;
  /// If there is no cycle.
  Branch longest;
};

/// Cost: linear, by depth-first search.
[[nodiscard]] Extremes find_extremes(const BranchGraph& graph);

}  // namespace nerode::turing
