#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<3> kNotAWord{
    "alphabet.not-a-word",
    "`{0}` is not a word over the alphabet {2}, because of `{1}`. Correct the word or the alphabet.",
    "`{0}` ist wegen `{1}` kein Wort über dem Alphabet {2}. Korrigieren Sie das Wort oder das Alphabet."};
inline constexpr Phrase<0> kSetAWord{"term.set-word", "a word, such as `ab`, `a^n` or `w`",
                                     "ein Wort wie `ab`, `a^n` oder `w`"};
inline constexpr Phrase<0> kSetANumber{"term.set-number", "a number, such as `2`, `n` or `len(w)`",
                                       "eine Zahl wie `2`, `n` oder `len(w)`"};
inline constexpr Phrase<0> kSetAnExponent{"term.set-exponent", "an exponent, such as `n`, `(2n + 1)` or `R`",
                                          "ein Exponent wie `n`, `(2n + 1)` oder `R`"};
inline constexpr Phrase<0> kSetAName{"term.set-name", "the name of a variable", "der Name einer Variablen"};
inline constexpr Phrase<0> kSetAComparison{"term.set-comparison", "a comparison, such as `= 0` or `>= 1`",
                                           "ein Vergleich wie `= 0` oder `>= 1`"};
inline constexpr Phrase<0> kSetAWordComparison{"term.set-word-comparison", "`=`, `!=`, `in` or `contains`",
                                               "`=`, `!=`, `in` oder `contains`"};
inline constexpr Phrase<0> kSetAProperty{"term.set-property",
                                         "`even`, `odd`, `prime`, `square` or `divisible by`",
                                         "`even`, `odd`, `prime`, `square` oder `divisible by`"};
inline constexpr Phrase<0> kSetABar{"term.set-bar", "a symbol of the alphabet, or `|` and a condition",
                                    "ein Symbol des Alphabets oder `|` mit einer Bedingung"};
inline constexpr Phrase<0> kSetAnEnd{"term.set-end", "an operator or the end", "ein Operator oder das Ende"};
inline constexpr Phrase<2> kSetExpected{"set.expected", "`{1}` does not fit here. What should come is {0}.",
                                        "`{1}` passt hier nicht. Folgen sollte {0}."};
inline constexpr Phrase<1> kSetEndsEarly{"set.ends-early", "The text ends too early. Add {0}.",
                                         "Der Text endet zu früh. Es fehlt {0}."};
inline constexpr Phrase<1> kSetQuoteSymbol{
    "set.quote-symbol", "To use `{0}` as a symbol, put it in quotes: `\"{0}\"`.",
    "Setzen Sie `{0}` in Anführungszeichen, um es als Symbol zu verwenden: `\"{0}\"`."};
inline constexpr Phrase<0> kSetNeedsAlphabet{
    "set.needs-alphabet",
    "Set notation needs the alphabet, to tell symbols from variables. State it, as in `alphabet: [a, b]`.",
    "Die Mengenschreibweise braucht das Alphabet, um Symbole von Variablen zu unterscheiden. Geben Sie es"
    " an, wie in `alphabet: [a, b]`."};
inline constexpr Phrase<2> kSetTooLarge{"set.too-large",
                                        "This has more than {0} bytes, or more than {1} operators in a row. "
                                        "Split it up, or give the language as a grammar or an "
                                        "automaton.",
                                        "Dies hat mehr als {0} Bytes oder mehr als {1} Operatoren in Folge. "
                                        "Teilen Sie es auf, oder geben Sie die Sprache als "
                                        "Grammatik oder Automat an."};
inline constexpr Phrase<1> kSetTooManyVariables{
    "set.too-many-variables",
    "There are more than {0} variables here, which is the limit. Check that the alphabet lists all "
    "symbols.",
    "Hier stehen mehr als {0} Variablen; das ist die Grenze. Prüfen Sie, ob das Alphabet alle Symbole "
    "nennt."};
inline constexpr Phrase<1> kSetNumberTooLong{
    "set.number-too-long", "This number has more than {0} digits. Write it as a power or a product.",
    "Diese Zahl hat mehr als {0} Stellen. Schreiben Sie sie als Potenz oder Produkt."};
