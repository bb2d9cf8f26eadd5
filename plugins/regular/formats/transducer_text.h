#pragma once

#include <string>
#include <string_view>

#include "checkers/formats/reading.h"
#include "plugins/regular/theory/transducer.h"

namespace nerode {
class JflapFile;
}

namespace nerode::regular {

/// What a move reads, or kEpsilon. Several symbols are a wrong form.
[[nodiscard]] Symbol single_input(const Word& word, Position position, const Reading& reading);

/// Reads moves such as `p a -> q / 0`, or a table. It is a Moore machine if its states have outputs.
[[nodiscard]] Transducer read_transducer_text(std::string_view text, Reading& reading);

[[nodiscard]] Transducer read_jflap_transducer(const JflapFile& file, Reading& reading);

/// Whether the text has a start, no accepting states, and outputs.
[[nodiscard]] bool looks_like_transducer(std::string_view text);

/// Requires: the states' names need no quotes.
[[nodiscard]] std::string write_transducer(const Transducer& transducer, const Alphabet& alphabet);

}  // namespace nerode::regular
