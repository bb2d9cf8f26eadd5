// What stands around an answer: code fences, headings and prose.

#include <array>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/phrases.h"
#include "checkers/text/retyping.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using Replacement = Retyped::Replacement;
using Lines = std::vector<std::string_view>;
constexpr std::size_t kMostHeadings = 12;
constexpr std::size_t kLongestHeading = 200;

/// Followed by a colon and anything.
constexpr auto kPersonalKeys = std::to_array<std::string_view>(
    {"name",  "names",   "namen",   "student",      "students",       "studentin",  "author",
     "autor", "autorin", "vorname", "nachname",     "matrikelnummer", "matrikelnr", "matrikel",
     "matr",  "group",   "gruppe",  "übungsgruppe", "date",           "datum",      "course",
     "kurs",  "email",   "tutor",   "netid"});
/// Followed by a number, or alone.
constexpr auto kTitleWords = std::to_array<std::string_view>(
    {"exercise", "problem", "question", "task", "homework", "hw", "sheet", "assignment", "answer", "solution",
     "aufgabe", "blatt", "übung", "übungsblatt", "hausaufgabe", "lösung", "antwort"});

/// These belong to the machine, also with a capital.
constexpr auto kHeaderKeys =
    std::to_array<std::string_view>({"start", "accept", "reject", "states", "alphabet", "stack", "blank",
                                     "variables", "type", "input", "output"});

bool is_fence(std::string_view line) {
  line = trim(line);
  return (line.starts_with("```") || line.starts_with("~~~")) &&
         line.find(line[0], line.find_first_not_of(line[0])) == kNowhere &&
         split_at_spaces(line).size() <= 2 && line.find_first_of("(|&") == kNowhere;
}

bool is_inline_code(std::string_view line, std::uint32_t /*number*/) {
  line = trim(line);
  const std::size_t ticks = line.find_first_not_of('`');
  return ticks != 0 && ticks != kNowhere && line.ends_with(line.substr(0, ticks)) &&
         std::ranges::count(line, '`') == static_cast<std::ptrdiff_t>(2 * ticks);
}

bool is_comment(std::string_view line) {
  return line.empty() || line.starts_with("//") || line.starts_with("# ") || line.starts_with("-- ");
}

/// A rule under a title, as Markdown has it.
bool is_underline(std::string_view line) {
  return line.size() >= 3 &&
         (line.find_first_not_of('=') == kNowhere || line.find_first_not_of('-') == kNowhere);
}

bool has_arrow(std::string_view line) {
  return std::ranges::any_of(std::array{"->", "→", "::=", "=>", "⇒", "⊢"},
                             [&](auto arrow) { return line.find(arrow) != kNowhere; });
}

bool is_word(std::string_view name) {
  const std::vector<std::string_view> letters = characters(name);
  return letters.size() >= 3 && std::ranges::all_of(letters, is_letter);
}

/// Has words of its own, and little that the rest of the answer uses too.
bool is_prose(std::string_view line, const std::set<std::string_view>& used_below) {
  if (line.size() > kLongestHeading || has_arrow(line)) return false;
  const Lines names = names_in(line);
  const auto recurs = [&](std::string_view name) { return used_below.contains(name); };
  const auto own_words =
      std::ranges::count_if(names, [&](auto name) { return is_word(name) && !recurs(name); });
  std::set<std::string_view> letters;
  for (const std::string_view character : characters(line)) {
    if (is_letter(character)) letters.insert(character);
  }
  if (letters.size() < 4) return false;
  const std::size_t colon = line.find(':');
  const bool is_header =
      colon != kNowhere && (!is_capital(line) || has(kHeaderKeys, lowercase(names.front())));
  if (is_header || line.starts_with('<')) return false;
  if (own_words >= 3) return true;
  if (line.find_first_of("=|{") != kNowhere || (is_letter(line) && !is_capital(line))) return false;
  // A misspelt header names states that occur below.
  if (colon != kNowhere && std::ranges::any_of(names_in(line.substr(colon)), recurs)) return false;
  const auto ties_in = [&](std::string_view name) {
    return recurs(name) && name.size() > 1 && is_letter(name);
  };
  return std::ranges::none_of(names, ties_in);
}

