// Pictures as source text that a person goes on to edit.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>
#include <set>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/render/drawings.h"

namespace nerode::host {
namespace {

constexpr std::string_view kDotMark = "color=firebrick, penwidth=2.5";
constexpr std::string_view kTikzMark = "very thick, red!70!black";
constexpr double kPixelsPerCentimetre = 40;

bool is_ascii_letter(char character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

bool is_ascii_digit(char character) {
  return character >= '0' && character <= '9';
}

bool is_plain_name(std::string_view name) {
  return !name.empty() && std::ranges::all_of(name, [](char character) {
    return is_ascii_letter(character) || is_ascii_digit(character);
  });
}

/// A node goes by its label where that is plain and no other has it. No plain name has a hyphen.
std::vector<std::string> names_of(const pb::Graph& graph) {
  std::vector<std::string> names;
  std::set<std::string> taken;
  for (const pb::Graph::Node& node : graph.nodes()) {
    const bool usable = is_plain_name(node.label()) && taken.insert(node.label()).second;
    names.push_back(usable ? node.label() : "n-" + std::to_string(names.size()));
  }
  return names;
}

template <class Write>
std::string label_of(const Arrow& arrow, Write write, std::string_view comma, std::string_view line_break) {
  std::vector<std::string> lines;
  for (const auto& line : arrow.lines) {
    std::vector<std::string> labels(line.size());
    std::ranges::transform(line, labels.begin(), write, &pb::Graph::Edge::label);
    lines.push_back(join(labels, comma));
  }
  return join(lines, line_break);
}

std::string bracketed(std::vector<std::string> options) {
  std::erase(options, "");
  return options.empty() ? "" : '[' + join(options, ", ") + ']';
}

std::string mark(bool marked, std::string_view style) {
  return std::string(marked ? style : "");
}

/// Graphviz reads escapes and the entities of HTML in a label.
std::string dot_text(const std::string& text) {
  std::string escaped;
  for (const std::string_view character : characters(text)) {
    if (character == "\"" || character == "\\") escaped += '\\';
    const bool starts_entity = character == "&" && text.find(';') != std::string::npos;
    escaped += starts_entity ? "&amp;" : is_control(character) ? " " : character;
  }
  return escaped;
}

std::string dot_label(const std::string& escaped) {
  return escaped.empty() ? "" : "label=\"" + escaped + '"';
}

std::string dot_line(const std::string& subject, std::vector<std::string> options) {
  const std::string list = bracketed(std::move(options));
  return "  " + subject + (list.empty() ? "" : " ") + list + ";\n";
}

std::string tex_character(std::string_view character) {
  using Spelling = std::pair<std::string_view, std::string_view>;
  static constexpr std::array<Spelling, 34> kSpellings{{
      {"ε", "\\varepsilon "},
      {"λ", "\\lambda "},
      {"→", "\\to "},
      {"⊔", "\\sqcup "},
      {"∪", "\\cup "},
      {"∘", "\\circ "},
      {"∅", "\\emptyset "},
      {"…", "\\dots "},
      {"⊢", "\\vdash "},
      {"⊣", "\\dashv "},
      {"⊥", "\\bot "},
      {"¬", "\\neg "},
      {"∧", "\\wedge "},
      {"∨", "\\vee "},
      {"α", "\\alpha "},
      {"β", "\\beta "},
      {"γ", "\\gamma "},
      {"δ", "\\delta "},
      {"Σ", "\\Sigma "},
      {"Γ", "\\Gamma "},
      {"▷", "\\triangleright "},
      {"◁", "\\triangleleft "},
      {"\\", "\\backslash "},
      {"~", "\\sim "},
      {"|", "\\mid "},
      {"^", "\\mbox{\\^{}}"},
      {"\"", "\\mbox{\\ttfamily\\char34}"},
      {"#", "\\#"},
      {"$", "\\$"},
      {"%", "\\%"},
      {"&", "\\&"},
      {"_", "\\_"},
      {"{", "\\{"},
      {"}", "\\}"},
  }};
  const auto* found = std::ranges::find(kSpellings, character, &Spelling::first);
  if (found != kSpellings.end()) return std::string(found->second);
  if (is_control(character)) return " ";
  return character.size() == 1 ? std::string(character) : "\\mbox{" + std::string(character) + '}';
}

/// A space that parts two symbols must be kept, since mathematics drops it.
std::string tex_symbols(const std::string& text) {
  std::string math;
  const std::vector<std::string_view> all = characters(text);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const bool parts_symbols = all[i] == " " && i > 0 && i + 1 < all.size() &&
                               is_letter_or_digit(all[i - 1]) && is_letter_or_digit(all[i + 1]);
    if (all[i] != " " || !math.ends_with(' ')) math += parts_symbols ? "\\ " : tex_character(all[i]);
  }
  return std::string(text == " " ? "\\mbox{\\textvisiblespace}" : trim(math));
}

/// `q12` gets a subscript, and a word stays text.
std::string tex_name(const std::string& name) {
  if (name.empty()) return name;
  const std::string_view rest = std::string_view(name).substr(1);
  if (is_ascii_letter(name.front()) && !rest.empty() && std::ranges::all_of(rest, is_ascii_digit))
    return rest.size() == 1 ? fmt::format("${}_{}$", name.front(), rest)
                            : fmt::format("${}_{{{}}}$", name.front(), rest);
  const bool is_word = is_letter(name) && !rest.empty() && std::ranges::all_of(name, [](char character) {
                         return is_ascii_letter(character) || is_ascii_digit(character) || character == '-';
                       });
  return is_word ? name : '$' + tex_symbols(name) + '$';
}

/// On a grid of that many centimetres, with the first node at the origin.
std::string tikz_place(Point point, Point origin, double grid) {
  const auto snapped = [&](double pixels) {
    return std::round(pixels / kPixelsPerCentimetre / grid) * grid + 0.0;
  };
  return fmt::format("({:.5g}, {:.5g})", snapped(point.x - origin.x), snapped(origin.y - point.y));
}

/// The angle for `bend left` with which TikZ comes near the curve. Negative for `bend right`.
int bend_of(const Layout::Line& line, Point from, Point to) {
  // A bend of 90 degrees strays from the chord by this share of its length.
  constexpr double kFullBend = 0.3;
  constexpr double kStep = 10;
  const Point chord{to.x - from.x, to.y - from.y};
  double farthest = 0;
  for (std::size_t i = 0; i + 3 < line.curve.size(); i += 3) {
    const auto left_of = [&](Point point) {
      return (point.x - from.x) * chord.y - (point.y - from.y) * chord.x;
    };
    const double middle = (left_of(line.curve[i]) + 3 * left_of(line.curve[i + 1]) +
                           3 * left_of(line.curve[i + 2]) + left_of(line.curve[i + 3])) /
                          8;
    if (std::abs(middle) > std::abs(farthest)) farthest = middle;
  }
  const double share = farthest / std::max(1.0, chord.x * chord.x + chord.y * chord.y) / kFullBend;
  const double degrees = std::asin(std::clamp(share, -1.0, 1.0)) * 180 / std::numbers::pi;
  return static_cast<int>(std::round(degrees / kStep) * kStep);
}

std::vector<int> bends_of(const std::vector<Arrow>& arrows, const Layout& layout) {
  constexpr int kBendOfPair = 20;
  std::vector<int> bends(arrows.size());
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> earlier;
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    const auto [from, to] = std::pair(arrows[i].from, arrows[i].to);
    if (from == to) continue;
    bends[i] = bend_of(layout.arrows[i], layout.nodes[from].centre, layout.nodes[to].centre);
    earlier[{from, to}] = i;
    const auto back = earlier.find({to, from});
    if (back == earlier.end()) continue;
    // An arrow and its reverse look best as mirror images, unless they go round other states.
    int& other = bends[back->second];
    const bool are_near = std::abs(bends[i] + other) < kBendOfPair;
    if (are_near || std::max(std::abs(bends[i]), std::abs(other)) <= 2 * kBendOfPair)
      bends[i] = other = kBendOfPair;
  }
  return bends;
}

std::string tikz_edge(const Arrow& arrow, int bend) {
  std::string way = arrow.from == arrow.to ? "loop above" : "";
  if (way.empty() && bend != 0) way = fmt::format("bend {}={}", bend > 0 ? "left" : "right", std::abs(bend));
  std::string edge = "edge" + bracketed({way, mark(arrow.is_marked(), kTikzMark)});
  if (arrow.lines.empty()) return edge;
  return edge + " node" + bracketed({mark(bend < 0, "swap"), mark(arrow.lines.size() > 1, "align=center")}) +
         " {$" + label_of(arrow, tex_symbols, ", ", "$ \\\\ $") + "$}";
}

}  // namespace

