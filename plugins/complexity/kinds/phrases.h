#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kGrowthNotPositive{
    "growth.not-positive",
    "This function is not positive for large n, so it has no order of growth. Check its signs.",
    "Diese Funktion ist für große n nicht positiv und hat daher keine Wachstumsordnung. Prüfen Sie die "
    "Vorzeichen."};
inline constexpr Phrase<0> kLuaPrinted{"lua.printed", "The program printed:", "Das Programm hat ausgegeben:"};
inline constexpr Phrase<0> kLuaSpareValues{
    "lua.spare-values",
    "An instance is one table, with a bound as its field `k`. Further parameters are `nil`, and only the "
    "first value after `return` counts.",
    "Eine Instanz ist eine einzige Tabelle; eine Schranke steht in ihrem Feld `k`. Weitere Parameter sind "
    "`nil`, und nach `return` zählt nur der erste Wert."};
inline constexpr Phrase<1> kFlawRepeated{"certificate.repeated", "`{0}` occurs more often than it may.",
                                         "`{0}` kommt öfter vor als erlaubt."};
inline constexpr Phrase<1> kFlawLeftOut{"certificate.left-out", "`{0}` is left out.", "`{0}` fehlt."};
inline constexpr Phrase<1> kFlawForeign{"certificate.foreign", "The instance has no `{0}`.",
                                        "In der Instanz gibt es kein `{0}`."};

// Faults in an assignment.

inline constexpr Phrase<1> kVariantUnknownProblem{"variant.unknown-problem", "There is no problem `{0}`.",
                                                  "Ein Problem `{0}` gibt es nicht."};
inline constexpr Phrase<0> kVariantNoName{"variant.no-name",
                                          "Say which problem is meant, as in `name: 3sat`.",
                                          "Geben Sie das Problem an, etwa mit `name: 3sat`."};
inline constexpr Phrase<2> kVariantForeignOption{"variant.foreign-option", "`{0}` does not apply to `{1}`.",
                                                 "`{0}` passt nicht zu `{1}`."};
inline constexpr Phrase<2> kVariantWidths{"variant.widths",
                                          "The limits on the literals in a clause must lie between {0} and "
                                          "{1}, with the lower not above the upper.",
                                          "Die Schranken für die Literale einer Klausel müssen zwischen {0} "
                                          "und {1} liegen, die untere nicht über der oberen."};
inline constexpr Phrase<1> kVariantUngenerated{
    "variant.not-generated",
    "Instances can be generated only if `min_literals` is at most {0} and `max_literals` at least 2.",
    "Instanzen lassen sich nur erzeugen, wenn `min_literals` höchstens {0} und `max_literals` mindestens 2 "
    "ist."};

// The instances that a program was tried on.

inline constexpr Phrase<0> kSamplesMethod{"method.instances", "instances decided by a SAT solver",
                                          "mit einem SAT-Solver entschiedene Instanzen"};
inline constexpr Phrase<5> kSamplesPassed{
    "samples.passed",
    "{0}: yes, tested on all {1} instances {2}, and on {3} larger yes- and {4} larger no-instances. This is "
    "no proof.",
    "{0}: ja, getestet an allen {1} Instanzen {2} sowie an {3} größeren Ja- und {4} größeren Nein-Instanzen. "
    "Das ist kein Beweis."};
inline constexpr Phrase<1> kSamplesSkipped{"samples.skipped", "Another {0} could not be judged.",
                                           "Weitere {0} {0|ließ|ließen} sich nicht beurteilen."};
inline constexpr Phrase<1> kSamplesTooFew{
    "samples.too-few",
    "No fault was found, but only {0} {0|instance|instances} could be checked, which is too few. A person "
    "will look at it.",
    "Es wurde kein Fehler gefunden, aber nur {0} {0|Instanz ließ|Instanzen ließen} sich prüfen, was zu wenig "
    "ist. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kSamplesHappensOn{
    "samples.instance", "That happens on this instance:", "Das geschieht bei dieser Instanz:"};
inline constexpr Phrase<1> kSamplesByLiterals{"samples.by-literals", "with up to {0} {0|literal|literals}",
                                              "mit bis zu {0} {0|Literal|Literalen}"};
inline constexpr Phrase<1> kSamplesByGates{"samples.by-gates", "up to size {0}", "bis zur Größe {0}"};
inline constexpr Phrase<1> kSamplesByVertices{"samples.by-vertices", "with up to {0} {0|vertex|vertices}",
                                              "mit bis zu {0} Knoten"};
inline constexpr Phrase<1> kSamplesBySide{"samples.by-side", "with up to {0} on each side",
                                          "mit bis zu {0} auf jeder Seite"};
inline constexpr Phrase<1> kSamplesByElements{"samples.by-elements", "with up to {0} {0|element|elements}",
                                              "mit bis zu {0} {0|Element|Elementen}"};
inline constexpr Phrase<1> kSamplesBySum{"samples.by-sum", "with a total of up to {0}",
                                         "mit einer Gesamtsumme bis {0}"};
