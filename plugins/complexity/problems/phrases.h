#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// Why a value is no instance.

inline constexpr Phrase<2> kInstanceNotTable{
    "instance.not-table", "An instance is a table with named fields, such as `{1}`, but this is `{0}`.",
    "Eine Instanz ist eine Tabelle mit benannten Feldern wie `{1}`; dies ist aber `{0}`."};
inline constexpr Phrase<2> kInstanceLacksField{"instance.missing-field",
                                               "The field `{0}` is missing. There is only: {1}.",
                                               "Das Feld `{0}` fehlt. Es gibt nur: {1}."};
inline constexpr Phrase<2> kInstanceNotList{"instance.not-list",
                                            "`{0}` must be a list without gaps, but it is `{1}`.",
                                            "`{0}` muss eine Liste ohne Lücken sein, ist aber `{1}`."};
inline constexpr Phrase<2> kInstanceNotInteger{"instance.not-integer",
                                               "`{0}` must be a whole number, but it is `{1}`.",
                                               "`{0}` muss eine ganze Zahl sein, ist aber `{1}`."};
inline constexpr Phrase<2> kInstanceNotText{
    "instance.not-text", "`{0}` must be a string that holds a regular expression, but it is `{1}`.",
    "`{0}` muss eine Zeichenkette mit einem regulären Ausdruck sein, ist aber `{1}`."};
inline constexpr Phrase<1> kInstanceNotNatural{
    "instance.not-natural", "`numbers` may hold only natural numbers, but it holds `{0}`.",
    "`numbers` darf nur natürliche Zahlen enthalten, enthält aber `{0}`."};
inline constexpr Phrase<2> kInstanceTooFewVariables{
    "instance.few-variables",
    "`variables` is {0}, but it must be at least {1} to count every variable that occurs.",
    "`variables` ist {0}, muss aber mindestens {1} sein, um alle vorkommenden Variablen zu zählen."};
inline constexpr Phrase<2> kInstanceNotLiteral{
    "instance.not-literal",
    "`{0}` in `{1}` is no literal. A literal is the number of a variable, from 1 on, with a minus sign if "
    "it is negated.",
    "`{0}` in `{1}` ist kein Literal. Ein Literal ist die Nummer einer Variablen, ab 1 gezählt, mit einem "
    "Minuszeichen, wenn sie negiert ist."};
inline constexpr Phrase<3> kInstanceUnknownName{"instance.unknown-name",
                                                "`{0}` mentions `{1}`, which is not in `{2}`.",
                                                "`{0}` nennt `{1}`, was in `{2}` nicht vorkommt."};
inline constexpr Phrase<3> kInstanceArity{
    "instance.arity", "Each entry of `{0}` must have {1} members, but one is `{2}`.",
    "Jeder Eintrag von `{0}` muss {1} Komponenten haben; einer ist aber `{2}`."};
inline constexpr Phrase<3> kInstanceLongClause{
    "instance.long-clause", "The clause `{0}` has {1} literals, but at most {2} {2|is|are} allowed.",
    "Die Klausel `{0}` hat {1} Literale; erlaubt {2|ist|sind} höchstens {2}."};
inline constexpr Phrase<3> kInstanceShortClause{
    "instance.short-clause", "The clause `{0}` has {1} {1|literal|literals}, but it needs at least {2}.",
    "Die Klausel `{0}` hat {1} {1|Literal|Literale}, braucht aber mindestens {2}."};
inline constexpr Phrase<1> kInstanceRepeatedVariable{
    "instance.repeated-variable",
    "A variable occurs twice in the clause `{0}`, which this problem does not allow.",
    "In der Klausel `{0}` kommt eine Variable doppelt vor, was diese Aufgabe nicht erlaubt."};
inline constexpr Phrase<1> kInstanceNotGate{
    "instance.not-gate",
    "`{0}` must be a list that starts with an operator, such as `{\"and\", 1, 2}`. The operators are var, "
    "not, and, or, xor, implies, iff, true and false.",
    "`{0}` muss eine Liste sein, die mit einem Operator beginnt, etwa `{\"and\", 1, 2}`. Die Operatoren "
    "sind var, not, and, or, xor, implies, iff, true und false."};
inline constexpr Phrase<3> kInstanceOperands{"instance.operands",
                                             "In `{0}`, `{1}` needs {2} {2|operand|operands}.",
                                             "In `{0}` braucht `{1}` {2} {2|Operand|Operanden}."};
inline constexpr Phrase<3> kInstanceNotVariable{
    "instance.not-variable", "Gate {0}, `{1}`, reads `{2}`, but variables are numbered from 1.",
    "Gatter {0}, `{1}`, liest `{2}`; Variablen werden aber ab 1 gezählt."};
inline constexpr Phrase<3> kInstanceLaterGate{
    "instance.later-gate", "Gate {0}, `{1}`, uses `{2}`, which is not the number of an earlier gate.",
    "Gatter {0}, `{1}`, verwendet `{2}`, was nicht die Nummer eines früheren Gatters ist."};
inline constexpr Phrase<2> kInstanceNoOutput{
    "instance.no-output", "The output would be gate {0}, but the circuit has {1} {1|gate|gates}.",
    "Der Ausgang wäre Gatter {0}; der Schaltkreis hat aber {1} Gatter."};
inline constexpr Phrase<1> kInstanceIsolated{
    "instance.isolated-vertex", "The vertex `{0}` has no edge, which this problem does not allow.",
    "Der Knoten `{0}` hat keine Kante, was diese Aufgabe nicht erlaubt."};
inline constexpr Phrase<2> kInstanceOddCycle{
    "instance.not-bipartite",
    "The graph is not bipartite: the edge between `{0}` and `{1}` lies on a cycle of odd length.",
    "Der Graph ist nicht bipartit: Die Kante zwischen `{0}` und `{1}` liegt auf einem Kreis ungerader "
    "Länge."};
