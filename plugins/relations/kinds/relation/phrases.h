#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kRelAboutRelation{
    "relations.about-relation",
    "Name the properties of a relation, build one, or compute closures, products and classes.",
    "Die Eigenschaften einer Relation nennen, eine konstruieren oder Hüllen, Produkte und Klassen "
    "berechnen."};
inline constexpr Phrase<0> kRelClosureSteps{"relations.closure-steps",
                                            "The pairs in the order in which they are added:",
                                            "Die Paare in der Reihenfolge, in der sie hinzukommen:"};
inline constexpr Phrase<1> kRelPathsOfLength{"relations.paths-of-length", "paths of length {0}",
                                             "Wege der Länge {0}"};
inline constexpr Phrase<0> kRelProductSteps{
    "relations.product-steps", "Each pair, with its two steps:", "Jedes Paar mit seinen beiden Schritten:"};

// Statements.

inline constexpr Phrase<1> kRelAskConverse{"relations.ask-converse",
                                           "Give the pairs of the converse of `{0}`.",
                                           "Geben Sie die Paare der Umkehrrelation von `{0}` an."};
inline constexpr Phrase<2> kRelAskProduct{
    "relations.ask-product",
    "Give the pairs (x, z) for which some y has (x, y) in `{0}` and (y, z) in `{1}`.",
    "Geben Sie die Paare (x, z) an, für die es ein y mit (x, y) in `{0}` und (y, z) in `{1}` gibt."};
inline constexpr Phrase<2> kRelAskClosure{
    "relations.ask-closure", "Give the pairs of the smallest relation that contains `{0}` and is {1}.",
    "Geben Sie die Paare der kleinsten Relation an, die `{0}` enthält und {1} ist."};
inline constexpr Phrase<1> kRelAskClasses{"relations.ask-classes", "Give the equivalence classes of `{0}`.",
                                          "Geben Sie die Äquivalenzklassen von `{0}` an."};
inline constexpr Phrase<1> kRelAskRepresentatives{
    "relations.ask-representatives", "Give one element of each equivalence class of `{0}`.",
    "Geben Sie aus jeder Äquivalenzklasse von `{0}` ein Element an."};
inline constexpr Phrase<1> kRelAskRelation{
    "relations.ask-relation", "Give the pairs of a relation R on A that is as follows: {0}.",
    "Geben Sie die Paare einer Relation R auf A an, die Folgendes erfüllt: {0}."};
inline constexpr Phrase<1> kRelContaining{"relations.containing", "with `{0}`", "mit `{0}`"};
inline constexpr Phrase<1> kRelAvoiding{"relations.avoiding", "without `{0}`", "ohne `{0}`"};
inline constexpr Phrase<1> kRelAtLeastPairs{"relations.at-least-pairs", "at least {0} {0|pair|pairs}",
                                            "mindestens {0} {0|Paar|Paare}"};
inline constexpr Phrase<1> kRelAtMostPairs{"relations.at-most-pairs", "at most {0} {0|pair|pairs}",
                                           "höchstens {0} {0|Paar|Paare}"};

// Findings.

inline constexpr Phrase<2> kRelTooSmall{"relations.too-small",
                                        "Your relation has {0} {0|pair|pairs}, and needs at least {1}.",
                                        "Ihre Relation hat {0} {0|Paar|Paare}, braucht aber mindestens {1}."};
inline constexpr Phrase<2> kRelTooLarge{
    "relations.too-large", "Your relation has {0} {0|pair|pairs}, and may have at most {1}.",
    "Ihre Relation hat {0} {0|Paar|Paare}, darf aber höchstens {1} haben."};
inline constexpr Phrase<0> kRelEmptyClass{
    "relations.empty-class", "One of your classes is empty. A class has at least one element.",
    "Eine Ihrer Klassen ist leer. Eine Klasse hat mindestens ein Element."};
inline constexpr Phrase<2> kRelNotTogether{
    "relations.not-together", "`{0}` and `{1}` are not related, so they are in different classes.",
    "`{0}` und `{1}` stehen nicht in Relation, liegen also in verschiedenen Klassen."};
