#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutAsymptotics{
    "growth.about", "Compare, sort or find functions by their growth, with O, Ω, Θ, o and ω.",
    "Funktionen nach ihrem Wachstum vergleichen, sortieren oder finden, mit O, Ω, Θ, o und ω."};

// Asymptotics.

inline constexpr Phrase<2> kGrowthSlower{"growth.slower",
                                         "`{0}` grows more slowly than `{1}`: their quotient tends to 0.",
                                         "`{0}` wächst langsamer als `{1}`: Der Quotient geht gegen 0."};
inline constexpr Phrase<2> kGrowthSame{
    "growth.same", "`{0}` and `{1}` grow equally fast: their quotient tends to a positive constant.",
    "`{0}` und `{1}` wachsen gleich schnell: Der Quotient geht gegen eine positive Konstante."};
inline constexpr Phrase<2> kGrowthFaster{
    "growth.faster", "`{0}` grows faster than `{1}`: their quotient tends to infinity.",
    "`{0}` wächst schneller als `{1}`: Der Quotient geht gegen unendlich."};
inline constexpr Phrase<1> kGrowthPartMissing{"growth.part-missing", "Part {0} has no answer.",
                                              "Zu Teil {0} fehlt die Antwort."};
inline constexpr Phrase<1> kGrowthPartWrong{"growth.part-wrong", "Part {0} is wrong.",
                                            "Teil {0} ist falsch."};
inline constexpr Phrase<2> kGrowthFalseClaim{"growth.false-claim", "In part {0}, `{1}` does not hold.",
                                             "In Teil {0} gilt `{1}` nicht."};
inline constexpr Phrase<1> kGrowthClassMissing{
    "growth.class-missing", "In part {0}, all that you say is true, but a class is missing.",
    "In Teil {0} stimmt alles, was Sie sagen, aber eine Klasse fehlt."};
inline constexpr Phrase<1> kGrowthUnlisted{"growth.unlisted", "Your list leaves out {0}.",
                                           "In Ihrer Liste fehlt: {0}."};
inline constexpr Phrase<3> kGrowthMisplaced{"growth.misplaced", "`{0} {1} {2}` does not hold.",
                                            "`{0} {1} {2}` gilt nicht."};
inline constexpr Phrase<2> kGrowthWrongWayRound{"growth.wrong-way-round",
                                                "`{0}` and `{1}` are the wrong way round.",
                                                "`{0}` und `{1}` stehen in der falschen Reihenfolge."};
inline constexpr Phrase<2> kGrowthTieUnmarked{"growth.tie-unmarked", "Join `{0}` and `{1}` by `=`.",
                                              "Verbinden Sie `{0}` und `{1}` mit `=`."};
inline constexpr Phrase<0> kGrowthTooFast{"growth.too-fast", "Your function grows too fast.",
                                          "Ihre Funktion wächst zu schnell."};
inline constexpr Phrase<0> kGrowthTooSlow{"growth.too-slow", "Your function grows too slowly.",
                                          "Ihre Funktion wächst zu langsam."};
inline constexpr Phrase<0> kGrowthNeedless{
    "growth.needless",
    "This can be simplified. Leave out constant factors, smaller terms and whatever else does not affect the "
    "growth.",
    "Dies lässt sich vereinfachen. Lassen Sie konstante Faktoren, kleinere Summanden und alles andere weg, "
    "was das Wachstum nicht beeinflusst."};
inline constexpr Phrase<0> kGrowthLeftOpen{
    "growth.left-open",
    "The growth of your function cannot be decided automatically. A person will look at it.",
    "Das Wachstum Ihrer Funktion lässt sich nicht automatisch entscheiden. Sie wird von Hand durchgesehen."};
inline constexpr Phrase<0> kGrowthClaimParts{"growth.claim-parts", "Every part right", "Alle Teile richtig"};
inline constexpr Phrase<0> kGrowthClaimOrder{"growth.claim-order", "The right order",
                                             "Die richtige Reihenfolge"};
inline constexpr Phrase<0> kGrowthClaimGrowth{"growth.claim-growth", "The right growth",
                                              "Das richtige Wachstum"};
