#include "plugins/turing/theory/runner.h"

#include <algorithm>

namespace nerode::turing {
namespace {

/// Most runs are over before this, and never pay for a mark.
constexpr std::uint64_t kStepsBeforeMark = 128;
/// Between two looks at the budget and the memory.
constexpr std::uint64_t kLongestLeg = 1U << 14U;
constexpr std::uint64_t kCostOfPause = 4;
constexpr std::uint64_t kCostOfTape = 3;

constexpr std::uint64_t cost_of_move(std::uint64_t tapes) {
  return kCostOfTape * (tapes + 1);
}

/// That no reason to stop was found. A std::optional would pass through memory, and stall each step.
constexpr Stop kGoesOn = Stop::kStepLimit;

/// The innermost loop, for one tape. All that it needs fits in registers.
struct Sprinter {
  const MoveTable::Entry* entries;
  Cell* head;
  std::uint32_t row;
  std::uint64_t steps_left;
  // The watch's window, and the extent around it.
  const Cell* lowest;
  const Cell* highest;
  const Cell* first;
  const Cell* last;
  const Cell* marked_head;
  std::uint32_t marked_row;

  /// Ends when no single transition applies, which it reports as false; or else when the steps are used up,
  /// the head leaves the extent, or head and state are as at the mark.
  ///
  /// Each direction has a branch of its own. Heads mostly sweep, so the processor predicts where the head
  /// goes, and only the load of the next row stays on the critical path. Adding the move from the table to
  /// the head would put the load of the next cell there as well.
  bool run() {
    using Type = MoveTable::Entry::Type;
    do {
      const MoveTable::Entry& entry = (entries + *head)[row];
      if (entry.type == Type::kRight) {
        take(entry);
        if (!step_right()) break;
      } else if (entry.type == Type::kLeft) {
        take(entry);
        if (!step_left()) break;
      } else if (entry.type == Type::kStay) {
        take(entry);
      } else {
        return false;
      }
    } while (steps_left != 0 && (head != marked_head || row != marked_row));
    return true;
  }

  // These two are false if the head has left the extent.
  bool step_right() {
    if (++head <= highest) return true;
    highest = head;
    return head <= last;
  }

  bool step_left() {
    if (--head >= lowest) return true;
    lowest = head;
    return head >= first;
  }

