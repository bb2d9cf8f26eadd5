// The commands that take an assignment.

#include <set>

#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "host/catalogue.h"
#include "host/commands/commands.h"
#include "host/commands/output.h"
#include "host/grading/batch.h"
#include "host/grading/result.h"
#include "host/render/messages.h"
#include "host/render/report.h"
#include "host/submissions/names.h"

namespace nerode::host {
namespace {

namespace fs = std::filesystem;

/// Notes are left to `validate`.
Assignment load_for_grading(const Path& file, const Registry& registry, const CommonFlags& flags) {
  Assignment assignment = load_assignment(file, registry, flags.locale, Scrutiny::kForGrading);
  std::erase_if(assignment.remarks, [](const Remark& remark) { return remark.severity == Severity::kNote; });
  print_remarks(assignment.remarks, assignment.locale);
  return assignment;
}

std::size_t workers_for(std::size_t most_jobs, const CommonFlags& flags) {
  return std::min(flags.jobs > 0 ? flags.jobs : available_cores(), most_jobs);
}

std::optional<std::size_t> sole_problem(const Assignment& assignment) {
  return assignment.problems.size() == 1 ? std::optional<std::size_t>(0) : std::nullopt;
}

std::size_t problem_called(const std::string& id, const std::vector<std::string>& ids) {
  const auto found = std::ranges::find(ids, comparable_name(id), comparable_name);
  if (found == ids.end()) throw UserError(say::kUnknownProblem(id).followed_by(suggestion(id, ids)));
  return found - ids.begin();
}

pb::Student student_called(const std::string& id) {
  pb::Student student;
  student.set_id(id);
  student.set_name(id);
  return student;
}

/// Ids come from names in one folder, so they are safe in another; but the extension needs room.
std::string feedback_name(const std::string& id, std::set<std::string>& taken) {
  const std::string stem = abbreviated(id, id.size() > 240 ? 50 : id.size());
  std::string name = stem + ".txt";
  for (int copy = 2; !taken.insert(name).second; ++copy) name = stem + '-' + std::to_string(copy) + ".txt";
  return name;
}

void write_results(const pb::Results& results, Locale locale, const Path& out) {
  std::set<std::string> taken;
  for (const pb::Report& report : results.reports()) {
    Page page(locale, Colour::kOff);
    render_report(report, page);
    replace_file(out / "feedback" / feedback_name(report.student().id(), taken), page.text());
  }
  replace_file(out / "grades.csv", grades_csv(results));
  replace_file(out / "results.json", to_json(results));
}

void print_validation(const std::vector<Remark>& remarks, bool valid, Locale locale) {
  pb::Validation validation;
  validation.set_valid(valid);
  for (const Remark& remark : remarks) write_remark(remark, locale, *validation.add_messages());
  print(stdout, to_json(validation));
}

}  // namespace

ExitStatus execute(const CheckCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.assignment, registry, flags);
  const std::vector<std::string> ids = assignment.ids();
  std::optional<std::size_t> only;
  if (command.problem) only = problem_called(*command.problem, ids);

  Batch batch(assignment, workers_for(only ? 1 : ids.size(), flags), flags.limits);
  Submission submission;
  for (const std::string& answer : command.answers) {
    if (std::error_code ignored; !fs::exists(answer, ignored))
      throw UserError(say::kAnswerNotFound(), answer);
    submission.add(Path(answer));
  }
  // A file that is named with --problem is meant for it. One that is found in a folder may be for another.
  const bool is_folder = command.answers.size() == 1 && fs::is_directory(command.answers.front());
  const bool for_another =
      is_folder && !submission.files().empty() && problem_of_file(submission.files().front().name, ids);
  const Path folder = (fs::absolute(command.answers.front()) / "").lexically_normal().parent_path();
  batch.add(student_called(is_folder ? decode_name(folder.filename().string()) : ""),
            match_answers(submission, ids, only && !for_another ? only : sole_problem(assignment)), only);

  const pb::Report report = batch.grade().reports(0);
  print_result(report, render_report, flags.format, assignment.locale);
  const auto is_correct = [](const pb::ProblemResult& result) { return result.verdict() == pb::CORRECT; };
  return std::ranges::all_of(report.problems(), is_correct) ? ExitStatus::kSuccess : ExitStatus::kNotCorrect;
}

ExitStatus execute(const GradeCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  const Assignment assignment = load_for_grading(command.assignment, registry, flags);
  const std::vector<std::string> ids = assignment.ids();
  if (command.out.empty() || lies_within(command.out, command.submissions) ||
      lies_within(command.submissions, Path(command.out) / "feedback")) {
    throw UserError(say::kOutAmongSubmissions(), command.out);
  }
  const ClassList list = list_class(command.submissions);
  for (const Path& stray : list.strays) {
    print_remarks({{say::kBelongsToNobody(), stray, {}, Severity::kWarning}}, assignment.locale);
  }

  Batch batch(assignment, workers_for(list.students.size() * ids.size(), flags), flags.limits);
  for (const StudentFiles& student : list.students) {
    Submission submission;
    submission.add(student.path);
    batch.add(student_called(student.id), match_answers(submission, ids, sole_problem(assignment)));
  }
  const pb::Results results = batch.grade();
  write_results(results, assignment.locale, command.out);

  const auto render = [&](const pb::Results& all, Page& page) {
    page.line(0, {{say::kGraded(all.reports_size(), decode_name(command.out))}});
    page.blank_line();
    render_summary(all, page);
  };
  print_result(results, render, flags.format, assignment.locale);
  return ExitStatus::kSuccess;
}

ExitStatus execute(const ValidateCommand& command, const CommonFlags& flags) {
  const Registry registry(flags.plugin_folders, flags.locale_or_english());
  Assignment assignment;
  try {
    assignment = load_assignment(command.assignment, registry, flags.locale, Scrutiny::kForValidation);
  } catch (const UserError& error) {
    if (flags.format == OutputFormat::kJson)
      print_validation(error.remarks(), false, error.locale().value_or(flags.locale_or_english()));
    throw;
  }
  if (flags.format == OutputFormat::kJson) {
    print_validation(assignment.remarks, true, assignment.locale);
    return ExitStatus::kSuccess;
  }
  double points = 0;
  for (const Problem& problem : assignment.problems) points = add_points(points, problem.settings.points());
  print_remarks(assignment.remarks, assignment.locale);
  Page page(assignment.locale, colour_of(stdout));
  page.line(0, {{say::kAssignmentValid(decode_name(command.assignment), assignment.problems.size(),
                                       points_text(points, assignment.locale))}});
  print(stdout, page.text());
  return ExitStatus::kSuccess;
}

}  // namespace nerode::host
