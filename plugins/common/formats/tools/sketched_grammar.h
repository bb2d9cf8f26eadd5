#pragma once

#include "checkers/language/machine.h"
#include "plugins/common/formats/tools/sketch.h"
#include "plugins/common/theory/grammar.h"

namespace nerode {

/// The grammar in a sketch of that type, which is always context-free.
[[nodiscard]] Grammar grammar_in(const tools::Sketch& sketch, Reading& reading);

namespace regular {

/// Throws WrongForm unless the grammar is regular. The topic defines it, as its other readers need it too.
[[nodiscard]] MachinePtr machine_of(Grammar grammar, Reading& reading);

}  // namespace regular
}  // namespace nerode
