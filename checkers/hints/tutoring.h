#pragma once

#include "checkers/language/task.h"

namespace nerode {

/// Fills in LanguageTask::tutoring.
void prepare_tutoring(LanguageTask& task, Preparation& preparation);

}  // namespace nerode
