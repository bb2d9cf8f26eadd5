#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// Any notation.

inline constexpr Phrase<1> kFormulaEndsEarly{"formula.ends-early", "The text ends too early. Add {0}.",
                                             "Der Text endet zu früh. Hier fehlt {0}."};
inline constexpr Phrase<2> kFormulaExpected{"formula.expected",
                                            "`{1}` cannot stand here. What should come next is {0}.",
                                            "`{1}` kann hier nicht stehen. Erwartet wird {0}."};
inline constexpr Phrase<1> kFormulaUnclosed{
    "formula.unclosed", "This `{0}` is not closed. Add the matching bracket.",
    "Die Klammer `{0}` wird nicht geschlossen. Ergänzen Sie das Gegenstück."};
inline constexpr Phrase<1> kFormulaUnopened{
    "formula.unopened", "This `{0}` closes nothing. Remove it, or add the opening bracket.",
    "Zu `{0}` fehlt die öffnende Klammer. Ergänzen Sie diese, oder entfernen Sie `{0}`."};

// Formulas and circuits.

inline constexpr Phrase<0> kAboutCaret{
    "logic.about-caret", "Whether `^` in a formula is a conjunction (`and`) or an exclusive or (`xor`).",
    "Ob `^` in einer Formel eine Konjunktion (`and`) oder ein exklusives Oder (`xor`) ist."};
inline constexpr Phrase<0> kLogicCaretOpen{
    "logic.caret-open", "`^` could mean ∧ or ⊕. Write `&` or `xor`, or set the convention `caret`.",
    "`^` könnte ∧ oder ⊕ bedeuten. Schreiben Sie `&` oder `xor`, oder setzen Sie die Konvention `caret`."};
inline constexpr Phrase<1> kLogicUnknownSign{
    "logic.unknown-sign", "`{0}` has no meaning in a formula. Use `¬ ∧ ∨ ⊕ → ↔`, or `! & | xor -> <->`.",
    "`{0}` hat in einer Formel keine Bedeutung. Verwenden Sie `¬ ∧ ∨ ⊕ → ↔` oder `! & | xor -> <->`."};
inline constexpr Phrase<0> kLogicAnOperand{"logic.an-operand", "a variable, a negation or an opening bracket",
                                           "eine Variable, eine Negation oder eine öffnende Klammer"};
inline constexpr Phrase<0> kLogicAConnective{"logic.a-connective", "a connective, such as `∧` or `∨`",
                                             "ein Junktor wie `∧` oder `∨`"};
inline constexpr Phrase<1> kLogicConnectiveOr{"logic.a-connective-or", "a connective or `{0}`",
                                              "ein Junktor oder `{0}`"};
inline constexpr Phrase<0> kLogicAClause{"logic.a-clause", "a clause in braces, such as `{a, ¬b}`",
                                         "eine Klausel in Mengenklammern wie `{a, ¬b}`"};
inline constexpr Phrase<0> kLogicAGate{"logic.a-gate", "a gate, such as `(∧, 1, 2)` or `g = x1 ∧ x2`",
                                       "ein Gatter wie `(∧, 1, 2)` oder `g = x1 ∧ x2`"};
inline constexpr Phrase<0> kLogicAName{"logic.a-name", "a name", "ein Name"};
inline constexpr Phrase<0> kLogicVariables{"logic.variables", "variables", "Variablen"};
inline constexpr Phrase<2> kLogicNeedsBrackets{
    "logic.needs-brackets", "Textbooks differ on how `{0}` followed by `{1}` is grouped. Add brackets.",
    "Wie `{0}` gefolgt von `{1}` zu klammern ist, ist nicht einheitlich festgelegt. Setzen Sie Klammern."};
inline constexpr Phrase<1> kLogicNumberInCall{
    "logic.number-in-call",
    "The number {0} cannot stand here. Refer to gates by name, or by number as in `(∧, 1, 2)`.",
    "Die Zahl {0} kann hier nicht stehen. Verweisen Sie auf Gatter mit Namen, oder mit Nummern wie in `(∧, "
    "1, 2)`."};
inline constexpr Phrase<1> kLogicNumberAsOperand{
    "logic.number-as-operand",
    "{0} is neither a variable nor one of the constants 0 and 1. Write a name, such as `x{0}`.",
    "{0} ist weder eine Variable noch eine der Konstanten 0 und 1. Schreiben Sie einen Namen wie `x{0}`."};
inline constexpr Phrase<3> kLogicOperandCount{
    "logic.operand-count", "`{0}` takes {1} {1|operand|operands}, but has {2} here. Correct the list.",
    "`{0}` braucht {1} {1|Operanden|Operanden}, hat hier aber {2}. Korrigieren Sie die Liste."};
