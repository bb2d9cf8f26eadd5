#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// Reading an argument.
inline constexpr Phrase<0> kProofBytes{"term.proof-bytes", "bytes outside comments",
                                       "Bytes außerhalb von Kommentaren"};
inline constexpr Phrase<0> kProofClauses{"term.proof-clauses", "statements and conditions",
                                         "Angaben und Bedingungen"};
inline constexpr Phrase<0> kProofWithoutWord{
    "pumping.no-word", "The word is missing. Give it as a pattern in p, as in `w = a^p b a`.",
    "Das Wort fehlt. Geben Sie es als Muster in p an, etwa `w = a^p b a`."};
inline constexpr Phrase<0> kProofWithoutExponent{
    "pumping.no-exponent",
    "The exponent to pump with is missing. Add a line such as `i = 3`, and start explanations with `//`.",
    "Der Exponent zum Pumpen fehlt. Ergänzen Sie eine Zeile wie `i = 3`, und beginnen Sie Erläuterungen mit"
    " `//`."};
inline constexpr Phrase<0> kProofTwoWords{
    "pumping.two-words",
    "This is a second word. Give one word, since the decomposition is chosen only after it.",
    "Das ist ein zweites Wort. Geben Sie nur eines an, denn die Zerlegung wird erst danach gewählt."};
inline constexpr Phrase<0> kCaseWithoutExponent{
    "pumping.case-without-exponent", "This case has no exponent. Add one, as in `: i = 3`.",
    "Dieser Fall hat keinen Exponenten. Ergänzen Sie einen, etwa `: i = 3`."};
inline constexpr Phrase<0> kNothingLeftForOtherwise{
    "pumping.needless-otherwise",
    "An earlier exponent has no condition, so nothing is left for this case. Start that condition with "
    "`if`.",
    "Ein früherer Exponent hat keine Bedingung; für diesen Fall bleibt also nichts übrig. Beginnen Sie jene"
    " Bedingung mit `falls`."};
inline constexpr Phrase<1> kTooManyExponents{
    "pumping.too-many-exponents",
    "There are more than {0} exponents here, which is the limit. Join some cases.",
    "Hier stehen mehr als {0} Exponenten; das ist die Grenze. Fassen Sie Fälle zusammen."};
inline constexpr Phrase<1> kTooManyDefinitions{
    "pumping.too-many-definitions",
    "More than {0} numbers are given names here, which is the limit. Write some out, such as `|y|`.",
    "Hier werden mehr als {0} Zahlen benannt; das ist die Grenze. Schreiben Sie einige aus, etwa als `|y|`."};
inline constexpr Phrase<1> kDefinedTwice{"pumping.defined-twice",
                                         "`{0}` already has a value. Choose another name.",
                                         "`{0}` hat schon einen Wert. Wählen Sie einen anderen Namen."};
inline constexpr Phrase<1> kDefinedInCircle{
    "pumping.defined-in-circle",
    "The value of `{0}` rests on a definition that uses itself. Define it by the pumping length and the "
    "parts.",
    "Der Wert von `{0}` beruht auf einer Definition, die sich selbst verwendet. Definieren Sie ihn durch "
    "die Pumpingzahl und die Teile."};
inline constexpr Phrase<1> kWordUsesParts{
    "pumping.word-uses-parts",
    "The word is chosen before its decomposition, so it may depend only on {0}. Write it with the "
    "alphabet's symbols.",
    "Das Wort wird vor seiner Zerlegung gewählt und darf daher nur von {0} abhängen. Schreiben Sie es mit "
    "den Zeichen des Alphabets."};
inline constexpr Phrase<0> kAssumptionNotAllowed{
    "pumping.assumption",
    "This cannot be assumed. Write a lower bound such as `>= 3`, a remainder, or `is prime`.",
    "Das lässt sich nicht annehmen. Schreiben Sie eine untere Schranke wie `>= 3`, einen Rest oder `ist "
    "prim`."};
// Reading.
inline constexpr Phrase<0> kListedWords{"term.listed-words", "words", "Wörter"};
inline constexpr Phrase<0> kListedLines{"term.listed-lines", "lines", "Zeilen"};
inline constexpr Phrase<3> kListedNotAWord{
    "words.not-a-word",
    "`{0}` is not a word over the alphabet {2}, because of `{1}`. Separate words with commas, and start "
    "explanations with `//`.",
    "`{0}` ist wegen `{1}` kein Wort über dem Alphabet {2}. Trennen Sie Wörter durch Kommas, und beginnen "
    "Sie Erläuterungen mit `//`."};
inline constexpr Phrase<0> kPowerNotNatural{
    "words.power", "An exponent in this word is no natural number. Correct it.",
    "Ein Exponent in diesem Wort ist keine natürliche Zahl. Korrigieren Sie ihn."};
inline constexpr Phrase<0> kNoWordsListed{"words.none", "There is no word here. Write the empty word as ε.",
                                          "Hier steht kein Wort. Schreiben Sie das leere Wort als ε."};
inline constexpr Phrase<0> kNotAPairLine{
    "nerode.not-a-pair", "Two words and a suffix are wanted here. Write them as `u, v: z`.",
    "Hier werden zwei Wörter und ein Suffix erwartet. Schreiben Sie sie als `u, v: z`."};
inline constexpr Phrase<0> kCellWithoutColumn{
    "nerode.cell-without-column", "No word stands above this cell. Check the table's first row.",
    "Über dieser Zelle steht kein Wort. Prüfen Sie die erste Zeile der Tabelle."};

}  // namespace nerode::say
