#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "host/workers/channel.h"
#include "host/workers/guard.h"

namespace nerode::host {

/// How many workers a job may start, and what each may use.
struct Workforce {
  /// 0: one per core.
  std::size_t jobs = 0;
  GuardLimits limits;
};

/// Runs jobs side by side, each in a fresh, guarded process.
///
/// Those processes are forked from workers that were themselves forked when the pool was made. So every job
/// starts from the same prepared state, and forking stays cheap however much the caller holds later.
/// With no workers, each job is forked from the caller.
class WorkerPool {
 public:
  using Handler = std::function<std::string(std::string_view job)>;

  WorkerPool(std::size_t workers, Handler handler, GuardLimits limits);
  ~WorkerPool();
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;

  /// Runs jobs 0 to `count` - 1, and reports each as it ends.
  void run(std::size_t count, const std::function<std::string(std::size_t)>& job_at,
           const std::function<void(std::size_t, Guarded)>& on_result);

 private:
  struct Worker {
    pid_t process;
    Channel channel;
    std::optional<std::size_t> job;
  };

  Worker start_worker();
  void serve(const Channel& channel) const;
  Worker& next_finished();
  Guarded collect(Worker& worker);

  Handler handler_;
  GuardLimits limits_;
  std::vector<Worker> workers_;
};

/// As many as were asked for, or one per core for 0; but no more than there are jobs, and none for one.
[[nodiscard]] std::size_t workers_for(std::size_t jobs, std::size_t asked);

}  // namespace nerode::host
