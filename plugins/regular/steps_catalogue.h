#pragma once

#include "checkers/messages/catalogue.h"

/// What the kinds that work on a given automaton say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAboutSubsetConstruction{
    "kind.subset-construction", "Make an NFA deterministic by the subset construction.",
    "Einen NFA mit der Potenzmengenkonstruktion deterministisch machen."};
inline constexpr Phrase<0> kAboutMinimization{
    "kind.minimization", "Minimise a DFA with the table of pairs of states, and give the classes.",
    "Einen DFA mit der Tabelle der Zustandspaare minimieren und die Klassen angeben."};
inline constexpr Phrase<0> kAboutKleeneTable{
    "kind.kleene-table", "Turn an automaton into a regular expression by Kleene's table.",
    "Einen Automaten mit dem Verfahren von Kleene in einen regulären Ausdruck umwandeln."};

// The given automaton.

inline constexpr Phrase<0> kNoGivenAutomaton{
    "given.no-automaton", "This problem needs an automaton, as in `given: {file: machine.jff}`.",
    "Diese Aufgabe braucht einen Automaten, etwa `given: {file: automat.jff}`."};
inline constexpr Phrase<1> kGivenTooManyStates{
    "given.too-many-states",
    "For this exercise the automaton may have at most {0} states. Choose a smaller one.",
    "Für diese Aufgabe darf der Automat höchstens {0} Zustände haben. Wählen Sie einen kleineren."};
inline constexpr Phrase<0> kGivenWithoutSymbols{
    "given.no-symbols", "The automaton reads no symbol. Add moves, or state an `alphabet`.",
    "Der Automat liest kein Symbol. Ergänzen Sie Übergänge, oder geben Sie ein `alphabet` an."};
inline constexpr Phrase<1> kInputIsWord{
    "given.word-label",
    "This move reads all of `{0}` in a row. Here every move reads one symbol; for a choice, write one "
    "move for each.",
    "Dieser Übergang liest ganz `{0}` auf einmal. Hier liest jeder Übergang ein Symbol; schreiben Sie bei "
    "einer Auswahl je einen Übergang."};
inline constexpr Phrase<1> kOrderOfStates{
    "given.order", "`order` must list each state once. The states are: {0}.",
    "`order` muss jeden Zustand genau einmal nennen. Die Zustände sind: {0}."};
inline constexpr Phrase<0> kTheGivenAutomaton{
    "given.automaton", "The given automaton. In its table, → marks a start state and * an accepting one.",
    "Der gegebene Automat. In der Tabelle steht → vor einem Startzustand und * vor einem Endzustand."};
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
inline constexpr Phrase<0> kFollowsFromMistake{"steps.follows", "That follows from your earlier mistakes.",
                                               "Das ist ein Folgefehler."};

// The subset construction.

inline constexpr Phrase<1> kTooManySubsets{
    "subsets.too-many",
    "More than {0} subsets are reachable. Choose a smaller automaton, or ask for a `dfa`.",
    "Mehr als {0} Teilmengen sind erreichbar. Wählen Sie einen kleineren Automaten, oder fragen Sie nach "
    "einem `dfa`."};
inline constexpr Phrase<0> kAlreadyDeterministic{
    "subsets.deterministic",
    "No reachable subset has two states, so there is little to construct. Check the automaton.",
    "Keine erreichbare Teilmenge hat zwei Zustände; es gibt also kaum etwas zu konstruieren. Prüfen Sie "
    "den Automaten."};
inline constexpr Phrase<0> kAskReachableSubsets{
    "subsets.ask-reachable", "Give the start, the accepting subsets, and the moves of each reachable subset.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge jeder erreichbaren Teilmenge an."};
inline constexpr Phrase<0> kAskOnlyReachableSubsets{
    "subsets.ask-only-reachable",
    "Give the start, the accepting subsets, and the moves of the reachable subsets and no others.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge genau der erreichbaren Teilmengen an."};
inline constexpr Phrase<0> kAskAllSubsets{
    "subsets.ask-all",
    "Give the start, the accepting subsets, and the moves of every subset, reachable or not.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge aller Teilmengen an, auch der "
    "unerreichbaren."};
