#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kGivesOtherValue{"overview.wrong-value", "gives {0} in place of {1}",
                                            "ergibt {0} statt {1}"};
inline constexpr Phrase<0> kOverridesUnused{
    "overrides.unused",
    "This file has entries of yours. It was kept, but not applied: for that, give it as `--overrides`.",
    "Diese Datei enthält Einträge von Ihnen. Sie blieb erhalten, wurde aber nicht angewandt; geben Sie sie "
    "dazu als `--overrides` an."};
inline constexpr Phrase<1> kFillIn{
    "report.fill-in",
    "Their grades stay blank in the upload. Enter the points in {0}, and run again with `--overrides "
    "{0}`.",
    "Ihre Punkte bleiben im Upload leer. Tragen Sie sie in {0} ein, und starten Sie erneut mit "
    "`--overrides {0}`."};
inline constexpr Phrase<1> kNewerResults{
    "results.newer-format",
    "A newer Nerode wrote these results, in format version {0}. Choose another `--out`.",
    "Diese Ergebnisse hat ein neueres Nerode in der Formatversion {0} geschrieben. Wählen Sie ein anderes "
    "`--out`."};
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
inline constexpr Phrase<0> kPageFeedback{"page.feedback", "Feedback", "Rückmeldung"};
inline constexpr Phrase<0> kPageSheet{"page.sheet", "Problem sheet", "Übungsblatt"};
inline constexpr Phrase<0> kPageAllOrNothing{
    "page.all-or-nothing", "This problem gives points only for an answer that is fully right.",
    "Bei dieser Aufgabe gibt es Punkte nur für eine ganz richtige Lösung."};
inline constexpr Phrase<1> kPageFooter{"page.footer", "Checked by Nerode {0}.", "Geprüft mit Nerode {0}."};
inline constexpr Phrase<1> kSheetPoints{"sheet.points", "{0} {0|point|points}", "{0} {0|Punkt|Punkte}"};
inline constexpr Phrase<2> kSheetTotal{"sheet.total", "{0} {0|problem|problems}, {1}.",
                                       "{0} {0|Aufgabe|Aufgaben}, {1}."};
inline constexpr Phrase<1> kSheetPassMark{"sheet.pass-mark", "You pass with {0} {0|point|points}.",
                                          "Bestanden ist das Blatt ab {0} {0|Punkt|Punkten}."};
inline constexpr Phrase<0> kSheetHowToHandIn{
    "sheet.how-to-hand-in",
    "Hand in one file for each problem, under the name that it gives. The extension may differ, as for "
    "JFLAP's `.jff`.",
    "Geben Sie zu jeder Aufgabe eine Datei mit dem dort genannten Namen ab. Die Endung darf abweichen, etwa "
    "`.jff` bei JFLAP."};
inline constexpr Phrase<1> kSheetHandIn{"sheet.hand-in", "Hand in `{0}`.", "Geben Sie `{0}` ab."};
inline constexpr Phrase<1> kSheetHandInByHand{
    "sheet.hand-in-any", "Hand in `{0}`, or that name with another extension. A person marks this problem.",
    "Geben Sie `{0}` ab, auch mit anderer Endung. Diese Aufgabe wird von Hand korrigiert."};
inline constexpr Phrase<0> kSheetTemplate{"sheet.template",
                                          "This template shows the form of an answer; it is no solution.",
                                          "Diese Vorlage zeigt die Form der Abgabe; sie ist keine Lösung."};
inline constexpr Phrase<0> kSheetDownload{"sheet.download", "Download the template", "Vorlage herunterladen"};

// Reports.

inline constexpr Phrase<1> kHostedProvisional{
    "report.hosted-provisional",
    "This score is provisional. It has no points yet for what a person still has to review: {0}.",
    "Diese Punktzahl ist vorläufig. Sie enthält noch keine Punkte für das, was von Hand durchzusehen ist: "
    "{0}."};
inline constexpr Phrase<2> kGraded{
    "report.graded", "Graded {0} {0|student|students}. Grades and feedback are in {1}.",
    "{0} {0|Abgabe|Abgaben} bewertet. Punkte und Rückmeldungen liegen in {1}."};
