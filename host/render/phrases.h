#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kNothingHandedIn{"answer.absent", "Nothing was handed in.",
                                            "Es wurde nichts abgegeben."};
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

// Reports.

inline constexpr Phrase<0> kVerdictCorrect{"verdict.correct", "CORRECT", "RICHTIG"};
inline constexpr Phrase<0> kVerdictWrong{"verdict.wrong", "WRONG", "FALSCH"};
inline constexpr Phrase<0> kVerdictInvalid{"verdict.invalid", "INVALID", "UNLESBAR"};
inline constexpr Phrase<0> kVerdictMissing{"verdict.missing", "MISSING", "FEHLT"};
inline constexpr Phrase<0> kVerdictUndecided{"verdict.undecided", "UNDECIDED", "OFFEN"};
inline constexpr Phrase<0> kLabelError{"label.error", "error", "Fehler"};
inline constexpr Phrase<0> kLabelWarning{"label.warning", "warning", "Warnung"};
inline constexpr Phrase<0> kLabelNote{"label.note", "note", "Hinweis"};
inline constexpr Phrase<2> kScore{"report.score", "{0} of {1} {1|point|points}",
                                  "{0} von {1} {1|Punkt|Punkten}"};
inline constexpr Phrase<1> kScoreOpen{"report.score-open", "up to {0} {0|point|points} after review",
                                      "bis zu {0} {0|Punkt|Punkte} nach Durchsicht"};
inline constexpr Phrase<1> kTotal{"report.total", "Total: {0}.", "Insgesamt: {0}."};
inline constexpr Phrase<0> kTotalIsProvisional{"report.provisional",
                                               "This is provisional: a review may add to it.",
                                               "Das ist vorläufig; die Durchsicht kann noch Punkte bringen."};
inline constexpr Phrase<0> kVerdictReviewed{"verdict.reviewed", "REVIEWED", "DURCHGESEHEN"};
inline constexpr Phrase<1> kAsBonus{"report.bonus", "{0} as a bonus", "{0} als Bonus"};
inline constexpr Phrase<0> kPassed{"report.passed", "Passed.", "Bestanden."};
inline constexpr Phrase<0> kNotPassed{"report.not-passed", "Not passed.", "Nicht bestanden."};
inline constexpr Phrase<0> kPointsSetByHand{"report.overridden", "A person set these points.",
                                            "Diese Punkte wurden von Hand vergeben."};
inline constexpr Phrase<0> kComment{"report.comment", "Comment:", "Kommentar:"};
inline constexpr Phrase<1> kSteps{"report.steps", "({0} {0|step|steps})", "({0} {0|Schritt|Schritte})"};
inline constexpr Phrase<1> kOutput{"report.output", "output: {0}", "Ausgabe: {0}"};
inline constexpr Phrase<0> kHeadingStep{"report.step", "step", "Schritt"};

}  // namespace nerode::say
