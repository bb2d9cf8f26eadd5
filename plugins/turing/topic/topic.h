#pragma once

#include "checkers/equivalence/topic.h"
#include "plugins/common/formats/machine_formats.h"

namespace nerode::turing {

/// Turing machines, grammars of type 0 and 1, and all that the earlier topics read.
/// Its comparison is about languages alone, so a machine may run on where it does not accept.
[[nodiscard]] const Topic& topic();

[[nodiscard]] std::vector<const ConventionInfo*> conventions();

// Its parts, each defined in the file that does the job.
[[nodiscard]] const MachineFormats& formats();
[[nodiscard]] std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word,
                                        Budget& budget);
[[nodiscard]] const Tutor& tutor();
[[nodiscard]] const Converter& converter();
[[nodiscard]] const ToolFormats& tool_formats();

}  // namespace nerode::turing
