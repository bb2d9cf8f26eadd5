#pragma once

#include <string_view>
#include <vector>

#include "checkers/formats/text_form.h"

/// The first step of reading a grammar: finding its rules and alternatives, before any symbol is known.
namespace nerode {

struct RuleLine {
  std::vector<Atom> left;
  std::vector<Atom> right;
  /// The places in `right` of the signs between alternatives.
  std::vector<std::size_t> bars;
  Position after_arrow;

  /// An alternative may be empty.
  [[nodiscard]] std::vector<Atoms> alternatives() const;
  /// Where an alternative starts, or would.
  [[nodiscard]] Position position_of(std::size_t alternative) const;
};

/// Whether a left side is one name, so that all before it can only be a label.
enum class Labels { kOnAnyRule, kIfFirstRuleHasOne };

/// Whether the character is among the atoms, unquoted.
[[nodiscard]] bool has_sign(Atoms atoms, std::string_view sign);

/// Scans a grammar, telling the apostrophe in `S'` from the quote in `S'+'T` by the variables that it
/// defines.
[[nodiscard]] TextForm scan_grammar(std::string_view text);

/// Alternatives are split by `|` and may go on in the next line. Commas and slashes split them too, unless
/// they may be symbols. Semicolons may stand between rules.
[[nodiscard]] std::vector<RuleLine> rule_lines(const TextForm& form, Labels labels, Reading& reading);

/// Makes one atom of each subscript in braces and, if some left side is such a tuple, of each `[p, A, q]`, so
/// that the commas in them split nothing.
void join_compound_names(TextForm& form, const Alphabet& alphabet);

}  // namespace nerode
