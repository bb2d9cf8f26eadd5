#include "host/render/layout.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstring>
#include <map>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/plugins/library.h"
#include "host/render/graphviz_module.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

constexpr double kPointsPerInch = 72;
constexpr std::string_view kRightwards = "rankdir=LR";
constexpr std::size_t kMostBytesKept = std::size_t{32} << 20U;
constexpr int kMostEdges = 1'500;

using Place = decltype(&nerode_place_graph);

Place open_module() {
  return reinterpret_cast<Place>(module_symbol("graphviz", "nerode_place_graph"));
}

Place graphviz() {
  static const Place place = []() -> Place {
    try {
      return open_module();
    } catch (const UserError&) {
      return nullptr;
    }
  }();
  return place;
}

std::size_t columns_of(const std::string& label) {
  return display_width(shown_label(label));
}

void arrange_labels(Arrow& arrow) {
  constexpr std::size_t kLongestInRow = 3;
  constexpr std::size_t kMostInRow = 5;
  const bool in_rows = std::ranges::all_of(arrow.edges, [](const pb::Graph::Edge* edge) {
    return character_count(edge->label()) <= kLongestInRow &&
           edge->label().find_first_of(", /") == std::string::npos;
  });
  for (const pb::Graph::Edge* edge : arrow.edges) {
    if (edge->label().empty()) continue;
    if (arrow.lines.empty() || !in_rows || arrow.lines.back().size() == kMostInRow)
      arrow.lines.emplace_back();
    arrow.lines.back().push_back(edge);
  }
}

/// A circle for a short name, and an ellipse for a longer one.
Point size_of(const pb::Graph::Node& node) {
  constexpr double kDiameter = 38;
  constexpr double kPadding = 18;
  constexpr double kSecondRing = 8;
  const double ring = node.accepting() ? kSecondRing : 0;
  const double width = std::round(static_cast<double>(columns_of(node.label())) * kCharacterWidth + kPadding);
  if (width <= kDiameter + kPadding / 3) return {kDiameter + ring, kDiameter + ring};
  return {width + ring, kDiameter + ring};
}

/// As wide and as high as the label, with a margin.
std::string stand_in_for(const Arrow& arrow) {
  std::size_t widest = 0;
  for (const auto& line : arrow.lines) {
    std::size_t columns = 0;
    for (const pb::Graph::Edge* edge : line) columns += columns_of(edge->label()) + 2;
    widest = std::max(widest, columns);
  }
  std::string text(widest, 'x');
  for (std::size_t line = 1; line < arrow.lines.size(); ++line) text += "\\nx";
  return text;
}

std::string settings_for(const pb::Graph& graph) {
  // The limits bound the iterations of the network simplex.
  const std::string ranks = "digraph{nslimit=20;nslimit1=20;nodesep=.3;ranksep=.4;";
  if (graph.upward()) return ranks + "rankdir=BT;edge[dir=none];";
  if (graph.directed()) return ranks + std::string(kRightwards) + ';';
  return "graph{start=1;overlap=false;splines=true;sep=\"+8\";edge[len=1.15];";
}

/// In DOT. The points where start arrows begin come first, which makes Graphviz rank the states from them.
std::string shape_of(const pb::Graph& graph) {
  std::string points;
  std::string nodes;
  std::string edges;
  const char* link = graph.directed() || graph.upward() ? "->" : "--";
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const Point size = size_of(graph.nodes(i));
    nodes +=
        fmt::format("{}[width={:.3f},height={:.3f}];", i, size.x / kPointsPerInch, size.y / kPointsPerInch);
    if (!graph.nodes(i).start()) continue;
    points += fmt::format("s{}[width=.02,height=.02];", i);
    edges += fmt::format("s{0}{1}{0}[weight=9];", i, link);
  }
  for (const Arrow& arrow : arrows_of(graph))
    edges += fmt::format("{}{}{}[label=\"{}\"];", arrow.from, link, arrow.to, stand_in_for(arrow));
  return settings_for(graph) + "node[fixedsize=true,label=\"\"];edge[fontname=Courier,fontsize=14];" +
         points + nodes + edges + '}';
}

std::vector<float> place(std::string shape, double widest) {
  std::vector<float> numbers;
  if (graphviz() == nullptr) return numbers;
  if (!graphviz()(shape.c_str(), numbers)) numbers.clear();
  const std::size_t direction = shape.find(kRightwards);
  if (direction == std::string::npos || (!numbers.empty() && numbers.front() <= widest)) return numbers;
  constexpr double kWorthTurning = 0.8;
  std::vector<float> turned;
  const bool placed = graphviz()(shape.replace(direction, kRightwards.size(), "rankdir=TB").c_str(), turned);
  return placed && (numbers.empty() || turned.front() < kWorthTurning * numbers.front()) ? turned : numbers;
}

Layout read_layout(const pb::Graph& graph, const std::vector<float>& numbers) {
  auto next = numbers.begin();
  const auto point = [&] { return Point{*next++, *next++}; };
  const auto starts = static_cast<std::size_t>(std::ranges::count_if(graph.nodes(), &pb::Graph::Node::start));
  Layout layout{.size = point()};
  for (std::size_t i = 0; i < starts; ++i) point();
  for (const pb::Graph::Node& node : graph.nodes()) layout.nodes.push_back({point(), size_of(node)});
  while (next != numbers.end()) {
    Layout::Line& line = (layout.entries.size() < starts ? layout.entries : layout.arrows).emplace_back();
    line.curve.resize(static_cast<std::size_t>(*next++));
    std::ranges::generate(line.curve, point);
    line.tip = point();
    line.label = point();
  }
  return layout;
}

}  // namespace

