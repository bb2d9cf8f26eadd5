#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<4> kAskProof{
    "pumping.ask",
    "For every p, give a word of the language with at least p symbols. Then give an exponent i for every "
    "decomposition `{0}` with `|{1}| ≤ p` and `|{2}| ≥ 1`, so that `{3}` is not in the language.",
    "Geben Sie für jedes p ein Wort der Sprache mit mindestens p Zeichen an. Geben Sie dann für jede "
    "Zerlegung `{0}` mit `|{1}| ≤ p` und `|{2}| ≥ 1` einen Exponenten i an, sodass `{3}` nicht in der "
    "Sprache liegt."};
inline constexpr Phrase<1> kHowToWriteProof{
    "pumping.how",
    "The exponent may depend on p and on the parts, as in `i = |{0}| + p`, and on cases, as in `if |{0}| = "
    "1: i = 3` and `otherwise: i = 4`. You may use `p!` and `nextprime(p)`, the least prime above p. If "
    "your argument needs a large p, say so, as in `assume p >= 3`.",
    "Der Exponent darf von p und den Teilen abhängen, etwa `i = |{0}| + p`, und von Fällen, etwa `falls "
    "|{0}| = 1: i = 3` und `sonst: i = 4`. Erlaubt sind `p!` und `nextprime(p)`, die kleinste Primzahl über"
    " p. Braucht Ihr Argument ein großes p, schreiben Sie das dazu, etwa `sei p >= 3`."};
inline constexpr Phrase<0> kAskPumpingNumber{
    "pumping-number.ask",
    "Give the least p such that every word of the language with at least p symbols has a decomposition "
    "`xyz` with `|xy| ≤ p` and `|y| ≥ 1` for which `x y^i z` is in the language for all i ≥ 0.",
    "Geben Sie das kleinste p an, sodass jedes Wort der Sprache mit mindestens p Zeichen eine Zerlegung "
    "`xyz` mit `|xy| ≤ p` und `|y| ≥ 1` hat, bei der `x y^i z` für alle i ≥ 0 in der Sprache liegt."};
inline constexpr Phrase<0> kAskPumpingLength{
    "pumping-number.ask-any",
    "Give a p such that every word of the language with at least p symbols has a decomposition `xyz` with "
    "`|xy| ≤ p` and `|y| ≥ 1` for which `x y^i z` is in the language for all i ≥ 0.",
    "Geben Sie ein p an, sodass jedes Wort der Sprache mit mindestens p Zeichen eine Zerlegung `xyz` mit "
    "`|xy| ≤ p` und `|y| ≥ 1` hat, bei der `x y^i z` für alle i ≥ 0 in der Sprache liegt."};
inline constexpr Phrase<0> kAskFamily{
    "family.ask",
    "Give infinitely many words as a pattern in i, and a suffix that separates the words for any i < j: "
    "with it, just one of the two is in the language. The suffix may depend on i and j. You may leave out "
    "the first words, as in `assume i >= 2`.",
    "Geben Sie unendlich viele Wörter als Muster in i an, und ein Suffix, das die Wörter zu beliebigen i < "
    "j trennt: Mit ihm liegt genau eines der beiden in der Sprache. Das Suffix darf von i und j abhängen. "
    "Die ersten Wörter dürfen Sie auslassen, etwa mit `sei i >= 2`."};
inline constexpr Phrase<0> kArgumentFoundByTrial{
    "pumping.found-by-trial",
    "This answer was found by trying common patterns, and tested like any other. That it holds in general "
    "is left to argue.",
    "Diese Lösung wurde durch Probieren gängiger Muster gefunden und wie jede andere getestet. Dass sie "
    "allgemein gilt, bleibt zu begründen."};
inline constexpr Phrase<1> kPartsReadAs{
    "pumping.parts-read-as",
    "The parts were read as `{0}`. To fix their names, write them on a line of their own.",
    "Die Teile wurden als `{0}` gelesen. Um ihre Namen festzulegen, schreiben Sie sie in eine eigene Zeile."};
