#pragma once

#include "host/submissions/matching.h"
#include "host/workers/guard.h"
#include "schemas/protocol.pb.h"

/// From a plugin's reply to the result that a student gets.
namespace nerode::host {

/// The result in a reply. Whatever else came back makes the answer UNDECIDED, with the reason.
[[nodiscard]] pb::ProblemResult result_in(const Guarded& reply, Locale locale);

[[nodiscard]] pb::ProblemResult result_with(pb::Verdict verdict, const Remark& remark, Locale locale);

/// Makes the messages point into the student's own file.
void attach_file(const Answer& answer, pb::ProblemResult& result);

}  // namespace nerode::host
