#pragma once

#include <cstdint>

#include "plugins/turing/theory/executor.h"

namespace nerode::turing {

enum class Duty { kMustFinish, kMayRunOn };

/// Decides how much work each of many runs of one machine gets, so that a machine which often runs on is
/// still tested on many inputs, and one that is merely slow is not taken for one that runs on.
///
/// The work is taken from the caller's budget afterwards, which may thus end at 0. Nothing throws.
class Examiner {
 public:
  /// The table must outlive it.
  Examiner(const MoveTable& table, Effort effort);

  /// The ordinary allowance. Once a few runs have used it up in vain, those that may run on get only a
  /// multiple of what the longest finished run took. After `give_up`, so do all others.
  [[nodiscard]] Findings attempt(Configuration& configuration, const Question& question, Duty duty,
                                 Budget& budget);

  /// Goes on with an attempt, for a hundred times as long. A limit on steps is reached if at all possible.
  /// The work is taken from the budget only if the run finishes.
  [[nodiscard]] Findings insist(Configuration& configuration, const Question& question, Budget& budget);

  /// Says that insisting was in vain, and is not worth trying again.
  void give_up() { has_given_up_ = true; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

  /// Says how long the inputs are from now on, for as long as they only get longer.
  void come_to_length(std::size_t length);
  /// Whether the finished runs grow so fast that one on a longer input is likely to be too long even to
  /// insist on. Starting it would put a correct machine for n! in doubt, just for being as slow as it has to
  /// be.
  [[nodiscard]] bool outgrows_allowance() const;

 private:
  [[nodiscard]] std::uint64_t most_work() const;

  Executor executor_;
  std::uint64_t ordinary_;
  std::uint64_t longest_finished_ = 0;
  std::size_t length_ = 0;
  /// The work of the costliest finished run, and of the costliest on a shorter input.
  std::uint64_t costliest_ = 0;
  std::uint64_t costliest_before_ = 0;
  std::uint32_t unfinished_ = 0;
  bool has_given_up_ = false;
};

}  // namespace nerode::turing
