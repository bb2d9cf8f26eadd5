#pragma once

#include "checkers/formats/reading.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/regular/formats/regex_parser.h"
#include "plugins/regular/theory/automaton.h"

namespace nerode::regular {

/// A file of type `fa`.
[[nodiscard]] Automaton read_jflap_automaton(const JflapFile& file, Reading& reading);
/// A file of type `re`.
[[nodiscard]] WrittenRegex read_jflap_regex(const JflapFile& file, Reading& reading);

}  // namespace nerode::regular
