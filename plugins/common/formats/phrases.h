#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kJflapSymbolTooLong{
    "convert.jflap-long-symbol",
    "JFLAP cannot hold the symbol `{0}`: it takes every character for a symbol of its own. Use the text "
    "form, or rename the symbol.",
    "JFLAP kann das Zeichen `{0}` nicht darstellen: Dort ist jeder Buchstabe ein eigenes Zeichen. Verwenden "
    "Sie die Textform, oder benennen Sie das Zeichen um."};
inline constexpr Phrase<1> kJflapSymbolReserved{
    "convert.jflap-reserved-symbol",
    "JFLAP cannot hold the symbol `{0}`, which has another meaning in a file of this type. Use the text "
    "form, or rename the symbol.",
    "JFLAP kann das Zeichen `{0}` nicht darstellen, weil es in einer Datei dieses Typs etwas anderes "
    "bedeutet. Verwenden Sie die Textform, oder benennen Sie das Zeichen um."};
inline constexpr Phrase<1> kJflapOutOfNames{
    "convert.jflap-too-many-names",
    "JFLAP needs a character for each variable, stack symbol or tape symbol, and there are too few for {0}. "
    "Use the text form.",
    "JFLAP braucht einen Buchstaben für jede Variable und jedes Keller- oder Bandzeichen, und für {0} gibt "
    "es zu wenige. Verwenden Sie die Textform."};
inline constexpr Phrase<0> kStates{"term.states", "states", "Zustände"};
inline constexpr Phrase<0> kRules{"term.rules", "rules", "Regeln"};
inline constexpr Phrase<0> kEmptyFile{"file.empty",
                                      "There is nothing here to read. Check that the text was saved.",
                                      "Hier steht nichts. Prüfen Sie, ob der Text gespeichert wurde."};
inline constexpr Phrase<1> kNoArrowInMove{
    "text.no-arrow", "This line has no arrow. Write a move as in `{0}`, or start a comment with `//`.",
    "In dieser Zeile fehlt der Pfeil. Schreiben Sie einen Übergang wie `{0}`, oder beginnen Sie einen "
    "Kommentar mit `//`."};
inline constexpr Phrase<0> kTwoArrows{
    "text.two-arrows",
    "This is a second arrow on one line. Start a new line for each, or separate them with `;`.",
    "Dies ist ein zweiter Pfeil in derselben Zeile. Beginnen Sie jeweils eine neue Zeile, oder trennen Sie "
    "mit `;`."};
inline constexpr Phrase<0> kTuringMachineHere{
    "file.turing-machine",
    "This looks like a Turing machine, which cannot be used here. If it is something else, say so in its "
    "first line, as in `type: nfa`.",
    "Dies sieht nach einer Turingmaschine aus, die hier nicht verwendbar ist. Wenn es etwas anderes ist, "
    "geben Sie es in der ersten Zeile an, etwa mit `type: nfa`."};
inline constexpr Phrase<0> kVariables{"term.variables", "variables", "Variablen"};
inline constexpr Phrase<1> kUndeclaredState{"automaton.undeclared-state",
                                            "`{0}` is not listed under `states:`.",
                                            "`{0}` ist unter `states:` nicht aufgeführt."};
inline constexpr Phrase<1> kReadAsEmptyWord{
    "grammar.read-as-empty",
    "`{0}` is not in the alphabet, and was read as the empty word. Write `ε` or `eps`.",
    "`{0}` gehört nicht zum Alphabet und wurde als leeres Wort gelesen. Schreiben Sie `ε` oder `eps`."};
inline constexpr Phrase<0> kHashReadAsComment{
    "text.hash-as-comment",
    "`#` is no symbol here, so the rest of the line was read as a comment. Use `//` for that.",
    "`#` ist hier kein Symbol; der Rest der Zeile wurde als Kommentar gelesen. Verwenden Sie dafür `//`."};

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

// Reading grammars.

inline constexpr Phrase<0> kNoRules{"grammar.no-rules",
                                    "There are no rules here. Write them as in `S -> aS | ε`.",
                                    "Hier stehen keine Regeln. Schreiben Sie sie wie `S -> aS | ε`."};
inline constexpr Phrase<0> kNoArrowInRule{
    "grammar.no-arrow",
    "This line has no arrow. Write a rule as in `S -> aS | ε`, or start a comment with `//`.",
    "In dieser Zeile fehlt der Pfeil. Schreiben Sie eine Regel wie `S -> aS | ε`, oder beginnen Sie einen "
    "Kommentar mit `//`."};
inline constexpr Phrase<0> kNoLeftSide{"grammar.no-left-side", "A rule needs a variable before the arrow.",
                                       "Vor dem Pfeil muss eine Variable stehen."};
inline constexpr Phrase<1> kNoVariableOnLeft{
    "grammar.no-variable-on-left",
    "The left side `{0}` has no variable. Name variables with capitals, or list them under `variables:`.",
    "Die linke Seite `{0}` enthält keine Variable. Benennen Sie Variablen mit Großbuchstaben, oder führen "
    "Sie sie unter `variables:` auf."};
inline constexpr Phrase<0> kNoStartVariable{
    "grammar.no-start", "The first left side is the start, so it must be a single variable, as in `S -> aS`.",
    "Die erste linke Seite ist das Startsymbol und muss daher eine einzelne Variable sein, wie in `S -> "
    "aS`."};
inline constexpr Phrase<1> kTerminalAsVariable{
    "grammar.terminal-as-variable",
    "`{0}` is a symbol of the alphabet, so it cannot be a variable. Rename the variable.",
    "`{0}` ist ein Symbol des Alphabets und kann daher keine Variable sein. Benennen Sie die Variable um."};
