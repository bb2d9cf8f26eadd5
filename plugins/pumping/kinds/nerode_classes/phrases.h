#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutNerodeClasses{
    "about.nerode-classes",
    "Give representatives of Nerode classes, separating suffixes, or infinitely many inequivalent words.",
    "Repräsentanten von Nerode-Klassen, trennende Suffixe oder unendlich viele inäquivalente Wörter "
    "angeben."};
inline constexpr Phrase<0> kAskRepresentatives{
    "nerode.ask",
    "Give one word of each Nerode class. Two words are in the same class if no suffix puts just one of them"
    " into the language.",
    "Geben Sie aus jeder Nerode-Klasse ein Wort an. Zwei Wörter liegen in derselben Klasse, wenn kein "
    "Suffix genau eines von ihnen in die Sprache führt."};
inline constexpr Phrase<0> kAskShortestRepresentatives{"nerode.ask-shortest",
                                                       "Choose a shortest word of each class.",
                                                       "Wählen Sie aus jeder Klasse ein kürzestes Wort."};
inline constexpr Phrase<0> kAskSuffixes{
    "nerode.ask-suffixes", "For any two of your words u and v, give such a suffix z on a line `u, v: z`.",
    "Geben Sie zu je zwei Ihrer Wörter u und v ein solches Suffix z in einer Zeile `u, v: z` an."};
inline constexpr Phrase<0> kAskSuffixesForWords{
    "nerode.ask-suffixes-for",
    "For any two of these words u and v, give a suffix z such that just one of uz and vz is in the "
    "language, on a line `u, v: z`. If there is none, write `u, v: equivalent`.",
    "Geben Sie zu je zwei dieser Wörter u und v in einer Zeile `u, v: z` ein Suffix z an, sodass genau "
    "eines von uz und vz in der Sprache liegt. Gibt es keines, schreiben Sie `u, v: äquivalent`."};
inline constexpr Phrase<0> kClassesAndSuccessors{
    "nerode.solution-table",
    "The classes, and where each symbol leads from them. The marked ones make up the language.",
    "Die Klassen, und wohin jedes Zeichen von ihnen führt. Die markierten bilden die Sprache."};
inline constexpr Phrase<1> kNotAmongTheWords{
    "nerode.other-word",
    "`{0}` is not one of the words that are to be separated. Check the order: first two words, then the "
    "suffix.",
    "`{0}` gehört nicht zu den Wörtern, die zu trennen sind. Prüfen Sie die Reihenfolge: erst zwei Wörter, "
    "dann das Suffix."};
// Classes.
inline constexpr Phrase<0> kClaimClassesDiffer{"claim.classes-differ", "No two words of the same class",
                                               "Keine zwei Wörter derselben Klasse"};
inline constexpr Phrase<0> kClaimAllClasses{"claim.all-classes", "A word of every class",
                                            "Ein Wort aus jeder Klasse"};
inline constexpr Phrase<0> kClaimShortestRepresentatives{"claim.shortest-representatives",
                                                         "Each a shortest word of its class",
                                                         "Jeweils ein kürzestes Wort der Klasse"};
inline constexpr Phrase<0> kClaimPairsSettled{"claim.word-pairs", "The right answer for every pair of words",
                                              "Die richtige Antwort für jedes Paar von Wörtern"};
inline constexpr Phrase<0> kTallyNerodeClasses{"tally.nerode-classes", "Classes", "Klassen"};
inline constexpr Phrase<0> kTallyWordPairs{"tally.word-pairs", "Pairs", "Paare"};
inline constexpr Phrase<0> kHeadingYourWord{"heading.your-word", "Your word", "Ihr Wort"};
inline constexpr Phrase<0> kHeadingSuffix{"heading.separating-suffix", "Suffix", "Suffix"};
inline constexpr Phrase<0> kHeadingMember{"heading.member", "In the language", "In der Sprache"};
inline constexpr Phrase<0> kHeadingNonMember{"heading.non-member", "Not in the language",
                                             "Nicht in der Sprache"};
inline constexpr Phrase<0> kHeadingNerodeClass{"heading.nerode-class", "Class", "Klasse"};
inline constexpr Phrase<2> kSameClass{
    "nerode.same-class",
    "`{0}` and `{1}` are in the same class: with any suffix, both are in the language or neither is.",
    "`{0}` und `{1}` liegen in derselben Klasse: Mit jedem Suffix liegen beide in der Sprache oder keines."};
inline constexpr Phrase<1> kClassMissing{
    "nerode.class-missing", "The class of `{0}` is missing. A suffix separates it from each of your words.",
    "Die Klasse von `{0}` fehlt. Dieses Wort lässt sich von jedem Ihrer Wörter durch ein Suffix trennen."};
