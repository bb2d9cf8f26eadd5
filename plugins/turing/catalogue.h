#pragma once

#include "checkers/messages/catalogue.h"

/// What the Turing plugin says about machines. Codes are public: never change or reuse one.
namespace nerode::say {

// Kinds and conventions.

inline constexpr Phrase<0> kAboutTm{
    "kind.tm", "Build a Turing machine that decides or recognises a language.",
    "Eine Turingmaschine angeben, die eine Sprache entscheidet oder erkennt."};
inline constexpr Phrase<0> kAboutTmFunction{"kind.tm-function",
                                            "Build a Turing machine that computes a function.",
                                            "Eine Turingmaschine angeben, die eine Funktion berechnet."};
inline constexpr Phrase<0> kAboutTmRun{
    "kind.tm-run", "Write out the configurations of a Turing machine on a word.",
    "Die Konfigurationsfolge einer Turingmaschine auf einem Wort angeben."};
inline constexpr Phrase<0> kAboutGrammar{"kind.grammar",
                                         "Write a grammar of type 1 or type 0 for a language.",
                                         "Eine Grammatik vom Typ 1 oder Typ 0 für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutPcp{"kind.pcp", "Solve an instance of Post's correspondence problem.",
                                     "Eine Instanz des Postschen Korrespondenzproblems lösen."};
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

// Pieces of other sentences.

inline constexpr Phrase<0> kATuringMachine{"term.turing-machine", "a Turing machine", "eine Turingmaschine"};
inline constexpr Phrase<0> kAnUnrestrictedGrammar{
    "term.unrestricted-grammar", "a grammar that is not context-free", "eine nicht kontextfreie Grammatik"};
inline constexpr Phrase<0> kAnyGrammar{"term.any-grammar", "a grammar", "eine Grammatik"};
inline constexpr Phrase<0> kConfigurations{"term.configurations", "configurations", "Konfigurationen"};
inline constexpr Phrase<0> kHeadingConfiguration{"heading.tm-configuration", "configuration",
                                                 "Konfiguration"};
inline constexpr Phrase<1> kHeadingTape{"heading.tape", "tape {0}", "Band {0}"};
inline constexpr Phrase<0> kHeadingAlike{"heading.alike", "alike", "gleich"};
inline constexpr Phrase<0> kHeadingDifferent{"heading.different", "different", "verschieden"};
inline constexpr Phrase<0> kFirstWords{"pcp.first-words", "first words", "erste Wörter"};
inline constexpr Phrase<0> kSecondWords{"pcp.second-words", "second words", "zweite Wörter"};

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
inline constexpr Phrase<1> kTableTooLarge{
    "tm.table-too-large",
    "States times symbols come to more than {0}, which is the limit. Look for a smaller solution.",
    "Zustände mal Symbole ergeben mehr als {0}; das ist die Grenze. Suchen Sie eine kleinere Lösung."};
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

// Runs.

inline constexpr Phrase<2> kHaltsAccepting{
    "tm.halts-accepting", "After {0} {0|step|steps} the machine halts in the accepting state `{1}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine im Endzustand `{1}`."};
inline constexpr Phrase<2> kHaltsRejecting{
    "tm.halts-rejecting", "After {0} {0|step|steps} the machine halts in the rejecting state `{1}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine im verwerfenden Zustand `{1}`."};
inline constexpr Phrase<3> kHaltsStuck{
    "tm.halts-stuck", "After {0} {0|step|steps} the machine halts, because `{1}` has no move on `{2}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine, weil `{1}` keinen Übergang für `{2}` hat."};
inline constexpr Phrase<0> kNoBranchAccepts{"tm.no-branch-accepts", "No branch accepts; here is one of them.",
                                            "Keine Rechnung akzeptiert; hier ist eine davon."};
inline constexpr Phrase<1> kStoppedUndecided{
    "tm.stopped", "The run was stopped after {0} {0|step|steps}. It may still halt, or never.",
    "Die Rechnung wurde nach {0} {0|Schritt|Schritten} abgebrochen. Ob sie noch hält, ist offen."};
inline constexpr Phrase<3> kConfigurationRepeats{
    "tm.configuration-repeats", "The configuration `{1}` after step {0} comes back after step {2}.",
    "Die Konfiguration `{1}` nach Schritt {0} kehrt nach Schritt {2} wieder."};
inline constexpr Phrase<3> kRepeatsShifted{
    "tm.repeats-shifted",
    "From `{1}` after step {0} up to step {2}, the machine does what it then repeats for ever, each time "
    "further along the tape.",
    "Was die Maschine ab `{1}` nach Schritt {0} bis Schritt {2} tut, wiederholt sie danach endlos, "
    "jeweils weiter außen auf dem Band."};
inline constexpr Phrase<1> kWorksOutside{"lba.works-outside", "Step {0} is taken outside the input.",
                                         "Schritt {0} findet außerhalb der Eingabe statt."};
inline constexpr Phrase<2> kOverwritesEnd{"lba.overwrites-end",
                                          "Step {0} overwrites the `{1}` next to the input.",
                                          "Schritt {0} überschreibt das `{1}` neben der Eingabe."};
inline constexpr Phrase<1> kTakesSteps{"tm.takes-steps", "It takes {0}.", "Sie braucht {0}."};
inline constexpr Phrase<0> kNoBranchInTime{"tm.no-branch-in-time", "No branch accepts by then.",
                                           "Keine Rechnung akzeptiert bis dahin."};

// Verdicts on machines.

inline constexpr Phrase<1> kNeverHalts{"tm.never-halts", "Given {0}, your machine never halts.",
                                       "Erhält Ihre Maschine {0}, so hält sie nie."};
inline constexpr Phrase<1> kBranchNeverHalts{
    "tm.branch-never-halts", "Given {0}, your machine has a branch that never halts.",
    "Erhält Ihre Maschine {0}, so gibt es eine Rechnung, die nie hält."};
inline constexpr Phrase<2> kTooManySteps{
    "tm.too-many-steps", "Given {0}, your machine takes more steps than the {1} allowed.",
    "Erhält Ihre Maschine {0}, so braucht sie mehr Schritte als die erlaubten {1}."};
inline constexpr Phrase<1> kLeavesInput{"lba.leaves-input",
                                        "Given {0}, your machine does not stay within its input.",
                                        "Erhält Ihre Maschine {0}, so verlässt sie den Bereich der Eingabe."};
inline constexpr Phrase<1> kNotFinished{
    "tm.not-finished",
    "Given {0}, the machine had not halted when it was stopped, and no loop could be proved.",
    "Erhält die Maschine {0}, so hat sie bis zum Abbruch nicht gehalten; eine Endlosschleife ließ sich "
    "nicht nachweisen."};
inline constexpr Phrase<0> kRunUndecided{
    "undecided.tm-run",
    "No mistake was found, but one run could not be followed to its end. A person will look at it.",
    "Es wurde kein Fehler gefunden, aber eine Rechnung ließ sich nicht bis zum Ende verfolgen. Die Lösung "
    "wird von Hand durchgesehen."};
inline constexpr Phrase<0> kResultUnknown{
    "tm.result-unknown", "One run could not be followed to its end, so its result is unknown.",
    "Eine Rechnung ließ sich nicht bis zum Ende verfolgen; ihr Ergebnis ist daher unbekannt."};
inline constexpr Phrase<0> kReferenceUndecided{
    "undecided.tm-reference",
    "For some input it could not be settled what the right result is. A person will look at your answer.",
    "Für eine Eingabe ließ sich das richtige Ergebnis nicht bestimmen. Ihre Lösung wird von Hand "
    "durchgesehen."};
inline constexpr Phrase<2> kMovesClash{
    "tm.moves-clash",
    "The moves `{0}` and `{1}` can both apply. A deterministic machine has no choice, so remove or change "
    "one.",
    "Die Übergänge `{0}` und `{1}` sind zugleich anwendbar. Eine deterministische Maschine hat keine "
    "Wahl; entfernen oder ändern Sie einen."};
inline constexpr Phrase<2> kTooManyTapes{"tm.too-many-tapes",
                                         "Your machine has {0} tapes, and the most allowed is {1}.",
                                         "Ihre Maschine hat {0} Bänder; die Obergrenze ist {1}."};
inline constexpr Phrase<3> kWrongValue{
    "function.wrong-value", "Given {0}, your machine puts out `{1}`, but the value is `{2}`.",
    "Erhält Ihre Maschine {0}, so gibt sie `{1}` aus; richtig ist aber `{2}`."};
inline constexpr Phrase<2> kNoValue{
    "function.no-value",
    "Given {0}, your machine halts without accepting, so it has no output. The value is `{1}`.",
    "Erhält Ihre Maschine {0}, so hält sie außerhalb der Endzustände und hat daher keine Ausgabe. Richtig "
    "ist `{1}`."};
inline constexpr Phrase<1> kHaltsWhereUndefined{
    "function.halts-where-undefined", "Given {0}, your machine halts, but the function is undefined there.",
    "Erhält Ihre Maschine {0}, so hält sie, obwohl die Funktion dort undefiniert ist."};
inline constexpr Phrase<0> kOutputIsRight{"function.output-right",
                                          "The output is read from the head up to the next blank.",
                                          "Die Ausgabe wird vom Kopf bis zum nächsten Blank gelesen."};
inline constexpr Phrase<0> kOutputIsLeft{"function.output-left",
                                         "The output is read left of the head, back to the previous blank.",
                                         "Die Ausgabe wird links vom Kopf gelesen, bis zum vorigen Blank."};
inline constexpr Phrase<0> kOutputIsWholeTape{"function.output-whole-tape",
                                              "The output is all that the tape holds.",
                                              "Die Ausgabe ist der ganze Bandinhalt."};

// Claims.

inline constexpr Phrase<1> kBySharedRuns{"method.shared-runs", "running the machine on words over {0}",
                                         "Simulation der Maschine auf Wörtern über {0}"};
inline constexpr Phrase<0> kByRunning{"method.running", "running the machine", "Simulation der Maschine"};
inline constexpr Phrase<1> kByShortForms{"method.short-forms",
                                         "derivations through sentential forms of at most {0} symbols",
                                         "Ableitungen über Satzformen mit höchstens {0} Symbolen"};
inline constexpr Phrase<1> kClaimTapes{"claim.tapes", "At most {0} {0|tape|tapes}",
                                       "Höchstens {0} {0|Band|Bänder}"};
inline constexpr Phrase<0> kClaimLinearBounded{"claim.linear-bounded", "Stays within its input",
                                               "Bleibt im Bereich der Eingabe"};
inline constexpr Phrase<1> kClaimMaxSteps{"claim.max-steps", "At most `{0}` steps",
                                          "Höchstens `{0}` Schritte"};
inline constexpr Phrase<3> kClaimRunsOn{
    "claim.runs-on",
    "Where the machine need not halt, {0} {0|run|runs} did not come to an end: {1} proved to loop, {2} "
    "stopped undecided.",
    "Wo die Maschine nicht halten muss, {0|kam|kamen} {0} {0|Rechnung|Rechnungen} nicht zum Ende: {1} "
    "nachweislich endlos, {2} ergebnislos abgebrochen."};
inline constexpr Phrase<2> kClaimFunctionTested{
    "claim.function-tested",
    "The right function: yes, tested on every input up to length {0} and on {1} longer {1|one|ones}. This is "
    "no proof.",
    "Die richtige Funktion: ja, mit allen Eingaben bis zur Länge {0} und mit {1} längeren getestet. "
    "Das ist kein Beweis."};
inline constexpr Phrase<0> kClaimRightFunction{"claim.function", "The right function",
                                               "Die richtige Funktion"};
inline constexpr Phrase<0> kClaimRightRun{"claim.tm-run", "The right configurations",
                                          "Die richtige Konfigurationsfolge"};
inline constexpr Phrase<0> kClaimTypeOne{"claim.type-1", "Of type 1", "Vom Typ 1"};
inline constexpr Phrase<0> kClaimContextPreserving{"claim.context-preserving", "Every rule keeps its context",
                                                   "Jede Regel erhält ihren Kontext"};
inline constexpr Phrase<0> kClaimKuroda{"claim.kuroda", "Kuroda normal form", "Kuroda-Normalform"};
inline constexpr Phrase<0> kClaimWordsMatch{"claim.pcp-match", "Both words are the same",
                                            "Beide Wörter sind gleich"};
inline constexpr Phrase<0> kClaimStartsWithFirst{"claim.pcp-first", "Begins with the first pair",
                                                 "Beginnt mit dem ersten Paar"};
inline constexpr Phrase<0> kClaimNoSolution{"claim.pcp-none", "There is no solution", "Es gibt keine Lösung"};

}  // namespace nerode::say
