#include <yaml.h>

#include <algorithm>
#include <map>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/yaml_json.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/limits.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"

namespace nerode {
namespace {

using Shape = YamlNode::Shape;

constexpr std::size_t kMostValues = 500'000;

struct Extent {
  std::size_t values = 1;
  std::size_t depth = 0;
};

/// What a copy costs. The recursion follows the nesting, which is limited.
Extent extent_of(const YamlNode& tree) {
  constexpr std::size_t kBytesPerValue = 64;
  Extent extent{1 + tree.text.size() / kBytesPerValue};
  const auto include = [&](const YamlNode& child) {
    const Extent inner = extent_of(child);
    extent = {extent.values + inner.values, std::max(extent.depth, inner.depth + 1)};
  };
  std::ranges::for_each(tree.items, include);
  for (const auto& [key, value] : tree.entries) {
    include(key);
    include(value);
  }
  return extent;
}

/// This uses libyaml, because yaml-cpp's archive cannot be linked into a plugin, and its shared library would
/// be loaded at every start.
class YamlReader {
 public:
  YamlReader(std::string_view text, Position origin) : text_(text), origin_(origin) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(text.data()), text.size());
  }
  YamlReader(const YamlReader&) = delete;
  YamlReader& operator=(const YamlReader&) = delete;
  ~YamlReader() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }

  YamlNode read() {
    while (event_.type != YAML_STREAM_END_EVENT) {
      yaml_event_delete(&event_);
      if (yaml_parser_parse(&parser_, &event_) == 0) fail_syntax();
      take(place(event_.start_mark));
    }
    return builder_.take_root();
  }

 private:
  [[nodiscard]] Position place(const yaml_mark_t& mark) const {
    return {origin_.line + static_cast<std::uint32_t>(mark.line),
            origin_.column + static_cast<std::uint32_t>(mark.column)};
  }

  [[noreturn]] void fail_syntax() const {
    if (parser_.error == YAML_MEMORY_ERROR) throw std::bad_alloc();
    yaml_mark_t mark = parser_.problem_mark;
    if (parser_.error == YAML_READER_ERROR) {
      const Position found = LineIndex(text_).position(parser_.problem_offset);
      mark = {0, found.line - 1, found.column - 1};
    }
    // An open bracket or quote is noticed only lines later.
    const std::string_view context = parser_.context == nullptr ? "" : parser_.context;
    const bool left_open = context.find("flow") != context.npos || context.find("quoted") != context.npos;
    if (left_open || context.find("simple key") != context.npos) mark = parser_.context_mark;
    fail(place(mark), say::kToolBrokenYaml(parser_.problem));
  }

  static std::string text_of(const yaml_char_t* text) {
    return text == nullptr ? "" : reinterpret_cast<const char*>(text);
  }

  void take(Position position) {
    switch (event_.type) {
      case YAML_DOCUMENT_START_EVENT:
        if (std::exchange(has_document_, true)) fail(position, say::kToolBrokenYaml("second document"));
        return;
      case YAML_SCALAR_EVENT:
        return take_scalar(position);
      case YAML_SEQUENCE_START_EVENT:
        open_anchors_.push_back(text_of(event_.data.sequence_start.anchor));
        return builder_.open(Shape::kList, position);
      case YAML_MAPPING_START_EVENT:
        open_anchors_.push_back(text_of(event_.data.mapping_start.anchor));
        return builder_.open(Shape::kMap, position);
      case YAML_SEQUENCE_END_EVENT:
      case YAML_MAPPING_END_EVENT:
        remember(open_anchors_.back(), builder_.close());
        return open_anchors_.pop_back();
      case YAML_ALIAS_EVENT:
        return take_alias(position);
      default:
        return;
    }
  }

  void take_scalar(Position position) {
    const auto& scalar = event_.data.scalar;
    const std::string tag = text_of(scalar.tag);
    if (!tag.empty() && tag != YAML_STR_TAG) fail(position, say::kToolBrokenYaml("tag " + abbreviated(tag)));
    // An escape may bring in text that decoding the file has not seen.
    YamlNode value{Shape::kText, position, decode_name(text_of(scalar.value))};
    const bool is_plain = scalar.style == YAML_PLAIN_SCALAR_STYLE;
    if (is_plain && (value.text.empty() || value.text == "~" || value.text == "null"))
      value.shape = Shape::kNull;
    remember(text_of(scalar.anchor), builder_.add(std::move(value)));
  }

  void take_alias(Position position) {
    const auto found = anchors_.find(text_of(event_.data.alias.anchor));
    if (found == anchors_.end()) fail(position, say::kToolBrokenYaml("unknown alias"));
    const Extent extent = extent_of(found->second);
    if (builder_.depth() + extent.depth > limits::kNesting) fail(position, say::kTooDeep(limits::kNesting));
    builder_.spend(extent.values, position);
    builder_.add(found->second);
  }

  void remember(const std::string& anchor, const YamlNode& value) {
    if (anchor.empty()) return;
    builder_.spend(extent_of(value).values, value.position);
    anchors_[anchor] = value;
  }

  std::string_view text_;
  Position origin_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
  TreeBuilder builder_;
  std::vector<std::string> open_anchors_;
  std::map<std::string, YamlNode> anchors_;
  bool has_document_ = false;
};

}  // namespace

void TreeBuilder::open(Shape shape, Position position) {
  if (open_.size() >= limits::kNesting) fail(position, say::kTooDeep(limits::kNesting));
  open_.push_back({{shape, position}});
}

const YamlNode& TreeBuilder::close() {
  YamlNode finished = std::move(open_.back().tree);
  open_.pop_back();
  return add(std::move(finished));
}

const YamlNode& TreeBuilder::add(YamlNode value) {
  spend(1, value.position);
  if (open_.empty()) return root_ = std::move(value);
  auto& [parent, awaits_value] = open_.back();
  if (parent.shape == Shape::kList) return parent.items.emplace_back(std::move(value));
  awaits_value = !awaits_value;
  return (awaits_value ? parent.entries.emplace_back().key : parent.entries.back().value) = std::move(value);
}

void TreeBuilder::spend(std::size_t values, Position position) {
  values_ += values;
  if (values_ > kMostValues) fail(position, say::kTooMany(kMostValues, say::kToolValues()));
}

YamlNode parse_yaml(std::string_view text, Position origin) {
  return YamlReader(text, origin).read();
}

void reject_repeated_keys(const YamlNode& map) {
  std::map<std::string_view, std::uint32_t> lines;
  for (const auto& [key, value] : map.entries) {
    if (key.shape == Shape::kList) continue;
    const auto [earlier, is_new] = lines.emplace(key.text, key.position.line);
    if (!is_new) fail(key.position, say::kToolRepeated(abbreviated(key.text), earlier->second));
  }
}

}  // namespace nerode
