#pragma once

#include <string_view>

#include "checkers/text/nowhere.h"

/// Looking for a sign in a problem's text. That is either lines, or its options in Protobuf's wire format,
/// where a byte that looks like a sign may only be the length of a field.
namespace nerode {

/// Whether the sign is a whole line or a whole field, as a symbol of the alphabet is.
[[nodiscard]] inline bool has_as_symbol(std::string_view problem, char sign) {
  for (std::size_t at = problem.find(sign); at != kNowhere; at = problem.find(sign, at + 1)) {
    const bool is_field = at > 0 && problem[at - 1] == '\x01';
    const bool starts_line = at == 0 || (at > 1 && problem[at - 1] == '\n');
    if (is_field || (starts_line && (at + 1 == problem.size() || problem[at + 1] == '\n'))) return true;
  }
  return false;
}

/// Whether the byte at this place directly follows the tag of one of the first three fields.
[[nodiscard]] inline bool is_field_length(std::string_view problem, std::size_t at) {
  return at > 0 &&
         (problem[at - 1] == '\x12' || problem[at - 1] == '\x1A' || (at == 1 && problem[0] == '\n'));
}

[[nodiscard]] inline bool has_anywhere(std::string_view problem, char sign) {
  for (std::size_t at = problem.find(sign); at != kNowhere; at = problem.find(sign, at + 1)) {
    if (!is_field_length(problem, at)) return true;
  }
  return false;
}

}  // namespace nerode
