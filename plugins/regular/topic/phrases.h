#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kConversionNotOffered{"convert.not-offered",
                                                 "This is {0}, and Nerode does not turn that into `{1}`.",
                                                 "Das ist {0}, und das wandelt Nerode nicht in `{1}` um."};
inline constexpr Phrase<1> kSiteTransition{"site.transition", "the transition `{0}`", "der Übergang `{0}`"};
inline constexpr Phrase<1> kSiteRule{"site.rule", "the rule `{0}`", "die Regel `{0}`"};
inline constexpr Phrase<1> kSiteState{"site.state",
                                      "the state `{0}`, with what does or does not happen there",
                                      "der Zustand `{0}` mit dem, was dort geschieht oder nicht geschieht"};
inline constexpr Phrase<1> kSiteVariable{"site.variable", "the set of rules for `{0}`",
                                         "die Menge der Regeln für `{0}`"};
inline constexpr Phrase<0> kSiteRunStart{"site.run-start", "the way in which a run starts",
                                         "der Beginn eines Laufs"};
inline constexpr Phrase<0> kSiteStartVariable{"site.start-variable", "the choice of the start variable",
                                              "die Wahl der Startvariablen"};
inline constexpr Phrase<2> kSiteExpression{"site.expression", "the part around the `{0}` in `{1}`",
                                           "die Umgebung von `{0}` in `{1}`"};
inline constexpr Phrase<6> kHintMergedWords{
    "hint.merged-words",
    "The words `{0}` and `{1}` both lead to the state `{2}`, but they must lead to different states: with "
    "the suffix `{3}`, the word `{4}` is in the language and `{5}` is not.",
    "Die Wörter `{0}` und `{1}` führen beide in den Zustand `{2}`, müssen aber in verschiedene Zustände "
    "führen: Mit dem Suffix `{3}` gehört `{4}` zur Sprache, `{5}` aber nicht."};
inline constexpr Phrase<2> kHintUseless{
    "hint.useless-variables",
    "The {0|variable|variables} `{1}` {0|is|are} useless: no derivation of a word uses {0|it|them}.",
    "Die {0|Variable|Variablen} `{1}` {0|ist|sind} nutzlos: Keine Ableitung eines Wortes verwendet sie."};
inline constexpr Phrase<0> kTallyNoBasis{
    "tally.no-basis",
    "What follows from earlier mistakes does not count here, because too little of the beginning is "
    "right.",
    "Folgefehler werden hier nicht angerechnet, weil am Anfang zu wenig stimmt."};
inline constexpr Phrase<2> kGivenOtherType{"steps.other-type", "This must be {0}, but it is {1}.",
                                           "Hier muss {0} stehen, es ist aber {1}."};
inline constexpr Phrase<0> kOwnTable{"picture.own-table", "Your table, as it was read.",
                                     "Ihre Tabelle, wie sie eingelesen wurde."};
inline constexpr Phrase<0> kToolNoAccepting{
    "tool.no-accepting", "No state is marked as accepting, so no word is accepted by final state.",
    "Kein Zustand ist als Endzustand markiert, also wird kein Wort per Endzustand akzeptiert."};
inline constexpr Phrase<0> kJflapNoEmptyLanguage{
    "convert.jflap-empty-language",
    "The language is empty, and JFLAP's expressions have no sign for that. Use the text form, or convert to "
    "an automaton.",
    "Die Sprache ist leer, und dafür haben die Ausdrücke von JFLAP kein Zeichen. Verwenden Sie die Textform, "
    "oder wandeln Sie in einen Automaten um."};
inline constexpr Phrase<1> kJflapCapitalTerminal{
    "convert.jflap-capital-terminal",
    "JFLAP cannot hold the terminal `{0}`: it takes every capital for a variable. Use the text form, or "
    "rename the terminal.",
    "JFLAP kann das Terminal `{0}` nicht darstellen: Dort ist jeder Großbuchstabe eine Variable. Verwenden "
    "Sie die Textform, oder benennen Sie das Terminal um."};
