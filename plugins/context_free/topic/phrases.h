#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kNoConversion{"convert.no-construction",
                                         "This is {0}, and there is no general way to turn that into `{1}`.",
                                         "Das ist {0}, und das lässt sich im Allgemeinen nicht in `{1}` "
                                         "umwandeln."};
inline constexpr Phrase<1> kToolBottomAssumed{"tool.bottom-assumed",
                                              "A drawing does not say what is on the stack at first. It was "
                                              "taken to be `{0}`, which no move puts there.",
                                              "Eine Zeichnung gibt den anfänglichen Kellerinhalt nicht an. "
                                              "Angenommen wurde `{0}`, das kein Übergang dorthin legt."};
inline constexpr Phrase<1> kToolBottomUnknown{
    "tool.bottom-unknown",
    "It is not clear which of {0} is on the stack at first. Call that symbol `Z`, or name it by the "
    "convention `stack_bottom`.",
    "Es ist unklar, welches der Symbole {0} anfangs im Keller liegt. Nennen Sie es `Z`, oder nennen Sie es "
    "in der Konvention `stack_bottom`."};
inline constexpr Phrase<0> kStepGrammarFromOperations{
    "solve.step.grammar-from-operations", "The constructions for the closure properties give this grammar:",
    "Die Konstruktionen zu den Abschlusseigenschaften ergeben diese Grammatik:"};
inline constexpr Phrase<1> kStepUseless{
    "solve.step.useless",
    "Drop the variables that derive no word, and then those that the start does not reach. Together they are "
    "{0}:",
    "Streichen Sie die Variablen, die kein Wort ableiten, und dann die vom Start aus unerreichbaren. "
    "Zusammen "
    "sind das {0}:"};
inline constexpr Phrase<1> kStepEmptyRules{
    "solve.step.empty-rules",
    "The nullable variables are {0}. Add each rule with any of them left out, and drop the ε-rules:",
    "Die Variablen, aus denen ε ableitbar ist, sind {0}. Ergänzen Sie jede Regel mit beliebigen davon "
    "weggelassen, und streichen Sie die ε-Regeln:"};
inline constexpr Phrase<0> kStepEmptyWordBack{
    "solve.step.empty-word-back",
    "Bring back the empty word, by an ε-rule for a start variable that is on no right side:",
    "Nehmen Sie das leere Wort wieder auf, mit einer ε-Regel für eine Startvariable, die auf keiner rechten "
    "Seite steht:"};
inline constexpr Phrase<1> kStepUnitRules{
    "solve.step.unit-rules",
    "The unit pairs are {0}. For each, give the first variable the other rules of the second, and drop the "
    "unit rules:",
    "Die Kettenpaare sind {0}. Geben Sie jeweils der ersten Variablen die übrigen Regeln der zweiten, und "
    "streichen Sie die Kettenregeln:"};
inline constexpr Phrase<0> kStepTerminalVariables{
    "solve.step.terminal-variables",
    "In rules with several symbols, let a new variable stand for each terminal:",
    "Ersetzen Sie in Regeln mit mehreren Zeichen jedes Terminal durch eine neue Variable:"};
inline constexpr Phrase<0> kStepLaterTerminals{
    "solve.step.later-terminals", "Let a new variable stand for each terminal that is not the first symbol:",
    "Ersetzen Sie jedes Terminal, das nicht vorn steht, durch eine neue Variable:"};
inline constexpr Phrase<0> kStepShortRules{
    "solve.step.short-rules",
    "Split the rules with more than two symbols:", "Zerlegen Sie die Regeln mit mehr als zwei Zeichen:"};
inline constexpr Phrase<0> kStepLeftRecursion{
    "solve.step.left-recursion",
    "Remove the left recursion. Substitute until it is direct, and then turn A → Aα | β into A → β | βA' and "
    "A' → α | αA':",
    "Beseitigen Sie die Linksrekursion. Setzen Sie ein, bis sie direkt ist, und machen Sie dann aus "
    "A → Aα | β die Regeln A → β | βA' und A' → α | αA':"};
inline constexpr Phrase<0> kStepLeftCorners{
    "solve.step.left-corners",
    "For each variable A and each B that can stand first in its forms, add a variable for what A still needs "
    "after B. This removes the left recursion:",
    "Ergänzen Sie zu jeder Variablen A und jedem B, das in ihren Satzformen vorn stehen kann, eine Variable "
    "für das, was A nach B noch braucht. Das beseitigt die Linksrekursion:"};
