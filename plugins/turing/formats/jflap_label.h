#pragma once

#include <optional>
#include <string>
#include <vector>

#include "plugins/common/formats/jflap.h"
#include "plugins/turing/formats/builder.h"

namespace nerode::turing {

/// What one of JFLAP's transitions reads, writes and moves.
struct JflapLabel {
  std::vector<Action> actions;
  /// For `a,b}w`: the name `w`, as a symbol, and the symbols to read in place of the action's.
  std::optional<Cell> variable;
  Cells alternatives;
};

[[nodiscard]] JflapLabel read_jflap_label(const JflapFile& file, pugi::xml_node transition,
                                          ProgramBuilder& builder, Reading& reading);

}  // namespace nerode::turing
