#pragma once

#include "checkers/messages/catalogue.h"

/// What pages and drawings say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kPageFeedback{"page.feedback", "Feedback", "Rückmeldung"};
inline constexpr Phrase<0> kPageSheet{"page.sheet", "Problem sheet", "Übungsblatt"};
inline constexpr Phrase<0> kPageError{"page.error", "Mistake.", "Fehler."};
inline constexpr Phrase<0> kPageWarning{"page.warning", "Warning.", "Warnung."};
inline constexpr Phrase<0> kPageNote{"page.note", "Note.", "Hinweis."};
inline constexpr Phrase<0> kPageHint{"page.hint", "Hint.", "Tipp."};
inline constexpr Phrase<1> kPageLine{"page.line", "line {0}", "Zeile {0}"};
inline constexpr Phrase<2> kPageLineAndColumn{"page.line-and-column", "line {0}, column {1}",
                                              "Zeile {0}, Spalte {1}"};
inline constexpr Phrase<0> kPageChecked{"page.checked", "What was checked", "Was geprüft wurde"};
inline constexpr Phrase<0> kPageScoring{"page.scoring", "How the points arose",
                                        "Wie die Punkte zustande kommen"};
inline constexpr Phrase<0> kPageAllOrNothing{
    "page.all-or-nothing", "This problem gives points only for an answer that is fully right.",
    "Bei dieser Aufgabe gibt es Punkte nur für eine ganz richtige Lösung."};
inline constexpr Phrase<1> kPageFooter{"page.footer", "Checked by Nerode {0}.", "Geprüft mit Nerode {0}."};

inline constexpr Phrase<2> kPageGraph{"page.graph",
                                      "A diagram with {0} {0|node|nodes} and {1} {1|edge|edges}",
                                      "Ein Diagramm mit {0} Knoten und {1} {1|Kante|Kanten}"};
inline constexpr Phrase<1> kPageTree{"page.tree", "A tree with {0} {0|node|nodes}",
                                     "Ein Baum mit {0} Knoten"};
inline constexpr Phrase<0> kPageRunLegend{
    "page.run-legend", "Thick lines show the way taken, and shading shows where it ends.",
    "Dicke Linien zeigen den zurückgelegten Weg, die Schattierung zeigt sein Ende."};
inline constexpr Phrase<1> kPageTooLarge{"page.too-large", "{0} is too large to draw.",
                                         "{0} ist zu groß für eine Zeichnung."};
inline constexpr Phrase<1> kPageNotDrawn{"page.not-drawn", "{0} could not be drawn.",
                                         "{0} ließ sich nicht zeichnen."};
inline constexpr Phrase<0> kPageAsText{"page.as-text", "Show it as text", "Als Text anzeigen"};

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

inline constexpr Phrase<0> kDrawNoPicture{"draw.no-picture", "There is no picture of such a machine.",
                                          "Für einen solchen Automaten gibt es keine Zeichnung."};
inline constexpr Phrase<1> kDrawTooLarge{
    "draw.too-large", "{0} is too large to lay out. `--format dot` needs no layout.",
    "{0} ist zu groß, um es anzuordnen. Für `--format dot` ist keine Anordnung nötig."};
inline constexpr Phrase<0> kDrawFailed{
    "draw.failed", "Graphviz could not lay out this machine. `--format dot` needs no layout.",
    "Graphviz konnte diesen Automaten nicht anordnen. Für `--format dot` ist keine Anordnung nötig."};
inline constexpr Phrase<1> kDrawUnknownExtension{
    "draw.unknown-extension",
    "A drawing is not written as `.{0}`. Name the file `.svg`, `.dot` or `.tex`, or give `--format`.",
    "Eine Zeichnung wird nicht als `.{0}` geschrieben. Nennen Sie die Datei `.svg`, `.dot` oder `.tex`, oder "
    "geben Sie `--format` an."};

}  // namespace nerode::say
