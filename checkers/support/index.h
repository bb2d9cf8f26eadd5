#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

namespace nerode {

/// A container's size as a 32-bit index. Limits and budgets keep every container far below 2^32 elements.
template <class Container>
[[nodiscard]] constexpr std::uint32_t count_of(const Container& container) {
  return static_cast<std::uint32_t>(std::size(container));
}

template <class Container, class Value>
[[nodiscard]] constexpr bool has(const Container& container, const Value& value) {
  return std::find(std::begin(container), std::end(container), value) != std::end(container);
}

/// Turns a list into a sorted set.
template <class Value>
void sort_unique(std::vector<Value>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

template <class Value, class Range>
void append(std::vector<Value>& values, const Range& more) {
  values.insert(values.end(), std::begin(more), std::end(more));
}

}  // namespace nerode
