#include "plugins/common/formats/shorthands.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/unicode.h"

namespace nerode {

std::string_view characters_between(std::string_view first, std::string_view last) {
  if (first.size() != 1 || last.size() != 1) return {};
  for (const std::string_view row :
       {"0123456789", "abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"}) {
    const std::size_t from = row.find(first);
    const std::size_t to = row.find(last);
    if (from < to && to != std::string_view::npos) return row.substr(from, to - from + 1);
  }
  return {};
}

std::size_t ellipsis_length(Atoms atoms) {
  if (!atoms.empty() && (atoms.front().is("…") || atoms.front().is("⋯"))) return 1;
  constexpr std::size_t kMostDots = 6;
  std::size_t dots = 0;
  while (dots < std::min(atoms.size(), kMostDots) && atoms[dots].is(".")) ++dots;
  return dots > 1 ? dots : 0;
}

bool stands_in_for_empty_word(std::string_view text) {
  constexpr auto kSigns = std::to_array<std::string_view>({"e", "∈", "∊", "€", "є", "Є", "$", "^", "_"});
  constexpr auto kWords = std::to_array<std::string_view>({"empty", "Empty", "EMPTY", "null", "nil", "leer"});
  if (has(kSigns, text) || has(kWords, text)) return true;
  constexpr std::string_view kDecoration = "_<>%#@";
  const std::size_t first = text.find_first_not_of(kDecoration);
  if (first == std::string_view::npos) return false;
  const std::string_view name = text.substr(first, text.find_last_not_of(kDecoration) + 1 - first);
  return name.size() < text.size() && (names_empty_word(name) || has(kWords, lowercase(name)));
}

}  // namespace nerode
