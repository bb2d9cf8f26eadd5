#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kConversionUnknown{
    "convert.unknown-type", "`{0}` is no type of machine and no file format. The types are: {1}.",
    "`{0}` ist weder ein Maschinentyp noch ein Dateiformat. Die Typen sind: {1}."};
inline constexpr Phrase<0> kResultUnreadable{
    "convert.result-unreadable", "The result is not written, because it could not be read back:",
    "Das Ergebnis wird nicht geschrieben, weil es sich nicht wieder einlesen ließe:"};
inline constexpr Phrase<1> kResultDiffers{
    "convert.result-differs",
    "The result is not written, because this format would change what happens on `{0}`. Try another format, "
    "or plainer names.",
    "Das Ergebnis wird nicht geschrieben, weil dieses Format das Verhalten auf `{0}` ändern würde. Versuchen "
    "Sie ein anderes Format oder einfachere Namen."};
inline constexpr Phrase<0> kNothingToStartFrom{
    "solve.no-machine",
    "The reference is no machine, expression or grammar that a construction could start from. State it as "
    "one to get an answer.",
    "Die Referenz ist keine Maschine, kein Ausdruck und keine Grammatik, von denen eine Konstruktion "
    "ausgehen könnte. Geben Sie sie so an, um eine Lösung zu erhalten."};
inline constexpr Phrase<1> kNoConstructionMeets{
    "solve.requirement-unmet",
    "None of the standard constructions gives an answer that meets this requirement: {0}.",
    "Keine der üblichen Konstruktionen liefert eine Antwort, die diese Anforderung erfüllt: {0}."};
inline constexpr Phrase<0> kConstructionNotAccepted{
    "solve.not-accepted", "The computed answer would not be graded as correct:",
    "Die berechnete Antwort würde nicht als richtig bewertet:"};
inline constexpr Phrase<0> kStepIsReference{"solve.step.reference",
                                            "This is of the form asked for as it stands.",
                                            "Das hat bereits die verlangte Form."};
inline constexpr Phrase<0> kStepStart{"solve.step.start", "Start from this:", "Ausgangspunkt:"};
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
// Notes on any answer.
inline constexpr Phrase<2> kHintUnreachable{
    "hint.unreachable-states",
    "The {0|state|states} `{1}` cannot be reached from the start, and so {0|has|have} no effect.",
    "{0|Der Zustand|Die Zustände} `{1}` {0|ist|sind} vom Start aus nicht erreichbar und daher ohne Wirkung."};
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
inline constexpr Phrase<1> kTheWord{"term.word", "the word `{0}`", "das Wort `{0}`"};
inline constexpr Phrase<1> kTheEmptyWord{"term.empty-word", "the empty word `{0}`", "das leere Wort `{0}`"};
inline constexpr Phrase<2> kBetterReading{
    "convention.better-reading",
    "Your answer can be read in more than one way. It counts by the better reading, which is `{0}: {1}`.",
    "Ihre Lösung lässt sich auf mehrere Arten lesen. Es zählt die günstigere Lesart, nämlich `{0}: {1}`."};
inline constexpr Phrase<2> kCreditDecimal{"score.decimal", "{0}.{1}", "{0},{1}"};
inline constexpr Phrase<1> kCreditShare{
    "score.share",
    "Partial credit: {0}% of the points. It grows with the share of words of each length that your answer "
    "gets right, and with how few changes would repair it.",
    "Teilpunkte: {0} % der Punkte. Sie richten sich danach, welchen Anteil der Wörter jeder Länge Ihre "
    "Lösung richtig behandelt und wie wenige Änderungen ihr fehlen."};
inline constexpr Phrase<1> kCreditWrongForm{
    "score.wrong-form",
    "Partial credit: {0}% of the points, the share for the right language in the wrong form.",
    "Teilpunkte: {0} % der Punkte, der Anteil für die richtige Sprache in der falschen Form."};
inline constexpr Phrase<0> kCreditForGiven{
    "score.given", "No partial credit: your answer is what the problem itself shows.",
    "Keine Teilpunkte: Ihre Lösung ist das, was die Aufgabe bereits vorgibt."};
inline constexpr Phrase<0> kCreditNotComparable{
    "score.not-comparable", "No partial credit: in this form, your answer cannot be compared word by word.",
    "Keine Teilpunkte: In dieser Form lässt sich Ihre Lösung nicht Wort für Wort vergleichen."};
inline constexpr Phrase<0> kCreditTooFew{
    "score.few-words",
    "An answer earns nothing if it has no words, or gets only a limited number of the language's words.",
    "Eine Lösung erhält nichts, wenn sie kein Wort oder nur begrenzt viele Wörter der Sprache erfasst."};