std::string dot_of(const pb::Graph& graph) {
  const std::vector<std::string> names = names_of(graph);
  const auto quoted = [&](std::size_t node) { return '"' + names[node] + '"'; };
  std::string dot = "digraph {\n";
  dot += graph.upward() ? "  rankdir=BT;\n" : "  rankdir=LR;\n";
  dot += "  node [shape=circle];\n";
  if (graph.upward() || !graph.directed()) dot += "  edge [dir=none];\n";
  std::string entries;
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const pb::Graph::Node& node = graph.nodes(i);
    dot += dot_line(quoted(i), {names[i] == node.label() ? "" : dot_label(dot_text(node.label())),
                                mark(node.accepting(), "shape=doublecircle"), mark(node.marked(), kDotMark)});
    if (!node.start()) continue;
    const std::string point = entries.empty() ? "__start" : "__start" + std::to_string(i);
    entries += dot_line(point, {"shape=point", "style=invis"}) + dot_line(point + " -> " + quoted(i), {});
  }
  dot += entries;
  for (const Arrow& arrow : arrows_of(graph)) {
    dot += dot_line(quoted(arrow.from) + " -> " + quoted(arrow.to),
                    {dot_label(label_of(arrow, dot_text, ", ", "\\n")), mark(arrow.is_marked(), kDotMark)});
  }
  return dot + "}\n";
}

