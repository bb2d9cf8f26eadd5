#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kOutOfMemory{"failure.memory", "it ran out of memory",
                                        "der Speicher reichte nicht"};
inline constexpr Phrase<0> kExpectedForm{"answer.form",
                                         "An answer of this kind is written like this example:",
                                         "Eine Antwort dieser Art wird wie in diesem Beispiel geschrieben:"};
inline constexpr Phrase<0> kTooMuchWork{"request.too-large",
                                        "This is too large to be worked out within the limits.",
                                        "Das ist zu groß, um es innerhalb der Grenzen zu berechnen."};

}  // namespace nerode::say
