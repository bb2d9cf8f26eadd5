#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutVariableSets{
    "kind.variable-sets",
    "Compute nullable, generating, reachable or useless variables, unit pairs, FIRST or FOLLOW.",
    "Nullierbare, erzeugende, erreichbare oder nutzlose Variablen, Kettenpaare, FIRST oder FOLLOW "
    "bestimmen."};
inline constexpr Phrase<0> kNoSetsAsked{
    "variable-sets.none-asked", "Say what to compute, as in `sets: [nullable, first]`.",
    "Geben Sie an, was zu bestimmen ist, etwa mit `sets: [nullable, first]`."};
inline constexpr Phrase<0> kLookaheadsWithUselessRules{
    "variable-sets.useless-rules",
    "The grammar has useless variables, where definitions of FIRST and FOLLOW differ. The usual algorithm "
    "counts, which looks at every rule.",
    "Die Grammatik hat nutzlose Variablen, bei denen sich die Definitionen von FIRST und FOLLOW "
    "unterscheiden. Es zählt der übliche Algorithmus, der jede Regel betrachtet."};
inline constexpr Phrase<1> kClaimSet{"claim.variable-set", "The entries for `{0}`", "Die Angaben zu `{0}`"};
inline constexpr Phrase<1> kSetNotAsked{"variable-sets.not-asked",
                                        "The problem does not ask for `{0}`, so this was not checked.",
                                        "Die Aufgabe fragt nicht nach `{0}`; dies wurde nicht geprüft."};
inline constexpr Phrase<1> kSetMissing{
    "variable-sets.missing", "Your answer does not give `{0}`. Add a line for it; the empty set is `{}`.",
    "In Ihrer Lösung fehlt `{0}`. Ergänzen Sie eine Zeile dafür; die leere Menge ist `{}`."};
inline constexpr Phrase<2> kSetLacks{"variable-sets.lacks", "`{0}` lacks `{1}`.", "In `{0}` fehlt `{1}`."};
inline constexpr Phrase<2> kSetHasExtra{"variable-sets.extra", "`{1}` does not belong in `{0}`.",
                                        "`{1}` gehört nicht zu `{0}`."};
inline constexpr Phrase<1> kSetFollowsFromMistake{"variable-sets.follow-up",
                                                  "Wrong only as a result of your FIRST sets: {0}.",
                                                  "Nur als Folge Ihrer FIRST-Mengen falsch: {0}."};
inline constexpr Phrase<0> kRecallNullable{
    "variable-sets.recall-nullable",
    "A variable is nullable if one of its right sides is ε or consists of nullable variables only.",
    "Eine Variable ist nullierbar, wenn eine ihrer rechten Seiten ε ist oder nur aus nullierbaren Variablen "
    "besteht."};
inline constexpr Phrase<0> kRecallGenerating{
    "variable-sets.recall-generating",
    "A variable is generating if one of its right sides has only terminals and generating variables.",
    "Eine Variable ist erzeugend, wenn eine ihrer rechten Seiten nur Terminale und erzeugende Variablen "
    "enthält."};
inline constexpr Phrase<0> kRecallReachable{
    "variable-sets.recall-reachable",
    "The start variable is reachable, and so is every variable on a right side of a reachable one.",
    "Das Startsymbol ist erreichbar, ebenso jede Variable auf einer rechten Seite einer erreichbaren "
    "Variablen."};
inline constexpr Phrase<0> kRecallUseless{
    "variable-sets.recall-useless",
    "First remove the variables that derive no word, with all rules that have them; then those that can no "
    "longer be reached.",
    "Entfernen Sie zuerst die Variablen, aus denen kein Wort entsteht, samt allen Regeln, in denen sie "
    "vorkommen; dann die nicht mehr erreichbaren."};
inline constexpr Phrase<0> kRecallUnitPairs{
    "variable-sets.recall-unit-pairs",
    "(A, B) is a unit pair if A derives B by unit rules alone, in any number of steps.",
    "(A, B) ist ein Kettenpaar, wenn sich B allein mit Kettenregeln aus A ableiten lässt, in beliebig vielen "
    "Schritten."};
inline constexpr Phrase<0> kRecallFirst{
    "variable-sets.recall-first",
    "FIRST(A) has the terminals that can come first in what A derives, and ε if A is nullable. Look past "
    "nullable variables.",
    "FIRST(A) enthält die Terminale, mit denen etwas aus A Abgeleitetes beginnen kann, und ε, falls A "
    "nullierbar ist. Schauen Sie auch hinter nullierbare Variablen."};
inline constexpr Phrase<0> kRecallFollow{
    "variable-sets.recall-follow",
    "FOLLOW(A) has the terminals that can come right after A, and `$` if A can come last. Where only "
    "nullable variables follow A in a rule, it inherits FOLLOW of the left side.",
    "FOLLOW(A) enthält die Terminale, die direkt auf A folgen können, und `$`, falls A am Ende stehen kann. "
    "Folgen auf A in einer Regel nur nullierbare Variablen, so erbt es FOLLOW der linken Seite."};
inline constexpr Phrase<1> kAskSets{"variable-sets.ask", "Give these sets: `{0}`.",
                                    "Geben Sie diese Mengen an: `{0}`."};
inline constexpr Phrase<0> kAskEndMark{"variable-sets.ask-end", "Write `$` for the end of the input.",
                                       "Schreiben Sie `$` für das Ende der Eingabe."};
inline constexpr Phrase<1> kTallyMembers{"tally.members", "Members of `{0}`, in your set or the right one",
                                         "Elemente von `{0}`, in Ihrer oder der richtigen Menge"};
inline constexpr Phrase<1> kTallySets{"tally.sets", "`{0}` sets", "`{0}`-Mengen"};

}  // namespace nerode::say