inline constexpr Phrase<2> kInstanceBadExpression{"instance.bad-expression",
                                                  "`{0}` is `{1}`, which is no regular expression.",
                                                  "`{0}` ist `{1}` und damit kein regulärer Ausdruck."};
inline constexpr Phrase<2> kInstanceHasStar{"instance.star", "`{0}` is `{1}`, which is not star-free.",
                                            "`{0}` ist `{1}` und damit nicht sternfrei."};

// Why something is no certificate.

inline constexpr Phrase<2> kFlawFalseClause{"certificate.false-clause",
                                            "Clause {0}, `{1}`, has no true literal.",
                                            "Klausel {0}, `{1}`, enthält kein wahres Literal."};
inline constexpr Phrase<2> kFlawAllEqual{"certificate.all-equal",
                                         "All literals of clause {0}, `{1}`, have the same value.",
                                         "Alle Literale der Klausel {0}, `{1}`, haben denselben Wert."};
inline constexpr Phrase<2> kFlawFewClauses{
    "certificate.few-clauses",
    "The assignment satisfies {0} {0|clause|clauses}, but it must satisfy at least {1}.",
    "Die Belegung erfüllt {0} {0|Klausel|Klauseln}, muss aber mindestens {1} erfüllen."};
inline constexpr Phrase<1> kFlawFalseFormula{"certificate.false-formula",
                                             "The formula is false, because `{0}` is false.",
                                             "Die Formel ist falsch, weil `{0}` falsch ist."};
inline constexpr Phrase<1> kFlawFalseOutput{"certificate.false-output",
                                            "The output, gate {0}, has the value 0.",
                                            "Der Ausgang, Gatter {0}, hat den Wert 0."};
inline constexpr Phrase<2> kFlawJoined{"certificate.joined",
                                       "The set has both ends of the edge between `{0}` and `{1}`.",
                                       "Die Menge enthält beide Enden der Kante zwischen `{0}` und `{1}`."};
inline constexpr Phrase<2> kFlawNotJoined{
    "certificate.not-joined", "The set has `{0}` and `{1}`, but no edge joins them.",
    "Die Menge enthält `{0}` und `{1}`, die durch keine Kante verbunden sind."};
inline constexpr Phrase<2> kFlawEdgeUncovered{
    "certificate.edge-uncovered", "The set has neither end of the edge between `{0}` and `{1}`.",
    "Die Menge enthält kein Ende der Kante zwischen `{0}` und `{1}`."};
inline constexpr Phrase<1> kFlawNotDominated{"certificate.not-dominated",
                                             "The set has neither `{0}` nor a neighbour of it.",
                                             "Die Menge enthält weder `{0}` noch einen Nachbarn davon."};
inline constexpr Phrase<2> kFlawTooSmall{
    "certificate.too-small", "It has {0} {0|member|members}, but it needs at least {1}.",
    "Die Auswahl hat {0} {0|Element|Elemente}, braucht aber mindestens {1}."};
inline constexpr Phrase<2> kFlawTooLarge{
    "certificate.too-large", "It has {0} {0|member|members}, but it may have at most {1}.",
    "Die Auswahl hat {0} {0|Element|Elemente}, darf aber höchstens {1} haben."};
inline constexpr Phrase<2> kFlawSameColor{
    "certificate.same-color", "`{0}` and `{1}` have the same colour, but an edge joins them.",
    "`{0}` und `{1}` haben dieselbe Farbe, sind aber durch eine Kante verbunden."};
inline constexpr Phrase<2> kFlawManyColors{
    "certificate.many-colors", "The colouring uses {0} {0|colour|colours}, but it may use at most {1}.",
    "Die Färbung verwendet {0} {0|Farbe|Farben}, darf aber höchstens {1} verwenden."};
inline constexpr Phrase<2> kFlawNoStep{"certificate.no-edge", "No edge leads from `{0}` to `{1}`.",
                                       "Von `{0}` führt keine Kante nach `{1}`."};
inline constexpr Phrase<0> kFlawShortCycle{"certificate.short-cycle",
                                           "The graph has too few vertices for a cycle.",
                                           "Der Graph hat zu wenige Knoten für einen Kreis."};
inline constexpr Phrase<2> kFlawEnds{"certificate.ends", "The path must start at `{0}` and end at `{1}`.",
                                     "Der Pfad muss in `{0}` beginnen und in `{1}` enden."};
inline constexpr Phrase<3> kFlawOverlap{"certificate.overlap", "`{0}` and `{1}` both use `{2}`.",
                                        "`{0}` und `{1}` verwenden beide `{2}`."};
inline constexpr Phrase<1> kFlawUncovered{"certificate.uncovered", "`{0}` is not covered.",
                                          "`{0}` wird nicht überdeckt."};
inline constexpr Phrase<2> kFlawSum{"certificate.sum", "The numbers add up to {0}, not to {1}.",
                                    "Die Summe der Zahlen ist {0} und nicht {1}."};
inline constexpr Phrase<2> kFlawHalves{"certificate.halves",
                                       "The numbers add up to {0}, but the others to {1}.",
                                       "Die Summe der Zahlen ist {0}, die der übrigen aber {1}."};
inline constexpr Phrase<1> kFlawInBoth{"certificate.in-both", "Both expressions match `{0}`.",
                                       "Beide Ausdrücke beschreiben `{0}`."};
inline constexpr Phrase<1> kFlawInNeither{"certificate.in-neither", "Neither expression matches `{0}`.",
                                          "Keiner der beiden Ausdrücke beschreibt `{0}`."};

}  // namespace nerode::say
