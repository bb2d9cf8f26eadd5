#pragma once

#include "plugins/turing/theory/executor.h"

namespace nerode::turing {

/// Follows all branches from a configuration with a choice, in the order of their step counts.
///
/// Only configurations with a choice are stored, and each once, so branches that merge are followed once and
/// are no loop. A loop is a cycle among the stored configurations, a repeat between two choices, or a shifted
/// repeat along the path to one of the configurations that the search had no budget left for.
/// Memory: at most about 100 MB, whatever the budget.
[[nodiscard]] Findings search_branches(const MoveTable& table, Runner& runner, const Configuration& root,
                                       const Question& question, Budget& budget);

}  // namespace nerode::turing