inline constexpr Phrase<1> kSamplesBySymbols{"samples.by-symbols", "with up to {0} symbols",
                                             "mit bis zu {0} Zeichen"};

// Reductions.

inline constexpr Phrase<0> kReductionImage{"reduction.image",
                                           "Your reduction returns:", "Ihre Reduktion liefert:"};
inline constexpr Phrase<1> kReductionNoInstance{"reduction.invalid-image",
                                                "The result is no instance of `{0}`.",
                                                "Das Ergebnis ist keine Instanz von `{0}`."};
inline constexpr Phrase<0> kReductionReturnsNothing{
    "reduction.no-result", "`reduce` returns nothing. It must end with `return` and the new instance.",
    "`reduce` gibt nichts zurück. Die Funktion muss mit `return` und der neuen Instanz enden."};
inline constexpr Phrase<1> kReductionClaimSteps{"claim.reduction-steps", "At most `{0}` steps",
                                                "Höchstens `{0}` Schritte"};
inline constexpr Phrase<1> kReductionClaimSize{"claim.reduction-size", "A result of size at most `{0}`",
                                               "Ein Ergebnis der Größe höchstens `{0}`"};

// Solutions of one instance.

inline constexpr Phrase<0> kSolutionClaimValid{"claim.certificate", "A solution of the instance",
                                               "Eine Lösung der Instanz"};
inline constexpr Phrase<0> kSolutionClaimBest{"claim.optimum", "Optimal", "Optimal"};
inline constexpr Phrase<0> kSolutionClaimNone{"claim.no-certificate", "The instance has no solution",
                                              "Die Instanz hat keine Lösung"};
inline constexpr Phrase<0> kSolutionExists{"solution.exists", "The instance does have a solution.",
                                           "Die Instanz hat doch eine Lösung."};
inline constexpr Phrase<1> kSolutionNotBest{"solution.not-optimal",
                                            "There is a solution that does better than {0}.",
                                            "Es gibt eine Lösung mit einem besseren Wert als {0}."};
inline constexpr Phrase<1> kSolutionOutOfReach{"solution.out-of-reach", "No solution reaches {0}.",
                                               "Keine Lösung erreicht den Wert {0}."};
inline constexpr Phrase<1> kSolutionTwoValues{"solution.two-values", "`{0}` is given two different values.",
                                              "`{0}` erhält zwei verschiedene Werte."};
inline constexpr Phrase<1> kSolutionNoValue{"solution.no-value", "`{0}` is given no value.",
                                            "`{0}` erhält keinen Wert."};
inline constexpr Phrase<1> kSolutionUnreadable{"solution.unreadable",
                                               "It is not clear what `{0}` means here.",
                                               "Es ist unklar, was `{0}` hier bedeutet."};
inline constexpr Phrase<0> kSolutionAsAssignment{
    "solution.as-assignment", "Write an assignment such as `x1 = 1, x2 = 0`, or `none`.",
    "Schreiben Sie eine Belegung wie `x1 = 1, x2 = 0` oder `keine`."};
inline constexpr Phrase<0> kSolutionAsColoring{
    "solution.as-coloring", "Write a colouring such as `a = red, b = green`, or `none`.",
    "Schreiben Sie eine Färbung wie `a = rot, b = grün` oder `keine`."};
inline constexpr Phrase<0> kSolutionAsWord{"solution.as-word",
                                           "Write a word such as `0110` or `ε`, or `none`.",
                                           "Schreiben Sie ein Wort wie `0110` oder `ε` oder aber `keine`."};
inline constexpr Phrase<0> kSolutionAsList{
    "solution.as-list",
    "List your choice by the names in the instance, with commas between them, or write `none`.",
    "Zählen Sie Ihre Auswahl mit den Namen aus der Instanz auf, durch Kommas getrennt, oder schreiben Sie "
    "`keine`."};
inline constexpr Phrase<0> kSolutionAsNumber{"solution.as-number",
                                             "The answer must be one whole number, such as `3`.",
                                             "Die Antwort muss eine einzelne ganze Zahl sein, etwa `3`."};
inline constexpr Phrase<1> kSolutionFound{"solution.found", "One solution is `{0}`.",
                                          "Eine Lösung ist `{0}`."};
inline constexpr Phrase<2> kSolutionBest{"solution.best", "The optimum is {0}, which `{1}` reaches.",
                                         "Das Optimum ist {0}; es wird von `{1}` erreicht."};
inline constexpr Phrase<0> kSolutionNoneExists{"solution.none", "The instance has no solution.",
                                               "Die Instanz hat keine Lösung."};
inline constexpr Phrase<0> kSolutionUnknown{
    "solution.unknown",
    "The solver could not tell whether the instance has a solution, so the answer `none` goes to a person.",
    "Der Solver konnte nicht klären, ob die Instanz eine Lösung hat; die Antwort `keine` wird daher von Hand "
    "durchgesehen."};