inline constexpr Phrase<0> kEmptyAlternative{"grammar.empty-alternative",
                                             "This empty alternative was read as `ε`.",
                                             "Diese leere Alternative wurde als `ε` gelesen."};
inline constexpr Phrase<1> kUndefinedVariable{
    "grammar.undefined-variable",
    "The variable `{0}` has no rule, so nothing can be derived from it. Add a rule, or check its spelling.",
    "Für die Variable `{0}` gibt es keine Regel, also lässt sich nichts aus ihr ableiten. Ergänzen Sie eine "
    "Regel, oder prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kVariableNeverFinishes{
    "grammar.never-finishes",
    "The variable `{0}` never finishes: whichever rules are applied, a variable is left. Add a rule that "
    "ends the derivation.",
    "Aus der Variablen `{0}` entsteht nie ein Wort: Es bleibt immer eine Variable übrig. Ergänzen Sie eine "
    "Regel, die die Ableitung beendet."};
inline constexpr Phrase<0> kAboutEbnf{
    "convention.ebnf",
    "Whether the rules of an answer may use EBNF and ranges (`allowed`, the default) or not (`forbidden`).",
    "Ob die Regeln einer Antwort EBNF und Bereiche verwenden dürfen (`allowed`, die Vorgabe) oder nicht "
    "(`forbidden`)."};
inline constexpr Phrase<0> kAboutEbnfSigns{
    "convention.ebnf-signs",
    "Signs of EBNF that are also in the alphabet can be `terminals`, `operators` unless they are quoted, or "
    "`mixed`: operators only as in `(a | b)` and `(ab)*`.",
    "EBNF-Zeichen, die auch zum Alphabet gehören, können Terminale sein (`terminals`), ohne "
    "Anführungszeichen Operatoren (`operators`) oder nur wie in `(a | b)` und `(ab)*` Operatoren (`mixed`)."};
inline constexpr Phrase<1> kReadAsEbnf{
    "grammar.read-as-ebnf",
    "`{0}` was read as EBNF: round brackets group, square brackets and `?` mark an option, and braces, `*` "
    "and `+` repeat.",
    "`{0}` wurde als EBNF gelesen: Runde Klammern gruppieren, eckige Klammern und `?` stehen für eine "
    "Option, geschweifte Klammern, `*` und `+` für Wiederholung."};
inline constexpr Phrase<2> kReadAsRange{"text.read-as-range", "This was read as a range from `{0}` to `{1}`.",
                                        "Dies wurde als Bereich von `{0}` bis `{1}` gelesen."};
inline constexpr Phrase<2> kHelperVariable{"grammar.helper-variable",
                                           "The new variable `{0}` stands for `{1}`.",
                                           "Die neue Variable `{0}` steht für `{1}`."};
inline constexpr Phrase<0> kEbnfForbidden{
    "grammar.ebnf-forbidden",
    "This problem asks for plain rules, without EBNF or ranges. Write each alternative out, and repeat by "
    "recursion.",
    "Diese Aufgabe verlangt einfache Regeln ohne EBNF und Bereiche. Schreiben Sie jede Alternative aus, und "
    "wiederholen Sie durch Rekursion."};
inline constexpr Phrase<0> kUnclearEllipsis{
    "grammar.unclear-ellipsis",
    "It is not clear what these dots leave out. Write the alternatives out, or let them differ in one digit "
    "or letter, as in `0 | … | 9`.",
    "Es ist unklar, was diese Punkte auslassen. Schreiben Sie die Alternativen aus, oder lassen Sie sie sich "
    "in einer Ziffer oder einem Buchstaben unterscheiden, wie in `0 | … | 9`."};
inline constexpr Phrase<0> kRuleNumberSkipped{"grammar.rule-number",
                                              "Numbers in the margin were read as the numbers of the rules.",
                                              "Die Zahlen am Rand wurden als Nummern der Regeln gelesen."};
inline constexpr Phrase<1> kRemarkSkipped{
    "grammar.remark", "`{0}` was taken for a remark, and is not part of the grammar.",
    "`{0}` wurde als Anmerkung gelesen und gehört nicht zur Grammatik."};
inline constexpr Phrase<1> kUndeclaredInGrammar{
    "grammar.undeclared",
    "`{0}` is in none of the sets that this grammar declares. Add it to the variables or the terminals, or "
    "check its spelling.",
    "`{0}` steht in keiner der Mengen, die diese Grammatik angibt. Ergänzen Sie es bei den Variablen oder "
    "den Terminalen, oder prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kStartIsNoVariable{
    "grammar.start-no-variable",
    "`{0}` is named as the start, but is no variable of this grammar. Name the variable that derivations "
    "begin with.",
    "`{0}` ist als Startsymbol genannt, aber keine Variable dieser Grammatik. Nennen Sie die Variable, mit "
    "der Ableitungen beginnen."};
inline constexpr Phrase<0> kLanguageOfExpression{"regex.language-of",
                                                 "`L(…)` was read as the expression in its brackets.",
                                                 "`L(…)` wurde als der Ausdruck in den Klammern gelesen."};
inline constexpr Phrase<0> kJflapBarInRule{
    "jflap.bar-in-rule", "In JFLAP, `|` is an ordinary symbol. Give each alternative a row of its own.",
    "In JFLAP ist `|` ein gewöhnliches Symbol. Schreiben Sie jede Alternative in eine eigene Zeile."};

}  // namespace nerode::say
