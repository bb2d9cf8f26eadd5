#pragma once

#include "checkers/messages/message.h"

/// What is said about references. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<2> kSignTakenForSymbol{
    "reference.sign-as-symbol",
    "`{0}` is no operator, so it was taken for a symbol, and the alphabet for {1}. Write a choice as "
    "`(a|b)`, "
    "or state `alphabet` to confirm this.",
    "`{0}` ist kein Operator und wurde daher als Symbol gelesen; das Alphabet ist dann {1}. Schreiben Sie "
    "eine "
    "Auswahl als `(a|b)`, oder geben Sie zur Bestätigung `alphabet` an."};
inline constexpr Phrase<1> kSymbolWithoutImage{
    "reference.no-image", "The symbol `{0}` has no image. Add it to `map`; the empty word is `''`.",
    "Das Symbol `{0}` hat kein Bild. Ergänzen Sie es in `map`; das leere Wort ist `''`."};
inline constexpr Phrase<0> kSubstitutionWithoutMap{
    "reference.no-substitutes",
    "This substitution replaces nothing. Add `map`, as in `map: {a: {regex: '01*'}}`.",
    "Diese Substitution ersetzt nichts. Ergänzen Sie `map`, wie in `map: {a: {regex: '01*'}}`."};
inline constexpr Phrase<0> kNothingGiven{
    "reference.nothing-given", "There is no `given` that this could stand for. Write the reference out.",
    "Es gibt kein `given`, für das dies stehen könnte. Schreiben Sie die Referenz aus."};

}  // namespace nerode::say
