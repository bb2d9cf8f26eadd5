#pragma once

#include <string>

#include "checkers/formats/spelling.h"
#include "plugins/context_free/theory/pda.h"

/// Writing PDAs so that they read back as the same language. States and stack symbols keep their names where
/// the format can hold them. An input symbol that it cannot hold is an InputError.
namespace nerode::context_free {

[[nodiscard]] std::string write_pda(const Pda& pda, const Alphabet& alphabet,
                                    Headers headers = Headers::kOmitted);

/// A JFLAP file cannot say how it accepts. Requires: the PDA accepts by final state.
[[nodiscard]] std::string write_jflap(const Pda& pda, const Alphabet& alphabet);

}  // namespace nerode::context_free
