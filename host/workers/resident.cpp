#include "host/workers/resident.h"

#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>

#include <csignal>

#include "host/workers/heap.h"

namespace nerode::host {
namespace {

/// The signal that follows ends the process.
void limit_processor_time(std::chrono::microseconds time) {
  constexpr long kPerSecond = 1'000'000;
  const itimerval timer{.it_value = {time.count() / kPerSecond, time.count() % kPerSecond}};
  setitimer(ITIMER_PROF, &timer, nullptr);
}

}  // namespace

Resident::Resident(WorkerPool::Handler handler, Terms terms) : handler_(std::move(handler)), terms_(terms) {
  replace();
}

Resident::~Resident() {
  for (const pid_t process : processes_) end_process(process);
}

void Resident::replace() {
  if (!processes_.empty()) kill(processes_.back(), SIGKILL);
  std::erase_if(processes_, [](pid_t process) { return waitpid(process, nullptr, WNOHANG) != 0; });
  ChannelEnds ends = open_channel();
  // With room for a whole message, the caller need not wait until a process of low priority gets its turn.
  const int room = 8 << 20;
  for (const int end : {ends.near.number(), ends.far.number()})
    setsockopt(end, SOL_SOCKET, SO_SNDBUF, &room, sizeof room);
  processes_.push_back(start_process([&] { serve(ends.far.number()); }));
  channel_ = std::move(ends.near);
  jobs_done_ = 0;
}

void Resident::serve(int socket) const {
  // A copy of one of the caller's sockets would keep that connection open.
  constexpr int kOwn = STDERR_FILENO + 1;
  dup2(socket, kOwn);
  closefrom(kOwn + 1);
  const Channel channel{Descriptor(kOwn)};
  limit_memory(terms_.limits.megabytes);
  std::ignore = nice(terms_.niceness);
  prefer_huge_pages();
  while (const std::optional<std::string> job = channel.receive()) {
    if (terms_.processor_time) limit_processor_time(*terms_.processor_time);
    channel.send(handler_(*job));
  }
}

void Resident::start(std::string_view job) {
  channel_.send(job);
}

Guarded Resident::collect() {
  std::string reply = channel_.receive().value_or("");
  if (reply.empty() || ++jobs_done_ >= terms_.jobs) replace();
  return reply.empty() ? Guarded(Mishap::kCrashed) : Guarded(std::move(reply));
}

}  // namespace nerode::host