inline constexpr Phrase<0> kStepFromRegex{
    "solve.step.from-regex",
    "Build an NFA along the structure of the expression, joining the parts by ε-moves:",
    "Bauen Sie einen NFA entlang der Struktur des Ausdrucks und verbinden Sie die Teile durch ε-Übergänge:"};
inline constexpr Phrase<0> kStepFromLinearGrammar{
    "solve.step.from-linear-grammar",
    "Make a state of each variable, add one for a finished word, and make a move of each rule:",
    "Machen Sie aus jeder Variablen einen Zustand, ergänzen Sie einen für ein fertiges Wort, und machen Sie "
    "aus jeder Regel einen Übergang:"};
inline constexpr Phrase<0> kStepFromOperations{
    "solve.step.from-operations", "The constructions for the closure properties give this automaton:",
    "Die Konstruktionen zu den Abschlusseigenschaften ergeben diesen Automaten:"};
inline constexpr Phrase<1> kStepFromWords{
    "solve.step.from-words",
    "Make a state of each class of words that no suffix tells apart. This is inferred from the reference's "
    "words and tested up to length {0}, not proved:",
    "Machen Sie einen Zustand aus jeder Klasse von Wörtern, die kein Suffix trennt. Das ist aus den Wörtern "
    "der Referenz erschlossen und bis zur Länge {0} getestet, nicht bewiesen:"};
inline constexpr Phrase<0> kStepClosures{
    "solve.step.closures", "Find the states that each state reaches by ε-moves alone:",
    "Bestimmen Sie zu jedem Zustand, was er allein über ε-Übergänge erreicht:"};
inline constexpr Phrase<0> kStepWithoutEpsilon{
    "solve.step.without-epsilon",
    "Give each state the moves of its ε-closure, and let it accept if its closure has an accepting state. "
    "Drop the ε-moves, and what is then unreachable:",
    "Geben Sie jedem Zustand die Übergänge seiner ε-Hülle; er akzeptiert, wenn die Hülle einen Endzustand "
    "enthält. Streichen Sie die ε-Übergänge und was dann unerreichbar ist:"};
inline constexpr Phrase<0> kStepSubsets{
    "solve.step.subsets",
    "Subset construction: follow all runs at once, from the set of states in which they can start. A set "
    "accepts if it has an accepting state:",
    "Potenzmengenkonstruktion: Verfolgen Sie alle Läufe zugleich, ausgehend von der Menge der Zustände, in "
    "denen sie beginnen können. Eine Menge akzeptiert, wenn sie einen Endzustand enthält:"};
inline constexpr Phrase<0> kStepRenamed{
    "solve.step.renamed", "Give the states short names:", "Geben Sie den Zuständen kurze Namen:"};
inline constexpr Phrase<0> kStepReachable{
    "solve.step.reachable", "Drop the unreachable states:", "Streichen Sie die unerreichbaren Zustände:"};
inline constexpr Phrase<0> kStepCompleted{"solve.step.completed",
                                          "Let every missing move lead to a dead state:",
                                          "Führen Sie jeden fehlenden Übergang in einen Fangzustand:"};
inline constexpr Phrase<0> kStepMarking{
    "solve.step.marking",
    "Mark each pair of states of which only one accepts, and then each pair that a symbol takes to a marked "
    "one. The table has a word that separates each marked pair:",
    "Markieren Sie jedes Paar von Zuständen, von denen nur einer akzeptiert, und dann jedes Paar, das ein "
    "Zeichen in ein markiertes überführt. Die Tabelle nennt zu jedem markierten Paar ein trennendes Wort:"};
inline constexpr Phrase<0> kStepMerged{"solve.step.merged", "Merge the states that no word separates:",
                                       "Verschmelzen Sie die Zustände, die kein Wort trennt:"};
