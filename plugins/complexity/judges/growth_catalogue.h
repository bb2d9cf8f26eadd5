#pragma once

#include "checkers/messages/catalogue.h"

/// What the kinds `asymptotics` and `resource-bound` say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAboutAsymptotics{
    "growth.about", "Compare, sort or find functions by their growth, with O, Ω, Θ, o and ω.",
    "Funktionen nach ihrem Wachstum vergleichen, sortieren oder finden, mit O, Ω, Θ, o und ω."};
inline constexpr Phrase<0> kAboutResourceBound{
    "resource.about", "Build a Turing machine that decides a language within a bound on time or space.",
    "Eine Turingmaschine bauen, die eine Sprache innerhalb einer Zeit- oder Platzschranke entscheidet."};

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
inline constexpr Phrase<0> kGrowthNotPositive{
    "growth.not-positive",
    "This function is not positive for large n, so it has no order of growth. Check its signs.",
    "Diese Funktion ist für große n nicht positiv und hat daher keine Wachstumsordnung. Prüfen Sie die "
    "Vorzeichen."};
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

// Resource bounds.

inline constexpr Phrase<1> kResourceTime{"resource.time", "Time `{0}`", "Zeit `{0}`"};
inline constexpr Phrase<1> kResourceSpace{"resource.space", "Space `{0}`", "Platz `{0}`"};
inline constexpr Phrase<1> kResourceClaimTime{"resource.claim-time", "At most `{0}` steps",
                                              "Höchstens `{0}` Schritte"};
inline constexpr Phrase<1> kResourceClaimSpace{"resource.claim-space", "At most `{0}` cells",
                                               "Höchstens `{0}` Bandfelder"};
inline constexpr Phrase<3> kResourceTooSlow{
    "resource.too-slow", "Given {0}, your machine takes more steps than the {1} allowed at length {2}.",
    "Erhält Ihre Maschine {0}, so braucht sie mehr Schritte als die {1}, die bei Länge {2} erlaubt sind."};
inline constexpr Phrase<3> kResourceTooWide{
    "resource.too-wide", "Given {0}, your machine uses more cells than the {1} allowed at length {2}.",
    "Erhält Ihre Maschine {0}, so benutzt sie mehr Bandfelder als die {1}, die bei Länge {2} erlaubt sind."};
inline constexpr Phrase<0> kResourceEveryBranch{
    "resource.every-branch", "The bound holds for every branch, and this is one of them.",
    "Die Schranke gilt für jeden Berechnungspfad, und dies ist einer davon."};
inline constexpr Phrase<0> kResourceInputCounted{
    "resource.input-counted", "The input counts as space, because your machine can change its first tape.",
    "Die Eingabe zählt zum Platz, weil Ihre Maschine ihr erstes Band verändern kann."};
inline constexpr Phrase<0> kResourceClaimReadOnly{"resource.claim-read-only", "The input tape is only read",
                                                  "Das Eingabeband wird nur gelesen"};
inline constexpr Phrase<1> kResourceWritesInput{
    "resource.writes-input",
    "The move `{0}` changes the first tape, which may only be read. Work on another tape.",
    "Der Übergang `{0}` verändert das erste Band, das nur gelesen werden darf. Arbeiten Sie auf einem "
    "anderen Band."};
inline constexpr Phrase<1> kResourceWorstCases{"resource.worst-cases",
                                               "{0}: these are the worst cases that were found.",
                                               "{0}: Dies sind die ungünstigsten gefundenen Fälle."};
inline constexpr Phrase<2> kResourceFits{
    "resource.fits", "{0}: yes, the worst cases found up to length {1} fit. This is no proof.",
    "{0}: ja, die ungünstigsten gefundenen Fälle bis zur Länge {1} passen dazu. Das ist kein Beweis."};
inline constexpr Phrase<1> kResourceUnclear{
    "resource.unclear",
    "{0}: the measurements do not clearly fit this bound, for which the last column of the table should "
    "level off. They prove nothing, so a person will look at it.",
    "{0}: Die Messwerte passen nicht eindeutig zu dieser Schranke; dazu müsste sich die letzte Spalte der "
    "Tabelle einpendeln. Da sie nichts beweisen, wird die Lösung von Hand durchgesehen."};
inline constexpr Phrase<1> kResourceTooFewRuns{
    "resource.too-few-runs",
    "{0}: too few runs could be followed to their end to tell. A person will look at it.",
    "{0}: Zu wenige Rechnungen ließen sich bis zum Ende verfolgen. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kResourceByMeasuring{"resource.by-measuring", "a search for the worst case",
                                                "Suche nach dem ungünstigsten Fall"};
inline constexpr Phrase<0> kResourceHeadingWord{"resource.heading-word", "word", "Wort"};
inline constexpr Phrase<0> kResourceHeadingSteps{"resource.heading-steps", "steps", "Schritte"};
inline constexpr Phrase<0> kResourceHeadingCells{"resource.heading-cells", "cells", "Felder"};
inline constexpr Phrase<2> kResourceHeadingRatio{"resource.heading-ratio", "{0} / {1}", "{0} / {1}"};
inline constexpr Phrase<2> kResourceDecimal{"resource.decimal", "{0}.{1}", "{0},{1}"};

// Resource bounds, to instructors.

inline constexpr Phrase<0> kResourceNoBound{
    "resource.no-bound",
    "The problem sets no bound. Add `time` or `space`, as in `time: O(n^2)`, or use the kind `tm`.",
    "Die Aufgabe setzt keine Schranke. Ergänzen Sie `time` oder `space`, etwa `time: O(n^2)`, oder verwenden "
    "Sie die Aufgabenart `tm`."};
inline constexpr Phrase<0> kResourceOnlyBigO{
    "resource.only-big-o",
    "Measurements can only support a bound with O. Write `O(…)`, or an explicit bound such as `3n^2 + 5`.",
    "Messungen können nur eine Schranke mit O stützen. Schreiben Sie `O(…)` oder eine explizite Schranke wie "
    "`3n^2 + 5`."};
inline constexpr Phrase<0> kResourceNeverApplies{
    "resource.never-applies",
    "This bound is negative, undefined or huge at every short length, so it would check nothing. Correct it.",
    "Diese Schranke ist bei allen kleinen Längen negativ, undefiniert oder riesig und würde nichts prüfen. "
    "Korrigieren Sie sie."};
inline constexpr Phrase<1> kResourceZeroBound{
    "resource.zero-bound",
    "This bound is 0 at length {0}, which hardly any machine meets. Add a constant, or set `from_length`.",
    "Diese Schranke ist bei Länge {0} gleich 0, was kaum eine Maschine einhält. Addieren Sie eine Konstante, "
    "oder setzen Sie `from_length`."};
inline constexpr Phrase<1> kResourceFromLength{
    "resource.from-length", "`from_length` can be at most {0}, since too few longer words are tried.",
    "`from_length` darf höchstens {0} sein, da zu wenige längere Wörter geprüft werden."};
inline constexpr Phrase<1> kResourceReferenceLoops{
    "resource.reference-loops",
    "The reference never halts on `{0}`, but a decider must. Correct it, or give the language as a `set`.",
    "Die Referenz hält auf `{0}` nie; ein Entscheider muss aber halten. Korrigieren Sie sie, oder geben Sie "
    "die Sprache als `set` an."};

}  // namespace nerode::say
