#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kSymbolUnwritable{
    "convert.symbol-unwritable",
    "The text form cannot hold the symbol `{0}`, since no quotes fit around it. Rename the symbol.",
    "Die Textform kann das Zeichen `{0}` nicht darstellen, weil keine Anführungszeichen darum passen. "
    "Benennen Sie das Zeichen um."};
inline constexpr Phrase<0> kSymbols{"term.symbols", "symbols", "Symbole"};
inline constexpr Phrase<2> kTooMany{
    "limit.count", "There are more than {0} {1} here, which is the limit. Look for a smaller solution.",
    "Hier stehen mehr als {0} {1}; das ist die Grenze. Suchen Sie eine kleinere Lösung."};
inline constexpr Phrase<2> kNameTooLong{
    "limit.name", "The name `{0}` is longer than the limit of {1} bytes. Shorten it, or add a missing space.",
    "Der Name `{0}` überschreitet die Grenze von {1} Bytes. Kürzen Sie ihn, oder ergänzen Sie ein fehlendes "
    "Leerzeichen."};
inline constexpr Phrase<1> kUnclosedQuote{
    "text.unclosed-quote", "This quote is never closed. Add the second `{0}` on the same line.",
    "Dieses Anführungszeichen wird nicht geschlossen. Ergänzen Sie das zweite `{0}` in derselben Zeile."};
inline constexpr Phrase<1> kUnknownHeader{"text.unknown-header", "There is no header `{0}:` in this form.",
                                          "In diesem Format gibt es keine Kopfzeile `{0}:`."};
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
inline constexpr Phrase<0> kToolValues{"tool.term.values", "values", "Werte"};
inline constexpr Phrase<2> kToolRepeated{
    "tool.repeated", "`{0}` is already defined in line {1}. Keep one of the two.",
    "`{0}` ist schon in Zeile {1} definiert. Behalten Sie eines von beiden."};
inline constexpr Phrase<0> kToolBrokenJson{
    "tool.broken-json",
    "The file is damaged: it is not valid JSON from here on. Save it again from its tool.",
    "Die Datei ist beschädigt: Ab hier ist sie kein gültiges JSON. Speichern Sie sie erneut mit ihrem "
    "Werkzeug."};
inline constexpr Phrase<1> kToolBrokenYaml{
    "tool.broken-yaml",
    "This is not valid YAML ({0}). Indent with spaces, and put signs such as `#`, `*`, `!` or `,` in single "
    "quotes.",
    "Dies ist kein gültiges YAML ({0}). Rücken Sie mit Leerzeichen ein, und setzen Sie Zeichen wie `#`, `*`, "
    "`!` oder `,` in einfache Anführungszeichen."};

}  // namespace nerode::say
