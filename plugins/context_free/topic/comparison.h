#pragma once

#include "checkers/equivalence/task.h"

namespace nerode::context_free {

/// Benchmarks skip the proofs, to measure how far the other methods reach.
enum class Proofs { kTry, kSkip };

/// Compares a context-free or regular answer with any reference: by proofs, then slices, then fingerprints,
/// then search. Each has its own budget, which follows the task's effort.
[[nodiscard]] Comparison compare_context_free(const LanguageTask& task, const Machine& answer, Proofs proofs);

}  // namespace nerode::context_free