inline constexpr Phrase<0> kCreditTooMany{
    "score.all-words",
    "An answer earns nothing if it has all words, or rules out only a limited number of the wrong ones.",
    "Eine Lösung erhält nichts, wenn sie alle Wörter erfasst oder nur begrenzt viele falsche ausschließt."};
inline constexpr Phrase<4> kCreditFormula{
    "score.formula", "The share is F × 0.9 × (A + (1 − A) × E), with F = {0}, A = {1} and E = {2}. {3}",
    "Der Anteil ist F × 0,9 × (A + (1 − A) × E) mit F = {0}, A = {1} und E = {2}. {3}"};
inline constexpr Phrase<0> kCreditFormKept{"score.form-kept", "F is 1 as the form is right.",
                                           "F ist 1, da die Form stimmt."};
inline constexpr Phrase<0> kCreditFormBroken{"score.form-broken", "F is the share for a broken requirement.",
                                             "F ist der Anteil bei einer verletzten Anforderung."};
inline constexpr Phrase<4> kCreditAgreement{
    "score.agreement",
    "A is the geometric mean of the agreement on the words up to length {0}, which is {1}, and on those from "
    "length {2} on, which is {3}.",
    "A ist das geometrische Mittel aus der Übereinstimmung auf den Wörtern bis zur Länge {0} ({1}) und auf "
    "denen ab der Länge {2} ({3})."};
inline constexpr Phrase<0> kCreditNotCounted{"score.not-counted",
                                             "A is 0 as the words of your answer could not be counted.",
                                             "A ist 0, da sich die Wörter Ihrer Lösung nicht zählen ließen."};
inline constexpr Phrase<0> kCreditShortForms{
    "score.short-derivations", "Only the words that a quick search finds were counted as yours.",
    "Gezählt wurden nur die Wörter Ihrer Lösung, die eine kurze Suche findet."};
inline constexpr Phrase<1> kCreditChanges{"score.changes", "E is for a repair by {0} {0|change|changes}.",
                                          "E steht für eine Korrektur mit {0} {0|Änderung|Änderungen}."};
inline constexpr Phrase<0> kCreditNoRepair{
    "score.no-repair", "E is 0 as no repair was found that is small for an answer of this size.",
    "E ist 0, da keine Korrektur gefunden wurde, die für eine Lösung dieser Größe klein ist."};
inline constexpr Phrase<0> kCreditLength{"score.heading.length", "length", "Länge"};
inline constexpr Phrase<0> kCreditMembers{"score.heading.members", "in the language", "in der Sprache"};
inline constexpr Phrase<0> kCreditMissing{"score.heading.missing", "missing", "fehlen"};
inline constexpr Phrase<0> kCreditSurplus{"score.heading.surplus", "too many", "zu viel"};
inline constexpr Phrase<0> kGivenTooLarge{
    "steps.too-large", "This is too large for an exercise in worked steps. Choose a smaller example.",
    "Das ist zu groß für eine Aufgabe mit Rechenweg. Wählen Sie ein kleineres Beispiel."};
inline constexpr Phrase<0> kGivenNotWrittenOut{
    "steps.not-written-out",
    "A set or an operation has no states or rules to work with. Write the machine or grammar out, or name "
    "a `file`.",
    "Eine Menge oder Operation hat keine Zustände oder Regeln, mit denen man rechnen könnte. Schreiben "
    "Sie den Automaten oder die Grammatik aus, oder nennen Sie eine Datei mit `file`."};
inline constexpr Phrase<2> kBelowMinLength{
    "undecided.min-length",
    "No mistake was found, but your answer could be tested on every word only up to length {0}, and the "
    "problem asks for length {1}. A person will look at it.",
    "Es wurde kein Fehler gefunden. Ihre Lösung ließ sich aber nur bis zur Länge {0} mit allen Wörtern "
    "testen, und die Aufgabe verlangt die Länge {1}. Sie wird von Hand durchgesehen."};
inline constexpr Phrase<0> kErasingImage{
    "reference.erasing",
    "A symbol cannot be mapped to the empty word here, because membership in the result may be undecidable. "
    "Give the resulting language directly, or map a grammar or an automaton.",
    "Hier kann kein Symbol auf das leere Wort abgebildet werden, weil das Wortproblem des Ergebnisses "
    "unentscheidbar sein kann. Geben Sie das Ergebnis direkt an, oder bilden Sie eine Grammatik oder einen "
    "Automaten ab."};
