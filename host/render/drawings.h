#pragma once

#include <string>
#include <string_view>

#include "host/render/layout.h"

/// Graphs and trees in the formats of pictures.
namespace nerode::host {

/// Elements for a page that has the stylesheet. `description` is for screen readers.
[[nodiscard]] std::string svg_of(const pb::Graph& graph, const Layout& layout, std::string_view description);
[[nodiscard]] std::string svg_of(const pb::Tree& tree, std::string_view description);
/// Such an element as a file that carries its own styles.
[[nodiscard]] std::string svg_file(std::string element);

[[nodiscard]] std::string dot_of(const pb::Graph& graph);
[[nodiscard]] std::string dot_of(const pb::Tree& tree);

/// A `tikzpicture` to paste into a document.
[[nodiscard]] std::string tikz_of(const pb::Graph& graph, const Layout& layout);
[[nodiscard]] std::string tikz_of(const pb::Tree& tree);

}  // namespace nerode::host
