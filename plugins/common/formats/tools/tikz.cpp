#include <array>
#include <functional>
#include <utility>

#include "checkers/formats/phrases.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/common/formats/tools/tikz_source.h"

namespace nerode::tools {
namespace {

constexpr std::string_view kBegin = "\\begin{tikzpicture}";
constexpr std::string_view kEnd = "\\end{tikzpicture}";
constexpr std::string_view kNodeExample = "\\node[state, initial] (q0) {$q_0$};";
constexpr std::string_view kEdgeExample = "(p) edge node {$a$} (q)";

/// Each may have macros to write out.
constexpr std::size_t kMostTexts = 20'000;

constexpr auto kPathCommands =
    std::to_array<std::string_view>({"\\path", "\\draw", "\\node", "\\coordinate"});
/// These draw nothing of an automaton, and end at a semicolon.
constexpr auto kDecorations =
    std::to_array<std::string_view>({"\\fill", "\\filldraw", "\\clip", "\\shade", "\\useasboundingbox"});
/// These draw nothing at all, and end with their arguments.
constexpr auto kSettings =
    std::to_array<std::string_view>({"\\tikzset",      "\\tikzstyle",   "\\usetikzlibrary",
                                     "\\usepackage",   "\\newcommand",  "\\renewcommand",
                                     "\\def",          "\\definecolor", "\\pgfmathsetmacro",
                                     "\\setlength",    "\\centering",   "\\label",
                                     "\\caption",      "\\tiny",        "\\scriptsize",
                                     "\\footnotesize", "\\small",       "\\normalsize",
                                     "\\large",        "\\Large",       "\\\\"});

void skip_space(std::string_view& rest) {
  while (is_space(rest)) rest.remove_prefix(first_character(rest).size());
}

/// Removes the word from the start of `rest` if it is there.
bool take(std::string_view& rest, std::string_view word) {
  skip_space(rest);
  if (!rest.starts_with(word) || (is_letter(word) && is_letter(rest.substr(word.size())))) return false;
  rest.remove_prefix(word.size());
  return true;
}

bool comes(std::string_view& rest, char sign) {
  skip_space(rest);
  return rest.starts_with(sign);
}

class PictureReader {
 public:
  PictureReader(const Input& input, TikzDefinitions& definitions)
      : input_(input), definitions_(definitions) {}

  Drawing read(std::string_view picture) {
    rest_ = picture;
    open_scope();
    for (skip_space(rest_); !rest_.empty(); skip_space(rest_)) take_statement();
    const bool uses_library = std::ranges::any_of(looks_, &Look::state);
    for (std::size_t i = 0; i < looks_.size(); ++i) {
      drawing_.nodes[i].bare = !looks_[i].state && (uses_library || !looks_[i].outlined);
    }
    for (const Line& line : lines_) add_edges(line);
    return std::move(drawing_);
  }

 private:
  /// An edge, or a path's stretch from one node to the next.
  struct Line {
    std::string_view from;
    std::string_view to;
    Position position;
    Look look;
    bool is_edge = false;
    std::vector<std::string> labels;
  };

  void take_options(Look& look) {
    while (comes(rest_, '[')) definitions_.apply(take_group(input_, rest_), look);
  }

  void open_scope() {
    if (scopes_.size() > limits::kNesting) fail(input_.at(rest_), say::kTooDeep(limits::kNesting));
    scopes_.push_back(scopes_.back());
    take_options(scopes_.back());
    scopes_.back().quotes.clear();
  }

  void skip_arguments() {
    while (comes(rest_, '{') || comes(rest_, '[') || comes(rest_, '=') || comes(rest_, '+')) {
      if (!take(rest_, "=") && !take(rest_, "+")) take_group(input_, rest_);
    }
  }

