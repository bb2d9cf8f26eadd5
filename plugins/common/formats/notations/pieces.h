#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "checkers/formats/table_text.h"
#include "checkers/text/contains.h"

/// Taking a statement apart. All pieces are trimmed views of one text, so that their addresses tell their
/// places, even across lines.
namespace nerode::notations {

using Text = std::string_view;
using Texts = std::vector<Text>;

/// Splits outside brackets and quotes, and keeps empty pieces.
[[nodiscard]] Texts cut_at(Text text, Signs signs);
/// Splits at spaces, commas and semicolons outside brackets and quotes.
[[nodiscard]] Texts items_in(Text text);
/// The inside of round, square or angle brackets that enclose the whole text.
[[nodiscard]] std::optional<Text> inside_tuple(Text text);
[[nodiscard]] std::optional<Text> inside_braces(Text text);
/// The items of a list, whose braces are optional.
[[nodiscard]] Texts elements_of(Text set);
[[nodiscard]] bool has_ellipsis(Text text);

/// From the start of one to the end of the other. Requires: neither is empty.
[[nodiscard]] Text from_to(Text first, Text last);
/// What stands in the whole before or after a piece. Requires: the piece is not empty.
[[nodiscard]] Text text_before(Text whole, Text piece);
[[nodiscard]] Text text_after(Text whole, Text piece);
/// Without the commas, semicolons, colons and full stops at its end.
[[nodiscard]] Text without_punctuation(Text text);

/// Whether the text, in small letters, is one of the words, which are separated by spaces.
[[nodiscard]] bool is_word_among(Text text, Text words);
/// Without those of the words that it starts with.
[[nodiscard]] Text without_leading(Text text, Text words);

struct Sides {
  Text left;
  Text sign;
  Text right;
};
/// Splits at the first of the signs outside brackets.
[[nodiscard]] std::optional<Sides> sides_at(Text text, Signs signs);
/// Splits at the first arrow or `=`.
[[nodiscard]] std::optional<Sides> sides_of_move(Text text);
[[nodiscard]] bool has_arrow_outside_brackets(Text text);

/// Whether it is δ or Δ in some spelling, perhaps with an index.
[[nodiscard]] bool names_delta(Text name);
/// Whether it is `δ(q, a)` under any name, or `(q, a)`.
[[nodiscard]] bool is_call(Text text);

}  // namespace nerode::notations