inline constexpr Phrase<0> kAskClosedSubsets{
    "subsets.ask-closed", "The start and each target include all that ε-moves lead to.",
    "Der Startzustand und jedes Ziel enthalten alles, was über ε-Übergänge erreichbar ist."};
inline constexpr Phrase<0> kAskEmptySet{"subsets.ask-empty-set", "The empty set is a state like any other.",
                                        "Die leere Menge ist ein Zustand wie jeder andere."};
inline constexpr Phrase<0> kAskNoEmptySet{"subsets.ask-no-empty-set", "You may leave out the empty set.",
                                          "Die leere Menge dürfen Sie weglassen."};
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
inline constexpr Phrase<0> kClaimSubsetStart{"claim.subset-start", "The start state", "Der Startzustand"};
inline constexpr Phrase<0> kClaimSubsetMoves{"claim.subset-moves", "The subsets and their moves",
                                             "Die Teilmengen und ihre Übergänge"};
inline constexpr Phrase<0> kClaimSubsetAccepting{"claim.subset-accepting", "The accepting states",
                                                 "Die Endzustände"};
inline constexpr Phrase<1> kSubsetStartWrong{"subsets.start", "`{0}` is not the start state.",
                                             "`{0}` ist nicht der Startzustand."};
inline constexpr Phrase<1> kSubsetStartUnmarked{
    "subsets.start-unmarked",
    "No start is marked, and the first subset, `{0}`, is not the start state. Add a line `start:`, or put "
    "`->` before its row.",
    "Kein Startzustand ist markiert, und die erste Teilmenge `{0}` ist es nicht. Ergänzen Sie eine Zeile "
    "`start:`, oder setzen Sie `->` vor seine Zeile."};
inline constexpr Phrase<0> kSubsetStartNotClosed{
    "subsets.start-not-closed", "The start also includes all that ε-moves lead to.",
    "Zum Startzustand gehört auch alles, was über ε-Übergänge erreichbar ist."};
inline constexpr Phrase<0> kRecallSubsetStart{
    "subsets.recall-start",
    "The start is the set of all states that the NFA can be in before it reads a symbol.",
    "Der Startzustand ist die Menge aller Zustände, in denen der NFA sein kann, bevor er ein Symbol "
    "liest."};
inline constexpr Phrase<3> kSubsetMoveWrong{"subsets.move",
                                            "From `{0}`, the symbol `{1}` does not lead to `{2}`.",
                                            "Von `{0}` führt das Symbol `{1}` nicht nach `{2}`."};
inline constexpr Phrase<3> kSubsetLacks{"subsets.lacks", "`{0}` is missing: `{1}` has a move on `{2}` to it.",
                                        "`{0}` fehlt: `{1}` hat einen Übergang mit `{2}` dorthin."};
inline constexpr Phrase<1> kSubsetLacksClosure{"subsets.lacks-closure",
                                               "`{0}` is missing: ε-moves lead on to it.",
                                               "`{0}` fehlt: ε-Übergänge führen dorthin weiter."};
inline constexpr Phrase<3> kSubsetHasExtra{
    "subsets.extra", "`{0}` does not belong there: no state in `{1}` gets to it with `{2}`.",
    "`{0}` gehört nicht dazu: Kein Zustand aus `{1}` gelangt mit `{2}` dorthin."};
inline constexpr Phrase<2> kSubsetMoveMissing{"subsets.move-missing",
                                              "The move from `{0}` on `{1}` is missing.",
                                              "Der Übergang von `{0}` mit `{1}` fehlt."};
inline constexpr Phrase<1> kSubsetRowMissing{"subsets.row-missing", "The moves from `{0}` are missing.",
                                             "Die Übergänge von `{0}` fehlen."};
inline constexpr Phrase<1> kSubsetUnreachable{
    "subsets.unreachable", "`{0}` cannot be reached from the start. Leave it out.",
    "`{0}` ist vom Startzustand aus nicht erreichbar. Lassen Sie diese Teilmenge weg."};
inline constexpr Phrase<1> kSubsetNotAccepting{"subsets.not-accepting",
                                               "`{0}` is marked as accepting, but must not be.",
                                               "`{0}` ist als Endzustand markiert, ist aber keiner."};
