#pragma once

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/text/position.h"
#include "checkers/words/word.h"

namespace nerode::context_free {

using PdaState = std::uint32_t;
/// An index into Pda::stack_symbols.
using StackSymbol = std::uint32_t;
/// Top first.
using StackWord = std::vector<StackSymbol>;

/// What a run must end in, once it has read all of its input.
enum class Acceptance { kFinalState, kEmptyStack, kBoth };

/// A pushdown automaton as it was written. It covers all textbook styles and JFLAP's: a move may read, pop
/// and push any number of symbols, and a move that pops nothing also applies to the empty stack.
struct Pda {
  struct State {
    std::string name;
    Position position;
    bool accepting = false;
  };
  struct Move {
    PdaState from = 0;
    Word read;
    StackWord pop;
    PdaState to = 0;
    StackWord push;
    Position position;
  };

  std::vector<State> states;
  std::vector<std::string> stack_symbols;
  std::vector<Move> moves;
  PdaState start = 0;
  StackWord initial_stack;
  Acceptance acceptance = Acceptance::kFinalState;

  /// Whether a run may end in this state.
  [[nodiscard]] bool may_end_in(PdaState state) const {
    return acceptance == Acceptance::kEmptyStack || states[state].accepting;
  }
  [[nodiscard]] bool must_empty_stack() const { return acceptance != Acceptance::kFinalState; }
};

/// Keeps the first of each set of equal moves.
void merge_repeats(Pda& pda);

/// Whether the moves alone show that no run accepts once it is in some state other than the start.
[[nodiscard]] bool has_dead_state(const Pda& pda);

/// Up to `most` pairs of moves, by index, that apply to one configuration, whether it is reachable or not.
/// There is none exactly if the PDA is deterministic.
[[nodiscard]] std::vector<std::pair<std::uint32_t, std::uint32_t>> clashing_moves(const Pda& pda,
                                                                                  std::size_t most,
                                                                                  Budget& budget);

}  // namespace nerode::context_free
