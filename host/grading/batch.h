#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "host/assignment/assignment.h"
#include "host/submissions/matching.h"
#include "host/workers/pool.h"

namespace nerode::host {

/// Grades any number of hand-ins. Equal answers are graded once, and get their file names afterwards.
class Batch {
 public:
  /// Make it before reading submissions: the workers are forked here, and are quicker the less they inherit.
  Batch(const Assignment& assignment, std::size_t jobs, const GuardLimits& limits);

  /// With `only`, the other problems are left out of the report.
  void add(std::size_t handin, Matching matching, std::optional<std::size_t> only = std::nullopt);
  /// Whether so many answers wait that they should be graded before more are read.
  [[nodiscard]] bool is_full() const;
  /// Appends the verdicts on all that was added since the last call.
  void grade(std::vector<pb::Verdicts>& verdicts);

 private:
  struct Entry {
    std::size_t problem;
    Match match;
    /// Names the reply, if the answer goes to a plugin.
    std::string job_hash;
  };
  struct Waiting {
    std::size_t handin;
    std::vector<Entry> entries;
    std::vector<Remark> remarks;
    bool late;
  };

  [[nodiscard]] std::string job_for(const Entry& entry) const;
  [[nodiscard]] std::string run_job(std::string_view job) const;
  [[nodiscard]] pb::ProblemResult result_for(const Entry& entry) const;
  [[nodiscard]] pb::Verdicts verdicts_for(const Waiting& waiting) const;

  const Assignment& assignment_;
  WorkerPool pool_;
  std::vector<Waiting> waiting_;
  std::size_t bytes_waiting_ = 0;
  std::unordered_map<std::string, Guarded> replies_;
};

}  // namespace nerode::host
