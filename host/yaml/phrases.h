#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// YAML.

inline constexpr Phrase<1> kYamlSyntax{
    "yaml.syntax",
    "This is not valid YAML ({0}). Check the indentation, and put text with `:`, `#`, `*` or brackets in "
    "single quotes.",
    "Dies ist kein gültiges YAML ({0}). Prüfen Sie die Einrückung, und setzen Sie Text mit `:`, `#`, `*` "
    "oder Klammern in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlAlias{"yaml.alias",
                                      "In YAML, an unquoted `*` or `&` at the start of a value refers to an "
                                      "anchor. Put the whole value in single quotes.",
                                      "In YAML verweist ein `*` oder `&` am Anfang eines Werts auf einen "
                                      "Anker. Setzen Sie den ganzen Wert in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlAliasCycle{
    "yaml.alias-cycle", "This alias refers to a value that contains it. Write the value out.",
    "Dieser Alias verweist auf einen Wert, in dem er selbst steht. Schreiben Sie den Wert aus."};
inline constexpr Phrase<0> kYamlEscape{"yaml.escape",
                                       "In double quotes, a backslash starts an escape. Use single quotes.",
                                       "In doppelten Anführungszeichen leitet ein Backslash ein "
                                       "Sonderzeichen ein. Verwenden Sie einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlBracket{
    "yaml.bracket",
    "The brackets here do not close. An unquoted `#` starts a comment, so put it, and any text with "
    "brackets, `:` or `?`, in single quotes.",
    "Die Klammern hier werden nicht geschlossen. Ein `#` beginnt einen Kommentar; setzen Sie es, wie auch "
    "Text mit Klammern, `:` oder `?`, in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlTab{
    "yaml.tab", "YAML does not allow tabs for indentation. Use spaces.",
    "YAML erlaubt keine Tabulatoren zum Einrücken. Verwenden Sie Leerzeichen."};
inline constexpr Phrase<0> kYamlTag{
    "yaml.tag",
    "In YAML, an unquoted `!` at the start of a value is a tag. Put the whole value in single quotes.",
    "In YAML ist ein `!` am Anfang eines Werts ein Tag. Setzen Sie den ganzen Wert in einfache "
    "Anführungszeichen."};
inline constexpr Phrase<0> kYamlUnclosedQuote{
    "yaml.unclosed-quote", "This quote is never closed, so it swallows the rest of the file. Close it.",
    "Dieses Anführungszeichen wird nicht geschlossen und verschluckt den Rest der Datei. Schließen Sie es."};
inline constexpr Phrase<0> kYamlSecondDocument{
    "yaml.second-document",
    "A second document starts here, and would be ignored. Remove the `---` or the stray text.",
    "Hier beginnt ein zweites Dokument, das ignoriert würde. Entfernen Sie das `---` oder den überzähligen "
    "Text."};
inline constexpr Phrase<1> kYamlTooLarge{
    "limit.yaml-values",
    "With its aliases written out, the file has more than {0} values, which is the limit.",
    "Mit ausgeschriebenen Aliassen enthält die Datei mehr als {0} Werte; das ist die Grenze."};
inline constexpr Phrase<0> kYamlKeyNotText{
    "yaml.key", "A key must be text. Put it in single quotes.",
    "Ein Schlüssel muss Text sein. Setzen Sie ihn in einfache Anführungszeichen."};
inline constexpr Phrase<2> kYamlRepeatedKey{
    "yaml.repeated-key",
    "The key `{0}` is a duplicate of the one in line {1}. Keep one, or add the `-` that starts the next "
    "item.",
    "Der Schlüssel `{0}` steht schon in Zeile {1}. Behalten Sie einen, oder ergänzen Sie das `-`, mit dem "
    "der nächste Eintrag beginnt."};
inline constexpr Phrase<0> kYamlMergeKey{
    "yaml.merge-key",
    "Merging with `<<` is not supported. Write the keys out, or use an alias for a whole value.",
    "Das Zusammenführen mit `<<` wird nicht unterstützt. Schreiben Sie die Schlüssel aus, oder verwenden Sie "
    "einen Alias für einen ganzen Wert."};
inline constexpr Phrase<0> kYamlStrayComma{
    "yaml.stray-comma", "Between braces a comma ends the value, so put text with commas in single quotes.",
    "Zwischen geschweiften Klammern beendet ein Komma den Wert; setzen Sie Text mit Kommas in einfache "
    "Anführungszeichen."};
