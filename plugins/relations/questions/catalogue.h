#pragma once

#include "checkers/messages/message.h"

/// What the kinds about relations say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kRelAboutRelation{
    "relations.about-relation",
    "Name the properties of a relation, build one, or compute closures, products and classes.",
    "Die Eigenschaften einer Relation nennen, eine konstruieren oder Hüllen, Produkte und Klassen "
    "berechnen."};
inline constexpr Phrase<0> kRelAboutOrder{
    "relations.about-order", "Give the Hasse diagram of an order, its extremal elements and its bounds.",
    "Das Hasse-Diagramm einer Ordnung, ihre extremalen Elemente und Schranken angeben."};
inline constexpr Phrase<0> kRelAboutIsomorphism{
    "relations.about-isomorphism",
    "Find an isomorphism, a homomorphism or another map, or name the properties of one.",
    "Einen Isomorphismus, einen Homomorphismus oder eine andere Abbildung finden oder ihre Eigenschaften "
    "nennen."};
inline constexpr Phrase<0> kRelAboutComposition{"relations.about-composition",
                                                "Which relation in R ∘ S takes the first step.",
                                                "Welche Relation in R ∘ S den ersten Schritt macht."};

// Statements.

inline constexpr Phrase<2> kRelTheSet{"relations.the-set", "The set `{0} = {1}`.", "Die Menge `{0} = {1}`."};
inline constexpr Phrase<3> kRelTheRelation{"relations.the-relation", "The relation `{0} = {1}` on {2}.",
                                           "Die Relation `{0} = {1}` auf {2}."};
inline constexpr Phrase<1> kRelTheOrder{"relations.the-order", "The order ≤ on A is `{0}`.",
                                        "Die Ordnung ≤ auf A ist `{0}`."};
inline constexpr Phrase<1> kRelTheDiagram{"relations.the-diagram",
                                          "The order ≤ on A has the Hasse diagram `{0}`.",
                                          "Die Ordnung ≤ auf A hat das Hasse-Diagramm `{0}`."};
inline constexpr Phrase<1> kRelTheMap{"relations.the-map", "The map f from A to B is `{0}`.",
                                      "Die Abbildung f von A nach B ist `{0}`."};
inline constexpr Phrase<0> kRelDefinitions{"relations.definitions", "The definitions:", "Die Definitionen:"};
inline constexpr Phrase<2> kRelListGoesOn{"relations.list-goes-on", "{0}, {1}", "{0}, {1}"};
inline constexpr Phrase<2> kRelAskProperties{
    "relations.ask-properties", "Which of these is `{0}`: {1}? Name all that hold, or write `none`.",
    "Was davon ist `{0}`: {1}? Nennen Sie alles, was zutrifft, oder schreiben Sie `keine`."};
inline constexpr Phrase<1> kRelAskPairs{"relations.ask-pairs", "Give all pairs of `{0}`.",
                                        "Geben Sie alle Paare von `{0}` an."};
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
inline constexpr Phrase<1> kRelAskMap{"relations.ask-map", "Give a map f from A to B that is {0}.",
                                      "Geben Sie eine Abbildung f von A nach B an, die {0} ist."};
inline constexpr Phrase<0> kRelOrNone{"relations.or-none", "If there is none, write `none`.",
                                      "Falls es keine gibt, schreiben Sie `keine`."};
inline constexpr Phrase<1> kRelAskHasse{
    "relations.ask-hasse",
    "Give the edges of the Hasse diagram of `{0}`, each from below to above, as in `x < y`.",
    "Geben Sie die Kanten des Hasse-Diagramms von `{0}` an, jeweils von unten nach oben, etwa `x < y`."};
inline constexpr Phrase<1> kRelAskExtension{
    "relations.ask-extension", "List all elements so that each comes after those that are below it in `{0}`.",
    "Zählen Sie alle Elemente so auf, dass jedes nach denen kommt, die in `{0}` unter ihm liegen."};
inline constexpr Phrase<1> kRelAskMinimal{"relations.ask-minimal", "Give the minimal elements of `{0}`.",
                                          "Geben Sie die minimalen Elemente von `{0}` an."};
