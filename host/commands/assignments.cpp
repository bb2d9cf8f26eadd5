// The commands that take an assignment and no class.

#include "checkers/text/decode.h"
#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/commands/phrases.h"
#include "host/grading/batch.h"
#include "host/grading/samples.h"
#include "host/marks/points.h"
#include "host/render/messages.h"
#include "host/render/report.h"
#include "host/reports/documents.h"
#include "host/reports/hosted.h"
#include "host/submissions/phrases.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

/// A hosted grader may show students all that is printed, and a remark on the assignment may quote a
/// reference.
Assignment load_for_student(const Path& file, const Registry& registry, const CommonFlags& flags) {
  if (flags.format <= OutputFormat::kHtml) return load_for_grading(file, registry, flags.locale);
  try {
    return load_assignment(file, registry, flags.locale, Scrutiny::kForGrading);
  } catch (const UserError& error) {
    throw UserError({{say::kFaultWithheld(), file}}, error.locale());
  }
}

void print_validation(const std::vector<Remark>& remarks, bool valid, Locale locale) {
  pb::Validation validation;
  validation.set_valid(valid);
  for (const Remark& remark : remarks) write_remark(remark, locale, *validation.add_messages());
  print(stdout, to_json(validation));
}

/// Nothing if the format is not that of a hosted grader.
std::optional<std::string> for_hosted_grader(const pb::Report& report, OutputFormat format, Locale locale) {
  switch (format) {
    case OutputFormat::kGradescope:
      return for_gradescope(report, locale);
    case OutputFormat::kPrairieLearn:
      return for_prairielearn(report, locale);
    case OutputFormat::kAutolab:
      return for_autolab(report, locale);
    case OutputFormat::kVpl:
      return for_vpl(report, locale);
    case OutputFormat::kText:
    case OutputFormat::kJson:
    case OutputFormat::kHtml:
      break;
  }
  return std::nullopt;
}

}  // namespace

ExitStatus execute(const CheckCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_student(command.assignment, registry, flags);
  const std::vector<std::string> ids = assignment.ids();
  std::optional<std::size_t> only;
  if (command.problem) only = assignment.problem_called(*command.problem);

  Batch batch(assignment, workers_for(only ? 1 : ids.size(), flags.jobs), flags.limits);
  Submission submission;
  for (const std::string& answer : command.answers) {
    if (std::error_code ignored; !fs::exists(answer, ignored))
      throw UserError(say::kAnswerNotFound(), answer);
    submission.add(Path(answer));
  }
  // A file that is named with --problem is meant for it. One that is found in a folder may be for another.
  const bool in_folder = command.answers.size() == 1 && is_folder(command.answers.front());
  const bool for_another =
      in_folder && !submission.files().empty() && problem_of_file(submission.files().front().name, ids);
  batch.add(0, match_answers(submission, ids, only && !for_another ? only : assignment.sole_problem()), only);
  std::vector<pb::Verdicts> verdicts;
  batch.grade(verdicts);

  pb::Report report;
  report.ParseFromString(verdicts.front().report());
  const Path folder = (fs::absolute(command.answers.front()) / "").lexically_normal().parent_path();
  report.mutable_student()->set_id(in_folder ? decode_name(folder.filename().string()) : "");
  report.mutable_student()->set_name(report.student().id());
  settle(assignment.terms, report);
  if (const std::optional<std::string> hosted = for_hosted_grader(report, flags.format, assignment.locale)) {
    print(stdout, *hosted);
  } else if (flags.format == OutputFormat::kHtml) {
    Layouts layouts;
    print(stdout, FeedbackPages(assignment.terms, statements_of(assignment), layouts).page_for(report));
  } else {
    print_result(report, render_report, flags.format, assignment.locale);
  }
  const auto is_correct = [](const pb::ProblemResult& result) { return result.verdict() == pb::CORRECT; };
  return std::ranges::all_of(report.problems(), is_correct) ? ExitStatus::kSuccess : ExitStatus::kNotCorrect;
}

ExitStatus execute(const ValidateCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  Assignment assignment;
  std::size_t samples = 0;
  try {
    assignment = load_assignment(command.assignment, registry, flags.locale, Scrutiny::kForValidation);
    samples = check_samples(assignment, flags.limits);
  } catch (const UserError& error) {
    if (flags.format == OutputFormat::kJson)
      print_validation(error.remarks(), false, error.locale().value_or(flags.locale_or_english()));
    throw;
  }
  if (flags.format == OutputFormat::kJson) {
    print_validation(assignment.remarks, true, assignment.locale);
    return ExitStatus::kSuccess;
  }
  const double points = regular_points(assignment.terms.sheet());
  print_remarks(assignment.remarks, assignment.locale);
  Page page(assignment.locale, colour_of(stdout));
  page.line(0, {{say::kAssignmentValid(decode_name(command.assignment), assignment.problems.size(),
                                       points_text(points, assignment.locale))}});
  if (samples > 0) page.line(0, {{say::kSamplesAgree(samples)}});
  print(stdout, page.text());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
