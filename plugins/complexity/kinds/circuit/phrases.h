#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutCircuit{
    "logic.about-circuit", "Build a Boolean circuit for a given function, perhaps from certain gates.",
    "Einen Schaltkreis für eine gegebene boolesche Funktion bauen, etwa aus bestimmten Gattern."};

}  // namespace nerode::say
