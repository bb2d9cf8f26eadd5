#include <algorithm>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/network.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {
namespace {

/// The cycles into which a choice of one successor for each vertex falls.
std::vector<Indices> cycles_of(const Indices& successor) {
  std::vector<Indices> cycles;
  std::vector<bool> seen(successor.size());
  for (std::uint32_t start = 0; start < successor.size(); ++start) {
    if (!seen[start]) cycles.emplace_back();
    for (std::uint32_t vertex = start; !seen[vertex]; vertex = successor[vertex]) {
      seen[vertex] = true;
      cycles.back().push_back(vertex);
    }
  }
  return cycles;
}

/// Each vertex has one chosen arc in and one out, and no two vertices keep to themselves.
void add_degrees(Cnf& cnf, std::uint32_t size, const std::vector<Link>& arcs) {
  std::vector<Literals> sides(std::size_t{2} * size);
  for (std::uint32_t i = 0; i < arcs.size(); ++i) {
    sides[arcs[i].first].push_back(chosen(i));
    sides[size + arcs[i].second].push_back(chosen(i));
    const Link back{arcs[i].second, arcs[i].first};
    const auto found = std::ranges::lower_bound(arcs, back);
    if (size > 2 && back < arcs[i] && *found == back)
      cnf.add({-chosen(i), -chosen(static_cast<std::uint32_t>(found - arcs.begin()))});
  }
  for (const Literals& side : sides) add_exactly_one(cnf, side);
}

/// A cycle through all vertices, from vertex 0. Requires: there is a vertex.
///
/// The solver picks successors, and each cycle that is too short is then forbidden, as in the subtour
/// elimination of Dantzig, Fulkerson and Johnson. A variable per vertex and position fails on gadget graphs.
std::optional<Indices> find_tour(std::uint32_t size, std::vector<Link> arcs, Budget& budget) {
  std::erase_if(arcs, [](Link arc) { return arc.first == arc.second; });
  sort_unique(arcs);
  Cnf cnf(budget, static_cast<int>(arcs.size()));
  add_degrees(cnf, size, arcs);
  Solver solver(cnf);
  while (const std::optional<Model> model = solver.solve(budget)) {
    Indices successor(size);
    for (std::uint32_t i = 0; i < arcs.size(); ++i) {
      if (model->holds(chosen(i))) successor[arcs[i].first] = arcs[i].second;
    }
    const std::vector<Indices> cycles = cycles_of(successor);
    if (cycles.size() == 1) return cycles.front();
    for (const Indices& cycle : cycles) {
      budget.spend(arcs.size());
      const std::vector<bool> inside = members_of(cycle, size);
      Literals leaving;
      Literals entering;
      for (std::uint32_t i = 0; i < arcs.size(); ++i) {
        if (inside[arcs[i].first] != inside[arcs[i].second])
          (inside[arcs[i].first] ? leaving : entering).push_back(chosen(i));
      }
      cnf.add(leaving);
      cnf.add(entering);
    }
  }
  return std::nullopt;
}

class Tour : public GraphInstance {
 public:
  using GraphInstance::GraphInstance;

  [[nodiscard]] std::optional<Message> flaw(const Certificate& order) const override {
    for (std::size_t i = 1; i < order.size(); ++i) {
      if (!joined(order[i - 1], order[i])) return say::kFlawNoStep(label(order[i - 1]), label(order[i]));
    }
    return std::nullopt;
  }

 protected:
  [[nodiscard]] Shape shape() const override { return Shape::kOrder; }

  [[nodiscard]] std::vector<Link> arcs() const {
    std::vector<Link> all = links();
    for (std::size_t i = 0; i < links().size() && !network().directed; ++i)
      all.emplace_back(all[i].second, all[i].first);
    return all;
  }
};

class Cycle final : public Tour {
 public:
  using Tour::Tour;

  [[nodiscard]] CertificateForm form() const override {
    CertificateForm cycle = Tour::form();
    cycle.closed = true;
    return cycle;
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    return too_small() ? std::nullopt : find_tour(size(), arcs(), budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& order) const override {
    if (too_small()) return say::kFlawShortCycle();
    if (auto step = Tour::flaw(order)) return step;
    if (joined(order.back(), order.front())) return std::nullopt;
    return say::kFlawNoStep(label(order.back()), label(order.front()));
  }

 private:
  [[nodiscard]] bool too_small() const { return size() < (network().directed ? 2 : 3); }
  [[nodiscard]] std::uint32_t fewest_vertices() const override { return 3; }
};

class HamiltonPath final : public Tour {
 public:
  using Tour::Tour;

  /// A path is a cycle through one more vertex, which joins its ends.
  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    if (size() == 0) return Certificate();
    std::vector<Link> all = arcs();
    const std::optional<Link>& ends = network().ends;
    for (std::uint32_t vertex = 0; vertex < size(); ++vertex) {
      if (!ends || ends->first == vertex) all.emplace_back(size(), vertex);
      if (!ends || ends->second == vertex) all.emplace_back(vertex, size());
    }
    std::optional<Indices> tour = find_tour(size() + 1, std::move(all), budget);
    if (!tour) return std::nullopt;
    std::ranges::rotate(*tour, std::ranges::find(*tour, size()) + 1);
    tour->pop_back();
    return tour;
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& order) const override {
    const std::optional<Link>& ends = network().ends;
    if (ends && *ends != Link{order.front(), order.back()})
      return say::kFlawEnds(label(ends->first), label(ends->second));
    return Tour::flaw(order);
  }

 private:
  [[nodiscard]] std::uint32_t fewest_vertices() const override { return 2; }
};

template <std::uint32_t kFewestVertices>
Value list_tours(Dice& dice, std::uint32_t level, const Variant& variant) {
  if (level < kFewestVertices) return {};
  Network network = list_network(dice, level, variant);
  if (variant.endpoints) network.ends = Link{0, level - 1};
  return network.value();
}

/// A hidden tour has a few more edges. A likely no-instance is a tour with a gap, or has degrees just high
/// enough.
template <bool kClosed>
Value generate_tour(Dice& dice, const Aim& aim, const Variant& variant) {
  const std::uint32_t size = aim.hard ? aim.scale : aim.scale + 2;
  Network network{.size = size, .directed = variant.directed};
  if (variant.endpoints) network.ends = Link{0, size - 1};
  const bool around_tour = aim.planted || dice.one_in(2);
  const std::uint32_t steps = kClosed ? size : size - 1;
  const std::uint32_t gap = aim.planted ? size : dice.below(steps);
  for (std::uint32_t from = 0; from < steps; ++from) {
    if (from != gap) connect(network, from, around_tour ? (from + 1) % size : dice.below(size));
  }
  for (std::uint32_t more = aim.hard ? size : dice.between(1, size); more > 0; --more) {
    const std::uint32_t from = dice.below(size);
    connect(network, from, dice.below(size));
  }
  return disguised(std::move(network), dice, variant);
}

}  // namespace

std::vector<Problem> hamilton_problems() {
  return {{.name = "hamiltonian-cycle",
           .family = Family::kCycle,
           .fields = {"vertices", "edges"},
           .read = read_as<Cycle>,
           .list = list_tours<3>,
           .generate = generate_tour<true>},
          {.name = "hamiltonian-path",
           .family = Family::kPath,
           .fields = {"vertices", "edges"},
           .read = read_as<HamiltonPath>,
           .list = list_tours<2>,
           .generate = generate_tour<false>}};
}

}  // namespace nerode::complexity