inline constexpr Phrase<0> kLogicGateInFormula{
    "logic.gate-in-formula",
    "This is a gate of a circuit, but a formula is asked for. Write one expression, as in `(x1 ∧ x2) ∨ x3`.",
    "Dies ist ein Gatter eines Schaltkreises, verlangt ist aber eine Formel. Schreiben Sie einen Ausdruck "
    "wie `(x1 ∧ x2) ∨ x3`."};
inline constexpr Phrase<2> kLogicReadAs{"logic.read-as", "`{0}` was read as `{1}`.",
                                        "`{0}` wurde als `{1}` gelesen."};
inline constexpr Phrase<0> kLogicLastStep{
    "logic.last-step",
    "Your answer was read as a derivation. Only its last formula, from here on, was checked.",
    "Ihre Lösung wurde als Umformung gelesen. Geprüft wurde nur die letzte Formel, ab dieser Stelle."};
inline constexpr Phrase<0> kLogicOneOutput{
    "logic.one-output", "A circuit has one output here. Name only that one.",
    "Ein Schaltkreis hat hier genau einen Ausgang. Nennen Sie nur diesen."};
inline constexpr Phrase<1> kLogicInputsImplied{
    "logic.inputs-implied",
    "The list leaves out the inputs, so {0} were taken as its first gates, numbered from 1.",
    "Die Liste lässt die Eingänge aus; daher gelten {0} als ihre ersten Gatter, ab 1 nummeriert."};
inline constexpr Phrase<1> kLogicGateNamedAsInput{
    "logic.gate-named-as-input", "`{0}` is an input. Give this gate another name.",
    "`{0}` ist ein Eingang. Geben Sie diesem Gatter einen anderen Namen."};
inline constexpr Phrase<1> kLogicUsedBeforeDefined{
    "logic.used-before-defined",
    "`{0}` is used before it is defined. Put each gate after all gates that feed it.",
    "`{0}` wird vor seiner Definition verwendet. Schreiben Sie jedes Gatter hinter alle, von denen es "
    "abhängt."};
inline constexpr Phrase<1> kLogicDefinedTwice{
    "logic.defined-twice", "There already is a gate `{0}`. Give each gate its own name or number.",
    "Es gibt schon ein Gatter `{0}`. Geben Sie jedem Gatter einen eigenen Namen oder eine eigene Nummer."};
inline constexpr Phrase<1> kLogicNoEarlierGate{
    "logic.no-earlier-gate",
    "There is no gate `{0}` before this place. Gates count from 1, inputs included, and can only use earlier "
    "ones.",
    "Vor dieser Stelle gibt es kein Gatter `{0}`. Gatter zählen ab 1, einschließlich der Eingänge, und "
    "können nur frühere verwenden."};

// Functions of n.

inline constexpr Phrase<0> kAboutLogBase{
    "growth.about-log-base",
    "The base of `log` and `lg` in a function of n. It matters in exponents, as in `2^(log n)`.",
    "Die Basis von `log` und `lg` in einer Funktion von n. Sie zählt in Exponenten, etwa in `2^(log n)`."};
inline constexpr Phrase<1> kGrowthUnknownSign{
    "growth.unknown-sign", "`{0}` has no meaning here. Write a function as in `3n^2 log n + 2^(n+1)`.",
    "`{0}` hat hier keine Bedeutung. Schreiben Sie eine Funktion wie `3n^2 log n + 2^(n+1)`."};
inline constexpr Phrase<1> kGrowthUnknownName{
    "growth.unknown-name", "`{0}` is not known. The only variable is `n`; write constants as numbers.",
    "`{0}` ist unbekannt. Die einzige Variable ist `n`; schreiben Sie Konstanten als Zahlen."};
inline constexpr Phrase<1> kGrowthUnsupported{
    "growth.unsupported",
    "Growth with `{0}` in it cannot be decided exactly. Use sums, products, powers, logarithms and "
    "factorials.",
    "Wachstum mit `{0}` lässt sich nicht exakt entscheiden. Verwenden Sie Summen, Produkte, Potenzen, "
    "Logarithmen und Fakultäten."};
inline constexpr Phrase<0> kGrowthAfterSlash{
    "growth.after-slash",
    "It is unclear whether this factor is above or below the line. Write `(1/2) n` or `1/(2n)`.",
    "Es ist unklar, ob dieser Faktor im Zähler oder im Nenner steht. Schreiben Sie `(1/2) n` oder `1/(2n)`."};