inline constexpr Phrase<0> kFamilyIncomplete{
    "family.incomplete", "Two patterns are needed: one after `words:` and one after `suffix:`.",
    "Es werden zwei Muster gebraucht: eines nach `Wörter:` und eines nach `Suffix:`."};
inline constexpr Phrase<0> kTooManyIndices{
    "family.too-many-indices",
    "The words may depend on one number, such as i, and the suffix on two, such as i and j.",
    "Die Wörter dürfen von einer Zahl abhängen, etwa i, und das Suffix von zweien, etwa i und j."};
// Judging a proof.
inline constexpr Phrase<0> kByDecompositions{"method.decompositions", "trying every decomposition",
                                             "Probieren aller Zerlegungen"};
inline constexpr Phrase<1> kClaimEveryLength{"claim.every-pumping-length",
                                             "An argument for arbitrarily large {0}",
                                             "Ein Argument für beliebig großes {0}"};
inline constexpr Phrase<1> kClaimWordAdmissible{"claim.pumping-word",
                                                "A word of the language with at least {0} symbols",
                                                "Ein Wort der Sprache mit mindestens {0} Zeichen"};
inline constexpr Phrase<0> kClaimPumpsOut{"claim.pumps-out",
                                          "Every decomposition is pumped out of the language",
                                          "Jede Zerlegung wird aus der Sprache gepumpt"};
inline constexpr Phrase<3> kWordTested{
    "claim.pumping-word-tested",
    "A word of the language with at least {0} symbols: yes, tested for {0} from {1} to {2}.",
    "Ein Wort der Sprache mit mindestens {0} Zeichen: ja, getestet für {0} von {1} bis {2}."};
inline constexpr Phrase<3> kDecompositionsTested{
    "claim.pumps-out-tested",
    "Every decomposition is pumped out of the language: yes, all were tested for {0} from {1} to {2}. This "
    "is no proof for larger {0}.",
    "Jede Zerlegung wird aus der Sprache gepumpt: ja, alle wurden für {0} von {1} bis {2} getestet. Für "
    "größere {0} ist das kein Beweis."};
inline constexpr Phrase<1> kLengthNotYours{
    "pumping.length-not-yours",
    "You cannot choose {0} or bound it from above: the lemma only says that some {0} exists. You may assume"
    " a lower bound.",
    "Sie können {0} weder wählen noch nach oben beschränken: Das Lemma sagt nur, dass ein {0} existiert. "
    "Eine untere Schranke dürfen Sie annehmen."};
inline constexpr Phrase<1> kWordUndefined{
    "pumping.word-undefined",
    "For {0} your pattern gives no word, because an exponent in it is no natural number.",
    "Für {0} ergibt Ihr Muster kein Wort, weil ein Exponent darin keine natürliche Zahl ist."};
inline constexpr Phrase<3> kWordShorterThanLength{
    "pumping.word-too-short",
    "For {0} your word is `{1}`, which has fewer than {2} symbols. The lemma says nothing about it.",
    "Für {0} ist Ihr Wort `{1}` und hat weniger als {2} Zeichen. Darüber sagt das Lemma nichts."};
inline constexpr Phrase<2> kWordOutsideLanguage{
    "pumping.word-not-in-language",
    "For {0} your word is `{1}`, which is not in the language. The lemma speaks only of words that are.",
    "Für {0} ist Ihr Wort `{1}` und liegt nicht in der Sprache. Das Lemma spricht nur von Wörtern der "
    "Sprache."};
inline constexpr Phrase<3> kDecompositionSurvives{
    "pumping.survivor", "For {0} your word is `{1}`, and the decomposition `{2}` survives.",
    "Für {0} ist Ihr Wort `{1}`, und die Zerlegung `{2}` führt nicht zum Widerspruch."};
inline constexpr Phrase<2> kPumpedWordStays{"pumping.stays",
                                            "With {0} it gives `{1}`, which is in the language.",
                                            "Mit {0} ergibt sie `{1}`, und das liegt in der Sprache."};