inline constexpr Phrase<1> kSubsetAccepting{
    "subsets.accepting", "`{0}` must be accepting. List it after `accept:`, or put `*` before it.",
    "`{0}` muss ein Endzustand sein. Nennen Sie die Menge hinter `accept:`, oder setzen Sie `*` davor."};
inline constexpr Phrase<0> kRecallSubsetAccepting{
    "subsets.recall-accepting", "A subset accepts exactly if it contains an accepting state of the NFA.",
    "Eine Teilmenge ist genau dann Endzustand, wenn sie einen Endzustand des NFA enthält."};
inline constexpr Phrase<0> kTallySubsetSteps{"tally.subset-steps",
                                             "The start, the moves and the choice of accepting states",
                                             "Startzustand, Übergänge und Wahl der Endzustände"};
inline constexpr Phrase<0> kOwnSubsetAutomaton{"picture.subset-automaton",
                                               "The automaton that your answer describes.",
                                               "Der Automat, den Ihre Lösung beschreibt."};
inline constexpr Phrase<1> kHowSubsets{
    "subsets.how",
    "The start is `{0}`. Each cell collects where the states of its row lead on its symbol, and each new "
    "subset gets a row. A subset accepts (*) if one of its states does.",
    "Der Startzustand ist `{0}`. Jede Zelle sammelt, wohin die Zustände ihrer Zeile mit ihrem Symbol "
    "führen, und jede neue Teilmenge erhält eine Zeile. Endzustand (*) ist jede Teilmenge, die einen "
    "Endzustand enthält."};

// Minimisation.

inline constexpr Phrase<0> kGivenNotDeterministic{
    "pairs.not-deterministic",
    "The automaton to minimise must be a DFA: one start state, no ε-moves, and at most one move per state "
    "and symbol.",
    "Der zu minimierende Automat muss ein DFA sein: ein Startzustand, keine ε-Übergänge und höchstens ein "
    "Übergang je Zustand und Symbol."};
inline constexpr Phrase<0> kGivenOneState{
    "pairs.one-state", "An automaton with one state has no pairs. Choose a larger one.",
    "Ein Automat mit einem Zustand hat keine Paare. Wählen Sie einen größeren."};
inline constexpr Phrase<2> kGivenPartial{
    "pairs.partial",
    "`{0}` has no move on `{1}`. A missing move rejects, and the table has no dead state for it. If "
    "students should see one, add it.",
    "`{0}` hat keinen Übergang mit `{1}`. Ein fehlender Übergang verwirft, und die Tabelle hat dafür "
    "keinen Fangzustand. Ergänzen Sie einen, wenn er vorkommen soll."};
inline constexpr Phrase<0> kAskMarks{
    "pairs.ask-marks",
    "Mark each pair of states that some word separates with `x`. Then list the classes of equivalent "
    "states.",
    "Markieren Sie jedes Paar unterscheidbarer Zustände mit `x`. Geben Sie dann die Klassen äquivalenter "
    "Zustände an."};
inline constexpr Phrase<0> kAskSeparatingWords{
    "pairs.ask-words",
    "For each pair of states that can be separated, enter a word that is accepted from exactly one of "
    "them. Then list the classes of equivalent states.",
    "Tragen Sie für jedes Paar unterscheidbarer Zustände ein Wort ein, das von genau einem der beiden aus "
    "akzeptiert wird. Geben Sie dann die Klassen äquivalenter Zustände an."};
inline constexpr Phrase<0> kAskShortestWords{
    "pairs.ask-shortest-words",
    "For each pair of states that can be separated, enter a shortest word that is accepted from exactly "
    "one of them. Then list the classes of equivalent states.",
    "Tragen Sie für jedes Paar unterscheidbarer Zustände ein kürzestes Wort ein, das von genau einem der "
    "beiden aus akzeptiert wird. Geben Sie dann die Klassen äquivalenter Zustände an."};
inline constexpr Phrase<0> kAskClasses{"pairs.ask-classes", "List the classes of equivalent states.",
                                       "Geben Sie die Klassen äquivalenter Zustände an."};
