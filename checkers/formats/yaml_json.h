#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/yaml_node.h"

namespace nerode {

/// Puts a tree together from a parser's events, and enforces the limits.
class TreeBuilder {
 public:
  void open(YamlNode::Shape shape, Position position);
  /// Returns the finished list or map, which is valid until the next call.
  const YamlNode& close();
  /// In a map, keys and values take turns.
  const YamlNode& add(YamlNode value);
  /// Counts towards the limit of values.
  void spend(std::size_t values, Position position);

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] YamlNode take_root() { return std::move(root_); }

 private:
  struct Open {
    YamlNode tree;
    bool awaits_value = false;
  };

  std::vector<Open> open_;
  YamlNode root_;
  std::size_t values_ = 0;
};

[[nodiscard]] YamlNode parse_json(std::string_view text);

/// Reads one document, with its aliases written out. If the text is a block within a file, `origin` is where
/// it starts there.
[[nodiscard]] YamlNode parse_yaml(std::string_view text, Position origin = {1, 1});

/// Fails if the map has a key twice.
void reject_repeated_keys(const YamlNode& map);

}  // namespace nerode
