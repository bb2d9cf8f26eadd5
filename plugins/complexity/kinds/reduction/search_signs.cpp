#include "plugins/complexity/kinds/reduction/search_signs.h"

#include <array>
#include <cmath>

#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {
namespace {

constexpr std::array<std::uint32_t, 8> kClimbScales{16, 24, 32, 48, 64, 96, 128, 192};
constexpr std::size_t kSiblings = 3;
/// What making a value and handing it over costs.
constexpr std::uint64_t kStepsPerValue = 30;
/// Factors between the costs of two instances of one scale. The first earns a closer look.
constexpr double kUnevenSpread = 1.3;
constexpr double kSearchSpread = 3;
/// Large random instances are so much alike that less will do.
constexpr double kLargeSearchSpread = 2;
constexpr std::uint32_t kLargeScale = 48;

struct Measured {
  SearchSign::Run run;
  bool planted = false;
  std::int64_t bound = 0;
  /// Nothing if the program did not return.
  std::optional<std::uint64_t> image_size;
};

/// At least 1. Small counts vary by chance, which `floor` evens out.
double factor_between(std::uint64_t left, std::uint64_t right, std::uint64_t floor = 1) {
  return static_cast<double>(std::max(left, right) + floor) /
         static_cast<double>(std::min(left, right) + floor);
}

/// How many times as costly one run was as another.
double cost_factor(const Measured& costly, const Measured& cheap) {
  constexpr std::uint64_t kNoise = 2'000;
  if (!cheap.image_size || costly.run.work <= cheap.run.work) return 0;
  return factor_between(costly.run.work, cheap.run.work, kNoise);
}

/// The same beyond what a cubic cost in the size of the instance, or of the result, would explain. So a
/// reduction may take a shortcut to a fixed result.
double spread_between(const Measured& costly, const Measured& cheap) {
  if (costly.bound != cheap.bound || !cheap.image_size) return 0;
  const std::uint64_t image_size = costly.image_size.value_or(*cheap.image_size);
  const double sizes = std::max(factor_between(costly.run.size, cheap.run.size),
                                factor_between(image_size, *cheap.image_size));
  return cost_factor(costly, cheap) / std::pow(sizes, 3);
}

class Climb {
 public:
  Climb(const Definition& source, std::uint64_t seed, const ReductionCall& call)
      : source_(source), seed_(seed), call_(call) {}

  std::optional<SearchSign> run() && {
    for (const std::uint32_t scale : kClimbScales) {
      const std::uint64_t before = spent_;
      rung_.clear();
      for (const bool planted : {true, false}) measure({scale, planted, true});
      if (sign_ || rung_.empty() || has_stopped()) break;
      // The next scale costs a quadratic reduction about twice as much.
      if (spent_ + 2 * (spent_ - before) > allowance()) break;
      below_ = rung_;
      scale_below_ = scale;
    }
    return sign_;
  }

 private:
  [[nodiscard]] std::uint64_t allowance() const { return uneven_ ? kUnevenClimbBudget : kSteadyClimbBudget; }

  [[nodiscard]] bool has_stopped() const {
    return std::ranges::any_of(rung_, [](const Measured& one) { return !one.image_size; });
  }

  void measure(const Aim& aim) {
    for (const Sample& sample : hard_siblings(source_, aim, kSiblings, seed_)) {
      if (sign_ || spent_ > allowance()) return;
      const lua::Call call = call_(sample);
      spent_ += call.work + kStepsPerValue * (sample.value.weight() + call.result.weight());
      Measured now{{sample.instance->counts().size(), call.work}, aim.planted, sample.instance->bound};
      if (call.returned()) now.image_size = call.result.weight();
      for (const Measured& other : rung_) {
        compare_siblings(now, other, aim.scale);
        compare_siblings(other, now, aim.scale);
      }
      compare_with_below(now, aim.scale);
      rung_.push_back(now);
    }
  }

  void compare_siblings(const Measured& costly, const Measured& cheap, std::uint32_t scale) {
    const double spread = spread_between(costly, cheap);
    uneven_ = uneven_ || spread > kUnevenSpread;
    if (spread > (scale < kLargeScale ? kSearchSpread : kLargeSearchSpread)) sign_ = {cheap.run, costly.run};
  }

  /// As in Scaling, the cost may grow a hundredfold as the scale doubles. A bound that leaps excuses more.
  void compare_with_below(const Measured& now, std::uint32_t scale) {
    const Measured* costliest = nullptr;
    for (const Measured& other : below_) {
      if (other.planted == now.planted && (costliest == nullptr || other.run.work > costliest->run.work))
        costliest = &other;
    }
    if (costliest == nullptr) return;
    const double bounds =
        factor_between(static_cast<std::uint64_t>(now.bound), static_cast<std::uint64_t>(costliest->bound));
    const double allowed = std::pow(100, std::log2(factor_between(scale, scale_below_, 0))) * bounds * bounds;
    const bool image_leaps =
        now.image_size && factor_between(*now.image_size, costliest->image_size.value_or(0)) > allowed;
    if (cost_factor(now, *costliest) > allowed && !image_leaps) sign_ = {costliest->run, now.run};
  }

  const Definition& source_;
  std::uint64_t seed_;
  const ReductionCall& call_;
  /// The runs at the present scale, and at the one before.
  std::vector<Measured> rung_;
  std::vector<Measured> below_;
  std::uint32_t scale_below_ = 0;
  std::uint64_t spent_ = 0;
  bool uneven_ = false;
  std::optional<SearchSign> sign_;
};

}  // namespace

std::optional<SearchSign> find_search_sign(const Definition& source, std::uint64_t seed,
                                           const ReductionCall& call) {
  return Climb(source, seed, call).run();
}

}  // namespace nerode::complexity
