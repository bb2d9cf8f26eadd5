#pragma once

#include "checkers/messages/message.h"

/// What hints say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kHintProved{"hint.proved", "This is proved.", "Das ist bewiesen."};
inline constexpr Phrase<1> kHintTested{
    "hint.tested", "This was tested on every word up to length {0}, and is not proved.",
    "Das wurde mit allen Wörtern bis zur Länge {0} getestet und ist nicht bewiesen."};

// The nature of the error.
inline constexpr Phrase<0> kHintTooFew{
    "hint.too-few", "Your answer only has too few words: each of its words belongs to the language.",
    "Ihre Lösung erfasst nur zu wenige Wörter: Jedes ihrer Wörter gehört zur Sprache."};
inline constexpr Phrase<0> kHintTooMany{
    "hint.too-many", "Your answer only has too many words: no word of the language is missing.",
    "Ihre Lösung erfasst nur zu viele Wörter: Kein Wort der Sprache fehlt."};
inline constexpr Phrase<0> kHintOnlyEmptyWord{"hint.only-empty-word",
                                              "Your answer is wrong only on the empty word `ε`.",
                                              "Ihre Lösung ist nur beim leeren Wort `ε` falsch."};
inline constexpr Phrase<0> kHintFinitelyMany{
    "hint.finitely-many", "Your answer is wrong on only finitely many words, so look for special cases.",
    "Ihre Lösung ist nur bei endlich vielen Wörtern falsch; suchen Sie also nach Sonderfällen."};
inline constexpr Phrase<1> kHintOnlyShortWords{
    "hint.only-short-words",
    "Your answer seems to be wrong on only finitely many words, none longer than {0}, so look for special "
    "cases.",
    "Ihre Lösung scheint nur bei endlich vielen Wörtern falsch zu sein, die höchstens die Länge {0} haben; "
    "suchen Sie also nach Sonderfällen."};
inline constexpr Phrase<0> kHintFiniteAnswer{
    "hint.finite-answer", "Your answer has only finitely many words, but the language is infinite.",
    "Ihre Lösung erfasst nur endlich viele Wörter, die Sprache ist aber unendlich."};
inline constexpr Phrase<0> kHintComplement{
    "hint.complement",
    "Your answer describes the complement: it has exactly the words that are not in the language.",
    "Ihre Lösung beschreibt das Komplement: Sie erfasst genau die Wörter, die nicht zur Sprache gehören."};
inline constexpr Phrase<0> kHintReverse{
    "hint.reverse", "Your answer describes the reverse: it has exactly the words of the language, backwards.",
    "Ihre Lösung beschreibt die Spiegelung: Sie erfasst genau die rückwärts gelesenen Wörter der Sprache."};
inline constexpr Phrase<0> kHintOnlyHalting{
    "hint.only-halting", "Your machine accepts the right words. Its fault lies in how it treats the others.",
    "Ihre Maschine akzeptiert die richtigen Wörter. Der Fehler liegt darin, wie sie die übrigen behandelt."};
inline constexpr Phrase<2> kHintOtherConvention{
    "hint.other-convention",
    "Your answer would have the right language under the convention `{0}: {1}`, which does not apply here.",
    "Mit der Konvention `{0}: {1}` hätte Ihre Lösung die richtige Sprache; sie gilt hier aber nicht."};

// Where it is.
inline constexpr Phrase<0> kHintRepairProved{"hint.repair-proved",
                                             "The repair is proved to give the right language.",
                                             "Die Korrektur ergibt nachweislich die richtige Sprache."};
inline constexpr Phrase<1> kHintRepairTested{
    "hint.repair-tested", "The repair was tested on every word up to length {0}, and is not proved right.",
    "Die Korrektur wurde mit allen Wörtern bis zur Länge {0} getestet; bewiesen ist es nicht."};
inline constexpr Phrase<1> kHintOneEdit{"hint.one-edit", "One change is enough. The place to look at is {0}.",
                                        "Eine einzige Änderung genügt. Die Stelle dafür ist {0}."};
