#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "checkers/grading/language_task.h"
#include "checkers/sets/run_word.h"

/// Exercises that argue about a language with words: members, Nerode classes and the pumping lemmas.
namespace nerode::pumping {

/// The Nerode classes of a regular language, which are the states of its minimal complete DFA.
struct Quotient {
  std::uint32_t symbols = 0;
  std::uint32_t start = 0;
  /// Row by row, with a column for each symbol.
  std::vector<std::uint32_t> next;
  std::vector<bool> accepting;
  /// The class from which no word leads into the language.
  std::optional<std::uint32_t> dead;

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(accepting.size()); }
  [[nodiscard]] std::uint32_t step(std::uint32_t from, Symbol symbol) const {
    return next[std::size_t{from} * symbols + symbol];
  }
  [[nodiscard]] std::uint32_t after(std::uint32_t from, WordView word) const;
  [[nodiscard]] std::uint32_t class_of(WordView word) const { return after(start, word); }

  /// The first word of each class, by length and then by the alphabet, in that order too.
  [[nodiscard]] std::vector<Word> representatives(Budget& budget) const;
  /// The first word that leads into the language from just one of two classes. Requires: they differ.
  [[nodiscard]] Word separating_suffix(std::uint32_t left, std::uint32_t right, Budget& budget) const;
};

/// The lowest level of the Chomsky hierarchy at which the form of a reference shows it to be.
enum class Known { kRegular, kContextFree, kNothing };

using RunTest = std::function<bool(const RunWord&, Budget&)>;

/// The language that a problem is about.
struct Subject {
  ProblemSettings settings;
  Alphabet alphabet;
  LanguagePtr language;
  /// For long words. May be empty.
  RunTest run_test;
  Known known = Known::kNothing;
  /// Of a regular language, unless it is too large.
  std::optional<Quotient> quotient;
  /// The numbers that the reference names, in ascending order. It may behave differently beyond each.
  std::vector<std::uint64_t> constants;

  /// By runs where that is quicker.
  [[nodiscard]] bool contains(const RunWord& word, Budget& budget) const;
  /// Where an argument that held so far may break down, in ascending order: the largest constants of the
  /// answer and the reference, and the product of two, at which their remainders meet.
  [[nodiscard]] std::vector<std::uint64_t> landmarks(std::vector<std::uint64_t> of_answer) const;
};

/// Knows nothing yet of the language's level. A preview is not offered, since no answer is a machine.
[[nodiscard]] Subject read_subject(const Topic& topic, const LanguageOptions& options,
                                   Preparation& preparation);

enum class Side { kMembers, kNonMembers };
enum class Next { kWord, kLength, kStop };

/// Visits the words on one side with a length from `shortest` to `longest`, by length and then by the
/// alphabet. The visitor says where to go on. `reached` is kept at the first length that is not finished.
void for_each_word(const Subject& subject, Side side, std::uint32_t shortest, std::uint32_t longest,
                   const std::function<Next(const Word&)>& visit, std::uint32_t& reached, Budget& budget);

[[nodiscard]] inline Word joined(Word front, WordView back) {
  front.insert(front.end(), back.begin(), back.end());
  return front;
}

/// An error that a plain simulation does not confirm a finding. The answer then goes to a person.
void confirm(bool confirmed);

}  // namespace nerode::pumping
