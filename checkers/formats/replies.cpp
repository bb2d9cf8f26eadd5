#include "checkers/formats/replies.h"

#include <array>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/unicode.h"

namespace nerode {

bool means_yes(std::string_view word) {
  return is_among(lowercase(word), kWordsForYes);
}

bool means_no(std::string_view word) {
  return is_among(lowercase(word), kWordsForNo);
}

bool means_none(std::string_view word) {
  return is_among(lowercase(word), kWordsForNone);
}

bool denies_solution(std::string_view answer) {
  // Not `false`, which may be a solution: the value of the only variable.
  constexpr auto kDenials = std::to_array<std::string_view>(
      {"no", "no solution", "there is no solution", "unsolvable", "not solvable", "nein", "keine lösung",
       "es gibt keine lösung", "nicht lösbar", "unlösbar"});
  return means_none(answer) || has(kDenials, lowercase(answer));
}

bool is_empty_mark(std::string_view text) {
  return is_among(text, "∅ -");
}

}  // namespace nerode
