#include "plugins/turing/theory/branch_graph.h"

#include <algorithm>

namespace nerode::turing {
namespace {

void extend(Branch& branch, const BranchGraph::Edge& edge) {
  if (edge.choice != BranchGraph::kNone) branch.choices.push_back(edge.choice);
  branch.steps += edge.steps;
}

/// A node on the search path, with the edge that is being followed.
struct Frame {
  std::uint32_t node;
  std::uint32_t edge;
};

Loop cycle_through(std::uint32_t node, const BranchGraph& graph, const std::vector<Frame>& path) {
  Branch branch = graph.branch_to(node);
  const std::uint64_t start = branch.steps;
  for (auto frame = std::ranges::find(path, node, &Frame::node); frame != path.end(); ++frame) {
    extend(branch, graph.edges[frame->edge]);
  }
  const std::uint64_t period = branch.steps - start;
  return {std::move(branch), period};
}

}  // namespace

Branch BranchGraph::branch_to(std::uint32_t node) const {
  Branch branch{.steps = nodes[node].steps};
  for (; node != BranchGraph::kNone; node = nodes[node].parent) {
    if (nodes[node].choice != BranchGraph::kNone) branch.choices.push_back(nodes[node].choice);
  }
  std::ranges::reverse(branch.choices);
  return branch;
}

Branch BranchGraph::branch_along(std::uint32_t node, const Edge& edge) const {
  Branch branch = branch_to(node);
  extend(branch, edge);
  return branch;
}

Extremes find_extremes(const BranchGraph& graph) {
  enum class Visit : std::uint8_t { kNotYet, kOpen, kDone };
  struct Best {
    std::uint64_t steps = 0;
    std::uint32_t edge = BranchGraph::kNone;
    Visit visit = Visit::kNotYet;
  };
  std::vector<Best> best(graph.nodes.size());
  std::vector<Frame> path;
  const auto open = [&](std::uint32_t node) {
    best[node].visit = Visit::kOpen;
    path.push_back({node, graph.nodes[node].first_edge});
  };
  for (open(0); !path.empty();) {
    const auto [node, index] = path.back();
    if (index == graph.nodes[node].first_edge + graph.nodes[node].edge_count) {
      best[node].visit = Visit::kDone;
      path.pop_back();
      continue;
    }
    const BranchGraph::Edge& edge = graph.edges[index];
    const Best after = edge.to == BranchGraph::kNone ? Best{.visit = Visit::kDone} : best[edge.to];
    if (after.visit == Visit::kOpen) return {.cycle = cycle_through(edge.to, graph, path)};
    if (after.visit == Visit::kNotYet) {
      open(edge.to);
      continue;
    }
    const std::uint64_t steps = edge.steps + after.steps;
    if (steps > best[node].steps) best[node] = {steps, index, Visit::kOpen};
    ++path.back().edge;
  }
  Branch longest = graph.branch_to(0);
  for (std::uint32_t node = 0; node != BranchGraph::kNone && best[node].edge != BranchGraph::kNone;) {
    extend(longest, graph.edges[best[node].edge]);
    node = graph.edges[best[node].edge].to;
  }
  return {.longest = std::move(longest)};
}

}  // namespace nerode::turing
