#pragma once

#include "checkers/messages/catalogue.h"

/// What bounded comparison says. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kBySlices{"method.slices", "comparing the sets of words of each length",
                                     "Vergleich der Wortmengen jeder Länge"};
inline constexpr Phrase<0> kBySearch{"method.search", "search among longer words",
                                     "Suche unter längeren Wörtern"};
inline constexpr Phrase<2> kBelowMinLength{
    "undecided.min-length",
    "No mistake was found, but your answer could be tested on every word only up to length {0}, and the "
    "problem asks for length {1}. A person will look at it.",
    "Es wurde kein Fehler gefunden. Ihre Lösung ließ sich aber nur bis zur Länge {0} mit allen Wörtern "
    "testen, und die Aufgabe verlangt die Länge {1}. Sie wird von Hand durchgesehen."};
inline constexpr Phrase<2> kMinLengthOutOfReach{
    "reference.min-length",
    "The words of the reference can be listed only up to length {0}, so an answer that is not proved correct "
    "may stay undecided. Lower `min_length` from {1} to at most {0}.",
    "Die Wörter der Referenz lassen sich nur bis zur Länge {0} auflisten; eine Lösung ohne Beweis kann daher "
    "unentschieden bleiben. Senken Sie `min_length` von {1} auf höchstens {0}."};
inline constexpr Phrase<1> kNoWordFound{
    "reference.no-word", "The reference has no word up to length {0}. Check that this is meant.",
    "Die Referenz enthält bis zur Länge {0} kein Wort. Prüfen Sie, ob das so gemeint ist."};
inline constexpr Phrase<0> kTuringMachineHere{
    "file.turing-machine",
    "This looks like a Turing machine, which cannot be used here. If it is something else, say so in its "
    "first line, as in `type: nfa`.",
    "Dies sieht nach einer Turingmaschine aus, die hier nicht verwendbar ist. Wenn es etwas anderes ist, "
    "geben Sie es in der ersten Zeile an, etwa mit `type: nfa`."};
inline constexpr Phrase<0> kErasingImage{
    "reference.erasing",
    "A symbol cannot be mapped to the empty word here, because membership in the result may be undecidable. "
    "Give the resulting language directly, or map a grammar or an automaton.",
    "Hier kann kein Symbol auf das leere Wort abgebildet werden, weil das Wortproblem des Ergebnisses "
    "unentscheidbar sein kann. Geben Sie das Ergebnis direkt an, oder bilden Sie eine Grammatik oder einen "
    "Automaten ab."};

}  // namespace nerode::say
