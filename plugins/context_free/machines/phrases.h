#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAPda{"term.pda", "a pushdown automaton", "ein Kellerautomat"};
inline constexpr Phrase<0> kHeadingMove{"heading.pda-move", "move", "Übergang"};
inline constexpr Phrase<0> kHeadingUnread{"heading.unread", "still to read", "Resteingabe"};
inline constexpr Phrase<0> kHeadingStack{"heading.stack", "stack (top first)", "Keller (oben links)"};
inline constexpr Phrase<0> kPdaEndsEmpty{"pda.ends-empty", "This run ends with an empty stack.",
                                         "Dieser Lauf endet mit leerem Keller."};
inline constexpr Phrase<1> kPdaEndsAcceptingAndEmpty{
    "pda.ends-accepting-and-empty", "This run ends in the accepting state `{0}` with an empty stack.",
    "Dieser Lauf endet mit leerem Keller im Endzustand `{0}`."};
inline constexpr Phrase<1> kPdaRunTooLong{
    "pda.run-too-long", "An accepting run takes at least {0} steps, which are too many to show.",
    "Ein akzeptierender Lauf hat mindestens {0} Schritte; das sind zu viele, um sie zu zeigen."};
inline constexpr Phrase<1> kPdaCannotReadFirst{"pda.cannot-read-first",
                                               "No run can read the first symbol, `{0}`.",
                                               "Kein Lauf kann das erste Symbol `{0}` lesen."};
inline constexpr Phrase<2> kPdaCannotReadOn{"pda.cannot-read-on",
                                            "After `{0}`, no run can read the next symbol, `{1}`.",
                                            "Nach `{0}` kann kein Lauf das nächste Symbol `{1}` lesen."};
inline constexpr Phrase<1> kPdaEndsRejecting{
    "pda.ends-rejecting", "Every run that reads the whole word ends in `{0}`, which is not accepting.",
    "Jeder Lauf, der das ganze Wort liest, endet in `{0}`, und das ist kein Endzustand."};
inline constexpr Phrase<0> kPdaNeverEmpty{
    "pda.never-empty", "The whole word can be read, but no run has an empty stack then.",
    "Das ganze Wort kann gelesen werden, aber danach ist der Keller in keinem Lauf leer."};
inline constexpr Phrase<0> kPdaNeverBoth{
    "pda.never-both", "A run can end in an accepting state, but none does so with an empty stack.",
    "Ein Lauf kann in einem Endzustand enden, aber keiner tut das mit leerem Keller."};
inline constexpr Phrase<0> kPdaEmptyStackIsNotEnough{
    "pda.empty-stack-not-enough",
    "This one empties the stack, but the PDA only accepts in an accepting state.",
    "Dieser leert zwar den Keller, aber der Automat akzeptiert nur in einem Endzustand."};
inline constexpr Phrase<0> kPdaFarthestRun{"pda.farthest-run", "Here is a run that gets this far.",
                                           "Hier ist ein Lauf, der so weit kommt."};
inline constexpr Phrase<2> kPdaStuck{"pda.stuck",
                                     "This one is stuck in `{0}` with `{1}` on top of the stack.",
                                     "Dieser bleibt in `{0}` mit dem obersten Kellersymbol `{1}` stecken."};
inline constexpr Phrase<1> kPdaStuckWithEmptyStack{"pda.stuck-empty",
                                                   "This one is stuck in `{0}` with an empty stack.",
                                                   "Dieser bleibt in `{0}` mit leerem Keller stecken."};
inline constexpr Phrase<0> kAContextFreeGrammar{"term.context-free-grammar", "a context-free grammar",
                                                "eine kontextfreie Grammatik"};
inline constexpr Phrase<0> kDerivationTooLong{"run.derivation-too-long", "The steps are too many to show.",
                                              "Es sind zu viele Schritte, um sie zu zeigen."};
inline constexpr Phrase<0> kOnlyNonEmptyWords{"run.only-non-empty",
                                              "Each of its words has at least one symbol.",
                                              "Jedes Wort dieser Sprache hat mindestens ein Symbol."};
inline constexpr Phrase<1> kPossibleFirstSymbols{"run.first-symbols", "The first symbol can only be: {0}.",
                                                 "Als erstes Symbol ist nur möglich: {0}."};
inline constexpr Phrase<2> kPossibleNextSymbols{"run.next-symbols",
                                                "After `{0}`, the next symbol can only be: {1}.",
                                                "Nach `{0}` ist als nächstes Symbol nur möglich: {1}."};

}  // namespace nerode::say
