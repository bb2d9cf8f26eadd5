#pragma once

#include <cstdint>
#include <vector>

#include "checkers/support/budget.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// What a PDA does on one word. If it accepts, this describes a shortest accepting run, and otherwise a run
/// that reads as much of the word as any does.
struct PdaRun {
  bool accepted = false;
  /// A run can be exponentially long in the size of the PDA. The count stops growing at 2^62.
  std::uint64_t steps = 0;
  /// The number of symbols read.
  std::uint32_t read = 0;
  /// Its moves by index, if there are no more than were asked for.
  std::vector<std::uint32_t> moves;
  /// If the word is rejected: all states that some run is in after reading that much, sorted.
  std::vector<PdaState> last_states;
};

/// Decides whether the PDA accepts the word. It works on the PDA itself and shares nothing with the
/// conversion to a grammar, so that it can confirm the counterexamples that were found there.
///
/// Method: all runs share one graph-structured stack (Lang, "Deterministic Techniques for Efficient
/// Non-Deterministic Parsers", ICALP 1974), which stays finite under ε-loops. It is explored in the order of
/// Dijkstra's algorithm, so the first accepting run is a shortest one.
/// Cost: cubic in the length of the word at worst, and about linear for a deterministic PDA.
[[nodiscard]] PdaRun search_runs(const Pda& pda, WordView word, std::uint64_t most_moves_listed,
                                 Budget& budget);

/// The state of one run.
struct PdaConfiguration {
  PdaState state = 0;
  /// The input that is still to be read.
  Word input;
  /// Top first.
  StackWord stack;

  bool operator==(const PdaConfiguration&) const = default;
};

[[nodiscard]] PdaConfiguration start_configuration(const Pda& pda, WordView word);
[[nodiscard]] bool applies(const Pda::Move& move, const PdaConfiguration& configuration);
/// Requires: the move applies.
void take(const Pda::Move& move, PdaConfiguration& configuration);
[[nodiscard]] bool is_accepting(const Pda& pda, const PdaConfiguration& configuration);
/// Whether no move applies.
[[nodiscard]] bool is_stuck(const Pda& pda, const PdaConfiguration& configuration);

}  // namespace nerode::context_free
