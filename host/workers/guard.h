#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <string>
#include <variant>

namespace nerode::host {

/// These only catch faults. What an answer may cost is set by work budgets, far below them.
struct GuardLimits {
  double seconds = 60;
  std::uint64_t megabytes = 2'048;
};

enum class Mishap : std::uint8_t { kCrashed = 1, kTimedOut };

/// What guarded work returned, or why it did not.
using Guarded = std::variant<std::string, Mishap>;

/// Runs `work` in a process of its own, so that it can neither harm the caller nor leave anything behind.
/// An empty result counts as a crash.
[[nodiscard]] Guarded run_guarded(const std::function<std::string()>& work, const GuardLimits& limits);

/// Forks a process that runs `body`, ends with it, and dies with its parent. Throws if that is not possible.
pid_t start_process(const std::function<void()>& body);

/// Lets this process map only so much more than it has.
void limit_memory(std::uint64_t megabytes);

/// Kills the process unless it has ended, and waits for it.
void end_process(pid_t process);

}  // namespace nerode::host
