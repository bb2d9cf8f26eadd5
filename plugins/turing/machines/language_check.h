#pragma once

#include <functional>

#include "checkers/equivalence/task.h"
#include "plugins/turing/machines/demands.h"

namespace nerode::turing {

/// Runs the machine on all words up to a length, sharing the runs, and then on chosen longer ones. What it
/// finds about the demands on steps and space goes into the outcome.
[[nodiscard]] Comparison check_language(const LanguageTask& task, const TuringMachine& machine,
                                        const Demands& demands, Outcome& outcome);

/// All that the kind `tm` does with an answer. `check_more` may record further findings about the machine.
[[nodiscard]] Outcome judge_machine(
    const LanguageTask& task, const Source& answer, const Demands& demands,
    const std::function<void(const TuringMachine&, Outcome&)>& check_more = {});

}  // namespace nerode::turing
