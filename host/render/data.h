#pragma once

#include <string>

#include "schemas/report.pb.h"

/// Results for programs and spreadsheets.
namespace nerode::host {

enum class PassColumn { kAbsent, kPresent };

/// grades.csv has a column per problem. The cell of one that waits for review is empty.
[[nodiscard]] std::string grades_heading(const pb::Report& any, PassColumn pass);
[[nodiscard]] std::string grades_row(const pb::Report& report, PassColumn pass);

/// Removes what only a page shows: the pictures, and the tapes that repeat a trace's text.
void drop_pictures(pb::ProblemResult& result);
void drop_pictures(pb::Report& report);

enum class JsonLayout { kIndented, kOneLine };

/// With the field names as declared, and default values printed.
[[nodiscard]] std::string to_json(const google::protobuf::Message& message,
                                  JsonLayout layout = JsonLayout::kIndented);

}  // namespace nerode::host
