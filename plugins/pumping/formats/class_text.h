#pragma once

#include "plugins/pumping/formats/word_text.h"

namespace nerode::pumping {

/// What an answer says of Nerode classes.
struct ClassAnswer {
  struct Pair {
    WrittenWord left;
    WrittenWord right;
    /// Nothing: the two are said to be equivalent.
    std::optional<WrittenWord> suffix;
  };

  std::vector<WrittenWord> representatives;
  std::vector<Pair> pairs;
  /// Offered for all pairs at once.
  std::vector<WrittenWord> suffixes;
  /// Of the first text that says what is in a class.
  std::optional<Position> description;
};

/// A list of words, perhaps each with a description of its class.
[[nodiscard]] ClassAnswer read_representatives(std::string_view text, const Alphabet& alphabet);

/// Pairs with their suffixes, line by line or as a table, and lists under a heading.
[[nodiscard]] ClassAnswer read_separations(std::string_view text, const Alphabet& alphabet);

}  // namespace nerode::pumping
