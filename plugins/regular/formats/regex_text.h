#pragma once

#include <string_view>

#include "checkers/formats/reading.h"
#include "plugins/regular/formats/regex_parser.h"

namespace nerode::regular {

/// Throws OpenConvention if `+` can be read both as union and as repetition, and nothing says which.
[[nodiscard]] WrittenRegex read_regex_text(std::string_view text, Reading& reading);

}  // namespace nerode::regular
