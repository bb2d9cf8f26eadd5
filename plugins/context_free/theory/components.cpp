#include "plugins/context_free/theory/components.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>

namespace nerode::context_free {

std::vector<std::uint32_t> components_of(std::uint32_t vertices, const Dependencies& arcs) {
  using Graph = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                                   boost::no_property, std::uint32_t, std::uint32_t>;
  std::vector<std::uint32_t> components(vertices);
  if (vertices == 0) return components;
  const Graph graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), vertices);
  // Tarjan's algorithm finishes a component only after all that it reaches.
  boost::strong_components(
      graph, boost::make_iterator_property_map(components.begin(), get(boost::vertex_index, graph)));
  return components;
}

std::vector<std::vector<std::uint32_t>> members_of(const std::vector<std::uint32_t>& components) {
  std::vector<std::vector<std::uint32_t>> members;
  for (std::uint32_t vertex = 0; vertex < components.size(); ++vertex) {
    if (components[vertex] >= members.size()) members.resize(components[vertex] + 1);
    members[components[vertex]].push_back(vertex);
  }
  return members;
}

}  // namespace nerode::context_free