inline constexpr Phrase<1> kRelAskMaximal{"relations.ask-maximal", "Give the maximal elements of `{0}`.",
                                          "Geben Sie die maximalen Elemente von `{0}` an."};
inline constexpr Phrase<1> kRelAskLeast{"relations.ask-least", "Give the least element of `{0}`, or `none`.",
                                        "Geben Sie das kleinste Element von `{0}` an, oder `keins`."};
inline constexpr Phrase<1> kRelAskGreatest{"relations.ask-greatest",
                                           "Give the greatest element of `{0}`, or `none`.",
                                           "Geben Sie das größte Element von `{0}` an, oder `keins`."};
inline constexpr Phrase<1> kRelAskLowerBounds{"relations.ask-lower-bounds",
                                              "Give the lower bounds of `{0}`, or `none`.",
                                              "Geben Sie die unteren Schranken von `{0}` an, oder `keine`."};
inline constexpr Phrase<1> kRelAskUpperBounds{"relations.ask-upper-bounds",
                                              "Give the upper bounds of `{0}`, or `none`.",
                                              "Geben Sie die oberen Schranken von `{0}` an, oder `keine`."};
inline constexpr Phrase<1> kRelAskInfimum{"relations.ask-infimum", "Give the infimum of `{0}`, or `none`.",
                                          "Geben Sie das Infimum von `{0}` an, oder `keins`."};
inline constexpr Phrase<1> kRelAskSupremum{"relations.ask-supremum", "Give the supremum of `{0}`, or `none`.",
                                           "Geben Sie das Supremum von `{0}` an, oder `keins`."};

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
inline constexpr Phrase<1> kRelNotHit{"relations.not-hit", "no element is mapped to `{0}`",
                                      "Kein Element wird auf `{0}` abgebildet"};
inline constexpr Phrase<3> kRelSameImage{"relations.same-image", "`{0}` and `{1}` are both mapped to `{2}`",
                                         "`{0}` und `{1}` werden beide auf `{2}` abgebildet"};
inline constexpr Phrase<2> kRelNotPreserved{"relations.not-preserved",
                                            "`{0}` is in R, but its image `{1}` is not in S",
                                            "`{0}` liegt in R, aber das Bild `{1}` nicht in S"};
inline constexpr Phrase<2> kRelNotReflected{"relations.not-reflected",
                                            "`{0}` is not in R, but its image `{1}` is in S",
                                            "`{0}` liegt nicht in R, aber das Bild `{1}` liegt in S"};

// Why an element is out of place. Each follows a colon.

inline constexpr Phrase<1> kRelOutside{"relations.outside", "it is not in `{0}`", "Es liegt nicht in `{0}`"};
inline constexpr Phrase<1> kRelHolds{"relations.holds", "`{0}` holds in this order",
                                     "In dieser Ordnung gilt `{0}`"};
inline constexpr Phrase<1> kRelFails{"relations.fails", "`{0}` does not hold in this order",
                                     "In dieser Ordnung gilt `{0}` nicht"};
inline constexpr Phrase<2> kRelOtherBound{
    "relations.other-bound", "`{0}` is a bound too, and `{1}` does not hold in this order",
    "Auch `{0}` ist eine Schranke, und in dieser Ordnung gilt `{1}` nicht"};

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
inline constexpr Phrase<2> kRelTooSmall{"relations.too-small",
                                        "Your relation has {0} {0|pair|pairs}, and needs at least {1}.",
                                        "Ihre Relation hat {0} {0|Paar|Paare}, braucht aber mindestens {1}."};
inline constexpr Phrase<2> kRelTooLarge{
    "relations.too-large", "Your relation has {0} {0|pair|pairs}, and may have at most {1}.",
    "Ihre Relation hat {0} {0|Paar|Paare}, darf aber höchstens {1} haben."};
inline constexpr Phrase<0> kRelThereIsOne{
    "relations.there-is-one",
    "You say that there is none, but a search found one that meets all requirements.",
    "Sie sagen, es gebe keine; eine Suche hat aber eine gefunden, die alle Anforderungen erfüllt."};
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
inline constexpr Phrase<2> kRelElementTooMany{"relations.element-too-many", "`{0}` is wrong: {1}.",
                                              "`{0}` ist falsch: {1}."};
