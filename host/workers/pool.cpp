#include "host/workers/pool.h"

#include <poll.h>
#include <sched.h>

#include <algorithm>

#include "host/workers/heap.h"

namespace nerode::host {
namespace {

/// A worker's reply is the result followed by one byte: this one, or a Mishap.
constexpr char kFinished = 0;

std::size_t available_cores() {
  cpu_set_t cores{};
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

}  // namespace

WorkerPool::WorkerPool(std::size_t workers, Handler handler, GuardLimits limits)
    : handler_(std::move(handler)), limits_(limits) {
  while (workers_.size() < workers) workers_.push_back(start_worker());
}

WorkerPool::~WorkerPool() {
  for (const Worker& worker : workers_) end_process(worker.process);
}

WorkerPool::Worker WorkerPool::start_worker() {
  ChannelEnds ends = open_channel();
  const pid_t process = start_process([&] {
    ends.near.close();
    for (Worker& other : workers_) other.channel.close();
    serve(ends.far);
  });
  return {process, std::move(ends.near), std::nullopt};
}

void WorkerPool::serve(const Channel& channel) const {
  close_heap_gaps();
  while (const std::optional<std::string> job = channel.receive()) {
    const auto work = [&] {
      prefer_huge_pages();
      return handler_(*job);
    };
    const Guarded result = run_guarded(work, limits_);
    const auto* mishap = std::get_if<Mishap>(&result);
    channel.send(mishap != nullptr ? std::string(1, static_cast<char>(*mishap))
                                   : std::get<std::string>(result) + kFinished);
  }
}

void WorkerPool::run(std::size_t count, const std::function<std::string(std::size_t)>& job_at,
                     const std::function<void(std::size_t, Guarded)>& on_result) {
  if (workers_.empty()) {
    for (std::size_t job = 0; job < count; ++job)
      on_result(job, run_guarded([&] { return handler_(job_at(job)); }, limits_));
    return;
  }
  for (std::size_t started = 0, finished = 0; finished < count; ++finished) {
    for (Worker& worker : workers_) {
      if (worker.job || started == count) continue;
      worker.job = started;
      worker.channel.send(job_at(started++));
    }
    Worker& worker = next_finished();
    const std::size_t job = *std::exchange(worker.job, std::nullopt);
    on_result(job, collect(worker));
  }
}

WorkerPool::Worker& WorkerPool::next_finished() {
  std::vector<pollfd> waiting;
  waiting.reserve(workers_.size());
  for (const Worker& worker : workers_)
    waiting.push_back({worker.job ? worker.channel.number() : -1, POLLIN, 0});
  while (poll(waiting.data(), waiting.size(), -1) <= 0) {
  }
  const auto ready = std::ranges::find_if(waiting, [](const pollfd& entry) { return entry.revents != 0; });
  return workers_[ready - waiting.begin()];
}

Guarded WorkerPool::collect(Worker& worker) {
  std::string reply = worker.channel.receive().value_or("");
  if (reply.empty()) {
    end_process(worker.process);
    worker = start_worker();
    return Mishap::kCrashed;
  }
  if (reply.back() != kFinished) return static_cast<Mishap>(reply.back());
  reply.pop_back();
  return reply;
}

std::size_t workers_for(std::size_t jobs, std::size_t asked) {
  return jobs == 1 ? 0 : std::min(asked > 0 ? asked : available_cores(), jobs);
}

}  // namespace nerode::host
