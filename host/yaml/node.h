#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"

namespace nerode::host {

/// Where a scalar's text lies in its file, so that a place in the text can be shown in the file.
struct ScalarPlace {
  Position scalar;
  /// Of the text's first character. Unknown if escapes or folding make text and file differ.
  Position text;

  [[nodiscard]] Position locate(Position inner) const;
};

/// A YAML value. Scalars stay text: what `010` or `no` means is up to the option that it is for.
struct YamlNode {
  enum class Type { kNull, kScalar, kList, kMapping };

  /// A comment right after an unquoted scalar, which may have been meant as part of it.
  struct Comment {
    /// From the `#` on.
    std::string text;
    Position position;
    std::size_t spaces_before = 0;
  };

  Type type = Type::kNull;
  Position position;
  /// For null, how it was written, which may be with nothing.
  std::string text;
  Position text_position;
  std::optional<Comment> comment;
  /// A list's items, or a mapping's values.
  std::vector<YamlNode> children;
  /// A mapping's keys: scalars, all different.
  std::vector<YamlNode> keys;

  /// A key in lower case is found however it is written.
  [[nodiscard]] const YamlNode* find(std::string_view key) const;
  [[nodiscard]] ScalarPlace place() const { return {position, text_position}; }
};

/// Reads one document, with aliases expanded. Throws InputError, also for what yaml-cpp lets pass: repeated
/// keys, tags, unclosed quotes, escapes that make control characters, and a second document.
[[nodiscard]] YamlNode parse_yaml(std::string_view text);

}  // namespace nerode::host
