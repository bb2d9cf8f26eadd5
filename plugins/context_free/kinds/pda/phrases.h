#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPda{"kind.pda", "Build a pushdown automaton for a language.",
                                     "Einen Kellerautomaten für eine Sprache angeben."};
inline constexpr Phrase<2> kPdaMovesClash{
    "pda.moves-clash", "The PDA is not deterministic: the moves `{0}` and `{1}` can apply at the same time.",
    "Der Kellerautomat ist nicht deterministisch: Die Übergänge `{0}` und `{1}` können zugleich anwendbar "
    "sein."};
inline constexpr Phrase<0> kEpsilonMoveCompetes{"pda.epsilon-competes",
                                                "An ε-move applies whatever the next symbol is.",
                                                "Ein ε-Übergang ist bei jedem nächsten Symbol anwendbar."};
inline constexpr Phrase<0> kPopNothingCompetes{
    "pda.no-pop-competes", "A move that pops nothing applies whatever is on the stack.",
    "Ein Übergang, der nichts aus dem Keller nimmt, ist bei jedem Kellerinhalt anwendbar."};
inline constexpr Phrase<0> kPdaNeedsState{
    "require.pda-needs-state", "No answer can meet this: every PDA has a start state.",
    "Keine Antwort kann das erfüllen: Jeder Kellerautomat hat einen Startzustand."};

}  // namespace nerode::say
