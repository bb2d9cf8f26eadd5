#pragma once

#include <compare>
#include <cstdint>
#include <string_view>
#include <vector>

namespace nerode {

/// A place in a text. Both count from 1, columns in characters; 0 means unknown.
struct Position {
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  auto operator<=>(const Position&) const = default;
};

/// Finds lines and columns for parsers that only know byte offsets. The text must outlive it.
class LineIndex {
 public:
  explicit LineIndex(std::string_view text);

  [[nodiscard]] Position position(std::size_t offset) const;
  /// Without its line break; empty if there is no such line.
  [[nodiscard]] std::string_view line(std::uint32_t number) const;

 private:
  [[nodiscard]] std::size_t characters_before(std::size_t offset) const;

  std::string_view text_;
  std::vector<std::size_t> line_starts_;
  /// Characters before each block of bytes, so that a file of one huge line is no slower than another.
  std::vector<std::size_t> block_counts_;
};

}  // namespace nerode
