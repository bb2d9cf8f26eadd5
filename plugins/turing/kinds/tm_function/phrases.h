#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<3> kWrongValue{
    "function.wrong-value", "Given {0}, your machine puts out `{1}`, but the value is `{2}`.",
    "Erhält Ihre Maschine {0}, so gibt sie `{1}` aus; richtig ist aber `{2}`."};
inline constexpr Phrase<0> kAboutTmFunction{"kind.tm-function",
                                            "Build a Turing machine that computes a function.",
                                            "Eine Turingmaschine angeben, die eine Funktion berechnet."};
inline constexpr Phrase<2> kClaimFunctionTested{
    "claim.function-tested",
    "The right function: yes, tested on every input up to length {0} and on {1} longer {1|one|ones}. This is "
    "no proof.",
    "Die richtige Funktion: ja, mit allen Eingaben bis zur Länge {0} und mit {1} längeren getestet. "
    "Das ist kein Beweis."};
inline constexpr Phrase<0> kClaimRightFunction{"claim.function", "The right function",
                                               "Die richtige Funktion"};

// Verdicts on machines.

inline constexpr Phrase<2> kNoValue{
    "function.no-value",
    "Given {0}, your machine halts without accepting, so it has no output. The value is `{1}`.",
    "Erhält Ihre Maschine {0}, so hält sie außerhalb der Endzustände und hat daher keine Ausgabe. Richtig "
    "ist `{1}`."};
inline constexpr Phrase<1> kHaltsWhereUndefined{
    "function.halts-where-undefined", "Given {0}, your machine halts, but the function is undefined there.",
    "Erhält Ihre Maschine {0}, so hält sie, obwohl die Funktion dort undefiniert ist."};
inline constexpr Phrase<0> kOutputIsRight{"function.output-right",
                                          "The output is read from the head up to the next blank.",
                                          "Die Ausgabe wird vom Kopf bis zum nächsten Blank gelesen."};
inline constexpr Phrase<0> kOutputIsLeft{"function.output-left",
                                         "The output is read left of the head, back to the previous blank.",
                                         "Die Ausgabe wird links vom Kopf gelesen, bis zum vorigen Blank."};
inline constexpr Phrase<0> kOutputIsWholeTape{"function.output-whole-tape",
                                              "The output is all that the tape holds.",
                                              "Die Ausgabe ist der ganze Bandinhalt."};

// Faults in a problem's options.

inline constexpr Phrase<0> kAlphabetOrEncodingNeeded{
    "function.alphabet-needed",
    "Say what the inputs are: add `alphabet` for words, or `encoding: unary` or `encoding: binary` for "
    "numbers.",
    "Geben Sie an, was die Eingaben sind: `alphabet` für Wörter oder `encoding: unary` bzw. `encoding: "
    "binary` für Zahlen."};
inline constexpr Phrase<0> kNumbersNeedEncoding{
    "function.encoding-needed",
    "For numbers, set `encoding` or `output_encoding` to `unary` or `binary`. List symbols that only values "
    "have under `output_alphabet`.",
    "Setzen Sie für Zahlen `encoding` oder `output_encoding` auf `unary` oder `binary`. Symbole, die nur in "
    "Werten vorkommen, gehören unter `output_alphabet`."};
inline constexpr Phrase<0> kFunctionMissing{
    "function.missing", "Give the function, as in `{expression: x + y}` or `{file: solution.tm}`.",
    "Geben Sie die Funktion an, etwa als `{expression: x + y}` oder `{file: loesung.tm}`."};
inline constexpr Phrase<1> kBadArguments{
    "function.arguments", "A function has at most {0} arguments, each with a name of its own.",
    "Eine Funktion hat höchstens {0} Argumente, jedes mit einem eigenen Namen."};
inline constexpr Phrase<1> kSeparatorIsDigit{
    "function.separator", "`{0}` is a digit, so it cannot separate the arguments. Choose another symbol.",
    "`{0}` ist eine Ziffer und kann die Argumente daher nicht trennen. Wählen Sie ein anderes Symbol."};
