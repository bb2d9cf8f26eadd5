#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutRegex{"kind.regex", "Write a regular expression for a language.",
                                       "Einen regulären Ausdruck für eine Sprache angeben."};
inline constexpr Phrase<1> kClaimMaxSymbols{"claim.max-symbols", "At most {0} {0|symbol|symbols}",
                                            "Höchstens {0} {0|Symbol|Symbole}"};
inline constexpr Phrase<1> kClaimMaxStarHeight{"claim.max-star-height", "Star height at most {0}",
                                               "Sternhöhe höchstens {0}"};
inline constexpr Phrase<0> kClaimNoEmptyWord{"claim.no-empty-word", "Written without ε",
                                             "Ohne ε geschrieben"};
inline constexpr Phrase<2> kTooManySymbols{
    "regex.too-many-symbols", "Your expression has {0} {0|symbol|symbols}, and the most allowed is {1}.",
    "Ihr Ausdruck enthält {0} {0|Symbol|Symbole}; die Obergrenze ist {1}."};
inline constexpr Phrase<2> kStarsTooDeep{"regex.star-height",
                                         "Your expression has star height {0}, and the most allowed is {1}.",
                                         "Ihr Ausdruck hat die Sternhöhe {0}; die Obergrenze ist {1}."};
inline constexpr Phrase<1> kEmptyWordInRegex{
    "regex.empty-word", "`{0}` brings in the empty word, which this problem does not allow.",
    "`{0}` bringt das leere Wort ins Spiel; das erlaubt diese Aufgabe nicht."};
inline constexpr Phrase<1> kRegexNeedsSymbols{
    "require.regex-needs-symbols",
    "No answer can meet this: every expression for the language has at least {0} {0|symbol|symbols}.",
    "Keine Antwort kann das erfüllen: Jeder Ausdruck für die Sprache hat mindestens {0} Zeichen."};
inline constexpr Phrase<0> kRegexNeedsStar{
    "require.regex-needs-star", "No answer can meet this: the language is infinite, so it needs a star.",
    "Keine Antwort kann das erfüllen: Die Sprache ist unendlich und braucht daher einen Stern."};

}  // namespace nerode::say
