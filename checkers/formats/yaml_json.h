#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"

namespace nerode::tools {

/// A JSON or YAML value of bounded size and depth. Numbers and truth values stay text.
struct Tree {
  enum class Shape : std::uint8_t { kNull, kText, kList, kMap };
  struct Entry;

  Shape shape = Shape::kNull;
  Position position;
  /// For null, how YAML spells it, if at all.
  std::string text;
  std::vector<Tree> items;
  /// In the order of the file. In YAML a key may be a list.
  std::vector<Entry> entries;

  [[nodiscard]] const Tree* find(std::string_view key) const;
  /// Fails if there is no such key.
  [[nodiscard]] const Tree& at(std::string_view key) const;
  /// Empty if there is no such key.
  [[nodiscard]] std::string text_at(std::string_view key) const;

  // Each of these takes null for empty, and fails for another shape with a message that shows the example.
  [[nodiscard]] const std::string& as_text(std::string_view example) const;
  [[nodiscard]] const std::vector<Tree>& as_list(std::string_view example) const;
  [[nodiscard]] const std::vector<Entry>& as_map(std::string_view example) const;
  /// The texts of a list, or the one text that stands in its place.
  [[nodiscard]] std::vector<std::string> as_texts(std::string_view example) const;
  [[noreturn]] void reject(std::string_view example) const;
};

struct Tree::Entry {
  Tree key;
  Tree value;
};

/// Puts a tree together from a parser's events, and enforces the limits.
class TreeBuilder {
 public:
  void open(Tree::Shape shape, Position position);
  /// Returns the finished list or map, which is valid until the next call.
  const Tree& close();
  /// In a map, keys and values take turns.
  const Tree& add(Tree value);
  /// Counts towards the limit of values.
  void spend(std::size_t values, Position position);

  [[nodiscard]] std::size_t depth() const { return open_.size(); }
  [[nodiscard]] Tree take_root() { return std::move(root_); }

 private:
  struct Open {
    Tree tree;
    bool awaits_value = false;
  };

  std::vector<Open> open_;
  Tree root_;
  std::size_t values_ = 0;
};

[[nodiscard]] Tree parse_json(std::string_view text);

/// Reads one document, with its aliases written out. If the text is a block within a file, `origin` is where
/// it starts there.
[[nodiscard]] Tree parse_yaml(std::string_view text, Position origin = {1, 1});

/// Fails if the map has a key twice.
void reject_repeated_keys(const Tree& map);

}  // namespace nerode::tools
