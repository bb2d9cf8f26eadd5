#include <dlfcn.h>
#include <graphviz/cgraph.h>

#include <array>
#include <charconv>
#include <cstdlib>
#include <memory>
#include <stdexcept>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/dot_survey.h"
#include "plugins/common/formats/tools/drawing.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

/// Graphviz's graph library. It is loaded when the first DOT file is read, so that no other run pays for it.
class Cgraph {
  static void* open() {
    void* library = dlopen("libcgraph.so.6", RTLD_NOW | RTLD_LOCAL);
    // No fault of the file's, so the answer goes to a person.
    if (library == nullptr) throw std::runtime_error("DOT files need Graphviz's libcgraph.so.6");
    return library;
  }

  template <class Function>
  Function* bind(const char* name) const {
    void* address = dlsym(library_, name);
    if (address == nullptr) throw std::runtime_error(std::string("libcgraph lacks ") + name);
    return reinterpret_cast<Function*>(address);
  }

  void* library_ = open();

 public:
  decltype(&agmemread) read = bind<decltype(agmemread)>("agmemread");
  decltype(&agclose) close = bind<decltype(agclose)>("agclose");
  decltype(&agreadline) set_line = bind<decltype(agreadline)>("agreadline");
  decltype(&agseterr) set_loudness = bind<decltype(agseterr)>("agseterr");
  decltype(&aglasterr) last_error = bind<decltype(aglasterr)>("aglasterr");
  decltype(&agreseterrors) reset_errors = bind<decltype(agreseterrors)>("agreseterrors");
  decltype(&agisdirected) is_directed = bind<decltype(agisdirected)>("agisdirected");
  decltype(&agfstnode) first_node = bind<decltype(agfstnode)>("agfstnode");
  decltype(&agnxtnode) next_node = bind<decltype(agnxtnode)>("agnxtnode");
  decltype(&agfstout) first_edge = bind<decltype(agfstout)>("agfstout");
  decltype(&agnxtout) next_edge = bind<decltype(agnxtout)>("agnxtout");
  decltype(&agnameof) name_of = bind<decltype(agnameof)>("agnameof");
  decltype(&agget) attribute = bind<decltype(agget)>("agget");
  decltype(&aghtmlstr) is_html = bind<decltype(aghtmlstr)>("aghtmlstr");
};

struct Entity {
  std::string_view name;
  std::string_view text;
};

constexpr auto kEntities = std::to_array<Entity>({{"epsilon", "ε"},
                                                  {"lambda", "λ"},
                                                  {"Lambda", "Λ"},
                                                  {"Sigma", "Σ"},
                                                  {"Gamma", "Γ"},
                                                  {"Delta", "Δ"},
                                                  {"alpha", "α"},
                                                  {"beta", "β"},
                                                  {"rarr", "→"},
                                                  {"rArr", "→"},
                                                  {"larr", "←"},
                                                  {"perp", "⊥"},
                                                  {"empty", "∅"},
                                                  {"amp", "&"},
                                                  {"lt", "<"},
                                                  {"gt", ">"},
                                                  {"quot", "\""},
                                                  {"apos", "'"},
                                                  {"nbsp", " "}});

std::optional<std::string> entity_named(std::string_view name) {
  if (!name.starts_with('#')) {
    const auto* known = std::ranges::find(kEntities, name, &Entity::name);
    return known == kEntities.end() ? std::nullopt : std::optional(std::string(known->text));
  }
  const bool is_hex = name.starts_with("#x") || name.starts_with("#X");
  name.remove_prefix(is_hex ? 2 : 1);
  std::uint32_t code = 0;
  const char* end = name.end();
  if (std::from_chars(name.begin(), end, code, is_hex ? 16 : 10).ptr != end || code < ' ')
    return std::nullopt;
  const bool is_character = code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
  return is_character ? std::optional(to_utf8(code)) : std::nullopt;
}

std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text.front() == '&' ? text.substr(0, kLongestEntity).find(';') : kNowhere;
    const std::optional<std::string> sign =
        end == kNowhere ? std::nullopt : entity_named(text.substr(1, end - 1));
    plain += sign ? *sign : text.substr(0, 1);
    text.remove_prefix(sign ? end + 1 : 1);
  }
  return plain;
}

