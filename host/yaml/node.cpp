#include "host/yaml/node.h"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/yaml/phrases.h"
#include "host/yaml/scalar.h"
#include "host/yaml/typing.h"

namespace nerode::host {
namespace {

using Shape = YamlNode::Shape;

/// yaml-cpp ends a plain scalar in brackets at `?`, so it is shown this byte instead, which UTF-8 never has.
constexpr char kHiddenQuestionMark = '\xF8';

/// Spares a `?` that announces a key: one that stands first and has a space behind it.
std::string with_question_marks_hidden(std::string_view source) {
  std::string text(source);
  bool stands_first = true;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char sign = text[at];
    const bool announces_key = stands_first && (at + 1 == text.size() || is_space(source.substr(at + 1)));
    if (sign == '?' && !announces_key) text[at] = kHiddenQuestionMark;
    stands_first = has(std::string_view(stands_first ? "\n{[, \t-" : "\n{[,"), sign);
  }
  return text;
}

/// A finished value, with what it costs to copy it for an alias.
struct Value {
  YamlNode node;
  std::size_t weight = 1;
  std::size_t depth = 0;
};

/// Builds the tree from events, where aliases and repeated keys still show. YAML::Node hides both.
class StrictBuilder : public YAML::EventHandler {
 public:
  explicit StrictBuilder(std::string_view source) : source_(source), lines_(source) {}

  YamlNode take_root() { return std::move(root_); }

