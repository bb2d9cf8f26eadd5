#pragma once

#include <cstdint>
#include <span>

namespace nerode {

/// The decisions that make up one generated case, taken from a list that RapidCheck generates and shrinks.
/// Past the end of the list every choice is 0, so 0 should stand for the simplest option.
class Choices {
 public:
  /// The list must outlive it.
  explicit Choices(std::span<const std::uint32_t> list) : rest_(list) {}

  /// From 0 to `bound` - 1. Where there is nothing to choose, no entry is used up.
  [[nodiscard]] std::uint32_t below(std::size_t bound) {
    if (bound <= 1 || rest_.empty()) return 0;
    const std::uint32_t entry = rest_.front();
    rest_ = rest_.subspan(1);
    return static_cast<std::uint32_t>(entry % bound);
  }

  /// Requires: there is an option.
  template <class Options>
  [[nodiscard]] const auto& among(const Options& options) {
    return options[below(std::size(options))];
  }

  [[nodiscard]] bool exhausted() const { return rest_.empty(); }

 private:
  std::span<const std::uint32_t> rest_;
};

}  // namespace nerode
