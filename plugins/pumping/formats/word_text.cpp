#include "plugins/pumping/formats/word_text.h"

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/clauses.h"
#include "plugins/pumping/formats/phrases.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

constexpr std::size_t kMostLines = 25'000;

bool has_powers(std::string_view text, const Alphabet& alphabet) {
  return std::ranges::any_of(characters(text), [&](std::string_view sign) {
    return (sign == "^" || superscript_digit(sign)) && !alphabet.contains(sign);
  });
}

Word read_powers(Snippet text, const Alphabet& alphabet) {
  constexpr std::size_t kMostBytes = 200;
  if (text.text.size() > kMostBytes) fail(text.position, say::kTooMany(kMostBytes, say::kSymbols()));
  const Formula formula = read_formula(text, Goal::kWord, {}, alphabet);
  const sets::Values values(formula.terms);
  const std::optional<Word> word = within_budget(kPowersBudget, [&](Budget& budget) {
    const std::optional<RunWord> runs = sets::Evaluator(formula.terms, values, budget).run_word(formula.root);
    if (!runs) fail(text.position, say::kPowerNotNatural());
    return runs->spelled(budget);
  });
  if (!word) fail(text.position, say::kTooMany(kLongestListedWord, say::kSymbols()));
  return *word;
}

Word read_symbols(Snippet text, const Alphabet& alphabet) {
  if (std::optional<Word> word = alphabet.read(text.text)) return *word;
  if (text.text.ends_with('.')) text = text.first(text.text.size() - 1);
  if (text.text.starts_with('[')) text = inside_brackets(text).value_or(text);
  if (std::optional<Word> word = alphabet.read(unquoted(text.text))) return *word;
  if (has(Signs{"empty", "empty word", "leer", "leeres wort"}, lowercase(text.text))) return {};
  if (has_powers(text.text, alphabet)) return read_powers(text, alphabet);
  fail(text.position,
       say::kListedNotAWord(abbreviated(text.text), abbreviated(alphabet.first_unreadable(text.text)),
                            alphabet.show_symbols()));
}

/// In `a b b` the spaces are those of one word, and in `ab ba` those of a list.
bool spaces_separate(Snippet list, const Alphabet& alphabet) {
  if (alphabet.has_long_symbols() || alphabet.contains(" ") || has_powers(list.text, alphabet)) return false;
  std::vector<std::string_view> pieces = split_at_spaces(list.text);
  const std::size_t count = pieces.size();
  if (!std::ranges::all_of(pieces, [&](std::string_view piece) { return alphabet.contains(piece); }))
    return !is_word(list, Alphabet());
  sort_unique(pieces);
  return pieces.size() == count;
}

/// Brackets that are symbols enclose nothing, so only quotes protect a comma.
std::vector<Snippet> split_list(Snippet list, std::string_view signs) {
  std::vector<Snippet> pieces;
  for (std::size_t at = 0; at < list.text.size(); ++at) {
    const char byte = list.text[at];
    if (at == 0 && (byte == '"' || byte == '\'')) {
      const std::size_t closing = list.text.find(byte, 1);
      if (closing != std::string_view::npos) at = closing;
    } else if (has(signs, byte)) {
      pieces.push_back(list.first(at));
      list = list.from(at + 1);
      at = SIZE_MAX;
      if (pieces.size() > kMostListedWords)
        fail(list.position, say::kTooMany(kMostListedWords, say::kListedWords()));
    }
  }
  pieces.push_back(list);
  return pieces;
}

}  // namespace

WrittenWord read_word(Snippet text, const Alphabet& alphabet) {
  constexpr std::size_t kMostBytes = 20 * kLongestListedWord;
  Word word = text.text.size() > kMostBytes ? Word(kMostBytes) : read_symbols(text, alphabet);
  if (word.size() > kLongestListedWord)
    fail(text.position, say::kTooMany(kLongestListedWord, say::kSymbols()));
  return {std::move(word), text.position};
}

bool is_word(Snippet text, const Alphabet& alphabet) {
  try {
    std::ignore = read_word(text, alphabet);
    return !text.empty();
  } catch (const InputError&) {
    return false;
  }
}

void read_words(Snippet list, const Alphabet& alphabet, std::vector<WrittenWord>& words) {
  const std::string_view opener = list.text.substr(0, 1);
  if (!alphabet.contains(opener) && opener != "[") list = inside_brackets(list).value_or(list);
  if (!alphabet.read(list.text) && names_empty_set(list.text)) return;
  std::vector<Snippet> pieces = split_list(list, alphabet.contains(";") ? "," : ",;");
  if (pieces.size() == 1 && spaces_separate(list, alphabet)) pieces = split_list(list, " \t");
  for (const Snippet piece : pieces) {
    if (piece.empty()) continue;
    if (words.size() == kMostListedWords)
      fail(piece.position, say::kTooMany(kMostListedWords, say::kListedWords()));
    words.push_back(read_word(piece, alphabet));
  }
}

std::vector<Snippet> list_lines(std::string_view text, const Alphabet& alphabet) {
  std::vector<Snippet> lines = content_lines(text);
  if (lines.size() > kMostLines)
    fail(lines[kMostLines].position, say::kTooMany(kMostLines, say::kListedLines()));
  for (Snippet& line : lines) {
    const std::string_view first = line.text.substr(0, line.text.find(' '));
    const bool numbered =
        has(Signs{".", ")"}, last_character(first)) && parse_natural(first.substr(0, first.size() - 1));
    const bool bullet = numbered || has(Signs{"-", "*", "•"}, first);
    if (bullet && first != line.text && !alphabet.read(first)) line = line.from(first.size());
  }
  return lines;
}

std::optional<std::vector<Snippet>> separation_in(Snippet sentence) {
  const std::vector<Snippet> halves =
      split_at_signs(sentence, {" separates ", " distinguishes ", " trennt ", " unterscheidet "});
  if (halves.size() != 2) return std::nullopt;
  std::vector<Snippet> words = split_at_signs(halves.back(), {" from ", " and ", " von ", " und "});
  words.insert(words.begin(), halves.front());
  return words.size() == 3 ? std::optional(words) : std::nullopt;
}

std::string write_word(WordView word, const Alphabet& alphabet) {
  if (word.empty()) return "ε";
  const std::string text = alphabet.write(word);
  const bool is_plain = text.find_first_of(",;:=|&~#-*>\"/{[(") == text.npos && trim(text) == text;
  return is_plain ? text : '"' + text + '"';
}

std::string write_words(const std::vector<Word>& words, const Alphabet& alphabet) {
  std::vector<std::string> texts;
  texts.reserve(words.size());
  for (const Word& word : words) texts.push_back(write_word(word, alphabet));
  return join(texts, ", ");
}

}  // namespace nerode::pumping
