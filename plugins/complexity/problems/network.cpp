#include "plugins/complexity/problems/network.h"

#include <algorithm>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/phrases.h"

namespace nerode::complexity {
namespace {

std::optional<std::uint32_t> isolated_vertex(const Network& network) {
  std::vector<bool> touched(network.size);
  for (const auto& [from, to] : network.links) touched[from] = touched[to] = true;
  const auto found = std::find(touched.begin(), touched.end(), false);
  if (found == touched.end()) return std::nullopt;
  return static_cast<std::uint32_t>(found - touched.begin());
}

/// The edges of the vertex `gone` go to `heir`, or vanish without one.
std::optional<Network> without_vertex(const Network& network, std::uint32_t gone,
                                      std::optional<std::uint32_t> heir) {
  const auto lost = [&](Link link) { return !heir && (link.first == gone || link.second == gone); };
  const auto renamed = [&](std::uint32_t vertex) {
    if (vertex == gone) vertex = *heir;
    return vertex - (vertex > gone ? 1 : 0);
  };
  Network rest{.size = network.size - 1, .directed = network.directed};
  for (const Link& link : network.links) {
    if (!lost(link)) connect(rest, renamed(link.first), renamed(link.second));
  }
  if (!network.ends) return rest;
  if (lost(*network.ends)) return std::nullopt;
  rest.ends = {renamed(network.ends->first), renamed(network.ends->second)};
  return rest.ends->first == rest.ends->second ? std::nullopt : std::optional(rest);
}

}  // namespace

Value Network::value() const {
  Value::List edges;
  edges.reserve(links.size());
  for (const auto& [from, to] : links) edges.emplace_back(Value::List{from + 1, to + 1});
  Value result = Value::Record();
  result.set("vertices", range_value(size));
  result.set("edges", std::move(edges));
  if (ends) {
    result.set("s", ends->first + 1);
    result.set("t", ends->second + 1);
  }
  return result;
}

Network list_network(Dice& dice, std::uint32_t level, const Variant& variant) {
  Network network{.size = level, .directed = variant.directed};
  for (std::uint32_t from = 0; from < level; ++from) {
    for (std::uint32_t to = variant.directed ? 0 : from; to < level; ++to) {
      if (from != to && dice.one_in(2)) network.links.emplace_back(from, to);
    }
  }
  return network;
}

Value list_graphs(Dice& dice, std::uint32_t level, const Variant& variant) {
  return list_network(dice, level, variant).value();
}

void connect(Network& network, std::uint32_t from, std::uint32_t to) {
  if (from == to || has(network.links, Link{from, to})) return;
  if (network.directed || !has(network.links, Link{to, from})) network.links.emplace_back(from, to);
}

Value disguised(Network network, Dice& dice, const Variant& variant) {
  while (const auto lonely = variant.isolated_vertices ? std::nullopt : isolated_vertex(network))
    connect(network, *lonely, dice.below(network.size));
  const Indices names = dice.order(network.size);
  for (Link& link : network.links) {
    link = {names[link.first], names[link.second]};
    if (!network.directed && dice.one_in(2)) std::swap(link.first, link.second);
  }
  if (network.ends) network.ends = {names[network.ends->first], names[network.ends->second]};
  dice.shuffle(network.links);
  return network.value();
}

Value generate_graph(Dice& dice, const Aim& aim, const Variant& variant) {
  enum class Part { kNone, kClique, kIndependent, kApart };
  Network network{.size = aim.hard ? aim.scale : aim.scale + 1};
  const std::uint32_t percent = aim.hard ? (aim.planted ? 30 : 60) : dice.between(15, 85);
  const Part part = aim.hard ? Part::kNone : static_cast<Part>(dice.below(4));
  const std::uint32_t part_size = dice.between(2, network.size - 1);
  for (std::uint32_t to = 0; to < network.size; ++to) {
    for (std::uint32_t from = 0; from < to; ++from) {
      bool linked = dice.below(100) < percent;
      if (to < part_size && (part == Part::kClique || part == Part::kIndependent))
        linked = part == Part::kClique;
      if (part == Part::kApart && from < part_size && to >= part_size) linked = false;
      if (linked) network.links.emplace_back(from, to);
    }
  }
  return disguised(std::move(network), dice, variant);
}

GraphInstance::GraphInstance(const Value& value, const Variant& variant, Budget& budget)
    : vertices_(value, "vertices", budget), network_{.size = vertices_.size(), .directed = variant.directed} {
  for (const Indices& edge : tuples_field(value, "edges", {&vertices_, &vertices_})) {
    network_.links.emplace_back(edge[0], edge[1]);
    sorted_.push_back(normal(network_.links.back()));
  }
  sort_unique(sorted_);
  if (variant.endpoints) {
    const auto end = [&](const char* key) {
      return vertices_.index_of(field(value, key), Value::Record{{key, field(value, key)}});
    };
    network_.ends = Link{end("s"), end("t")};
  }
  if (const auto lonely = variant.isolated_vertices ? std::nullopt : isolated_vertex(network_))
    throw BadInstance(say::kInstanceIsolated(label(*lonely)));
}

Link GraphInstance::normal(Link link) const {
  return network_.directed || link.first <= link.second ? link : Link{link.second, link.first};
}

bool GraphInstance::joined(std::uint32_t from, std::uint32_t to) const {
  return std::ranges::binary_search(sorted_, normal({from, to}));
}

AdjacencyMatrix GraphInstance::matrix(Budget& budget) const {
  AdjacencyMatrix result(size(), budget);
  for (const auto& [from, to] : links()) result.add(from, to);
  return result;
}

std::vector<Value> GraphInstance::smaller() const {
  std::vector<Value> all;
  const auto offer = [&](const std::optional<Network>& other) {
    if (other && other->size >= fewest_vertices()) all.push_back(other->value());
  };
  const auto with_links = [&](std::vector<Link> other) {
    return Network{size(), std::move(other), network_.directed, network_.ends};
  };
  for (std::uint32_t vertex = size(); vertex-- > 0;) offer(without_vertex(network_, vertex, std::nullopt));
  if (!links().empty()) offer(with_links({}));
  for (std::vector<Link>& fewer : shorter_lists(links())) offer(with_links(std::move(fewer)));
  // Contracting an edge keeps a cycle or a path, which removing a vertex breaks.
  for (const auto& [from, to] : std::span(links()).first(std::min(links().size(), 2 * kMostDrawn)))
    offer(without_vertex(network_, from, to));
  if (links() != sorted_) offer(with_links(sorted_));
  return all;
}

std::optional<Block> GraphInstance::draw(const std::optional<Certificate>& certificate) const {
  if (size() == 0 || size() > kMostDrawn) return std::nullopt;
  Graph graph{.directed = network_.directed};
  for (std::uint32_t vertex = 0; vertex < size(); ++vertex) graph.nodes.push_back({label(vertex)});
  std::vector<Link> tour;
  for (std::uint32_t i = 0; certificate && i < certificate->size(); ++i) {
    const std::uint32_t entry = (*certificate)[i];
    if (shape() == Shape::kSubset) graph.nodes[entry].marked = true;
    if (shape() == Shape::kColoring) graph.nodes[i].label += " (" + std::to_string(entry + 1) + ')';
    if (shape() == Shape::kOrder && i > 0) tour.push_back(normal({(*certificate)[i - 1], entry}));
  }
  for (const Link& link : sorted_) graph.edges.push_back({link.first, link.second, "", has(tour, link)});
  return graph;
}

}  // namespace nerode::complexity
