#include "host/workers/guard.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include <chrono>
#include <csignal>
#include <cstdio>
#include <fstream>
#include <system_error>

#include "host/workers/channel.h"

namespace nerode::host {
namespace {

/// On top of what the process has mapped already, which includes every prepared problem.
rlimit memory_limit(std::uint64_t megabytes) {
  std::uint64_t pages = 0;
  std::ifstream("/proc/self/statm") >> pages;
  rlimit limit{};
  getrlimit(RLIMIT_AS, &limit);
  limit.rlim_cur = std::min<rlim_t>(limit.rlim_cur, pages * sysconf(_SC_PAGESIZE) + (megabytes << 20U));
  return limit;
}

void prepare_child(pid_t parent) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  // The parent reports a crash, so neither its own handlers nor a core file are wanted.
  for (const int crash : {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT}) std::signal(crash, SIG_DFL);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  // Whatever a plugin prints must not end up among the results.
  dup2(STDERR_FILENO, STDOUT_FILENO);
}

bool becomes_readable(const Channel& channel, double seconds) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + std::chrono::duration<double>(seconds);
  for (;;) {
    const std::chrono::duration<double, std::milli> left = deadline - Clock::now();
    if (left.count() <= 0) return false;
    pollfd waiting{channel.number(), POLLIN, 0};
    if (poll(&waiting, 1, static_cast<int>(std::min(left.count() + 1, 1e9))) > 0) return true;
  }
}

}  // namespace

pid_t start_process(const std::function<void()>& body) {
  std::fflush(nullptr);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a worker");
  if (child > 0) return child;
  prepare_child(parent);
  try {
    body();
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

void limit_memory(std::uint64_t megabytes) {
  const rlimit memory = memory_limit(megabytes);
  setrlimit(RLIMIT_AS, &memory);
}

void end_process(pid_t process) {
  kill(process, SIGKILL);
  while (waitpid(process, nullptr, 0) < 0 && errno == EINTR) {
  }
}

Guarded run_guarded(const std::function<std::string()>& work, const GuardLimits& limits) {
  ChannelEnds ends = open_channel();
  const rlimit memory = memory_limit(limits.megabytes);
  const pid_t child = start_process([&] {
    setrlimit(RLIMIT_AS, &memory);
    ends.far.send(work());
  });
  ends.far.close();
  Guarded result = Mishap::kTimedOut;
  if (becomes_readable(ends.near, limits.seconds)) {
    std::string reply = ends.near.receive().value_or("");
    result = reply.empty() ? Guarded(Mishap::kCrashed) : Guarded(std::move(reply));
  }
  end_process(child);
  return result;
}

}  // namespace nerode::host
