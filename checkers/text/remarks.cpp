#include "checkers/text/remarks.h"

#include <set>
#include <utility>

#include "checkers/support/index.h"
#include "checkers/text/contains.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/phrases.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"

namespace nerode {
namespace {

using NameSet = std::set<std::string_view>;

constexpr std::string_view kWordsThatExplain =
    "because since reason reasoning explanation justification idea note remark comment proof check hence "
    "thus "
    "therefore weil denn begründung erklärung erläuterung idee hinweis anmerkung bemerkung beweis probe also "
    "somit";
constexpr std::size_t kLongestSentence = 2'000;

bool has_rule_arrow(std::string_view line) {
  return std::ranges::any_of(kRuleArrows, [&](std::string_view arrow) { return contains(line, arrow); });
}

bool is_long_word(std::string_view name) {
  const std::vector<std::string_view> letters = characters(name);
  return letters.size() >= 3 && std::ranges::all_of(letters, is_letter);
}

/// Whether the line's first word says that an explanation follows. A rule or move may start with such a name
/// too.
bool starts_explanation(std::string_view line) {
  const std::vector<std::string_view> names = names_in(line.substr(0, kLongestSentence));
  return !names.empty() && !has_rule_arrow(line) && is_among(lowercase(names.front()), kWordsThatExplain);
}

/// Whether it has enough words that are not names from the answer, and names none of these after a colon, as
/// a misspelt header would.
bool has_words_of_its_own(std::string_view line, const NameSet& answers_names) {
  const auto is_answers = [&](std::string_view name) { return answers_names.contains(name); };
  const std::size_t colon = line.find(':');
  if (colon != kNowhere && std::ranges::any_of(names_in(line.substr(colon)), is_answers)) return false;
  NameSet words;
  for (const std::string_view name : names_in(line)) {
    if (is_long_word(name) && !is_answers(name)) words.insert(name);
  }
  const bool has_formula = line.find_first_of("=|{(*^") != kNowhere;
  return words.size() >= (is_capital(line) && !has_formula ? 3 : 5);
}

/// A line of a tool's XML or JSON is full of words too.
bool has_tags_or_keys(std::string_view line) {
  return contains(line, "</") || contains(line, "/>") || contains(line, "\":");
}

bool may_be_sentence(std::string_view line) {
  return line.size() <= kLongestSentence && !has_rule_arrow(line) && !line.starts_with("//") &&
         !has_tags_or_keys(line) && (starts_explanation(line) || has_words_of_its_own(line, {}));
}

/// The numbers of the lines below the first that are sentences.
std::vector<std::uint32_t> sentences_among(const std::vector<std::string_view>& lines) {
  std::vector<std::uint32_t> numbers;
  NameSet answers_names;
  bool is_below_first = false;
  for (std::uint32_t number = 1; number <= lines.size(); ++number) {
    const std::string_view line = trim(lines[number - 1]);
    if (line.empty() || line.starts_with("//")) continue;
    if (std::exchange(is_below_first, true) && may_be_sentence(line)) {
      numbers.push_back(number);
    } else {
      for (const std::string_view name : names_in(line)) answers_names.insert(name);
    }
  }
  std::erase_if(numbers, [&](std::uint32_t number) {
    const std::string_view line = trim(lines[number - 1]);
    return !starts_explanation(line) && !has_words_of_its_own(line, answers_names);
  });
  return numbers;
}

/// Requires: the numbers rise.
bool drop_lines(Retyped& text, const std::vector<std::uint32_t>& numbers) {
  if (numbers.empty()) return false;
  std::vector<std::string> shown;
  shown.reserve(numbers.size());
  for (const std::uint32_t number : numbers) shown.push_back(std::to_string(number));
  text.note(note_at({numbers.front(), 1}, say::kLinesNotRead(numbers.size(), list_of(shown))));
  text.blank_out(
      [&](std::string_view, std::uint32_t number) { return std::ranges::binary_search(numbers, number); });
  return true;
}

}  // namespace

bool drop_sentences(Retyped& text, Syntax syntax) {
  const std::vector<std::string_view> lines = split_lines(text.text());
  std::vector<std::uint32_t> numbers = sentences_among(lines);
  if (syntax == Syntax::kProgram) {
    // A line of code has as many words as a sentence, and without it the program would be another.
    const auto is_end = [](std::string_view line) {
      return trim(line) == "end" || trim(line).ends_with(" end");
    };
    const auto last_end = std::find_if(lines.rbegin(), lines.rend(), is_end);
    const auto code_lines = last_end == lines.rend() ? std::ssize(lines) : lines.rend() - last_end;
    std::erase_if(numbers, [&](std::uint32_t number) { return number <= code_lines; });
  }
  return drop_lines(text, numbers);
}

bool drop_explanation(Retyped& text) {
  const std::vector<std::string_view> lines = split_lines(text.text());
  std::vector<std::uint32_t> numbers;
  bool has_answer = false;
  for (std::uint32_t number = 1; number <= lines.size(); ++number) {
    const std::string_view line = trim(lines[number - 1]);
    if (line.empty() || line.starts_with("//")) continue;
    if (!numbers.empty() && has_rule_arrow(line)) return false;
    if (!numbers.empty() || (has_answer && starts_explanation(line))) numbers.push_back(number);
    has_answer = true;
  }
  return drop_lines(text, numbers);
}

}  // namespace nerode
