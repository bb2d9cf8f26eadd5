#pragma once

#include "checkers/formats/reading.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode {
class JflapFile;
}

namespace nerode::context_free {

/// A file of type `pda`. It does not say how it accepts, so the convention `pda_accept` does.
[[nodiscard]] Pda read_jflap_pda(const JflapFile& file, Reading& reading);

}  // namespace nerode::context_free
