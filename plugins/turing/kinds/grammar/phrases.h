#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutGrammar{"kind.grammar",
                                         "Write a grammar of type 1 or type 0 for a language.",
                                         "Eine Grammatik vom Typ 1 oder Typ 0 für eine Sprache angeben."};
inline constexpr Phrase<0> kAnyGrammar{"term.any-grammar", "a grammar", "eine Grammatik"};
inline constexpr Phrase<0> kClaimTypeOne{"claim.type-1", "Of type 1", "Vom Typ 1"};
inline constexpr Phrase<0> kClaimContextPreserving{"claim.context-preserving", "Every rule keeps its context",
                                                   "Jede Regel erhält ihren Kontext"};
inline constexpr Phrase<0> kClaimKuroda{"claim.kuroda", "Kuroda normal form", "Kuroda-Normalform"};
inline constexpr Phrase<1> kRuleShortens{
    "grammar.shortens",
    "The rule `{0}` shortens the sentential form. In type 1 only `S → ε` may, for a start variable that "
    "is on no right side.",
    "Die Regel `{0}` verkürzt die Satzform. In Typ 1 darf das nur `S → ε`, wenn das Startsymbol auf "
    "keiner rechten Seite steht."};
inline constexpr Phrase<1> kRuleChangesContext{
    "grammar.changes-context", "The rule `{0}` is not of the form αAβ → αγβ. Replace one variable at a time.",
    "Die Regel `{0}` hat nicht die Form αAβ → αγβ. Ersetzen Sie immer nur eine Variable."};
inline constexpr Phrase<1> kRuleNotKuroda{
    "grammar.not-kuroda", "The rule `{0}` has none of the forms A → a, A → B, A → BC and AB → CD.",
    "Die Regel `{0}` hat keine der Formen A → a, A → B, A → BC und AB → CD."};
inline constexpr Phrase<0> kGrammarType{
    "grammar.type", "`type` is either 0 or 1. For types 2 and 3 use the kinds `cfg` and `regular-grammar`.",
    "`type` ist entweder 0 oder 1. Verwenden Sie für die Typen 2 und 3 die Aufgabenarten `cfg` und "
    "`regular-grammar`."};
inline constexpr Phrase<0> kNeedsARule{
    "turing.needs-rule", "No answer can be correct: a grammar for this language needs a variable and a rule.",
    "Keine Antwort kann richtig sein: Eine Grammatik für diese Sprache braucht eine Variable und eine "
    "Regel."};

}  // namespace nerode::say
