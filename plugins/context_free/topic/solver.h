#pragma once

#include <optional>

#include "checkers/equivalence/task.h"
#include "plugins/context_free/topic/work.h"

/// Model answers for the context-free kinds. The textbook construction comes first, and then those that may
/// meet other requirements.
namespace nerode::context_free {

/// An automaton for a machine that is regular, or is so in form.
[[nodiscard]] std::optional<regular::AutomatonWork> automaton_for(const Language& language,
                                                                  const Alphabet& alphabet, Budget& budget);

/// The minimal DFA of such a reference, or of a set that seems regular. It gives an unambiguous LL(1) grammar
/// and a deterministic PDA.
[[nodiscard]] std::optional<regular::AutomatonWork> dfa_for(const LanguageTask& task, Budget& budget);

[[nodiscard]] std::vector<Attempt> grammar_attempts(const LanguageTask& task, const GrammarGoal& goal);

/// `complemented` is the language whose complement the reference is. It may be null.
[[nodiscard]] std::vector<Attempt> pda_attempts(const LanguageTask& task, const LanguagePtr& complemented);

}  // namespace nerode::context_free