  void take_statement() {
    // The braces and ampersands of a matrix only place its nodes.
    if (take(rest_, ";") || take(rest_, "{") || take(rest_, "}") || take(rest_, "&")) return;
    if (!rest_.starts_with('\\')) input_.reject(rest_, kNodeExample);
    const std::string_view command = command_at(rest_);
    rest_.remove_prefix(command.size());
    if (has(kPathCommands, command)) return take_path(command);
    if (has(kDecorations, command)) {
      rest_.remove_prefix(std::min(rest_.find(';'), rest_.size()));
    } else if (command == "\\matrix") {
      while (comes(rest_, '[') || comes(rest_, '(')) take_group(input_, rest_);
    } else if (command == "\\begin" && comes(rest_, '{')) {
      take_group(input_, rest_);
      open_scope();
      if (comes(rest_, '{')) take_group(input_, rest_);
    } else if (command == "\\end" && comes(rest_, '{')) {
      take_group(input_, rest_);
      if (scopes_.size() > 2) scopes_.pop_back();
    } else if (has(kSettings, command)) {
      const bool defines =
          command == "\\def" || command.ends_with("newcommand") || command == "\\pgfmathsetmacro";
      if (defines && comes(rest_, '\\')) rest_.remove_prefix(command_at(rest_).size());
      skip_arguments();
    } else {
      fail(input_.at(command), say::kToolUnknownCommand(abbreviated(command)));
    }
  }

  // Paths.

  void take_path(std::string_view command) {
    path_look_ = scopes_.back();
    here_ = {};
    open_.reset();
    first_line_ = lines_.size();
    if (command == "\\node" || command == "\\coordinate") take_node(command, command == "\\node");
    while (!take(rest_, ";")) {
      // TeX would stop here too, so the next command is not read as a part of this one.
      if (rest_.empty() || (rest_.starts_with('\\') && has(kPathCommands, command_at(rest_)))) {
        fail(input_.at(command), say::kToolNoSemicolon());
      }
      take_path_part();
    }
    if (open_) fail(open_->position, say::kToolLooseEdge());
  }

  void take_path_part() {
    const std::string_view start = rest_;
    if (rest_.starts_with('[')) return take_options(open_ ? open_->look : path_look_);
    if (rest_.starts_with('(')) return take_point(take_group(input_, rest_));
    if (take(rest_, "+")) return;
    if (take(rest_, "node")) return take_node(start, true);
    if (take(rest_, "coordinate")) return take_node(start, false);
    if (take(rest_, "edge")) return begin_line(start, true);
    if (take(rest_, "to") || take(rest_, "--") || take(rest_, "-|") || take(rest_, "|-"))
      return begin_line(start, false);
    if (!take(rest_, "..")) input_.reject(rest_, kEdgeExample);
    if (!take(rest_, "controls")) return;
    const std::size_t end = rest_.find("..");
    if (end == kNowhere) input_.reject(start, kEdgeExample);
    rest_.remove_prefix(end + 2);
    begin_line(start, false);
  }

  void begin_line(std::string_view start, bool is_edge) {
    if (open_) input_.reject(start, kEdgeExample);
    if (lines_.size() >= limits::kStates)
      fail(input_.at(start), say::kTooMany(limits::kStates, say::kTransitions()));
    // A line that has got only as far as a point on its way goes on.
    const bool goes_on = !is_edge && lines_.size() > first_line_ && !lines_.back().is_edge &&
                         lines_.back().to.data() == here_.data() && !names_state(here_);
    if (goes_on) {
      open_ = std::move(lines_.back());
      lines_.pop_back();
      return;
    }
    path_look_.quotes.clear();
    open_ = {.from = here_, .position = input_.at(start), .look = path_look_, .is_edge = is_edge};
  }

  void take_point(std::string_view point) {
    check_name(point, input_.at(point));
    if (!open_) {
      here_ = point;
      return;
    }
    open_->to = trim(point).empty() ? open_->from : point;
    if (!open_->is_edge) here_ = open_->to;
    lines_.push_back(*std::exchange(open_, std::nullopt));
  }