/// Drops lines from the top while they pass the test, but never all.
template <class Test>
bool drop_top(Retyped& text, Test&& is_title) {
  const Lines lines = split_lines(text.text());
  std::vector<std::uint32_t> dropped;
  std::uint32_t number = 1;
  for (; number <= lines.size() && dropped.size() < kMostHeadings; ++number) {
    const std::string_view line = trim(lines[number - 1]);
    if (is_comment(line)) continue;
    const std::string_view below =
        std::string_view(text.text()).substr(line.data() + line.size() - text.text().data());
    const bool underlines = !dropped.empty() && is_underline(line);
    if (trim(below).empty() || !(underlines || is_title(line, below))) break;
    dropped.push_back(number);
    if (!underlines) text.note(note_at({number, 1}, say::kHeadingSkipped()));
  }
  if (!dropped.empty())
    text.blank_out([&](std::string_view, std::uint32_t one) { return has(dropped, one); });
  return !dropped.empty();
}

bool drop_outside_fence(Retyped& text, std::string_view original) {
  std::vector<std::uint32_t> fences;
  const Lines lines = split_lines(original);
  for (std::uint32_t i = 0; i < lines.size(); ++i) {
    if (is_fence(lines[i])) fences.push_back(i + 1);
  }
  if (fences.size() != 2) return false;
  std::optional<std::uint32_t> first;
  text.blank_out([&](std::string_view line, std::uint32_t number) {
    const bool outside = (number < fences[0] || number > fences[1]) && !trim(line).empty();
    if (outside && !first) first = number;
    return outside;
  });
  if (first) text.note(note_at({*first, 1}, say::kOutsideFence()));
  return first.has_value();
}

}  // namespace

void drop_fences(Retyped& text) {
  if (text.text().find_first_of("`~") == kNowhere) return;
  text.blank_out([](std::string_view line, std::uint32_t) { return is_fence(line); });
  text.rewrite(is_inline_code, [](std::string_view line, std::size_t at) {
    return line[at] == '`' ? std::optional(Replacement{1, ""}) : std::nullopt;
  });
}

bool is_heading(std::string_view line) {
  const Lines names = line.size() > kLongestHeading ? Lines{} : names_in(line);
  if (names.empty() || has_arrow(line) || line.find_first_of("=|{") != kNowhere) return false;
  if (line.starts_with("## ") || line.starts_with("### ")) return is_word(names.front());
  const std::string first = lowercase(names.front());
  if (has(kPersonalKeys, first)) return has(line, ':') && is_capital(names.front());
  if (!has(kTitleWords, first)) return false;
  // After a colon, the answer itself may start.
  const std::size_t colon = line.find(':');
  const bool nothing_follows = colon == kNowhere || names_in(line.substr(colon)).empty();
  return nothing_follows &&
         (names.size() == 1 || (is_digit(names[1]) && is_capital(names.front()) && !has(line, ',')));
}

void drop_headings(Retyped& text, std::string_view problem) {
  drop_top(text, [&](std::string_view line, std::string_view below) {
    // The files of some tools start with a `name:` of their own.
    const bool names_machine = below.find("init:") != kNowhere || below.find("source code:") != kNowhere;
    return is_heading(line) && !names_machine && !has(names_in(problem), names_in(line).front());
  });
}

bool drop_prose(Retyped& text, std::string_view original) {
  return drop_outside_fence(text, original) ||
         drop_top(text, [](std::string_view line, std::string_view below) {
           constexpr std::size_t kLookedAt = 20'000;
           // Other lines of the heading may repeat its words.
           std::set<std::string_view> used;
           for (const std::string_view later : split_lines(below.substr(0, kLookedAt))) {
             if (is_comment(trim(later)) || is_heading(trim(later))) continue;
             for (const std::string_view name : names_in(later)) used.insert(name);
           }
           return is_heading(line) || is_prose(line, used);
         });
}

}  // namespace nerode
