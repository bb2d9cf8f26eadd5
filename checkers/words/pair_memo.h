#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "checkers/support/hash.h"

namespace nerode {

/// Remembers a number for each pair of numbers, in one flat array. The first of a pair is never 0.
class PairMemo {
 public:
  [[nodiscard]] std::optional<std::uint32_t> find(std::uint32_t first, std::uint32_t second) const {
    const Entry& entry = entries_[place_of(first, second)];
    return entry.first == 0 ? std::nullopt : std::optional(entry.value);
  }

  /// Requires: the pair is new.
  void insert(std::uint32_t first, std::uint32_t second, std::uint32_t value) {
    if (++size_ * 2 > entries_.size()) grow();
    entries_[place_of(first, second)] = {first, second, value};
  }

 private:
  struct Entry {
    std::uint32_t first = 0;
    std::uint32_t second = 0;
    std::uint32_t value = 0;
  };

  [[nodiscard]] std::size_t place_of(std::uint32_t first, std::uint32_t second) const {
    const std::size_t mask = entries_.size() - 1;
    std::size_t at = scramble((std::uint64_t{first} << 32U) | second) & mask;
    while (entries_[at].first != 0 && (entries_[at].first != first || entries_[at].second != second)) {
      at = (at + 1) & mask;
    }
    return at;
  }

  void grow() {
    std::vector<Entry> old(entries_.size() * 2);
    old.swap(entries_);
    for (const Entry& entry : old) {
      if (entry.first != 0) entries_[place_of(entry.first, entry.second)] = entry;
    }
  }

  std::vector<Entry> entries_ = std::vector<Entry>(16);
  std::size_t size_ = 0;
};

}  // namespace nerode
