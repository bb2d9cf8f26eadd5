#pragma once

#include "checkers/messages/catalogue.h"

/// What is said about parsing and comparing grammars. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAContextFreeGrammar{"term.context-free-grammar", "a context-free grammar",
                                                "eine kontextfreie Grammatik"};
inline constexpr Phrase<1> kRuleNotContextFree{
    "grammar.not-context-free",
    "The rule `{0}` is not context-free. Its left side must be a single variable.",
    "Die Regel `{0}` ist nicht kontextfrei. Auf ihrer linken Seite muss eine einzelne Variable stehen."};

// Explaining a run.

inline constexpr Phrase<0> kDerivationTooLong{"run.derivation-too-long", "The steps are too many to show.",
                                              "Es sind zu viele Schritte, um sie zu zeigen."};
inline constexpr Phrase<0> kOnlyNonEmptyWords{"run.only-non-empty",
                                              "Each of its words has at least one symbol.",
                                              "Jedes Wort dieser Sprache hat mindestens ein Symbol."};
inline constexpr Phrase<1> kPossibleFirstSymbols{"run.first-symbols", "The first symbol can only be: {0}.",
                                                 "Als erstes Symbol ist nur möglich: {0}."};
inline constexpr Phrase<2> kPossibleNextSymbols{"run.next-symbols",
                                                "After `{0}`, the next symbol can only be: {1}.",
                                                "Nach `{0}` ist als nächstes Symbol nur möglich: {1}."};

// Methods.

inline constexpr Phrase<0> kByMatchingRules{"method.matching-rules", "comparison of the rules",
                                            "Vergleich der Regeln"};
inline constexpr Phrase<0> kByFiniteLanguages{"method.finite", "comparison of two finite languages",
                                              "Vergleich zweier endlicher Sprachen"};
inline constexpr Phrase<0> kByInduction{"method.induction", "induction on the length of words",
                                        "Induktion über die Wortlänge"};
inline constexpr Phrase<1> kByFingerprints{
    "method.fingerprints",
    "exactly up to length {0}, then by probabilistic fingerprints, which err less than once in 10^12 times",
    "exakt bis zur Länge {0}, danach mit probabilistischen Fingerabdrücken, die sich in weniger als einem "
    "von 10^12 Fällen irren"};

inline constexpr Phrase<0> kWordsTooLong{
    "undecided.words-too-long",
    "No mistake was found, but some of the words that matter here are too long to test. A person will look "
    "at this answer.",
    "Es wurde kein Fehler gefunden, aber einige der entscheidenden Wörter sind zu lang für einen Test. Die "
    "Lösung wird von Hand durchgesehen."};

}  // namespace nerode::say
