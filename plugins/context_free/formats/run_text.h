#pragma once

#include <string_view>
#include <vector>

#include "checkers/words/alphabet.h"
#include "plugins/context_free/theory/pda_search.h"

namespace nerode::context_free {

struct WrittenConfiguration {
  PdaConfiguration configuration;
  Position position;
};

/// Reads configurations such as `(q, abb, AZ)`, separated by `⊢`, `|-`, arrows or line breaks.
/// There is at least one.
[[nodiscard]] std::vector<WrittenConfiguration> read_run_text(std::string_view text, const Pda& pda,
                                                              const Alphabet& alphabet);

}  // namespace nerode::context_free
