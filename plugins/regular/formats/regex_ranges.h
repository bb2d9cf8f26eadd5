#pragma once

#include <vector>

#include "checkers/formats/text_form.h"

namespace nerode::regular {

/// Writes `[0-9]` and `0|…|9` as unions of all their symbols, with a note, unless the signs are symbols.
/// Requires: the alphabet is stated.
void write_ranges_out(std::vector<Atom>& line, Reading& reading);

}  // namespace nerode::regular
