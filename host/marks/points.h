#pragma once

#include <functional>

#include "host/assignment/points.h"
#include "host/marks/overrides.h"
#include "schemas/class.pb.h"

/// From verdicts to points.
namespace nerode::host {

[[nodiscard]] Locale locale_of(const pb::Terms& terms);

/// Turns the share earned into points, and removes what the problem's `feedback` withholds.
void apply_settings(const pb::Problem& problem, pb::ProblemResult& result);

/// Whether the verdict may say more about the notation than about the answer.
[[nodiscard]] bool is_unread(const pb::ProblemResult& result);

/// The overrides that are about one result.
using OverridesFor = std::function<std::vector<const Override*>(const pb::ProblemResult&)>;

/// Gives a report of bare verdicts its points, decides what needs review, and adds up.
void settle(const pb::Terms& terms, pb::Report& report, const OverridesFor& overrides_for = {});

}  // namespace nerode::host
