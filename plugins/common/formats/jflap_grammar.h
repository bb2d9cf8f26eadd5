#pragma once

#include "checkers/formats/reading.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

class JflapFile;

/// A file of type `grammar`, of any Chomsky type.
[[nodiscard]] Grammar read_jflap_grammar(const JflapFile& file, Reading& reading);

}  // namespace nerode
