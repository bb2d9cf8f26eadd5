#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutParseTree{"kind.parse-tree", "Give a parse tree for a word.",
                                           "Einen Syntaxbaum für ein Wort angeben."};
inline constexpr Phrase<1> kClaimParseTree{"claim.parse-tree", "A parse tree for `{0}`",
                                           "Ein Syntaxbaum für `{0}`"};
inline constexpr Phrase<2> kTreeRoot{"tree.root",
                                     "The root must be the start variable `{0}`, but it is `{1}`.",
                                     "Die Wurzel muss das Startsymbol `{0}` sein, ist aber `{1}`."};
inline constexpr Phrase<2> kTreeNoRule{
    "tree.no-such-rule",
    "The children of this `{0}` stand for the rule `{1}`, which the grammar does not have.",
    "Die Kinder dieses `{0}` stehen für die Regel `{1}`, die es in der Grammatik nicht gibt."};
inline constexpr Phrase<1> kTreeVariableLeaf{
    "tree.variable-leaf",
    "The variable `{0}` is a leaf here. Give it children, or the child `ε` for an ε-rule.",
    "Die Variable `{0}` ist hier ein Blatt. Geben Sie ihr Kinder, bei einer ε-Regel das Kind `ε`."};
inline constexpr Phrase<1> kTreeTerminalParent{"tree.terminal-parent",
                                               "`{0}` has children here, but only a variable can have any.",
                                               "`{0}` hat hier Kinder; das ist nur bei Variablen möglich."};
inline constexpr Phrase<2> kTreeOtherWord{"tree.other-word",
                                          "The leaves spell `{0}`, but should spell `{1}`.",
                                          "Die Blätter ergeben `{0}`, sollen aber `{1}` ergeben."};
inline constexpr Phrase<1> kAskParseTree{
    "parse-tree.ask", "Give a parse tree for `{0}`, with each node's children in brackets behind it.",
    "Geben Sie einen Syntaxbaum für `{0}` an, mit den Kindern jedes Knotens in Klammern dahinter."};
inline constexpr Phrase<0> kOwnTree{"picture.own-tree", "Your tree, as it was read.",
                                    "Ihr Baum, wie er eingelesen wurde."};
inline constexpr Phrase<0> kOwnTreeMarked{"picture.own-tree-marked",
                                          "Your tree, with the first mistake marked.",
                                          "Ihr Baum; der erste Fehler ist markiert."};
inline constexpr Phrase<0> kTallyInnerNodes{"tally.inner-nodes", "Inner nodes", "Innere Knoten"};

}  // namespace nerode::say
