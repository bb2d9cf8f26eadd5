#pragma once

#include <optional>
#include <string>

#include "host/commands/invocation.h"
#include "schemas/report.pb.h"

namespace nerode::host {

/// The report as a hosted grader reads it, or nothing if the format is not one of theirs. None of them knows
/// a score that is still open, so that is said in words.
[[nodiscard]] std::optional<std::string> for_hosted_grader(const pb::Report& report, OutputFormat format,
                                                           Locale locale);

}  // namespace nerode::host
