#pragma once

#include <optional>

#include "host/marks/tally.h"
#include "host/plugins/registry.h"
#include "host/workers/pool.h"

namespace nerode::host {

/// A warning if most of the readable answers have one language, and it is not the reference's. Equal
/// counterexamples only suggest that, so a sample of those answers is compared with one another.
[[nodiscard]] std::optional<Message> doubt_about_reference(const pb::Problem& problem,
                                                           const ProblemTally& tally,
                                                           const Registry& registry,
                                                           const Workforce& workforce);

}  // namespace nerode::host
