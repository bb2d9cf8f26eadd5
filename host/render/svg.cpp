#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "host/render/drawings.h"
#include "host/render/html.h"
#include "page_styles.h"

namespace nerode::host {
namespace {

constexpr double kMargin = 8;
/// From the middle of a line of text down to its baseline.
constexpr double kBaseline = 4.5;

/// A class by which the stylesheet stops shrinking a wide picture while it can still be read.
std::string_view breadth_of(double width) {
  if (width > 1'150) return " widest";
  if (width > 750) return " wider";
  return width > 500 ? " wide" : "";
}

std::string opening(std::string_view kind, Point size, std::string_view description) {
  const double width = size.x + 2 * kMargin;
  return fmt::format(R"(<svg class="drawing {0}{1}" width="{2:.0f}" height="{3:.0f}" )"
                     R"(viewBox="-{4:.0f} -{4:.0f} {2:.0f} {3:.0f}" role="img" aria-label="{5}">)",
                     kind, breadth_of(width), width, size.y + 2 * kMargin, kMargin, escape_html(description));
}

std::string attributes(std::string_view classes, bool marked, std::vector<std::uint32_t> steps) {
  std::string text = fmt::format(R"( class="{}{}")", classes, marked ? " marked" : "");
  sort_unique(steps);
  for (const std::uint32_t step : steps)
    text += (step == steps.front() ? " data-steps=\"" : " ") + std::to_string(step);
  return steps.empty() ? text : text + '"';
}

template <class Part>
std::string attributes(std::string_view classes, const Part& part) {
  return attributes(classes, part.marked(), {part.steps().begin(), part.steps().end()});
}

std::string text_at(Point centre, std::string_view markup) {
  return fmt::format(R"(<text x="{:.0f}" y="{:.0f}">{}</text>)", centre.x, centre.y + kBaseline, markup);
}

std::string line_svg(const Layout::Line& line) {
  std::string svg = "<path d=\"";
  for (std::size_t i = 0; i < line.curve.size(); ++i)
    svg += fmt::format("{}{:.1f},{:.1f}",
                       i == 0   ? 'M'
                       : i == 1 ? 'C'
                                : ' ',
                       line.curve[i].x, line.curve[i].y);
  svg += "\"/>";
  const Point end = line.curve.back();
  if (line.tip == end) return svg;
  constexpr double kFlare = 0.36;
  const Point side{(line.tip.y - end.y) * kFlare, (end.x - line.tip.x) * kFlare};
  return svg + fmt::format(R"(<polygon points="{:.1f},{:.1f} {:.1f},{:.1f} {:.1f},{:.1f}"/>)", line.tip.x,
                           line.tip.y, end.x + side.x, end.y + side.y, end.x - side.x, end.y - side.y);
}

std::string arrow_svg(const Arrow& arrow, const Layout::Line& line) {
  std::vector<std::uint32_t> steps;
  for (const pb::Graph::Edge* edge : arrow.edges) append(steps, edge->steps());
  std::string svg = "<g" + attributes("edge", arrow.is_marked(), steps) + '>' + line_svg(line);
  double y = line.label.y - static_cast<double>(arrow.lines.size() - 1) * kLineHeight / 2;
  for (const auto& labels : arrow.lines) {
    std::string markup;
    for (const pb::Graph::Edge* edge : labels) {
      if (!markup.empty()) markup += ", ";
      const std::string label = escape_html(shown_label(edge->label()));
      markup += edge->marked() ? "<tspan" + attributes("label", *edge) + '>' + label + "</tspan>" : label;
    }
    svg += text_at({line.label.x, y}, markup);
    y += kLineHeight;
  }
  return svg + "</g>\n";
}

std::string node_svg(const pb::Graph::Node& node, const Layout::Node& place, bool ends_run) {
  const auto ring = [&](double inset) {
    return fmt::format(R"(<ellipse cx="{:.1f}" cy="{:.1f}" rx="{:.1f}" ry="{:.1f}"/>)", place.centre.x,
                       place.centre.y, place.size.x / 2 - inset, place.size.y / 2 - inset);
  };
  constexpr double kInnerRing = 4.5;
  return "<g" + attributes(ends_run ? "node last" : "node", node) + '>' + ring(0) +
         (node.accepting() ? ring(kInnerRing) : "") +
         text_at(place.centre, escape_html(shown_label(node.label()))) + "</g>\n";
}

}  // namespace

std::string svg_of(const pb::Graph& graph, const Layout& layout, std::string_view description) {
  std::string svg = opening("graph", layout.size, description) + '\n';
  for (const Layout::Line& entry : layout.entries) svg += "<g class=\"entry\">" + line_svg(entry) + "</g>\n";
  const std::vector<Arrow> arrows = arrows_of(graph);
  for (std::size_t i = 0; i < arrows.size(); ++i) svg += arrow_svg(arrows[i], layout.arrows[i]);
  std::uint32_t last_step = 0;
  for (const pb::Graph::Node& node : graph.nodes()) {
    for (const std::uint32_t step : node.steps()) last_step = std::max(last_step, step);
  }
  for (int i = 0; i < graph.nodes_size(); ++i)
    svg += node_svg(graph.nodes(i), layout.nodes[i], has(graph.nodes(i).steps(), last_step));
  return svg + "</svg>";
}

std::string svg_of(const pb::Tree& tree, std::string_view description) {
  constexpr double kClearance = 11;
  const TreeLayout layout = layout_of(tree);
  std::string branches;
  std::string nodes;
  for (int i = 0; i < tree.nodes_size(); ++i) {
    const auto& [centre, parent, is_leaf] = layout.nodes[i];
    if (parent) {
      const Point above = layout.nodes[*parent].centre;
      branches += fmt::format("M{:.0f},{:.0f}L{:.0f},{:.0f}", above.x, above.y + kClearance, centre.x,
                              centre.y - kClearance);
    }
    const std::string label = shown_label(tree.nodes(i).label());
    nodes += "<g" + attributes(is_leaf ? "leaf" : "fork", tree.nodes(i).marked(), {}) + '>';
    if (tree.nodes(i).marked() || is_leaf) {
      const double width = static_cast<double>(display_width(label)) * kCharacterWidth + kClearance;
      nodes += fmt::format(R"(<rect x="{:.0f}" y="{:.0f}" width="{:.0f}" height="{:.0f}" rx="4"/>)",
                           centre.x - width / 2, centre.y - kClearance, width, 2 * kClearance);
    }
    nodes += text_at(centre, escape_html(label)) + "</g>\n";
  }
  return opening("tree", layout.size, description) + "\n<path d=\"" + branches + "\"/>\n" + nodes + "</svg>";
}

std::string svg_file(std::string element) {
  element.insert(element.find('\n') + 1, "<style>\n" + std::string(kDrawingStyles) + "</style>\n");
  return element.insert(element.find(' '), R"( xmlns="http://www.w3.org/2000/svg")") + '\n';
}

std::string_view stylesheet() {
  static const std::string all = std::string(kDrawingStyles).append(kPageStyles);
  return all;
}

}  // namespace nerode::host
