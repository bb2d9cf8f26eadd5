#pragma once

#include "checkers/language/choices.h"
#include "checkers/words/word.h"

namespace nerode {

/// The word after one edit, swap or pumping of a block, or unchanged if the first choice is 0.
/// Mistakes lie at the border of a language, which uniformly random words almost never come near.
[[nodiscard]] Word near_miss(Word word, std::uint32_t symbols, Choices& choices);

/// Repeats one short block until the word has at least `length` symbols. The empty word stays as it is.
[[nodiscard]] Word pumped_to(std::size_t length, Word word, Choices& choices);

}  // namespace nerode
