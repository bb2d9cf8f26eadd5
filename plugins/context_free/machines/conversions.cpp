#include "plugins/context_free/machines/conversions.h"

#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/theory/closure.h"
#include "plugins/context_free/theory/reduction.h"
#include "plugins/context_free/theory/regular_form.h"
#include "plugins/regular/machines/regular_machine.h"

namespace nerode::context_free {

std::optional<Grammar> as_grammar(const Language& language, Budget& budget) {
  if (const auto* machine = dynamic_cast<const ContextFreeMachine*>(&language)) {
    return without_useless_rules(machine->grammar(), budget);
  }
  if (const auto* machine = dynamic_cast<const regular::RegularMachine*>(&language)) {
    return without_useless_rules(grammar_of(machine->nfa(), budget), budget);
  }
  return std::nullopt;
}

std::optional<regular::Nfa> as_nfa(const Language& language, Budget& budget) {
  if (const auto* machine = dynamic_cast<const regular::RegularMachine*>(&language)) return machine->nfa();
  if (const auto* machine = dynamic_cast<const ContextFreeMachine*>(&language)) {
    return nfa_if_regular_in_form(to_binary(machine->grammar(), budget), budget);
  }
  return std::nullopt;
}

}  // namespace nerode::context_free
