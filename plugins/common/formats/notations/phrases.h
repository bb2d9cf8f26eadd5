#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kFormatNotRead{"notation.other-format",
                                          "This is a file for {0}, which cannot be read. Give the lines "
                                          "`start:` and `accept:`, and the moves as in "
                                          "`{1}` or as a table.",
                                          "Dies ist eine Datei für {0}, die nicht gelesen werden kann. Geben "
                                          "Sie die Zeilen `start:` und `accept:` an "
                                          "und die Übergänge wie `{1}` oder als Tabelle."};
inline constexpr Phrase<1> kTupleNotUnderstood{
    "notation.tuple-parts",
    "The parts of this tuple do not fit the type of machine that is asked for. Write it as `{0}`.",
    "Die Teile dieses Tupels passen nicht zur verlangten Art von Maschine. Schreiben Sie es als `{0}`."};
inline constexpr Phrase<0> kSecondTuple{
    "notation.second-tuple", "This is the tuple of a second machine. Hand in one machine only.",
    "Dies ist das Tupel einer zweiten Maschine. Geben Sie nur eine Maschine ab."};
inline constexpr Phrase<1> kSetUndefined{
    "notation.set-undefined",
    "Nothing says what `{0}` contains. List its elements in braces, here or in a line `{0} = …`.",
    "Nirgends steht, was `{0}` enthält. Zählen Sie die Elemente in geschweiften Klammern auf, hier oder in "
    "einer Zeile `{0} = …`."};
inline constexpr Phrase<1> kPartUnknown{
    "notation.unknown-part",
    "It is not clear which part of the machine `{0}` is. Use a header such as `start:`, `accept:` or "
    "`states:`, or start a comment with `//`.",
    "Es ist unklar, welcher Teil der Maschine `{0}` ist. Verwenden Sie eine Kopfzeile wie `start:`, "
    "`accept:` "
    "oder `states:`, oder beginnen Sie einen Kommentar mit `//`."};
inline constexpr Phrase<0> kStatesElided{
    "notation.states-elided", "This list has dots, so the states were taken from the moves.",
    "Diese Liste enthält Auslassungspunkte; die Zustände wurden deshalb den Übergängen entnommen."};
inline constexpr Phrase<0> kListElided{
    "notation.list-elided", "Dots cannot stand for elements here. List them all.",
    "Auslassungspunkte können hier nicht für Elemente stehen. Zählen Sie alle auf."};
inline constexpr Phrase<0> kTupleWithoutFinalStates{
    "notation.tuple-empty-stack", "The tuple has no final states, so the machine accepts by empty stack.",
    "Das Tupel hat keine Endzustände; der Automat akzeptiert also mit leerem Keller."};
inline constexpr Phrase<2> kRowLength{
    "notation.row-length",
    "This row of the table has {0} {0|entry|entries}, but there should be {1}. Write `-` where there is no "
    "move, and put what belongs to one entry in brackets.",
    "Diese Zeile der Tabelle hat {0} {0|Eintrag|Einträge} statt {1}. Schreiben Sie `-`, wo es keinen "
    "Übergang "
    "gibt, und klammern Sie, was zu einem Eintrag gehört."};
inline constexpr Phrase<1> kRowLabel{
    "notation.row-label",
    "`{0}` is not the name of one state. Mark the start with `->` and accepting states with `*`, and put a "
    "set "
    "in braces.",
    "`{0}` ist nicht der Name eines einzelnen Zustands. Markieren Sie den Start mit `->` und Endzustände mit "
    "`*`, und setzen Sie eine Menge in geschweifte Klammern."};
inline constexpr Phrase<1> kColumnHeading{
    "notation.column-heading",
    "`{0}` does not say what is read in this column. Head each column with a symbol, or for a pushdown "
    "automaton with a symbol and a stack symbol, as in `a, Z`.",
    "`{0}` gibt nicht an, was in dieser Spalte gelesen wird. Überschreiben Sie jede Spalte mit einem "
    "Zeichen, "
    "bei einem Kellerautomaten mit Zeichen und Kellersymbol wie in `a, Z`."};
inline constexpr Phrase<1> kColumnOfRemarks{
    "notation.remarks", "What stands under `{0}` was taken for remarks, and is not part of the answer.",
    "Was unter `{0}` steht, wurde als Anmerkung verstanden und gehört nicht zur Antwort."};
inline constexpr Phrase<1> kNeitherYesNorNo{
    "notation.yes-or-no", "`{0}` does not say whether this state accepts. Write `yes` or `no`.",
    "`{0}` gibt nicht an, ob dieser Zustand akzeptiert. Schreiben Sie `ja` oder `nein`."};
inline constexpr Phrase<0> kRowWithoutTable{
    "notation.row-without-table",
    "This looks like a row of a table, but no row of symbols stands above it. Start the table with the "
    "symbols, and give each state a row below them.",
    "Dies sieht wie eine Tabellenzeile aus, aber darüber steht keine Zeile mit den Zeichen. Beginnen Sie die "
    "Tabelle mit den Zeichen, und geben Sie darunter jedem Zustand eine Zeile."};
inline constexpr Phrase<2> kMoveTupleLength{
    "notation.move-parts", "This move has {0} {0|part|parts}. Write it as in `{1}`.",
    "Dieser Übergang hat {0} {0|Teil|Teile}. Schreiben Sie ihn wie `{1}`."};
inline constexpr Phrase<2> kMoveReadAs{"notation.move-read-as",
                                       "`{0}` was read as `{1}`, and the other moves in the same order.",
                                       "`{0}` wurde als `{1}` gelesen, die übrigen Übergänge ebenso."};
inline constexpr Phrase<2> kEdgeLabel{
    "notation.edge-label", "`{0}` is not the label of one move. Give each move a line, as in `{1}`.",
    "`{0}` ist nicht die Beschriftung eines einzelnen Übergangs. Geben Sie jedem Übergang eine Zeile wie "
    "`{1}`."};
inline constexpr Phrase<0> kSecondEquals{
    "notation.two-equations",
    "This is a second `=` in one move. Start a new line for each move, or separate them with `;`.",
    "Dies ist ein zweites `=` in einem Übergang. Beginnen Sie für jeden Übergang eine neue Zeile, oder "
    "trennen Sie sie mit `;`."};
inline constexpr Phrase<1> kClauseNotUnderstood{"notation.for-all",
                                                "`{0}` does not name a variable of this move and its values. "
                                                "Write `for all X in`, and then the values in "
                                                "braces.",
                                                "`{0}` nennt keine Variable dieses Übergangs mit ihren "
                                                "Werten. Schreiben Sie `für alle X in` und dann die "
                                                "Werte in geschweiften Klammern."};
inline constexpr Phrase<1> kWrittenOutTooLong{
    "notation.too-long", "Written out move by move, this is longer than {0} MB. Look for a smaller solution.",
    "Übergang für Übergang ausgeschrieben ist dies länger als {0} MB. Suchen Sie eine kleinere Lösung."};
inline constexpr Phrase<1> kRuleNumbers{"notation.rule-numbers",
                                        "`{0}` and the like were read as the numbers of the moves.",
                                        "`{0}` und dergleichen wurden als Nummern der Übergänge gelesen."};
inline constexpr Phrase<1> kReadAsBlank{
    "notation.read-as-blank",
    "`{0}` is no input symbol, and was read as the blank. If it is something else, add the line `blank: _`.",
    "`{0}` ist kein Eingabezeichen und wurde als Leerzeichen des Bandes gelesen. Falls es etwas anderes ist, "
    "ergänzen Sie die Zeile `blank: _`."};

}  // namespace nerode::say
