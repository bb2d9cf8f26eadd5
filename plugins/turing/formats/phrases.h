#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kTableTooLarge{
    "tm.table-too-large",
    "States times symbols come to more than {0}, which is the limit. Look for a smaller solution.",
    "Zustände mal Symbole ergeben mehr als {0}; das ist die Grenze. Suchen Sie eine kleinere Lösung."};
inline constexpr Phrase<0> kConfigurations{"term.configurations", "configurations", "Konfigurationen"};
inline constexpr Phrase<0> kNoConfigurations{
    "tm-run.empty", "There is no configuration here. Write one on each line, as in `q0ab`.",
    "Hier steht keine Konfiguration. Schreiben Sie in jede Zeile eine, etwa `q0ab`."};
inline constexpr Phrase<1> kNoStateInConfiguration{
    "tm-run.no-state",
    "`{0}` has no state of the machine in it. Write the state just before the symbol under the head, as "
    "in `aq1b`.",
    "`{0}` enthält keinen Zustand der Maschine. Schreiben Sie den Zustand direkt vor das Symbol unter dem "
    "Kopf, wie in `aq1b`."};
inline constexpr Phrase<1> kConfigurationLacksTapes{
    "tm-run.tapes", "Each configuration needs all {0} tapes. Separate them as in `aq1b | aq1_`.",
    "Jede Konfiguration braucht alle {0} Bänder. Trennen Sie sie wie in `aq1b | aq1_`."};

// Kinds and conventions.

inline constexpr Phrase<0> kAboutTape{
    "convention.tape",
    "A tape is endless in both directions (`two-way`, the default), or a left move at its first cell "
    "stays put (`one-way`).",
    "Ein Band ist beidseitig unendlich (`two-way`, voreingestellt), oder der Kopf bleibt bei einer "
    "Linksbewegung im ersten Feld stehen (`one-way`)."};
inline constexpr Phrase<0> kAboutTmAccept{
    "convention.tm-accept",
    "A Turing machine accepts when it enters an accepting state (`enter`, the default), or when it halts "
    "in one (`halt`).",
    "Eine Turingmaschine akzeptiert, sobald sie einen Endzustand erreicht (`enter`, voreingestellt), oder "
    "wenn sie in einem hält (`halt`)."};
inline constexpr Phrase<0> kAboutTmBranches{
    "convention.tm-branches",
    "A nondeterministic decider must halt on every branch (`all-halt`, the default), or on at least one "
    "(`one-halts`).",
    "Ein nichtdeterministischer Entscheider muss in jeder Rechnung halten (`all-halt`, voreingestellt) "
    "oder in mindestens einer (`one-halts`)."};
inline constexpr Phrase<0> kAboutTmOutput{
    "convention.tm-output",
    "A machine's output runs from the head to the next blank (`right-of-head`, the default), from the "
    "previous blank to just before the head (`left-of-head`), or is all that the tape holds "
    "(`whole-tape`).",
    "Die Ausgabe einer Maschine reicht vom Kopf bis zum nächsten Blank (`right-of-head`, voreingestellt), "
    "vom vorigen Blank bis vor den Kopf (`left-of-head`) oder ist der ganze Bandinhalt (`whole-tape`)."};
inline constexpr Phrase<0> kAboutTmOutputTape{
    "convention.tm-output-tape",
    "With several tapes, the output is on the `last` (the default) or on the `first`.",
    "Bei mehreren Bändern steht die Ausgabe auf dem letzten (`last`, voreingestellt) oder auf dem ersten "
    "(`first`)."};
inline constexpr Phrase<0> kAboutLbaEnd{
    "convention.lba-end",
    "The end of the input shows by the `blank` after it, by a `marked-symbol` such as `â` in its last "
    "place, or by an `end-marker` such as `⊣` after it.",
    "Das Ende der Eingabe erkennt man am folgenden Blank (`blank`), an einem markierten letzten Symbol "
    "wie `â` (`marked-symbol`) oder an einer folgenden Endmarke wie `⊣` (`end-marker`)."};

// Reading machines.

inline constexpr Phrase<2> kMoveShape{
    "tm.move-shape",
    "This move does not fit a machine with {0} {0|tape|tapes}. Give each tape one symbol to read, one to "
    "write and one direction, as in `{1}`.",
    "Dieser Übergang passt nicht zu einer Maschine mit {0} {0|Band|Bändern}. Geben Sie für jedes Band ein "
    "gelesenes Symbol, ein geschriebenes Symbol und eine Richtung an, wie in `{1}`."};
inline constexpr Phrase<1> kUnknownDirection{
    "tm.unknown-direction", "`{0}` is not a direction. Write `L`, `R`, or `N` or `S` for no move.",
    "`{0}` ist keine Kopfbewegung. Schreiben Sie `L`, `R` oder für keine Bewegung `N` oder `S`."};
inline constexpr Phrase<1> kOneValueOnly{
    "tm.one-value", "`{0}:` takes exactly one value here. Remove the others, or add the missing one.",
    "Nach `{0}:` steht hier genau ein Wert. Entfernen Sie die übrigen, oder ergänzen Sie den fehlenden."};
inline constexpr Phrase<1> kInputSymbolReserved{
    "tm.input-symbol-reserved",
    "`{0}` is an input symbol, so it cannot be the blank or an end marker. Choose another symbol.",
    "`{0}` ist ein Eingabesymbol und kann daher weder Blank noch Endmarke sein. Wählen Sie ein anderes "
    "Symbol."};
