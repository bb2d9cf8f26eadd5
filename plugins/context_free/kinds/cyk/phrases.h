#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kTallyCells{"tally.cells", "Cells", "Zellen"};
inline constexpr Phrase<0> kAboutCyk{"kind.cyk", "Fill in the CYK table for a word.",
                                     "Die CYK-Tabelle für ein Wort ausfüllen."};
inline constexpr Phrase<1> kCykWordLength{"cyk.word-length",
                                          "The word for a CYK table must have from 1 to {0} symbols.",
                                          "Das Wort für eine CYK-Tabelle muss 1 bis {0} Symbole haben."};
inline constexpr Phrase<0> kClaimCells{"claim.cyk-cells", "Every cell of the table",
                                       "Jede Zelle der Tabelle"};
inline constexpr Phrase<0> kClaimConclusion{"claim.cyk-conclusion", "The conclusion", "Die Schlussfolgerung"};
inline constexpr Phrase<0> kCykRowsByStart{
    "cyk.rows-by-start",
    "Your table was read with one row for each position at which a part of the word starts.",
    "Ihre Tabelle wurde so gelesen, dass jede Zeile zu einer Anfangsposition im Wort gehört."};
inline constexpr Phrase<0> kCykRowsByEnd{
    "cyk.rows-by-end", "Your table was read with one row for each position at which a part of the word ends.",
    "Ihre Tabelle wurde so gelesen, dass jede Zeile zu einer Endposition im Wort gehört."};
inline constexpr Phrase<0> kCykLongestFirst{"cyk.longest-first", "Each row begins with its longest part.",
                                            "Jede Zeile beginnt mit ihrem längsten Teilwort."};
inline constexpr Phrase<0> kCykShortestFirst{"cyk.shortest-first", "Each row begins with its shortest part.",
                                             "Jede Zeile beginnt mit ihrem kürzesten Teilwort."};
inline constexpr Phrase<3> kCykIndicesMean{
    "cyk.indices-mean",
    "The two numbers of a cell were read as {0} and {1} of its part of the word. Positions count from {2}.",
    "Die beiden Indizes einer Zelle wurden als {0} und {1} ihres Teilworts gelesen. Positionen zählen ab "
    "{2}."};
inline constexpr Phrase<0> kCykFirstPosition{"cyk.term.first-position", "the first position",
                                             "die erste Position"};
inline constexpr Phrase<0> kCykLastPosition{"cyk.term.last-position", "the last position",
                                            "die letzte Position"};
inline constexpr Phrase<0> kCykNextPosition{"cyk.term.next-position", "the position behind the end",
                                            "die Position hinter dem Ende"};
inline constexpr Phrase<0> kCykLength{"cyk.term.length", "the length", "die Länge"};
inline constexpr Phrase<0> kCykLengthLessOne{"cyk.term.length-less-one", "one less than the length",
                                             "die um eins verminderte Länge"};
inline constexpr Phrase<4> kCykFirstMistake{
    "cyk.first-mistake", "The first mistake is `{0}` in the cell for `{1}` (length {2}, from position {3}).",
    "Der erste Fehler ist `{0}` in der Zelle für `{1}` (Länge {2}, ab Position {3})."};
inline constexpr Phrase<4> kCykOtherMistake{
    "cyk.other-mistake",
    "`{0}` in the cell for `{1}` (length {2}, from position {3}) is a mistake of its own.",
    "`{0}` in der Zelle für `{1}` (Länge {2}, ab Position {3}) ist ein eigener Fehler."};
inline constexpr Phrase<2> kCykMissingByTerminal{"cyk.missing-by-terminal",
                                                 "`{0}` is missing, because of the rule `{1}`.",
                                                 "Wegen der Regel `{1}` fehlt `{0}`."};
inline constexpr Phrase<6> kCykMissing{
    "cyk.missing", "`{0}` is missing: the rule `{1}` applies, with `{2}` for `{3}` and `{4}` for `{5}`.",
    "Es fehlt `{0}`: Die Regel `{1}` ist anwendbar, mit `{2}` für `{3}` und `{4}` für `{5}`."};
inline constexpr Phrase<2> kCykExtraForTerminal{
    "cyk.extra-for-terminal", "`{0}` does not belong there, because there is no rule `{0} → {1}`.",
    "`{0}` gehört nicht dorthin, denn es gibt keine Regel `{0} → {1}`."};
inline constexpr Phrase<2> kCykExtra{"cyk.extra",
                                     "`{0}` does not belong there: however `{1}` is cut in two, no rule for "
                                     "`{0}` fits the cells of the parts.",
                                     "`{0}` gehört nicht dorthin: Wie man `{1}` auch teilt, keine Regel für "
                                     "`{0}` passt zu den Zellen der Teile."};
inline constexpr Phrase<2> kCykFollowUps{
    "cyk.follow-ups", "{0} more {0|cell is|cells are} wrong only as a result of earlier mistakes: {1}.",
    "{0} weitere {0|Zelle ist|Zellen sind} nur als Folge früherer Fehler falsch: {1}."};
inline constexpr Phrase<3> kCykCellName{"cyk.cell-name", "`{0}` (length {1}, from position {2})",
                                        "`{0}` (Länge {1}, ab Position {2})"};
inline constexpr Phrase<2> kListedWith{"steps.list", "{0}, {1}", "{0}, {1}"};
inline constexpr Phrase<1> kCykWrongConclusion{
    "cyk.conclusion",
    "This conclusion is wrong. The word is in the language exactly if the cell for the whole word has `{0}`.",
    "Diese Schlussfolgerung ist falsch. Das Wort gehört genau dann zur Sprache, wenn `{0}` in der Zelle für "
    "das ganze Wort steht."};
inline constexpr Phrase<0> kHeadingLength{"heading.length", "length", "Länge"};
inline constexpr Phrase<1> kAskCyk{
    "cyk.ask", "Fill in the CYK table for `{0}`, with a row per length, shortest first.",
    "Füllen Sie die CYK-Tabelle für `{0}` aus, mit einer Zeile je Länge, die kürzeste zuerst."};
inline constexpr Phrase<1> kHowCykRejects{
    "cyk.how-rejects", "The cell for the whole word lacks `{0}`, so the grammar does not generate the word.",
    "In der Zelle für das ganze Wort fehlt `{0}`; die Grammatik erzeugt das Wort also nicht."};
inline constexpr Phrase<1> kHowCykAccepts{
    "cyk.how-accepts",
    "The cell for the whole word has `{0}`. Following the rules that put it there gives this parse tree:",
    "Die Zelle für das ganze Wort enthält `{0}`. Verfolgt man die benutzten Regeln zurück, ergibt sich "
    "dieser Syntaxbaum:"};
inline constexpr Phrase<0> kTallyWrongConclusion{"tally.cyk-conclusion",
                                                 "The wrong conclusion costs one cell.",
                                                 "Die falsche Schlussfolgerung kostet eine Zelle."};

}  // namespace nerode::say
