#pragma once

#include "checkers/equivalence/topic.h"

namespace nerode::regular {

/// The regular languages: automata, expressions and linear grammars, compared exactly.
/// Against a reference in set notation, they are tested up to a bound.
[[nodiscard]] const Topic& topic();

// Its parts, each defined in the folder that does the job.
[[nodiscard]] std::optional<Block> draw(const Machine& machine, const std::optional<Word>& word,
                                        Budget& budget);
[[nodiscard]] const Tutor& tutor();
[[nodiscard]] const Converter& converter();
[[nodiscard]] const ToolFormats& tool_formats();

}  // namespace nerode::regular
