#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPdaAccept{
    "convention.pda-accept",
    "A PDA accepts in a final state (`final-state`, the default), with an empty stack (`empty-stack`), or "
    "only with `both` at once.",
    "Ein Kellerautomat akzeptiert in einem Endzustand (`final-state`, voreingestellt), mit leerem Keller "
    "(`empty-stack`) oder nur mit beidem zugleich (`both`)."};
inline constexpr Phrase<2> kCykRowCount{
    "cyk.row-count",
    "The table has {0} {0|row|rows}, but needs {1}: one for each length. An empty cell is `{}`.",
    "Die Tabelle hat {0} {0|Zeile|Zeilen}, braucht aber {1}: eine für jede Länge. Eine leere Zelle ist "
    "`{}`."};
inline constexpr Phrase<2> kCykCellCount{
    "cyk.cell-count", "This row has {0} {0|cell|cells}, but needs {1}. An empty cell is `{}`.",
    "Diese Zeile hat {0} {0|Zelle|Zellen}, braucht aber {1}. Eine leere Zelle ist `{}`."};
inline constexpr Phrase<1> kCykNoValue{"cyk.no-value", "Nothing is entered for `{0}`. An empty cell is `{}`.",
                                       "Für `{0}` ist nichts eingetragen. Eine leere Zelle ist `{}`."};
inline constexpr Phrase<2> kCykCellTwice{
    "cyk.cell-twice", "`{0}` already has other variables in line {1}. Keep one of the two entries.",
    "`{0}` hat in Zeile {1} schon andere Variablen. Behalten Sie einen der beiden Einträge."};
inline constexpr Phrase<2> kCykNoSuchCell{
    "cyk.no-such-cell",
    "Numbered like your other cells, the table for a word of length {1} has no cell `{0}`. Correct its "
    "numbers.",
    "Bei der Nummerierung Ihrer übrigen Zellen hat die Tabelle für ein Wort der Länge {1} keine Zelle `{0}`. "
    "Korrigieren Sie die Indizes."};
inline constexpr Phrase<1> kCykAfterCell{
    "cyk.after-cell", "`{0}` stands behind a cell's value. Give each cell one set, and end with it.",
    "`{0}` steht hinter dem Wert einer Zelle. Geben Sie je Zelle eine Menge an, und enden Sie damit."};
inline constexpr Phrase<1> kCykUnnamedCell{
    "cyk.unnamed-cell", "`{0}` does not say which cell it is for. Name each cell, as in `V[1,2] = {A}`.",
    "Bei `{0}` fehlt, zu welcher Zelle es gehört. Benennen Sie jede Zelle, etwa mit `V[1,2] = {A}`."};
inline constexpr Phrase<1> kCykCellsLeftOut{
    "cyk.cells-left-out", "{0} {0|cell is|cells are} not listed, and {0|was|were} taken to be empty.",
    "{0} {0|Zelle ist|Zellen sind} nicht aufgeführt und {0|wurde|wurden} als leer gelesen."};
inline constexpr Phrase<1> kCykNotRead{"cyk.not-read",
                                       "`{0}` was not read: only the value of each cell counts.",
                                       "`{0}` wurde nicht gelesen: Es zählt nur der Wert jeder Zelle."};
inline constexpr Phrase<0> kCykMoreNotRead{
    "cyk.more-not-read", "The same goes for the other headings, reasons and workings.",
    "Dasselbe gilt für die übrigen Überschriften, Begründungen und Zwischenschritte."};
inline constexpr Phrase<0> kThirdRoot{
    "tree.third-root",
    "There must be two trees, and this stands outside both. Check the brackets or the indentation.",
    "Es müssen zwei Bäume sein, und dies steht außerhalb von beiden. Prüfen Sie die Klammern oder die "
    "Einrückung."};
inline constexpr Phrase<1> kBesideTrees{"tree.beside-trees", "`{0}` is no part of a tree, and was not read.",
                                        "`{0}` gehört zu keinem Baum und wurde nicht gelesen."};
inline constexpr Phrase<0> kOnlyOneTree{
    "tree.only-one", "There is only one tree here. Add a second one for the same word.",
    "Hier steht nur ein Baum. Ergänzen Sie einen zweiten für dasselbe Wort."};
inline constexpr Phrase<0> kSecondRoot{
    "tree.second-root",
    "A tree has one root, and this stands outside it. Check the brackets or the indentation.",
    "Ein Baum hat eine Wurzel, und dies steht außerhalb davon. Prüfen Sie die Klammern oder die Einrückung."};
inline constexpr Phrase<0> kQuoteBrackets{
    "tree.quote-brackets",
    "Put a bracket that is a terminal in quotes, or write the tree with another type of bracket.",
    "Setzen Sie eine Klammer, die ein Terminal ist, in Anführungszeichen, oder schreiben Sie den Baum mit "
    "anderen Klammern."};

// Reading PDAs.

inline constexpr Phrase<1> kPdaLeftSide{
    "pda.left-side",
    "A move needs three things before the arrow, as in `{0}`: a state, the symbol to read and the symbol to "
    "pop. Write `ε` for no symbol.",
    "Vor dem Pfeil müssen drei Dinge stehen, wie in `{0}`: ein Zustand, das gelesene Symbol und das oberste "
    "Kellersymbol. Schreiben Sie `ε` für kein Symbol."};
inline constexpr Phrase<3> kPdaMissingSpace{
    "pda.missing-space",
    "`{0}` was read as a state that has no moves. To go to `{1}` and push `{2}`, put a space between them.",
    "`{0}` wurde als Zustand ohne Übergänge gelesen. Um nach `{1}` zu gehen und `{2}` in den Keller zu "
    "legen, setzen Sie ein Leerzeichen dazwischen."};
