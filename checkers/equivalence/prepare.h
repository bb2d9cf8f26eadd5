#pragma once

#include "checkers/equivalence/task.h"

namespace nerode {

/// Fills in the task's store, slices and sampler, and warns if the slices end before `min_length`.
/// How far they reach depends only on the reference, the effort and `min_length`.
void prepare_bounded(LanguageTask& task, Preparation& preparation);

}  // namespace nerode
