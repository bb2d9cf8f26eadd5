#include "checkers/formats/cursor.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

std::size_t layout_size(std::string_view text) {
  if (!text.starts_with('\\') && !text.starts_with('$')) return 0;
  if (text.starts_with("\\ ")) return 2;
  const std::string_view command = command_at(text);
  if (trim(usual_sign(command)).empty()) return command.size();
  return longest_prefix(text, R"($ \, \; \: \! \\ \( \) \[ \] \mathcal)");
}

}  // namespace

std::string_view Cursor::take(std::size_t bytes) {
  const std::string_view taken = rest_.substr(0, bytes);
  rest_.remove_prefix(taken.size());
  std::string_view on_last_line = taken;
  if (const std::size_t line_break = taken.rfind('\n'); line_break != std::string_view::npos) {
    position_ = {position_.line + static_cast<std::uint32_t>(std::ranges::count(taken, '\n')), 1};
    at_line_start_ = true;
    on_last_line.remove_prefix(line_break + 1);
  }
  position_.column += static_cast<std::uint32_t>(character_count(on_last_line));
  at_line_start_ = at_line_start_ && (taken.ends_with('\n') || is_space(on_last_line));
  return taken;
}

bool Cursor::take_if(std::string_view text) {
  return rest_.starts_with(text) && !take(text.size()).empty();
}

std::string_view Cursor::take_while(bool (*test)(std::string_view)) {
  std::size_t size = 0;
  while (test(rest_.substr(size))) size += first_character(rest_.substr(size)).size();
  return take(size);
}

std::string Cursor::take_subscript() {
  std::string digits;
  while (const std::optional<char> digit = subscript_digit(rest_)) {
    digits += *digit;
    take_character();
  }
  return digits;
}

bool Cursor::skip_filler() {
  const std::size_t before = rest_.size();
  while (!rest_.empty() && !rest_.starts_with('\n')) {
    const bool is_hash = rest_ == "#" || (rest_.starts_with('#') && is_space(rest_.substr(1)));
    if (rest_.starts_with("//") || (at_line_start_ && is_hash)) {
      take(rest_.find('\n'));
    } else if (is_space(rest_)) {
      take_character();
    } else if (const std::size_t size = layout_size(rest_)) {
      take(size);
    } else {
      break;
    }
  }
  return rest_.size() < before;
}

}  // namespace nerode
