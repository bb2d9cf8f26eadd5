#pragma once

#include <chrono>
#include <optional>
#include <vector>

#include "host/workers/pool.h"

namespace nerode::host {

/// A guarded process that waits for jobs, for a caller that cannot wait for them. Being forked ahead of time
/// and used again, it has none of the page faults that are most of what a small job costs.
///
/// It is replaced by a fresh fork of the caller after any mishap, so the caller must have no threads.
class Resident {
 public:
  struct Terms {
    GuardLimits limits;
    /// It is also replaced after this many jobs.
    std::uint32_t jobs = 1;
    /// A job that uses more processor time ends like one that crashed.
    std::optional<std::chrono::milliseconds> processor_time;
    int niceness = 0;
  };

  Resident(WorkerPool::Handler handler, Terms terms);
  ~Resident();
  Resident(const Resident&) = delete;
  Resident& operator=(const Resident&) = delete;

  void start(std::string_view job);
  /// Becomes readable when the job has ended.
  [[nodiscard]] int descriptor() const { return channel_.number(); }
  /// Requires: the descriptor is readable.
  [[nodiscard]] Guarded collect();
  /// Gives up the job.
  void replace();

 private:
  void serve(int socket) const;

  WorkerPool::Handler handler_;
  Terms terms_;
  Channel channel_{Descriptor()};
  /// The last is at work. The others were killed, and are not waited for, since freeing memory takes time.
  std::vector<pid_t> processes_;
  std::uint32_t jobs_done_ = 0;
};

}  // namespace nerode::host
