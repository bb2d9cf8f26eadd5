#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutRegularGrammar{
    "kind.regular-grammar", "Write a right- or left-linear grammar for a language.",
    "Eine rechts- oder linkslineare Grammatik für eine Sprache angeben."};
inline constexpr Phrase<0> kClaimRightLinear{"claim.right-linear", "Right-linear", "Rechtslinear"};
inline constexpr Phrase<0> kClaimLeftLinear{"claim.left-linear", "Left-linear", "Linkslinear"};
inline constexpr Phrase<0> kClaimStrict{"claim.strict", "One terminal per rule", "Ein Terminal je Regel"};
inline constexpr Phrase<1> kRuleNotRightLinear{
    "grammar.not-right-linear", "The rule `{0}` is not right-linear. Its variable must come last.",
    "Die Regel `{0}` ist nicht rechtslinear. Die Variable muss am Ende stehen."};
inline constexpr Phrase<1> kRuleNotLeftLinear{
    "grammar.not-left-linear", "The rule `{0}` is not left-linear. Its variable must come first.",
    "Die Regel `{0}` ist nicht linkslinear. Die Variable muss am Anfang stehen."};
inline constexpr Phrase<1> kRuleNotStrict{
    "grammar.not-strict",
    "The rule `{0}` does not have exactly one terminal, as this problem requires of all but ε-rules.",
    "Die Regel `{0}` enthält nicht genau ein Terminal, wie es diese Aufgabe außer für ε-Regeln verlangt."};

}  // namespace nerode::say