inline constexpr Phrase<0> kSolutionOptimumUnknown{
    "solution.optimum-unknown",
    "The solver could not find the optimum. Take a smaller instance, or set `effort: thorough`.",
    "Der Solver konnte das Optimum nicht bestimmen. Wählen Sie eine kleinere Instanz oder `effort: "
    "thorough`."};

// The function.

inline constexpr Phrase<0> kLogicYourFormula{"logic.your-formula", "your formula", "Ihre Formel"};
inline constexpr Phrase<0> kLogicYourCircuit{"logic.your-circuit", "your circuit", "Ihr Schaltkreis"};
inline constexpr Phrase<0> kLogicAnyAssignment{"logic.any-assignment", "any assignment", "jede Belegung"};
inline constexpr Phrase<2> kLogicWronglyTrue{"logic.wrongly-true", "For {0}, {1} gives 1, but should give 0.",
                                             "Für {0} liefert {1} den Wert 1, richtig wäre 0."};
inline constexpr Phrase<2> kLogicWronglyFalse{"logic.wrongly-false",
                                              "For {0}, {1} gives 0, but should give 1.",
                                              "Für {0} liefert {1} den Wert 0, richtig wäre 1."};
inline constexpr Phrase<1> kLogicWithHelpers{"logic.with-helpers", "It does so with the helper values {0}.",
                                             "Das geschieht mit den Hilfswerten {0}."};
inline constexpr Phrase<0> kLogicNoHelpersDo{"logic.no-helpers-do",
                                             "No values of the helper variables change that.",
                                             "Keine Belegung der Hilfsvariablen ändert das."};
inline constexpr Phrase<0> kLogicPartIsFalse{"logic.part-is-false",
                                             "This part of the conjunction is false there.",
                                             "Dieser Teil der Konjunktion ist dabei falsch."};
inline constexpr Phrase<0> kLogicPartIsTrue{"logic.part-is-true",
                                            "This part of the disjunction is true there.",
                                            "Dieser Teil der Disjunktion ist dabei wahr."};
inline constexpr Phrase<0> kLogicGateValues{"logic.gate-values", "These are the values of your gates there.",
                                            "Ihre Gatter haben dabei diese Werte."};
inline constexpr Phrase<0> kLogicHeadingGate{"logic.heading-gate", "gate", "Gatter"};
inline constexpr Phrase<0> kLogicHeadingValue{"logic.heading-value", "value", "Wert"};
inline constexpr Phrase<1> kLogicForeignVariable{
    "logic.foreign-variable", "`{0}` is not a variable of this problem, so the value must not depend on it.",
    "`{0}` ist keine Variable dieser Aufgabe; der Wert darf daher nicht davon abhängen."};
inline constexpr Phrase<1> kLogicHelpersAre{"logic.helpers", "Helper variables in your answer: {0}.",
                                            "Hilfsvariablen in Ihrer Lösung: {0}."};
inline constexpr Phrase<1> kLogicUnusedGate{
    "logic.unused-gate",
    "The output does not depend on gate `{0}`. The last gate is the output, unless a line such as `output: "
    "{0}` names another.",
    "Der Ausgang hängt nicht vom Gatter `{0}` ab. Ausgang ist das letzte Gatter, wenn keine Zeile wie "
    "`output: {0}` ein anderes nennt."};
inline constexpr Phrase<0> kLogicOnlyFormWrong{
    "logic.function-right",
    "Your answer has the right value for every assignment. Only its form needs to change.",
    "Ihre Lösung hat für jede Belegung den richtigen Wert. Nur die Form muss sich ändern."};
inline constexpr Phrase<0> kLogicClaimFunction{"logic.claim-function", "The right function",
                                               "Die richtige Funktion"};
inline constexpr Phrase<0> kLogicClaimProjected{
    "logic.claim-projected", "The right function, for suitable values of the helper variables",
    "Die richtige Funktion, bei passender Belegung der Hilfsvariablen"};
inline constexpr Phrase<2> kLogicProved{"logic.proved", "{0}: yes, proved for all assignments ({1}).",
                                        "{0}: ja, für alle Belegungen bewiesen ({1})."};
inline constexpr Phrase<0> kLogicByDiagrams{"logic.by-diagrams", "decision diagrams",
                                            "Entscheidungsdiagramme"};
inline constexpr Phrase<0> kLogicBySolver{"logic.by-solver", "a SAT solver", "SAT-Solver"};

// Requirements.

inline constexpr Phrase<0> kLogicClaimCnf{"logic.claim-cnf", "Conjunctive normal form",
                                          "Konjunktive Normalform"};
inline constexpr Phrase<1> kLogicNotCnf{
    "logic.not-cnf",
    "This `{0}` cannot stand here in a CNF. Join clauses by ∧, join literals in a clause by ∨, and negate "
    "only variables.",
    "Dieses `{0}` kann in einer KNF hier nicht stehen. Verbinden Sie Klauseln mit ∧ und die Literale einer "
    "Klausel mit ∨, und negieren Sie nur Variablen."};