inline constexpr Phrase<0> kStepIsMinimal{"solve.step.is-minimal",
                                          "Some word separates any two states, so the DFA is minimal.",
                                          "Je zwei Zustände trennt ein Wort; der DFA ist also minimal."};
inline constexpr Phrase<0> kStepReducedNfa{
    "solve.step.reduced-nfa", "Remove the ε-moves, and merge states that behave alike forwards or backwards:",
    "Entfernen Sie die ε-Übergänge, und verschmelzen Sie Zustände, die sich vorwärts oder rückwärts gleich "
    "verhalten:"};
inline constexpr Phrase<0> kStepBackwards{
    "solve.step.backwards", "Take the minimal DFA for the reversed language, and turn its arrows around:",
    "Nehmen Sie den minimalen DFA für die gespiegelte Sprache, und drehen Sie seine Pfeile um:"};
inline constexpr Phrase<0> kStepSingleStart{
    "solve.step.single-start", "Add one start state, with the moves of all the former ones:",
    "Ergänzen Sie einen einzigen Startzustand mit den Übergängen aller bisherigen:"};
inline constexpr Phrase<0> kStepOtherEmptyWord{
    "solve.step.other-empty-word", "The empty word does not matter here, so decide it the other way:",
    "Auf das leere Wort kommt es hier nicht an; entscheiden Sie es also umgekehrt:"};
inline constexpr Phrase<2> kStepEliminate{
    "solve.step.eliminate",
    "Add a start state `{0}` and an accepting state `{1}`, joined to the former ones by ε-moves. Then remove "
    "the states one by one, and label each detour with an expression:",
    "Ergänzen Sie einen Startzustand `{0}` und einen Endzustand `{1}`, mit den bisherigen durch ε-Übergänge "
    "verbunden. Entfernen Sie dann die Zustände nacheinander, und beschriften Sie jeden Umweg mit einem "
    "Ausdruck:"};
inline constexpr Phrase<0> kStepSimplified{"solve.step.simplified", "Simplify the expression.",
                                           "Vereinfachen Sie den Ausdruck."};
inline constexpr Phrase<0> kStepRegexWithoutEpsilon{
    "solve.step.regex-without-epsilon", "Multiply out each ε. Where one is still needed, `∅*` stands for it.",
    "Multiplizieren Sie jedes ε aus. Wo noch eines nötig ist, steht `∅*` dafür."};
inline constexpr Phrase<0> kStepRightLinear{
    "solve.step.right-linear",
    "Make a variable of each state, for the words that lead from it to acceptance. A move from A to B on a "
    "becomes the rule A → aB:",
    "Machen Sie aus jedem Zustand eine Variable für die Wörter, die von ihm aus akzeptiert werden. Ein "
    "Übergang von A nach B mit a wird zur Regel A → aB:"};
inline constexpr Phrase<0> kStepLeftLinear{
    "solve.step.left-linear",
    "Make a variable of each state, for the words that lead to it. A move from A to B on a becomes the rule "
    "B → Aa:",
    "Machen Sie aus jedem Zustand eine Variable für die Wörter, die zu ihm führen. Ein Übergang von A nach B "
    "mit a wird zur Regel B → Aa:"};
inline constexpr Phrase<0> kSolveHeadingClosure{"solve.heading.closure", "ε-closure", "ε-Hülle"};
inline constexpr Phrase<0> kSolveHeadingStandsFor{"solve.heading.stands-for", "stands for", "steht für"};
inline constexpr Phrase<0> kSolveHeadingRemoved{"solve.heading.removed", "removed", "entfernt"};
inline constexpr Phrase<0> kSolveHeadingArrow{"solve.heading.arrow", "arrow", "Pfeil"};
inline constexpr Phrase<0> kSolveHeadingLabel{"solve.heading.label", "new label", "neue Beschriftung"};
inline constexpr Phrase<0> kSolveHeadingVariable{"solve.heading.variable", "variable", "Variable"};
inline constexpr Phrase<1> kNoSmallDfaFound{
    "solve.no-small-dfa",
    "No DFA with up to {0} states could be inferred from the reference's words. If the language is regular, "
    "state the reference as an automaton or expression.",
    "Aus den Wörtern der Referenz ließ sich kein DFA mit bis zu {0} Zuständen erschließen. Ist die Sprache "
    "regulär, geben Sie die Referenz als Automaten oder Ausdruck an."};
