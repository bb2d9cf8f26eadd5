#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <optional>
#include <type_traits>

namespace nerode {

enum class Effort { kQuick, kNormal, kThorough };

/// Scales an amount of work that was chosen for normal effort.
[[nodiscard]] constexpr std::uint64_t scaled(std::uint64_t normal, Effort effort) {
  if (effort == Effort::kQuick) return normal / 5;
  return effort == Effort::kThorough ? normal * 20 : normal;
}

/// Says that an algorithm gave up, and nothing about the answer to its question.
class OutOfBudget : public std::exception {
 public:
  [[nodiscard]] const char* what() const noexcept override { return "the work budget is spent"; }
};

class Budget;

template <class Work>
concept ReturnsNothing = std::is_void_v<std::invoke_result_t<Work, Budget&>>;

/// Counts work, never seconds, so that a verdict does not depend on the machine or its load.
/// A unit is about one memory access. Algorithms pay for what they store, so it bounds memory as well.
class Budget {
 public:
  explicit Budget(std::uint64_t units) : left_(units) {}
  Budget(const Budget&) = delete;
  Budget& operator=(const Budget&) = delete;

  /// Throws OutOfBudget if fewer units are left.
  void spend(std::uint64_t units = 1) {
    if (units > left_) [[unlikely]] {
      left_ = 0;
      throw OutOfBudget();
    }
    left_ -= units;
  }

  [[nodiscard]] std::uint64_t left() const { return left_; }

  /// Runs `work` with at most `units` of this budget. Returns nothing if that was too little.
  template <class Work>
  [[nodiscard]] auto attempt(std::uint64_t units, Work&& work)
      -> std::optional<std::invoke_result_t<Work, Budget&>> {
    const Reservation reservation(*this, left_ - std::min(units, left_));
    try {
      return work(*this);
    } catch (const OutOfBudget&) {
      return std::nullopt;
    }
  }

  /// The same for work that returns nothing. Says whether it finished.
  template <ReturnsNothing Work>
  bool attempt(std::uint64_t units, Work&& work) {
    const auto finish = [&](Budget& share) {
      work(share);
      return true;
    };
    return attempt(units, finish).has_value();
  }

 private:
  class Reservation {
   public:
    Reservation(Budget& budget, std::uint64_t units) : budget_(budget), units_(units) {
      budget_.left_ -= units_;
    }
    ~Reservation() { budget_.left_ += units_; }
    Reservation(const Reservation&) = delete;
    Reservation& operator=(const Reservation&) = delete;

   private:
    Budget& budget_;
    std::uint64_t units_;
  };

  std::uint64_t left_;
};

/// Runs `work` on a budget of its own. Returns nothing if that was too little.
template <class Work>
[[nodiscard]] auto within_budget(std::uint64_t units, Work&& work) {
  Budget budget(units);
  return budget.attempt(units, std::forward<Work>(work));
}

/// The same for work that returns nothing. Says whether it finished.
template <ReturnsNothing Work>
bool within_budget(std::uint64_t units, Work&& work) {
  Budget budget(units);
  return budget.attempt(units, std::forward<Work>(work));
}

}  // namespace nerode
