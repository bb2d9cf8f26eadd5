#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutDerivation{
    "kind.derivation", "Derive a word step by step: in any order, leftmost or rightmost.",
    "Ein Wort Schritt für Schritt ableiten: beliebig, als Links- oder als Rechtsableitung."};
inline constexpr Phrase<1> kClaimDerivation{"claim.derivation", "A derivation of `{0}`",
                                            "Eine Ableitung von `{0}`"};
inline constexpr Phrase<1> kClaimLeftmost{"claim.leftmost-derivation", "A leftmost derivation of `{0}`",
                                          "Eine Linksableitung von `{0}`"};
inline constexpr Phrase<1> kClaimRightmost{"claim.rightmost-derivation", "A rightmost derivation of `{0}`",
                                           "Eine Rechtsableitung von `{0}`"};
inline constexpr Phrase<1> kAskDerivation{"derivation.ask", "{0} is asked for, with one rule per step.",
                                          "{0} ist verlangt, mit einer Regel je Schritt."};

}  // namespace nerode::say
