#include "host/grading/batch.h"

#include <cstring>

#include "checkers/text/strings.h"
#include "host/grading/phrases.h"
#include "host/grading/result.h"
#include "host/system/hash.h"
#include "host/system/terminal.h"

namespace nerode::host {
namespace {

constexpr std::size_t kMostBytesWaiting = std::size_t{128} << 20U;
constexpr std::size_t kLargestAnswerKept = std::size_t{32} << 10U;

}  // namespace

Batch::Batch(const Assignment& assignment, std::size_t jobs, const GuardLimits& limits)
    : assignment_(assignment),
      pool_(
          jobs, [this](std::string_view job) { return run_job(job); }, limits) {}

/// A job is the problem's index followed by the request for its plugin.
std::string Batch::job_for(const Entry& entry) const {
  const auto& answer = std::get<Answer>(entry.match.found);
  pb::Request request = new_request(assignment_.locale);
  request.mutable_grade()->set_task(assignment_.problems[entry.problem].task);
  pb::File& file = *request.mutable_grade()->mutable_answer();
  file.set_name(answer.sheet ? "" : '.' + extension_of(answer.file));
  file.set_content(answer.content);
  return std::string(reinterpret_cast<const char*>(&entry.problem), sizeof entry.problem) +
         request.SerializeAsString();
}

std::string Batch::run_job(std::string_view job) const {
  std::size_t problem = 0;
  std::memcpy(&problem, job.data(), sizeof problem);
  return assignment_.problems[problem].plugin->exchange(job.substr(sizeof problem));
}

void Batch::add(std::size_t handin, Matching matching, std::optional<std::size_t> only) {
  Waiting& added = waiting_.emplace_back(Waiting{handin, {}, std::move(matching.remarks), matching.late});
  for (std::size_t problem = 0; problem < matching.matches.size(); ++problem) {
    if (only && only != problem) continue;
    Entry& entry = added.entries.emplace_back(Entry{problem, std::move(matching.matches[problem])});
    if (const auto* answer = std::get_if<Answer>(&entry.match.found)) {
      bytes_waiting_ += answer->content.size();
      if (!assignment_.problems[problem].kind->is_marked_by_hand())
        entry.job_hash = sha256_of(job_for(entry));
    }
  }
}

bool Batch::is_full() const {
  return bytes_waiting_ > kMostBytesWaiting;
}

void Batch::grade(std::vector<pb::Verdicts>& verdicts) {
  std::vector<const Entry*> jobs;
  for (const Waiting& waiting : waiting_) {
    for (const Entry& entry : waiting.entries) {
      if (!entry.job_hash.empty() && replies_.try_emplace(entry.job_hash).second) jobs.push_back(&entry);
    }
  }
  Progress progress(jobs.size(), assignment_.locale);
  pool_.run(
      jobs.size(), [&](std::size_t job) { return job_for(*jobs[job]); },
      [&](std::size_t job, Guarded reply) {
        replies_[jobs[job]->job_hash] = std::move(reply);
        progress.advance();
      });
  for (const Waiting& waiting : waiting_) verdicts.push_back(verdicts_for(waiting));
  waiting_.clear();
  bytes_waiting_ = 0;
}

pb::ProblemResult Batch::result_for(const Entry& entry) const {
  const Locale locale = assignment_.locale;
  const Problem& problem = assignment_.problems[entry.problem];
  if (const auto* answer = std::get_if<Answer>(&entry.match.found)) {
    pb::ProblemResult result;
    if (!problem.kind->is_marked_by_hand()) result = result_in(replies_.at(entry.job_hash), locale);
    attach_file(*answer, result);
    return result;
  }
  if (const auto* unclear = std::get_if<UnclearAnswer>(&entry.match.found)) {
    return result_with(pb::UNDECIDED, unclear->reason, locale);
  }
  if (const auto* unreadable = std::get_if<UnreadableAnswer>(&entry.match.found)) {
    return result_with(problem.kind->is_marked_by_hand() ? pb::UNDECIDED : pb::INVALID, unreadable->reason,
                       locale);
  }
  return result_with(pb::MISSING,
                     {.message = say::kNoAnswer(problem.settings.id()), .severity = Severity::kNote}, locale);
}

pb::Verdicts Batch::verdicts_for(const Waiting& waiting) const {
  pb::Verdicts verdicts;
  verdicts.set_handin(static_cast<std::uint32_t>(waiting.handin));
  pb::Report report;
  report.set_late(waiting.late);
  for (const Remark& remark : waiting.remarks)
    write_remark(remark, assignment_.locale, *report.add_messages());
  for (const Entry& entry : waiting.entries) {
    const Problem& problem = assignment_.problems[entry.problem];
    pb::ProblemResult& result = *report.add_problems() = result_for(entry);
    result.set_id(problem.settings.id());
    result.set_answer_sha256(entry.match.sha256);
    if (problem.kind->is_marked_by_hand() && result.verdict() == pb::UNDECIDED)
      result.set_review(pb::ProblemResult::MANUAL);
    if (entry.match.delivery.late && assignment_.terms.sheet().late() == pb::LATE_REVIEW)
      result.set_review(pb::ProblemResult::LATE);
    const auto* answer = std::get_if<Answer>(&entry.match.found);
    const bool kept = result.verdict() == pb::WRONG && answer->content.size() <= kLargestAnswerKept;
    verdicts.add_wrong_answers(kept ? answer->content : "");
  }
  verdicts.set_report(report.SerializeAsString());
  return verdicts;
}

}  // namespace nerode::host
