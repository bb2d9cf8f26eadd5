#pragma once

#include <compare>
#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/turing/theory/program.h"

/// The plain simulator. It confirms what the search has found and makes the traces, so it is written straight
/// from the definitions and shares no code with the tables, tapes and watches.
namespace nerode::turing {

struct PlainTape {
  /// Without blanks at either end.
  std::deque<Cell> cells;
  /// The place of the first cell, or 0 if there is none.
  std::int64_t first = 0;
  std::int64_t head = 0;

  [[nodiscard]] std::int64_t end() const { return first + std::ssize(cells); }
  [[nodiscard]] Cell at(std::int64_t place) const {
    return place >= first && place < end() ? cells[place - first] : kBlank;
  }
  void put(std::int64_t place, Cell cell);
  auto operator<=>(const PlainTape&) const = default;
};

struct PlainConfiguration {
  State state = 0;
  std::vector<PlainTape> tapes;

  auto operator<=>(const PlainConfiguration&) const = default;
};

[[nodiscard]] PlainConfiguration plain_start(const Program& program, CellView input);
/// The transitions that apply, by index.
[[nodiscard]] std::vector<std::uint32_t> plain_options(const Program& program,
                                                       const PlainConfiguration& configuration);
void plain_step(const Program& program, std::uint32_t transition, PlainConfiguration& configuration);

/// Follows one branch step by step.
class Replay {
 public:
  /// The program and the choices must outlive it.
  Replay(const Program& program, CellView input, std::span<const std::uint32_t> choices);
  Replay(const Program& program, PlainConfiguration start);

  [[nodiscard]] const PlainConfiguration& now() const { return now_; }
  [[nodiscard]] std::uint64_t steps() const { return steps_; }
  [[nodiscard]] bool halted() const { return options_.empty(); }
  [[nodiscard]] const std::vector<std::uint32_t>& options() const { return options_; }
  /// The transition of the next step. Nothing if the machine has halted or the choices name none that
  /// applies.
  [[nodiscard]] std::optional<std::uint32_t> next() const;

  /// False if there is no next step.
  bool step(Budget& budget);
  /// False if the branch ends before.
  bool run_to(std::uint64_t steps, Budget& budget);

  /// Whether the next `period` steps can be repeated for ever.
  [[nodiscard]] bool repeats_after(std::uint64_t period, Budget& budget) const;

 private:
  const Program* program_;
  std::span<const std::uint32_t> choices_;
  PlainConfiguration now_;
  std::vector<std::uint32_t> options_;
  std::uint64_t steps_ = 0;
};

/// Whether some branch accepts, by breadth-first search. A branch is dropped if one of the `periods` repeats
/// on it; they are only hints, and a wrong one cannot change the result.
[[nodiscard]] bool plainly_accepts(const Program& program, CellView input,
                                   std::span<const std::uint64_t> periods, Budget& budget);

/// Whether some branch accepts within that many steps.
[[nodiscard]] bool plainly_accepts_within(const Program& program, CellView input, std::uint64_t steps,
                                          Budget& budget);

/// The same loop from the first step at which it shows, or nothing if it is no loop.
[[nodiscard]] std::optional<Loop> confirmed_loop(const Program& program, CellView input, const Loop& loop,
                                                 Budget& budget);

}  // namespace nerode::turing
