#pragma once

#include <string_view>
#include <vector>

#include "checkers/support/name_table.h"

namespace nerode {

struct Segmentation {
  /// Views into the text. Each is a known name, or else one character.
  std::vector<std::string_view> parts;
  /// Another split that is just as good, if there is one.
  std::vector<std::string_view> rival;

  [[nodiscard]] bool ambiguous() const { return !rival.empty(); }
};

/// Splits text without spaces into names, leaving as few characters unexplained as possible.
/// Longest-match would guess: with the names `a`, `ab` and `bc` it fails on `abc`, and with `A`, `B` and `AB`
/// it hides that `AB` has two readings.
///
/// Cost: one lookup per character and per name prefix that starts there.
[[nodiscard]] Segmentation segment(std::string_view text, const NameTable& names);

}  // namespace nerode
