#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAFiniteAutomaton{"term.automaton", "a finite automaton", "ein endlicher Automat"};
inline constexpr Phrase<0> kARegex{"term.regex", "a regular expression", "ein regulärer Ausdruck"};
inline constexpr Phrase<0> kARegularGrammar{"term.regular-grammar", "a regular grammar",
                                            "eine reguläre Grammatik"};
inline constexpr Phrase<0> kATransducer{"term.transducer", "a Mealy or Moore machine",
                                        "ein Mealy- oder Moore-Automat"};
inline constexpr Phrase<0> kAMealyMachine{"term.mealy", "a Mealy machine", "ein Mealy-Automat"};
inline constexpr Phrase<0> kAMooreMachine{"term.moore", "a Moore machine", "ein Moore-Automat"};
inline constexpr Phrase<1> kTransducerHasNoLanguage{
    "transducer.no-language",
    "This is {0}. It writes outputs and describes no language, so it fits only a problem of the kind "
    "`transducer`.",
    "Dies ist {0}. Er erzeugt Ausgaben und beschreibt keine Sprache, passt also nur zu einer Aufgabe der "
    "Art `transducer`."};

// Runs.

inline constexpr Phrase<0> kHeadingRead{"heading.read", "read", "liest"};
inline constexpr Phrase<0> kHeadingState{"heading.state", "state", "Zustand"};
inline constexpr Phrase<0> kHeadingRule{"heading.rule", "rule", "Regel"};
inline constexpr Phrase<0> kHeadingForm{"heading.form", "derived", "Satzform"};
inline constexpr Phrase<0> kHeadingMatchedBy{"heading.matched-by", "matched by", "passt zu"};
inline constexpr Phrase<0> kHeadingNextVariables{"heading.next-variables", "next variable",
                                                 "nächste Variable"};
inline constexpr Phrase<0> kHeadingDerivedFrom{"heading.derived-from", "derivable so far from",
                                               "bisher ableitbar aus"};
inline constexpr Phrase<0> kStuck{"run.stuck", "(stuck)", "(bleibt stecken)"};
inline constexpr Phrase<0> kInsideLabel{"run.inside-label", "(inside a label)",
                                        "(mitten in einer Beschriftung)"};
inline constexpr Phrase<1> kEndsAccepting{"run.ends-accepting", "This run ends in the accepting state `{0}`.",
                                          "Dieser Lauf endet im Endzustand `{0}`."};
inline constexpr Phrase<1> kEndsRejecting{"run.ends-rejecting",
                                          "The run ends in `{0}`, which is not accepting.",
                                          "Der Lauf endet in `{0}`, und das ist kein Endzustand."};
inline constexpr Phrase<1> kAllRunsEndRejecting{
    "run.all-end-rejecting", "The runs end in `{0}`, and none of these is accepting.",
    "Die Läufe enden in `{0}`, und darunter ist kein Endzustand."};
inline constexpr Phrase<2> kStuckWithoutMove{
    "run.no-move", "The run is stuck in `{0}`, with no move on `{1}`.",
    "Der Lauf bleibt in `{0}` stecken, weil es keinen Übergang mit `{1}` gibt."};
inline constexpr Phrase<0> kLabelDoesNotFit{
    "run.label-does-not-fit",
    "The run is stuck inside a label of several symbols, which must all be read in a row.",
    "Der Lauf bleibt in einer Beschriftung aus mehreren Symbolen stecken, die alle nacheinander gelesen "
    "werden müssen."};
inline constexpr Phrase<0> kLanguageIsEmpty{"run.empty-language", "It has no words at all.",
                                            "Die beschriebene Sprache ist leer."};
inline constexpr Phrase<0> kOnlyLongerWords{"run.only-longer",
                                            "It only has longer words that start this way.",
                                            "Nur längere Wörter mit diesem Anfang sind möglich."};
inline constexpr Phrase<1> kNoWordStartsWith{"run.no-such-prefix", "None of its words starts with `{0}`.",
                                             "Kein mögliches Wort beginnt mit `{0}`."};
inline constexpr Phrase<0> kMatchIsShown{"run.match", "The square brackets show what matches each symbol.",
                                         "Die eckigen Klammern zeigen, wozu jedes Symbol passt."};
inline constexpr Phrase<0> kNothingIsRequired{
    "run.matches-empty", "It can be passed without reading a symbol; a star allows zero repetitions.",
    "Er lässt sich durchlaufen, ohne ein Symbol zu lesen; ein Stern erlaubt auch null Wiederholungen."};
