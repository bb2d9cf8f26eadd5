#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutFormula{
    "logic.about-formula", "Write a Boolean formula for a given function, perhaps in a normal form.",
    "Eine aussagenlogische Formel für eine gegebene Funktion angeben, etwa in einer Normalform."};
inline constexpr Phrase<0> kLogicNoClausesInNnf{
    "logic.no-clauses-in-nnf",
    "Negation normal form has no clauses. Choose `cnf` or `dnf`, or remove the limits on clauses.",
    "Die Negationsnormalform hat keine Klauseln. Wählen Sie `cnf` oder `dnf`, oder entfernen Sie die "
    "Schranken für Klauseln."};

}  // namespace nerode::say