inline constexpr Phrase<1> kHintTwoEditsHere{"hint.two-edits-in-one-place",
                                             "Two changes are enough. The place to look at for both is {0}.",
                                             "Zwei Änderungen genügen. Die Stelle für beide ist {0}."};
inline constexpr Phrase<1> kHintTwoEdits{"hint.two-edits",
                                         "Two changes are enough. The first place to look at is {0}.",
                                         "Zwei Änderungen genügen. Die erste Stelle dafür ist {0}."};
inline constexpr Phrase<1> kHintSecondEdit{"hint.second-edit", "The second place to look at is {0}.",
                                           "Die zweite Stelle ist {0}."};
inline constexpr Phrase<1> kSiteTransition{"site.transition", "the transition `{0}`", "der Übergang `{0}`"};
inline constexpr Phrase<1> kSiteRule{"site.rule", "the rule `{0}`", "die Regel `{0}`"};
inline constexpr Phrase<1> kSiteState{"site.state",
                                      "the state `{0}`, with what does or does not happen there",
                                      "der Zustand `{0}` mit dem, was dort geschieht oder nicht geschieht"};
inline constexpr Phrase<1> kSiteVariable{"site.variable", "the set of rules for `{0}`",
                                         "die Menge der Regeln für `{0}`"};
inline constexpr Phrase<0> kSiteRunStart{"site.run-start", "the way in which a run starts",
                                         "der Beginn eines Laufs"};
inline constexpr Phrase<0> kSiteStartVariable{"site.start-variable", "the choice of the start variable",
                                              "die Wahl der Startvariablen"};
inline constexpr Phrase<2> kSiteExpression{"site.expression", "the part around the `{0}` in `{1}`",
                                           "die Umgebung von `{0}` in `{1}`"};

inline constexpr Phrase<6> kHintMergedWords{
    "hint.merged-words",
    "The words `{0}` and `{1}` both lead to the state `{2}`, but they must lead to different states: with "
    "the suffix `{3}`, the word `{4}` is in the language and `{5}` is not.",
    "Die Wörter `{0}` und `{1}` führen beide in den Zustand `{2}`, müssen aber in verschiedene Zustände "
    "führen: Mit dem Suffix `{3}` gehört `{4}` zur Sprache, `{5}` aber nicht."};

// Notes on any answer.
inline constexpr Phrase<2> kHintUnreachable{
    "hint.unreachable-states",
    "The {0|state|states} `{1}` cannot be reached from the start, and so {0|has|have} no effect.",
    "{0|Der Zustand|Die Zustände} `{1}` {0|ist|sind} vom Start aus nicht erreichbar und daher ohne Wirkung."};
inline constexpr Phrase<2> kHintUseless{
    "hint.useless-variables",
    "The {0|variable|variables} `{1}` {0|is|are} useless: no derivation of a word uses {0|it|them}.",
    "Die {0|Variable|Variablen} `{1}` {0|ist|sind} nutzlos: Keine Ableitung eines Wortes verwendet sie."};

// For instructors.
inline constexpr Phrase<0> kReferenceHasNoWord{
    "reference.empty-language", "The reference has no word at all. Check that this is meant.",
    "Die Referenz enthält kein einziges Wort. Prüfen Sie, ob das so gemeint ist."};
inline constexpr Phrase<0> kNoLongerWordEither{"reference.no-longer-word",
                                               "It is proved to have no longer word either.",
                                               "Sie enthält nachweislich auch kein längeres Wort."};
inline constexpr Phrase<1> kReferenceUniversal{
    "reference.universal", "The reference has all words over {0}. Check that this is meant.",
    "Die Referenz enthält alle Wörter über {0}. Prüfen Sie, ob das so gemeint ist."};
inline constexpr Phrase<2> kReferenceSeemsUniversal{
    "reference.every-word",
    "The reference has every word over {0} up to length {1}; longer ones were not looked at. Check that this "
    "is meant.",
    "Die Referenz enthält bis zur Länge {1} jedes Wort über {0}; längere wurden nicht untersucht. Prüfen "
    "Sie, ob das so gemeint ist."};

}  // namespace nerode::say
