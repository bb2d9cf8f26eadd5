#pragma once

#include "checkers/messages/message.h"

/// What is said about notation borrowed from elsewhere in automata and expressions. Codes are public: never
/// change or reuse one.
namespace nerode::say {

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

}  // namespace nerode::say
