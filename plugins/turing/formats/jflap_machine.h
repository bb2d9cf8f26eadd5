#pragma once

#include "plugins/turing/formats/builder.h"

namespace nerode {
class JflapFile;
}

namespace nerode::turing {

/// A file of type `turing` or `turingbb`. Building blocks are written out, and each value of a variable
/// gets states of its own.
[[nodiscard]] WrittenProgram read_jflap_machine(const JflapFile& file, Reading& reading);

}  // namespace nerode::turing
