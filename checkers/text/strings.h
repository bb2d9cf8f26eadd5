#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nerode {

[[nodiscard]] std::string_view trim(std::string_view text);

/// Keeps empty pieces.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::vector<std::string_view> split_at_spaces(std::string_view text);
/// A final line break ends the last line and starts no other.
[[nodiscard]] std::vector<std::string_view> split_lines(std::string_view text);

template <class Range>
[[nodiscard]] std::string join(const Range& pieces, std::string_view separator) {
  std::string joined;
  bool first = true;
  for (const auto& piece : pieces) {
    if (!first) joined += separator;
    joined += piece;
    first = false;
  }
  return joined;
}

/// "a, b, c", cut off with "…" after `most` names.
[[nodiscard]] std::string list_of(const std::vector<std::string>& names, std::size_t most = 20);

/// Replaces the middle of text that has more than `most` characters by "…".
[[nodiscard]] std::string abbreviated(std::string_view text, std::size_t most = 80);

/// Decimal digits and nothing else.
[[nodiscard]] std::optional<std::uint64_t> parse_natural(std::string_view text);

/// The last extension of a file name, in lower case and without the dot.
[[nodiscard]] std::string extension_of(std::string_view file_name);

}  // namespace nerode