inline constexpr Phrase<1> kExampleUndecided{
    "example.undecided",
    "The reference reaches no decision on `{0}` within the limits, so this example cannot be checked. A "
    "machine may run forever there. Correct the reference, or choose another word.",
    "Die Referenz kommt auf `{0}` innerhalb der Grenzen zu keiner Entscheidung; dieses Beispiel lässt sich "
    "also nicht prüfen. Eine Maschine läuft dort vielleicht endlos. Korrigieren Sie die Referenz, oder "
    "wählen Sie ein anderes Wort."};
inline constexpr Phrase<0> kYourMachine{"picture.machine", "Your machine, as it was read.",
                                        "Ihr Automat, wie er eingelesen wurde."};
inline constexpr Phrase<0> kYourGrammar{"picture.grammar", "Your grammar, as it was read.",
                                        "Ihre Grammatik, wie sie eingelesen wurde."};
inline constexpr Phrase<0> kYourExpression{
    "picture.expression", "Your expression, as it was read: `∪` is union, and `∘` is concatenation.",
    "Ihr Ausdruck, wie er eingelesen wurde: `∪` ist die Vereinigung, `∘` die Konkatenation."};
inline constexpr Phrase<1> kYourRun{"picture.run", "Your machine on the input `{0}`.",
                                    "Ihr Automat bei Eingabe `{0}`."};
inline constexpr Phrase<1> kYourTree{"picture.parse-tree", "A parse tree for `{0}` in your grammar.",
                                     "Ein Ableitungsbaum für `{0}` in Ihrer Grammatik."};
inline constexpr Phrase<2> kFirstReading{
    "picture.first-reading", "This can be read in several ways, and is shown with `{0}: {1}`.",
    "Das lässt sich auf mehrere Arten lesen; gezeigt wird die Lesart `{0}: {1}`."};
inline constexpr Phrase<0> kTooLarge{"picture.too-large", "This is too large to draw.",
                                     "Das ist zu groß für eine Zeichnung."};
inline constexpr Phrase<1> kNoTreeFor{
    "picture.no-parse-tree",
    "There is no parse tree to draw for `{0}`. The grammar must be context-free and generate the word, "
    "which `nerode run` tells.",
    "Für `{0}` lässt sich kein Ableitungsbaum zeichnen. Die Grammatik muss kontextfrei sein und das Wort "
    "erzeugen; Letzteres zeigt `nerode run`."};
inline constexpr Phrase<0> kNoExample{
    "picture.no-example",
    "A grammar is drawn as a parse tree, and none was found. It must be context-free; name one of its words "
    "with `--word`.",
    "Eine Grammatik wird als Ableitungsbaum gezeichnet, doch es wurde keiner gefunden. Sie muss kontextfrei "
    "sein; geben Sie mit `--word` eines ihrer Wörter an."};
inline constexpr Phrase<1> kAlphabetIs{"statement.alphabet", "The alphabet is `{0}`.",
                                       "Das Alphabet ist `{0}`."};
inline constexpr Phrase<0> kEmptyWordIgnored{"statement.empty-word", "The empty word does not matter.",
                                             "Das leere Wort spielt keine Rolle."};
inline constexpr Phrase<0> kGivenIs{"statement.given", "Given:", "Gegeben:"};
inline constexpr Phrase<1> kGivenFormula{"statement.formula", "Given is the language `{0}`.",
                                         "Gegeben ist die Sprache `{0}`."};
inline constexpr Phrase<1> kLanguageOf{"statement.operand",
                                       "`{0}` is the language of:", "`{0}` ist die Sprache von:"};
inline constexpr Phrase<1> kMappingIs{"statement.mapping",
                                      "The homomorphism `{0}`:", "Der Homomorphismus `{0}`:"};

// Faults in a problem's options.

inline constexpr Phrase<0> kEmptyWordAsSymbol{
    "alphabet.empty-word", "The empty word is not a symbol. Remove it from the alphabet.",
    "Das leere Wort ist kein Symbol. Entfernen Sie es aus dem Alphabet."};
inline constexpr Phrase<1> kSymbolTwice{"alphabet.repeated", "The alphabet lists `{0}` twice. Remove one.",
                                        "Das Alphabet nennt `{0}` zweimal. Entfernen Sie eines."};
inline constexpr Phrase<1> kSymbolWithSpace{
    "alphabet.space", "The symbol `{0}` contains a space. Separate symbols with commas, as in `[a, b]`.",
    "Das Symbol `{0}` enthält ein Leerzeichen. Trennen Sie Symbole mit Kommas, wie in `[a, b]`."};
