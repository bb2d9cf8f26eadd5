#include "plugins/common/formats/tools/dot_survey.h"

#include "checkers/formats/phrases.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

constexpr std::size_t kMostObjects = 100'000;
constexpr std::size_t kDeepestSubgraph = 16;
constexpr std::size_t kMostSubgraphs = 2'000;
constexpr std::size_t kMostAttributes = 100;
/// Each node and edge gets its own copy of every default.
constexpr std::size_t kMostAttributeBytes = 20'000'000;

bool is_digit_byte(char byte) {
  return byte >= '0' && byte <= '9';
}

bool is_name_byte(char byte) {
  return is_digit_byte(byte) || byte == '_' || byte == '.' || (byte & 0x80) != 0 || is_letter({&byte, 1});
}

class Surveyor {
 public:
  explicit Surveyor(const Input& input) : input_(input), rest_(input.text()) {}

  DotSurvey survey() {
    found_.graph = rest_;
    for (std::string_view token = next(); !token.empty(); token = next()) {
      take(token);
      previous_ = token;
    }
    if (!open_.empty()) fail(input_.at(open_.back().brace), say::kToolNotClosed("{"));
    for (auto& [ends, positions] : found_.edges) std::ranges::reverse(positions);
    return std::move(found_);
  }

 private:
  /// One side of an arrow.
  struct Operand {
    std::size_t nodes = 0;
    std::string_view last;
  };
  struct Group {
    std::string_view brace;
    std::string_view name;
    std::size_t nodes = 0;
    Operand tail;
  };

  void skip_space() {
    for (;;) {
      rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\n"), rest_.size()));
      if (rest_.starts_with("/*")) {
        const std::size_t end = rest_.find("*/", 2);
        if (end == kNowhere) fail(input_.at(rest_), say::kToolNotClosed("/*"));
        rest_.remove_prefix(end + 2);
      } else if (rest_.starts_with("//") || rest_.starts_with('#')) {
        rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      } else {
        return;
      }
    }
  }

  [[nodiscard]] std::size_t quoted_size() const {
    const bool is_html = rest_.front() == '<';
    std::size_t depth = 1;
    for (std::size_t at = 1; at < rest_.size(); ++at) {
      if (!is_html && rest_[at] == '\\') {
        ++at;
      } else if (is_html && rest_[at] == '<') {
        ++depth;
      } else if (rest_[at] == (is_html ? '>' : '"') && --depth == 0) {
        return at + 1;
      }
    }
    fail(input_.at(rest_), say::kToolNotClosed(rest_.substr(0, 1)));
  }

  std::string_view next() {
    skip_space();
    if (rest_.empty()) return {};
    std::size_t size = rest_.starts_with("->") || rest_.starts_with("--") ? 2 : 1;
    if (rest_.front() == '"' || rest_.front() == '<') {
      size = quoted_size();
    } else if (is_name_byte(rest_.front())) {
      while (size < rest_.size() && is_name_byte(rest_[size])) ++size;
      const std::string_view name = rest_.substr(0, size);
      const bool is_number = name.find_first_not_of("0123456789.") == kNowhere;
      if (is_number ? std::ranges::count(name, '.') > 1 : is_digit_byte(name.front()) || has(name, '.')) {
        fail(input_.at(name), say::kToolDotSplitsName(abbreviated(name)));
      }
    }
    const std::string_view token = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return token;
  }

  void take(std::string_view token) {
    if (closed_at_.line > 0 && token != ";") {
      const std::string word = lowercase(token);
      if (word != "digraph" && word != "graph" && word != "strict") input_.reject(token, "digraph { … }");
      fail(input_.at(token), say::kToolSeveralPictures(closed_at_.line));
    }
    if (token == "--") fail(input_.at(token), say::kToolUndirected());
    if (token == "{") return open(token);
    if (token == "}" && !open_.empty()) return close(token);
    if (open_.empty()) return;
    if (token == "[" || token == "]") {
      in_list_ = token == "[";
    } else if (token == "=") {
      name_attribute(previous_);
    } else if (token == "->" || (token == "," && !in_list_)) {
      joint_ = token;
      if (token == "->") open_.back().tail = operand_;
    } else if (token.size() > 1 || is_name_byte(token.front())) {
      take_name(token);
    }
  }

