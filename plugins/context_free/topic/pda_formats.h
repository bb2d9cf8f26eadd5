#pragma once

#include "plugins/common/formats/machine_formats.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// The PDA as a machine, with notes on its likely slips.
[[nodiscard]] MachinePtr machine_of(Pda pda, Reading& reading);

/// Adds the text form of PDAs and JFLAP's. A PDA also looks like a finite automaton, so it goes in front.
void add_pda_formats(MachineFormats& formats);

}  // namespace nerode::context_free