std::string without_tags(std::string_view html) {
  std::string plain;
  while (!html.empty()) {
    const std::size_t size = html.front() == '<' ? std::min(html.find('>'), html.size() - 1) + 1 : 1;
    const std::string piece = size > 1 ? lowercase(html.substr(0, size)) : "";
    if (piece.starts_with("<br") || piece.starts_with("</tr")) plain += '\n';
    if (html.front() != '<') plain += html.front() == '\n' ? ' ' : html.front();
    html.remove_prefix(size);
  }
  return plain;
}

/// `\n`, `\l` and `\r` end a line, unless they start a command that was meant for TeX.
std::string without_escapes(std::string_view text, std::string_view node_name) {
  std::string plain;
  for (; !text.empty(); text.remove_prefix(1)) {
    const char next = text.front() == '\\' && text.size() > 1 ? text[1] : '\0';
    const bool is_command = text.starts_with("\\lambda") || text.starts_with("\\rightarrow");
    if (next == 'N') {
      plain += std::exchange(node_name, {});
    } else if (has(std::string_view("nlr"), next) && !is_command) {
      plain += '\n';
    } else {
      plain += text.front();
      if (next != '\\') continue;
    }
    text.remove_prefix(1);
  }
  return plain;
}

class GraphReader {
 public:
  explicit GraphReader(const Input& input)
      : survey_(survey_dot(input)), graph_(parse(survey_), cgraph().close) {}

  Drawing read() {
    if (cgraph().is_directed(graph_.get()) == 0) fail({}, say::kToolUndirected());
    std::vector<Agedge_t*> edges;
    for (Agnode_t* node = cgraph().first_node(graph_.get()); node != nullptr;
         node = cgraph().next_node(graph_.get(), node)) {
      add_node(node);
      for (Agedge_t* edge = cgraph().first_edge(graph_.get(), node); edge != nullptr;
           edge = cgraph().next_edge(graph_.get(), edge)) {
        edges.push_back(edge);
      }
    }
    std::ranges::sort(edges, {}, [](Agedge_t* edge) -> std::uint64_t { return AGSEQ(edge); });
    for (Agedge_t* edge : edges) add_edge(edge);
    bare_unused_pale_nodes();
    return std::move(drawing_);
  }

 private:
  static const Cgraph& cgraph() {
    static const Cgraph loaded;
    return loaded;
  }

  static Agraph_t* parse(const DotSurvey& survey) {
    // Whatever follows the graph would stay in Graphviz's buffer, and spoil the next file.
    const std::string text(survey.graph);
    const agerrlevel_t loudness = cgraph().set_loudness(AGMAX);
    cgraph().set_line(1);
    cgraph().reset_errors();
    Agraph_t* graph = cgraph().read(text.c_str());
    cgraph().set_loudness(loudness);
    if (cgraph().reset_errors() < AGERR && graph != nullptr) return graph;
    if (graph != nullptr) cgraph().close(graph);
    const std::unique_ptr<char, void (*)(void*)> error(cgraph().last_error(), std::free);
    fail_syntax(error ? error.get() : "");
  }

  /// Graphviz says "syntax error in line 3 near 'x'".
  [[noreturn]] static void fail_syntax(std::string_view error) {
    error = trim(error.substr(0, error.find('\n')));
    constexpr std::string_view kLine = " in line ";
    const std::size_t at = error.find(kLine);
    if (at == kNowhere) fail({}, say::kToolBrokenDot("syntax error"));
    std::uint32_t line = 0;
    const char* end = error.data() + error.size();
    const char* rest = std::from_chars(error.data() + at + kLine.size(), end, line).ptr;
    fail({line, 1}, say::kToolBrokenDot("syntax error" + abbreviated({rest, end}, 40)));
  }

  static char* raw(void* object, std::string name) { return cgraph().attribute(object, name.data()); }

  static std::string setting(void* object, const char* name) {
    const char* value = raw(object, name);
    return value == nullptr ? "" : lowercase(value);
  }

  static std::string label(void* object, std::string_view node_name) {
    for (const char* name : {"label", "texlbl", "xlabel", "taillabel", "headlabel"}) {
      char* value = raw(object, name);
      if (value == nullptr || trim(value).empty()) continue;
      const bool is_html = cgraph().is_html(value) != 0;
      const std::string text =
          without_entities(is_html ? without_tags(value) : without_escapes(value, node_name));
      const bool is_tex = text.size() > 2 && text.starts_with('$') && text.find('$', 1) == text.size() - 1;
      return plain_text(text, is_tex ? Markup::kTex : Markup::kCommands);
    }
    return std::string(node_name);
  }

