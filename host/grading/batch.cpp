#include "host/grading/batch.h"

#include <cstring>

#include "checkers/text/strings.h"
#include "host/catalogue.h"
#include "host/grading/result.h"
#include "host/system/terminal.h"

namespace nerode::host {
namespace {

constexpr std::uint32_t kResultsFormat = 1;

}  // namespace

Batch::Batch(const Assignment& assignment, std::size_t jobs, const GuardLimits& limits)
    : assignment_(assignment),
      pool_(
          jobs, [this](std::string_view job) { return run_job(job); }, limits) {}

/// A job is the problem's index followed by the request for its plugin.
std::string Batch::job_for(std::size_t problem, const Answer& answer) const {
  pb::Request request = new_request(assignment_.locale);
  request.mutable_grade()->set_task(assignment_.problems[problem].task);
  pb::File& file = *request.mutable_grade()->mutable_answer();
  file.set_name(answer.sheet ? "" : '.' + extension_of(answer.file));
  file.set_content(answer.content);
  return std::string(reinterpret_cast<const char*>(&problem), sizeof problem) + request.SerializeAsString();
}

std::string Batch::run_job(std::string_view job) const {
  std::size_t problem = 0;
  std::memcpy(&problem, job.data(), sizeof problem);
  return assignment_.problems[problem].plugin->exchange(job.substr(sizeof problem));
}

void Batch::add(const pb::Student& student, Matching matching, std::optional<std::size_t> only) {
  Student& added = students_.emplace_back(Student{student, {}, std::move(matching.remarks)});
  for (std::size_t problem = 0; problem < matching.matches.size(); ++problem) {
    if (only && only != problem) continue;
    Entry& entry = added.entries.emplace_back(Entry{problem, std::move(matching.matches[problem])});
    if (const auto* answer = std::get_if<Answer>(&entry.match)) {
      const auto [job, is_new] = job_numbers_.emplace(job_for(problem, *answer), jobs_.size());
      if (is_new) jobs_.push_back(&job->first);
      entry.job = job->second;
    }
  }
}

pb::Results Batch::grade() {
  std::vector<pb::ProblemResult> graded(jobs_.size());
  Progress progress(jobs_.size(), assignment_.locale);
  pool_.run(
      jobs_.size(), [&](std::size_t job) { return *jobs_[job]; },
      [&](std::size_t job, const Guarded& reply) {
        graded[job] = result_in(reply, assignment_.locale);
        progress.advance();
      });
  pb::Results results;
  results.set_format_version(kResultsFormat);
  results.set_nerode_version(NERODE_VERSION);
  for (const Student& student : students_) *results.add_reports() = report_for(student, graded);
  return results;
}

pb::ProblemResult Batch::result_for(const Entry& entry, const std::vector<pb::ProblemResult>& graded) const {
  const Locale locale = assignment_.locale;
  if (const auto* answer = std::get_if<Answer>(&entry.match)) {
    pb::ProblemResult result = graded[entry.job];
    attach_file(*answer, result);
    return result;
  }
  if (const auto* unclear = std::get_if<UnclearAnswer>(&entry.match)) {
    return result_with(pb::UNDECIDED, unclear->reason, locale);
  }
  if (const auto* unreadable = std::get_if<UnreadableAnswer>(&entry.match)) {
    return result_with(pb::INVALID, unreadable->reason, locale);
  }
  const Message missing = say::kNoAnswer(assignment_.problems[entry.problem].settings.id());
  return result_with(pb::MISSING, {.message = missing, .severity = Severity::kNote}, locale);
}

pb::Report Batch::report_for(const Student& student, const std::vector<pb::ProblemResult>& graded) const {
  pb::Report report;
  report.set_title(assignment_.title);
  *report.mutable_student() = student.identity;
  for (const Remark& remark : student.remarks)
    write_remark(remark, assignment_.locale, *report.add_messages());
  for (const Entry& entry : student.entries) {
    pb::ProblemResult& result = *report.add_problems() = result_for(entry, graded);
    apply_settings(assignment_.problems[entry.problem].settings, result);
    report.set_score(add_points(report.score(), result.score()));
    report.set_max_score(add_points(report.max_score(), result.max_score()));
    if (result.verdict() == pb::UNDECIDED) report.set_needs_review(true);
  }
  return report;
}

}  // namespace nerode::host