inline constexpr Phrase<0> kFunctionNondeterministic{
    "function.nondeterministic",
    "A machine that computes a function must be deterministic. Remove the choices from the reference.",
    "Eine Maschine, die eine Funktion berechnet, muss deterministisch sein. Entfernen Sie die "
    "Wahlmöglichkeiten aus der Referenz."};
inline constexpr Phrase<0> kNoInputs{
    "function.no-inputs",
    "No input was found on which to test an answer. Check the domain and the reference.",
    "Es wurde keine Eingabe gefunden, mit der sich eine Lösung testen ließe. Prüfen Sie den "
    "Definitionsbereich und die Referenz."};
inline constexpr Phrase<1> kFunctionUnfinished{
    "function.reference-unfinished",
    "The reference does not finish on `{0}`. Correct it or narrow the `domain`; if the function is meant "
    "to be undefined there, set `partial: true`.",
    "Die Referenz kommt auf `{0}` nicht zum Ende. Korrigieren Sie sie, oder schränken Sie `domain` ein; "
    "soll die Funktion dort undefiniert sein, setzen Sie `partial: true`."};
inline constexpr Phrase<1> kFunctionUndefined{
    "function.reference-undefined",
    "The reference has no value on `{0}`, so an answer that gives one is wrong. Correct it or narrow the "
    "`domain`; if that is meant, set `partial: true`.",
    "Die Referenz hat auf `{0}` keinen Wert; eine Lösung, die einen liefert, ist daher falsch. Korrigieren "
    "Sie sie, oder schränken Sie `domain` ein; ist es so gemeint, setzen Sie `partial: true`."};
inline constexpr Phrase<3> kFunctionExample{"function.example",
                                            "For example, f({0}) takes the input `{1}` to `{2}`.",
                                            "Zum Beispiel bildet f({0}) die Eingabe `{1}` auf `{2}` ab."};
inline constexpr Phrase<0> kNoValues{
    "function.no-values",
    "The reference has no value on any input that was tried. Check `encoding`, `arguments` and `separator`; "
    "if that is meant, set `partial: true`.",
    "Die Referenz hat auf keiner geprüften Eingabe einen Wert. Prüfen Sie `encoding`, `arguments` und "
    "`separator`; ist es so gemeint, setzen Sie `partial: true`."};

// Functions.

inline constexpr Phrase<1> kStateArguments{"tm-function.state-arguments", "The tape starts with `{0}`.",
                                           "Zu Beginn steht `{0}` auf dem Band."};
inline constexpr Phrase<2> kStateNotations{"tm-function.state-notations",
                                           "Arguments are written {0}, and the value {1}.",
                                           "Argumente werden {0} geschrieben, der Wert {1}."};
inline constexpr Phrase<1> kStateNotation{"tm-function.state-notation",
                                          "Arguments and value are written {0}.",
                                          "Argumente und Wert werden {0} geschrieben."};
inline constexpr Phrase<1> kInWords{"tm-function.in-words", "as words over `{0}`", "als Wörter über `{0}`"};
inline constexpr Phrase<1> kInUnary{"tm-function.in-unary", "in unary (3 is `{0}`)", "unär (3 ist `{0}`)"};
inline constexpr Phrase<1> kInBinary{"tm-function.in-binary", "in binary (6 is `{0}`)",
                                     "binär (6 ist `{0}`)"};
inline constexpr Phrase<2> kOwnOutput{"tm-function.own-output", "On `{0}`, your machine gives `{1}`.",
                                      "Bei Eingabe `{0}` gibt Ihre Maschine `{1}` aus."};
inline constexpr Phrase<1> kOwnNoOutput{"tm-function.own-no-output", "On `{0}`, your machine gives no value.",
                                        "Bei Eingabe `{0}` liefert Ihre Maschine keinen Wert."};

}  // namespace nerode::say
