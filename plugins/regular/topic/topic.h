#pragma once

#include "checkers/equivalence/topic.h"
#include "plugins/common/formats/machine_formats.h"
#include "plugins/common/theory/grammar.h"

namespace nerode::regular {

/// The regular languages: automata, expressions and linear grammars, compared exactly.
/// Against a reference in set notation, they are tested up to a bound.
[[nodiscard]] const Topic& topic();

/// Throws WrongForm unless the grammar is regular.
[[nodiscard]] MachinePtr machine_of(Grammar grammar, Reading& reading);

// Its parts, each defined in the file that does the job.
[[nodiscard]] const MachineFormats& formats();
[[nodiscard]] std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word,
                                        Budget& budget);
[[nodiscard]] const Tutor& tutor();
[[nodiscard]] const Converter& converter();
[[nodiscard]] const ToolFormats& tool_formats();

}  // namespace nerode::regular