inline constexpr Phrase<3> kPdaSpaceAdded{
    "pda.space-added", "`{0}` was read as: go to `{1}` and push `{2}`.",
    "`{0}` wurde so gelesen: nach `{1}` gehen und `{2}` in den Keller legen."};
inline constexpr Phrase<1> kPdaStateFirst{
    "pda.state-first", "After the arrow comes the next state, and then what is pushed, as in `{0}`.",
    "Nach dem Pfeil steht zuerst der Folgezustand und dann, was in den Keller kommt, wie in `{0}`."};
inline constexpr Phrase<0> kPdaTwoAcceptances{
    "pda.two-acceptances",
    "This line says that the PDA accepts by final state, and `accept:` says by empty stack. Keep one.",
    "Laut dieser Zeile akzeptiert der Automat mit Endzustand, laut `accept:` mit leerem Keller. Entscheiden "
    "Sie sich für eines."};
inline constexpr Phrase<0> kPdaNeverAccepts{
    "pda.no-accept",
    "No state is accepting, so no word is accepted. Add a line such as `accept: q1` or `accept: "
    "empty-stack`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ergänzen Sie eine Zeile wie `accept: q1` "
    "oder `accept: empty-stack`."};
inline constexpr Phrase<0> kJflapPdaWithoutFinal{
    "jflap.pda-without-final",
    "No state is final, so no word is accepted. An empty stack is only enough under the convention "
    "`pda_accept: empty-stack`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ein leerer Keller genügt nur mit der "
    "Konvention `pda_accept: empty-stack`."};
inline constexpr Phrase<1> kSeveralOnStack{
    "pda.several-on-stack",
    "The stack starts with all of `{0}`, top first. `stack:` takes the bottom symbol, and not the stack "
    "alphabet.",
    "Der Keller enthält anfangs ganz `{0}`, oberstes Symbol zuerst. Hinter `stack:` gehört das "
    "Kelleranfangssymbol und nicht das Kelleralphabet."};

// Reading answers.

inline constexpr Phrase<1> kWriteItAs{"steps.expected-form", "Write your answer as in `{0}`.",
                                      "Schreiben Sie Ihre Lösung wie `{0}`."};
inline constexpr Phrase<1> kNotInGrammar{"steps.unknown-symbol",
                                         "`{0}` is neither a variable nor a terminal of the grammar.",
                                         "`{0}` ist weder eine Variable noch ein Terminal der Grammatik."};
inline constexpr Phrase<2> kNotAVariable{"steps.not-a-variable",
                                         "`{0}` is not a variable of the grammar. Its variables are: {1}.",
                                         "`{0}` ist keine Variable der Grammatik. Die Variablen sind: {1}."};
inline constexpr Phrase<0> kNothingBesideArrow{
    "steps.lone-arrow", "Something is missing beside this arrow. The empty word is `ε`.",
    "Neben diesem Pfeil fehlt etwas. Das leere Wort ist `ε`."};
inline constexpr Phrase<0> kSeveralStepsAtOnce{
    "steps.several-at-once", "This arrow stands for several steps. Write each step on its own.",
    "Dieser Pfeil steht für mehrere Schritte. Schreiben Sie jeden Schritt einzeln auf."};
inline constexpr Phrase<1> kNeverClosed{"steps.unclosed", "This `{0}` is never closed.",
                                        "Diese Klammer `{0}` wird nicht geschlossen."};
inline constexpr Phrase<1> kOutOfPlace{"steps.out-of-place", "`{0}` is out of place here.",
                                       "`{0}` passt nicht an diese Stelle."};

// Runs of PDAs.

inline constexpr Phrase<0> kConfigurationParts{
    "pda-run.parts",
    "A configuration has three parts: the state, the input still to read, and the stack with its top first. "
    "An empty part is `ε`.",
    "Eine Konfiguration hat drei Teile: den Zustand, die Resteingabe und den Keller, oberstes Symbol zuerst. "
    "Ein leerer Teil ist `ε`."};
inline constexpr Phrase<1> kNotAState{"pda-run.unknown-state", "`{0}` is not a state of the PDA.",
                                      "`{0}` ist kein Zustand des Automaten."};
inline constexpr Phrase<2> kNotInput{"pda-run.unknown-input",
                                     "`{0}` is not a word over the input alphabet {1}.",
                                     "`{0}` ist kein Wort über dem Eingabealphabet {1}."};
inline constexpr Phrase<2> kNotAStack{"pda-run.unknown-stack",
                                      "`{0}` is not a word over the stack alphabet {1}.",
                                      "`{0}` ist kein Wort über dem Kelleralphabet {1}."};

// Sets of variables.

inline constexpr Phrase<1> kUnknownSet{
    "variable-sets.unknown", "It is not clear which set this line gives. The problem asks for: {0}.",
    "Es ist unklar, welche Menge diese Zeile angibt. Gefragt sind: {0}."};
inline constexpr Phrase<1> kSetTwice{"variable-sets.twice", "`{0}` is given a second time here. Keep one.",
                                     "`{0}` wird hier zum zweiten Mal angegeben. Behalten Sie eine Angabe."};
inline constexpr Phrase<2> kNotALookahead{"variable-sets.not-a-terminal",
                                          "`{0}` is not a terminal of the grammar, whose terminals are {1}. "
                                          "The empty word is `ε`, and the end of the input is `$`.",
                                          "`{0}` ist kein Terminal der Grammatik; die Terminale sind {1}. "
                                          "Das leere Wort ist `ε`, das Ende der Eingabe `$`."};
inline constexpr Phrase<0> kHalfAPair{"variable-sets.half-pair", "A unit pair consists of two variables.",
                                      "Ein Kettenpaar besteht aus zwei Variablen."};

}  // namespace nerode::say
