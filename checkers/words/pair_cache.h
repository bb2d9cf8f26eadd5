#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/support/hash.h"

namespace nerode {

/// Remembers a number for each of the latest pairs of numbers. The first of a pair is never 0.
///
/// A new pair overwrites the one in its place. Old results are seldom asked for again, and working them out
/// anew costs less than the fresh memory that would keep them.
class PairCache {
 public:
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint32_t first, std::uint32_t second) const {
    const Entry& entry = entries_[place_of(first, second)];
    return entry.first == first && entry.second == second ? std::optional(entry.value) : std::nullopt;
  }

  void insert(std::uint32_t first, std::uint32_t second, std::uint32_t value) {
    if (++inserted_ > kGrowth * entries_.size()) grow();
    entries_[place_of(first, second)] = {first, second, value};
  }

 private:
  struct Entry {
    std::uint32_t first = 0;
    std::uint32_t second = 0;
    std::uint32_t value = 0;
  };

  static constexpr std::size_t kGrowth = 4;

  [[nodiscard]] std::size_t place_of(std::uint32_t first, std::uint32_t second) const {
    return scramble((std::uint64_t{first} << 32U) | second) & (entries_.size() - 1);
  }

  void grow() {
    std::vector<Entry> old(entries_.size() * kGrowth);
    old.swap(entries_);
    for (const Entry& entry : old) {
      if (entry.first != 0) entries_[place_of(entry.first, entry.second)] = entry;
    }
  }

  std::vector<Entry> entries_ = std::vector<Entry>(256);
  std::size_t inserted_ = 0;
};

}  // namespace nerode
