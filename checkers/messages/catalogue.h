#pragma once

#include "checkers/messages/message.h"

/// What the library says about input and verdicts. Codes are public: never change or reuse one.
namespace nerode::say {

// Pieces of other sentences.

inline constexpr Phrase<1> kDidYouMean{"hint.did-you-mean", "Did you mean `{0}`?", "Ist `{0}` gemeint?"};
inline constexpr Phrase<1> kChoicesAre{"hint.choices", "The choices are: {0}.", "Möglich sind: {0}."};
inline constexpr Phrase<0> kThereAreMore{"hint.more", "There are more like this.",
                                         "Es gibt weitere solche Stellen."};
inline constexpr Phrase<1> kTheWord{"term.word", "the word `{0}`", "das Wort `{0}`"};
inline constexpr Phrase<1> kTheEmptyWord{"term.empty-word", "the empty word `{0}`", "das leere Wort `{0}`"};
inline constexpr Phrase<0> kSymbols{"term.symbols", "symbols", "Symbole"};
inline constexpr Phrase<0> kStates{"term.states", "states", "Zustände"};
inline constexpr Phrase<0> kTransitions{"term.transitions", "transitions", "Übergänge"};
inline constexpr Phrase<0> kRules{"term.rules", "rules", "Regeln"};
inline constexpr Phrase<0> kAPdf{"term.pdf", "a PDF", "ein PDF"};
inline constexpr Phrase<0> kAPicture{"term.picture", "a picture", "ein Bild"};
inline constexpr Phrase<0> kAnOfficeFileOrArchive{"term.office-file",
                                                  "a word processor's document or an archive",
                                                  "ein Dokument aus einer Textverarbeitung oder ein Archiv"};
inline constexpr Phrase<0> kABinaryFile{"term.binary-file", "a binary file", "eine Binärdatei"};

// Files.

inline constexpr Phrase<1> kNotText{
    "file.not-text", "This is {0}, which cannot be read. Save it as plain text or as a JFLAP file.",
    "Dies ist {0} und kann nicht gelesen werden. Speichern Sie den Inhalt als reinen Text oder als "
    "JFLAP-Datei."};
inline constexpr Phrase<1> kFileTooLarge{
    "limit.file-size", "The file is larger than the limit of {0} MB. Check that it is the right one.",
    "Die Datei überschreitet die Grenze von {0} MB. Prüfen Sie, ob es die richtige ist."};
inline constexpr Phrase<0> kEmptyFile{"file.empty",
                                      "There is nothing here to read. Check that the text was saved.",
                                      "Hier steht nichts. Prüfen Sie, ob der Text gespeichert wurde."};
inline constexpr Phrase<0> kUnknownFormat{
    "file.unknown-format",
    "It is not clear what this file holds. Say so in its first line, as in `type: nfa`.",
    "Es ist unklar, was diese Datei enthält. Geben Sie es in der ersten Zeile an, etwa mit `type: nfa`."};
inline constexpr Phrase<2> kTooMany{
    "limit.count", "There are more than {0} {1} here, which is the limit. Look for a smaller solution.",
    "Hier stehen mehr als {0} {1}; das ist die Grenze. Suchen Sie eine kleinere Lösung."};
inline constexpr Phrase<1> kTooDeep{
    "limit.nesting",
    "This is nested more than {0} levels deep, which is the limit. Remove brackets that are not needed.",
    "Dies ist tiefer als {0} Ebenen geschachtelt; das ist die Grenze. Entfernen Sie unnötige Klammern."};
inline constexpr Phrase<2> kNameTooLong{
    "limit.name", "The name `{0}` is longer than the limit of {1} bytes. Shorten it, or add a missing space.",
    "Der Name `{0}` überschreitet die Grenze von {1} Bytes. Kürzen Sie ihn, oder ergänzen Sie ein fehlendes "
    "Leerzeichen."};

// Text forms.

inline constexpr Phrase<1> kUnclosedQuote{
    "text.unclosed-quote", "This quote is never closed. Add the second `{0}` on the same line.",
    "Dieses Anführungszeichen wird nicht geschlossen. Ergänzen Sie das zweite `{0}` in derselben Zeile."};
inline constexpr Phrase<1> kUnknownHeader{"text.unknown-header", "There is no header `{0}:` in this form.",
                                          "In diesem Format gibt es keine Kopfzeile `{0}:`."};
inline constexpr Phrase<2> kUnknownValue{"text.unknown-value", "`{0}` is not a possible value of `{1}` here.",
                                         "`{0}` ist hier kein möglicher Wert für `{1}`."};
inline constexpr Phrase<1> kNoArrowInMove{
    "text.no-arrow", "This line has no arrow. Write a move as in `{0}`, or start a comment with `//`.",
    "In dieser Zeile fehlt der Pfeil. Schreiben Sie einen Übergang wie `{0}`, oder beginnen Sie einen "
    "Kommentar mit `//`."};
inline constexpr Phrase<0> kTwoArrows{
    "text.two-arrows",
    "This is a second arrow on one line. Start a new line for each, or separate them with `;`.",
    "Dies ist ein zweiter Pfeil in derselben Zeile. Beginnen Sie jeweils eine neue Zeile, oder trennen Sie "
    "mit `;`."};
inline constexpr Phrase<3> kTwoSplits{
    "text.two-splits",
    "`{0}` can be read as `{1}` or as `{2}`. Put spaces between the symbols, or rename one of them.",
    "`{0}` lässt sich als `{1}` oder als `{2}` lesen. Setzen Sie Leerzeichen zwischen die Symbole, oder "
    "benennen Sie eines um."};
inline constexpr Phrase<3> kConventionBreached{
    "convention.breached",
    "The file declares `{0}: {1}`, but the problem sets `{0}: {2}`. Follow the problem's convention.",
    "Die Datei legt `{0}: {1}` fest, die Aufgabe aber `{0}: {2}`. Halten Sie sich an die Konvention der "
    "Aufgabe."};
inline constexpr Phrase<2> kBetterReading{
    "convention.better-reading",
    "Your answer can be read in more than one way. It counts by the better reading, which is `{0}: {1}`.",
    "Ihre Lösung lässt sich auf mehrere Arten lesen. Es zählt die günstigere Lesart, nämlich `{0}: {1}`."};

// JFLAP.

inline constexpr Phrase<1> kBrokenXml{
    "jflap.broken-xml", "The file is damaged: it is not well-formed XML ({0}). Save it again from JFLAP.",
    "Die Datei ist beschädigt: Sie ist kein wohlgeformtes XML ({0}). Speichern Sie sie erneut mit JFLAP."};
inline constexpr Phrase<0> kNotJflap{
    "jflap.other-xml",
    "This is XML, but not a file of JFLAP 7 or earlier. Save it as a .jff file, or use the text form.",
    "Dies ist XML, aber keine Datei von JFLAP 7 oder älter. Speichern Sie sie als .jff-Datei, oder verwenden "
    "Sie das Textformat."};
inline constexpr Phrase<2> kJflapOtherType{"jflap.other-type",
                                           "This JFLAP file is of type `{0}`, which cannot be used here. "
                                           "Start a new file of one of these types: {1}.",
                                           "Diese JFLAP-Datei hat den Typ `{0}`, der hier nicht verwendbar "
                                           "ist. Legen Sie eine neue Datei mit einem dieser Typen an: {1}."};
inline constexpr Phrase<1> kJflapRepeatedId{"jflap.repeated-id",
                                            "Two states have the id {0}. Give each its own.",
                                            "Zwei Zustände haben die ID {0}. Geben Sie jedem eine eigene."};
inline constexpr Phrase<1> kJflapUnknownState{
    "jflap.unknown-state",
    "This transition names the state id `{0}`, which the file does not declare. Add that state or remove the "
    "transition.",
    "Dieser Übergang nennt die Zustands-ID `{0}`, die in der Datei nicht vorkommt. Ergänzen Sie den Zustand, "
    "oder entfernen Sie den Übergang."};
inline constexpr Phrase<1> kJflapMissingField{
    "jflap.missing-field",
    "The element `<{0}>` is missing or empty here. Complete it in JFLAP and save again.",
    "Hier fehlt das Element `<{0}>`, oder es ist leer. Ergänzen Sie es in JFLAP, und speichern Sie erneut."};
inline constexpr Phrase<0> kJflapNoInitial{
    "jflap.no-initial", "No state is initial. In JFLAP, right-click the start state and choose Initial.",
    "Es gibt keinen Startzustand. Klicken Sie in JFLAP mit rechts auf einen Zustand, und wählen Sie "
    "Initial."};
inline constexpr Phrase<1> kJflapSeveralInitial{
    "jflap.several-initial", "Several states are marked initial. As in JFLAP, only `{0}` counts.",
    "Mehrere Zustände sind als Startzustand markiert. Wie in JFLAP zählt nur `{0}`."};
inline constexpr Phrase<0> kJflapSpacesIgnored{
    "jflap.spaces", "Spaces were ignored here. JFLAP itself takes a space for a symbol.",
    "Leerzeichen wurden hier ignoriert. JFLAP selbst hält ein Leerzeichen für ein Symbol."};
inline constexpr Phrase<1> kJflapTypedEmptyWord{
    "jflap.typed-empty-word",
    "The typed `{0}` was read as the empty word. JFLAP itself takes it for a symbol; there, leave the field "
    "empty.",
    "Das eingetippte `{0}` wurde als leeres Wort gelesen. JFLAP selbst hält es für ein Symbol; lassen Sie "
    "das Feld dort leer."};

// Faults in a problem's options.

inline constexpr Phrase<0> kEmptyWordAsSymbol{
    "alphabet.empty-word", "The empty word is not a symbol. Remove it from the alphabet.",
    "Das leere Wort ist kein Symbol. Entfernen Sie es aus dem Alphabet."};
inline constexpr Phrase<1> kSymbolTwice{"alphabet.repeated", "The alphabet lists `{0}` twice. Remove one.",
                                        "Das Alphabet nennt `{0}` zweimal. Entfernen Sie eines."};
inline constexpr Phrase<1> kSymbolWithSpace{
    "alphabet.space", "The symbol `{0}` contains a space. Separate symbols with commas, as in `[a, b]`.",
    "Das Symbol `{0}` enthält ein Leerzeichen. Trennen Sie Symbole mit Kommas, wie in `[a, b]`."};
inline constexpr Phrase<3> kNotAWord{
    "alphabet.not-a-word",
    "`{0}` is not a word over the alphabet {2}, because of `{1}`. Correct the word or the alphabet.",
    "`{0}` ist wegen `{1}` kein Wort über dem Alphabet {2}. Korrigieren Sie das Wort oder das Alphabet."};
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
inline constexpr Phrase<0> kReferenceTooLarge{
    "reference.too-large",
    "The reference is too large to work with. Give it more directly, with fewer complements and "
    "intersections.",
    "Die Referenz ist zu aufwendig. Geben Sie sie direkter an, mit weniger Komplementen und Schnitten."};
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
inline constexpr Phrase<0> kOutOfBudget{
    "undecided.budget", "This answer is too large to check automatically. A person will look at it.",
    "Diese Lösung ist zu aufwendig für die automatische Prüfung. Sie wird von Hand durchgesehen."};
inline constexpr Phrase<0> kOutOfMemory{"failure.memory", "it ran out of memory",
                                        "der Speicher reichte nicht"};

// Claims: what was checked, and how.

inline constexpr Phrase<0> kRightLanguage{"claim.language", "The right language", "Die richtige Sprache"};
inline constexpr Phrase<0> kRightLanguageBarEmpty{"claim.language-without-empty-word",
                                                  "The right language, leaving ε aside",
                                                  "Die richtige Sprache, abgesehen von ε"};
inline constexpr Phrase<0> kFormAskedFor{"claim.form", "The form that was asked for", "Die verlangte Form"};
inline constexpr Phrase<0> kConventionsKept{"claim.conventions", "The problem's conventions",
                                            "Die Konventionen der Aufgabe"};
inline constexpr Phrase<0> kByInspection{"method.inspection", "inspection", "direkte Prüfung"};
inline constexpr Phrase<1> kClaimMet{"claim.met", "{0}: yes.", "{0}: ja."};
inline constexpr Phrase<1> kClaimRefuted{"claim.refuted", "{0}: no.", "{0}: nein."};
inline constexpr Phrase<2> kClaimProved{"claim.proved", "{0}: yes, proved for all words ({1}).",
                                        "{0}: ja, für alle Wörter bewiesen ({1})."};
inline constexpr Phrase<3> kClaimTested{
    "claim.tested", "{0}: yes, tested on every word up to length {1} ({2}). This is no proof.",
    "{0}: ja, mit allen Wörtern bis zur Länge {1} getestet ({2}). Das ist kein Beweis."};
inline constexpr Phrase<4> kClaimSampled{
    "claim.sampled",
    "{0}: yes, tested on every word up to length {1} ({3}) and on {2} longer {2|one|ones}. This is no proof.",
    "{0}: ja, mit allen Wörtern bis zur Länge {1} ({3}) und mit {2} {2|längerem|längeren} getestet. Das ist "
    "kein Beweis."};

}  // namespace nerode::say
