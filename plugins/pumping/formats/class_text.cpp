#include "plugins/pumping/formats/class_text.h"

#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/phrases.h"

namespace nerode::pumping {
namespace {

/// In all words of the pairs together.
constexpr std::size_t kMostSymbols = 2'000'000;

bool starts_with_any(std::string_view text, Signs starts) {
  const std::string lower = lowercase(text);
  return std::ranges::any_of(starts, [&](std::string_view start) { return lower.starts_with(start); });
}

bool heads_representatives(Snippet key) {
  return starts_with_any(key.text, {"repr", "class", "klasse", "vertreter", "word", "wört", "nerode"});
}

bool says_equivalent(Snippet text, const Alphabet& alphabet) {
  return !alphabet.read(text.text) &&
         (has(Signs{"≡", "~", "=", "≈", "∼"}, text.text) ||
          starts_with_any(text.text, {"equiv", "äquiv", "aequiv", "none", "kein", "same", "gleich"}));
}

class SeparationReader {
 public:
  explicit SeparationReader(const Alphabet& alphabet) : alphabet_(alphabet) {}

  ClassAnswer read(std::string_view text) && {
    const std::vector<Snippet> lines = list_lines(text, alphabet_);
    const auto has_sign = [](Snippet line) {
      return split_at_signs(line, {":", "->", "→", "=>", "|", "&"}).size() > 1;
    };
    marks_suffixes_ = std::ranges::count_if(lines, has_sign) + 1 == std::ssize(lines) && lines.size() > 1;
    for (const Snippet line : lines) {
      if (!take_list(line) && !take_row(line)) take_pair(line);
    }
    if (answer_.pairs.empty() && answer_.suffixes.empty() && answer_.representatives.empty())
      fail({1, 1}, say::kNoWordsListed());
    return std::move(answer_);
  }

 private:
  bool take_list(Snippet line) {
    const std::optional<KeyedLine> keyed = keyed_line(line);
    if (!keyed) return false;
    const bool heads_suffixes = starts_with_any(keyed->key.text, {"suffix", "separat", "trenn"});
    if (!heads_suffixes && !heads_representatives(keyed->key)) return false;
    read_words(keyed->value, alphabet_, heads_suffixes ? answer_.suffixes : answer_.representatives);
    return true;
  }

  /// A table has three columns under any heading, or the words along its top and down its side.
  bool take_row(Snippet line) {
    if (alphabet_.contains("|")) return false;
    std::vector<Snippet> cells = split_at_signs(line, {"|"});
    if (cells.size() == 1 && !alphabet_.contains("&")) cells = split_at_signs(line, {"&"});
    if (cells.size() == 1) return false;
    if (cells.size() > 2 && cells.front().empty() && cells.back().empty())
      cells = {cells.begin() + 1, cells.end() - 1};
    const auto is_a_word = [&](Snippet cell) { return is_word(cell, alphabet_); };
    const bool is_first = !std::exchange(in_table_, true);
    if (is_first && std::ranges::none_of(cells, is_a_word)) return true;
    if (is_first && cells.front().empty()) {
      columns_ = std::move(cells);
    } else if (!columns_.empty()) {
      take_matrix_row(cells);
    } else if (cells.size() == 3) {
      add(read_word(cells[0], alphabet_), read_word(cells[1], alphabet_), cells[2]);
    } else {
      add_two(cells.front(), cells.back());
    }
    return true;
  }

  void take_matrix_row(const std::vector<Snippet>& cells) {
    const WrittenWord row = read_word(cells.front(), alphabet_);
    for (std::size_t column = 1; column < cells.size(); ++column) {
      const Snippet cell = cells[column];
      if (cell.empty() || (names_empty_set(cell.text) && !alphabet_.read(cell.text))) continue;
      if (column >= columns_.size() || columns_[column].empty())
        fail(cell.position, say::kCellWithoutColumn());
      WrittenWord top = read_word(columns_[column], alphabet_);
      if (top.word != row.word) add(std::move(top), row, cell);
    }
  }

  void take_pair(Snippet line) {
    if (const std::optional<std::vector<Snippet>> words = separation_in(line))
      return add(read_word((*words)[1], alphabet_), read_word((*words)[2], alphabet_), words->front());
    for (const std::string_view sign : {":", "->", "→", "=>"}) {
      const std::vector<Snippet> sides = split_at_signs(line, {sign});
      if (sides.size() == 2) return add_two(sides.front(), sides.back());
    }
    const std::vector<Snippet> equivalent = split_at_signs(line, {"≡", "~", "∼"});
    if (equivalent.size() == 2)
      return answer_.pairs.push_back(
          {read_word(equivalent[0], alphabet_), read_word(equivalent[1], alphabet_)});
    if (marks_suffixes_) return read_words(line, alphabet_, answer_.representatives);
    const std::vector<Snippet> three = items_of(inside_brackets(line).value_or(line));
    if (three.size() != 3) fail(line.position, say::kNotAPairLine());
    add(read_word(three[0], alphabet_), read_word(three[1], alphabet_), three[2]);
  }

  void add_two(Snippet both, Snippet suffix) {
    std::vector<WrittenWord> words;
    const std::vector<Snippet> sides = split_at_signs(both, {" and ", " und ", " vs. ", " vs ", "≢", "≁"});
    for (const Snippet side : sides) read_words(side, alphabet_, words);
    if (words.size() != 2) fail(both.position, say::kNotAPairLine());
    add(words.front(), words.back(), suffix);
  }

  /// A pair without a suffix, as the template has them, says nothing.
  void add(WrittenWord left, WrittenWord right, Snippet suffix) {
    if (suffix.empty()) return;
    if (suffix.text.starts_with("z =") || suffix.text.starts_with("z="))
      suffix = suffix.from(suffix.text.find('=') + 1);
    ClassAnswer::Pair pair{std::move(left), std::move(right)};
    if (!says_equivalent(suffix, alphabet_)) pair.suffix = read_word(suffix, alphabet_);
    symbols_ +=
        20 + pair.left.word.size() + pair.right.word.size() + (pair.suffix ? pair.suffix->word.size() : 0);
    if (symbols_ > kMostSymbols) fail(suffix.position, say::kTooMany(kMostSymbols, say::kSymbols()));
    answer_.pairs.push_back(std::move(pair));
  }

  const Alphabet& alphabet_;
  ClassAnswer answer_;
  /// All lines but one set off their suffix by a sign, so that one lists the representatives.
  bool marks_suffixes_ = false;
  bool in_table_ = false;
  std::vector<Snippet> columns_;
  std::size_t symbols_ = 0;
};

}  // namespace

ClassAnswer read_representatives(std::string_view text, const Alphabet& alphabet) {
  ClassAnswer answer;
  for (Snippet line : list_lines(text, alphabet)) {
    if (const std::optional<KeyedLine> keyed = alphabet.read(line.text) ? std::nullopt : keyed_line(line)) {
      if (keyed->is({"index"})) continue;
      const bool describes = is_word(keyed->key, alphabet);
      if (describes && !answer.description && !keyed->value.empty())
        answer.description = keyed->value.position;
      line = describes ? keyed->key : keyed->value;
    }
    read_words(line, alphabet, answer.representatives);
  }
  if (answer.representatives.empty()) fail({1, 1}, say::kNoWordsListed());
  return answer;
}

ClassAnswer read_separations(std::string_view text, const Alphabet& alphabet) {
  return SeparationReader(alphabet).read(text);
}

}  // namespace nerode::pumping