  void name_attribute(std::string_view name) {
    attribute_ = &longest_values_[name];
    value_bytes_ = 0;
    if (longest_values_.size() > kMostAttributes || ++assignments_ > 2 * kMostAttributes) {
      fail(input_.at(name), say::kTooMany(kMostAttributes, say::kToolAttributes()));
    }
    if (!in_list_) assignments_ = 0;
  }

  void take_name(std::string_view token) {
    if (attribute_ != nullptr && (previous_ == "=" || previous_ == "+")) {
      value_bytes_ += token.size();
      default_bytes_ += std::max(*attribute_, value_bytes_) - *attribute_;
      *attribute_ = std::max(*attribute_, value_bytes_);
      return count(0, token);
    }
    if (in_list_ || previous_ == ":" || previous_ == "+" || lowercase(token) == "subgraph") return;
    if (lowercase(previous_) == "subgraph") {
      subgraph_name_ = token;
      return;
    }
    assignments_ = 0;
    const std::string_view name = token.front() == '"' ? token.substr(1, token.size() - 2) : token;
    if (found_.nodes.emplace(name, input_.at(token)).second) count(1, token);
    ++open_.back().nodes;
    if (joint_ != "," && joint_ != "->") open_.back().tail = {};
    operand_ = {joint_ == "," ? operand_.nodes + 1 : 1, token};
    joint_ = {};
    const Operand& tail = open_.back().tail;
    count(tail.nodes, token);
    if (tail.nodes != 1 || tail.last.empty()) return;
    const std::string_view from =
        tail.last.front() == '"' ? tail.last.substr(1, tail.last.size() - 2) : tail.last;
    found_.edges[{from, name}].push_back(input_.at(tail.last));
  }

  void open(std::string_view brace) {
    if (open_.size() > kDeepestSubgraph) fail(input_.at(brace), say::kTooDeep(kDeepestSubgraph));
    if (++subgraphs_ > kMostSubgraphs)
      fail(input_.at(brace), say::kTooMany(kMostSubgraphs, say::kToolSubgraphs()));
    if (!open_.empty() && std::exchange(joint_, {}) != "->") open_.back().tail = {};
    open_.push_back({brace, std::exchange(subgraph_name_, {})});
  }

  void close(std::string_view brace) {
    const Group group = open_.back();
    open_.pop_back();
    if (open_.empty()) {
      closed_at_ = input_.at(group.brace);
      found_.graph.remove_suffix(rest_.size());
      return;
    }
    // A subgraph with a name may be opened again, and then has its earlier nodes too.
    if (!group.name.empty()) in_named_subgraphs_ += group.nodes;
    const std::size_t nodes =
        std::min(group.name.empty() ? group.nodes : in_named_subgraphs_, found_.nodes.size());
    open_.back().nodes += nodes;
    operand_ = {nodes};
    count(open_.back().tail.nodes * nodes, brace);
  }

  void count(std::size_t objects, std::string_view place) {
    objects_ += objects;
    if (objects_ > kMostObjects)
      fail(input_.at(place), say::kTooMany(kMostObjects, say::kToolNodesAndEdges()));
    if (objects_ * default_bytes_ > kMostAttributeBytes)
      fail(input_.at(place), say::kToolAttributesTooLong());
  }

  const Input& input_;
  std::string_view rest_;
  std::string_view previous_;
  DotSurvey found_;
  std::vector<Group> open_;
  Operand operand_;
  /// The arrow or comma that the next operand hangs on. Without one, that starts a new statement.
  std::string_view joint_;
  Position closed_at_;
  std::string_view subgraph_name_;
  std::size_t subgraphs_ = 0;
  std::size_t in_named_subgraphs_ = 0;
  std::size_t objects_ = 0;

  bool in_list_ = false;
  std::size_t assignments_ = 0;
  std::map<std::string_view, std::size_t> longest_values_;
  std::size_t* attribute_ = nullptr;
  std::size_t value_bytes_ = 0;
  std::size_t default_bytes_ = 0;
};

}  // namespace

DotSurvey survey_dot(const Input& input) {
  return Surveyor(input).survey();
}

}  // namespace nerode::tools
