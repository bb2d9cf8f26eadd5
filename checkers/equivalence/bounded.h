#pragma once

#include "checkers/equivalence/task.h"

/// Comparing an answer with a reference where equivalence cannot be decided: all words up to a length, then
/// chosen longer ones. Topics put their own methods before, between and after these steps.
/// None of them throws OutOfBudget.
namespace nerode {

/// Compares the slices of length 0, 1, 2, … until there is a witness in each direction, the reference's
/// prepared slices end, or the budget does. Witnesses are the first in the order of `comes_before`.
/// If the reference's slices reach `min_length`, lengths up to it are paid for from a large allowance of
/// their own. Requires: the answer uses only the first `symbols` symbols.
[[nodiscard]] Comparison compare_slices(const LanguageTask& task, const Language& answer,
                                        std::uint32_t symbols, Budget& budget);

[[nodiscard]] inline Comparison compare_slices(const LanguageTask& task, const Machine& answer,
                                               Budget& budget) {
  return compare_slices(task, answer, answer.alphabet().size(), budget);
}

/// Unless the comparison is refuted, tries words longer than its exhaustive length: covering words and
/// random members of both sides, and near misses of those. Records the shrunk witness, or else how many
/// distinct words were tested. A word on which `contains` runs out of its share of the budget is skipped.
void search_beyond(const LanguageTask& task, const Language& answer, Comparison& comparison, Budget& budget);

/// Both steps, on the budgets of the task's effort.
[[nodiscard]] Comparison compare_bounded(const LanguageTask& task, const Machine& answer);

}  // namespace nerode
