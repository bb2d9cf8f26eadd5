#pragma once

#include <string>

#include "checkers/messages/message.h"
#include "schemas/report.pb.h"

namespace nerode::host {

// The report as each hosted grader reads it. None of them knows a score that is still open, so that is said
// in words.
[[nodiscard]] std::string for_gradescope(const pb::Report& report, Locale locale);
[[nodiscard]] std::string for_prairielearn(const pb::Report& report, Locale locale);
[[nodiscard]] std::string for_autolab(const pb::Report& report, Locale locale);
[[nodiscard]] std::string for_vpl(const pb::Report& report, Locale locale);

}  // namespace nerode::host