inline constexpr Phrase<1> kSetWordAsNumber{
    "set.word-as-number", "`{0}` is a word, but a number is needed here. For its length, write `len({0})`.",
    "`{0}` ist ein Wort, hier wird aber eine Zahl gebraucht. Seine Länge ist `len({0})`."};
inline constexpr Phrase<1> kSetNumberAsWord{
    "set.number-as-word",
    "`{0}` is a number, but a word is needed here. Use it as an exponent, or choose another name.",
    "`{0}` ist eine Zahl, hier wird aber ein Wort gebraucht. Verwenden Sie sie als Exponent, oder wählen "
    "Sie einen anderen Namen."};
inline constexpr Phrase<1> kSetUnknownName{"set.unknown-name", "There is no variable `{0}` here.",
                                           "Hier gibt es keine Variable `{0}`."};
inline constexpr Phrase<1> kSetUnknownFunction{"set.unknown-function", "There is no function `{0}`.",
                                               "Es gibt keine Funktion `{0}`."};
inline constexpr Phrase<1> kSetUnboundNumber{
    "set.unbound-number",
    "`{0}` does not occur in the pattern. Correct the name, or add `for some {0}` if any number may stand"
    " for it.",
    "`{0}` kommt im Muster nicht vor. Korrigieren Sie den Namen, oder ergänzen Sie `for some {0}`, wenn "
    "es für eine beliebige Zahl stehen darf."};
inline constexpr Phrase<2> kSetUnboundWord{
    "set.unbound-word",
    "`{0}` is neither a word over the alphabet {1} nor a part of the pattern. Correct it, or add it to "
    "one of them.",
    "`{0}` ist weder ein Wort über dem Alphabet {1} noch ein Teil des Musters. Korrigieren Sie es, oder "
    "ergänzen Sie es dort."};
inline constexpr Phrase<1> kSetPatternHas{"set.pattern-has", "The pattern's variables are: {0}.",
                                          "Die Variablen des Musters sind: {0}."};
inline constexpr Phrase<1> kSetIntroducedTwice{
    "set.introduced-twice", "`{0}` is introduced a second time. Give this one another name.",
    "`{0}` wird ein zweites Mal eingeführt. Wählen Sie hier einen anderen Namen."};
inline constexpr Phrase<0> kSetForAll{
    "set.for-all",
    "A condition cannot speak of all values, and so cannot negate `for some` either. Write down the "
    "opposite set, and put it under `complement`.",
    "Eine Bedingung kann nicht über alle Werte sprechen und daher auch `for some` nicht verneinen. "
    "Schreiben Sie die gegenteilige Menge auf, und setzen Sie sie unter `complement`."};
inline constexpr Phrase<0> kSetNotOneWord{
    "set.not-one-word",
    "This stands for several words, but one is needed here. Name it by a variable, as in `w in (a|b)*`.",
    "Dies steht für mehrere Wörter, hier wird aber eines gebraucht. Benennen Sie es mit einer Variablen, "
    "wie in `w in (a|b)*`."};
inline constexpr Phrase<0> kSetBarStartsCondition{
    "set.bar-starts-condition",
    "This `|` starts the condition. Put alternatives in brackets, as in `(a*|b*)`.",
    "Dieses `|` leitet die Bedingung ein. Setzen Sie Alternativen in Klammern, wie in `(a*|b*)`."};
inline constexpr Phrase<1> kSetSameInEachRepetition{
    "set.same-in-each-repetition",
    "`{0}` has the same value in every repetition. To let it vary, write `star: {set: …}`.",
    "`{0}` hat in jeder Wiederholung denselben Wert. Soll er wechseln dürfen, schreiben Sie "
    "`star: {set: …}`."};
inline constexpr Phrase<0> kSetInsideSet{
    "set.inside-set",
    "Only the outermost set can have a condition. Combine sets as references, as in `union: [{set: …}, "
    "{set: …}]`.",
    "Nur die äußerste Menge kann eine Bedingung haben. Verknüpfen Sie Mengen als Referenzen, wie in "
    "`union: [{set: …}, {set: …}]`."};