inline constexpr Phrase<0> kLogicClaimDnf{"logic.claim-dnf", "Disjunctive normal form",
                                          "Disjunktive Normalform"};
inline constexpr Phrase<1> kLogicNotDnf{
    "logic.not-dnf",
    "This `{0}` cannot stand here in a DNF. Join conjunctions of literals by ∨, and negate only variables.",
    "Dieses `{0}` kann in einer DNF hier nicht stehen. Verbinden Sie Konjunktionen von Literalen mit ∨, und "
    "negieren Sie nur Variablen."};
inline constexpr Phrase<0> kLogicClaimNnf{"logic.claim-nnf", "Negation normal form", "Negationsnormalform"};
inline constexpr Phrase<1> kLogicNotNnf{
    "logic.not-nnf",
    "This `{0}` cannot stand here in negation normal form. Use only ∧ and ∨, and negate only variables.",
    "Dieses `{0}` kann in Negationsnormalform hier nicht stehen. Verwenden Sie nur ∧ und ∨, und negieren Sie "
    "nur Variablen."};
inline constexpr Phrase<0> kLogicClaimHorn{"logic.claim-horn", "Horn clauses", "Hornklauseln"};
inline constexpr Phrase<1> kLogicNotHorn{
    "logic.not-horn", "This clause has {0} positive literals. A Horn clause has at most one.",
    "Diese Klausel hat {0} positive Literale. Eine Hornklausel hat höchstens eines."};
inline constexpr Phrase<0> kLogicClaimCanonical{"logic.claim-canonical", "Each variable once in each term",
                                                "Jede Variable einmal in jedem Term"};
inline constexpr Phrase<2> kLogicNotCanonical{
    "logic.not-canonical",
    "`{0}` occurs {1} times in this term. In the canonical form, each term has each variable exactly once.",
    "`{0}` kommt in diesem Term {1}-mal vor. In der kanonischen Form enthält jeder Term jede Variable genau "
    "einmal."};
inline constexpr Phrase<1> kLogicClaimMaxClauseSize{"logic.claim-max-clause-size",
                                                    "At most {0} {0|literal|literals} in a clause",
                                                    "Höchstens {0} {0|Literal|Literale} je Klausel"};
inline constexpr Phrase<2> kLogicClauseTooLong{
    "logic.clause-too-long", "This clause has {0} literals, but may have at most {1}.",
    "Diese Klausel hat {0} Literale, darf aber höchstens {1} haben."};
inline constexpr Phrase<1> kLogicClaimClauseSize{"logic.claim-clause-size",
                                                 "Exactly {0} {0|literal|literals} in a clause",
                                                 "Genau {0} {0|Literal|Literale} je Klausel"};
inline constexpr Phrase<2> kLogicClauseSize{
    "logic.clause-size", "This clause has {0} {0|literal|literals}, but must have exactly {1}.",
    "Diese Klausel hat {0} {0|Literal|Literale}, muss aber genau {1} haben."};
inline constexpr Phrase<1> kLogicClaimBasis{"logic.claim-basis", "Only `{0}`", "Nur `{0}`"};
inline constexpr Phrase<2> kLogicOutsideBasis{
    "logic.outside-basis", "`{0}` is not allowed here. Express it with `{1}`.",
    "`{0}` ist hier nicht erlaubt. Drücken Sie es durch `{1}` aus."};
inline constexpr Phrase<1> kLogicClaimFanIn{"logic.claim-fan-in", "At most {0} inputs to a gate",
                                            "Höchstens {0} Eingänge je Gatter"};
inline constexpr Phrase<2> kLogicFanIn{
    "logic.fan-in", "This gate has {0} inputs, but may have at most {1}. Split it into several.",
    "Dieses Gatter hat {0} Eingänge, darf aber höchstens {1} haben. Teilen Sie es in mehrere auf."};
inline constexpr Phrase<1> kLogicClaimClauses{"logic.claim-clauses", "At most {0} {0|clause|clauses}",
                                              "Höchstens {0} {0|Klausel|Klauseln}"};
inline constexpr Phrase<2> kLogicTooManyClauses{
    "logic.too-many-clauses", "Your formula has {0} {0|clause|clauses}, but may have at most {1}.",
    "Ihre Formel hat {0} {0|Klausel|Klauseln}, darf aber höchstens {1} haben."};
inline constexpr Phrase<1> kLogicClaimLiterals{"logic.claim-literals", "At most {0} {0|literal|literals}",
                                               "Höchstens {0} {0|Literal|Literale}"};
inline constexpr Phrase<2> kLogicTooManyLiterals{
    "logic.too-many-literals", "Your formula has {0} {0|literal|literals}, but may have at most {1}.",
    "Ihre Formel hat {0} {0|Literal|Literale}, darf aber höchstens {1} haben."};
inline constexpr Phrase<1> kLogicClaimSize{"logic.claim-size", "Size at most {0}", "Größe höchstens {0}"};
inline constexpr Phrase<2> kLogicTooManyGates{
    "logic.too-many-gates",
    "Your circuit has {0} {0|gate|gates} besides inputs and constants, but may have at most {1}.",
    "Ihr Schaltkreis hat außer Eingängen und Konstanten {0} Gatter, darf aber höchstens {1} haben."};
