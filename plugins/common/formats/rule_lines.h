#pragma once

#include <string_view>
#include <vector>

#include "checkers/formats/text_form.h"

/// The first step of reading a grammar: finding its rules and alternatives, before any symbol is known.
namespace nerode {

struct RuleLine {
  std::vector<Atom> left;
  /// An alternative may be empty.
  std::vector<std::vector<Atom>> alternatives;
  /// Where each alternative starts, or would.
  std::vector<Position> positions;
};

/// Whether the character is among the atoms, unquoted.
[[nodiscard]] bool has_sign(Atoms atoms, std::string_view sign);

/// Scans a grammar, telling the apostrophe in `S'` from the quote in `S'+'T` by the variables that it
/// defines.
[[nodiscard]] TextForm scan_grammar(std::string_view text);

/// Alternatives are split by `|` and may go on in the next line. Commas and slashes split them too, unless
/// they may be symbols. Semicolons may stand between rules.
[[nodiscard]] std::vector<RuleLine> rule_lines(const TextForm& form, Reading& reading);

/// Makes one atom of each subscript in braces and, if some left side is such a tuple, of each `[p, A, q]`, so
/// that the commas in them split nothing.
void join_compound_names(TextForm& form, const Alphabet& alphabet);

}  // namespace nerode