inline constexpr Phrase<0> kGrowthExponentUnclear{
    "growth.exponent-unclear",
    "It is unclear where this exponent ends. Put it in brackets, as in `2^(2n)` or `n^(1/2)`.",
    "Es ist unklar, wo dieser Exponent endet. Setzen Sie ihn in Klammern, wie in `2^(2n)` oder `n^(1/2)`."};
inline constexpr Phrase<0> kGrowthBaseUnclear{
    "growth.base-unclear",
    "It is unclear whether this number is a base or a factor. Write `log_2(n)` or `log(2n)`.",
    "Es ist unklar, ob diese Zahl eine Basis oder ein Faktor ist. Schreiben Sie `log_2(n)` oder `log(2n)`."};
inline constexpr Phrase<0> kGrowthTheEnd{"growth.the-end", "an operator such as `+`, or the end",
                                         "ein Rechenzeichen wie `+` oder das Ende"};
inline constexpr Phrase<0> kGrowthAClass{"growth.a-class", "a class, as in `O(n^2)`, `Omega(n)` or `Θ(g)`",
                                         "eine Klasse wie `O(n^2)`, `Omega(n)` oder `Θ(g)`"};
inline constexpr Phrase<0> kGrowthAnOperator{
    "growth.an-operator", "an operator, such as `^` for a power or `*` for a product",
    "ein Rechenzeichen, etwa `^` für eine Potenz oder `*` für ein Produkt"};
inline constexpr Phrase<0> kGrowthAFunction{
    "growth.a-function", "a number, `n`, a function such as `log`, or an opening bracket",
    "eine Zahl, `n`, eine Funktion wie `log` oder eine öffnende Klammer"};
inline constexpr Phrase<0> kGrowthABracket{"growth.a-bracket", "an opening bracket", "eine öffnende Klammer"};
inline constexpr Phrase<0> kGrowthAMembership{"growth.a-membership", "`∈`, `in`, `=` or `not in`",
                                              "`∈`, `in`, `=` oder `∉`"};
inline constexpr Phrase<0> kGrowthAComparison{"growth.a-comparison", "`<`, `=` or a comma",
                                              "`<`, `=` oder ein Komma"};

// Answers about growth.

inline constexpr Phrase<0> kGrowthNoTruth{
    "growth.no-truth",
    "This says neither `true` nor `false`. Write one of them for each statement, as in `1. true`.",
    "Hier steht weder `wahr` noch `falsch`. Schreiben Sie zu jeder Aussage eines von beiden, etwa `1. "
    "wahr`."};
inline constexpr Phrase<2> kGrowthNoSuchPart{
    "growth.no-such-part",
    "This would answer part {0}, but the problem has only {1}. Give one line for each part, and put `//` "
    "before remarks.",
    "Dies wäre die Antwort zu Teil {0}, die Aufgabe hat aber nur {1}. Schreiben Sie eine Zeile je Teil, und "
    "setzen Sie `//` vor Bemerkungen."};
inline constexpr Phrase<1> kGrowthPartTwice{"growth.part-twice",
                                            "Part {0} is answered twice. Keep one answer.",
                                            "Teil {0} ist zweimal beantwortet. Behalten Sie eine Antwort."};
inline constexpr Phrase<1> kGrowthNotGiven{
    "growth.not-given", "This is none of the given functions. Copy it exactly, or use one of the names {0}.",
    "Dies ist keine der gegebenen Funktionen. Übernehmen Sie sie genau, oder verwenden Sie einen der Namen "
    "{0}."};
inline constexpr Phrase<0> kGrowthSameSides{
    "growth.same-sides", "This compares a function with itself. Write `f ∈ O(g)`, or just `O`.",
    "Hier wird eine Funktion mit sich selbst verglichen. Schreiben Sie `f ∈ O(g)` oder nur `O`."};
inline constexpr Phrase<1> kGrowthListedTwice{
    "growth.listed-twice", "`{0}` is already in the list. Name each function once.",
    "`{0}` steht schon in der Liste. Nennen Sie jede Funktion einmal."};
inline constexpr Phrase<0> kGrowthTwoDirections{
    "growth.two-directions",
    "The list changes direction here. Go from the slowest growth to the fastest, as in `log n < n = 2n`.",
    "Hier wechselt die Liste die Richtung. Beginnen Sie mit dem langsamsten Wachstum, wie in `log n < n = "
    "2n`."};
inline constexpr Phrase<0> kGrowthStrictClass{"growth.strict-class",
                                              "This class does not contain its own function. Give a "
                                              "function, such as `n^2`, or a class such as `Θ(n^2)`.",
                                              "Diese Klasse enthält ihre eigene Funktion nicht. Geben Sie "
                                              "eine Funktion wie `n^2` oder eine Klasse wie `Θ(n^2)` an."};

}  // namespace nerode::say