inline constexpr Phrase<1> kExponentNotNatural{"pumping.exponent-not-natural",
                                               "Your exponent is {0}, which is no natural number.",
                                               "Ihr Exponent ist {0} und damit keine natürliche Zahl."};
inline constexpr Phrase<0> kExponentUndefined{
    "pumping.exponent-undefined", "Your exponent is undefined here, as after a division by 0.",
    "Ihr Exponent ist hier undefiniert, etwa wegen einer Division durch 0."};
inline constexpr Phrase<0> kNoCaseApplies{"pumping.no-case", "None of your cases applies to it.",
                                          "Keiner Ihrer Fälle trifft auf sie zu."};
inline constexpr Phrase<2> kCasesOverlap{
    "pumping.cases-overlap",
    "Your cases overlap. For {0} and `{1}` this one applies and its exponent fails, but a later case works.",
    "Ihre Fälle überschneiden sich. Für {0} und `{1}` trifft dieser zu, und sein Exponent versagt; ein "
    "späterer Fall greift aber."};
inline constexpr Phrase<0> kOtherExponentWorks{
    "pumping.other-exponent", "Another exponent does lead out of the language for this decomposition.",
    "Ein anderer Exponent führt bei dieser Zerlegung aus der Sprache heraus."};
inline constexpr Phrase<1> kNoExponentWorks{
    "pumping.no-exponent-works",
    "No exponent up to {0} leads out of the language for this decomposition. You probably need another "
    "word.",
    "Bei dieser Zerlegung führt kein Exponent bis {0} aus der Sprache heraus. Wahrscheinlich brauchen Sie "
    "ein anderes Wort."};
inline constexpr Phrase<3> kOnlySmallLengthsFail{
    "pumping.only-small",
    "Your argument holds for {0} from {1} to {2}, which is as far as it was tested. You may leave out "
    "smaller values: add the line `assume {0} >= {1}`.",
    "Ihr Argument gilt für {0} von {1} bis {2}; weiter wurde es nicht getestet. Kleinere Werte dürfen Sie "
    "ausschließen: Ergänzen Sie die Zeile `sei {0} >= {1}`."};
inline constexpr Phrase<2> kSmallLengthsForgiven{
    "pumping.small-forgiven",
    "Your argument needs {0} ≥ {1}. That is allowed, but you should say so: `assume {0} >= {1}`.",
    "Ihr Argument braucht {0} ≥ {1}. Das ist erlaubt, sollte aber dastehen: `sei {0} >= {1}`."};
inline constexpr Phrase<1> kProofSteps{
    "pumping.steps",
    "The steps are a word of the language that is long enough, a word that cannot be pumped, exponents that"
    " work for large {0}, and the small {0}.",
    "Die Schritte sind ein genügend langes Wort der Sprache, ein Wort, das sich nicht pumpen lässt, "
    "passende Exponenten für große {0} und die kleinen {0}."};
inline constexpr Phrase<1> kProofTooFewLengths{
    "undecided.pumping-too-few",
    "No mistake was found, but too few values of {0} could be tested, because the assumption or the words "
    "are too large. A person will look at it.",
    "Es wurde kein Fehler gefunden, aber zu wenige Werte von {0} ließen sich testen, weil die Annahme oder "
    "die Wörter zu groß sind. Ein Mensch wird sich das ansehen."};
inline constexpr Phrase<0> kProofHopeless{
    "undecided.pumping-hopeless",
    "No mistake was found in the cases that were tested, but the argument could not be confirmed. A person "
    "will look at it.",
    "In den getesteten Fällen wurde kein Fehler gefunden, das Argument ließ sich aber nicht bestätigen. Ein"
    " Mensch wird sich das ansehen."};
inline constexpr Phrase<1> kFlawTooLong{
    "undecided.pumping-too-long",
    "The argument seems to fail for {0}, but the words are too long to confirm that. A person will look at "
    "it.",
    "Das Argument scheint für {0} zu versagen, die Wörter sind aber zu lang, um das zu bestätigen. Ein "
    "Mensch wird sich das ansehen."};
