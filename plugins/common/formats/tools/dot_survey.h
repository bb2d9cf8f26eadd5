#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {

/// Where things stand in a DOT file, which Graphviz does not tell.
struct DotSurvey {
  /// The text up to the brace that closes the graph.
  std::string_view graph;
  /// The first mention of each node.
  std::map<std::string_view, Position> nodes;
  /// By tail and head, the last in the file first. It lacks the edges to and from subgraphs and lists.
  std::map<std::pair<std::string_view, std::string_view>, std::vector<Position>> edges;
};

/// Goes through the tokens before Graphviz does, since that cannot be stopped once it has begun. Fails if the
/// graph would be too large with its subgraphs multiplied out, and for what Graphviz would pass over in
/// silence.
[[nodiscard]] DotSurvey survey_dot(const Input& input);

}  // namespace nerode::tools
