#pragma once

#include "checkers/equivalence/task.h"
#include "checkers/grading/solving.h"

/// Model answers for the kinds that ask for a Turing machine or a grammar of any type. Pass them to
/// `offer_solution`, which picks the first that meets the problem's requirements.
namespace nerode::turing {

/// The reference if it is a machine; one that scans the input if it is regular; and one with two tapes that
/// guesses a derivation if it is context-free.
[[nodiscard]] std::vector<Attempt> machine_attempts(const LanguageTask& task);

/// The reference if it is a grammar; and if it is context-free, its grammar in ever stricter forms.
[[nodiscard]] std::vector<Attempt> grammar_attempts(const LanguageTask& task);

}  // namespace nerode::turing
