#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kNotATuringMachine{"tm.not-a-machine",
                                              "A Turing machine is needed here, but this is {0}.",
                                              "Hier wird eine Turingmaschine gebraucht; dies ist aber {0}."};
inline constexpr Phrase<1> kAlphabetGuessed{
    "tm.alphabet-guessed",
    "The input symbols of the reference are taken to be {0}. If there are others, add `alphabet`.",
    "Als Eingabesymbole der Referenz gelten {0}. Gibt es weitere, ergänzen Sie `alphabet`."};

}  // namespace nerode::say
