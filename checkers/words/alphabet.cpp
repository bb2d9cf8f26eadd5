#include "checkers/words/alphabet.h"

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "checkers/words/segment.h"

namespace nerode {

Alphabet::Alphabet(const std::vector<std::string>& names) {
  for (const std::string& name : names) add(name);
}

Symbol Alphabet::add(std::string_view name) {
  if (first_character(name).size() < name.size()) has_long_symbols_ = true;
  return table_.add(name);
}

Alphabet Alphabet::sorted() const {
  std::vector<std::string> in_order = names();
  sort_unique(in_order);
  return Alphabet(in_order);
}

std::string Alphabet::write(WordView word) const {
  std::string text;
  for (const Symbol symbol : word) {
    if (has_long_symbols_ && !text.empty()) text += ' ';
    text += name(symbol);
  }
  return text;
}

std::string Alphabet::show(WordView word) const {
  constexpr std::size_t kLongestSpelledOut = 100;
  constexpr std::size_t kShortestPower = 10;
  if (word.empty()) return contains("ε") ? "\"\"" : "ε";
  if (word.size() <= kLongestSpelledOut) return write(word);
  std::string text;
  for (std::size_t start = 0, end = 0; start < word.size(); start = end) {
    while (end < word.size() && word[end] == word[start]) ++end;
    const std::size_t run = end - start;
    const bool as_power = run >= kShortestPower;
    if ((as_power || has_long_symbols_) && !text.empty() && text.back() != ' ') text += ' ';
    text += as_power ? name(word[start]) + '^' + std::to_string(run) + ' ' : write(word.subspan(start, run));
  }
  return abbreviated(trim(text), 2'000);
}

std::string Alphabet::show_symbols() const {
  return '{' + list_of(names()) + '}';
}

std::vector<std::string_view> Alphabet::pieces_of(std::string_view text) const {
  return contains(" ") ? std::vector{text} : split_at_spaces(text);
}

std::optional<Word> Alphabet::read_piece(std::string_view piece) const {
  if (const auto symbol = find(piece)) return Word{*symbol};
  const Segmentation split = segment(piece, table_);
  if (split.ambiguous()) return std::nullopt;
  Word word;
  for (const std::string_view part : split.parts) {
    const auto symbol = find(part);
    if (!symbol) return names_empty_word(piece) ? std::optional(Word{}) : std::nullopt;
    word.push_back(*symbol);
  }
  return word;
}

std::optional<Word> Alphabet::read(std::string_view text) const {
  Word word;
  for (const std::string_view piece : pieces_of(text)) {
    const std::optional<Word> more = read_piece(piece);
    if (!more) return std::nullopt;
    append(word, *more);
  }
  return word;
}

std::string_view Alphabet::first_unreadable(std::string_view text) const {
  for (const std::string_view piece : pieces_of(text)) {
    if (read_piece(piece)) continue;
    if (has_long_symbols_) return piece;
    for (const std::string_view character : characters(piece)) {
      if (!contains(character)) return character;
    }
  }
  return {};
}

std::size_t empty_word_prefix(std::string_view text) {
  static const std::vector<std::string_view> names =
      spellings_of("ε λ epsilon Epsilon EPSILON lambda eps Eps EPS");
  for (const std::string_view name : names) {
    if (text.starts_with(name)) return name.size();
  }
  return 0;
}

bool names_empty_word(std::string_view text) {
  return !text.empty() && empty_word_prefix(text) == text.size();
}

}  // namespace nerode
