#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"
#include "plugins/turing/theory/replay.h"

/// Sequences of configurations as students write them.
namespace nerode::turing {

struct WrittenConfiguration {
  std::string text;
  Position position;
  /// For each tape, in `uqv` form and without spaces or brackets.
  std::vector<std::string> tapes;

  /// Matching text avoids having to guess whether `q10` is the state `q1` on the symbol `0`. Blanks at either
  /// end do not matter, and `q_1` is `q1`.
  [[nodiscard]] bool denotes(const Program& program, const PlainConfiguration& configuration) const;
  /// Up to `most` configurations that it can stand for, with the longest names taken first.
  [[nodiscard]] std::vector<PlainConfiguration> readings(const Program& program, std::size_t most,
                                                         Budget& budget) const;
};

/// Configurations stand on lines of their own, or are separated by `⊢`, arrows, commas or semicolons.
/// Fails on one that has no state of the program in it.
[[nodiscard]] std::vector<WrittenConfiguration> read_configurations(std::string_view text,
                                                                    const Program& program);

}  // namespace nerode::turing
