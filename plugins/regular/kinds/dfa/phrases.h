#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutDfa{"kind.dfa", "Build a deterministic finite automaton for a language.",
                                     "Einen deterministischen endlichen Automaten für eine Sprache angeben."};
inline constexpr Phrase<0> kADfa{"term.dfa", "a DFA", "ein DFA"};
inline constexpr Phrase<4> kTwoMoves{
    "dfa.two-moves", "State `{0}` has two moves on `{1}`, to `{2}` and to `{3}`. A DFA has at most one.",
    "Der Zustand `{0}` hat zwei Übergänge mit `{1}`, nach `{2}` und nach `{3}`. Ein DFA hat höchstens "
    "einen."};
inline constexpr Phrase<2> kEpsilonMoveInDfa{
    "dfa.epsilon-move", "There is an ε-move from `{0}` to `{1}`. Every move of a DFA reads one symbol.",
    "Es gibt einen ε-Übergang von `{0}` nach `{1}`. Jeder Übergang eines DFA liest ein Symbol."};
inline constexpr Phrase<2> kWordLabelInDfa{
    "dfa.word-label",
    "A move from `{0}` reads all of `{1}` in a row. Every move of a DFA reads one symbol; for a choice, "
    "write one move for each.",
    "Ein Übergang von `{0}` liest ganz `{1}` am Stück. Jeder Übergang eines DFA liest ein Symbol; für eine "
    "Auswahl schreiben Sie je einen Übergang."};
inline constexpr Phrase<1> kUnreachableState{
    "dfa.unreachable-state", "The DFA is not minimal: no word leads to `{0}`. Remove that state.",
    "Der DFA ist nicht minimal: Kein Wort führt nach `{0}`. Entfernen Sie diesen Zustand."};
inline constexpr Phrase<2> kEquivalentStates{
    "dfa.equivalent-states",
    "The DFA is not minimal: the same words are accepted from `{0}` and from `{1}`. Merge these states.",
    "Der DFA ist nicht minimal: Von `{0}` und von `{1}` aus werden dieselben Wörter akzeptiert. Fassen Sie "
    "diese Zustände zusammen."};
inline constexpr Phrase<1> kDfaNeedsStates{
    "require.dfa-needs-states",
    "No answer can meet this: every DFA for the language has at least {0} {0|state|states}, counted as this "
    "problem does.",
    "Keine Antwort kann das erfüllen: Jeder DFA für die Sprache hat in der Zählung dieser Aufgabe mindestens "
    "{0} {0|Zustand|Zustände}."};

}  // namespace nerode::say
