#pragma once

#include "checkers/messages/catalogue.h"

/// What the kinds `formula` and `circuit` say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAboutFormula{
    "logic.about-formula", "Write a Boolean formula for a given function, perhaps in a normal form.",
    "Eine aussagenlogische Formel für eine gegebene Funktion angeben, etwa in einer Normalform."};
inline constexpr Phrase<0> kAboutCircuit{
    "logic.about-circuit", "Build a Boolean circuit for a given function, perhaps from certain gates.",
    "Einen Schaltkreis für eine gegebene boolesche Funktion bauen, etwa aus bestimmten Gattern."};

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
inline constexpr Phrase<0> kLogicNoClausesInNnf{
    "logic.no-clauses-in-nnf",
    "Negation normal form has no clauses. Choose `cnf` or `dnf`, or remove the limits on clauses.",
    "Die Negationsnormalform hat keine Klauseln. Wählen Sie `cnf` oder `dnf`, oder entfernen Sie die "
    "Schranken für Klauseln."};
inline constexpr Phrase<0> kLogicHelpersOff{
    "logic.helpers-off", "This limits helper variables, but none are allowed. Add `helpers: true`.",
    "Dies beschränkt Hilfsvariablen, es sind aber keine erlaubt. Ergänzen Sie `helpers: true`."};

}  // namespace nerode::say