  void take(const MoveTable::Entry& entry) {
    *head = entry.write;
    row = entry.next_row;
    --steps_left;
  }
};

}  // namespace

Stop Runner::advance(Configuration& configuration, std::uint64_t step_limit,
                     const std::optional<Bounds>& bounds, Budget& budget) {
  const bool has_one_tape = configuration.tapes.size() == 1;
  std::uint64_t interval = kStepsBeforeMark;
  std::uint64_t next_mark = configuration.steps + interval;
  watching_ = false;
  while (configuration.steps < step_limit) {
    if (configuration.steps == next_mark) {
      set_mark(configuration);
      interval *= 2;
      next_mark += interval;
    }
    const std::uint64_t until = std::min({step_limit, next_mark, configuration.steps + kLongestLeg});
    const Stop stop = !has_one_tape ? walk(configuration, until, bounds)
                      : bounds      ? pace(configuration, until, *bounds)
                                    : sprint(configuration, until);
    budget.spend(std::min(std::exchange(work_, 0) + kCostOfPause, budget.left()));
    if (stop != kGoesOn) return stop;
    if (budget.left() == 0 || configuration.extent() > kMostCells) return Stop::kGaveUp;
  }
  return look(configuration);
}

Stop Runner::look(const Configuration& configuration) {
  if (configuration.tapes.front().read() == table_.unread()) {
    return table_.can_move(configuration.state) ? Stop::kUnread : Stop::kHalted;
  }
  work_ += table_.find_applicable(configuration, options_);
  if (options_.size() == 1) return kGoesOn;
  return options_.empty() ? Stop::kHalted : Stop::kChoice;
}

void Runner::set_mark(const Configuration& configuration) {
  watch_.set_mark(configuration);
  work_ += configuration.extent() / 8 + kCostOfPause;
  watching_ = true;
  marked_at_edge_ = false;
}

bool Runner::proves_loop(const Configuration& configuration) {
  if (!watching_ || !watch_.repeats(configuration, work_)) return false;
  period_ = configuration.steps - watch_.mark().steps;
  return true;
}

Stop Runner::sprint(Configuration& configuration, std::uint64_t until) {
  Tape& tape = configuration.tapes.front();
  Watch::Window unwatched{tape.first(), tape.last()};
  Watch::Window& window = watching_ ? watch_.window(0) : unwatched;
  Cell* const zero = tape.data();
  Sprinter sprinter{table_.entries(),
                    zero + tape.head(),
                    table_.row_of(configuration.state),
                    until - configuration.steps,
                    zero + window.lowest,
                    zero + window.highest,
                    zero + tape.first(),
                    zero + tape.last(),
                    watching_ ? zero + watch_.mark().tapes.front().head() : nullptr,
                    table_.row_of(watch_.mark().state)};
  const bool goes_on = sprinter.run();

  const Place wall = table_.program().wall(0);
  const auto place = static_cast<Place>(sprinter.head - zero);
  window = {std::max(static_cast<Place>(sprinter.lowest - zero), wall),
            static_cast<Place>(sprinter.highest - zero), window.hit_wall || place < wall};
  const bool at_edge = place >= wall && (place < tape.first() || place > tape.last());
  tape.move_to(std::max(place, wall));
  configuration.state = table_.state_of(sprinter.row);
  work_ += until - sprinter.steps_left - configuration.steps;
  configuration.steps = until - sprinter.steps_left;

  if (!goes_on) return look(configuration);
  if (proves_loop(configuration)) return Stop::kLoop;
  // A drifting head is only seen at the edge of the tape, so that is where its mark must be.
  if (watching_ && at_edge && !marked_at_edge_) {
    set_mark(configuration);
    marked_at_edge_ = true;
  }
  return kGoesOn;
}

Stop Runner::pace(Configuration& configuration, std::uint64_t until, const Bounds& bounds) {
  using Type = MoveTable::Entry::Type;
  if (watching_) return walk(configuration, until, bounds);
  Tape& tape = configuration.tapes.front();
  const Place wall = table_.program().wall(0);
  // As `walk` pays for a step, so that no result depends on which of the two takes it.
  constexpr std::uint64_t kCostOfStep = 1 + cost_of_move(1);
  std::uint32_t row = table_.row_of(configuration.state);
  const Place inset = bounds.ends_are_markers ? 1 : 0;
  while (configuration.steps < until && work_ < kLongestLeg) {
    const Place head = tape.head();
    const MoveTable::Entry& entry = table_.entries()[row + tape.read()];
    const bool is_inside = head >= bounds.lowest + inset && head <= bounds.highest - inset;
    const bool keeps_marker = head >= bounds.lowest && head <= bounds.highest && entry.write == tape.read();
    if (entry.type == Type::kOther || (!is_inside && !keeps_marker)) break;
    tape.data()[head] = entry.write;
    tape.move_to(std::max(head + static_cast<Place>(entry.type) - static_cast<Place>(Type::kStay), wall));
    row = entry.next_row;
    ++configuration.steps;
    work_ += kCostOfStep;
  }
  configuration.state = table_.state_of(row);
  return walk(configuration, until, bounds);
}

Stop Runner::walk(Configuration& configuration, std::uint64_t until, const std::optional<Bounds>& bounds) {
  const Program& program = table_.program();
  const std::span<Watch> watches(&watch_, watching_ ? 1 : 0);
  // A step may look at many transitions or compare many cells, so a leg is also limited by its work.
  while (configuration.steps < until && work_ < kLongestLeg) {
    if (const Stop stop = look(configuration); stop != kGoesOn) return stop;
    const Transition& transition = program.transitions[options_.front()];
    if (bounds && breaks(*bounds, transition, configuration)) return Stop::kOutOfBounds;
    apply(program, transition, configuration, watches);
    work_ += cost_of_move(program.tapes);
    // Within bounds no head can drift for long, and the step that breaks them is the finding to report.
    if (proves_loop(configuration) && (!bounds || !watch_.drifted(configuration))) return Stop::kLoop;
  }
  return kGoesOn;
}

void apply(const Program& program, const Transition& transition, Configuration& configuration,
           std::span<Watch> watches) {
  for (std::size_t index = 0; index < program.tapes; ++index) {
    Tape& tape = configuration.tapes[index];
    const Action& action = transition.actions[index];
    tape.data()[tape.head()] = action.written_over(tape.read());
    const Place wanted = tape.head() + static_cast<Place>(action.move);
    const Place place = std::max(wanted, program.wall(index));
    tape.move_to(place);
    for (Watch& watch : watches) {
      Watch::Window& window = watch.window(index);
      window = {std::min(window.lowest, place), std::max(window.highest, place),
                window.hit_wall || place != wanted};
    }
  }
  configuration.state = transition.to;
  ++configuration.steps;
}

bool breaks(const Bounds& bounds, const Transition& transition, const Configuration& configuration) {
  const auto outside = [&](const Tape& tape) {
    return tape.head() < bounds.lowest || tape.head() > bounds.highest;
  };
  if (std::ranges::any_of(configuration.tapes, outside)) return true;
  const Tape& tape = configuration.tapes.front();
  return bounds.ends_are_markers && (tape.head() == bounds.lowest || tape.head() == bounds.highest) &&
         transition.actions.front().written_over(tape.read()) != tape.read();
}

}  // namespace nerode::turing
