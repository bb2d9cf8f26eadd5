#pragma once

#include "checkers/feedback/outcome.h"
#include "checkers/language/formats.h"
#include "checkers/language/machine.h"
#include "schemas/assignment.pb.h"
#include "schemas/report.pb.h"

/// Between the library's plain values and the messages that cross to the host.
namespace nerode {

void write_block(const Block& block, Locale locale, pb::Block& out);
void write_messages(const std::vector<Diagnostic>& diagnostics, Locale locale,
                    google::protobuf::RepeatedPtrField<pb::Message>& out);
void write_message(const Diagnostic& diagnostic, Locale locale, pb::Message& out);
void write_result(const Outcome& outcome, Locale locale, pb::ProblemResult& out);
void write_run(const Run& run, Locale locale, pb::Run& out);

}  // namespace nerode
