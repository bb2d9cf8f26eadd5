#include "host/reports/hosted.h"

#include <google/protobuf/wrappers.pb.h>

#include <algorithm>

#include "checkers/text/strings.h"
#include "host/render/data.h"
#include "host/render/messages.h"
#include "host/render/report.h"
#include "host/reports/phrases.h"
#include "schemas/hosted.pb.h"

namespace nerode::host {
namespace {

void render_provisional(const pb::Report& report, Page& page) {
  std::vector<std::string> open;
  for (const pb::ProblemResult& result : report.problems()) {
    if (!result.has_score()) open.push_back(result.id());
  }
  if (!open.empty()) page.line(0, {{say::kHostedProvisional(list_of(open))}});
}

std::string summary_of(const pb::Report& report, Locale locale) {
  Page page(locale, Colour::kOff);
  render_provisional(report, page);
  page.line(0, {{total_of(report, locale)}});
  for (const pb::Message& message : report.messages()) render_message(message, 0, page);
  return page.text();
}

std::string text_of(const pb::ProblemResult& result, Locale locale) {
  Page page(locale, Colour::kOff);
  render_problem(result, page);
  return page.text();
}

std::string text_of(pb::Report report, Locale locale) {
  Page page(locale, Colour::kOff);
  // It would be the name of the folder that the platform unpacks to.
  report.clear_student();
  render_provisional(report, page);
  render_report(report, page);
  return page.text();
}

double most_for(const pb::ProblemResult& result) {
  return result.bonus() ? 0 : result.max_score();
}

}  // namespace

std::string for_gradescope(const pb::Report& report, Locale locale) {
  pb::GradescopeResults results;
  results.set_score(report.score());
  // Its default format is HTML, in which students' text would not stay text.
  results.set_output_format("text");
  results.set_output(summary_of(report, locale));
  results.mutable_extra_data()->set_provisional(report.needs_review());
  results.mutable_extra_data()->set_nerode_version(report.nerode_version());
  results.mutable_extra_data()->set_assignment_sha256(report.assignment_sha256());
  for (const pb::ProblemResult& result : report.problems()) {
    pb::GradescopeResults::Test& test = *results.add_tests();
    test.set_name(heading_of(result));
    test.set_score(result.score());
    test.set_max_score(most_for(result));
    test.set_status(result.verdict() == pb::CORRECT ? "passed" : "failed");
    test.set_output_format("text");
    test.set_output(text_of(result, locale));
  }
  return to_json(results);
}

std::string for_prairielearn(const pb::Report& report, Locale locale) {
  pb::PrairieLearnResults results;
  const auto was_read = [](const pb::ProblemResult& result) {
    return result.verdict() != pb::INVALID && result.verdict() != pb::MISSING;
  };
  // A submission that is not gradable costs the student no attempt.
  results.set_gradable(std::ranges::any_of(report.problems(), was_read));
  results.set_score(report.max_score() > 0 ? std::min(1.0, report.score() / report.max_score()) : 0);
  results.set_message(summary_of(report, locale));
  for (const pb::ProblemResult& result : report.problems()) {
    pb::PrairieLearnResults::Test& test = *results.add_tests();
    test.set_name(result.id());
    test.set_description(result.title());
    test.set_points(result.score());
    test.set_max_points(most_for(result));
    test.set_output(text_of(result, locale));
  }
  return to_json(results);
}

/// Autolab reads the last line. A problem that is left out there stays ungraded.
std::string for_autolab(const pb::Report& report, Locale locale) {
  std::vector<std::string> scores;
  for (const pb::ProblemResult& result : report.problems()) {
    google::protobuf::StringValue name;
    // Its parser rewrites any word before a colon.
    name.set_value(join(split(result.id(), ':'), "_"));
    if (result.has_score())
      scores.push_back(to_json(name, JsonLayout::kOneLine) + ": " + points_text(result.score()));
  }
  return text_of(report, locale) + "{\"scores\": {" + join(scores, ", ") + "}}\n";
}

std::string for_vpl(const pb::Report& report, Locale locale) {
  std::string text = text_of(report, locale);
  // What a student wrote must not pass for one of VPL's markers.
  for (const std::string_view marker : {":=>>", "<|--", "--|>"}) {
    for (std::size_t at = 0; (at = text.find(marker, at)) != std::string::npos;) text.insert(at + 2, " ");
  }
  std::string output = "<|--\n";
  for (const std::string_view line : split_lines(text)) output.append(">").append(line) += '\n';
  return output + "--|>\nGrade :=>> " + points_text(report.score()) + '\n';
}

}  // namespace nerode::host
