#pragma once

#include <optional>
#include <vector>

#include "checkers/formats/table_text.h"

/// Words and lists of words, as students write them.
namespace nerode::pumping {

inline constexpr std::size_t kMostListedWords = 1'000;
inline constexpr std::size_t kLongestListedWord = 10'000;

struct WrittenWord {
  Word word;
  Position position;
};

/// Takes powers such as `a^3 b^3`, quotes, and the square brackets of a class. Throws InputError.
[[nodiscard]] WrittenWord read_word(Snippet text, const Alphabet& alphabet);
[[nodiscard]] bool is_word(Snippet text, const Alphabet& alphabet);

/// Appends words that are separated by commas or semicolons, or by spaces where those cannot be part of a
/// word.
void read_words(Snippet list, const Alphabet& alphabet, std::vector<WrittenWord>& words);

/// The lines of an answer, without bullets and numbering. Fails if there are too many.
[[nodiscard]] std::vector<Snippet> list_lines(std::string_view text, const Alphabet& alphabet);

/// The three words of `z separates u from v`, in that order. Nothing if the text is no such sentence.
[[nodiscard]] std::optional<std::vector<Snippet>> separation_in(Snippet sentence);

/// As `read_word` takes it within a list.
[[nodiscard]] std::string write_word(WordView word, const Alphabet& alphabet);
[[nodiscard]] std::string write_words(const std::vector<Word>& words, const Alphabet& alphabet);

}  // namespace nerode::pumping
