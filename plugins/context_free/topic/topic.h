#pragma once

#include "checkers/equivalence/topic.h"
#include "plugins/common/formats/machine_formats.h"

namespace nerode::context_free {

/// The context-free languages: grammars, pushdown automata and all that is regular.
/// Every context-free grammar is read as a GrammarMachine, even one that is regular in form.
[[nodiscard]] const Topic& topic();

// Its parts, each defined in the file that does the job.
[[nodiscard]] const MachineFormats& formats();
[[nodiscard]] std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word,
                                        Budget& budget);
[[nodiscard]] const Tutor& tutor();
[[nodiscard]] const Converter& converter();
[[nodiscard]] const ToolFormats& tool_formats();

}  // namespace nerode::context_free
