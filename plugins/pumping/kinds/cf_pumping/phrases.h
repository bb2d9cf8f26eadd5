#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutCfPumping{
    "about.cf-pumping", "Show with the pumping lemma that a language is not context-free.",
    "Mit dem Pumping-Lemma zeigen, dass eine Sprache nicht kontextfrei ist."};

}  // namespace nerode::say
