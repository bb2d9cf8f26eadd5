#pragma once

#include <string>
#include <string_view>

#include "checkers/formats/text_form.h"

namespace nerode {

/// Undoes what copying a grammar from slides, LaTeX or a word processor does to it: look-alike arrows, bars,
/// quotes and epsilons, numbered lines, and a surrounding `P = { … }`. Symbols of the alphabet stay, and
/// every character keeps its line and column. It serves a machine's moves just as well.
[[nodiscard]] std::string tidied_grammar(std::string_view text, const Alphabet& alphabet);

/// In a text without arrows, writes `S = "a" S .` as a rule, as Wirth's and the ISO's EBNF mean it. Where
/// terminals are quoted, commas then only join.
[[nodiscard]] std::string with_arrows_for_equals(std::string text, const Alphabet& alphabet);

/// Only replaces the look-alike bars, quotes and epsilons.
[[nodiscard]] std::string with_usual_signs(std::string_view text, const Alphabet& alphabet);

/// Cuts off each ` # remark` behind a rule, move or header, with a note, if `#` is used for nothing else.
void drop_hash_comments(TextForm& form, Reading& reading);

}  // namespace nerode
