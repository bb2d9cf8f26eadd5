#pragma once

#include "checkers/language/machine.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// What a machine from `make_pda_machine` can be cast to.
struct WrittenPda {
  Pda pda;
  Alphabet input_symbols;
};

/// A pushdown automaton, which is run as it is and compared through its grammar. If that grammar would be too
/// large, the result is no ContextFreeMachine and is compared word by word.
///
/// The steps of a run are the moves of a shortest accepting one, or else of one that reads as much as any.
[[nodiscard]] MachinePtr make_pda_machine(Pda pda, const Alphabet& alphabet);

}  // namespace nerode::context_free
