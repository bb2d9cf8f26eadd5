#include "host/practice/scheduler.h"

#include <algorithm>
#include <tuple>

#include "host/http/limits.h"

namespace nerode::host {
namespace {

using namespace std::chrono_literals;

constexpr std::uint32_t kJobsPerQuickWorker = 1'000;
constexpr int kSlowNiceness = 10;
constexpr std::chrono::seconds kHalfLife = 2s;
/// A subject is charged only for what a job takes beyond this, so that a popular problem is not put back.
constexpr std::chrono::milliseconds kSmallJobTime = 20ms;
/// Recent use up to this is free, so that ordinary requests simply keep their order.
constexpr std::chrono::milliseconds kAllowance = 250ms;
/// With this many jobs that overran, a subject's others skip the quick workers, whoever claims to send them.
constexpr std::uint32_t kMostOverrunsPerSubject = 4;

}  // namespace

Scheduler::Lane Scheduler::Job::lane() const {
  return client->overrun > 0 || subject->overrun >= kMostOverrunsPerSubject ? Lane::kSlow : Lane::kQuick;
}

void Scheduler::Job::count_as_waiting(int change) const {
  for (Account* each : {address.get(), subject.get(), client.get()}) each->waiting += change;
}

void Scheduler::Job::set_overrun(bool overrun) {
  const int change = static_cast<int>(overrun) - static_cast<int>(has_overrun);
  subject->overrun += change;
  client->overrun += change;
  has_overrun = overrun;
}

Scheduler::Scheduler(const WorkerPool::Handler& handler, std::size_t workers, std::size_t room,
                     GuardLimits limits)
    : room_(room),
      time_limit_(
          std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(limits.seconds))) {
  for (std::size_t i = 0; i < workers; ++i) {
    workers_.emplace_back(Lane::kQuick, handler,
                          Resident::Terms{limits, kJobsPerQuickWorker, limits::kQuickJobTime});
    workers_.emplace_back(Lane::kSlow, handler, Resident::Terms{.limits = limits, .niceness = kSlowNiceness});
  }
}

std::shared_ptr<Scheduler::Account> Scheduler::account(const std::string& name) {
  std::shared_ptr<Account>& found = accounts_[name];
  if (!found) found = std::make_shared<Account>();
  return found;
}

void Scheduler::add(ConnectionId connection, const Sender& sender, std::string job) {
  const std::string subject = sender.address + '\n' + sender.subject;
  enqueue({connection, std::move(job), account(sender.address), account(subject),
           account(subject + '\n' + sender.client)});
}

void Scheduler::enqueue(Job job) {
  job.since = Clock::now();
  job.count_as_waiting(1);
  waiting_.push_back(std::move(job));
}

Scheduler::Job Scheduler::dequeue(std::list<Job>::iterator place) {
  Job job = std::move(*place);
  waiting_.erase(place);
  job.count_as_waiting(-1);
  return job;
}

void Scheduler::abandon(ConnectionId connection) {
  const auto place = std::ranges::find(waiting_, connection, &Job::connection);
  if (place != waiting_.end() && place->lane() == Lane::kSlow) finish(dequeue(place), std::nullopt);
  for (Worker& worker : workers_) {
    if (worker.lane != Lane::kSlow || !worker.job || worker.job->connection != connection) continue;
    worker.process.replace();
    finish(release(worker), std::nullopt);
  }
}

std::vector<pollfd> Scheduler::descriptors() const {
  std::vector<pollfd> all;
  all.reserve(workers_.size());
  for (const Worker& worker : workers_) all.push_back({worker.process.descriptor(), POLLIN, 0});
  return all;
}

std::chrono::milliseconds Scheduler::patience() const {
  const Clock::time_point now = Clock::now();
  Clock::duration left = 1s;
  for (const Worker& worker : workers_) {
    if (worker.job) left = std::min(left, worker.job->since + time_limit_ - now);
  }
  return std::max(0ms, std::chrono::ceil<std::chrono::milliseconds>(left));
}

std::vector<FinishedJob> Scheduler::advance(const std::vector<pollfd>& polled,
                                            const std::vector<ConnectionId>& abandoned) {
  for (std::size_t i = 0; i < workers_.size(); ++i) {
    if (polled[i].revents != 0) collect(workers_[i]);
  }
  for (const ConnectionId connection : abandoned) abandon(connection);
  for (Worker& worker : workers_) {
    if (!worker.job) start_next(worker);
  }
  expire();
  // Whoever has most waiting makes room, so a flood cannot keep others out.
  const auto greed = [](const Job& job) {
    return std::tuple(job.address->waiting, job.subject->waiting, job.client->waiting, job.since);
  };
  while (waiting_.size() > room_)
    finish(dequeue(std::ranges::max_element(waiting_, {}, greed)), std::nullopt);
  return std::exchange(finished_, {});
}

void Scheduler::start_next(Worker& worker) {
  const auto turn = [&](const Job& job) {
    Clock::time_point due = job.since;
    for (const Account* each : {job.address.get(), job.subject.get(), job.client.get()})
      due += std::max<Clock::duration>(each->used - kAllowance, {});
    return std::pair(job.lane() != worker.lane, due);
  };
  const auto next = std::ranges::min_element(waiting_, {}, turn);
  if (next == waiting_.end() || next->lane() != worker.lane) return;
  worker.job = dequeue(next);
  worker.job->since = Clock::now();
  worker.process.start(worker.job->bytes);
}

Scheduler::Job Scheduler::release(Worker& worker) {
  Job job = *std::exchange(worker.job, std::nullopt);
  const Clock::duration took = Clock::now() - job.since;
  job.address->used += took;
  job.client->used += took;
  if (took > kSmallJobTime) job.subject->used += took - kSmallJobTime;
  return job;
}

void Scheduler::collect(Worker& worker) {
  // It died while it was idle.
  if (!worker.job) return worker.process.replace();
  Job job = release(worker);
  Guarded result = worker.process.collect();
  // A crash gets a second try too, since an earlier job in the same process may be to blame.
  if (worker.lane == Lane::kQuick && std::holds_alternative<Mishap>(result)) {
    job.set_overrun(true);
    enqueue(std::move(job));
  } else {
    finish(std::move(job), std::move(result));
  }
}

void Scheduler::finish(Job job, std::optional<Guarded> result) {
  job.set_overrun(false);
  finished_.push_back({job.connection, std::move(job.bytes), std::move(result)});
}

void Scheduler::expire() {
  constexpr Clock::duration kLeastWait = 10s;
  const Clock::time_point now = Clock::now();
  for (Worker& worker : workers_) {
    if (!worker.job || now - worker.job->since < time_limit_) continue;
    worker.process.replace();
    finish(release(worker), Mishap::kTimedOut);
    start_next(worker);
  }
  while (!waiting_.empty() && now - waiting_.front().since > std::max(2 * time_limit_, kLeastWait))
    finish(dequeue(waiting_.begin()), std::nullopt);
  if (now - faded_at_ < kHalfLife) return;
  faded_at_ = now;
  for (const auto& [name, each] : accounts_) each->used /= 2;
  std::erase_if(accounts_,
                [](const auto& entry) { return entry.second.use_count() == 1 && entry.second->used < 1ms; });
}

}  // namespace nerode::host
