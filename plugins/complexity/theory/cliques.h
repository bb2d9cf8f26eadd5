#pragma once

#include <cstdint>
#include <vector>

#include "checkers/support/budget.h"

namespace nerode::complexity {

using Indices = std::vector<std::uint32_t>;

/// A symmetric relation on the numbers below a size.
class AdjacencyMatrix {
 public:
  /// Budget: one unit per pair.
  AdjacencyMatrix(std::uint32_t size, Budget& budget) : size_(size) {
    budget.spend(std::uint64_t{size} * size);
    cells_.resize(std::size_t{size} * size);
  }

  [[nodiscard]] std::uint32_t size() const { return size_; }
  [[nodiscard]] bool has(std::uint32_t u, std::uint32_t v) const { return cells_[cell(u, v)] != 0; }
  void add(std::uint32_t u, std::uint32_t v) { cells_[cell(u, v)] = cells_[cell(v, u)] = 1; }

  /// Without loops.
  void complement();

 private:
  [[nodiscard]] std::size_t cell(std::uint32_t u, std::uint32_t v) const {
    return std::size_t{u} * size_ + v;
  }

  std::uint32_t size_;
  std::vector<std::uint8_t> cells_;
};

/// Splits the vertices into few cliques, greedily, and tries no harder once there are only `enough`.
///
/// An independent set has at most one vertex of each. Counting cliques in place of vertices spares a SAT
/// solver the pigeonhole argument, on which it takes exponential time.
[[nodiscard]] std::vector<Indices> cover_by_cliques(const AdjacencyMatrix& graph, std::int64_t enough,
                                                    Budget& budget);

}  // namespace nerode::complexity
