#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPlus{
    "convention.plus", "In an expression, `+` can mean either side (`union`) or once or more (`repeat`).",
    "In einem Ausdruck kann `+` die Vereinigung (`union`) oder mindestens eine Wiederholung (`repeat`) "
    "bedeuten."};
inline constexpr Phrase<0> kAboutCommas{
    "convention.commas",
    "A JFLAP label `0,1` can mean either symbol (`alternatives`, the default) or three in a row (`literal`).",
    "Die JFLAP-Beschriftung `0,1` kann eines der Symbole (`alternatives`, voreingestellt) oder drei "
    "nacheinander (`literal`) bedeuten."};
inline constexpr Phrase<0> kSymbolsAndOperators{"term.symbols-and-operators", "symbols and operators",
                                                "Symbole und Operatoren"};
inline constexpr Phrase<1> kNoStateName{
    "automaton.stray-text",
    "Only states can stand here, and `{0}` does not look like one. Give each header and each move a line of "
    "its own, and start a comment with `//`.",
    "Hier können nur Zustände stehen, und `{0}` sieht nicht wie einer aus. Schreiben Sie jede Kopfzeile und "
    "jeden Übergang in eine eigene Zeile, und beginnen Sie Kommentare mit `//`."};
inline constexpr Phrase<2> kSimilarStates{
    "automaton.similar-states",
    "`{0}` and `{1}` are two different states, and no move leaves `{0}`. If they are meant to be one, spell "
    "them alike.",
    "`{0}` und `{1}` sind zwei verschiedene Zustände, und von `{0}` geht kein Übergang aus. Ist derselbe "
    "gemeint, schreiben Sie beide gleich."};
inline constexpr Phrase<2> kNoOperator{
    "regex.unknown-operator",
    "`{0}` is not in the alphabet {1}, and is no operator here. Write a choice as `(a|b)`, a sequence as "
    "`ab`, any symbol as `Σ`, and repetition as `a*`, `a^+` or `a^3`.",
    "`{0}` gehört nicht zum Alphabet {1} und ist hier kein Operator. Schreiben Sie eine Auswahl als `(a|b)`, "
    "eine Folge als `ab`, ein beliebiges Symbol als `Σ` und Wiederholungen als `a*`, `a^+` oder `a^3`."};
inline constexpr Phrase<0> kExpressionInQuotes{
    "regex.in-quotes", "Quotes turn operators into plain symbols. Write the expression without them.",
    "Anführungszeichen machen aus Operatoren gewöhnliche Symbole. Schreiben Sie den Ausdruck ohne sie."};
inline constexpr Phrase<0> kPlusIsUnionHere{
    "regex.plus-is-union", "Here `+` means union; for once or more, write `aa*`.",
    "Hier bedeutet `+` die Vereinigung; für mindestens eine Wiederholung schreiben Sie `aa*`."};
inline constexpr Phrase<1> kReadAsUnion{
    "regex.read-as-union", "`{0}` is not in the alphabet, and was read as union. Write `|`.",
    "`{0}` gehört nicht zum Alphabet und wurde als Vereinigung gelesen. Schreiben Sie `|`."};
inline constexpr Phrase<0> kSubsetEpsilonMove{
    "subsets.epsilon-move",
    "The subset automaton has no ε-moves. Put the states that they lead to into the subsets.",
    "Der Potenzmengenautomat hat keine ε-Übergänge. Nehmen Sie die so erreichbaren Zustände in die "
    "Teilmengen auf."};
inline constexpr Phrase<1> kSubsetNamedTwice{
    "subsets.named-twice", "`{0}` already names another subset. Choose a new name.",
    "`{0}` bezeichnet schon eine andere Teilmenge. Wählen Sie einen neuen Namen."};
inline constexpr Phrase<2> kSubsetUnknownName{
    "subsets.unknown-name",
    "It is not clear which subset `{0}` is. Write the set, or add a line `{0} = {…}`. The given states "
    "are: {1}.",
    "Es ist unklar, welche Teilmenge `{0}` ist. Schreiben Sie die Menge aus, oder ergänzen Sie eine Zeile "
    "`{0} = {…}`. Die gegebenen Zustände sind: {1}."};
