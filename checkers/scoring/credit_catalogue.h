#pragma once

#include "checkers/messages/message.h"

/// How the partial credit for a language arose. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<2> kCreditDecimal{"score.decimal", "{0}.{1}", "{0},{1}"};

inline constexpr Phrase<1> kCreditShare{
    "score.share",
    "Partial credit: {0}% of the points. It grows with the share of words of each length that your answer "
    "gets right, and with how few changes would repair it.",
    "Teilpunkte: {0} % der Punkte. Sie richten sich danach, welchen Anteil der Wörter jeder Länge Ihre "
    "Lösung richtig behandelt und wie wenige Änderungen ihr fehlen."};
inline constexpr Phrase<1> kCreditWrongForm{
    "score.wrong-form",
    "Partial credit: {0}% of the points, the share for the right language in the wrong form.",
    "Teilpunkte: {0} % der Punkte, der Anteil für die richtige Sprache in der falschen Form."};
inline constexpr Phrase<0> kCreditForGiven{
    "score.given", "No partial credit: your answer is what the problem itself shows.",
    "Keine Teilpunkte: Ihre Lösung ist das, was die Aufgabe bereits vorgibt."};
inline constexpr Phrase<0> kCreditNotComparable{
    "score.not-comparable", "No partial credit: in this form, your answer cannot be compared word by word.",
    "Keine Teilpunkte: In dieser Form lässt sich Ihre Lösung nicht Wort für Wort vergleichen."};

inline constexpr Phrase<0> kCreditTooFew{
    "score.few-words",
    "An answer earns nothing if it has no words, or gets only a limited number of the language's words.",
    "Eine Lösung erhält nichts, wenn sie kein Wort oder nur begrenzt viele Wörter der Sprache erfasst."};
inline constexpr Phrase<0> kCreditTooMany{
    "score.all-words",
    "An answer earns nothing if it has all words, or rules out only a limited number of the wrong ones.",
    "Eine Lösung erhält nichts, wenn sie alle Wörter erfasst oder nur begrenzt viele falsche ausschließt."};

inline constexpr Phrase<4> kCreditFormula{
    "score.formula", "The share is F × 0.9 × (A + (1 − A) × E), with F = {0}, A = {1} and E = {2}. {3}",
    "Der Anteil ist F × 0,9 × (A + (1 − A) × E) mit F = {0}, A = {1} und E = {2}. {3}"};
inline constexpr Phrase<0> kCreditFormKept{"score.form-kept", "F is 1 as the form is right.",
                                           "F ist 1, da die Form stimmt."};
inline constexpr Phrase<0> kCreditFormBroken{"score.form-broken", "F is the share for a broken requirement.",
                                             "F ist der Anteil bei einer verletzten Anforderung."};
inline constexpr Phrase<4> kCreditAgreement{
    "score.agreement",
    "A is the geometric mean of the agreement on the words up to length {0}, which is {1}, and on those from "
    "length {2} on, which is {3}.",
    "A ist das geometrische Mittel aus der Übereinstimmung auf den Wörtern bis zur Länge {0} ({1}) und auf "
    "denen ab der Länge {2} ({3})."};
inline constexpr Phrase<0> kCreditNotCounted{"score.not-counted",
                                             "A is 0 as the words of your answer could not be counted.",
                                             "A ist 0, da sich die Wörter Ihrer Lösung nicht zählen ließen."};
inline constexpr Phrase<0> kCreditShortForms{
    "score.short-derivations", "Only the words that a quick search finds were counted as yours.",
    "Gezählt wurden nur die Wörter Ihrer Lösung, die eine kurze Suche findet."};
inline constexpr Phrase<1> kCreditChanges{"score.changes", "E is for a repair by {0} {0|change|changes}.",
                                          "E steht für eine Korrektur mit {0} {0|Änderung|Änderungen}."};
inline constexpr Phrase<0> kCreditNoRepair{
    "score.no-repair", "E is 0 as no repair was found that is small for an answer of this size.",
    "E ist 0, da keine Korrektur gefunden wurde, die für eine Lösung dieser Größe klein ist."};

inline constexpr Phrase<0> kCreditLength{"score.heading.length", "length", "Länge"};
inline constexpr Phrase<0> kCreditMembers{"score.heading.members", "in the language", "in der Sprache"};
inline constexpr Phrase<0> kCreditMissing{"score.heading.missing", "missing", "fehlen"};
inline constexpr Phrase<0> kCreditSurplus{"score.heading.surplus", "too many", "zu viel"};

}  // namespace nerode::say