inline constexpr Phrase<0> kDerivationIsShown{"run.derivation", "Here is a derivation.",
                                              "Hier ist eine Ableitung."};

// Requirements.

inline constexpr Phrase<0> kByAutomata{"method.automata", "exact comparison of automata",
                                       "exakter Vergleich von Automaten"};
inline constexpr Phrase<0> kClaimDeterministic{"claim.deterministic", "Deterministic", "Deterministisch"};
inline constexpr Phrase<0> kClaimNoEmptyRules{"claim.no-empty-rules", "Free of ε-rules", "Frei von ε-Regeln"};
inline constexpr Phrase<1> kClaimMaxRules{"claim.max-rules", "At most {0} {0|rule|rules}",
                                          "Höchstens {0} {0|Regel|Regeln}"};
inline constexpr Phrase<1> kClaimMaxVariables{"claim.max-variables", "At most {0} {0|variable|variables}",
                                              "Höchstens {0} {0|Variable|Variablen}"};
inline constexpr Phrase<1> kEmptyRule{"grammar.empty-rule",
                                      "The rule `{0}` is not allowed. Only the start variable may become ε, "
                                      "and only if it is on no right side.",
                                      "Die Regel `{0}` ist nicht erlaubt. Nur das Startsymbol darf zu ε "
                                      "werden, und nur, wenn es auf keiner rechten Seite steht."};
inline constexpr Phrase<2> kTooManyRules{
    "grammar.too-many-rules",
    "Your grammar has {0} {0|rule|rules}, counting each alternative, and the most allowed is {1}.",
    "Ihre Grammatik hat {0} {0|Regel|Regeln}, jede Alternative einzeln gezählt; die Obergrenze ist {1}."};
inline constexpr Phrase<2> kTooManyVariables{
    "grammar.too-many-variables", "Your grammar has {0} {0|variable|variables}, and the most allowed is {1}.",
    "Ihre Grammatik hat {0} {0|Variable|Variablen}; die Obergrenze ist {1}."};

// Running and comparing.

inline constexpr Phrase<0> kHeadingWrites{"heading.transducer-output", "output", "Ausgabe"};
inline constexpr Phrase<1> kTransducerWrites{"transducer.writes", "The output is `{0}`.",
                                             "Die Ausgabe ist `{0}`."};
inline constexpr Phrase<2> kTransducerHasChoice{
    "transducer.choice", "The run stops in `{0}`, because the next move on `{1}` is not determined.",
    "Der Lauf endet in `{0}`, weil der nächste Übergang mit `{1}` nicht eindeutig ist."};
inline constexpr Phrase<2> kTransducerTwoMoves{
    "transducer.two-moves", "State `{0}` has two moves on `{1}`. A Mealy or Moore machine has at most one.",
    "Der Zustand `{0}` hat zwei Übergänge mit `{1}`. Ein Mealy- oder Moore-Automat hat höchstens einen."};
inline constexpr Phrase<1> kTransducerEpsilonMove{
    "transducer.epsilon-move",
    "A move from `{0}` reads nothing. Every move of a Mealy or Moore machine reads one symbol.",
    "Ein Übergang von `{0}` liest nichts. Jeder Übergang eines Mealy- oder Moore-Automaten liest ein "
    "Symbol."};
inline constexpr Phrase<0> kClaimOutputs{"claim.transducer-outputs", "The right outputs",
                                         "Die richtigen Ausgaben"};
inline constexpr Phrase<3> kOutputDiffers{
    "transducer.output", "On the input `{0}` your machine writes `{1}`, but should write `{2}`.",
    "Bei der Eingabe `{0}` gibt Ihr Automat `{1}` aus, richtig ist aber `{2}`."};
inline constexpr Phrase<4> kOutputStuck{
    "transducer.stuck",
    "On the input `{0}` your machine should write `{1}`, but it is stuck in `{2}`, with no move on `{3}`.",
    "Bei der Eingabe `{0}` soll Ihr Automat `{1}` ausgeben, er bleibt aber in `{2}` stecken, weil es "
    "keinen Übergang mit `{3}` gibt."};
inline constexpr Phrase<1> kOutputUnwanted{
    "transducer.not-stuck", "Your machine reads all of `{0}`, but should have no move for its last symbol.",
    "Ihr Automat liest ganz `{0}`, soll aber für das letzte Symbol keinen Übergang haben."};

}  // namespace nerode::say