inline constexpr Phrase<2> kLogicTooManyConnectives{
    "logic.too-many-connectives",
    "Your formula has {0} {0|connective|connectives}, negations included, but may have at most {1}.",
    "Ihre Formel hat einschließlich Negationen {0} {0|Junktor|Junktoren}, darf aber höchstens {1} haben."};
inline constexpr Phrase<1> kLogicClaimDepth{"logic.claim-depth", "Depth at most {0}", "Tiefe höchstens {0}"};
inline constexpr Phrase<2> kLogicTooDeep{
    "logic.too-deep", "Your answer has depth {0}, negations included, but may have at most {1}.",
    "Ihre Lösung hat einschließlich Negationen die Tiefe {0}, darf aber höchstens {1} haben."};
inline constexpr Phrase<1> kLogicClaimHelpers{"logic.claim-helpers",
                                              "At most {0} helper {0|variable|variables}",
                                              "Höchstens {0} {0|Hilfsvariable|Hilfsvariablen}"};
inline constexpr Phrase<2> kLogicTooManyHelpers{
    "logic.too-many-helpers", "Your answer has {0} helper {0|variable|variables}, but may have at most {1}.",
    "Ihre Lösung hat {0} {0|Hilfsvariable|Hilfsvariablen}, darf aber höchstens {1} haben."};

// To instructors.

inline constexpr Phrase<1> kLogicNotAVariable{
    "logic.not-a-variable", "`{0}` cannot be the name of a variable. Use a letter and an index, as in `x1`.",
    "`{0}` kann kein Name einer Variablen sein. Verwenden Sie einen Buchstaben mit Index, etwa `x1`."};
inline constexpr Phrase<1> kLogicVariableTwice{"logic.variable-twice", "`{0}` is listed twice. Remove one.",
                                               "`{0}` ist zweimal genannt. Entfernen Sie eines."};
inline constexpr Phrase<0> kLogicVariablesNeeded{
    "logic.variables-needed",
    "A table does not name its variables. Add `variables`, as in `variables: [x1, x2]`.",
    "Eine Tabelle nennt ihre Variablen nicht. Ergänzen Sie `variables`, etwa `variables: [x1, x2]`."};
inline constexpr Phrase<2> kLogicBitsWanted{
    "logic.bits-wanted", "With {0} {0|variable|variables}, this must consist of {1} digits, each 0 or 1.",
    "Bei {0} {0|Variablen|Variablen} muss dies aus {1} Ziffern bestehen, jede 0 oder 1."};
inline constexpr Phrase<1> kLogicReferenceForeign{
    "logic.reference-foreign",
    "The reference uses `{0}`, which is not among `variables`. Add it there, or set `helpers: true`.",
    "Die Referenz verwendet `{0}`, das nicht unter `variables` steht. Ergänzen Sie es dort, oder setzen Sie "
    "`helpers: true`."};
inline constexpr Phrase<0> kLogicReferenceMissing{
    "logic.reference-empty", "This reference is empty. Give one, such as `x1 & !x2`.",
    "Diese Referenz ist leer. Geben Sie eine an, etwa `x1 & !x2`."};
inline constexpr Phrase<1> kLogicReferenceConstant{
    "logic.reference-constant", "The reference is {0} for every assignment. Check that this is meant.",
    "Die Referenz hat für jede Belegung den Wert {0}. Prüfen Sie, ob das so gemeint ist."};
inline constexpr Phrase<0> kLogicHelpersOff{
    "logic.helpers-off", "This limits helper variables, but none are allowed. Add `helpers: true`.",
    "Dies beschränkt Hilfsvariablen, es sind aber keine erlaubt. Ergänzen Sie `helpers: true`."};

// Formulas and circuits.

inline constexpr Phrase<1> kLogicStateVariables{"logic.state-variables", "Variables: `{0}`.",
                                                "Variablen: `{0}`."};
inline constexpr Phrase<0> kLogicStateHelpers{
    "logic.state-helpers",
    "You may add helper variables. Your answer holds if some values of them make it true.",
    "Sie dürfen Hilfsvariablen einführen. Ihre Antwort gilt als wahr, wenn eine Belegung der Hilfsvariablen "
    "sie wahr macht."};
inline constexpr Phrase<0> kLogicPicture{"logic.picture", "Your answer, from the inputs to the output",
                                         "Ihre Antwort, von den Eingängen zum Ausgang"};
inline constexpr Phrase<0> kLogicOwnTable{"logic.own-table", "The truth table of your answer",
                                          "Die Wahrheitstafel Ihrer Antwort"};
inline constexpr Phrase<0> kLogicWantedTable{
    "logic.wanted-table", "The truth table of the function:", "Die Wahrheitstafel der Funktion:"};
