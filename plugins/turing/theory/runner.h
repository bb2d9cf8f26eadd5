#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/turing/theory/table.h"
#include "plugins/turing/theory/watch.h"

namespace nerode::turing {

/// A run that visits more cells, on all tapes together, is given up.
inline constexpr std::size_t kMostCells = std::size_t{8} << 20U;

/// Why a deterministic stretch of a run ended.
enum class Stop {
  kHalted,
  /// Proved never to halt.
  kLoop,
  /// Several transitions apply.
  kChoice,
  /// The head is on an input cell whose symbol is not chosen yet.
  kUnread,
  /// The next step would break the bounds.
  kOutOfBounds,
  /// There is a next step, but the limit on steps is reached.
  kStepLimit,
  /// The budget or kMostCells is used up.
  kGaveUp,
};

/// Runs a machine for as long as it has no choice, and watches for loops.
///
/// The mark for the watch is renewed each time the run has doubled in length (Brent, "An Improved Monte Carlo
/// Factorization Algorithm", BIT 20, 1980), so a loop is proved within about three times the steps that it
/// takes to show.
/// Budget: one unit for a step on one tape without bounds, and a few otherwise. It never throws.
class Runner {
 public:
  /// The table must outlive the runner.
  explicit Runner(const MoveTable& table) : table_(table), watch_(table.program().ends) {}

  /// Advances the configuration until its count of steps is `step_limit` at most.
  [[nodiscard]] Stop advance(Configuration& configuration, std::uint64_t step_limit,
                             const std::optional<Bounds>& bounds, Budget& budget);

  /// After Stop::kChoice, the transitions to choose from.
  [[nodiscard]] const std::vector<std::uint32_t>& options() const { return options_; }
  /// After Stop::kLoop, the number of steps that repeat.
  [[nodiscard]] std::uint64_t period() const { return period_; }

 private:
  // These give Stop::kStepLimit if the run can go on.
  [[nodiscard]] Stop look(const Configuration& configuration);
  [[nodiscard]] Stop sprint(Configuration& configuration, std::uint64_t until);
  /// On one tape within bounds. It takes the plain steps from the table, and leaves the rest to `walk`.
  [[nodiscard]] Stop pace(Configuration& configuration, std::uint64_t until, const Bounds& bounds);
  [[nodiscard]] Stop walk(Configuration& configuration, std::uint64_t until,
                          const std::optional<Bounds>& bounds);
  [[nodiscard]] bool proves_loop(const Configuration& configuration);
  void set_mark(const Configuration& configuration);

  const MoveTable& table_;
  Watch watch_;
  bool watching_ = false;
  bool marked_at_edge_ = false;
  std::vector<std::uint32_t> options_;
  std::uint64_t period_ = 0;
  /// Not yet paid for.
  std::uint64_t work_ = 0;
};

/// Takes one step, and tells the watches about it.
void apply(const Program& program, const Transition& transition, Configuration& configuration,
           std::span<Watch> watches = {});

[[nodiscard]] bool breaks(const Bounds& bounds, const Transition& transition,
                          const Configuration& configuration);

}  // namespace nerode::turing