// Judging a family.
inline constexpr Phrase<0> kByTryingPairs{"method.word-pairs", "trying every pair", "Probieren aller Paare"};
inline constexpr Phrase<0> kClaimFamilySeparated{
    "claim.family", "Infinitely many words, of which the suffix separates any two",
    "Unendlich viele Wörter, die das Suffix paarweise trennt"};
inline constexpr Phrase<3> kFamilyTested{
    "claim.family-tested",
    "The suffix separates any two of the words: yes, all pairs were tested for {0} from {1} to {2}. This is"
    " no proof for larger {0}.",
    "Das Suffix trennt je zwei der Wörter: ja, alle Paare wurden für {0} von {1} bis {2} getestet. Für "
    "größere {0} ist das kein Beweis."};
inline constexpr Phrase<0> kFamilyFinite{
    "family.finite", "With this bound there are only finitely many words, but infinitely many are needed.",
    "Mit dieser Schranke sind es nur endlich viele Wörter; gebraucht werden aber unendlich viele."};
inline constexpr Phrase<3> kFamilyRepeats{
    "family.repeats",
    "Your pattern gives the same word `{2}` for {0} and for {1}, and no suffix separates a word from "
    "itself.",
    "Ihr Muster ergibt für {0} und für {1} dasselbe Wort `{2}`, und kein Suffix trennt ein Wort von sich "
    "selbst."};
inline constexpr Phrase<4> kFamilyPair{
    "family.not-separated", "Your words for {0} and {1} are `{2}` and `{3}`, and they are not separated.",
    "Ihre Wörter für {0} und {1} sind `{2}` und `{3}`, und sie werden nicht getrennt."};
inline constexpr Phrase<3> kSuffixLeavesInside{
    "family.both-inside", "With the suffix `{0}`, both `{1}` and `{2}` are in the language.",
    "Mit dem Suffix `{0}` liegen sowohl `{1}` als auch `{2}` in der Sprache."};
inline constexpr Phrase<3> kSuffixLeavesOutside{
    "family.both-outside", "With the suffix `{0}`, neither `{1}` nor `{2}` is in the language.",
    "Mit dem Suffix `{0}` liegt weder `{1}` noch `{2}` in der Sprache."};
inline constexpr Phrase<0> kSuffixUndefined{
    "family.suffix-undefined",
    "Your suffix is undefined here, because an exponent in it is no natural number.",
    "Ihr Suffix ist hier undefiniert, weil ein Exponent darin keine natürliche Zahl ist."};
inline constexpr Phrase<1> kFamilySteps{
    "family.steps", "Three count for separating the words with large {0}, and one for the others.",
    "Drei zählen für das Trennen der Wörter mit großem {0}, einer für die übrigen."};
// The pumping number.
inline constexpr Phrase<0> kOneNumberWanted{
    "pumping-number.one-number", "One natural number is wanted here. Start explanations with `//`.",
    "Hier wird genau eine natürliche Zahl erwartet. Beginnen Sie Erläuterungen mit `//`."};
inline constexpr Phrase<1> kClaimLengthSuffices{"claim.pumping-length",
                                                "The language can be pumped with p = {0}",
                                                "Die Sprache lässt sich mit p = {0} pumpen"};
inline constexpr Phrase<0> kClaimLeastLength{"claim.least-pumping-length", "No smaller p will do",
                                             "Kein kleineres p genügt"};
inline constexpr Phrase<0> kByClassSearch{"method.class-search", "search in the minimal DFA",
                                          "Suche im minimalen DFA"};
inline constexpr Phrase<0> kByPumpingShortWords{
    "method.pumping-short-words", "pumping each with small exponents", "Pumpen mit kleinen Exponenten"};
inline constexpr Phrase<2> kCannotBePumped{
    "pumping-number.too-small",
    "p = {0} is too small: the word `{1}` is in the language, but each decomposition `xyz` with `|xy| ≤ "
    "{0}` can be pumped out of it.",
    "p = {0} ist zu klein: Das Wort `{1}` liegt in der Sprache, aber jede Zerlegung `xyz` mit `|xy| ≤ {0}` "
    "lässt sich aus ihr herauspumpen."};