inline constexpr Phrase<1> kNotAPairOfStates{"pairs.not-a-pair",
                                             "`{0}` is not a pair of two different states.",
                                             "`{0}` ist kein Paar aus zwei verschiedenen Zuständen."};
inline constexpr Phrase<2> kNeitherMarkNorWord{
    "pairs.unreadable-cell",
    "`{0}` is neither a mark such as `x` nor a word over {1}. For an unmarked pair, write `=`.",
    "`{0}` ist weder eine Markierung wie `x` noch ein Wort über {1}. Schreiben Sie `=` für ein "
    "unmarkiertes Paar."};
inline constexpr Phrase<2> kPairRowLength{
    "pairs.row-length", "This row has {0} {0|cell|cells}, but needs {1}. For an unmarked pair, write `=`.",
    "Diese Zeile hat {0} {0|Zelle|Zellen}, braucht aber {1}. Schreiben Sie `=` für ein unmarkiertes Paar."};

// Reading automata.

inline constexpr Phrase<0> kNoStartState{
    "automaton.no-start", "No start state is given. Add a line such as `start: q0`.",
    "Es ist kein Startzustand angegeben. Ergänzen Sie eine Zeile wie `start: q0`."};
inline constexpr Phrase<0> kNoAcceptHeader{
    "automaton.no-accept", "No state is accepting, so no word is accepted. Add a line such as `accept: q1`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ergänzen Sie eine Zeile wie `accept: q1`."};
inline constexpr Phrase<1> kMoveNeedsStateAndSymbol{
    "automaton.short-move",
    "A move needs a state and a symbol before the arrow, as in `{0}`. Write `ε` to read nothing, and put a "
    "comma in quotes.",
    "Vor dem Pfeil müssen ein Zustand und ein Symbol stehen, wie in `{0}`. Schreiben Sie `ε`, um nichts zu "
    "lesen, und ein Komma in Anführungszeichen."};
inline constexpr Phrase<1> kMoveNeedsTarget{"automaton.no-target",
                                            "A move needs a state after the arrow, as in `{0}`.",
                                            "Nach dem Pfeil muss ein Zustand stehen, wie in `{0}`."};
inline constexpr Phrase<0> kTooManyPartsBeforeArrow{
    "automaton.long-move",
    "A finite automaton's move has only a state and a symbol before the arrow. Separate several symbols with "
    "commas, as in `q0 a,b -> q1`.",
    "Bei einem endlichen Automaten stehen vor dem Pfeil nur ein Zustand und ein Symbol. Trennen Sie mehrere "
    "Symbole mit Kommas, wie in `q0 a,b -> q1`."};
inline constexpr Phrase<1> kLooksLikeStackMove{
    "automaton.stack-move",
    "This looks like a move of a pushdown automaton that pushes `{0}`, but a finite automaton has no stack. "
    "If `{0}` is a state, list all states under `states:`.",
    "Dies sieht wie der Übergang eines Kellerautomaten aus, der `{0}` einkellert; ein endlicher Automat hat "
    "aber keinen Keller. Falls `{0}` ein Zustand ist, führen Sie alle Zustände unter `states:` auf."};
inline constexpr Phrase<1> kStartWithoutMoves{
    "automaton.start-without-moves", "No move leaves the start state `{0}`. Check its spelling.",
    "Vom Startzustand `{0}` geht kein Übergang aus. Prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kAcceptingStateUnused{
    "automaton.accepting-unused", "The accepting state `{0}` occurs in no move. Check its spelling.",
    "Der Endzustand `{0}` kommt in keinem Übergang vor. Prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kJflapCommaList{
    "jflap.comma-list",
    "The label `{0}` was read as a choice of symbols. JFLAP itself takes the comma for a symbol; there, draw "
    "one transition for each.",
    "Die Beschriftung `{0}` wurde als Auswahl von Symbolen gelesen. JFLAP selbst hält das Komma für ein "
    "Symbol; zeichnen Sie dort je einen Übergang."};
inline constexpr Phrase<1> kJflapLabelIsNoRegex{
    "jflap.label-is-no-regex",
    "The label `{0}` is read character by character, as JFLAP does, and not as an expression. Draw one "
    "transition for each symbol.",
    "Die Beschriftung `{0}` wird wie in JFLAP Zeichen für Zeichen gelesen, nicht als Ausdruck. Zeichnen Sie "
    "je Symbol einen Übergang."};
