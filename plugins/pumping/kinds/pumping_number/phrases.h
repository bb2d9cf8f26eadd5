#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPumpingNumber{"about.pumping-number",
                                               "Find the least length with which a language can be pumped.",
                                               "Die Pumpingzahl einer Sprache bestimmen."};

}  // namespace nerode::say
