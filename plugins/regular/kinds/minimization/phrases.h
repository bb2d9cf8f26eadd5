#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutMinimization{
    "kind.minimization", "Minimise a DFA with the table of pairs of states, and give the classes.",
    "Einen DFA mit der Tabelle der Zustandspaare minimieren und die Klassen angeben."};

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
inline constexpr Phrase<0> kClaimResult{"claim.minimal-automaton", "The minimal automaton",
                                        "Der Minimalautomat"};
inline constexpr Phrase<0> kResultHeading{
    "minimized.heading",
    "This line was taken for the heading of the minimal automaton, and not read further.",
    "Diese Zeile wurde als Überschrift des Minimalautomaten verstanden und nicht weiter gelesen."};
inline constexpr Phrase<0> kClassesFromNames{
    "minimized.classes-from-names", "The classes were taken from the names of your automaton's states.",
    "Die Klassen wurden den Zustandsnamen Ihres Automaten entnommen."};
inline constexpr Phrase<0> kResultNotAutomaton{
    "minimized.no-automaton", "What follows the table is no finite automaton. Give a DFA, or leave it out.",
    "Was auf die Tabelle folgt, ist kein endlicher Automat. Geben Sie einen DFA an, oder lassen Sie es weg."};
inline constexpr Phrase<0> kResultNotDeterministic{
    "minimized.not-deterministic",
    "The minimal automaton must be a DFA: one start state, no ε-moves, and at most one move per state and "
    "symbol.",
    "Der Minimalautomat muss ein DFA sein: ein Startzustand, keine ε-Übergänge und höchstens ein Übergang je "
    "Zustand und Symbol."};
inline constexpr Phrase<0> kResultTooLarge{
    "minimized.too-large", "Your automaton has more states than the given one. It needs one for each class.",
    "Ihr Automat hat mehr Zustände als der gegebene. Er braucht einen für jede Klasse."};
inline constexpr Phrase<1> kResultAccepts{"minimized.accepts",
                                          "Your automaton accepts `{0}`, but the given one does not.",
                                          "Ihr Automat akzeptiert `{0}`, der gegebene aber nicht."};
inline constexpr Phrase<1> kResultRejects{"minimized.rejects",
                                          "Your automaton rejects `{0}`, but the given one accepts it.",
                                          "Ihr Automat verwirft `{0}`, der gegebene akzeptiert es aber."};
inline constexpr Phrase<2> kResultHasTwins{"minimized.twins",
                                           "Your automaton is not minimal: `{0}` and `{1}` are equivalent.",
                                           "Ihr Automat ist nicht minimal: `{0}` und `{1}` sind äquivalent."};
inline constexpr Phrase<1> kResultUnreachable{"minimized.unreachable",
                                              "Your automaton is not minimal: no word leads to `{0}`.",
                                              "Ihr Automat ist nicht minimal: Kein Wort führt zu `{0}`."};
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

}  // namespace nerode::say