inline constexpr Phrase<1> kJflapEmptyRange{
    "jflap.empty-range",
    "JFLAP reads `{0}` as a range, and no symbol lies in it. Write a range as in `[a-c]`.",
    "JFLAP liest `{0}` als Bereich, und darin liegt kein Symbol. Schreiben Sie einen Bereich wie `[a-c]`."};

// Reading expressions.

inline constexpr Phrase<0> kNoExpression{
    "regex.empty", "There is no expression here. Write `ε` for the empty word and `∅` for no word at all.",
    "Hier steht kein Ausdruck. Schreiben Sie `ε` für das leere Wort und `∅` für die leere Sprache."};
inline constexpr Phrase<0> kSecondExpression{
    "regex.second-line", "This looks like a second expression. Keep one, and start a comment with `//`.",
    "Dies sieht wie ein zweiter Ausdruck aus. Behalten Sie einen, und beginnen Sie Kommentare mit `//`."};
inline constexpr Phrase<0> kArrowInRegex{
    "regex.arrow", "A regular expression has no arrows. Write one such as `(a|b)*abb`.",
    "Ein regulärer Ausdruck enthält keine Pfeile. Schreiben Sie einen wie `(a|b)*abb`."};
inline constexpr Phrase<0> kBracketNeverClosed{
    "regex.unclosed-bracket", "This bracket is never closed. Add a `)`.",
    "Diese Klammer wird nicht geschlossen. Ergänzen Sie eine `)`."};
inline constexpr Phrase<0> kBracketNeverOpened{
    "regex.unopened-bracket", "This bracket was never opened. Remove it, or add a `(`.",
    "Diese Klammer wurde nicht geöffnet. Entfernen Sie sie, oder ergänzen Sie eine `(`."};
inline constexpr Phrase<1> kNothingBeforeOperator{
    "regex.no-left-operand",
    "`{0}` needs something before it. Write `ε` for the empty word, and put a symbol that is also an "
    "operator in quotes.",
    "Vor `{0}` muss etwas stehen. Schreiben Sie `ε` für das leere Wort, und ein Symbol, das auch Operator "
    "ist, in Anführungszeichen."};
inline constexpr Phrase<1> kNothingAfterOperator{
    "regex.no-right-operand", "`{0}` needs something after it. Write `ε` for the empty word.",
    "Nach `{0}` muss etwas stehen. Schreiben Sie `ε` für das leere Wort."};
inline constexpr Phrase<0> kBadExponent{
    "regex.exponent",
    "It is not clear what the exponent is. It can be `*`, `+` or a fixed number, best in braces: `a^{12}`.",
    "Der Exponent ist unklar. Möglich sind `*`, `+` oder eine feste Zahl, am besten in geschweiften "
    "Klammern: `a^{12}`."};
inline constexpr Phrase<0> kPlusIsOpen{
    "regex.plus-is-open",
    "This `+` can mean union or repetition. Write `|` for union and `^+` for repetition, or set the "
    "convention `plus` to `union` or `repeat`.",
    "Dieses `+` kann Vereinigung oder Wiederholung bedeuten. Schreiben Sie `|` für die Vereinigung und `^+` "
    "für die Wiederholung, oder setzen Sie die Konvention `plus` auf `union` oder `repeat`."};
inline constexpr Phrase<0> kPlusReadAsRepeat{
    "regex.plus-repeats", "Every `+` was read as repetition, once or more. For union, write `|`.",
    "Jedes `+` wurde als mindestens einmalige Wiederholung gelesen. Für die Vereinigung schreiben Sie `|`."};
inline constexpr Phrase<0> kJflapBarInRegex{
    "jflap.bar-in-regex", "In JFLAP, `|` is an ordinary symbol. For union, write `+`.",
    "In JFLAP ist `|` ein gewöhnliches Symbol. Für die Vereinigung schreiben Sie `+`."};

// The given automaton.

inline constexpr Phrase<1> kInputIsWord{
    "given.word-label",
    "This move reads all of `{0}` in a row. Here every move reads one symbol; for a choice, write one "
    "move for each.",
    "Dieser Übergang liest ganz `{0}` auf einmal. Hier liest jeder Übergang ein Symbol; schreiben Sie bei "
    "einer Auswahl je einen Übergang."};
