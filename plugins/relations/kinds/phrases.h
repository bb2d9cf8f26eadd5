#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kRelNoDirection{
    "relations.no-direction",
    "It is not clear in which direction `{0}` and `{1}` are related. Write `({0}, {1})`, `({1}, {0})` or "
    "both.",
    "Es ist unklar, in welcher Richtung `{0}` und `{1}` in Relation stehen. Schreiben Sie `({0}, {1})`, "
    "`({1}, {0})` oder beides."};
inline constexpr Phrase<2> kRelSaidBothWays{
    "relations.said-both-ways", "Your answer says both \"{0}\" and \"{1}\". Keep one of them.",
    "Ihre Lösung sagt sowohl „{0}“ als auch „{1}“. Entscheiden Sie sich für eines."};
inline constexpr Phrase<0> kRelBlank{
    "relations.blank", "There is no answer in this file. Check that the text was saved.",
    "In dieser Datei steht keine Antwort. Prüfen Sie, ob der Text gespeichert wurde."};
inline constexpr Phrase<1> kRelNothingBreaks{"relations.nothing-breaks", "It is true that `{0}`.",
                                             "Es gilt `{0}`."};
inline constexpr Phrase<0> kRelPropertySteps{
    "relations.property-steps",
    "Each property, with what breaks it:", "Jede Eigenschaft, und was sie verletzt:"};
inline constexpr Phrase<0> kRelOneExample{
    "relations.one-example", "One example. Any other that meets the requirements is right too.",
    "Ein Beispiel. Jedes andere, das die Anforderungen erfüllt, ist ebenfalls richtig."};

// Statements.

inline constexpr Phrase<2> kRelTheSet{"relations.the-set", "The set `{0} = {1}`.", "Die Menge `{0} = {1}`."};
inline constexpr Phrase<3> kRelTheRelation{"relations.the-relation", "The relation `{0} = {1}` on {2}.",
                                           "Die Relation `{0} = {1}` auf {2}."};
inline constexpr Phrase<0> kRelDefinitions{"relations.definitions", "The definitions:", "Die Definitionen:"};
inline constexpr Phrase<2> kRelListGoesOn{"relations.list-goes-on", "{0}, {1}", "{0}, {1}"};
inline constexpr Phrase<2> kRelAskProperties{
    "relations.ask-properties", "Which of these is `{0}`: {1}? Name all that hold, or write `none`.",
    "Was davon ist `{0}`: {1}? Nennen Sie alles, was zutrifft, oder schreiben Sie `keine`."};
inline constexpr Phrase<1> kRelAskPairs{"relations.ask-pairs", "Give all pairs of `{0}`.",
                                        "Geben Sie alle Paare von `{0}` an."};
inline constexpr Phrase<0> kRelOrNone{"relations.or-none", "If there is none, write `none`.",
                                      "Falls es keine gibt, schreiben Sie `keine`."};

// Why a property fails. Each follows a colon.

inline constexpr Phrase<1> kRelHas{"relations.has", "it has `{0}`", "Die Relation enthält `{0}`"};
inline constexpr Phrase<1> kRelLacks{"relations.lacks", "it lacks `{0}`", "Die Relation enthält `{0}` nicht"};
inline constexpr Phrase<2> kRelHasButLacks{"relations.has-but-lacks", "it has `{0}`, but not `{1}`",
                                           "Die Relation enthält `{0}`, aber nicht `{1}`"};
inline constexpr Phrase<1> kRelNoPairFrom{"relations.no-pair-from", "no pair starts with `{0}`",
                                          "Kein Paar beginnt mit `{0}`"};
inline constexpr Phrase<1> kRelNoPairTo{"relations.no-pair-to", "no pair ends with `{0}`",
                                        "Kein Paar endet mit `{0}`"};
inline constexpr Phrase<2> kRelAndSo{"relations.and-so", "{0}, so it is {1}", "{0}, ist also {1}"};

// Findings.

inline constexpr Phrase<0> kRelAllRight{"relations.all-right", "The right answer", "Die richtige Antwort"};
inline constexpr Phrase<0> kRelExactly{"relations.exactly", "exact computation", "exakte Berechnung"};
inline constexpr Phrase<0> kRelAllRightChecked{"relations.all-right-checked",
                                               "The right answer: yes, checked exactly.",
                                               "Die richtige Antwort: ja, exakt geprüft."};
