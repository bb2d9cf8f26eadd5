#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kToolAcceptingAssumed{
    "tool.accepting-assumed",
    "Files of this tool do not mark accepting states. Going by the names, these accept: {0}.",
    "Dateien dieses Werkzeugs markieren keine Endzustände. Dem Namen nach akzeptieren: {0}."};
inline constexpr Phrase<1> kToolAcceptingUnknown{
    "tool.accepting-unknown",
    "The file does not say which states accept. Call the accepting state `{0}` and give it no moves, or name "
    "it by the convention `accept_states`.",
    "Die Datei gibt nicht an, welche Zustände akzeptieren. Nennen Sie den Endzustand `{0}` und geben Sie ihm "
    "keine Übergänge, oder nennen Sie ihn in der Konvention `accept_states`."};
inline constexpr Phrase<1> kToolAcceptingAbsent{
    "tool.accepting-absent",
    "The convention is `accept_states: {0}`, but the file has no such state. Rename its accepting state.",
    "Die Konvention lautet `accept_states: {0}`, die Datei hat aber keinen solchen Zustand. Benennen Sie "
    "ihren Endzustand um."};
inline constexpr Phrase<1> kToolBlankAssumed{
    "tool.blank-assumed", "`{0}` was taken for the blank. If that is wrong, write the blank as `⊔` or `_`.",
    "`{0}` wurde als Leersymbol verstanden. Falls das nicht stimmt, schreiben Sie das Leersymbol als `⊔` "
    "oder `_`."};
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
inline constexpr Phrase<1> kMarkerIsVariable{
    "grammar.marker", "`{0}` stands on a left side and is not in the alphabet, so it is read as a variable.",
    "`{0}` steht auf einer linken Seite und gehört nicht zum Alphabet; es wird daher als Variable gelesen."};
inline constexpr Phrase<0> kReferenceUnfinished{
    "tm.reference-unfinished",
    "The reference does not finish where it must. Correct it, or give the language as a `set`.",
    "Die Referenz kommt nicht zum Ende, wo sie es muss. Korrigieren Sie sie, oder geben Sie die Sprache "
    "als `set` an."};
inline constexpr Phrase<0> kReferenceNotListable{
    "tm.reference-not-listable",
    "Not even the shortest words of the reference could be decided. Give the language as a `set`, or by a "
    "simpler machine or grammar.",
    "Schon die kürzesten Wörter der Referenz ließen sich nicht entscheiden. Geben Sie die Sprache als "
    "`set` oder durch eine einfachere Maschine oder Grammatik an."};
inline constexpr Phrase<0> kAlphabetNeeded{
    "tm.alphabet-needed", "The input symbols cannot be told from the reference. Add `alphabet`.",
    "Die Eingabesymbole gehen aus der Referenz nicht hervor. Ergänzen Sie `alphabet`."};
inline constexpr Phrase<0> kStateDecides{"turing.state-decides", "The machine must halt on every input.",
                                         "Die Maschine muss bei jeder Eingabe halten."};

}  // namespace nerode::say
