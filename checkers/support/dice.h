#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

#include "checkers/support/hash.h"

namespace nerode {

/// The decisions that make up one instance.
class Dice {
 public:
  virtual ~Dice() = default;

  /// From 0 to `bound` - 1. Requires: `bound` is positive.
  virtual std::uint32_t below(std::size_t bound) = 0;

  /// Both ends included.
  std::uint32_t between(std::size_t least, std::size_t most) {
    return static_cast<std::uint32_t>(least) + below(most - least + 1);
  }
  bool one_in(std::uint32_t odds) { return below(odds) == odds - 1; }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }
  /// The numbers below `count` in some order.
  std::vector<std::uint32_t> order(std::size_t count) {
    std::vector<std::uint32_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    shuffle(numbers);
    return numbers;
  }
};

/// Takes the choices that RapidCheck generated, and makes more from them if an instance needs more.
class RandomDice final : public Dice {
 public:
  /// The list must outlive it.
  explicit RandomDice(std::span<const std::uint32_t> choices)
      : rest_(choices), state_(hash_numbers(choices)) {}
  explicit RandomDice(std::uint64_t seed) : state_(seed) {}

  std::uint32_t below(std::size_t bound) override {
    if (rest_.empty()) return static_cast<std::uint32_t>(scramble(state_ += kGoldenRatio) % bound);
    const std::uint32_t choice = rest_.front();
    rest_ = rest_.subspan(1);
    return static_cast<std::uint32_t>(choice % bound);
  }

 private:
  std::span<const std::uint32_t> rest_;
  std::uint64_t state_;
};

/// Goes through every way to decide: build something with it, and repeat while `advance` is true.
class Odometer final : public Dice {
 public:
  std::uint32_t below(std::size_t bound) override {
    if (next_ == wheels_.size()) wheels_.push_back({0, bound});
    return wheels_[next_++].value;
  }

  bool advance() {
    next_ = 0;
    while (!wheels_.empty() && ++wheels_.back().value == wheels_.back().bound) wheels_.pop_back();
    return !wheels_.empty();
  }

 private:
  struct Wheel {
    std::uint32_t value;
    std::size_t bound;
  };
  std::vector<Wheel> wheels_;
  std::size_t next_ = 0;
};

}  // namespace nerode