inline constexpr Phrase<0> kGrowthClaimSimplified{"growth.claim-simplified", "Simplified", "Vereinfacht"};
inline constexpr Phrase<0> kGrowthByExpansion{"growth.by-expansion", "exact comparison of the leading terms",
                                              "exakter Vergleich der führenden Terme"};
inline constexpr Phrase<2> kGrowthProved{"growth.proved", "{0}: yes, proved ({1}).",
                                         "{0}: ja, bewiesen ({1})."};

// Asymptotics, to instructors.

inline constexpr Phrase<0> kGrowthOutsideClass{
    "growth.outside-class",
    "The growth of this cannot be decided exactly: it is undefined, rounds inside an exponent, cancels too "
    "far or is too long. Write it as a sum of products of powers, logarithms, exponentials and factorials.",
    "Dieses Wachstum lässt sich nicht exakt entscheiden: Der Ausdruck ist undefiniert, rundet im Exponenten, "
    "hebt sich zu weit auf oder ist zu lang. Schreiben Sie ihn als Summe von Produkten aus Potenzen, "
    "Logarithmen, Exponentialfunktionen und Fakultäten."};
inline constexpr Phrase<0> kGrowthNoQuestion{
    "growth.no-question",
    "The problem asks nothing. Add one of `statements`, `pairs`, `order`, `reference` and `classes`.",
    "Die Aufgabe fragt nichts. Ergänzen Sie `statements`, `pairs`, `order`, `reference` oder `classes`."};
inline constexpr Phrase<1> kGrowthTooFew{"growth.too-few", "This list needs at least {0} {0|entry|entries}.",
                                         "Diese Liste braucht mindestens {0} {0|Eintrag|Einträge}."};
inline constexpr Phrase<0> kGrowthEntries{"growth.entries", "entries", "Einträge"};
inline constexpr Phrase<1> kGrowthOnlyWith{"growth.only-with", "This has an effect only with {0}. Remove it.",
                                           "Dies wirkt nur zusammen mit {0}. Entfernen Sie es."};
inline constexpr Phrase<1> kGrowthNameTwice{"growth.name-twice",
                                            "Two functions are called `{0}`. Rename one.",
                                            "Zwei Funktionen heißen `{0}`. Benennen Sie eine um."};
inline constexpr Phrase<2> kGrowthNoSolution{
    "growth.no-solution", "No function is in both `{0}` and `{1}`. Correct one of them.",
    "Keine Funktion liegt zugleich in `{0}` und in `{1}`. Korrigieren Sie eine der Klassen."};

// Growth.

inline constexpr Phrase<0> kGrowthStateStatements{"growth.state-statements",
                                                  "Answer each statement with `true` or `false`:",
                                                  "Beantworten Sie jede Aussage mit `wahr` oder `falsch`:"};
inline constexpr Phrase<1> kGrowthStatePairs{
    "growth.state-pairs", "For each pair, name those of the classes `{0}` of g that contain f:",
    "Nennen Sie für jedes Paar diejenigen der Klassen `{0}` von g, in denen f liegt:"};
inline constexpr Phrase<0> kGrowthStateOrder{
    "growth.state-order", "Sort these functions by growth, the slowest first, and join them by `<` or `=`:",
    "Ordnen Sie diese Funktionen aufsteigend nach ihrem Wachstum, verbunden durch `<` oder `=`:"};
inline constexpr Phrase<0> kGrowthStateFunction{"growth.state-function", "The answer is a function of `n`.",
                                                "Die Antwort ist eine Funktion in `n`."};
inline constexpr Phrase<0> kGrowthStateSimplified{
    "growth.state-simplified", "Leave out summands and factors that do not affect its growth.",
    "Lassen Sie Summanden und Faktoren weg, die am Wachstum nichts ändern."};
inline constexpr Phrase<0> kGrowthParts{"growth.parts", "Parts", "Teilaufgaben"};
inline constexpr Phrase<0> kGrowthPairsInOrder{"growth.pairs-in-order", "Pairs of functions",
                                               "Paare von Funktionen"};

}  // namespace nerode::say
