#pragma once

#include <optional>

#include "checkers/feedback/diagnostic.h"
#include "plugins/turing/theory/replay.h"

/// Telling how a run went. Each of these replays the branch on the plain simulator. It gives nothing if that
/// takes too long, and throws std::logic_error if the branch is not what it was said to be.
namespace nerode::turing {

/// Adds the tapes to a trace, given the configuration of each of its steps. Where they are short enough, all
/// steps show the same cells, so that these stand in columns.
void add_tapes(const Program& program, std::span<const PlainConfiguration> configurations, Trace& trace);

/// The message, with the branch's configurations in `uqv` form.
[[nodiscard]] std::optional<Diagnostic> explain_branch(const Program& program, CellView input,
                                                       const Branch& branch, Message message);

[[nodiscard]] std::optional<Diagnostic> explain_halt(const Program& program, CellView input,
                                                     const Branch& branch);

/// Shows the run up to the end of the first repetition.
[[nodiscard]] std::optional<Diagnostic> explain_loop(const Program& program, CellView input,
                                                     const Loop& loop);

/// For a branch whose next step breaks the bounds of a linear bounded automaton.
[[nodiscard]] std::optional<Diagnostic> explain_escape(const Program& program, CellView input,
                                                       const Branch& branch);

}  // namespace nerode::turing
