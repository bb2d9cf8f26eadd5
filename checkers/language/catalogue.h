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

}  // namespace nerode::say
