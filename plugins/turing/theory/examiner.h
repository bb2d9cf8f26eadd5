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

 private:
  Executor executor_;
  std::uint64_t ordinary_;
  std::uint64_t longest_finished_ = 0;
  std::uint32_t unfinished_ = 0;
  bool has_given_up_ = false;
};

}  // namespace nerode::turing