inline constexpr Phrase<1> kRelElementMissing{"relations.element-missing", "`{0}` is missing.",
                                              "`{0}` fehlt."};
inline constexpr Phrase<0> kRelItExists{"relations.it-exists",
                                        "You say that there is none, but there is one.",
                                        "Sie sagen, es gebe keins; es gibt aber eines."};
inline constexpr Phrase<1> kRelListedTwice{"relations.listed-twice", "`{0}` is listed twice.",
                                           "`{0}` wird zweimal aufgezählt."};
inline constexpr Phrase<2> kRelTooLate{"relations.too-late", "`{0}` is below `{1}`, so it must come first.",
                                       "`{0}` liegt unter `{1}`, muss also zuerst kommen."};
inline constexpr Phrase<3> kRelTwoImages{
    "relations.two-images", "This is no map: `{0}` has the two images `{1}` and `{2}`.",
    "Dies ist keine Abbildung: `{0}` hat die beiden Bilder `{1}` und `{2}`."};
inline constexpr Phrase<1> kRelNoImage{"relations.no-image", "This is no map: `{0}` has no image.",
                                       "Dies ist keine Abbildung: `{0}` hat kein Bild."};

// Hints.

inline constexpr Phrase<1> kRelNothingBreaks{"relations.nothing-breaks", "It is true that `{0}`.",
                                             "Es gilt `{0}`."};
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
inline constexpr Phrase<1> kRelLookAt{"relations.look-at", "Look at `{0}`.", "Sehen Sie sich `{0}` an."};
inline constexpr Phrase<0> kRelNoLoops{"relations.no-loops", "A Hasse diagram has no loops.",
                                       "Ein Hasse-Diagramm hat keine Schleifen."};
inline constexpr Phrase<2> kRelNotBelow{"relations.not-below", "`{0}` is not below `{1}`.",
                                        "`{0}` liegt nicht unter `{1}`."};
inline constexpr Phrase<3> kRelBetween{"relations.between", "`{0}` lies between `{1}` and `{2}`.",
                                       "`{0}` liegt zwischen `{1}` und `{2}`."};
inline constexpr Phrase<2> kRelDirectlyBelow{"relations.directly-below",
                                             "`{0}` is below `{1}`, and nothing lies between them.",
                                             "`{0}` liegt unter `{1}`, und nichts liegt dazwischen."};
inline constexpr Phrase<0> kRelUpsideDown{
    "relations.upside-down", "Your diagram is upside down. Write the lower element of each edge first.",
    "Ihr Diagramm steht auf dem Kopf. Nennen Sie bei jeder Kante das untere Element zuerst."};
inline constexpr Phrase<0> kRelOrderIsReflexive{
    "relations.order-is-reflexive", "An order relates each element to itself.",
    "Eine Ordnung setzt jedes Element zu sich selbst in Relation."};

// The steps of solutions.

inline constexpr Phrase<0> kRelPropertySteps{
    "relations.property-steps",
    "Each property, with what breaks it:", "Jede Eigenschaft, und was sie verletzt:"};
inline constexpr Phrase<0> kRelClosureSteps{"relations.closure-steps",
                                            "The pairs in the order in which they are added:",
                                            "Die Paare in der Reihenfolge, in der sie hinzukommen:"};
inline constexpr Phrase<1> kRelPathsOfLength{"relations.paths-of-length", "paths of length {0}",
                                             "Wege der Länge {0}"};
inline constexpr Phrase<0> kRelProductSteps{
    "relations.product-steps", "Each pair, with its two steps:", "Jedes Paar mit seinen beiden Schritten:"};
inline constexpr Phrase<1> kRelLowerBoundsAre{"relations.lower-bounds-are", "The lower bounds are `{0}`.",
                                              "Die unteren Schranken sind `{0}`."};
inline constexpr Phrase<1> kRelUpperBoundsAre{"relations.upper-bounds-are", "The upper bounds are `{0}`.",
                                              "Die oberen Schranken sind `{0}`."};
