#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "host/assignment/assignment.h"
#include "host/submissions/matching.h"
#include "host/workers/pool.h"

namespace nerode::host {

/// Grades any number of students. Equal answers are graded once, and get their file names afterwards.
class Batch {
 public:
  /// Make it before reading submissions: the workers are forked here, and are quicker the less they inherit.
  Batch(const Assignment& assignment, std::size_t jobs, const GuardLimits& limits);

  /// With `only`, the other problems are left out of the student's report.
  void add(const pb::Student& student, Matching matching, std::optional<std::size_t> only = std::nullopt);

  /// The reports, in the order in which the students were added.
  [[nodiscard]] pb::Results grade();

 private:
  struct Entry {
    std::size_t problem;
    Match match;
    /// Index into `jobs_`, if there is an answer.
    std::size_t job = 0;
  };
  struct Student {
    pb::Student identity;
    std::vector<Entry> entries;
    std::vector<Remark> remarks;
  };

  [[nodiscard]] std::string job_for(std::size_t problem, const Answer& answer) const;
  [[nodiscard]] std::string run_job(std::string_view job) const;
  [[nodiscard]] pb::ProblemResult result_for(const Entry& entry,
                                             const std::vector<pb::ProblemResult>& graded) const;
  [[nodiscard]] pb::Report report_for(const Student& student,
                                      const std::vector<pb::ProblemResult>& graded) const;

  const Assignment& assignment_;
  WorkerPool pool_;
  std::vector<Student> students_;
  std::map<std::string, std::size_t> job_numbers_;
  std::vector<const std::string*> jobs_;
};

}  // namespace nerode::host
