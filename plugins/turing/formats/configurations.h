#pragma once

#include <string>

#include "plugins/turing/theory/replay.h"

/// Configurations in `uqv` form: the tape left of the head, the state, and the tape from the head on.
namespace nerode::turing {

class ConfigurationWriter {
 public:
  enum class Extent { kNearHead, kWholeTape };

  /// The program must outlive the writer.
  explicit ConfigurationWriter(const Program& program, Extent extent = Extent::kNearHead);

  /// Spaces are added where names could run into each other.
  [[nodiscard]] std::string tape(const PlainConfiguration& configuration, std::size_t index) const;
  /// All tapes, separated by `|`.
  [[nodiscard]] std::string whole(const PlainConfiguration& configuration) const;
  /// What the heads read, separated by commas.
  [[nodiscard]] std::string scanned(const PlainConfiguration& configuration) const;
  /// As a word is written, with "" for none.
  [[nodiscard]] std::string cells(CellView cells) const;

 private:
  const Program& program_;
  std::int64_t cells_each_side_;
  bool space_around_state_ = false;
};

}  // namespace nerode::turing
