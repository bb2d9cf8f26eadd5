#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kLuaSyntax{"lua.syntax", "This is not valid Lua: `{0}`.",
                                      "Das ist kein gültiges Lua: `{0}`."};
inline constexpr Phrase<1> kLuaError{"lua.error", "The program stops with an error: `{0}`.",
                                     "Das Programm bricht mit einem Fehler ab: `{0}`."};
inline constexpr Phrase<2> kLuaNoFunction{
    "lua.no-function",
    "The program defines no function `{0}`. Write `function {1}`, then your code, then `end`.",
    "Das Programm definiert keine Funktion `{0}`. Schreiben Sie `function {1}`, dann Ihren Code, dann "
    "`end`."};
inline constexpr Phrase<0> kLuaTableInItself{
    "lua.table-in-itself",
    "The result has a table that contains itself. Name vertices by numbers, strings or lists of them.",
    "Das Ergebnis hat eine Tabelle, die sich selbst enthält. Benennen Sie Knoten durch Zahlen, Zeichenketten "
    "oder Listen davon."};
inline constexpr Phrase<1> kLuaManySteps{
    "lua.many-steps", "The program was stopped after {0} steps. Look for a loop that never ends.",
    "Das Programm wurde nach {0} Schritten angehalten. Suchen Sie nach einer Schleife, die nicht endet."};
inline constexpr Phrase<1> kLuaMuchMemory{
    "lua.much-memory",
    "The program was stopped when it had asked for {0} MB. Look for a list or string that keeps growing.",
    "Das Programm wurde angehalten, als es {0} MB angefordert hatte. Suchen Sie nach einer Liste oder "
    "Zeichenkette, die immer weiter wächst."};
inline constexpr Phrase<0> kLuaDeepRecursion{
    "lua.deep-recursion",
    "The program was stopped because its calls nest too deeply. Look for a recursion that never ends.",
    "Das Programm wurde angehalten, weil seine Aufrufe zu tief geschachtelt sind. Suchen Sie nach einer "
    "Rekursion, die nicht endet."};
inline constexpr Phrase<2> kLuaLargeResult{
    "lua.large-result",
    "The result is too large to check: it has more than {0} values, or nests more than {1} deep.",
    "Das Ergebnis ist zu groß für die Prüfung: Es hat mehr als {0} Werte oder mehr als {1} Ebenen."};
inline constexpr Phrase<0> kLuaHintNumber{
    "lua.hint-number",
    "A number is used as a list here. `variables`, for one, is a count: write `for i = 1, f.variables do`.",
    "Hier wird eine Zahl als Liste benutzt. `variables` etwa ist eine Anzahl: Schreiben Sie "
    "`for i = 1, f.variables do`."};
inline constexpr Phrase<0> kLuaHintUnpack{"lua.hint-unpack", "In Lua 5.4 it is called `table.unpack`.",
                                          "In Lua 5.4 heißt das `table.unpack`."};
inline constexpr Phrase<0> kLuaHintContinue{
    "lua.hint-continue", "Lua has no `continue`. Put the rest of the loop inside an `if`.",
    "Lua kennt kein `continue`. Setzen Sie den Rest der Schleife in ein `if`."};
inline constexpr Phrase<0> kLuaHintSandbox{"lua.hint-sandbox",
                                           "Files, the operating system and other modules are not available. "
                                           "There are `table`, `string`, `math` and `utf8`.",
                                           "Dateien, das Betriebssystem und weitere Module sind nicht "
                                           "verfügbar. Es gibt `table`, `string`, `math` und `utf8`."};
inline constexpr Phrase<0> kLuaHintLoop{
    "lua.hint-loop", "A loop over a list is written `for i, x in ipairs(list) do`, and an entry `list[i]`.",
    "Eine Schleife über eine Liste schreibt man `for i, x in ipairs(liste) do`, einen Eintrag `liste[i]`."};
inline constexpr Phrase<0> kLuaHintUndefined{
    "lua.hint-undefined",
    "That name has no value here. Check its spelling, and that a `local` stands before its first use.",
    "Dieser Name hat hier keinen Wert. Prüfen Sie die Schreibweise und ob ein `local` vor der ersten "
    "Verwendung steht."};
inline constexpr Phrase<0> kLuaHintNil{"lua.hint-nil",
                                       "`nil` is what a missing field or entry gives. Lists count from 1, "
                                       "and some may be shorter than you expect.",
                                       "`nil` ist der Wert eines fehlenden Feldes oder Eintrags. Listen "
                                       "zählen ab 1 und können kürzer sein als erwartet."};
inline constexpr Phrase<0> kLuaHintLength{"lua.hint-length", "The length of a list is `#list`.",
                                          "Die Länge einer Liste ist `#liste`."};
inline constexpr Phrase<0> kLuaHintMethod{
    "lua.hint-method",
    "There is no such function. Lists and graphs have no methods: write `table.insert(list, x)` or "
    "`add_vertex(g, v)`.",
    "Diese Funktion gibt es nicht. Listen und Graphen haben keine Methoden: Schreiben Sie "
    "`table.insert(liste, x)` oder `add_vertex(g, v)`."};
inline constexpr Phrase<0> kLuaHintFields{"lua.hint-fields", "A field is written `{ name = value }`.",
                                          "Ein Feld schreibt man `{ name = wert }`."};
inline constexpr Phrase<0> kLuaHintJoin{"lua.hint-join", "Strings are joined with `..`.",
                                        "Zeichenketten verbindet man mit `..`."};
inline constexpr Phrase<0> kLuaHintOperators{
    "lua.hint-operators", "Lua writes `~=`, `and`, `or` and `not` for `!=`, `&&`, `||` and `!`.",
    "Lua schreibt `~=`, `and`, `or` und `not` für `!=`, `&&`, `||` und `!`."};
inline constexpr Phrase<0> kLuaHintCharacters{
    "lua.hint-characters",
    "Outside strings and comments Lua takes only ASCII. Look for umlauts, curly quotes, or a dash or space "
    "pasted from a document.",
    "Außerhalb von Zeichenketten und Kommentaren kennt Lua nur ASCII. Suchen Sie nach Umlauten, "
    "typografischen Anführungszeichen oder kopierten Strichen und Leerzeichen."};
inline constexpr Phrase<0> kLuaHintIncrement{"lua.hint-increment",
                                             "Lua has no `+=` or `++`. Write `x = x + 1`.",
                                             "Lua kennt weder `+=` noch `++`. Schreiben Sie `x = x + 1`."};
inline constexpr Phrase<0> kLuaHintComment{"lua.hint-comment", "A comment starts with `--`.",
                                           "Ein Kommentar beginnt mit `--`."};
inline constexpr Phrase<0> kLuaHintBraces{"lua.hint-braces", "A list is written in braces, as in `{a, b}`.",
                                          "Eine Liste steht in geschweiften Klammern, etwa `{a, b}`."};
inline constexpr Phrase<0> kLuaHintCompare{"lua.hint-compare", "A comparison is written `==`.",
                                           "Einen Vergleich schreibt man `==`."};
inline constexpr Phrase<0> kLuaHintBlocks{
    "lua.hint-blocks",
    "Blocks are written `if … then … elseif … then … end`, `for … do … end` and `function f(x) … end`.",
    "Blöcke schreibt man `if … then … elseif … then … end`, `for … do … end` und `function f(x) … end`."};

}  // namespace nerode::say
