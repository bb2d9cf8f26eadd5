#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// The kinds and their statements.
inline constexpr Phrase<0> kAboutPumping{
    "about.pumping", "Show with the pumping lemma that a language is not regular.",
    "Mit dem Pumping-Lemma zeigen, dass eine Sprache nicht regulär ist."};

}  // namespace nerode::say