std::string dot_of(const pb::Tree& tree) {
  const TreeLayout layout = layout_of(tree);
  std::string dot = "digraph {\n  ordering=out;\n  node [shape=plaintext];\n  edge [dir=none];\n";
  for (int i = 0; i < tree.nodes_size(); ++i) {
    dot += dot_line(fmt::format("n{}", i), {dot_label(dot_text(tree.nodes(i).label()))});
    if (layout.nodes[i].parent) dot += dot_line(fmt::format("n{} -> n{}", *layout.nodes[i].parent, i), {});
  }
  return dot + "}\n";
}

std::string tikz_of(const pb::Graph& graph, const Layout& layout) {
  constexpr double kGrid = 0.5;
  const std::vector<std::string> names = names_of(graph);
  std::string tikz =
      "% In the preamble: \\usepackage{tikz} \\usetikzlibrary{automata}\n"
      "\\begin{tikzpicture}[>=stealth, shorten >=1pt, auto, initial text=]\n";
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const pb::Graph::Node& node = graph.nodes(i);
    const std::string options =
        bracketed({"state", mark(node.start(), "initial"), mark(node.accepting(), "accepting"),
                   mark(node.marked(), kTikzMark)});
    tikz += fmt::format("  \\node{} ({}) at {} {{{}}};\n", options, names[i],
                        tikz_place(layout.nodes[i].centre, layout.nodes.front().centre, kGrid),
                        tex_name(node.label()));
  }
  const std::vector<Arrow> arrows = arrows_of(graph);
  const std::vector<int> bends = bends_of(arrows, layout);
  if (!arrows.empty()) tikz += graph.directed() && !graph.upward() ? "  \\path[->]" : "  \\path";
  for (std::size_t i = 0; i < arrows.size(); ++i) {
    const Arrow& arrow = arrows[i];
    const bool is_loop = arrow.from == arrow.to;
    tikz += fmt::format("\n    ({}) {} ({})", names[arrow.from], tikz_edge(arrow, bends[i]),
                        is_loop ? "" : names[arrow.to]);
  }
  return tikz + (arrows.empty() ? "" : ";\n") + "\\end{tikzpicture}\n";
}

std::string tikz_of(const pb::Tree& tree) {
  constexpr double kGrid = 0.1;
  const TreeLayout layout = layout_of(tree);
  std::string tikz = "% In the preamble: \\usepackage{tikz}\n\\begin{tikzpicture}\n";
  for (int i = 0; i < tree.nodes_size(); ++i) {
    const TreeLayout::Node& node = layout.nodes[i];
    tikz += fmt::format(
        "  \\node (n{}) at {} {{{}}}{};\n", i, tikz_place(node.centre, layout.nodes.front().centre, kGrid),
        tex_name(tree.nodes(i).label()), node.parent ? fmt::format(" edge (n{})", *node.parent) : "");
  }
  return tikz + "\\end{tikzpicture}\n";
}

}  // namespace nerode::host
