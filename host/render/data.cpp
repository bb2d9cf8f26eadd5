#include "host/render/data.h"

#include <google/protobuf/util/json_util.h>

#include <stdexcept>

#include "host/render/page.h"
#include "host/system/csv.h"

namespace nerode::host {

std::string grades_heading(const pb::Report& any, PassColumn pass) {
  std::vector<std::string> cells{"id", "name"};
  for (const pb::ProblemResult& problem : any.problems()) cells.push_back(as_text(problem.id()));
  cells.insert(cells.end(), {"score", "max_score", "needs_review"});
  if (pass == PassColumn::kPresent) cells.emplace_back("passed");
  return csv_line(cells);
}

std::string grades_row(const pb::Report& report, PassColumn pass) {
  const auto truth = [](bool value) { return value ? "true" : "false"; };
  std::vector<std::string> cells{as_text(report.student().id()), as_text(report.student().name())};
  for (const pb::ProblemResult& problem : report.problems()) {
    cells.push_back(problem.has_score() ? points_text(problem.score()) : "");
  }
  cells.insert(cells.end(),
               {points_text(report.score()), points_text(report.max_score()), truth(report.needs_review())});
  if (pass == PassColumn::kPresent) cells.emplace_back(report.has_passed() ? truth(report.passed()) : "");
  return csv_line(cells);
}

void drop_pictures(pb::ProblemResult& result) {
  result.clear_pictures();
  for (pb::Message& message : *result.mutable_messages()) {
    for (pb::Block& block : *message.mutable_blocks()) {
      if (!block.has_trace()) continue;
      for (pb::Trace::Step& step : *block.mutable_trace()->mutable_steps()) step.clear_tapes();
    }
  }
}

void drop_pictures(pb::Report& report) {
  for (pb::ProblemResult& result : *report.mutable_problems()) drop_pictures(result);
}

std::string to_json(const google::protobuf::Message& message, JsonLayout layout) {
  google::protobuf::util::JsonPrintOptions options;
  options.add_whitespace = layout == JsonLayout::kIndented;
  options.always_print_primitive_fields = true;
  options.preserve_proto_field_names = true;
  std::string json;
  const auto status = google::protobuf::util::MessageToJsonString(message, &json, options);
  if (!status.ok()) throw std::runtime_error("cannot write JSON: " + status.ToString());
  return json;
}

}  // namespace nerode::host
