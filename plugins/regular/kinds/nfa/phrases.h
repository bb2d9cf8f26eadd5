#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutNfa{
    "kind.nfa", "Build a finite automaton, which may guess and have ε-moves.",
    "Einen endlichen Automaten angeben, der nichtdeterministisch sein und ε-Übergänge haben darf."};
inline constexpr Phrase<0> kClaimSingleStart{"claim.single-start", "One start state",
                                             "Genau ein Startzustand"};
inline constexpr Phrase<1> kNfaNeedsStates{
    "require.nfa-needs-states",
    "No NFA that reads one symbol per move can meet this: it needs at least {0} {0|state|states}.",
    "Kein NFA, der je Übergang ein Zeichen liest, kann das erfüllen: Er braucht mindestens {0} "
    "{0|Zustand|Zustände}."};

}  // namespace nerode::say
