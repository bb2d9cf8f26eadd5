#pragma once

#include "checkers/messages/catalogue.h"

/// The words of the overview. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kOverview{"overview.title", "Overview", "Übersicht"};
inline constexpr Phrase<2> kOverviewCounts{"overview.counts",
                                           "{0} {0|submission|submissions}, {1} with a final grade.",
                                           "{0} {0|Abgabe|Abgaben}, {1} davon fertig bewertet."};
inline constexpr Phrase<3> kOverviewAverages{"overview.averages", "Mean {0} and median {1} of {2} points.",
                                             "Mittelwert {0} und Median {1} von {2} Punkten."};
inline constexpr Phrase<2> kOverviewPassed{"overview.passed", "{0} {0|reaches|reach} the pass mark of {1}.",
                                           "{0} {0|erreicht|erreichen} die Bestehensgrenze von {1}."};
inline constexpr Phrase<2> kOverviewFooter{"overview.footer",
                                           "For instructors only. Nerode {0}; SHA-256 of the assignment: {1}",
                                           "Nur für Lehrende. Nerode {0}; SHA-256 des Blatts: {1}"};
inline constexpr Phrase<0> kHeadingScores{"overview.scores", "Final grades, by points",
                                          "Fertige Bewertungen nach Punkten"};
inline constexpr Phrase<0> kHeadingProblems{"overview.problems", "Problems", "Aufgaben"};
inline constexpr Phrase<0> kHeadingMistakes{"overview.mistakes", "Mistakes", "Fehler"};
inline constexpr Phrase<0> kHeadingReview{"overview.review", "To review", "Durchzusehen"};
inline constexpr Phrase<0> kHowToReview{
    "overview.how-to-review",
    "These students' grades stay blank in the upload. Enter the points in the table of overrides beside "
    "this page, and grade again with --overrides.",
    "Die Punkte dieser Personen bleiben im Upload leer. Tragen Sie sie in die Datei overrides neben "
    "dieser Seite ein, und bewerten Sie erneut mit --overrides."};
inline constexpr Phrase<0> kNothingToReview{"overview.nothing-to-review", "Nothing waits for review.",
                                            "Nichts wartet auf eine Durchsicht."};
inline constexpr Phrase<0> kHeadingUnmatched{"overview.unmatched", "Files that were not graded",
                                             "Nicht bewertete Dateien"};
inline constexpr Phrase<0> kHeadingAbsent{"overview.absent", "Handed in nothing", "Ohne Abgabe"};
inline constexpr Phrase<0> kAbsentUntouched{"overview.absent-untouched",
                                            "Their rows in the upload are left as they were.",
                                            "Ihre Zeilen im Upload bleiben unverändert."};
inline constexpr Phrase<0> kHeadingPages{"overview.pages", "Feedback pages, with points",
                                         "Rückmeldungen, mit Punkten"};
inline constexpr Phrase<0> kHeadingLate{"overview.late", "Handed in late", "Verspätet abgegeben"};
inline constexpr Phrase<0> kHeadingStudent{"overview.student", "student", "Person"};
inline constexpr Phrase<0> kHeadingFile{"overview.file", "file", "Datei"};
inline constexpr Phrase<0> kHeadingReason{"overview.reason", "reason", "Grund"};
inline constexpr Phrase<0> kHeadingMean{"overview.mean", "mean points", "Punkte im Mittel"};
inline constexpr Phrase<0> kHeadingSuccess{"overview.success", "success", "Erfolg"};
inline constexpr Phrase<0> kHeadingWho{"overview.who", "who", "wer"};
inline constexpr Phrase<1> kMoreMistakes{"overview.more-mistakes", "{0} more {0|mistake|mistakes}",
                                         "{0} {0|weiterer|weitere} Fehler"};
inline constexpr Phrase<0> kWronglyRejected{"overview.wrongly-rejected",
                                            "is rejected, but is in the language",
                                            "wird abgelehnt, liegt aber in der Sprache"};
inline constexpr Phrase<0> kWronglyAccepted{"overview.wrongly-accepted",
                                            "is accepted, but is not in the language",
                                            "wird akzeptiert, liegt aber nicht in der Sprache"};
inline constexpr Phrase<2> kWrongValue{"overview.wrong-value", "gives {0} in place of {1}",
                                       "ergibt {0} statt {1}"};
inline constexpr Phrase<2> kForInstance{"overview.for-instance", "{0}, for instance: {1}",
                                        "{0}, zum Beispiel: {1}"};
inline constexpr Phrase<2> kAbsentStudents{"report.absent", "{0} {0|student|students} handed in nothing: {1}",
                                           "{0} {0|Person hat|Personen haben} nichts abgegeben: {1}"};
inline constexpr Phrase<6> kReferenceMayBeWrong{
    "class.reference-in-doubt",
    "The reference may be wrong in `{0}`, since most of the class agrees on another language. {1} of {2} "
    "readable answers differ from it on `{3}`, and {4} of the {5} that were compared are equivalent to "
    "one another.",
    "Die Musterlösung von `{0}` ist vielleicht falsch, da sich die Mehrheit auf eine andere Sprache "
    "einigt. {1} von {2} lesbaren Lösungen weichen bei `{3}` von ihr ab, und {4} der {5} verglichenen "
    "sind untereinander äquivalent."};
inline constexpr Phrase<0> kHeadingDocuments{"overview.documents", "Answers that only a person can read",
                                             "Antworten, die nur ein Mensch lesen kann"};

}  // namespace nerode::say