inline constexpr Phrase<1> kGrammarNeedsVariables{
    "require.grammar-needs-variables",
    "No answer can meet this: a grammar of the required form needs at least {0} {0|variable|variables}.",
    "Keine Antwort kann das erfüllen: Eine Grammatik der verlangten Form braucht mindestens {0} "
    "{0|Variable|Variablen}."};
inline constexpr Phrase<1> kGrammarNeedsRules{
    "require.grammar-needs-rules",
    "No answer can meet this: a grammar of the required form needs at least {0} {0|rule|rules}.",
    "Keine Antwort kann das erfüllen: Eine Grammatik der verlangten Form braucht mindestens {0} "
    "{0|Regel|Regeln}."};
inline constexpr Phrase<0> kReferenceNotRegular{
    "require.not-regular",
    "No answer can be right: this language is not regular, since its words match counts or copies of "
    "unbounded size. Choose a kind such as `cfg`, `pda` or `tm`.",
    "Keine Antwort kann richtig sein: Diese Sprache ist nicht regulär, denn in ihren Wörtern müssen "
    "unbeschränkt große Anzahlen oder Kopien zusammenpassen. Wählen Sie eine Art wie `cfg`, `pda` oder "
    "`tm`."};

// Requirements.

inline constexpr Phrase<0> kClaimNoEpsilonMoves{"claim.no-epsilon-moves", "Free of ε-moves",
                                                "Frei von ε-Übergängen"};
inline constexpr Phrase<1> kClaimMaxStates{"claim.max-states", "At most {0} {0|state|states}",
                                           "Höchstens {0} {0|Zustand|Zustände}"};
inline constexpr Phrase<1> kSeveralStarts{"automaton.several-starts",
                                          "The start states are `{0}`, but there must be exactly one.",
                                          "Die Startzustände sind `{0}`, es muss aber genau einen geben."};
inline constexpr Phrase<2> kEpsilonMove{
    "automaton.epsilon-move", "There is an ε-move from `{0}` to `{1}`, and this problem allows none.",
    "Es gibt einen ε-Übergang von `{0}` nach `{1}`; diese Aufgabe erlaubt keinen."};
inline constexpr Phrase<2> kTooManyStates{
    "automaton.too-many-states", "Your answer has {0} {0|state|states}, and the most allowed is {1}.",
    "Ihre Lösung hat {0} {0|Zustand|Zustände}; die Obergrenze ist {1}."};
inline constexpr Phrase<0> kDeadStateNotCounted{"automaton.dead-state-free",
                                                "One dead state was not counted.",
                                                "Ein Fangzustand wurde nicht mitgezählt."};
inline constexpr Phrase<1> kRuleNotRegular{
    "grammar.not-regular",
    "The rule `{0}` is not regular. A regular rule has one variable on the left, and on the right at most "
    "one, at the very start or end.",
    "Die Regel `{0}` ist nicht regulär. Eine reguläre Regel hat links eine Variable und rechts höchstens "
    "eine, ganz am Anfang oder Ende."};
inline constexpr Phrase<2> kSidesMixed{
    "grammar.sides-mixed",
    "The rule `{0}` is right-linear and `{1}` is left-linear. A regular grammar keeps to one side.",
    "Die Regel `{0}` ist rechtslinear und `{1}` ist linkslinear. Eine reguläre Grammatik bleibt bei einer "
    "Seite."};

}  // namespace nerode::say