inline constexpr Phrase<0> kLogicBeyondBasis{
    "logic.beyond-basis", "No answer can be correct: the function cannot be built from this basis.",
    "Keine Antwort kann richtig sein: Aus dieser Basis lässt sich die Funktion nicht aufbauen."};
inline constexpr Phrase<0> kLogicBeyondClauses{
    "logic.beyond-clauses",
    "No answer can be correct: the function has no normal form with terms of this sort and length.",
    "Keine Antwort kann richtig sein: Die Funktion hat keine Normalform mit Termen dieser Art und Länge."};
inline constexpr Phrase<1> kLogicNeedsClauses{
    "logic.needs-clauses", "No answer can be correct: this normal form needs {0} {0|term|terms}.",
    "Keine Antwort kann richtig sein: Diese Normalform braucht {0} {0|Term|Terme}."};
inline constexpr Phrase<0> kLogicBeyondSize{
    "logic.beyond-size",
    "No answer can be correct: a search through all answers of this size and depth found none.",
    "Keine Antwort kann richtig sein: Eine vollständige Suche hat keine mit dieser Größe und Tiefe "
    "gefunden."};
inline constexpr Phrase<0> kLogicNoneFound{
    "logic.none-found",
    "Nerode found no answer that meets these requirements. There may be one: list it under `samples`.",
    "Nerode hat keine Antwort gefunden, die diese Anforderungen erfüllt. Es kann dennoch eine geben: Tragen "
    "Sie sie unter `samples` ein."};

// Decision problems.

inline constexpr Phrase<2> kProblemFrom{"problem.from", "Your function is given an instance of `{0}`. {1}",
                                        "Ihre Funktion erhält eine Instanz von `{0}`. {1}"};
inline constexpr Phrase<2> kProblemTo{"problem.to",
                                      "It returns an instance of `{0}` with the same answer. {1}",
                                      "Sie liefert eine Instanz von `{0}` mit derselben Antwort. {1}"};
inline constexpr Phrase<2> kProblemInstance{"problem.instance", "This is an instance of `{0}`. {1}",
                                            "Gegeben ist diese Instanz von `{0}`. {1}"};
inline constexpr Phrase<0> kProblemField{"problem.field", "field", "Feld"};
inline constexpr Phrase<0> kProblemMeaning{"problem.meaning", "meaning", "Bedeutung"};
inline constexpr Phrase<0> kProblemExample{"problem.example", "example", "Beispiel"};
inline constexpr Phrase<0> kAsksClauses{
    "problem.asks-clauses", "Is there an assignment with a true literal in each clause?",
    "Gibt es eine Belegung, unter der jede Klausel ein wahres Literal hat?"};
inline constexpr Phrase<0> kAsksNotAllEqual{
    "problem.asks-nae", "Is there an assignment with a true and a false literal in each clause?",
    "Gibt es eine Belegung, unter der jede Klausel ein wahres und ein falsches Literal hat?"};
inline constexpr Phrase<0> kAsksManyClauses{"problem.asks-max-sat",
                                            "Is there an assignment that satisfies at least k clauses?",
                                            "Gibt es eine Belegung, die mindestens k Klauseln erfüllt?"};
inline constexpr Phrase<0> kAsksFormula{"problem.asks-sat", "Is the formula satisfiable?",
                                        "Ist die Formel erfüllbar?"};
inline constexpr Phrase<0> kAsksCircuit{"problem.asks-circuit-sat",
                                        "Is there an assignment that makes the output true?",
                                        "Gibt es eine Belegung, unter der der Ausgang wahr ist?"};
inline constexpr Phrase<0> kAsksClique{"problem.asks-clique",
                                       "Are there at least k vertices that are all joined to each other?",
                                       "Gibt es mindestens k paarweise benachbarte Knoten?"};
inline constexpr Phrase<0> kAsksIndependent{
    "problem.asks-independent-set", "Are there at least k vertices with no edge between them?",
    "Gibt es mindestens k Knoten, zwischen denen keine Kante verläuft?"};
inline constexpr Phrase<0> kAsksVertexCover{"problem.asks-vertex-cover",
                                            "Are there at most k vertices that touch every edge?",
                                            "Gibt es höchstens k Knoten, die alle Kanten überdecken?"};
inline constexpr Phrase<0> kAsksDominating{
    "problem.asks-dominating-set",
    "Are there at most k vertices such that every other has a neighbour among them?",
    "Gibt es höchstens k Knoten, unter denen jeder andere Knoten einen Nachbarn hat?"};
inline constexpr Phrase<0> kAsksThreeColours{
    "problem.asks-3-coloring", "Can the vertices get three colours so that neighbours differ?",
    "Lassen sich die Knoten so mit drei Farben färben, dass Nachbarn verschieden gefärbt sind?"};
inline constexpr Phrase<0> kAsksColours{
    "problem.asks-k-coloring", "Can the vertices get at most k colours so that neighbours differ?",
    "Lassen sich die Knoten so mit höchstens k Farben färben, dass Nachbarn verschieden gefärbt sind?"};