inline constexpr Phrase<0> kAskNoDeadState{
    "pairs.ask-no-dead-state", "A missing move rejects; add no state for it.",
    "Ein fehlender Übergang verwirft; ergänzen Sie dafür keinen Zustand."};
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
inline constexpr Phrase<0> kClaimPairs{"claim.pairs", "The table of pairs", "Die Tabelle der Paare"};
inline constexpr Phrase<0> kClaimClasses{"claim.state-classes", "The classes", "Die Klassen"};
inline constexpr Phrase<0> kNoPairsMarked{"pairs.none-marked", "No pair is marked. Add the table of pairs.",
                                          "Kein Paar ist markiert. Ergänzen Sie die Tabelle der Paare."};
inline constexpr Phrase<1> kPairNotMarked{
    "pairs.not-marked", "The pair `{0}` is not marked, but its states can be separated.",
    "Das Paar `{0}` ist nicht markiert, obwohl seine Zustände unterscheidbar sind."};
inline constexpr Phrase<1> kPairWronglyMarked{
    "pairs.wrongly-marked", "The pair `{0}` is marked, but no word separates its states.",
    "Das Paar `{0}` ist markiert, obwohl kein Wort seine Zustände unterscheidet."};
inline constexpr Phrase<1> kPairNeedsWord{
    "pairs.needs-word", "The pair `{0}` needs a separating word, not just a mark.",
    "Für das Paar `{0}` ist ein unterscheidendes Wort verlangt, nicht nur eine Markierung."};
inline constexpr Phrase<3> kWordAcceptedFromBoth{
    "pairs.both-accept", "`{0}` does not separate `{1}` from `{2}`: it is accepted from both.",
    "`{0}` unterscheidet `{1}` und `{2}` nicht: Es wird von beiden aus akzeptiert."};
inline constexpr Phrase<3> kWordAcceptedFromNeither{
    "pairs.both-reject", "`{0}` does not separate `{1}` from `{2}`: it is accepted from neither.",
    "`{0}` unterscheidet `{1}` und `{2}` nicht: Es wird von keinem der beiden aus akzeptiert."};
inline constexpr Phrase<2> kWordNotShortest{
    "pairs.not-shortest", "`{0}` separates the pair `{1}`, but a shorter word does too.",
    "`{0}` unterscheidet das Paar `{1}`, aber es gibt ein kürzeres Wort."};
inline constexpr Phrase<2> kPairEquivalent{
    "pairs.equivalent",
    "`{0}` and `{1}` agree on accepting, and each symbol leads them to equivalent states.",
    "`{0}` und `{1}` sind beide Endzustände oder beide keine, und jedes Symbol führt sie in äquivalente "
    "Zustände."};
inline constexpr Phrase<0> kPairDiffersOnEmptyWord{"pairs.one-accepts",
                                                   "One of the two accepts, and the other does not.",
                                                   "Genau einer der beiden ist ein Endzustand."};
inline constexpr Phrase<2> kPairLeadsTo{"pairs.leads-to", "Look at `{0}`: it leads to the pair `{1}`.",
                                        "Betrachten Sie `{0}`: Es führt zum Paar `{1}`."};
inline constexpr Phrase<1> kPairOneIsStuck{
    "pairs.one-is-stuck", "Look at `{0}`: only one of the two has a move on it.",
    "Betrachten Sie `{0}`: Nur einer der beiden hat dafür einen Übergang."};
inline constexpr Phrase<1> kPairFollowUps{
    "pairs.follow-ups", "{0} more {0|pair is|pairs are} wrong only as a result of earlier mistakes.",
    "{0} {0|weiteres Paar ist|weitere Paare sind} nur als Folge früherer Fehler falsch."};
inline constexpr Phrase<0> kNoClassesGiven{
    "state-classes.none", "The classes are missing. Add a line such as `classes: {p, q}, {r}`.",
    "Die Klassen fehlen. Ergänzen Sie eine Zeile wie `Klassen: {p, q}, {r}`."};