inline constexpr Phrase<1> kYamlNoValue{"yaml.no-value",
                                        "`{0}` has no value here. Write `''` for the empty word, and put a "
                                        "`#` in quotes, since it starts a comment.",
                                        "`{0}` hat hier keinen Wert. Schreiben Sie `''` für das leere Wort, "
                                        "und ein `#` in Anführungszeichen, da es einen Kommentar beginnt."};
inline constexpr Phrase<1> kYamlNull{
    "yaml.null",
    "In YAML, an unquoted `{0}` means no value. Write `'{0}'` for that text, or `''` for the empty word.",
    "In YAML steht `{0}` ohne Anführungszeichen für keinen Wert. Schreiben Sie `'{0}'` für diesen Text oder "
    "`''` für das leere Wort."};
inline constexpr Phrase<2> kYamlCutByComment{
    "yaml.cut-by-comment",
    "YAML reads only `{0}`, and takes `{1}` for a comment. Put the value in single quotes, with all that "
    "belongs to it.",
    "YAML liest nur `{0}` und hält `{1}` für einen Kommentar. Setzen Sie den Wert mit allem, was dazugehört, "
    "in einfache Anführungszeichen."};
inline constexpr Phrase<1> kYamlWantsText{
    "yaml.wants-text",
    "`{0}` must be text, but YAML reads a list or a mapping here. Put it in single quotes, or put several "
    "lines after a `|`.",
    "`{0}` muss Text sein, aber YAML liest hier eine Liste oder Zuordnung. Setzen Sie ihn in einfache "
    "Anführungszeichen, oder mehrere Zeilen hinter ein `|`."};
inline constexpr Phrase<1> kYamlWantsList{"yaml.wants-list", "`{0}` must be a list, as in `{0}: [a, b]`.",
                                          "`{0}` muss eine Liste sein, wie in `{0}: [a, b]`."};
inline constexpr Phrase<1> kYamlWantsPairs{
    "yaml.wants-pairs", "`{0}` must be a mapping, as in `{0}: {key: value}`.",
    "`{0}` muss eine Zuordnung sein, wie in `{0}: {schlüssel: wert}`."};
inline constexpr Phrase<2> kYamlWantsMapping{
    "yaml.wants-mapping", "`{0}` must be a mapping, as in `{0}: {key: value}`. Its keys can be: {1}.",
    "`{0}` muss eine Zuordnung sein, wie in `{0}: {schlüssel: wert}`. Mögliche Schlüssel: {1}."};
inline constexpr Phrase<1> kLeadingZero{
    "yaml.leading-zero", "YAML readers disagree on whether `{0}` is octal. Leave out the leading zero.",
    "Ob `{0}` oktal ist, sehen YAML-Programme verschieden. Lassen Sie die führende Null weg."};
inline constexpr Phrase<2> kWantsNumber{"yaml.wants-number",
                                        "`{0}` must be a number such as 4 or 2.5, not `{1}`.",
                                        "`{0}` muss eine Zahl wie 4 oder 2.5 sein, nicht `{1}`."};
inline constexpr Phrase<2> kWantsWholeNumber{"yaml.wants-whole-number",
                                             "`{0}` must be a whole number such as 0 or 4, not `{1}`.",
                                             "`{0}` muss eine ganze Zahl wie 0 oder 4 sein, nicht `{1}`."};
inline constexpr Phrase<2> kWantsTruth{"yaml.wants-truth", "`{0}` must be `true` or `false`, not `{1}`.",
                                       "`{0}` muss `true` oder `false` sein, nicht `{1}`."};

// Assignments.

inline constexpr Phrase<1> kUnknownKey{"assignment.unknown-key", "The key `{0}` is unknown here.",
                                       "Der Schlüssel `{0}` ist hier unbekannt."};
inline constexpr Phrase<1> kKeyBelongsUnder{"assignment.key-belongs-under", "It belongs under `{0}`.",
                                            "Er gehört unter `{0}`."};
inline constexpr Phrase<1> kMissingKey{"assignment.missing-key", "The key `{0}` is missing here. Add it.",
                                       "Hier fehlt der Schlüssel `{0}`. Ergänzen Sie ihn."};
inline constexpr Phrase<2> kKeysExclude{"assignment.keys-exclude",
                                        "`{0}` cannot stand beside `{1}`. Keep one of them.",
                                        "`{0}` kann nicht neben `{1}` stehen. Behalten Sie eines davon."};
inline constexpr Phrase<2> kNoSuchFile{
    "assignment.no-such-file",
    "There is no file `{0}`. Paths start at the assignment's folder, so it was looked for as {1}.",
    "Die Datei `{0}` gibt es nicht. Pfade beginnen im Ordner des Blatts; gesucht wurde daher {1}."};

}  // namespace nerode::say
