#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutCfg{"kind.cfg", "Write a context-free grammar for a language.",
                                     "Eine kontextfreie Grammatik für eine Sprache angeben."};
inline constexpr Phrase<0> kBothNormalForms{
    "require.both-normal-forms",
    "No answer can meet this: a grammar in both Chomsky and Greibach form has no word longer than one "
    "symbol.",
    "Keine Antwort kann das erfüllen: Eine Grammatik in Chomsky- und zugleich Greibach-Normalform hat kein "
    "Wort mit mehr als einem Zeichen."};
inline constexpr Phrase<0> kReducedButEmpty{
    "require.reduced-but-empty",
    "No answer can meet this: the language is empty, so the start variable is always useless.",
    "Keine Antwort kann das erfüllen: Die Sprache ist leer, die Startvariable also immer nutzlos."};
inline constexpr Phrase<0> kFormNeedsEmptyRule{
    "require.form-needs-empty-rule",
    "The language has the empty word, so an answer of this form needs an ε-rule for its start variable. If "
    "your course leaves ε out, set `ignore_empty_word: true`.",
    "Die Sprache enthält das leere Wort; eine Antwort dieser Form braucht also eine ε-Regel für ihre "
    "Startvariable. Lässt Ihre Vorlesung ε weg, setzen Sie `ignore_empty_word: true`."};

}  // namespace nerode::say
