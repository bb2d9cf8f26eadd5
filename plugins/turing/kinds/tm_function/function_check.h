#pragma once

#include "plugins/turing/kinds/tm_function/function_task.h"

namespace nerode::turing {

/// Runs a deterministic machine on the task's table, as far as the budget goes, and then on longer inputs.
void check_function(const FunctionTask& task, const TuringMachine& machine, const Demands& demands,
                    Outcome& outcome);

}  // namespace nerode::turing
