#include "plugins/common/formats/notations/transcript.h"

#include <algorithm>

namespace nerode {

Position Transcript::origin_of(Position place) const {
  const auto next = std::ranges::upper_bound(pieces_, place, {}, &Piece::place);
  if (next == pieces_.begin()) return place;
  const Piece& piece = *std::prev(next);
  if (!piece.is_copy || piece.place.line != place.line) return piece.origin;
  return {piece.origin.line, piece.origin.column + place.column - piece.place.column};
}

void Transcript::fail_at_origin(const InputError& error) const {
  fail(origin_of(error.diagnostic().position), error.diagnostic().message);
}

TextForm Transcript::scan(std::string_view tidied, std::span<const std::string_view> keys) const {
  if (!is_rewritten()) return scan_text_form(tidied, keys);
  TextForm form;
  try {
    form = scan_text_form(tidied, keys);
  } catch (const InputError& error) {
    fail_at_origin(error);
  }
  const auto relocate = [&](std::vector<Atom>& atoms) {
    for (Atom& atom : atoms) atom.position = origin_of(atom.position);
  };
  for (Header& header : form.headers) {
    header.position = origin_of(header.position);
    relocate(header.value);
  }
  std::ranges::for_each(form.lines, relocate);
  return form;
}

}  // namespace nerode