inline constexpr Phrase<2> kReferenceSymbolForeign{
    "reference.foreign-symbol",
    "The reference uses `{0}`, which is not in the alphabet {1}. Correct the reference or add the symbol.",
    "Die Referenz verwendet `{0}`, das nicht zum Alphabet {1} gehört. Korrigieren Sie die Referenz, oder "
    "ergänzen Sie das Symbol."};
inline constexpr Phrase<0> kReferenceEmpty{
    "reference.empty",
    "This reference is empty. Give one, such as `{regex: 'a*b'}` or `{file: solution.jff}`.",
    "Diese Referenz ist leer. Geben Sie eine an, etwa `{regex: 'a*b'}` oder `{file: loesung.jff}`."};
inline constexpr Phrase<0> kTooFewOperands{
    "reference.operands", "This operation needs a list of at least two references.",
    "Diese Operation braucht eine Liste von mindestens zwei Referenzen."};
inline constexpr Phrase<0> kHomomorphismWithoutMap{
    "reference.no-map", "This homomorphism maps nothing. Add `map`, as in `map: {a: '01', b: ''}`.",
    "Dieser Homomorphismus bildet nichts ab. Ergänzen Sie `map`, wie in `map: {a: '01', b: ''}`."};
inline constexpr Phrase<1> kExampleRejected{
    "examples.rejected",
    "`{0}` is listed under `accept`, but is not in the reference language. Correct the example or the "
    "reference.",
    "`{0}` steht unter `accept`, gehört aber nicht zur Referenzsprache. Korrigieren Sie das Beispiel oder "
    "die Referenz."};
inline constexpr Phrase<1> kExampleAccepted{
    "examples.accepted",
    "`{0}` is listed under `reject`, but is in the reference language. Correct the example or the reference.",
    "`{0}` steht unter `reject`, gehört aber zur Referenzsprache. Korrigieren Sie das Beispiel oder die "
    "Referenz."};

// Verdicts.

inline constexpr Phrase<1> kWronglyAccepts{"language.wrongly-accepted",
                                           "Your answer accepts {0}, which is not in the language.",
                                           "Ihre Lösung akzeptiert {0}, das nicht zur Sprache gehört."};
inline constexpr Phrase<1> kWronglyRejects{"language.wrongly-rejected",
                                           "Your answer rejects {0}, which is in the language.",
                                           "Ihre Lösung verwirft {0}, das zur Sprache gehört."};
inline constexpr Phrase<1> kWronglyGenerates{"language.wrongly-generated",
                                             "Your grammar generates {0}, which is not in the language.",
                                             "Ihre Grammatik erzeugt {0}, das nicht zur Sprache gehört."};
inline constexpr Phrase<1> kFailsToGenerate{
    "language.not-generated", "Your grammar does not generate {0}, which is in the language.",
    "Ihre Grammatik erzeugt {0} nicht, obwohl es zur Sprache gehört."};
inline constexpr Phrase<1> kWronglyMatches{"language.wrongly-matched",
                                           "Your expression matches {0}, which is not in the language.",
                                           "Ihr Ausdruck beschreibt {0}, das nicht zur Sprache gehört."};
inline constexpr Phrase<1> kFailsToMatch{"language.not-matched",
                                         "Your expression does not match {0}, which is in the language.",
                                         "Ihr Ausdruck beschreibt {0} nicht, obwohl es zur Sprache gehört."};
inline constexpr Phrase<2> kSymbolForeign{
    "language.foreign-symbol", "`{0}` is not in the alphabet {1}. Use only the problem's symbols.",
    "`{0}` gehört nicht zum Alphabet {1}. Verwenden Sie nur die Symbole der Aufgabe."};
inline constexpr Phrase<2> kWrongType{"form.wrong-type", "What is asked for is {0}, but your answer is {1}.",
                                      "Verlangt ist {0}, Ihre Lösung ist aber {1}."};
inline constexpr Phrase<0> kLanguageRightFormWrong{
    "form.language-right", "The language of your answer is right. Only its form needs to change.",
    "Die Sprache Ihrer Lösung stimmt. Nur die Form muss sich ändern."};

// Claims: what was checked, and how.

inline constexpr Phrase<0> kRightLanguage{"claim.language", "The right language", "Die richtige Sprache"};
inline constexpr Phrase<0> kRightLanguageBarEmpty{"claim.language-without-empty-word",
                                                  "The right language, leaving ε aside",
                                                  "Die richtige Sprache, abgesehen von ε"};
inline constexpr Phrase<0> kFormAskedFor{"claim.form", "The form that was asked for", "Die verlangte Form"};
inline constexpr Phrase<0> kConventionsKept{"claim.conventions", "The problem's conventions",
                                            "Die Konventionen der Aufgabe"};

}  // namespace nerode::say
