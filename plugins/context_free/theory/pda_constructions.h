#pragma once

#include <optional>

#include "checkers/words/alphabet.h"
#include "plugins/common/theory/grammar.h"
#include "plugins/context_free/theory/pda.h"
#include "plugins/regular/theory/automaton.h"

/// The textbook constructions of and on pushdown automata. What they add has a fresh name.
namespace nerode::context_free {

/// One state, and acceptance by empty stack. It expands a variable on top of the stack by a rule, and matches
/// a terminal there with the input. A rule that starts with a terminal reads it at once if all rules do.
[[nodiscard]] Pda top_down_pda(const Grammar& grammar, const Alphabet& alphabet);

/// Every move reads a symbol, and the language is the same under all three ways to accept.
/// Requires: the grammar is in Greibach form.
[[nodiscard]] Pda real_time_pda(const Grammar& grammar);

/// It leaves its stack alone, and accepts by final state. Requires: there is one start state.
[[nodiscard]] Pda pda_of(const regular::Automaton& automaton);

/// Puts a new symbol below the stack, and removes it only on the way into a new accepting state. The language
/// is then the same under all three ways to accept. It says final state.
[[nodiscard]] Pda accepting_in_every_way(const Pda& pda, Budget& budget);

/// Whether it starts with one symbol, every move pops one, and it accepts by empty stack.
[[nodiscard]] bool suits_triples(const Pda& pda);

/// A PDA that does, for the same language.
[[nodiscard]] Pda suited_to_triples(const Pda& pda, Budget& budget);

/// The variable `[p,X,q]` derives what is read from p to q while X is taken off the stack. Only triples that
/// derive a word occur. Exponential in the length of a push. Requires: the PDA suits triples.
[[nodiscard]] Grammar triple_grammar(const Pda& pda, Budget& budget);

/// Every move pops one symbol and reads at most one. The last stack symbol is a new bottom, which stands for
/// the empty stack, and the accepting states are those in which a run may end.
/// Nothing if the result would not be deterministic.
[[nodiscard]] std::optional<Pda> stepwise_deterministic(const Pda& pda, Budget& budget);

/// A deterministic PDA that accepts by final state the other words over the first `symbols` symbols.
/// Nothing if the PDA is not deterministic symbol by symbol.
///
/// Method: endless runs of ε-moves are cut off and missing moves lead to a sink, so every word is read to
/// its end. A state remembers whether the PDA has accepted since the last symbol, and if it has not, passes
/// through an accepting state before it reads on.
[[nodiscard]] std::optional<Pda> complement_of(const Pda& pda, std::uint32_t symbols, Budget& budget);

}  // namespace nerode::context_free
