#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutResourceBound{
    "resource.about", "Build a Turing machine that decides a language within a bound on time or space.",
    "Eine Turingmaschine bauen, die eine Sprache innerhalb einer Zeit- oder Platzschranke entscheidet."};
inline constexpr Phrase<1> kResourceStateFrom{"resource.state-from",
                                              "The bounds apply to inputs of length {0} and more.",
                                              "Die Schranken gelten für Eingaben ab der Länge {0}."};
inline constexpr Phrase<0> kResourceStateReadOnly{"resource.state-read-only", "The first tape is only read",
                                                  "Das erste Band wird nur gelesen"};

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