  void take_node(std::string_view start, bool has_text) {
    Look look = scopes_.back();
    definitions_.apply("every node", look);
    std::string_view name;
    for (;;) {
      take_options(look);
      if (comes(rest_, '(')) {
        name = trim(take_group(input_, rest_));
      } else if (take(rest_, "at")) {
        while (take(rest_, "+")) continue;
        if (!comes(rest_, '(')) input_.reject(rest_, kNodeExample);
        take_group(input_, rest_);
      } else {
        break;
      }
    }
    if (look.state) definitions_.apply("every state", look);
    if (has_text && !comes(rest_, '{')) input_.reject(start, kNodeExample);
    const std::string text = has_text ? shown(take_group(input_, rest_)) : "";
    Line* line = open_ ? &*open_ : lines_.size() > first_line_ ? &lines_.back() : nullptr;
    if (line != nullptr && has_text && (!look.state || name.empty())) return line->labels.push_back(text);
    if (name.empty() && !look.state) return;
    add_node(name, text, look, input_.at(start));
    if (!open_) here_ = name;
  }

  std::string shown(std::string_view text) {
    if (++texts_ > kMostTexts) fail(input_.at(text), say::kTooMany(kMostTexts, say::kToolNodesAndEdges()));
    return plain_text(text, Markup::kTex, definitions_.macros());
  }

  void add_node(std::string_view name, std::string text, const Look& look, Position position) {
    if (looks_.size() >= limits::kStates) fail(position, say::kTooMany(limits::kStates, say::kStates()));
    const std::string id = name.empty() ? '#' + std::to_string(looks_.size()) : std::string(name);
    if (const auto earlier = names_.find(id)) {
      if (!look.state && !looks_[*earlier].state) return;
      fail(position, say::kToolRepeated(abbreviated(id), drawing_.nodes[*earlier].position.line));
    }
    names_.add(id);
    std::ranges::replace(text, '\n', ' ');
    drawing_.nodes.push_back({id, std::move(text), position, look.initial, look.accepting});
    looks_.push_back(look);
  }

  // From lines to edges.

  /// The node in `q0`, `q0.north` or `[yshift=2pt]q0.30`.
  [[nodiscard]] std::optional<std::uint32_t> node_at(std::string_view point) const {
    point = trim(point);
    if (point.starts_with('[')) point = trim(point.substr(group_size(point)));
    if (const auto whole = names_.find(point)) return whole;
    return names_.find(trim(point.substr(0, point.rfind('.'))));
  }

  [[nodiscard]] bool names_state(std::string_view point) const {
    const std::optional<std::uint32_t> node = node_at(point);
    return node && (looks_[*node].state || looks_[*node].outlined || !drawing_.nodes[*node].label.empty());
  }

  /// A point that is given by coordinates becomes a bare node.
  std::uint32_t end_at(std::string_view point, Position position) {
    if (const auto node = node_at(point)) return *node;
    if (point.data() == nullptr) fail(position, say::kToolLooseEdge());
    if (point.find_first_of(",:$|") == kNowhere) {
      const std::string name = abbreviated(trim(point));
      fail(input_.at(point), say::kToolUndeclaredState(name).followed_by(suggestion(name, names_.names())));
    }
    drawing_.nodes.push_back(
        {.id = '@' + std::to_string(drawing_.nodes.size()), .position = position, .bare = true});
    return count_of(drawing_.nodes) - 1;
  }

