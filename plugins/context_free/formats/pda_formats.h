#pragma once

#include "checkers/language/formats.h"

namespace nerode::context_free {

/// Adds the text form of PDAs and JFLAP's. A PDA also looks like a finite automaton, so it goes in front.
void add_pda_formats(Formats& formats);

}  // namespace nerode::context_free