inline constexpr Phrase<1> kInTwoClasses{"state-classes.twice",
                                         "`{0}` is in two classes. Each state belongs to exactly one.",
                                         "`{0}` steht in zwei Klassen. Jeder Zustand gehört zu genau einer."};
inline constexpr Phrase<1> kInNoClass{
    "state-classes.missing",
    "`{0}` is in no class. A state that is equivalent to no other forms a class of its own.",
    "`{0}` steht in keiner Klasse. Ein Zustand, der zu keinem anderen äquivalent ist, bildet eine eigene "
    "Klasse."};
inline constexpr Phrase<2> kClassTooLarge{
    "state-classes.too-large", "`{0}` and `{1}` share a class, but are not equivalent.",
    "`{0}` und `{1}` stehen in derselben Klasse, sind aber nicht äquivalent."};
inline constexpr Phrase<1> kWordSeparates{"state-classes.separated",
                                          "`{0}` is accepted from only one of them.",
                                          "`{0}` wird nur von einem der beiden aus akzeptiert."};
inline constexpr Phrase<2> kClassTooSmall{
    "state-classes.too-small", "`{0}` and `{1}` are in different classes, but are equivalent.",
    "`{0}` und `{1}` stehen in verschiedenen Klassen, sind aber äquivalent."};
inline constexpr Phrase<0> kClassesFollow{
    "state-classes.follow", "The classes are wrong only as a result of the mistakes in the table.",
    "Die Klassen sind nur als Folge der Fehler in der Tabelle falsch."};
inline constexpr Phrase<0> kTallyPairs{"tally.pairs", "Pairs", "Paare"};
inline constexpr Phrase<0> kTallyClasses{"tally.state-classes", "Classes", "Klassen"};
inline constexpr Phrase<0> kTallyUniformTable{
    "tally.uniform-table", "A table that treats all pairs alike earns nothing.",
    "Eine Tabelle, die alle Paare gleich behandelt, bringt keine Punkte."};
inline constexpr Phrase<1> kHowFirstRound{
    "pairs.how-first-round", "Round 0 marks with ε the pairs of which exactly one state accepts: {0}.",
    "Runde 0 markiert mit ε die Paare mit genau einem Endzustand: {0}."};
inline constexpr Phrase<2> kHowRound{
    "pairs.how-round",
    "Round {0} marks the pairs that a symbol leads to a pair of the round before, with that symbol and "
    "that pair's word: {1}.",
    "Runde {0} markiert die Paare, die ein Symbol in ein Paar der vorigen Runde überführt, mit diesem "
    "Symbol und dem Wort jenes Paars: {1}."};
inline constexpr Phrase<1> kHowClasses{
    "pairs.how-classes", "The other pairs (=) are equivalent, which leaves {0} {0|class|classes}.",
    "Die übrigen Paare (=) sind äquivalent; es {0|bleibt|bleiben} {0} {0|Klasse|Klassen}."};

// Kleene's table.

inline constexpr Phrase<0> kGivenAcceptsNothing{
    "kleene.no-accepting-state",
    "The automaton has no accepting state, so no cell is needed. Add one, or ask for `cells: all`.",
    "Der Automat hat keinen Endzustand; es wird also keine Zelle gebraucht. Ergänzen Sie einen, oder "
    "verlangen Sie `cells: all`."};
inline constexpr Phrase<1> kAskKleene{
    "kleene.ask",
    "R(r, p, q) describes the words that lead from p to q, and on the way pass only the first r of the "
    "states {0}.",
    "R(r, p, q) beschreibt die Wörter, die von p nach q führen und dabei als Zwischenzustände nur die "
    "ersten r der Zustände {0} benutzen."};
inline constexpr Phrase<0> kAskNeededCells{
    "kleene.ask-needed",
    "Give an expression for the automaton's language as `result`, and one for each cell that it is "
    "computed from.",
    "Geben Sie als `result` einen Ausdruck für die Sprache des Automaten an und je einen für jede Zelle, "
    "aus der er berechnet wird."};
