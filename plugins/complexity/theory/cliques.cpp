#include "plugins/complexity/theory/cliques.h"

#include <algorithm>
#include <numeric>

namespace nerode::complexity {
namespace {

/// Grows each clique from the candidates that `pick` chooses.
template <class Pick>
std::vector<Indices> greedy_cover(const AdjacencyMatrix& graph, Budget& budget, const Pick& pick) {
  Indices left(graph.size());
  std::iota(left.begin(), left.end(), 0);
  std::vector<Indices> cliques;
  while (!left.empty()) {
    Indices& clique = cliques.emplace_back();
    for (Indices candidates = left; !candidates.empty();) {
      budget.spend(left.size());
      const std::uint32_t next = pick(candidates, clique.empty());
      clique.push_back(next);
      std::erase(left, next);
      std::erase_if(candidates,
                    [&](std::uint32_t other) { return other == next || !graph.has(next, other); });
    }
  }
  return cliques;
}

}  // namespace

void AdjacencyMatrix::complement() {
  for (std::uint8_t& entry : cells_) entry ^= 1U;
  for (std::uint32_t v = 0; v < size_; ++v) cells_[cell(v, v)] = 0;
}

std::vector<Indices> cover_by_cliques(const AdjacencyMatrix& graph, std::int64_t enough, Budget& budget) {
  // A reduction usually lists the vertices of each gadget together.
  std::vector<Indices> in_order = greedy_cover(
      graph, budget, [](const Indices& candidates, bool /*first*/) { return candidates.front(); });
  if (std::ssize(in_order) <= enough) return in_order;

  // Starts where there is least choice, and goes on where most remains.
  std::vector<Indices> by_degree = greedy_cover(graph, budget, [&](const Indices& candidates, bool first) {
    budget.spend(candidates.size() * candidates.size() / 2);
    std::vector<std::ptrdiff_t> degrees;
    for (const std::uint32_t u : candidates)
      degrees.push_back(std::ranges::count_if(candidates, [&](std::uint32_t v) { return graph.has(u, v); }));
    return candidates[(first ? std::ranges::min_element(degrees) : std::ranges::max_element(degrees)) -
                      degrees.begin()];
  });
  return by_degree.size() < in_order.size() ? by_degree : in_order;
}

}  // namespace nerode::complexity
