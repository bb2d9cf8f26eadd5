#pragma once

#include <cstdint>
#include <vector>

#include "plugins/turing/theory/program.h"

namespace nerode::turing {

/// A tape with its head. Outside its extent, which always includes the head, all cells are blank.
class Tape {
 public:
  /// Puts `content` at the place `from` of an otherwise blank tape.
  void assign(Place from, CellView content, Place head);

  [[nodiscard]] Place head() const { return head_; }
  [[nodiscard]] Place first() const { return first_; }
  [[nodiscard]] Place last() const { return last_; }
  [[nodiscard]] std::size_t extent() const { return static_cast<std::size_t>(last_ - first_) + 1; }

  [[nodiscard]] Cell at(Place place) const {
    return place < first_ || place > last_ ? kBlank : cells_[origin_ + place];
  }
  [[nodiscard]] Cell read() const { return cells_[origin_ + head_]; }
  /// Where place 0 is or would be stored. Valid for the extent and one more cell on each side, until the
  /// extent grows.
  [[nodiscard]] Cell* data() { return cells_.data() + origin_; }

  /// Requires: the place lies in the extent or next to it.
  void move_to(Place place) {
    head_ = place;
    if (place < first_ || place > last_) extend();
  }

 private:
  void extend();

  Cells cells_;
  Place origin_ = 0;
  Place head_ = 0;
  Place first_ = 0;
  Place last_ = 0;
};

struct Configuration {
  State state = 0;
  std::uint64_t steps = 0;
  std::vector<Tape> tapes;

  [[nodiscard]] std::size_t extent() const {
    std::size_t cells = 0;
    for (const Tape& tape : tapes) cells += tape.extent();
    return cells;
  }
};

[[nodiscard]] Configuration start_configuration(const Program& program, CellView input);

/// What the tapes hold where the program's conventions look for a result.
[[nodiscard]] Cells output_of(const Program& program, const Configuration& configuration);

}  // namespace nerode::turing
