#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

namespace nerode::complexity {

/// What a reduction cost on a yes- and a no-instance of one scale. Sizes are the larger of the two.
struct Rung {
  std::uint64_t size = 0;
  std::optional<std::uint64_t> steps_for_yes;
  std::optional<std::uint64_t> steps_for_no;
  std::uint64_t work = 0;
  std::uint64_t image_size = 0;

  /// At least the unit in which instructions are counted.
  [[nodiscard]] std::uint64_t steps() const {
    return std::max({steps_for_yes.value_or(0), steps_for_no.value_or(0), std::uint64_t{100}});
  }
};

/// Measurements on growing instances. They are evidence of how a program scales, and never a proof.
struct Scaling {
  /// The scale doubles with every second one.
  std::vector<Rung> rungs;
  /// Where the program ran into a limit, after the last of `rungs`.
  std::optional<Rung> stopped_at;

  /// The exponent d for which the steps grew like size^d over the last doubling. Requires: three rungs.
  [[nodiscard]] double degree() const {
    const Rung& first = rungs[rungs.size() - 3];
    const auto ratio = [](std::uint64_t after, std::uint64_t before) {
      return static_cast<double>(after) / static_cast<double>(before);
    };
    return std::log(ratio(rungs.back().steps(), first.steps())) /
           std::log(std::max(ratio(rungs.back().size, first.size), 2.0));
  }

  /// Textbook reductions stay below degree 4, and grow at most 64-fold when the scale doubles. Trying all
  /// subsets grows 256-fold from 8 to 16, which is a modest degree in the size of a dense graph.
  [[nodiscard]] bool looks_polynomial() const {
    constexpr double kSteepest = 4.5;
    // What that degree allows from one rung to the next, where the size goes with the square of the scale.
    constexpr std::uint64_t kLongestLeap = 64;
    constexpr std::uint64_t kMostPerDoubling = 100;
    if (rungs.size() < 3 || degree() > kSteepest) return false;
    if (rungs.back().steps() > kMostPerDoubling * rungs[rungs.size() - 3].steps()) return false;
    return !stopped_at || rungs.back().work * kLongestLeap >= stopped_at->work;
  }

  /// A program that maps a hard problem to a few fixed instances has solved it. Requires: a rung.
  [[nodiscard]] bool image_grows() const {
    return 2 * rungs.back().image_size > 3 * rungs.front().image_size;
  }
};

}  // namespace nerode::complexity