inline constexpr Phrase<2> kSetNoDigits{
    "set.no-digits", "Numerals need the symbols 0 to {0}, but the alphabet is {1}. Add them.",
    "Zahldarstellungen brauchen die Symbole 0 bis {0}, das Alphabet ist aber {1}. Ergänzen Sie sie."};
inline constexpr Phrase<0> kSetBracketExponent{
    "set.bracket-exponent",
    "It is not clear how far the exponent goes. Use brackets, as in `a^(n+1)`, `a^(n^2)` or `(a^n)^2`.",
    "Es ist unklar, wie weit der Exponent reicht. Setzen Sie Klammern, wie in `a^(n+1)`, `a^(n^2)` oder "
    "`(a^n)^2`."};
inline constexpr Phrase<0> kSetPlusIsOpen{
    "set.plus-is-open",
    "This `+` could mean a choice or a repetition. Write `|` for a choice and `^+` for a repetition, or "
    "state the convention `plus`.",
    "Dieses `+` kann eine Auswahl oder eine Wiederholung bedeuten. Schreiben Sie `|` für die Auswahl und "
    "`^+` für die Wiederholung, oder legen Sie die Konvention `plus` fest."};
inline constexpr Phrase<0> kSetSharedRange{
    "set.shared-range",
    "It is not clear whether the bounds hold for both variables. Write them out for each, joined by "
    "`and`.",
    "Es ist unklar, ob die Schranken für beide Variablen gelten. Schreiben Sie sie für jede aus, "
    "verbunden mit `and`."};
inline constexpr Phrase<1> kSetUndecidable{
    "set.undecidable",
    "It could not be settled whether `{0}` is in this set. Give each variable that the word's length does"
    " not limit an upper bound.",
    "Es ließ sich nicht klären, ob `{0}` zu dieser Menge gehört. Geben Sie jeder Variablen, die nicht "
    "schon die Wortlänge begrenzt, eine obere Schranke."};
inline constexpr Phrase<2> kSetReadAsParts{
    "set.read-as-parts", "`{0}` was read as `{1}`. Write it with spaces to confirm that.",
    "`{0}` wurde als `{1}` gelesen. Schreiben Sie es mit Leerzeichen, um das zu bestätigen."};
inline constexpr Phrase<2> kSetReadAsVariable{
    "set.read-as-variable",
    "`{0}` is no word over the alphabet {1}, so it stands for any word. If that is not meant, correct it "
    "or the alphabet.",
    "`{0}` ist kein Wort über dem Alphabet {1} und steht daher für ein beliebiges Wort. Wenn das nicht "
    "gemeint ist, korrigieren Sie es oder das Alphabet."};
inline constexpr Phrase<0> kSetBracketsGroup{
    "set.brackets-group", "These brackets only group. As symbols they need quotes: `\"(\"` and `\")\"`.",
    "Diese Klammern gruppieren nur. Als Symbole brauchen sie Anführungszeichen: `\"(\"` und `\")\"`."};
inline constexpr Phrase<0> kSetStarRepeats{
    "set.star-repeats",
    "This `*` was read as a repetition. Write `^*` to confirm that, or put a space before the symbol.",
    "Dieses `*` wurde als Wiederholung gelesen. Schreiben Sie `^*`, um das zu bestätigen, oder setzen Sie"
    " ein Leerzeichen vor das Symbol."};
inline constexpr Phrase<0> kSetModBindsTightly{
    "set.mod-binds-tightly",
    "`mod` applies only to the last part of this sum. Use brackets to say what is meant, as in `(i + j) "
    "mod 2`.",
    "`mod` gilt nur für den letzten Teil dieser Summe. Setzen Sie Klammern, um es eindeutig zu machen, "
    "wie in `(i + j) mod 2`."};
inline constexpr Phrase<0> kSetModIsOperator{
    "set.mod-is-operator",
    "`mod` applies only to this side of the comparison. For a congruence, write `i = j (mod 3)`.",
    "`mod` gilt nur für diese Seite des Vergleichs. Schreiben Sie eine Kongruenz als `i = j (mod 3)`."};

}  // namespace nerode::say
