#pragma once

#include "host/assignment/assignment.h"
#include "host/submissions/matching.h"
#include "host/workers/guard.h"
#include "schemas/protocol.pb.h"

/// From a plugin's reply to the result that a student gets.
namespace nerode::host {

/// The result in a reply. Whatever else came back makes the answer UNDECIDED, with the reason.
[[nodiscard]] pb::ProblemResult result_in(const Guarded& reply, Locale locale);

/// Parses the reply into `response`. Returns the cause if it is none, or is the plugin's failure.
[[nodiscard]] std::optional<Message> failure_in(const Guarded& reply, pb::Response& response);

/// What the problem's plugin makes of one answer, in a guarded process.
[[nodiscard]] pb::ProblemResult grade_alone(const Problem& problem, const pb::File& answer, Locale locale,
                                            const GuardLimits& limits);

[[nodiscard]] pb::ProblemResult result_with(pb::Verdict verdict, const Remark& remark, Locale locale);

/// Makes the messages point into the student's own file.
void attach_file(const Answer& answer, pb::ProblemResult& result);

}  // namespace nerode::host
