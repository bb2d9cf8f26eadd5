#pragma once

#include <functional>
#include <string>
#include <vector>

#include "plugins/regular/theory/automaton.h"
#include "plugins/regular/theory/linear_grammar.h"
#include "plugins/regular/theory/regex_builder.h"

/// The textbook constructions on automata whose states have names. Except for `spelled_out`, they require
/// that no label has several symbols.
namespace nerode::regular {

/// The reachable part, with the states called q0, q1, … in the order of a breadth-first search.
/// It has a start state even if `nfa` has none.
[[nodiscard]] Automaton named_automaton(const Nfa& nfa);

/// With new states inside each label of several symbols.
[[nodiscard]] Automaton spelled_out(const Automaton& automaton);

[[nodiscard]] bool has_epsilon_moves(const Automaton& automaton);
[[nodiscard]] bool is_deterministic(const Automaton& automaton);

[[nodiscard]] Automaton reachable_part(const Automaton& automaton);

/// For each state, those that ε-moves lead to, itself included.
[[nodiscard]] std::vector<StateSet> epsilon_closures(const Automaton& automaton, Budget& budget);

/// Each state takes over the moves and the acceptance of its closure. What that leaves unreachable goes.
[[nodiscard]] Automaton without_epsilon_moves(const Automaton& automaton, Budget& budget);

/// Of several start states, a new one takes over the moves and the acceptance. It adds no ε-move.
[[nodiscard]] Automaton with_single_start(Automaton automaton);

/// Missing moves lead to a new dead state.
[[nodiscard]] Automaton completed(Automaton automaton, std::uint32_t symbols, Budget& budget);

/// Without ε-moves, and with states merged that simulate each other forwards or backwards.
/// It is often, but not always, the smallest NFA.
[[nodiscard]] Nfa reduced_nfa(const Nfa& nfa, Budget& budget);

/// How a regular grammar ends a word.
enum class Endings {
  /// `A → ε`.
  kEmptyRules,
  /// `A → a`. The empty word, if any, comes from a start variable that is on no right side.
  kTerminalRules,
};

/// A variable for each state that is of use, called S, A, B, ….
struct StateGrammar {
  Grammar grammar;
  /// For each variable, the name of its state. Empty for one that was added.
  std::vector<std::string> states;
};

/// Every rule has one terminal or is an ε-rule. Requires: no ε-moves.
[[nodiscard]] StateGrammar grammar_of(const Automaton& automaton, Side side, Endings endings);

/// Variable number `index` of a grammar whose start is number 0: S, A, B, …, Z, A1, B1, ….
[[nodiscard]] std::string variable_name(std::uint32_t index);

/// An arrow of an automaton whose labels are expressions. The two added states follow those of the automaton.
struct Arrow {
  State from;
  State to;
  RegexBuilder::Term label;
};

/// State elimination. The state whose removal adds least goes first (Delgado and Morais, "Approximation to
/// the Smallest Regular Expression for a Given Regular Language", 2004). `report` gets each removed state
/// with the arrows that changed.
[[nodiscard]] RegexBuilder::Term eliminate_states(
    const Automaton& automaton, RegexBuilder& builder, Budget& budget,
    const std::function<void(State, const std::vector<Arrow>&)>& report);

}  // namespace nerode::regular