inline constexpr Phrase<0> kStepLeadingTerminals{
    "solve.step.leading-terminals",
    "Replace a variable at the start of a rule by its right sides, until every rule starts with a terminal:",
    "Ersetzen Sie eine Variable am Anfang einer Regel durch ihre rechten Seiten, bis jede Regel mit einem "
    "Terminal beginnt:"};
inline constexpr Phrase<0> kStepLeftFactoring{
    "solve.step.left-factoring",
    "Turn left recursion into right recursion, and factor out common beginnings:",
    "Machen Sie aus Linksrekursion Rechtsrekursion, und klammern Sie gemeinsame Anfänge aus:"};
inline constexpr Phrase<0> kStepShrunk{
    "solve.step.shrunk", "Merge variables with the same rules, and write out those with a single rule:",
    "Verschmelzen Sie Variablen mit gleichen Regeln, und setzen Sie die mit nur einer Regel ein:"};
inline constexpr Phrase<0> kStepForTriples{
    "solve.step.for-triples",
    "Make the PDA start with one stack symbol, pop one in every move, and accept by empty stack:",
    "Lassen Sie den Kellerautomaten mit einem Kellerzeichen beginnen, in jedem Schritt eines entfernen und "
    "mit leerem Keller akzeptieren:"};
inline constexpr Phrase<0> kStepTriples{
    "solve.step.triples",
    "The variable [p,X,q] derives what is read from state p to state q while X is taken off the stack. A "
    "move "
    "that pushes Y and Z gives the rules [p,X,q] → a [r,Y,s] [s,Z,q]. Keep the triples that are of use:",
    "Die Variable [p,X,q] leitet ab, was von Zustand p nach q gelesen wird, während X aus dem Keller "
    "verschwindet. Ein Übergang, der Y und Z ablegt, ergibt die Regeln [p,X,q] → a [r,Y,s] [s,Z,q]. Behalten "
    "Sie die nützlichen Tripel:"};
inline constexpr Phrase<0> kStepShortTriples{
    "solve.step.short-triples", "The triple construction, with the result simplified, gives this grammar:",
    "Die Tripelkonstruktion ergibt nach Vereinfachung diese Grammatik:"};
inline constexpr Phrase<0> kStepTopDown{
    "solve.step.top-down",
    "Keep the rest of a leftmost derivation on the stack. Replace a variable on top by one of its right "
    "sides, match each terminal with the input, and accept by empty stack:",
    "Halten Sie den Rest einer Linksableitung im Keller. Ersetzen Sie eine Variable oben durch eine ihrer "
    "rechten Seiten, vergleichen Sie jedes Terminal mit der Eingabe, und akzeptieren Sie mit leerem Keller:"};
inline constexpr Phrase<0> kStepRealTime{
    "solve.step.real-time",
    "For each rule, read its terminal and replace its variable on the stack by the rest. Mark the lowest "
    "variable, and accept when it goes:",
    "Lesen Sie zu jeder Regel ihr Terminal, und ersetzen Sie ihre Variable im Keller durch den Rest. "
    "Markieren Sie die unterste Variable, und akzeptieren Sie, wenn sie verschwindet:"};
inline constexpr Phrase<0> kStepIgnoreStack{
    "solve.step.ignore-stack", "Take the automaton for a PDA that leaves its stack alone:",
    "Fassen Sie den Automaten als Kellerautomaten auf, der den Keller nicht benutzt:"};
inline constexpr Phrase<0> kStepToFinalState{
    "solve.step.to-final-state",
    "Put a new symbol below the stack. When it shows, the former stack is empty: go to a new accepting "
    "state:",
    "Legen Sie ein neues Zeichen unter den Keller. Wird es sichtbar, ist der bisherige Keller leer: Wechseln "
    "Sie dann in einen neuen Endzustand:"};
inline constexpr Phrase<0> kStepToEmptyStack{
    "solve.step.to-empty-stack",
    "Put a new symbol below the stack, so that it never runs empty by accident. From each accepting state, "
    "go "
    "to a new state that empties it:",
    "Legen Sie ein neues Zeichen unter den Keller, damit er nie versehentlich leer wird. Wechseln Sie aus "
    "jedem Endzustand in einen neuen Zustand, der ihn leert:"};
inline constexpr Phrase<0> kStepStopAtAccepting{
    "solve.step.stop-at-accepting",
    "If no word of the language begins with another, the moves out of accepting states can go:",
    "Beginnt kein Wort der Sprache mit einem anderen, können die Übergänge aus Endzuständen entfallen:"};
