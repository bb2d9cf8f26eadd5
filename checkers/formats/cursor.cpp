#include "plugins/complexity/formats/formula_cursor.h"

#include <algorithm>

#include "checkers/text/unicode.h"

namespace nerode::complexity {
namespace {

constexpr std::string_view kLayoutSigns = R"($ \, \; \: \! \\ \( \) \[ \])";
constexpr std::string_view kLayoutCommands =
    R"(\left \right \big \Big \bigl \bigr \Bigl \Bigr \quad \qquad \displaystyle \mathcal)";

template <class Visit>
void for_each_spelling(std::string_view spellings, Visit&& visit) {
  for (std::size_t start = 0; start < spellings.size();) {
    const std::size_t end = std::min(spellings.find(' ', start), spellings.size());
    visit(spellings.substr(start, end - start));
    start = end + 1;
  }
}

std::size_t layout_size(std::string_view text) {
  if (!text.starts_with('\\') && !text.starts_with('$')) return 0;
  if (text.starts_with("\\ ")) return 2;
  const std::size_t command = longest_prefix(text, kLayoutCommands);
  return command > 0 && !is_letter(text.substr(command)) ? command : longest_prefix(text, kLayoutSigns);
}

}  // namespace

std::string_view FormulaCursor::take(std::size_t bytes) {
  const std::string_view taken = rest_.substr(0, bytes);
  rest_.remove_prefix(taken.size());
  position_.column += static_cast<std::uint32_t>(character_count(taken));
  if (taken == "\n") position_ = {position_.line + 1, 1};
  at_line_start_ = taken == "\n" || (at_line_start_ && is_space(taken));
  return taken;
}

bool FormulaCursor::take_if(std::string_view text) {
  return rest_.starts_with(text) && !take(text.size()).empty();
}

std::string_view FormulaCursor::take_while(bool (*test)(std::string_view)) {
  std::size_t size = 0;
  while (test(rest_.substr(size))) size += first_character(rest_.substr(size)).size();
  return take(size);
}

std::string FormulaCursor::take_subscript() {
  std::string digits;
  for (char32_t code; !rest_.empty() && (code = code_point(rest_)) >= U'₀' && code <= U'₉';) {
    digits += static_cast<char>('0' + (code - U'₀'));
    take(first_character(rest_).size());
  }
  return digits;
}

bool FormulaCursor::skip_filler() {
  const std::size_t before = rest_.size();
  while (!rest_.empty() && !rest_.starts_with('\n')) {
    const bool is_hash = rest_ == "#" || (rest_.starts_with('#') && is_space(rest_.substr(1)));
    if (rest_.starts_with("//") || (at_line_start_ && is_hash)) {
      take(rest_.find('\n'));
    } else if (is_space(rest_)) {
      take(first_character(rest_).size());
    } else if (const std::size_t size = layout_size(rest_)) {
      take(size);
    } else {
      break;
    }
  }
  return rest_.size() < before;
}

bool is_among(std::string_view word, std::string_view spellings) {
  return !word.empty() && longest_prefix(word, spellings) == word.size();
}

std::size_t longest_prefix(std::string_view text, std::string_view spellings) {
  std::size_t longest = 0;
  for_each_spelling(spellings, [&](std::string_view spelling) {
    if (text.starts_with(spelling)) longest = std::max(longest, spelling.size());
  });
  return longest;
}

}  // namespace nerode::complexity