inline constexpr Phrase<2> kNeedReview{"report.need-review",
                                       "{0} {0|student needs|students need} review: {1}",
                                       "{0} {0|Abgabe braucht|Abgaben brauchen} eine Durchsicht: {1}"};
inline constexpr Phrase<0> kHeadingProblem{"report.problem", "problem", "Aufgabe"};

// Rosters.

inline constexpr Phrase<2> kGradesReplaced{
    "roster.replaced",
    "The column `{0}` already has other grades for these, and the upload replaces them: {1}. If it is the "
    "wrong column, name the right one with `--grade-column`.",
    "Die Spalte `{0}` hat hier schon andere Punkte, die der Upload ersetzt: {1}. Ist es die falsche Spalte, "
    "nennen Sie die richtige mit `--grade-column`."};
inline constexpr Phrase<1> kGradesOutdated{
    "roster.outdated",
    "These need review but already have a grade, which the LMS may keep although the upload has none: {0}.",
    "Diese Abgaben sind noch zu prüfen, haben aber schon Punkte, die das LMS trotz des leeren Felds im "
    "Upload behalten kann: {0}."};
inline constexpr Phrase<2> kScaled{
    "roster.scaled",
    "The maximum in this table is {0}, and the assignment has {1} points, so the grades in the upload are "
    "converted. `--no-scale` leaves them as they are.",
    "Die Bestwertung in dieser Tabelle ist {0}, das Blatt hat {1} Punkte; die Punkte im Upload sind daher "
    "umgerechnet. `--no-scale` lässt sie unverändert."};
inline constexpr Phrase<2> kNotScaled{
    "roster.not-scaled",
    "The maximum in this table is {0}, and the assignment has {1} points. The points are entered as they "
    "are.",
    "Die Bestwertung in dieser Tabelle ist {0}, das Blatt hat {1} Punkte. Die Punkte werden unverändert "
    "eingetragen."};
inline constexpr Phrase<1> kCapped{
    "roster.capped",
    "Moodle takes no grade above its maximum, so these students get the maximum in the upload: {0}.",
    "Moodle nimmt keine Punkte über der Bestwertung an; diese Personen erhalten daher im Upload die "
    "Bestwertung: {0}."};
inline constexpr Phrase<1> kNoRoster{
    "upload.no-roster",
    "To get a table of grades that {0} takes back, export its grade sheet and give it as `--roster`.",
    "Für eine Punktetabelle, die {0} annimmt, exportieren Sie dort die Bewertungstabelle und geben Sie "
    "sie als `--roster` an."};
inline constexpr Phrase<1> kNoWayForFeedback{
    "upload.no-feedback",
    "The LMS offers no way to upload feedback for these, so send them their file in `feedback`: {0}.",
    "Für diese Abgaben bietet das LMS keinen Upload von Rückmeldungen; senden Sie ihnen ihre Datei aus "
    "`feedback`: {0}."};
inline constexpr Phrase<0> kHeadingUnread{"overview.unread", "Graded, but perhaps not read as meant",
                                          "Bewertet, aber vielleicht nicht wie gemeint gelesen"};
inline constexpr Phrase<0> kHowToReviewUnread{
    "overview.unread-how",
    "These answers have their automatic points, although they may be right. With `unreadable: review` in the "
    "assignment they wait for you.",
    "Diese Antworten haben ihre automatischen Punkte, obwohl sie richtig sein könnten. Mit `unreadable: "
    "review` im Übungsblatt warten sie auf Ihre Durchsicht."};
inline constexpr Phrase<1> kUnreadAnswers{
    "report.unread",
    "{0} {0|answer|answers} lost points without review, although {0|it was|they were} not read, or only "
    "doubtfully. See `overview.html`, or set `unreadable: review`.",
    "{0} {0|Antwort hat|Antworten haben} ohne Durchsicht Punkte verloren, obwohl sie nicht oder nur "
    "zweifelhaft lesbar {0|war|waren}. Siehe `overview.html`, oder setzen Sie `unreadable: review`."};

}  // namespace nerode::say
