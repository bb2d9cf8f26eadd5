#pragma once

#include <utility>

#include "plugins/complexity/problems/problem.h"

/// What the problems about a graph share.
namespace nerode::complexity {

using Link = std::pair<std::uint32_t, std::uint32_t>;

/// A graph on the numbers below `size`, which a program sees as 1 to `size`.
struct Network {
  std::uint32_t size = 0;
  std::vector<Link> links;
  bool directed = false;
  /// For a path with given ends.
  std::optional<Link> ends;

  [[nodiscard]] Value value() const;
};

/// Every graph with `level` vertices and no loop.
[[nodiscard]] Network list_network(Dice& dice, std::uint32_t level, const Variant& variant);
[[nodiscard]] Value list_graphs(Dice& dice, std::uint32_t level, const Variant& variant);

/// Adds the edge unless it is there or is a loop.
void connect(Network& network, std::uint32_t from, std::uint32_t to);
/// Renames the vertices at random, mixes the edges and their ends, and meets the variant's demands.
[[nodiscard]] Value disguised(Network network, Dice& dice, const Variant& variant);
/// Sparse or dense, and sometimes with a large clique or independent set, or in two parts.
[[nodiscard]] Value generate_graph(Dice& dice, const Aim& aim, const Variant& variant);

class GraphInstance : public Instance {
 public:
  GraphInstance(const Value& value, const Variant& variant, Budget& budget);

  [[nodiscard]] Counts counts() const override { return {size(), links().size()}; }
  [[nodiscard]] CertificateForm form() const override { return {shape(), vertices_.values()}; }
  [[nodiscard]] std::vector<Value> smaller() const override;
  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& certificate) const override;

 protected:
  [[nodiscard]] virtual Shape shape() const { return Shape::kSubset; }
  /// Shrinking stops here.
  [[nodiscard]] virtual std::uint32_t fewest_vertices() const { return 1; }

  [[nodiscard]] const Network& network() const { return network_; }
  [[nodiscard]] std::uint32_t size() const { return network_.size; }
  [[nodiscard]] const std::vector<Link>& links() const { return network_.links; }
  [[nodiscard]] std::string label(std::uint32_t vertex) const { return vertices_.label(vertex); }
  [[nodiscard]] bool joined(std::uint32_t from, std::uint32_t to) const;
  [[nodiscard]] AdjacencyMatrix matrix(Budget& budget) const;

 private:
  [[nodiscard]] Link normal(Link link) const;

  Names vertices_;
  Network network_;
  std::vector<Link> sorted_;
};

}  // namespace nerode::complexity
