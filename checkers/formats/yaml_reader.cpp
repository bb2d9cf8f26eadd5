#include <yaml.h>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/formats/yaml_json.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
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

/// A list counts as its items with commas between them, as it does in JavaScript.
std::string name_of_key(const YamlNode& key) {
  std::string name = key.text;
  for (const YamlNode& item : key.items) name += (name.empty() ? "" : ",") + item.text;
  return name;
}

/// The entries of a map with merge keys. A key of its own replaces a merged one, and of two merged ones the
/// first counts.
class MergedMap {
 public:
  void add_own(YamlNode::Entry entry) {
    const auto [known, is_new] = places_.emplace(name_of_key(entry.key), Place{entries_.size(), false});
    if (!is_new && std::exchange(known->second.is_merged, false)) {
      entries_[known->second.index] = std::move(entry);
    } else {
      entries_.push_back(std::move(entry));
    }
  }

  void merge(YamlNode& map) {
    for (YamlNode::Entry& entry : map.entries) {
      if (places_.emplace(name_of_key(entry.key), Place{entries_.size(), true}).second)
        entries_.push_back(std::move(entry));
    }
  }

  std::vector<YamlNode::Entry> take() { return std::move(entries_); }

 private:
  struct Place {
    std::size_t index;
    bool is_merged;
  };

  std::vector<YamlNode::Entry> entries_;
  std::map<std::string, Place> places_;
};

/// Rewrites what YAML 1.2 and js-yaml allow, but libyaml does not: tabs that indent no key, and a key
/// without a value right before a comma or bracket, as in `{R:}`. Lines keep their numbers.
class Respacer {
 public:
  std::string respace(std::string_view text) {
    for (const std::string_view line : split_lines(text)) {
      const std::size_t indent = std::min(line.find_first_not_of(" \t"), line.size());
      const std::string_view content = line.substr(indent);
      if (!content.empty()) {
        const bool is_structure = brackets_ == 0 && !content.starts_with('#');
        out_ += is_structure ? std::string(line.substr(0, indent)) : std::string(indent, ' ');
        take_content(content);
      }
      out_ += '\n';
    }
    return std::move(out_);
  }

 private:
  void take_content(std::string_view rest) {
    bool starts_value = true;
    while (!rest.empty()) {
      const char sign = rest.front();
      const std::size_t size = token_size(rest, starts_value);
      out_ += sign == '\t' ? " " : rest.substr(0, size);
      rest.remove_prefix(size);
      const bool ends_key = sign == ':' && !starts_value && brackets_ > 0;
      if (ends_key && !rest.empty() && has(std::string_view(",[]{}"), rest.front())) out_ += ' ';
      if (starts_value && (sign == '[' || sign == '{')) ++brackets_;
      if (brackets_ > 0 && (sign == ']' || sign == '}')) --brackets_;
      starts_value = has(std::string_view(starts_value ? ":,[{ \t-&" : ":,"), sign);
    }
  }

  /// A comment, a quoted text and an anchor are taken whole.
  [[nodiscard]] std::size_t token_size(std::string_view rest, bool starts_value) const {
    const char sign = rest.front();
    if (sign == '#' && (starts_value || out_.ends_with(' '))) return rest.size();
    if (starts_value && (sign == '\'' || sign == '"')) return quoted_size(rest);
    if (starts_value && sign == '&') return std::min(rest.find_first_of(" \t"), rest.size());
    return 1;
  }

  /// Up to the line's end, if it is not closed before.
  static std::size_t quoted_size(std::string_view text) {
    for (std::size_t at = 1; at < text.size(); ++at) {
      const bool is_escape = text.front() == '"' ? text[at] == '\\' : text.substr(at).starts_with("''");
      if (is_escape) {
        ++at;
      } else if (text[at] == text.front()) {
        return at + 1;
      }
    }
    return text.size();
  }

  std::string out_;
  std::size_t brackets_ = 0;
};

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
    YamlNode root = builder_.take_root();
    if (!merge_keys_.empty()) resolve_merges(root);
    return root;
  }

 private:
  /// With any other value than maps, `<<` is a key like the rest, such as the symbols of two tapes.
  [[nodiscard]] bool is_merge(const YamlNode::Entry& entry) const {
    const auto is_map = [](const YamlNode& node) { return node.shape == Shape::kMap; };
    const std::vector<YamlNode>& items = entry.value.items;
    return entry.key.text == "<<" &&
           merge_keys_.contains({entry.key.position.line, entry.key.position.column}) &&
           (is_map(entry.value) || (!items.empty() && std::ranges::all_of(items, is_map)));
  }

  /// libyaml leaves `<<: *anchor` to its caller. The recursion follows the nesting, which is limited.
  void resolve_merges(YamlNode& tree) const {
    for (YamlNode& item : tree.items) resolve_merges(item);
    MergedMap merged;
    for (YamlNode::Entry& entry : tree.entries) {
      resolve_merges(entry.value);
      if (is_merge(entry)) {
        merged.merge(entry.value);
        for (YamlNode& map : entry.value.items) merged.merge(map);
      } else {
        merged.add_own(std::move(entry));
      }
    }
    tree.entries = merged.take();
  }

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
    if (is_plain && value.text == "<<") merge_keys_.emplace(position.line, position.column);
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
  /// The line and column of each `<<` without quotes.
  std::set<std::pair<std::uint32_t, std::uint32_t>> merge_keys_;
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
  try {
    return YamlReader(text, origin).read();
  } catch (const InputError&) {
    const std::string respaced = Respacer().respace(text);
    if (trim(respaced) == trim(text)) throw;
    return YamlReader(respaced, origin).read();
  }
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