inline constexpr Phrase<1> kTapeCount{"tm.tape-count", "The number of tapes must be from 1 to {0}.",
                                      "Die Zahl der Bänder muss zwischen 1 und {0} liegen."};
inline constexpr Phrase<0> kEmptyWordOnTape{
    "tm.empty-word",
    "A Turing machine always reads and writes a symbol, never the empty word. Write `_` for the blank.",
    "Eine Turingmaschine liest und schreibt immer ein Symbol, nie das leere Wort. Schreiben Sie `_` für "
    "das Blank."};
inline constexpr Phrase<1> kStartAssumed{
    "tm.start-assumed",
    "There is no line `start:`, so the machine starts in the state of its first move, `{0}`.",
    "Es gibt keine Zeile `start:`; die Maschine startet daher im Zustand ihres ersten Übergangs, `{0}`."};
inline constexpr Phrase<1> kTwoRoles{
    "tm.two-roles", "`{0}` cannot both accept and reject. Remove it from one of the two lines.",
    "`{0}` kann nicht zugleich akzeptieren und verwerfen. Entfernen Sie den Zustand aus einer der beiden "
    "Zeilen."};
inline constexpr Phrase<1> kMoveAfterHalt{
    "tm.move-after-halt",
    "The machine halts as soon as it enters `{0}`, so moves out of that state are never taken.",
    "Die Maschine hält, sobald sie `{0}` erreicht; Übergänge aus diesem Zustand werden daher nie benutzt."};
inline constexpr Phrase<1> kMoveFromAccepting{
    "tm.move-from-accepting",
    "There are moves out of the accepting state `{0}`. Under `tm_accept: halt` they are taken, and the "
    "machine accepts only if it halts in an accepting state.",
    "Aus dem Endzustand `{0}` führen Übergänge heraus. Mit `tm_accept: halt` werden sie ausgeführt, und "
    "die Maschine akzeptiert nur, wenn sie in einem Endzustand hält."};
inline constexpr Phrase<1> kSymbolNeverOnTape{
    "tm.symbol-never-on-tape",
    "`{0}` is read here, but is no input symbol and is never written. If it is meant as the blank, write "
    "`_` instead or add the line `blank: {0}`. In JFLAP leave the field empty.",
    "`{0}` wird hier gelesen, ist aber kein Eingabesymbol und wird nie geschrieben. Ist das Blank "
    "gemeint, schreiben Sie `_`, oder ergänzen Sie die Zeile `blank: {0}`. In JFLAP bleibt das Feld leer."};
inline constexpr Phrase<1> kEndMarkerUnread{
    "lba.end-marker-unread", "The input is followed by the end marker `{0}`, but no move reads it.",
    "Auf die Eingabe folgt die Endmarke `{0}`, aber kein Übergang liest sie."};
inline constexpr Phrase<2> kMarkedSymbolUnread{
    "lba.marked-symbol-unread",
    "The last symbol of the input is marked, so that `{0}` becomes `{1}` or `{0}'`, but no move reads such a "
    "symbol.",
    "Das letzte Symbol der Eingabe ist markiert, aus `{0}` wird also `{1}` oder `{0}'`. Kein Übergang liest "
    "ein solches Symbol."};
inline constexpr Phrase<2> kJflapNoSuchTape{
    "jflap.no-such-tape",
    "This transition names tape `{0}`, but the machine has {1} {1|tape|tapes}. Draw it again in JFLAP.",
    "Dieser Übergang nennt Band `{0}`, die Maschine hat aber {1} {1|Band|Bänder}. Zeichnen Sie ihn in "
    "JFLAP neu."};
inline constexpr Phrase<1> kJflapOneSymbol{
    "jflap.one-symbol", "`{0}` is more than one symbol. Give each symbol a transition of its own.",
    "`{0}` ist mehr als ein Symbol. Legen Sie für jedes Symbol einen eigenen Übergang an."};
inline constexpr Phrase<2> kJflapOneException{"jflap.one-exception",
                                              "As in JFLAP, `{0}` excludes only `{1}`.",
                                              "Wie in JFLAP schließt `{0}` nur `{1}` aus."};
inline constexpr Phrase<1> kJflapBadVariable{
    "jflap.bad-variable",
    "`{0}` is no valid use of a variable. Write it as in `a,b}w`, without `!` or `~`, in a machine with "
    "one tape.",
    "`{0}` ist keine gültige Verwendung einer Variablen. Schreiben Sie etwa `a,b}w`, ohne `!` und `~`, in "
    "einer Maschine mit einem Band."};
inline constexpr Phrase<1> kJflapListEnforced{
    "jflap.list-enforced",
    "`{0}` matches only the symbols that it lists. JFLAP itself lets it match any symbol.",
    "`{0}` passt nur auf die aufgeführten Symbole. JFLAP selbst lässt es auf jedes Symbol passen."};
inline constexpr Phrase<1> kJflapBlocksTooDeep{
    "jflap.blocks-too-deep",
    "Building blocks are nested more than {0} deep. Check that no block contains itself.",
    "Die Bausteine sind tiefer als {0} Ebenen geschachtelt. Prüfen Sie, ob ein Baustein sich selbst "
    "enthält."};
inline constexpr Phrase<1> kJflapShorthandOverlaps{
    "jflap.shorthand-overlaps",
    "In `{0}`, a transition with `~` or `!` matches a symbol that another one matches too. As in JFLAP "
    "7.1, the machine may take either.",
    "In `{0}` passt ein Übergang mit `~` oder `!` auf ein Symbol, auf das auch ein anderer passt. Wie in "
    "JFLAP 7.1 darf die Maschine zwischen beiden wählen."};

}  // namespace nerode::say
