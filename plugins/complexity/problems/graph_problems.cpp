#include <algorithm>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/network.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {
namespace {

std::optional<Certificate> find_independent_set(const AdjacencyMatrix& graph, std::int64_t least,
                                                Budget& budget) {
  Cnf cnf(budget, static_cast<int>(graph.size()));
  for (std::uint32_t u = 0; u < graph.size(); ++u) {
    for (std::uint32_t v = u; v < graph.size(); ++v) {
      if (graph.has(u, v)) cnf.add({-chosen(u), -chosen(v)});
    }
  }
  const std::vector<Indices> cliques = cover_by_cliques(graph, least, budget);
  if (std::ssize(cliques) < least) return std::nullopt;
  Literals used;
  for (const Indices& clique : cliques) used.push_back(define_or(cnf, chosen(clique)));
  add_at_least(cnf, used, least);
  return find_subset(cnf, graph.size(), budget);
}

class IndependentSet final : public GraphInstance {
 public:
  using GraphInstance::GraphInstance;

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    return find_independent_set(matrix(budget), bound, budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& set) const override {
    const std::vector<bool> inside = members_of(set, size());
    for (const auto& [u, v] : links()) {
      if (inside[u] && inside[v]) return say::kFlawJoined(label(u), label(v));
    }
    return std::nullopt;
  }
};

class Clique final : public GraphInstance {
 public:
  using GraphInstance::GraphInstance;

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    AdjacencyMatrix gaps = matrix(budget);
    gaps.complement();
    return find_independent_set(gaps, bound, budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& set) const override {
    for (const std::uint32_t u : set) {
      for (const std::uint32_t v : set) {
        if (u < v && !joined(u, v)) return say::kFlawNotJoined(label(u), label(v));
      }
    }
    return std::nullopt;
  }
};

class VertexCover final : public GraphInstance {
 public:
  using GraphInstance::GraphInstance;

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    const std::optional<Certificate> rest = find_independent_set(matrix(budget), size() - bound, budget);
    if (!rest) return std::nullopt;
    const std::vector<bool> outside = members_of(*rest, size());
    Certificate cover;
    for (std::uint32_t vertex = 0; vertex < size(); ++vertex) {
      if (!outside[vertex]) cover.push_back(vertex);
    }
    return cover;
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& set) const override {
    const std::vector<bool> inside = members_of(set, size());
    for (const auto& [u, v] : links()) {
      if (!inside[u] && !inside[v]) return say::kFlawEdgeUncovered(label(u), label(v));
    }
    return std::nullopt;
  }
};

class DominatingSet final : public GraphInstance {
 public:
  using GraphInstance::GraphInstance;

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    std::vector<Indices> around(size());
    for (std::uint32_t vertex = 0; vertex < size(); ++vertex) around[vertex] = {vertex};
    for (const auto& [u, v] : links()) {
      around[u].push_back(v);
      around[v].push_back(u);
    }
    return find_hitting_set(around, size(), bound, budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& set) const override {
    const std::vector<bool> inside = members_of(set, size());
    std::vector<bool> reached = inside;
    for (const auto& [u, v] : links()) {
      if (inside[u] || inside[v]) reached[u] = reached[v] = true;
    }
    for (std::uint32_t vertex = 0; vertex < size(); ++vertex) {
      if (!reached[vertex]) return say::kFlawNotDominated(label(vertex));
    }
    return std::nullopt;
  }
};

class Coloring final : public GraphInstance {
 public:
  /// With three colours, unless the problem has a bound of its own.
  Coloring(const Value& value, const Variant& variant, Budget& budget)
      : GraphInstance(value, variant, budget) {
    goal = Goal::kAtMost;
    bound = 3;
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    if (bound < 0) return std::nullopt;
    const auto colors = static_cast<std::uint32_t>(std::min<std::int64_t>(bound, size()));
    const Indices clique = large_clique(budget);
    if (clique.size() > colors) return std::nullopt;

    Cnf cnf(budget);
    std::vector<Literals> has_color;
    for (std::uint32_t vertex = 0; vertex < size(); ++vertex)
      cnf.add(has_color.emplace_back(new_variables(cnf, colors)));
    for (const auto& [u, v] : links()) {
      for (std::uint32_t color = 0; color < colors; ++color)
        cnf.add({-has_color[u][color], -has_color[v][color]});
    }
    // Otherwise the solver refutes each renaming of the colours anew.
    for (std::uint32_t i = 0; i < clique.size(); ++i) cnf.add({has_color[clique[i]][i]});

    const std::optional<Model> model = find_model(cnf, budget);
    if (!model) return std::nullopt;
    // The colours are numbered as they first occur, so that none is skipped.
    Certificate coloring;
    Indices used;
    for (const Literals& options : has_color) {
      const auto first =
          std::ranges::find_if(options, [&](Literal literal) { return model->holds(literal); });
      const auto color = static_cast<std::uint32_t>(first - options.begin());
      if (!has(used, color)) used.push_back(color);
      coloring.push_back(static_cast<std::uint32_t>(std::ranges::find(used, color) - used.begin()));
    }
    return coloring;
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& coloring) const override {
    for (const auto& [u, v] : links()) {
      if (coloring[u] == coloring[v]) return say::kFlawSameColor(label(u), label(v));
    }
    return std::nullopt;
  }

  [[nodiscard]] std::int64_t score(const Certificate& coloring) const override {
    Indices used = coloring;
    sort_unique(used);
    return std::ssize(used);
  }

 private:
  [[nodiscard]] Shape shape() const override { return Shape::kColoring; }

  [[nodiscard]] Indices large_clique(Budget& budget) const {
    Indices largest;
    for (Indices& clique : cover_by_cliques(matrix(budget), size(), budget)) {
      if (clique.size() > largest.size()) largest = std::move(clique);
    }
    return largest;
  }
};

/// About two edges for each vertex, where three colours cease to be enough.
Value generate_for_three(Dice& dice, const Aim& aim, const Variant& variant) {
  Network network{.size = aim.hard ? aim.scale : aim.scale + 2};
  const std::uint32_t tries = network.size * (aim.hard ? 3 : dice.between(2, aim.planted ? 6 : 4));
  for (std::uint32_t i = 0; i < tries; ++i) {
    const std::uint32_t from = dice.below(network.size);
    const std::uint32_t to = dice.below(network.size);
    if (!aim.planted || from % 3 != to % 3) connect(network, from, to);
  }
  return disguised(std::move(network), dice, variant);
}

template <class Type>
Problem graph_problem(std::string_view name, Goal goal) {
  return {.name = name,
          .family = Family::kGraph,
          .fields = {"vertices", "edges"},
          .goal = goal,
          .read = read_as<Type>,
          .list = list_graphs,
          .generate = generate_graph};
}

}  // namespace

std::vector<Problem> graph_problems() {
  Problem three_colors = graph_problem<Coloring>("3-coloring", Goal::kNone);
  three_colors.generate = generate_for_three;
  return {graph_problem<Clique>("clique", Goal::kAtLeast),
          graph_problem<IndependentSet>("independent-set", Goal::kAtLeast),
          graph_problem<VertexCover>("vertex-cover", Goal::kAtMost),
          graph_problem<DominatingSet>("dominating-set", Goal::kAtMost),
          three_colors,
          graph_problem<Coloring>("k-coloring", Goal::kAtMost)};
}

}  // namespace nerode::complexity
