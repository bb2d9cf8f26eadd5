#pragma once

#include <cstdint>
#include <vector>

#include "plugins/turing/theory/tape.h"

namespace nerode::turing {

/// Proves that a run never halts, by comparing its configuration with an earlier one, the mark.
///
/// The steps since the mark repeat for ever if the state is the same and, on each tape, either
/// - the head is where it was, and so are the symbols of all cells that it visited meanwhile; or
/// - the head has drifted, and those cells and everything beyond them in that direction have moved with it.
///   On a one-way tape it must drift right, and must not have run into the wall.
///
/// Method: Lin and Rado, "Computer Studies of Turing Machine Problems", J. ACM 12(2), 1965.
class Watch {
 public:
  /// The cells that a head has visited since the mark.
  struct Window {
    Place lowest = 0;
    Place highest = 0;
    bool hit_wall = false;
  };

  explicit Watch(TapeEnds ends) : ends_(ends) {}

  void set_mark(const Configuration& configuration);
  [[nodiscard]] const Configuration& mark() const { return mark_; }

  /// Whoever moves a head must keep its window up to date.
  [[nodiscard]] Window& window(std::size_t tape) { return windows_[tape]; }

  /// Adds the number of cells compared to `work`. Cells are compared from the head outwards, so a near miss
  /// costs about as much as the head has to travel before the next one.
  /// Requires: at least one step was taken since the mark.
  [[nodiscard]] bool repeats(const Configuration& now, std::uint64_t& work) const;
  /// Whether some head is not where it was at the mark.
  [[nodiscard]] bool drifted(const Configuration& now) const;

 private:
  [[nodiscard]] bool may_repeat(std::size_t tape, const Tape& now) const;
  [[nodiscard]] bool cells_repeat(std::size_t tape, const Tape& now, std::uint64_t& work) const;

  TapeEnds ends_;
  Configuration mark_;
  std::vector<Window> windows_;
};

}  // namespace nerode::turing
