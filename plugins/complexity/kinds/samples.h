#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "checkers/plugin/kind.h"
#include "plugins/complexity/problems/problem.h"

/// The instances that a student's program is tried on.
namespace nerode::complexity {

/// An instance with its answer.
struct Sample {
  Value value;
  std::shared_ptr<const Instance> instance;
  /// Nothing for a no-instance.
  std::optional<Certificate> certificate;
  /// For a problem with a bound: the best certificate, whether or not it meets the bound.
  std::optional<Certificate> optimum;
  /// False if the solver gave up, which only `hard_sample` allows.
  bool decided = true;
};

enum class Finding {
  kPassed,
  /// The result could not be judged.
  kSkipped,
  /// The program ran into a limit, so larger instances are of no use.
  kStopped,
  kFailed,
};
using Examiner = std::function<Finding(const Sample&, Budget&)>;

/// What was tried and passed.
struct Coverage {
  /// All instances up to this size, of which there are `listed`.
  std::uint32_t level = 0;
  std::uint32_t listed = 0;
  /// Larger ones.
  std::uint32_t yes = 0;
  std::uint32_t no = 0;
  std::uint32_t skipped = 0;
  /// Whether the search got past the small instances.
  bool past_listed = false;

  /// Whether so much passed that an answer can be called correct.
  [[nodiscard]] bool suffices() const;
};

/// Scales work as `scaled` does, but keeps a thorough check well within a worker's time.
[[nodiscard]] constexpr std::uint64_t share(std::uint64_t normal, Effort effort) {
  return std::min(scaled(normal, effort), 8 * normal);
}

/// Tries all small instances by size, then as many generated yes- as no-instances, until one fails.
[[nodiscard]] Coverage explore(const Definition& definition, const ProblemSettings& settings,
                               const Examiner& examine);

/// Tries instances that are just larger than each count, until one fails. Requires: the counts are above 3.
void explore_past(const Definition& definition, std::span<const std::uint32_t> counts,
                  const ProblemSettings& settings, const Examiner& examine);

/// Moves to simpler instances for as long as one of them fails. The examiner keeps the last failure.
void shrink(const Definition& definition, Sample start, const Examiner& examine);

/// A small yes-instance, to show what instances look like. It is the same in every assignment.
[[nodiscard]] Sample small_sample(const Definition& definition, std::uint64_t seed = 0);

/// One of the sort that is hard to solve, with the wanted answer as far as a short search can tell.
[[nodiscard]] Sample hard_sample(const Definition& definition, std::uint32_t scale, bool yes,
                                 std::uint64_t seed);

/// Several of the sort that is hard to solve, of one scale and with one bound, and none of them decided.
/// Empty if no bound near the optimum was found.
[[nodiscard]] std::vector<Sample> hard_siblings(const Definition& definition, const Aim& aim,
                                                std::size_t count, std::uint64_t seed);

}  // namespace nerode::complexity
