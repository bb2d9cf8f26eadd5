#include "checkers/text/strings.h"

#include <charconv>
#include <span>

#include "checkers/text/unicode.h"

namespace nerode {

std::string_view trim(std::string_view text) {
  while (is_space(text)) text.remove_prefix(first_character(text).size());
  while (is_space(last_character(text))) text.remove_suffix(last_character(text).size());
  return text;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
  std::vector<std::string_view> pieces;
  for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end + 1);
  }
  pieces.push_back(text);
  return pieces;
}

std::vector<std::string_view> split_at_spaces(std::string_view text) {
  std::vector<std::string_view> pieces;
  for (text = trim(text); !text.empty(); text = trim(text)) {
    std::size_t end = 0;
    while (end < text.size() && !is_space(text.substr(end))) end += first_character(text.substr(end)).size();
    pieces.push_back(text.substr(0, end));
    text.remove_prefix(end);
  }
  return pieces;
}

std::vector<std::string_view> split_lines(std::string_view text) {
  std::vector<std::string_view> lines = split(text, '\n');
  if (lines.back().empty()) lines.pop_back();
  return lines;
}

std::string list_of(const std::vector<std::string>& names, std::size_t most) {
  if (names.size() <= most) return join(names, ", ");
  return join(std::span(names).first(most), ", ") + ", …";
}

std::string abbreviated(std::string_view text, std::size_t most) {
  if (character_count(text) <= most) return std::string(text);
  const std::vector<std::string_view> all = characters(text);
  return join(std::span(all).first(most / 2), "") + "…" + join(std::span(all).last(most / 2), "");
}

std::optional<std::uint64_t> parse_natural(std::string_view text) {
  std::uint64_t value = 0;
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || stop != text.data() + text.size()) return std::nullopt;
  return value;
}

std::string extension_of(std::string_view file_name) {
  const std::size_t dot = file_name.find_last_of("./");
  if (dot == std::string_view::npos || file_name[dot] == '/') return {};
  return lowercase(file_name.substr(dot + 1));
}

}  // namespace nerode
