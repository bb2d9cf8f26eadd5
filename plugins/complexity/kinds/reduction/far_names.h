#pragma once

#include "plugins/complexity/kinds/programs.h"
#include "plugins/complexity/kinds/reduction/search_signs.h"

namespace nerode::complexity {

/// A small formula whose variables are numbered around `count`, and whose answer the reduction seems to
/// change. Nothing unless the source problem is about clauses and has no bound.
///
/// A million variables are too many to solve for, so both sides are decided with their variables renumbered.
/// The certificates are then not those of the real instances, and so the finding is for a person to confirm.
[[nodiscard]] std::optional<Value> find_clash_near(const ReductionTask& task, std::uint32_t count,
                                                   const ReductionCall& call);

}  // namespace nerode::complexity
