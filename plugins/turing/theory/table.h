#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "plugins/turing/theory/tape.h"

namespace nerode::turing {

/// A program laid out for running: one row for each state, and one column for each symbol on the first tape.
class MoveTable {
 public:
  /// What a machine with one tape does, where exactly one transition applies.
  struct Entry {
    enum class Type : std::uint8_t { kOther, kLeft, kStay, kRight };

    std::uint32_t next_row = 0;
    Cell write = kBlank;
    Type type = Type::kOther;
  };

  /// The program must outlive the table. Requires: `merge_repeats` has ordered its transitions.
  explicit MoveTable(const Program& program);

  [[nodiscard]] const Program& program() const { return program_; }
  /// Stands for an input symbol that is not chosen yet. No transition matches it.
  [[nodiscard]] Cell unread() const { return static_cast<Cell>(width_ - 1); }

  [[nodiscard]] const Entry* entries() const { return entries_.data(); }
  [[nodiscard]] std::uint32_t row_of(State state) const { return state * width_; }
  [[nodiscard]] State state_of(std::uint32_t row) const { return row / width_; }
  [[nodiscard]] bool can_move(State state) const {
    return starts_[row_of(state)] != starts_[row_of(state + 1)];
  }

  /// Replaces `found` by the transitions that apply, and returns how many had to be looked at.
  std::size_t find_applicable(const Configuration& configuration, std::vector<std::uint32_t>& found) const;

 private:
  void fill_entries();

  const Program& program_;
  std::uint32_t width_;
  /// For each row and column, the transitions that match on the first tape, by rank.
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> candidates_;
  std::vector<Entry> entries_;
};

/// How many slots the program's table needs.
[[nodiscard]] std::uint64_t table_size(const Program& program);

}  // namespace nerode::turing