inline constexpr Phrase<1> kNothingToPump{
    "pumping-number.zero",
    "p = 0 is too small: the word `{0}` is in the language, but no decomposition has both `|xy| ≤ 0` and "
    "`|y| ≥ 1`.",
    "p = 0 ist zu klein: Das Wort `{0}` liegt in der Sprache, aber keine Zerlegung erfüllt zugleich `|xy| ≤"
    " 0` und `|y| ≥ 1`."};
inline constexpr Phrase<2> kFirstDecompositions{
    "pumping-number.first-rows", "These are the first {0} of {1}.", "Dies sind die ersten {0} von {1}."};
inline constexpr Phrase<0> kHeadingPumpedOut{"heading.pumped-out", "Not in the language",
                                             "Nicht in der Sprache"};
inline constexpr Phrase<1> kSmallerLengthWorks{
    "pumping-number.too-large",
    "The language can be pumped with p = {0} as well. Look for the least such number.",
    "Die Sprache lässt sich auch mit p = {0} pumpen. Gesucht ist die kleinste solche Zahl."};
// For instructors.
inline constexpr Phrase<0> kRegularCanBePumped{
    "pumping.reference-regular", "This language is regular, so it can be pumped and no answer can succeed.",
    "Diese Sprache ist regulär. Sie lässt sich also pumpen, und keine Lösung kann gelingen."};
inline constexpr Phrase<0> kContextFreeCanBePumped{
    "pumping.reference-context-free",
    "This language is context-free, so it can be pumped and no answer can succeed. To ask whether it is "
    "regular, use the kind `pumping`.",
    "Diese Sprache ist kontextfrei. Sie lässt sich also pumpen, und keine Lösung kann gelingen. Nach der "
    "Regularität fragt die Aufgabenart `pumping`."};
inline constexpr Phrase<2> kSeemsPumpable{
    "pumping.reference-pumpable",
    "Every word of this language up to length {0} can be pumped with p = {1}, so probably no answer can "
    "succeed. The lemma also holds for some languages outside its class. For one that is not regular, try "
    "`nerode-classes` with `ask: family`.",
    "Jedes Wort dieser Sprache bis zur Länge {0} lässt sich mit p = {1} pumpen; wahrscheinlich kann also "
    "keine Lösung gelingen. Das Lemma gilt auch für manche Sprachen außerhalb seiner Klasse. Für eine nicht"
    " reguläre eignet sich `nerode-classes` mit `ask: family`."};
inline constexpr Phrase<0> kRegularHasNoFamily{
    "family.reference-regular",
    "This language is regular, so it has only finitely many classes and no answer can succeed.",
    "Diese Sprache ist regulär. Sie hat also nur endlich viele Klassen, und keine Lösung kann gelingen."};
inline constexpr Phrase<2> kNotANotation{
    "pumping.parts", "The parts need {0} different letters from r to z that are no symbols, such as `{1}`.",
    "Die Teile brauchen {0} verschiedene Buchstaben von r bis z, die keine Zeichen des Alphabets sind, etwa"
    " `{1}`."};
inline constexpr Phrase<0> kNumberNeeded{
    "pumping-number.needed",
    "The pumping number can be computed only from a regular expression, a finite automaton or a regular "
    "grammar of moderate size. Give one, or state it as `number`.",
    "Die Pumpingzahl lässt sich nur aus einem regulären Ausdruck, einem endlichen Automaten oder einer "
    "regulären Grammatik mäßiger Größe berechnen. Geben Sie so etwas an, oder nennen Sie sie unter "
    "`number`."};
inline constexpr Phrase<0> kNumberOutOfReach{
    "pumping-number.out-of-reach",
    "Checking the pumping number of this language takes too much work. Choose a smaller one.",
    "Die Pumpingzahl dieser Sprache zu prüfen ist zu aufwendig. Wählen Sie eine kleinere."};
