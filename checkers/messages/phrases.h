#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kUnknownFormat{
    "file.unknown-format",
    "It is not clear what this file holds. Say so in its first line, as in `type: nfa`.",
    "Es ist unklar, was diese Datei enthält. Geben Sie es in der ersten Zeile an, etwa mit `type: nfa`."};
inline constexpr Phrase<1> kTooDeep{
    "limit.nesting",
    "This is nested more than {0} levels deep, which is the limit. Remove brackets that are not needed.",
    "Dies ist tiefer als {0} Ebenen geschachtelt; das ist die Grenze. Entfernen Sie unnötige Klammern."};
inline constexpr Phrase<2> kUnknownValue{"text.unknown-value", "`{0}` is not a possible value of `{1}` here.",
                                         "`{0}` ist hier kein möglicher Wert für `{1}`."};

}  // namespace nerode::say