  void add_edges(const Line& line) {
    std::vector<std::string> labels = line.labels;
    for (const std::string_view quote : line.look.quotes) labels.push_back(shown(quote));
    std::erase(labels, "");
    Drawing::Edge edge{end_at(line.from, line.position), end_at(line.to, line.position), join(labels, "\n"),
                       line.position};
    const auto is_point = [&](std::uint32_t node) { return node >= looks_.size(); };
    // A frame or a rule, which touches no node.
    if (is_point(edge.from) && is_point(edge.to) && labels.empty()) return;
    // From a point comes a start arrow, whatever is written on it.
    if (is_point(edge.from) || is_point(edge.to)) edge.label.clear();
    const bool has_no_tip = !line.look.forward && !line.look.backward;
    if (line.look.forward || has_no_tip) drawing_.edges.push_back(edge);
    std::swap(edge.from, edge.to);
    if (line.look.backward) drawing_.edges.push_back(edge);
  }

  const Input& input_;
  TikzDefinitions& definitions_;
  std::string_view rest_;
  std::vector<Look> scopes_{Look{}};
  Drawing drawing_{"TikZ", kNodeExample};
  NameTable names_;
  /// Of the nodes that the picture declares.
  std::vector<Look> looks_;
  std::vector<Line> lines_;
  std::size_t texts_ = 0;

  // The path that is being read.
  Look path_look_;
  std::string_view here_;
  std::optional<Line> open_;
  std::size_t first_line_ = 0;
};

/// The bodies of the `tikzpicture` environments, or else the commands from the first node on.
std::vector<std::string_view> pictures_in(const Input& input) {
  std::vector<std::string_view> pictures;
  std::string_view rest = input.text();
  for (std::size_t begin = rest.find(kBegin); begin != kNowhere; begin = rest.find(kBegin)) {
    const std::size_t end = rest.find(kEnd, begin);
    if (end == kNowhere) fail(input.at(rest.substr(begin)), say::kToolNotClosed(kBegin));
    pictures.push_back(rest.substr(begin + kBegin.size(), end - begin - kBegin.size()));
    rest.remove_prefix(end);
  }
  if (pictures.empty()) {
    const std::size_t first = std::min({rest.find("\\node"), rest.find("\\draw"), rest.size()});
    pictures.push_back(rest.substr(first, rest.find(kEnd, first) - first));
  }
  return pictures;
}

}  // namespace

Likeness like_tikz(const Glance& glance) {
  const auto mentions = [&](std::string_view text) { return glance.text.find(text) != kNowhere; };
  if (!mentions("\\")) return Likeness::kNone;
  const auto starts_picture = [](std::string_view line) {
    return (line.find(kBegin) != kNowhere && !line.starts_with("//") && !line.starts_with('#')) ||
           (line.starts_with("\\node") && line.find("state") != kNowhere) ||
           (line.starts_with("\\draw") && looks_like_wallace_picture(line));
  };
  return std::ranges::any_of(glance.lines, starts_picture) ? Likeness::kSure : Likeness::kNone;
}

Sketch read_tikz(const Input& input, Reading& reading) {
  const Input plain(without_tex_comments(input.text()), input.expected_type());
  std::vector<std::string_view> pictures = pictures_in(plain);
  const auto shows_automaton = [](std::string_view picture) {
    return picture.find("state") != kNowhere || picture.find("initial") != kNowhere ||
           looks_like_wallace_picture(picture);
  };
  if (std::ranges::any_of(pictures, shows_automaton)) std::erase_if(pictures, std::not_fn(shows_automaton));
  if (pictures.size() > 1)
    fail({plain.at(pictures[1]).line, 1}, say::kToolSeveralPictures(plain.at(pictures[0]).line));
  const std::string_view picture = pictures.front();
  if (looks_like_wallace_picture(picture)) {
    // The designer does not escape a `%` in a label.
    const auto offset = static_cast<std::size_t>(picture.data() - plain.text().data());
    return sketch_of(read_wallace_picture(input, input.text().substr(offset, picture.size())),
                     input.expected_type(), reading);
  }
  TikzDefinitions definitions(plain.text());
  return sketch_of(PictureReader(plain, definitions).read(picture), input.expected_type(), reading);
}

}  // namespace nerode::tools
