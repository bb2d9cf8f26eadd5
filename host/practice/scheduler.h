#pragma once

#include <poll.h>

#include <chrono>
#include <deque>
#include <list>
#include <memory>
#include <unordered_map>

#include "host/http/http.h"
#include "host/workers/resident.h"

namespace nerode::host {

/// Who asks for what. A whole class may share one address, and a client may call itself anything.
struct Sender {
  std::string address;
  std::string subject;
  std::string client;
};

struct FinishedJob {
  ConnectionId connection = 0;
  std::string job;
  /// Nothing if it was refused for want of room or time.
  std::optional<Guarded> result;
};

/// Shares the workers fairly.
///
/// Every job starts on a quick worker. One that overruns its short time there starts again on a slow worker,
/// which has a low priority and is fresh for each job. So a small answer never waits for a long one to end.
/// Jobs are taken in the order of their arrival, each put back by the time that its sender has lately used.
class Scheduler {
 public:
  /// There are `workers` of each sort, and `room` jobs may wait.
  Scheduler(const WorkerPool::Handler& handler, std::size_t workers, std::size_t room, GuardLimits limits);

  void add(ConnectionId connection, const Sender& sender, std::string job);

  /// What to poll. `advance` takes them back, in the same places.
  [[nodiscard]] std::vector<pollfd> descriptors() const;
  /// How long that may take before a time limit passes unnoticed.
  [[nodiscard]] std::chrono::milliseconds patience() const;
  /// Collects what has ended, refuses the slow jobs of `abandoned` connections, and starts what is next.
  [[nodiscard]] std::vector<FinishedJob> advance(const std::vector<pollfd>& polled,
                                                 const std::vector<ConnectionId>& abandoned);

 private:
  using Clock = std::chrono::steady_clock;
  enum class Lane { kQuick, kSlow };

  struct Account {
    /// Fades with time.
    Clock::duration used{};
    std::uint32_t waiting = 0;
    /// Of its unfinished jobs.
    std::uint32_t overrun = 0;
  };
  struct Job {
    ConnectionId connection = 0;
    std::string bytes;
    // Each lies within the one before.
    std::shared_ptr<Account> address, subject, client;
    /// When it arrived, and then when it started.
    Clock::time_point since;
    bool has_overrun = false;

    [[nodiscard]] Lane lane() const;
    void count_as_waiting(int change) const;
    void set_overrun(bool overrun);
  };
  struct Worker {
    Worker(Lane its_lane, const WorkerPool::Handler& handler, Resident::Terms terms)
        : lane(its_lane), process(handler, terms) {}

    Lane lane;
    Resident process;
    std::optional<Job> job;
  };

  std::shared_ptr<Account> account(const std::string& name);
  void enqueue(Job job);
  Job dequeue(std::list<Job>::iterator place);
  void abandon(ConnectionId connection);
  void start_next(Worker& worker);
  static Job release(Worker& worker);
  void collect(Worker& worker);
  void finish(Job job, std::optional<Guarded> result);
  void expire();

  std::size_t room_;
  Clock::duration time_limit_;
  std::deque<Worker> workers_;
  std::list<Job> waiting_;
  std::vector<FinishedJob> finished_;
  std::unordered_map<std::string, std::shared_ptr<Account>> accounts_;
  Clock::time_point faded_at_ = Clock::now();
};

}  // namespace nerode::host