inline constexpr Phrase<0> kRelHasseIs{"relations.hasse-is", "The Hasse diagram.", "Das Hasse-Diagramm."};
inline constexpr Phrase<0> kRelOneExample{
    "relations.one-example", "One example. Any other that meets the requirements is right too.",
    "Ein Beispiel. Jedes andere, das die Anforderungen erfüllt, ist ebenfalls richtig."};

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
inline constexpr Phrase<0> kRelNothingRequired{
    "relations.nothing-required", "Nothing is required here. Add something, such as `is: [transitive]`.",
    "Hier wird nichts verlangt. Ergänzen Sie etwas, etwa `is: [transitive]`."};
inline constexpr Phrase<1> kRelContainedAndAvoided{
    "relations.contained-and-avoided",
    "`{0}` is also listed under `contains`. Remove it from one of the two.",
    "`{0}` steht auch unter `contains`. Entfernen Sie es an einer der beiden Stellen."};
inline constexpr Phrase<2> kRelNotWith{
    "relations.not-with", "`{0}` does not go with `{1}`. Remove it, or make it a problem of its own.",
    "`{0}` passt nicht zu `{1}`. Entfernen Sie es, oder machen Sie daraus eine eigene Aufgabe."};
inline constexpr Phrase<0> kRelNoRelation{
    "relations.no-relation", "Give a `relation` to ask about, or `require` for one that students build.",
    "Geben Sie mit `relation` eine Relation an, nach der gefragt wird, oder mit `require` eine zu "
    "konstruierende."};
inline constexpr Phrase<1> kRelBadName{
    "relations.bad-name",
    "`{0}` cannot be the name of a relation. Use letters and digits, such as `S` or `R1`; `A` is the set.",
    "`{0}` kann nicht der Name einer Relation sein. Verwenden Sie Buchstaben und Ziffern, etwa `S` oder "
    "`R1`; `A` ist die Menge."};
inline constexpr Phrase<0> kRelNoOrder{"relations.no-order", "Give the order as `relation` or as `hasse`.",
                                       "Geben Sie die Ordnung als `relation` oder als `hasse` an."};
inline constexpr Phrase<1> kRelNotAnOrder{"relations.not-an-order", "This is no order: {0}.",
                                          "Dies ist keine Ordnung: {0}."};
inline constexpr Phrase<0> kRelUseHasse{
    "relations.use-hasse", "To give only the edges of its diagram, write `hasse` in place of `relation`.",
    "Um nur die Kanten des Diagramms anzugeben, schreiben Sie `hasse` statt `relation`."};
inline constexpr Phrase<2> kRelNoClasses{
    "relations.no-classes",
    "`{0}` has no classes, since it is no equivalence relation: {1}. Correct it, or ask for `classes of "
    "equivalence-closure`.",
    "`{0}` hat keine Klassen, da es keine Äquivalenzrelation ist: {1}. Korrigieren Sie sie, oder fragen "
    "Sie nach `Klassen der Äquivalenzhülle`."};
inline constexpr Phrase<0> kRelNothingAsked{
    "relations.nothing-asked", "Nothing is asked. Add the parts, as in `ask: [hasse, minimal]`.",
    "Es wird nichts gefragt. Ergänzen Sie die Teile, etwa `ask: [hasse, minimal]`."};
inline constexpr Phrase<0> kRelNotOneQuestion{"relations.not-one-question",
                                              "Each entry of `ask` is one question, on one line.",
                                              "Jeder Eintrag von `ask` ist eine Frage in einer Zeile."};
inline constexpr Phrase<1> kRelAskedTwice{"relations.asked-twice",
                                          "`{0}` is asked for a second time. Remove it.",
                                          "Nach `{0}` wird ein zweites Mal gefragt. Entfernen Sie es."};
inline constexpr Phrase<0> kRelAboutWholeOrder{
    "relations.about-whole-order", "This question is about the whole order. Remove the subset.",
    "Diese Frage betrifft die ganze Ordnung. Entfernen Sie die Teilmenge."};
inline constexpr Phrase<1> kRelTooManyParts{
    "relations.too-many-parts", "There are more than {0} parts, which is the limit. Split the problem.",
    "Hier stehen mehr als {0} Teile; das ist die Grenze. Teilen Sie die Aufgabe auf."};

}  // namespace nerode::say
