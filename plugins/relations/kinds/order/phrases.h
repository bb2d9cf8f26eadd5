#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kRelAboutOrder{
    "relations.about-order", "Give the Hasse diagram of an order, its extremal elements and its bounds.",
    "Das Hasse-Diagramm einer Ordnung, ihre extremalen Elemente und Schranken angeben."};
inline constexpr Phrase<1> kRelLowerBoundsAre{"relations.lower-bounds-are", "The lower bounds are `{0}`.",
                                              "Die unteren Schranken sind `{0}`."};
inline constexpr Phrase<1> kRelUpperBoundsAre{"relations.upper-bounds-are", "The upper bounds are `{0}`.",
                                              "Die oberen Schranken sind `{0}`."};
inline constexpr Phrase<0> kRelHasseIs{"relations.hasse-is", "The Hasse diagram.", "Das Hasse-Diagramm."};

// Statements.

inline constexpr Phrase<1> kRelTheOrder{"relations.the-order", "The order ≤ on A is `{0}`.",
                                        "Die Ordnung ≤ auf A ist `{0}`."};
inline constexpr Phrase<1> kRelTheDiagram{"relations.the-diagram",
                                          "The order ≤ on A has the Hasse diagram `{0}`.",
                                          "Die Ordnung ≤ auf A hat das Hasse-Diagramm `{0}`."};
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

// Hints.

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

// Faults in a problem's options.

inline constexpr Phrase<0> kRelNoOrder{"relations.no-order", "Give the order as `relation` or as `hasse`.",
                                       "Geben Sie die Ordnung als `relation` oder als `hasse` an."};
inline constexpr Phrase<1> kRelNotAnOrder{"relations.not-an-order", "This is no order: {0}.",
                                          "Dies ist keine Ordnung: {0}."};
inline constexpr Phrase<0> kRelUseHasse{
    "relations.use-hasse", "To give only the edges of its diagram, write `hasse` in place of `relation`.",
    "Um nur die Kanten des Diagramms anzugeben, schreiben Sie `hasse` statt `relation`."};
inline constexpr Phrase<0> kRelNothingAsked{
    "relations.nothing-asked", "Nothing is asked. Add the parts, as in `ask: [hasse, minimal]`.",
    "Es wird nichts gefragt. Ergänzen Sie die Teile, etwa `ask: [hasse, minimal]`."};
inline constexpr Phrase<0> kRelAboutWholeOrder{
    "relations.about-whole-order", "This question is about the whole order. Remove the subset.",
    "Diese Frage betrifft die ganze Ordnung. Entfernen Sie die Teilmenge."};

}  // namespace nerode::say