inline constexpr Phrase<1> kNumberIsOther{
    "pumping-number.other",
    "The pumping number of the reference is {0}. Correct the number or the reference.",
    "Die Pumpingzahl der Referenz ist {0}. Korrigieren Sie die Zahl oder die Referenz."};
inline constexpr Phrase<2> kStatedNumberFails{
    "pumping-number.stated-too-small",
    "The word `{0}` cannot be pumped with p = {1}. Correct the number or the reference.",
    "Das Wort `{0}` lässt sich mit p = {1} nicht pumpen. Korrigieren Sie die Zahl oder die Referenz."};
inline constexpr Phrase<2> kStatedNumberNotLeast{
    "pumping-number.stated-too-large",
    "Already p = {0} pumps every word up to length {1}, so no word shows that it is too small. Correct the "
    "number or the reference.",
    "Schon p = {0} pumpt jedes Wort bis zur Länge {1}; kein Wort zeigt also, dass es zu klein ist. "
    "Korrigieren Sie die Zahl oder die Referenz."};
inline constexpr Phrase<0> kAskEmptyWordAs{"words.ask-empty-word", "Write the empty word as ε.",
                                           "Schreiben Sie das leere Wort als ε."};
// What a marker would not accept.
inline constexpr Phrase<0> kClaimEveryDecomposition{
    "claim.every-decomposition", "An argument for every decomposition", "Ein Argument für jede Zerlegung"};
inline constexpr Phrase<0> kDecompositionNotYours{
    "pumping.decomposition-not-yours",
    "You cannot choose the decomposition or assume this of it: that is the adversary's move. Your argument "
    "must cover every decomposition that the lemma allows.",
    "Sie können die Zerlegung weder wählen noch dies von ihr annehmen: Das ist der Zug des Gegners. Ihr "
    "Argument muss jede Zerlegung abdecken, die das Lemma erlaubt."};
inline constexpr Phrase<3> kDecompositionExcluded{
    "pumping.decomposition-excluded",
    "For {0} your word is `{1}`, and the adversary may choose `{2}`, of which this is not true.",
    "Für {0} ist Ihr Wort `{1}`, und der Gegner darf `{2}` wählen; dafür gilt dies nicht."};
inline constexpr Phrase<0> kAssumptionUnread{
    "undecided.pumping-assumption",
    "This sentence seems to assume something of the decomposition, which is the adversary's move. A person "
    "will look at it.",
    "Dieser Satz scheint etwas über die Zerlegung anzunehmen; sie ist aber der Zug des Gegners. Die Lösung "
    "wird von Hand durchgesehen."};
inline constexpr Phrase<2> kConstantUnreached{
    "undecided.pumping-constant",
    "No mistake was found, but the number {1} plays a part here, and so large a {0} could not be tested. A "
    "person will look at it.",
    "Es wurde kein Fehler gefunden; hier spielt aber die Zahl {1} eine Rolle, und ein so großes {0} ließ "
    "sich nicht testen. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kExponentsGuessed{
    "undecided.pumping-guessed",
    "In each test one of your exponents happened to work, but nothing shows that one always does. Say which "
    "exponent works for which decomposition. A person will look at it.",
    "In jedem Test hat einer Ihrer Exponenten gepasst; nichts zeigt aber, dass das immer so ist. Geben Sie "
    "an, welcher Exponent zu welcher Zerlegung passt. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kSuffixesGuessed{
    "undecided.family-guessed",
    "In each test one of your suffixes happened to work, but nothing shows that one always does. A person "
    "will look at it.",
    "In jedem Test hat eines Ihrer Suffixe gepasst; nichts zeigt aber, dass das immer so ist. Die Lösung "
    "wird von Hand durchgesehen."};
inline constexpr Phrase<1> kSuffixesFixed{
    "family.fixed-suffixes",
    "Finitely many fixed suffixes never separate infinitely many words. Let the suffix depend on {0}.",
    "Endlich viele feste Suffixe trennen nie unendlich viele Wörter. Lassen Sie das Suffix von {0} "
    "abhängen."};

}  // namespace nerode::say
