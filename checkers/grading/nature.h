#pragma once

#include "checkers/grading/census.h"

namespace nerode {

/// Says in what way the answer's language differs from the reference, and for each statement whether it is
/// proved or how far it was tested. Requires: the comparison is refuted.
[[nodiscard]] std::vector<Message> describe_error(const LanguageTask& task, const MachinePtr& answer,
                                                  const Comparison& comparison, Census& census);

}  // namespace nerode
