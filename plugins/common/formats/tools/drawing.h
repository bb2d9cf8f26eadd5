#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/signs.h"
#include "plugins/common/formats/tools/readers.h"

namespace nerode::tools {

/// Circles and arrows with free text on them. What type of machine they show is up to the labels.
struct Drawing {
  struct Node {
    std::string id;
    std::string label;
    Position position;
    bool start = false;
    bool accepting = false;
    /// Not drawn as a state is, so it may be the tail of a start arrow or a remark.
    bool bare = false;
  };
  struct Edge {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    /// Plain text, with a line for each move.
    std::string label;
    Position position;
  };

  Message tool;
  /// How the tool draws a start state, for a message.
  std::string_view start_example;
  std::vector<Node> nodes;
  std::vector<Edge> edges;
};

[[nodiscard]] Sketch sketch_of(const Drawing& drawing, std::string_view expected_type, Reading& reading);

/// How much of a label is TeX.
enum class Markup {
  /// Only commands such as `\epsilon`. Dollar signs and braces are symbols.
  kCommands,
  kTex,
};

/// Commands without arguments that a document defines.
using Macros = std::map<std::string, std::string_view, std::less<>>;

/// What the label shows. A subscript keeps its `_`, and a command that is not known keeps its backslash.
[[nodiscard]] std::string plain_text(std::string_view label, Markup markup, const Macros& macros = {});

/// The size of the bracketed group at the start, in which braces nest and a backslash escapes. 0 if it is
/// never closed.
[[nodiscard]] std::size_t group_size(std::string_view text);

/// Rebuilds the graph from the coordinates that Evan Wallace's designer exports as LaTeX.
[[nodiscard]] Drawing read_wallace_picture(const Input& input, std::string_view picture);
[[nodiscard]] bool looks_like_wallace_picture(std::string_view picture);

}  // namespace nerode::tools
