#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"

namespace nerode {

/// A YAML or JSON value of bounded size and depth. Numbers and truth values stay text: what `010` or `no`
/// means is up to whoever reads it.
struct YamlNode {
  enum class Shape : std::uint8_t { kNull, kText, kList, kMap };
  struct Entry;
  /// A comment right after an unquoted scalar, which may have been meant as part of it.
  struct Comment {
    /// From the `#` on.
    std::string text;
    Position position;
    std::size_t spaces_before = 0;
  };

  Shape shape = Shape::kNull;
  Position position;
  /// For null, how YAML spells it, if at all.
  std::string text;
  std::vector<YamlNode> items;
  /// In the order of the file. In YAML a key may be a list.
  std::vector<Entry> entries;
  // Only the reader of assignments sets these two.
  /// Of the text's first character. Unknown if escapes or folding make text and file differ.
  Position text_position;
  std::shared_ptr<const Comment> comment;

  [[nodiscard]] const YamlNode* find(std::string_view key) const;
  /// Fails if there is no such key.
  [[nodiscard]] const YamlNode& at(std::string_view key) const;
  /// Empty if there is no such key.
  [[nodiscard]] std::string text_at(std::string_view key) const;

  // Each of these takes null for empty, and fails for another shape with a message that shows the example.
  [[nodiscard]] const std::string& as_text(std::string_view example) const;
  [[nodiscard]] const std::vector<YamlNode>& as_list(std::string_view example) const;
  [[nodiscard]] const std::vector<Entry>& as_map(std::string_view example) const;
  /// The texts of a list, or the one text that stands in its place.
  [[nodiscard]] std::vector<std::string> as_texts(std::string_view example) const;
  [[noreturn]] void reject(std::string_view example) const;
};

struct YamlNode::Entry {
  YamlNode key;
  YamlNode value;
};

}  // namespace nerode
