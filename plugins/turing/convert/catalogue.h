#pragma once

#include "checkers/messages/message.h"

/// What solving and converting say about Turing machines. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<1> kJflapTooManyTapes{
    "convert.jflap-too-many-tapes", "JFLAP cannot hold more than {0} tapes. Use the text form.",
    "JFLAP kann nicht mehr als {0} Bänder darstellen. Verwenden Sie die Textform."};
inline constexpr Phrase<0> kJflapNoEndMarks{
    "convert.jflap-end-marks",
    "JFLAP puts nothing but the word on the tape, and this machine needs the ends of its input marked. Use "
    "the text form.",
    "JFLAP schreibt nur das Wort auf das Band, und diese Maschine braucht markierte Enden der Eingabe. "
    "Verwenden Sie die Textform."};
inline constexpr Phrase<0> kStepScanInput{
    "solve.step.scan-input",
    "Let the machine move right as the DFA reads, and accept at the end of the input if the DFA does.",
    "Lassen Sie die Maschine nach rechts laufen, wie der DFA liest, und am Ende der Eingabe akzeptieren, "
    "wenn "
    "er es tut."};
inline constexpr Phrase<0> kStepStackOnTape{
    "solve.step.stack-on-tape",
    "Keep the variables of a leftmost derivation on a second tape, last first. For each input symbol, guess "
    "a "
    "rule that starts with it. Accept when both tapes are used up.",
    "Halten Sie die Variablen einer Linksableitung rückwärts auf einem zweiten Band. Raten Sie zu jedem "
    "Eingabezeichen eine Regel, die damit beginnt. Akzeptieren Sie, wenn beide Bänder aufgebraucht sind."};

}  // namespace nerode::say
