#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace nerode {

/// Numbers distinct sequences of integers from 0, in the order in which they first appear.
/// All sequences share one array, so a million state sets cost no million allocations.
class SequenceTable {
 public:
  struct Entry {
    std::uint32_t id;
    bool is_new;
  };

  /// Requires: `sequence` does not point into this table.
  Entry intern(std::span<const std::uint32_t> sequence);

  /// Valid until the next `intern`.
  [[nodiscard]] std::span<const std::uint32_t> operator[](std::uint32_t id) const {
    return {values_.data() + starts_[id], values_.data() + starts_[id + 1]};
  }
  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id_plus_one = 0;
  };

  void grow();

  std::vector<std::uint32_t> values_;
  std::vector<std::size_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace nerode
