#pragma once

#include "checkers/feedback/outcome.h"
#include "checkers/support/budget.h"
#include "plugins/context_free/machines/grammar_machine.h"

/// What a problem can require of a context-free grammar. Each function records one claim.
namespace nerode::context_free {

void require_chomsky_form(const GrammarMachine& machine, Outcome& outcome);
void require_greibach_form(const GrammarMachine& machine, Outcome& outcome);
void require_no_unit_rules(const GrammarMachine& machine, Outcome& outcome);
void require_reduced(const GrammarMachine& machine, Outcome& outcome);
void require_ll1(const GrammarMachine& machine, Outcome& outcome);
/// The claim has a bound of its own. If the search gets nowhere, it is left to a person.
void require_unambiguous(const GrammarMachine& machine, Effort effort, Outcome& outcome);

/// Warns if a variable such as `S` or `S0` looks like the start, but its rules do not come first.
void note_other_start(const Grammar& grammar, Outcome& outcome);

}  // namespace nerode::context_free
