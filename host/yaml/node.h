#pragma once

#include <string>
#include <string_view>

#include "checkers/feedback/diagnostic.h"
#include "checkers/text/yaml_node.h"

namespace nerode::host {

/// Where a scalar's text lies in its file, so that a place in the text can be shown in the file.
struct ScalarPlace {
  Position scalar;
  /// Of the text's first character. Unknown if escapes or folding make text and file differ.
  Position text;

  [[nodiscard]] Position locate(Position inner) const;
};

[[nodiscard]] inline ScalarPlace scalar_place(const YamlNode& node) {
  return {node.position, node.text_position};
}

/// Null if the mapping has no such key. One in lower case is found however it is written.
[[nodiscard]] const YamlNode* find_key(const YamlNode& mapping, std::string_view key);

/// Reads one document, with aliases expanded. Throws InputError, also for what yaml-cpp lets pass: repeated
/// keys, tags, unclosed quotes, escapes that make control characters, and a second document. Every key is a
/// scalar.
[[nodiscard]] YamlNode parse_strict_yaml(std::string_view text);

}  // namespace nerode::host