inline constexpr Phrase<2> kRelTogether{
    "relations.together", "`{0}` and `{1}` are related, so they are in the same class.",
    "`{0}` und `{1}` stehen in Relation, liegen also in derselben Klasse."};
inline constexpr Phrase<1> kRelInNoClass{"relations.in-no-class", "`{0}` is in none of your classes.",
                                         "`{0}` liegt in keiner Ihrer Klassen."};
inline constexpr Phrase<1> kRelNotRepresented{"relations.not-represented",
                                              "The class of `{0}` has no representative.",
                                              "Die Klasse von `{0}` hat keinen Repräsentanten."};

// Hints.

inline constexpr Phrase<1> kRelClosureIsLeast{
    "relations.closure-is-least", "Nothing in `{0}` forces this pair, and a closure adds only what it must.",
    "Nichts in `{0}` erzwingt dieses Paar, und eine Hülle ergänzt nur das Nötige."};
inline constexpr Phrase<1> kRelClosureContains{"relations.closure-contains",
                                               "A closure keeps all pairs of `{0}`.",
                                               "Eine Hülle behält alle Paare von `{0}`."};
inline constexpr Phrase<4> kRelMiddle{"relations.middle", "`{0}` is in `{1}`, and `{2}` is in `{3}`.",
                                      "`{0}` liegt in `{1}`, und `{2}` liegt in `{3}`."};
inline constexpr Phrase<4> kRelNoMiddle{"relations.no-middle",
                                        "No y has `({0}, y)` in `{1}` and `(y, {2})` in `{3}`.",
                                        "Für kein y liegt `({0}, y)` in `{1}` und `(y, {2})` in `{3}`."};
inline constexpr Phrase<1> kRelOtherOrder{
    "relations.other-order", "Yours is the product in the other order. The first step is one in `{0}`.",
    "Sie haben das Produkt in der anderen Reihenfolge gebildet. Der erste Schritt ist einer in `{0}`."};
inline constexpr Phrase<0> kRelZerothPower{
    "relations.zeroth-power", "The power 0 relates each element to itself, and to nothing else.",
    "Die Potenz 0 setzt jedes Element genau zu sich selbst in Relation."};
inline constexpr Phrase<2> kRelPairIsIn{"relations.pair-is-in", "`{0}` is in `{1}`.",
                                        "`{0}` liegt in `{1}`."};
inline constexpr Phrase<2> kRelPairIsNotIn{"relations.pair-is-not-in", "`{0}` is not in `{1}`.",
                                           "`{0}` liegt nicht in `{1}`."};

// Faults in a problem's options.

inline constexpr Phrase<0> kRelNothingRequired{
    "relations.nothing-required", "Nothing is required here. Add something, such as `is: [transitive]`.",
    "Hier wird nichts verlangt. Ergänzen Sie etwas, etwa `is: [transitive]`."};
inline constexpr Phrase<1> kRelContainedAndAvoided{
    "relations.contained-and-avoided",
    "`{0}` is also listed under `contains`. Remove it from one of the two.",
    "`{0}` steht auch unter `contains`. Entfernen Sie es an einer der beiden Stellen."};
inline constexpr Phrase<0> kRelNoRelation{
    "relations.no-relation", "Give a `relation` to ask about, or `require` for one that students build.",
    "Geben Sie mit `relation` eine Relation an, nach der gefragt wird, oder mit `require` eine zu "
    "konstruierende."};
inline constexpr Phrase<1> kRelBadName{
    "relations.bad-name",
    "`{0}` cannot be the name of a relation. Use letters and digits, such as `S` or `R1`; `A` is the set.",
    "`{0}` kann nicht der Name einer Relation sein. Verwenden Sie Buchstaben und Ziffern, etwa `S` oder "
    "`R1`; `A` ist die Menge."};
inline constexpr Phrase<2> kRelNoClasses{
    "relations.no-classes",
    "`{0}` has no classes, since it is no equivalence relation: {1}. Correct it, or ask for `classes of "
    "equivalence-closure`.",
    "`{0}` hat keine Klassen, da es keine Äquivalenzrelation ist: {1}. Korrigieren Sie sie, oder fragen "
    "Sie nach `Klassen der Äquivalenzhülle`."};

}  // namespace nerode::say
