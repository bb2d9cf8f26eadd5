#pragma once

#include "plugins/turing/kinds/tm_function/function_task.h"

namespace nerode::turing {

/// A function leaves no room for a choice, so of two rules that could mean one, the later counts.
[[nodiscard]] Conventions without_choices(Conventions conventions);

/// States how the arguments, which have these names, and the value are written, and offers a preview.
void offer_function(const FunctionTask& task, const std::vector<std::string>& names,
                    Preparation& preparation);

/// Adds the answer to the outcome's pictures, with its run on the first counterexample marked.
void draw_function(const FunctionTask& task, const TuringMachine& answer, Outcome& outcome);

}  // namespace nerode::turing