inline constexpr Phrase<0> kStepComplement{
    "solve.step.complement",
    "Make the DPDA read every word to its end: put a new symbol below the stack, cut off endless ε-moves, "
    "and "
    "send missing moves to a sink. In `q_yes` it has accepted since the last symbol. If it has not, and can "
    "only go on by reading, it passes through the accepting state `q_no`:",
    "Lassen Sie den DPDA jedes Wort zu Ende lesen: Legen Sie ein neues Zeichen unter den Keller, schneiden "
    "Sie endlose ε-Folgen ab, und führen Sie fehlende Übergänge in eine Senke. In `q_yes` hat er seit dem "
    "letzten Zeichen akzeptiert. Hat er das nicht und kommt nur lesend weiter, durchläuft er den Endzustand "
    "`q_no`:"};
inline constexpr Phrase<2> kNotRegularInForm{
    "convert.not-regular-in-form",
    "This is {0} that nests, so its language need not be regular, and no algorithm can tell. It cannot be "
    "turned into `{1}`.",
    "Das ist {0} mit Verschachtelung; die Sprache muss also nicht regulär sein, und kein Algorithmus kann "
    "das "
    "entscheiden. Eine Umwandlung in `{1}` ist nicht möglich."};
inline constexpr Phrase<0> kStepRegularInForm{
    "solve.step.regular-in-form",
    "No variable derives itself with symbols on both sides, so the rules unfold into an automaton:",
    "Keine Variable leitet sich selbst mit Zeichen auf beiden Seiten ab; die Regeln lassen sich also zu "
    "einem "
    "Automaten entfalten:"};
inline constexpr Phrase<1> kRuleNotContextFree{
    "grammar.not-context-free",
    "The rule `{0}` is not context-free. Its left side must be a single variable.",
    "Die Regel `{0}` ist nicht kontextfrei. Auf ihrer linken Seite muss eine einzelne Variable stehen."};

// Reading PDAs.

inline constexpr Phrase<1> kPdaCannotStart{
    "pda.cannot-start",
    "The stack starts empty, and no move from the start state `{0}` applies to that. Name the bottom symbol "
    "in a line such as `stack: Z`.",
    "Der Keller ist anfangs leer, und dazu passt kein Übergang des Startzustands `{0}`. Geben Sie das "
    "Kelleranfangssymbol in einer Zeile wie `stack: Z` an."};
inline constexpr Phrase<1> kNeverPushed{
    "pda.never-pushed",
    "The symbol `{0}` never gets onto the stack, so this move never applies. Check its spelling.",
    "Das Symbol `{0}` gelangt nie in den Keller, also ist dieser Übergang nie anwendbar. Prüfen Sie die "
    "Schreibweise."};
inline constexpr Phrase<1> kNeverPopped{
    "pda.never-popped",
    "No move pops `{0}`, so it stays on the stack for good. Check its spelling; to push nothing, write `ε`.",
    "Kein Übergang nimmt `{0}` aus dem Keller, also bleibt es für immer darin. Prüfen Sie die Schreibweise; "
    "soll nichts in den Keller, schreiben Sie `ε`."};
inline constexpr Phrase<1> kStartHasNoMoves{
    "pda.start-without-moves", "No move leaves the start state `{0}`. Check its spelling.",
    "Kein Übergang verlässt den Startzustand `{0}`. Prüfen Sie die Schreibweise."};

// Methods.

inline constexpr Phrase<0> kByMatchingRules{"method.matching-rules", "comparison of the rules",
                                            "Vergleich der Regeln"};
inline constexpr Phrase<0> kByFiniteLanguages{"method.finite", "comparison of two finite languages",
                                              "Vergleich zweier endlicher Sprachen"};
inline constexpr Phrase<0> kByInduction{"method.induction", "induction on the length of words",
                                        "Induktion über die Wortlänge"};
inline constexpr Phrase<1> kByFingerprints{
    "method.fingerprints",
    "exactly up to length {0}, then by probabilistic fingerprints, which err less than once in 10^12 times",
    "exakt bis zur Länge {0}, danach mit probabilistischen Fingerabdrücken, die sich in weniger als einem "
    "von 10^12 Fällen irren"};
inline constexpr Phrase<0> kWordsTooLong{
    "undecided.words-too-long",
    "No mistake was found, but some of the words that matter here are too long to test. A person will look "
    "at this answer.",
    "Es wurde kein Fehler gefunden, aber einige der entscheidenden Wörter sind zu lang für einen Test. Die "
    "Lösung wird von Hand durchgesehen."};

}  // namespace nerode::say