inline constexpr Phrase<0> kAskAllCells{
    "kleene.ask-all", "Give an expression for every cell, and one for the automaton's language as `result`.",
    "Geben Sie für jede Zelle einen Ausdruck an und als `result` einen für die Sprache des Automaten."};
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
inline constexpr Phrase<0> kWriteCellsOut{
    "kleene.write-out", "After the last `=`, write the expression out, without the names of other cells.",
    "Schreiben Sie den Ausdruck hinter dem letzten `=` aus, ohne die Namen anderer Zellen."};
inline constexpr Phrase<0> kClaimKleeneCells{"claim.kleene-cells", "The language of every cell",
                                             "Die Sprache jeder Zelle"};
inline constexpr Phrase<0> kClaimKleeneResult{"claim.kleene-result", "The language of the result",
                                              "Die Sprache des Ergebnisses"};
inline constexpr Phrase<0> kByNoState{"kleene.by-no-state", "with no state in between",
                                      "ohne Zwischenzustand"};
inline constexpr Phrase<1> kByStates{"kleene.by-states", "with only {0} in between",
                                     "mit höchstens {0} als Zwischenzuständen"};
inline constexpr Phrase<5> kKleeneCellHasExtra{
    "kleene.extra", "Your `{0}` matches `{1}`, which does not lead from `{2}` to `{3}` {4}.",
    "Ihr `{0}` beschreibt `{1}`, doch dieses Wort führt nicht {4} von `{2}` nach `{3}`."};
inline constexpr Phrase<5> kKleeneCellLacks{
    "kleene.lacks", "Your `{0}` does not match `{1}`, which leads from `{2}` to `{3}` {4}.",
    "Ihr `{0}` beschreibt `{1}` nicht, obwohl dieses Wort {4} von `{2}` nach `{3}` führt."};
inline constexpr Phrase<0> kRecallFirstLevel{
    "kleene.recall-first-level", "R(0, p, q) has the symbols of the moves from p to q, and ε if p is q.",
    "R(0, p, q) enthält die Symbole der Übergänge von p nach q und dazu ε, falls p = q ist."};
inline constexpr Phrase<1> kRecallRecurrence{"kleene.recall-recurrence", "Use `{0}`.",
                                             "Verwenden Sie `{0}`."};
inline constexpr Phrase<1> kKleeneCellsMissing{"kleene.cells-missing", "These cells are missing: {0}.",
                                               "Diese Zellen fehlen: {0}."};
inline constexpr Phrase<2> kKleeneFollowUps{
    "kleene.follow-ups", "{0} more {0|cell is|cells are} wrong only as a result of earlier mistakes: {1}.",
    "{0} {0|weitere Zelle ist|weitere Zellen sind} nur als Folge früherer Fehler falsch: {1}."};
inline constexpr Phrase<0> kKleeneResultMissing{
    "kleene.result-missing",
    "The expression for the automaton's language is missing. Add a line `result = …`.",
    "Der Ausdruck für die Sprache des Automaten fehlt. Ergänzen Sie eine Zeile `result = …`."};
inline constexpr Phrase<1> kKleeneResultHasExtra{"kleene.result-extra",
                                                 "Your result matches `{0}`, which the automaton rejects.",
                                                 "Ihr Ergebnis beschreibt `{0}`, das der Automat verwirft."};
inline constexpr Phrase<1> kKleeneResultLacks{
    "kleene.result-lacks", "Your result does not match `{0}`, which the automaton accepts.",
    "Ihr Ergebnis beschreibt `{0}` nicht, obwohl der Automat es akzeptiert."};
inline constexpr Phrase<0> kTallyExpressions{"tally.expressions", "Expressions", "Ausdrücke"};
inline constexpr Phrase<0> kHowLevels{
    "kleene.how",
    "If s is state number r, then R(r, p, q) = R(r-1, p, q) | R(r-1, p, s) R(r-1, s, s)* R(r-1, s, q), "
    "here simplified. The result unites the cells of the last level from a start to an accepting state.",
    "Ist s der Zustand mit der Nummer r, so gilt R(r, p, q) = R(r-1, p, q) | R(r-1, p, s) R(r-1, s, s)* "
    "R(r-1, s, q), hier vereinfacht. Das Ergebnis vereinigt die Zellen der letzten Stufe von einem Start- "
    "zu einem Endzustand."};

}  // namespace nerode::say