inline constexpr Phrase<0> kAsksCycle{"problem.asks-cycle",
                                      "Is there a cycle through each vertex exactly once?",
                                      "Gibt es einen Kreis, der jeden Knoten genau einmal besucht?"};
inline constexpr Phrase<0> kAsksPath{"problem.asks-path", "Is there a path through each vertex exactly once?",
                                     "Gibt es einen Pfad, der jeden Knoten genau einmal besucht?"};
inline constexpr Phrase<0> kAsksMatching{"problem.asks-matching",
                                         "Are there at least k edges that share no end?",
                                         "Gibt es mindestens k Kanten ohne gemeinsamen Endknoten?"};
inline constexpr Phrase<0> kAsksTriples{
    "problem.asks-3d-matching", "Is there a choice of triples that uses each element exactly once?",
    "Gibt es eine Auswahl der Tripel, die jedes Element genau einmal enthält?"};
inline constexpr Phrase<0> kAsksSetCover{"problem.asks-set-cover",
                                         "Are there at most k of the sets that cover the universe?",
                                         "Gibt es höchstens k der Mengen, die die Grundmenge überdecken?"};
inline constexpr Phrase<0> kAsksSubsetSum{"problem.asks-subset-sum",
                                          "Do some of the numbers add up to the target?",
                                          "Gibt es eine Auswahl der Zahlen, deren Summe der Zielwert ist?"};
inline constexpr Phrase<0> kAsksPartition{
    "problem.asks-partition", "Can the numbers be split into two parts with equal sums?",
    "Lassen sich die Zahlen in zwei Teile mit gleicher Summe zerlegen?"};
inline constexpr Phrase<0> kAsksInequivalence{
    "problem.asks-inequivalence", "Is there a word that exactly one of the expressions matches?",
    "Gibt es ein Wort, das genau einer der beiden Ausdrücke beschreibt?"};
inline constexpr Phrase<1> kVariantExactly{"problem.exact-literals",
                                           "Each clause has exactly {0} {0|literal|literals}.",
                                           "Jede Klausel hat genau {0} {0|Literal|Literale}."};
inline constexpr Phrase<1> kVariantAtMost{"problem.most-literals",
                                          "A clause has at most {0} {0|literal|literals}.",
                                          "Eine Klausel hat höchstens {0} {0|Literal|Literale}."};
inline constexpr Phrase<1> kVariantAtLeast{"problem.least-literals", "A clause has at least {0} literals.",
                                           "Eine Klausel hat mindestens {0} Literale."};
inline constexpr Phrase<0> kVariantNoRepeats{"problem.no-repeats", "No variable occurs twice in a clause.",
                                             "Keine Variable kommt in einer Klausel doppelt vor."};
inline constexpr Phrase<0> kVariantNoIsolated{"problem.no-isolated", "Every vertex has an edge.",
                                              "Kein Knoten ist isoliert."};
inline constexpr Phrase<0> kVariantDirected{"problem.directed", "Edges are directed.",
                                            "Die Kanten sind gerichtet."};
inline constexpr Phrase<0> kVariantEndpoints{"problem.endpoints", "The path must lead from `s` to `t`.",
                                             "Der Pfad muss von `s` nach `t` führen."};
inline constexpr Phrase<0> kMeansVariables{"field.variables", "the number of variables",
                                           "die Anzahl der Variablen"};
inline constexpr Phrase<0> kMeansClauses{"field.clauses", "lists of literals; -2 is ¬x2",
                                         "Listen von Literalen; -2 ist ¬x2"};
inline constexpr Phrase<0> kMeansFormula{"field.formula", "a literal, or a connective and its operands",
                                         "ein Literal oder ein Junktor mit seinen Operanden"};
inline constexpr Phrase<0> kMeansGates{"field.gates", "variables, and connectives of earlier gates",
                                       "Variablen und Verknüpfungen früherer Gatter"};
inline constexpr Phrase<0> kMeansOutput{"field.output", "the number of the output gate",
                                        "die Nummer des Ausgangsgatters"};
inline constexpr Phrase<0> kMeansVertices{"field.vertices", "the vertices", "die Knoten"};
inline constexpr Phrase<0> kMeansEdges{"field.edges", "pairs of vertices", "Paare von Knoten"};
inline constexpr Phrase<0> kMeansVertex{"field.vertex", "a vertex", "ein Knoten"};
inline constexpr Phrase<0> kMeansSide{"field.side", "the members of one side", "die Elemente einer Seite"};
inline constexpr Phrase<0> kMeansTriples{"field.triples", "one member of each side",
                                         "je ein Element jeder Seite"};
inline constexpr Phrase<0> kMeansUniverse{"field.universe", "the elements to cover", "die Grundmenge"};
inline constexpr Phrase<0> kMeansSets{"field.sets", "lists of elements", "Listen von Elementen"};
inline constexpr Phrase<0> kMeansNumbers{"field.numbers", "natural numbers", "natürliche Zahlen"};
inline constexpr Phrase<0> kMeansTarget{"field.target", "the sum to reach", "der Zielwert"};
inline constexpr Phrase<0> kMeansExpression{"field.expression", "a regular expression without a star",
                                            "ein regulärer Ausdruck ohne Stern"};
