#pragma once

#include "checkers/equivalence/task.h"
#include "plugins/turing/machines/unrestricted_grammar.h"

namespace nerode::turing {

/// Compares exactly, length by length, if the grammar allows it. Otherwise it derives short sentential forms:
/// a wrong word among them refutes the grammar, and a missing one leaves the verdict open.
[[nodiscard]] Comparison compare_grammar(const LanguageTask& task, const UnrestrictedGrammar& answer);

}  // namespace nerode::turing