inline constexpr Phrase<0> kRelYourAnswer{"relations.your-answer", "Your answer as it was read.",
                                          "Ihre Lösung, wie sie gelesen wurde."};
inline constexpr Phrase<1> kRelPartMissing{"relations.part-missing", "The part `{0}` has no answer.",
                                           "Zum Teil `{0}` fehlt die Antwort."};
inline constexpr Phrase<1> kRelPairMissing{"relations.pair-missing", "The pair `{0}` is missing.",
                                           "Das Paar `{0}` fehlt."};
inline constexpr Phrase<1> kRelPairTooMany{"relations.pair-too-many", "The pair `{0}` does not belong.",
                                           "Das Paar `{0}` gehört nicht dazu."};
inline constexpr Phrase<1> kRelMoreLikeIt{"relations.more-like-it", "The same goes for {0} more.",
                                          "Dasselbe gilt für {0} {0|weiteres|weitere}."};
inline constexpr Phrase<3> kRelIsNot{"relations.is-not", "`{0}` is {1}: {2}.", "`{0}` ist {1}: {2}."};
inline constexpr Phrase<2> kRelDenied{"relations.denied", "`{0}` is {1}, although you deny it.",
                                      "`{0}` ist {1}, obwohl Sie es verneinen."};
inline constexpr Phrase<2> kRelLeftOut{"relations.left-out", "`{0}` is {1}, which your answer leaves out.",
                                       "`{0}` ist {1}; das fehlt in Ihrer Lösung."};
inline constexpr Phrase<2> kRelAnswerIsNot{"relations.answer-is-not", "Your answer is {0}: {1}.",
                                           "Ihre Lösung ist {0}: {1}."};
inline constexpr Phrase<1> kRelAnswerIs{"relations.answer-is", "Your answer is {0}, which it must not be.",
                                        "Ihre Lösung ist {0}, darf es aber nicht sein."};
inline constexpr Phrase<0> kRelThereIsOne{
    "relations.there-is-one",
    "You say that there is none, but a search found one that meets all requirements.",
    "Sie sagen, es gebe keine; eine Suche hat aber eine gefunden, die alle Anforderungen erfüllt."};

// Faults in a problem's options.

inline constexpr Phrase<0> kRelImpossible{
    "relations.impossible",
    "No answer can meet these requirements, so only `none` is right. Change them, or set `allow_none: "
    "true` if that is meant.",
    "Keine Lösung kann diese Anforderungen erfüllen; richtig ist also nur `keine`. Ändern Sie sie, oder "
    "setzen Sie `allow_none: true`, falls das gewollt ist."};
inline constexpr Phrase<0> kRelPerhapsImpossible{
    "relations.perhaps-impossible",
    "The search could not tell whether an answer can meet these requirements, so the answer `none` would "
    "go to a person. Choose smaller sets, or raise `effort`.",
    "Die Suche konnte nicht klären, ob eine Lösung diese Anforderungen erfüllen kann; die Antwort "
    "`keine` müsste also von Hand geprüft werden. Wählen Sie kleinere Mengen, oder erhöhen Sie `effort`."};
inline constexpr Phrase<2> kRelNotWith{
    "relations.not-with", "`{0}` does not go with `{1}`. Remove it, or make it a problem of its own.",
    "`{0}` passt nicht zu `{1}`. Entfernen Sie es, oder machen Sie daraus eine eigene Aufgabe."};
inline constexpr Phrase<0> kRelNotOneQuestion{"relations.not-one-question",
                                              "Each entry of `ask` is one question, on one line.",
                                              "Jeder Eintrag von `ask` ist eine Frage in einer Zeile."};
inline constexpr Phrase<1> kRelAskedTwice{"relations.asked-twice",
                                          "`{0}` is asked for a second time. Remove it.",
                                          "Nach `{0}` wird ein zweites Mal gefragt. Entfernen Sie es."};
inline constexpr Phrase<1> kRelTooManyParts{
    "relations.too-many-parts", "There are more than {0} parts, which is the limit. Split the problem.",
    "Hier stehen mehr als {0} Teile; das ist die Grenze. Teilen Sie die Aufgabe auf."};

}  // namespace nerode::say