inline constexpr Phrase<0> kMeansBound{"field.bound", "the bound", "die Schranke"};
inline constexpr Phrase<0> kCertificateIsAssignment{
    "verifier.state-assignment", "The certificate has `true` or `false` for each variable.",
    "Das Zertifikat enthält für jede Variable `true` oder `false`."};
inline constexpr Phrase<0> kCertificateIsVertices{"verifier.state-vertices",
                                                  "The certificate is a list of vertices.",
                                                  "Das Zertifikat ist eine Liste von Knoten."};
inline constexpr Phrase<1> kCertificateIsPositions{"verifier.state-positions",
                                                   "The certificate is a list of positions in `{0}`.",
                                                   "Das Zertifikat ist eine Liste von Positionen in `{0}`."};
inline constexpr Phrase<0> kCertificateIsColours{
    "verifier.state-colours", "The certificate has the colour of each vertex, as a number from 1.",
    "Das Zertifikat enthält für jeden Knoten seine Farbe als Zahl ab 1."};
inline constexpr Phrase<0> kCertificateIsWord{"verifier.state-word", "The certificate is a string.",
                                              "Das Zertifikat ist eine Zeichenkette."};
inline constexpr Phrase<1> kCertificateExample{
    "verifier.state-example", "For the example, `{0}` is valid. Return `true` for exactly the valid ones.",
    "Für das Beispiel ist `{0}` gültig. Geben Sie genau für die gültigen Zertifikate `true` zurück."};
inline constexpr Phrase<1> kCertificateTried{"verifier.preview",
                                             "A small example, with the valid certificate `{0}`",
                                             "Ein kleines Beispiel mit dem gültigen Zertifikat `{0}`"};
inline constexpr Phrase<1> kVerifierReturned{"verifier.preview-result", "On it, your verifier returns `{0}`.",
                                             "Darauf liefert Ihr Verifizierer `{0}`."};
inline constexpr Phrase<0> kSolutionStateAny{"solution.state-any", "Give a solution, or write `none`.",
                                             "Geben Sie eine Lösung an, oder schreiben Sie `keine`."};
inline constexpr Phrase<0> kSolutionStateLargest{"solution.state-largest",
                                                 "Give a solution for the largest possible k.",
                                                 "Geben Sie eine Lösung für das größtmögliche k an."};
inline constexpr Phrase<0> kSolutionStateLeast{"solution.state-least",
                                               "Give a solution for the smallest possible k.",
                                               "Geben Sie eine Lösung für das kleinstmögliche k an."};
inline constexpr Phrase<0> kSolutionStateLargestValue{"solution.state-largest-value",
                                                      "Give the largest k for which this is so.",
                                                      "Geben Sie das größte k an, für das dies gilt."};
inline constexpr Phrase<0> kSolutionStateLeastValue{"solution.state-least-value",
                                                    "Give the smallest k for which this is so.",
                                                    "Geben Sie das kleinste k an, für das dies gilt."};
inline constexpr Phrase<0> kSolutionPicture{"solution.picture", "The instance with your answer",
                                            "Die Instanz mit Ihrer Antwort"};
inline constexpr Phrase<1> kPictureGiven{"reduction.picture-given", "The given instance of `{0}`.",
                                         "Die gegebene Instanz von `{0}`."};
inline constexpr Phrase<1> kPictureImage{"reduction.picture-image", "Your instance of `{0}`.",
                                         "Ihre Instanz von `{0}`."};
inline constexpr Phrase<1> kPictureExample{
    "reduction.picture-example", "An example of `{0}`. Write your own inputs in this form.",
    "Ein Beispiel für `{0}`. Schreiben Sie eigene Eingaben in dieser Form."};
inline constexpr Phrase<2> kOwnInstanceBad{
    "reduction.own-instance", "Your input is no instance of `{0}`. {1} An instance looks like this:",
    "Ihre Eingabe ist keine Instanz von `{0}`. {1} Eine Instanz sieht so aus:"};
inline constexpr Phrase<2> kReductionIntoP{
    "reduction.into-p", "`{0}` is NP-complete and `{1}` is in P here, so no answer is correct unless P = NP.",
    "`{0}` ist NP-vollständig, und `{1}` liegt hier in P; eine richtige Antwort gibt es also nur, falls P = "
    "NP."};
inline constexpr Phrase<0> kReductionBoundNegative{
    "reduction.bound-negative", "No answer can be correct: this bound is negative for small instances.",
    "Keine Antwort kann richtig sein: Für kleine Instanzen ist diese Schranke negativ."};
inline constexpr Phrase<0> kReductionBoundFlat{
    "reduction.bound-flat",
    "This bound does not grow with the instance, so an answer could only keep it by solving the instance.",
    "Diese Schranke wächst nicht mit der Instanz; einhalten kann sie nur, wer die Instanz löst."};

}  // namespace nerode::say