inline constexpr Phrase<0> kDeadClassCounts{
    "nerode.dead-class", "The words that no suffix leads into the language form a class too.",
    "Auch die Wörter, die kein Suffix in die Sprache führt, bilden eine Klasse."};
inline constexpr Phrase<2> kShorterInClass{"nerode.not-shortest",
                                           "The class of `{0}` has a shorter word, of length {1}.",
                                           "Die Klasse von `{0}` enthält ein kürzeres Wort, der Länge {1}."};
inline constexpr Phrase<3> kSuffixFails{"nerode.suffix-fails", "`{0}` does not separate `{1}` from `{2}`.",
                                        "`{0}` trennt `{1}` nicht von `{2}`."};
inline constexpr Phrase<2> kBothInside{"nerode.both-inside", "Both `{0}` and `{1}` are in the language.",
                                       "Sowohl `{0}` als auch `{1}` liegen in der Sprache."};
inline constexpr Phrase<2> kBothOutside{"nerode.both-outside", "Neither `{0}` nor `{1}` is in the language.",
                                        "Weder `{0}` noch `{1}` liegt in der Sprache."};
inline constexpr Phrase<0> kNoSuffixSeparates{"nerode.no-suffix", "No suffix separates these two words.",
                                              "Kein Suffix trennt diese beiden Wörter."};
inline constexpr Phrase<2> kNotEquivalentWords{"nerode.not-equivalent", "`{0}` and `{1}` are not equivalent.",
                                               "`{0}` und `{1}` sind nicht äquivalent."};
inline constexpr Phrase<2> kNoListedSuffix{
    "nerode.no-listed-suffix",
    "None of your suffixes separates `{0}` from `{1}`, but they are not equivalent.",
    "Keines Ihrer Suffixe trennt `{0}` von `{1}`; äquivalent sind sie aber nicht."};
inline constexpr Phrase<1> kSuffixThatSeparates{"nerode.suffix-exists", "Try the suffix `{0}` on both.",
                                                "Hängen Sie an beide das Suffix `{0}` an."};
inline constexpr Phrase<2> kPairMissing{"nerode.pair-missing",
                                        "Nothing is said about the pair `{0}` and `{1}`.",
                                        "Zum Paar `{0}` und `{1}` fehlt die Angabe."};
inline constexpr Phrase<2> kEquivalenceUnknown{
    "undecided.equivalent-words",
    "No short suffix separates `{0}` from `{1}`, but it could not be proved that none does. A person will "
    "look at it.",
    "Kein kurzes Suffix trennt `{0}` von `{1}`; dass es gar keines gibt, ließ sich aber nicht beweisen. Ein"
    " Mensch wird sich das ansehen."};
inline constexpr Phrase<0> kClassesNeedRegular{
    "nerode.needs-regular",
    "The classes can be listed only from a regular expression, a finite automaton or a regular grammar of "
    "moderate size. Give one. For other languages, use `ask: family`, or list `words` to separate.",
    "Die Klassen lassen sich nur aus einem regulären Ausdruck, einem endlichen Automaten oder einer "
    "regulären Grammatik mäßiger Größe bestimmen. Geben Sie so etwas an. Für andere Sprachen eignet sich "
    "`ask: family` oder eine Liste `words` zu trennender Wörter."};
inline constexpr Phrase<2> kTooManyClasses{
    "nerode.too-many-classes",
    "This language has {0} classes, but an answer can list at most {1}. Choose a smaller one.",
    "Diese Sprache hat {0} Klassen; eine Lösung kann aber höchstens {1} aufzählen. Wählen Sie eine "
    "kleinere."};
inline constexpr Phrase<1> kWordsToSeparate{"nerode.words", "List from 2 to {0} different words here.",
                                            "Geben Sie hier 2 bis {0} verschiedene Wörter an."};
inline constexpr Phrase<0> kOptionNotForThisQuestion{
    "nerode.option-unused",
    "This option has no meaning for what the problem asks. Remove it, or change `ask`.",
    "Diese Option hat für das, was die Aufgabe verlangt, keine Bedeutung. Entfernen Sie sie, oder ändern "
    "Sie `ask`."};
inline constexpr Phrase<0> kPairsNotSettled{
    "nerode.pairs-not-settled",
    "For some pair of these words no short suffix was found that separates them. An answer that calls them "
    "equivalent goes to a person.",
    "Für ein Paar dieser Wörter wurde kein kurzes trennendes Suffix gefunden. Eine Lösung, die sie "
    "äquivalent nennt, geht an einen Menschen."};
inline constexpr Phrase<0> kDescriptionsUnchecked{
    "nerode.descriptions-unchecked",
    "Only the representatives were checked, and not what you say is in their classes.",
    "Geprüft wurden nur die Repräsentanten, nicht Ihre Beschreibungen der Klassen."};

}  // namespace nerode::say
