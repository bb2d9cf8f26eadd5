#pragma once

#include "checkers/messages/message.h"

/// What is said about guesses in reading a grammar. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<1> kReadAsEmptyWord{
    "grammar.read-as-empty",
    "`{0}` is not in the alphabet, and was read as the empty word. Write `ε` or `eps`.",
    "`{0}` gehört nicht zum Alphabet und wurde als leeres Wort gelesen. Schreiben Sie `ε` oder `eps`."};
inline constexpr Phrase<0> kHashReadAsComment{
    "text.hash-as-comment",
    "`#` is no symbol here, so the rest of the line was read as a comment. Use `//` for that.",
    "`#` ist hier kein Symbol; der Rest der Zeile wurde als Kommentar gelesen. Verwenden Sie dafür `//`."};
inline constexpr Phrase<1> kWordsAsTerminals{
    "grammar.words-as-terminals",
    "The terminals were taken to be {0}. State `alphabet` to confirm or change that.",
    "Als Terminale wurden {0} angenommen. Geben Sie `alphabet` an, um das zu bestätigen oder zu ändern."};
inline constexpr Phrase<2> kOtherStartMeant{
    "grammar.other-start",
    "The start variable is `{0}`, and `{1}` cannot be reached from it. To start from `{1}`, put its rules "
    "first.",
    "Das Startsymbol ist `{0}`, und `{1}` ist von dort nicht erreichbar. Soll `{1}` das Startsymbol sein, "
    "stellen Sie seine Regeln an den Anfang."};

}  // namespace nerode::say
