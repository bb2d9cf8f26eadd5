#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutTm{
    "kind.tm", "Build a Turing machine that decides or recognises a language.",
    "Eine Turingmaschine angeben, die eine Sprache entscheidet oder erkennt."};
inline constexpr Phrase<1> kReferenceLoops{
    "tm.reference-loops",
    "The reference never halts on `{0}`, but a decider must. Correct it, or set `mode: recognize`.",
    "Die Referenz hält auf `{0}` nie; ein Entscheider muss aber halten. Korrigieren Sie sie, oder setzen "
    "Sie `mode: recognize`."};
inline constexpr Phrase<0> kReferenceRunsOn{
    "tm.reference-runs-on",
    "The reference does not halt on some words. Where no loop is proved, an answer that accepts such a "
    "word stays undecided.",
    "Die Referenz hält auf manchen Wörtern nicht. Wo keine Endlosschleife nachgewiesen ist, bleibt eine "
    "Lösung unentschieden, die ein solches Wort akzeptiert."};
inline constexpr Phrase<0> kStateRecognizes{
    "turing.state-recognizes", "On words outside the language, the machine need not halt.",
    "Auf Wörtern außerhalb der Sprache muss die Maschine nicht halten."};

}  // namespace nerode::say
