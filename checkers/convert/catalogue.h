#pragma once

#include "checkers/messages/message.h"

/// What solving and converting say, whatever the topic. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<1> kSymbolUnwritable{
    "convert.symbol-unwritable",
    "The text form cannot hold the symbol `{0}`, since no quotes fit around it. Rename the symbol.",
    "Die Textform kann das Zeichen `{0}` nicht darstellen, weil keine Anführungszeichen darum passen. "
    "Benennen Sie das Zeichen um."};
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
inline constexpr Phrase<2> kConversionUnknown{
    "convert.unknown-type", "`{0}` is no type of machine and no file format. The types are: {1}.",
    "`{0}` ist weder ein Maschinentyp noch ein Dateiformat. Die Typen sind: {1}."};
inline constexpr Phrase<2> kNoConversion{"convert.no-construction",
                                         "This is {0}, and there is no general way to turn that into `{1}`.",
                                         "Das ist {0}, und das lässt sich im Allgemeinen nicht in `{1}` "
                                         "umwandeln."};
inline constexpr Phrase<2> kConversionNotOffered{"convert.not-offered",
                                                 "This is {0}, and Nerode does not turn that into `{1}`.",
                                                 "Das ist {0}, und das wandelt Nerode nicht in `{1}` um."};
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

}  // namespace nerode::say