bool Arrow::is_marked() const {
  return std::ranges::any_of(edges, &pb::Graph::Edge::marked);
}

std::vector<Arrow> arrows_of(const pb::Graph& graph) {
  std::vector<Arrow> arrows;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> places;
  for (const pb::Graph::Edge& edge : graph.edges()) {
    if (std::max(edge.from(), edge.to()) >= count_of(graph.nodes())) continue;
    std::pair ends(edge.from(), edge.to());
    if (!graph.directed() && ends.first > ends.second) std::swap(ends.first, ends.second);
    const auto [found, is_new] = places.emplace(ends, arrows.size());
    if (is_new) arrows.push_back({edge.from(), edge.to()});
    arrows[found->second].edges.push_back(&edge);
  }
  std::ranges::for_each(arrows, arrange_labels);
  return arrows;
}

std::string shown_label(const std::string& label) {
  constexpr std::size_t kLongestLabel = 48;
  return label.size() <= kLongestLabel ? label : abbreviated(label, kLongestLabel);
}

TreeLayout layout_of(const pb::Tree& tree) {
  constexpr double kLevelHeight = 46;
  constexpr double kGap = 18;
  TreeLayout layout;
  std::vector<std::size_t> path;
  for (const pb::Tree::Node& node : tree.nodes()) {
    path.resize(std::min<std::size_t>(path.size(), node.depth()));
    const double y = static_cast<double>(path.size()) * kLevelHeight + kLineHeight / 2;
    layout.nodes.push_back({{0, y}, path.empty() ? std::nullopt : std::optional(path.back())});
    if (!path.empty()) layout.nodes[path.back()].is_leaf = false;
    path.push_back(layout.nodes.size() - 1);
    layout.size.y = std::max(layout.size.y, y + kLineHeight / 2);
  }
  // A subtree gets a column of its own, as wide as its label or as its children's columns.
  const std::size_t count = layout.nodes.size();
  std::vector<double> width(count);
  std::vector<double> below(count);
  for (std::size_t i = count; i-- > 0;) {
    const auto columns = static_cast<double>(columns_of(tree.nodes(static_cast<int>(i)).label()));
    width[i] = std::max(below[i], columns * kCharacterWidth + kGap);
    if (layout.nodes[i].parent) below[*layout.nodes[i].parent] += width[i];
  }
  std::vector<double> free_from(count);
  for (std::size_t i = 0; i < count; ++i) {
    double& left = layout.nodes[i].parent ? free_from[*layout.nodes[i].parent] : layout.size.x;
    layout.nodes[i].centre.x = left + width[i] / 2;
    free_from[i] = left + (width[i] - below[i]) / 2;
    left += width[i];
  }
  return layout;
}

bool load_graphviz() {
  return graphviz() != nullptr;
}

void require_graphviz() {
  if (!load_graphviz()) open_module();
}

Layouts::Layouts(std::size_t workers, DrawingLimits limits) : limits_(limits) {
  if (workers > 0) load_graphviz();
  const auto handler = [limits](std::string_view shape) {
    // Some of Graphviz's complaints go round its error handler.
    std::ignore = std::freopen("/dev/null", "w", stderr);
    const std::vector<float> numbers = place(std::string(shape), limits.width);
    return std::string(reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(float));
  };
  pool_.emplace(workers, handler, limits.guard);
}

Layouts Layouts::in_this_process() {
  return Layouts(Unguarded());
}

bool Layouts::is_too_large(const pb::Graph& graph) const {
  return graph.nodes_size() > limits_.nodes || graph.edges_size() > kMostEdges ||
         arrows_of(graph).size() > limits_.arrows;
}

std::optional<Layout> Layouts::of(const pb::Graph& graph) {
  if (is_too_large(graph)) return std::nullopt;
  const std::string shape = shape_of(graph);
  expect(shape);
  work_ahead();
  const std::vector<float>& numbers = placed_.at(shape);
  return numbers.empty() ? std::nullopt : std::optional(read_layout(graph, numbers));
}

void Layouts::expect(const pb::ProblemResult& result) {
  for (const auto* messages : {&result.messages(), &result.pictures()}) {
    for (const pb::Message& message : *messages) {
      for (const pb::Block& block : message.blocks()) {
        if (block.has_graph() && !is_too_large(block.graph())) expect(shape_of(block.graph()));
      }
    }
  }
}

void Layouts::expect(const std::string& shape) {
  if (placed_.contains(shape)) return;
  if (expected_.empty() && bytes_placed_ > kMostBytesKept) {
    placed_.clear();
    bytes_placed_ = 0;
  }
  placed_[shape];
  expected_.push_back(shape);
}

void Layouts::work_ahead() {
  if (expected_.empty()) return;
  if (!pool_) {
    for (const std::string& shape : expected_) placed_[shape] = place(shape, limits_.width);
  } else if (load_graphviz()) {
    const auto keep = [&](std::size_t job, const Guarded& reply) {
      const auto* bytes = std::get_if<std::string>(&reply);
      if (bytes == nullptr) return;
      std::vector<float>& numbers = placed_[expected_[job]];
      numbers.resize(bytes->size() / sizeof(float));
      std::memcpy(numbers.data(), bytes->data(), bytes->size());
    };
    pool_->run(
        expected_.size(), [&](std::size_t job) { return expected_[job]; }, keep);
  }
  for (const std::string& shape : expected_)
    bytes_placed_ += shape.size() + placed_[shape].size() * sizeof(float);
  expected_.clear();
}

}  // namespace nerode::host
