#include "host/render/data.h"

#include <google/protobuf/util/json_util.h>

#include <stdexcept>

#include "checkers/text/strings.h"
#include "host/render/page.h"

namespace nerode::host {
namespace {

/// A spreadsheet would run a cell that starts like a formula; after an apostrophe it stays text.
std::string text_cell(std::string text) {
  if (text.find_first_of("=+-@\t\r") == 0) text.insert(0, "'");
  if (text.find_first_of("\",;\n\r\t") == std::string::npos) return text;
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

}  // namespace

std::string grades_csv(const pb::Results& results) {
  std::string csv = "id,name";
  for (const pb::ProblemResult& problem : results.reports(0).problems()) csv += ',' + text_cell(problem.id());
  csv += ",score,max_score,needs_review\n";
  for (const pb::Report& report : results.reports()) {
    std::vector<std::string> cells{text_cell(report.student().id()), text_cell(report.student().name())};
    for (const pb::ProblemResult& problem : report.problems()) {
      cells.push_back(problem.has_score() ? points_text(problem.score()) : "");
    }
    cells.insert(cells.end(), {points_text(report.score()), points_text(report.max_score()),
                               report.needs_review() ? "true" : "false"});
    csv += join(cells, ",") + '\n';
  }
  return csv;
}

std::string to_json(const google::protobuf::Message& message) {
  google::protobuf::util::JsonPrintOptions options;
  options.add_whitespace = true;
  options.always_print_primitive_fields = true;
  options.preserve_proto_field_names = true;
  std::string json;
  const auto status = google::protobuf::util::MessageToJsonString(message, &json, options);
  if (!status.ok()) throw std::runtime_error("cannot write JSON: " + status.ToString());
  return json;
}

}  // namespace nerode::host
