#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"
#include "plugins/turing/theory/replay.h"

/// Configurations in `uqv` form: the tape left of the head, the state, and the tape from the head on.
namespace nerode::turing {

class ConfigurationWriter {
 public:
  /// The program must outlive the writer.
  explicit ConfigurationWriter(const Program& program);

  /// Cells far from the head are left out. Spaces are added where names could run into each other.
  [[nodiscard]] std::string tape(const PlainConfiguration& configuration, std::size_t index) const;
  /// All tapes, separated by `|`.
  [[nodiscard]] std::string whole(const PlainConfiguration& configuration) const;
  /// What the heads read, separated by commas.
  [[nodiscard]] std::string scanned(const PlainConfiguration& configuration) const;
  /// As a word is written, with "" for none.
  [[nodiscard]] std::string cells(CellView cells) const;

 private:
  const Program& program_;
  bool space_around_state_ = false;
};

/// A configuration as a student wrote it.
struct WrittenConfiguration {
  std::string text;
  Position position;
  /// For each tape, without spaces, brackets and outer blanks.
  std::vector<std::string> tapes;

  /// Comparing text avoids having to guess whether `q10` is the state `q1` on the symbol `0`.
  [[nodiscard]] bool denotes(const Program& program, const PlainConfiguration& configuration) const;
};

/// Configurations stand on lines of their own, or are separated by `⊢`, arrows, commas or semicolons.
/// Fails on one that has no state of the program in it.
[[nodiscard]] std::vector<WrittenConfiguration> read_configurations(std::string_view text,
                                                                    const Program& program);

}  // namespace nerode::turing
