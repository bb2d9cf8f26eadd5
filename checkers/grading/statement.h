#pragma once

#include <vector>

#include "checkers/grading/language_task.h"

/// What students are shown of a problem about a language.
namespace nerode {

/// A machine is drawn or listed. An operation becomes a formula in L₁, L₂ …, followed by each of these.
/// Throws InputError if a part cannot be read.
[[nodiscard]] std::vector<Diagnostic> show_given(const Topic& topic, const Reference& given,
                                                 const Alphabet& alphabet, const Conventions& conventions);

/// Fills in the statement and LanguageTask::given.
void state_problem(const LanguageOptions& options, LanguageTask& task, Preparation& preparation);

}  // namespace nerode
