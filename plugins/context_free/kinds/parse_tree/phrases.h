#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutParseTree{"kind.parse-tree", "Give a parse tree for a word.",
                                           "Einen Syntaxbaum für ein Wort angeben."};
inline constexpr Phrase<1> kClaimParseTree{"claim.parse-tree", "A parse tree for `{0}`",
                                           "Ein Syntaxbaum für `{0}`"};
inline constexpr Phrase<1> kAskParseTree{
    "parse-tree.ask", "Give a parse tree for `{0}`, with each node's children in brackets behind it.",
    "Geben Sie einen Syntaxbaum für `{0}` an, mit den Kindern jedes Knotens in Klammern dahinter."};
inline constexpr Phrase<0> kTallyInnerNodes{"tally.inner-nodes", "Inner nodes", "Innere Knoten"};

}  // namespace nerode::say
