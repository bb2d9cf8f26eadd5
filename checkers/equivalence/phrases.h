#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kReferenceTooLarge{
    "reference.too-large",
    "The reference is too large to work with. Give it more directly, with fewer complements and "
    "intersections.",
    "Die Referenz ist zu aufwendig. Geben Sie sie direkter an, mit weniger Komplementen und Schnitten."};
inline constexpr Phrase<0> kOutOfBudget{
    "undecided.budget", "This answer is too large to check automatically. A person will look at it.",
    "Diese Lösung ist zu aufwendig für die automatische Prüfung. Sie wird von Hand durchgesehen."};
inline constexpr Phrase<0> kBySlices{"method.slices", "comparing the sets of words of each length",
                                     "Vergleich der Wortmengen jeder Länge"};
inline constexpr Phrase<0> kBySearch{"method.search", "search among longer words",
                                     "Suche unter längeren Wörtern"};
inline constexpr Phrase<2> kMinLengthOutOfReach{
    "reference.min-length",
    "The words of the reference can be listed only up to length {0}, so an answer that is not proved correct "
    "may stay undecided. Lower `min_length` from {1} to at most {0}.",
    "Die Wörter der Referenz lassen sich nur bis zur Länge {0} auflisten; eine Lösung ohne Beweis kann daher "
    "unentschieden bleiben. Senken Sie `min_length` von {1} auf höchstens {0}."};
inline constexpr Phrase<1> kNoWordFound{
    "reference.no-word", "The reference has no word up to length {0}. Check that this is meant.",
    "Die Referenz enthält bis zur Länge {0} kein Wort. Prüfen Sie, ob das so gemeint ist."};

}  // namespace nerode::say