  [[nodiscard]] Diagnostic explain(const YAML::ParserException& error) const {
    const std::string_view cause = error.msg;
    const Position position = position_of(error.mark);
    const std::string_view line = lines_.line(position.line);
    if (cause.find("alias") != std::string_view::npos || cause.find("anchor") != std::string_view::npos) {
      const std::size_t sign = source_.find_last_of("*&", offset_of(error.mark));
      return error_at(sign == std::string_view::npos ? position : lines_.position(sign), say::kYamlAlias());
    }
    if (cause.find("escape") != std::string_view::npos) return error_at(position, say::kYamlEscape());
    if (cause.find("flow") != std::string_view::npos)
      return error_at(open_bracket(position), say::kYamlBracket());
    if (line.starts_with('\t') || cause.find("tab") != std::string_view::npos)
      return error_at(position, say::kYamlTab());
    return error_at(position, say::kYamlSyntax(cause));
  }

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (std::exchange(has_document_, true)) fail(position_of(mark), say::kYamlSecondDocument());
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    YamlNode node{.position = position_of(mark), .text = std::string(null_spelling(rest_at(mark)))};
    // An empty value has no place of its own: its mark is that of whatever comes next.
    if (node.text.empty() && !open_.empty()) {
      const YamlNode& parent = open_.back().value.node;
      if (open_.back().awaits_value) node.position = parent.entries.back().key.position;
      if (parent.shape == Shape::kList && !open_.back().in_brackets)
        node.position = dash_before(mark, parent);
    }
    add({std::move(node)}, anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end()) fail(position_of(mark), say::kYamlAliasCycle());
    count(found->second.weight, position_of(mark));
    add(found->second, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& scanned) override {
    reject_tag(mark, tag);
    std::string text = scanned;
    std::ranges::replace(text, kHiddenQuestionMark, '?');
    constexpr std::size_t kBytesPerValue = 256;
    add({scalar_node(source_, lines_, offset_of(mark), text), 1 + text.size() / kBytesPerValue}, anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(Shape::kList, mark, tag, anchor, style);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(Shape::kMap, mark, tag, anchor, style);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Value value;
    YAML::anchor_t anchor;
    bool in_brackets;
    std::map<std::string, std::uint32_t> key_lines;
    bool awaits_value = false;
  };

  [[nodiscard]] std::size_t offset_of(const YAML::Mark& mark) const {
    return std::min<std::size_t>(std::max(mark.pos, 0), source_.size());
  }
  [[nodiscard]] Position position_of(const YAML::Mark& mark) const {
    return lines_.position(offset_of(mark));
  }
  [[nodiscard]] std::string_view rest_at(const YAML::Mark& mark) const {
    return source_.substr(offset_of(mark));
  }

  /// The dashes of a list stand in its own column.
  [[nodiscard]] Position dash_before(const YAML::Mark& mark, const YamlNode& list) const {
    const std::string dash = '\n' + std::string(list.position.column - 1, ' ') + '-';
    const std::size_t found = source_.substr(0, offset_of(mark)).rfind(dash);
    return list.items.empty() || found == std::string_view::npos ? list.position
                                                                 : lines_.position(found + dash.size() - 1);
  }

  /// yaml-cpp notices an unclosed bracket only some lines on.
  [[nodiscard]] Position open_bracket(Position noticed) const {
    return !open_.empty() && open_.back().in_brackets ? open_.back().value.node.position : noticed;
  }

  void reject_tag(const YAML::Mark& mark, const std::string& tag) const {
    const bool untagged = tag == "?" || (tag == "!" && !rest_at(mark).starts_with('!'));
    if (!untagged && tag != "tag:yaml.org,2002:str") fail(position_of(mark), say::kYamlTag());
  }

  void count(std::size_t values, Position position) {
    values_ += values;
    if (values_ > limits::kYamlValues) fail(position, say::kYamlTooLarge(limits::kYamlValues));
  }

  void open(Shape shape, const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
            YAML::EmitterStyle::value style) {
    reject_tag(mark, tag);
    if (open_.size() >= limits::kNesting) fail(position_of(mark), say::kTooDeep(limits::kNesting));
    open_.push_back(
        {{{.shape = shape, .position = position_of(mark)}}, anchor, style == YAML::EmitterStyle::Flow, {}});
  }

  void close() {
    Open finished = std::move(open_.back());
    open_.pop_back();
    add(std::move(finished.value), finished.anchor);
  }

  void add(Value value, YAML::anchor_t anchor) {
    count(anchor == YAML::NullAnchor ? 1 : value.weight, value.node.position);
    if (value.depth + open_.size() > limits::kNesting)
      fail(value.node.position, say::kTooDeep(limits::kNesting));
    if (anchor != YAML::NullAnchor) anchors_[anchor] = value;
    if (open_.empty()) {
      root_ = std::move(value.node);
      return;
    }
    Value& parent = open_.back().value;
    parent.weight += value.weight;
    parent.depth = std::max(parent.depth, value.depth + 1);
    if (parent.node.shape == Shape::kList) {
      parent.node.items.push_back(std::move(value.node));
    } else if (std::exchange(open_.back().awaits_value, !open_.back().awaits_value)) {
      parent.node.entries.back().value = std::move(value.node);
    } else {
      check_key(value.node);
      parent.node.entries.push_back({std::move(value.node)});
    }
  }

  void check_key(const YamlNode& key) {
    if (key.shape != Shape::kText) fail(key.position, say::kYamlKeyNotText());
    const auto [earlier, added] = open_.back().key_lines.emplace(key.text, key.position.line);
    if (!added) fail(key.position, say::kYamlRepeatedKey(abbreviated(key.text), earlier->second));
  }

  std::string_view source_;
  LineIndex lines_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Value> anchors_;
  std::size_t values_ = 0;
  bool has_document_ = false;
  YamlNode root_;
};

}  // namespace

Position ScalarPlace::locate(Position inner) const {
  if (inner.line == 0 || text.line == 0) return scalar;
  return {text.line + inner.line - 1, text.column + std::max(inner.column, 1U) - 1};
}

const YamlNode* find_key(const YamlNode& mapping, std::string_view key) {
  if (const YamlNode* exact = mapping.find(key)) return exact;
  for (const auto& [own, value] : mapping.entries) {
    if (as_keyword(own.text) == key) return &value;
  }
  return nullptr;
}

YamlNode parse_strict_yaml(std::string_view text) {
  std::istringstream stream{with_question_marks_hidden(text)};
  StrictBuilder builder(text);
  try {
    YAML::Parser parser(stream);
    // Not a loop: after a stray comma, yaml-cpp yields empty documents for ever.
    if (parser.HandleNextDocument(builder)) parser.HandleNextDocument(builder);
  } catch (const YAML::ParserException& error) {
    throw InputError(builder.explain(error));
  }
  return builder.take_root();
}

}  // namespace nerode::host