  static bool is_invisible(void* object) { return setting(object, "style").find("invis") != kNowhere; }

  void add_node(Agnode_t* node) {
    constexpr auto kBareShapes = std::to_array<std::string_view>({"point", "none", "plain", "plaintext"});
    constexpr auto kPaleColors = std::to_array<std::string_view>({"white", "#ffffff", "transparent", "none"});
    const std::string name = cgraph().name_of(node);
    const std::string shape = setting(node, "shape");
    const std::string rings = setting(node, "peripheries");
    const std::string root = setting(node, "root");
    const bool is_bare = is_invisible(node) || has(kBareShapes, shape) || rings == "0" || name.empty();
    const bool is_double = rings.empty() ? shape.starts_with("double") : parse_natural(rings) >= 2U;
    const auto mention = survey_.nodes.find(name);
    std::string shown = label(node, name);
    std::ranges::replace(shown, '\n', ' ');
    if (has(kPaleColors, setting(node, "color"))) pale_nodes_.push_back(count_of(drawing_.nodes));
    indices_.emplace(node, count_of(drawing_.nodes));
    drawing_.nodes.push_back({.id = name,
                              .label = shown,
                              .position = mention == survey_.nodes.end() ? Position{} : mention->second,
                              .start = root == "true" || root == "yes" || root == "1",
                              .accepting = is_double && !is_bare,
                              .bare = is_bare});
  }

  void add_edge(Agedge_t* edge) {
    Drawing::Edge drawn{indices_.at(agtail(edge)), indices_.at(aghead(edge)), label(edge, "")};
    drawn.position = drawing_.nodes[drawn.from].position;
    const auto places = survey_.edges.find({drawing_.nodes[drawn.from].id, drawing_.nodes[drawn.to].id});
    if (places != survey_.edges.end() && !places->second.empty()) {
      drawn.position = places->second.back();
      places->second.pop_back();
    }
    // Such an edge only steers the layout.
    if (is_invisible(edge)) return;
    const std::string direction = setting(edge, "dir");
    if (direction == "none") fail(drawn.position, say::kToolUndirected());
    if (direction != "back") drawing_.edges.push_back(drawn);
    std::swap(drawn.from, drawn.to);
    if (direction == "back" || direction == "both") drawing_.edges.push_back(drawn);
  }

  /// A white outline hides the tail of a start arrow. But a state may have one too, if it is filled or the
  /// page is dark, so the edges decide.
  void bare_unused_pale_nodes() {
    std::vector<bool> is_used(drawing_.nodes.size());
    for (const Drawing::Edge& edge : drawing_.edges) {
      is_used[edge.to] = true;
      if (!edge.label.empty() && lowercase(edge.label) != "start") is_used[edge.from] = true;
    }
    for (const std::uint32_t index : pale_nodes_) {
      Drawing::Node& node = drawing_.nodes[index];
      if (is_used[index] || node.start) continue;
      node.bare = true;
      node.accepting = false;
    }
  }

  DotSurvey survey_;
  std::unique_ptr<Agraph_t, decltype(&agclose)> graph_;
  std::map<const Agnode_t*, std::uint32_t> indices_;
  std::vector<std::uint32_t> pale_nodes_;
  Drawing drawing_{"DOT", "start [shape=point]; start -> q0"};
};

}  // namespace

Likeness like_dot(const Glance& glance) {
  for (const std::string_view line : glance.lines) {
    if (!has(std::string_view("dDgGsS"), line.front()) || line.size() < 5) continue;
    const std::string_view rest =
        glance.text.substr(static_cast<std::size_t>(line.data() - glance.text.data()), 300);
    const std::size_t brace = rest.find('{');
    if (brace == kNowhere) continue;
    // The graph's name may be any text in quotes.
    const std::string head = lowercase(rest.substr(0, std::min(brace, rest.find('"'))));
    std::vector<std::string_view> words = split_at_spaces(head);
    if (!words.empty() && words.front() == "strict") words.erase(words.begin());
    if (words.empty() || words.size() > 2 || head.find_first_of(">=:,") != kNowhere) continue;
    if (words.front() == "digraph") return Likeness::kSure;
    if (words.front() == "graph") return Likeness::kDoubtful;
  }
  return Likeness::kNone;
}

Sketch read_dot(const Input& input, Reading& reading) {
  return sketch_of(GraphReader(input).read(), input.expected_type(), reading);
}

}  // namespace nerode::tools
