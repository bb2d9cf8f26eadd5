#pragma once

#include <string>

#include "schemas/report.pb.h"

/// Results for programs and spreadsheets.
namespace nerode::host {

/// A row per student and a column per problem. The cell of an undecided problem is empty.
[[nodiscard]] std::string grades_csv(const pb::Results& results);

/// With the field names as declared, and default values printed.
[[nodiscard]] std::string to_json(const google::protobuf::Message& message);

}  // namespace nerode::host