inline constexpr Phrase<2> kNoGivenState{
    "given.unknown-state", "`{0}` is not a state of the given automaton. Its states are: {1}.",
    "`{0}` ist kein Zustand des gegebenen Automaten. Seine Zustände sind: {1}."};
inline constexpr Phrase<3> kRowTooShort{
    "table.row-too-short",
    "This line is no move such as `{2}`. As a row of a table it has {0} {0|target|targets}, but needs "
    "{1}, one for each symbol.",
    "Diese Zeile ist kein Übergang wie `{2}`. Als Tabellenzeile hat sie {0} {0|Ziel|Ziele}, braucht aber "
    "{1}, eines je Symbol."};
inline constexpr Phrase<0> kNoMovesWritten{
    "table.no-moves",
    "There are no moves here. Write one on each line, or a table with a row for each state.",
    "Hier stehen keine Übergänge. Schreiben Sie einen je Zeile oder eine Tabelle mit einer Zeile je "
    "Zustand."};

// Kleene's table.

inline constexpr Phrase<0> kNoKleeneCells{"kleene.no-cells", "No cell is filled in.",
                                          "Keine Zelle ist ausgefüllt."};
inline constexpr Phrase<0> kNoKleeneLine{
    "kleene.unreadable-line",
    "This line is neither a cell, as in `R(0, 1, 2) = a`, nor the heading of a table. Start a comment "
    "with `//`.",
    "Diese Zeile ist weder eine Zelle wie `R(0, 1, 2) = a` noch der Kopf einer Tabelle. Beginnen Sie "
    "einen Kommentar mit `//`."};
inline constexpr Phrase<1> kKleeneRowLength{
    "kleene.row-length",
    "This row needs a label and {0} {0|cell|cells}. Put a union with `|` in brackets, and write `-` for a "
    "cell that you leave out.",
    "Diese Zeile braucht eine Beschriftung und {0} {0|Zelle|Zellen}. Klammern Sie eine Vereinigung mit "
    "`|`, und schreiben Sie `-` für eine ausgelassene Zelle."};
inline constexpr Phrase<3> kNoSuchKleeneCell{
    "kleene.no-such-cell",
    "`{0}` names no cell. In R(r, p, q), r is from 0 to {1}, and p and q are among {2}.",
    "`{0}` bezeichnet keine Zelle. In R(r, p, q) liegt r zwischen 0 und {1}, und p und q sind aus {2}."};

// Reading.

inline constexpr Phrase<1> kSecondStart{"transducer.second-start",
                                        "`{0}` is a second start state. There must be exactly one.",
                                        "`{0}` ist ein zweiter Startzustand. Es muss genau einen geben."};
inline constexpr Phrase<1> kNotOneState{"transducer.not-one-state", "`{0}` is not the name of one state.",
                                        "`{0}` ist nicht der Name eines einzelnen Zustands."};
inline constexpr Phrase<1> kTwoOutputs{
    "transducer.two-outputs",
    "The state `{0}` already has another output. In a Moore machine each state has one.",
    "Der Zustand `{0}` hat schon eine andere Ausgabe. In einem Moore-Automaten hat jeder Zustand genau "
    "eine."};
inline constexpr Phrase<0> kStateOutputInMealy{
    "transducer.state-output",
    "This gives a state an output, but a Mealy machine has its outputs on the moves. Move it there, or "
    "write `type: moore`.",
    "Hier erhält ein Zustand eine Ausgabe, doch ein Mealy-Automat gibt bei den Übergängen aus. Schreiben "
    "Sie sie dorthin, oder geben Sie `type: moore` an."};
inline constexpr Phrase<1> kMoveNeedsOutput{
    "transducer.move-without-output", "This move has no output. Write it as in `{0}`, with `ε` for none.",
    "Dieser Übergang hat keine Ausgabe. Schreiben Sie ihn wie `{0}`, mit `ε` für keine Ausgabe."};
inline constexpr Phrase<1> kStateNeedsOutput{
    "transducer.state-without-output",
    "The state `{0}` has no output. Add a line such as `{0} / 1`, with `ε` for none.",
    "Der Zustand `{0}` hat keine Ausgabe. Ergänzen Sie eine Zeile wie `{0} / 1`, mit `ε` für keine "
    "Ausgabe."};

}  // namespace nerode::say
