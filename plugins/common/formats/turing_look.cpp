#include "plugins/common/formats/turing_look.h"

#include <algorithm>
#include <array>

#include "checkers/formats/text_form.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

std::vector<std::string_view> arrows_or_equals() {
  std::vector<std::string_view> all(kRuleArrows.begin(), kRuleArrows.end());
  all.emplace_back("=");
  return all;
}

constexpr std::array<std::string_view, 11> kOwnHeaders{
    "blank",     "tapes",       "tape",      "tape_alphabet",  "end_marker", "left_marker",
    "tm_accept", "tm_branches", "tm_output", "tm_output_tape", "lba_end"};
constexpr std::array<std::string_view, 13> kDirections{"l", "r",    "n",     "s",    "<",     ">",     "-",
                                                       "←", "left", "right", "stay", "links", "rechts"};
constexpr std::array<std::string_view, 3> kBlanks{"⊔", "□", "␣"};

/// The names on one side of a move. Brackets, and the δ before them, only separate.
std::vector<std::string> names_in(std::string_view side) {
  std::string plain(side);
  const auto separates = [](char byte) { return std::string_view("(){},").find(byte) != std::string::npos; };
  std::ranges::replace_if(plain, separates, ' ');
  std::vector<std::string> names;
  for (const std::string_view name : split_at_spaces(plain)) {
    if (name != "δ" && name != "delta" && name != "\\delta") names.emplace_back(name);
  }
  return names;
}

/// As in `q ab -> p cd RN`, where each part has a character for each tape.
bool has_joined_tapes(const std::vector<std::string>& left, const std::vector<std::string>& right) {
  return left.size() == 2 && right.size() == 3 && character_count(left[1]) == right[2].size() &&
         character_count(right[1]) == right[2].size() &&
         right[2].find_first_not_of("LRNS") == std::string::npos;
}

struct Tally {
  std::size_t moves = 0;
  /// As in `q a -> p b R`.
  std::size_t spelled_out = 0;
  /// As in `qa -> pbR`, which a grammar could have too.
  std::size_t compact = 0;
  bool has_blank = false;

  void add(std::string_view move) {
    static const std::vector<std::string_view> arrows = arrows_or_equals();
    const auto arrow = std::ranges::find_if(arrows, [&](auto sign) { return move.find(sign) != move.npos; });
    if (arrow == arrows.end()) return;
    ++moves;
    for (const std::string_view blank : kBlanks) has_blank = has_blank || move.find(blank) != move.npos;
    const std::size_t at = move.find(*arrow);
    const std::vector<std::string> left = names_in(move.substr(0, at));
    const std::vector<std::string> right = names_in(move.substr(at + arrow->size()));
    if (left.empty() || right.empty()) return;
    // Some books put the next state last, as in `q a -> b R p`.
    const bool state_is_last = left.size() == 2 && right.size() == 3 &&
                               (right[1] == "L" || right[1] == "R") && !has(move.substr(at), '{') &&
                               character_count(right[0]) == 1;
    const bool ends_in_direction = state_is_last || has(kDirections, lowercase(right.back()));
    if ((left.size() > 1 && right.size() % (2 * left.size() - 1) == 0 && ends_in_direction) ||
        has_joined_tapes(left, right)) {
      ++spelled_out;
    } else if (left.size() == 1 && right.size() == 1 && character_count(left[0]) > 1 &&
               character_count(right[0]) > 2 && has(std::string_view("LRNS"), right[0].back())) {
      ++compact;
    }
  }
};

}  // namespace

bool looks_like_turing_machine(std::string_view text) {
  const auto has_header = [&](std::string_view key) { return peek_header(text, key).has_value(); };
  if (has_header("stack") || has_header("variables")) return false;
  if (std::ranges::any_of(kOwnHeaders, has_header)) return true;
  Tally tally;
  for (const std::string_view line : split_lines(text)) {
    if (trim(line).starts_with("# ")) continue;
    for (const std::string_view move : split(line.substr(0, line.find("//")), ';')) tally.add(move);
  }
  const bool is_machine = tally.has_blank || has_header("accept") || has_header("final");
  const std::size_t fitting = tally.spelled_out + (is_machine ? tally.compact : 0);
  return 2 * fitting > tally.moves || (fitting > 0 && tally.has_blank);
}

}  // namespace nerode
