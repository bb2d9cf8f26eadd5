#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "plugins/turing/theory/runner.h"

namespace nerode::turing {

/// How long the branches of a nondeterministic machine are followed.
enum class Scope { kUntilAccepted, kUntilLoop, kAllBranches };

/// What to find out about a run.
struct Question {
  /// No branch is followed further.
  std::uint64_t step_limit = UINT64_MAX;
  std::optional<Bounds> bounds;
  Scope scope = Scope::kUntilAccepted;
};

/// What is known about a machine's run on one input. A deterministic machine has only one branch.
struct Findings {
  /// Not defaulted, or GCC clears all of it with a string instruction, which costs as much as a short run.
  Findings() noexcept {}

  /// With the fewest steps, as far as `explored` reaches.
  std::optional<Branch> accepting;
  /// A branch that halts without accepting: the longest of those that were seen first.
  std::optional<Branch> rejecting;
  std::optional<Loop> loop;
  /// Its next step, which is among its choices if it is one, breaks the bounds.
  std::optional<Branch> escaping;
  /// The longest branch as far as it was followed. Only meaningful without a loop.
  Branch longest;
  /// No branch that accepts within this many steps was missed.
  std::uint64_t explored = 0;
  /// Every branch was followed until it halted, looped or joined another.
  bool complete = false;
  /// A branch came to an input cell whose symbol is not chosen yet. Nothing else is then filled in.
  bool needs_input = false;
  /// Of the loops on branches without further choices, as a help for the replay.
  std::vector<std::uint64_t> periods;
};

/// Runs machines of every type. It never throws OutOfBudget, but returns what it found until then.
class Executor {
 public:
  /// The table must outlive the executor.
  explicit Executor(const MoveTable& table) : table_(table), runner_(table) {}

  /// Leaves the configuration where the run ended, or at its first choice. It can be resumed from there.
  [[nodiscard]] Findings run(Configuration& configuration, const Question& question, Budget& budget);

  /// Takes the steps of a branch that `run` has found from this configuration.
  void follow(const Branch& branch, Configuration& configuration) const;

 private:
  const MoveTable& table_;
  Runner runner_;
};

}  // namespace nerode::turing
