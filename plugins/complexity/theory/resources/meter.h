#pragma once

#include <cstdint>

#include "plugins/turing/theory/runner.h"

/// The time and space that a Turing machine needs.
namespace nerode::complexity::resources {

enum class Resource {
  kTime,
  /// The cells that the heads visit on all tapes together, and those of the input. The cell on each side of
  /// the input is free, since a machine must look there to find the end.
  kSpace,
  /// The same without the cells of the input.
  kWorkSpace,
};

/// The most that a branch of a run uses.
struct Usage {
  enum class End {
    /// Every branch was followed to its end.
    kComplete,
    /// `amount` is above the limit.
    kOverLimit,
    /// A branch never halts, and this does not show in the amount.
    kLoops,
    /// The budget ran out, so `amount` is only a lower bound.
    kGaveUp,
  };

  std::uint64_t amount = 0;
  End end = End::kComplete;
  /// The branch that uses that much.
  turing::Branch branch;
};

/// Follows every branch depth first. One that comes to a choice where another has been is dropped, unless it
/// took longer to get there and time is what counts.
///
/// Budget: as for turing::Runner, and a unit for each byte that is stored. It never throws.
class Meter {
 public:
  /// The table must outlive it.
  Meter(const turing::MoveTable& table, Resource resource)
      : table_(table), runner_(table), resource_(resource) {}

  /// Stops soon after the limit is passed.
  [[nodiscard]] Usage measure(WordView word, std::uint64_t limit, Budget& budget);

 private:
  [[nodiscard]] std::uint64_t amount_of(const turing::Configuration& configuration, std::size_t length) const;
  [[nodiscard]] turing::Stop advance(turing::Configuration& configuration, std::size_t length,
                                     std::uint64_t limit, Budget& budget);

  const turing::MoveTable& table_;
  turing::Runner runner_;
  Resource resource_;
};

/// The first step of the branch after which it has used more than the limit, on the plain simulator.
/// Nothing if there is none.
[[nodiscard]] std::optional<std::uint64_t> step_over_limit(const turing::Program& program, WordView word,
                                                           const turing::Branch& branch, Resource resource,
                                                           std::uint64_t limit, Budget& budget);

/// The transitions, by index, that can change the first tape, in states that the start state leads to.
[[nodiscard]] std::vector<std::uint32_t> writes_to_input(const turing::Program& program);

}  // namespace nerode::complexity::resources
