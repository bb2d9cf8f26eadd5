#pragma once

#include <string>
#include <string_view>

#include "checkers/words/alphabet.h"

namespace nerode {

/// Undoes what copying a grammar from slides, LaTeX or a word processor does to it: look-alike arrows, bars,
/// quotes and epsilons, numbered lines, and a surrounding `P = { … }`. Symbols of the alphabet stay, and
/// every character keeps its line and column. It serves a machine's moves just as well.
[[nodiscard]] std::string tidied_grammar(std::string_view text, const Alphabet& alphabet);

/// Only replaces the look-alike bars, quotes and epsilons.
[[nodiscard]] std::string with_usual_signs(std::string_view text, const Alphabet& alphabet);

}  // namespace nerode
