#pragma once

#include "checkers/messages/message.h"

/// What `solve` and `convert` say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kSolveHasAnswer{"solve.label.solved", "solved", "gelöst"};
inline constexpr Phrase<0> kSolveHasNone{"solve.label.unsolved", "no computed answer",
                                         "keine berechnete Lösung"};
inline constexpr Phrase<0> kSolveAnswerFollows{"solve.label.answer", "Answer:", "Lösung:"};
inline constexpr Phrase<0> kSolveProved{"solve.label.proved", "proved correct", "als richtig bewiesen"};
inline constexpr Phrase<0> kSolveTested{"solve.label.tested", "tested, not proved",
                                        "getestet, nicht bewiesen"};
inline constexpr Phrase<0> kSolveMarkedByHand{"solve.manual", "A person marks this problem.",
                                              "Diese Aufgabe wird von Hand bewertet."};
inline constexpr Phrase<1> kSolveNotOffered{
    "solve.not-offered", "Nerode has no way to compute an answer to this `{0}` problem.",
    "Nerode kann zu dieser Aufgabe der Art `{0}` keine Lösung berechnen."};
inline constexpr Phrase<1> kSolveFailed{"solve.failed", "The construction did not finish: {0}.",
                                        "Die Konstruktion kam nicht zum Ende: {0}."};
inline constexpr Phrase<0> kSolveWithheld{
    "solve.withheld", "The computed answer is left out, because `check` does not find it correct.",
    "Die berechnete Lösung entfällt, weil `check` sie nicht als richtig bewertet."};
inline constexpr Phrase<2> kSolveSummary{"solve.summary", "Solved {0} of {1} {1|problem|problems}.",
                                         "{0} von {1} {1|Aufgabe|Aufgaben} gelöst."};
inline constexpr Phrase<1> kSolveWrittenTo{"solve.written",
                                           "The answers are in {0}, with their steps as comments.",
                                           "Die Lösungen liegen in {0}, mit den Schritten als Kommentaren."};
inline constexpr Phrase<2> kConvertTwoTargets{
    "convert.two-targets", "`--to` takes one type and one format, but `{0}` and `{1}` are of the same sort.",
    "`--to` nimmt einen Typ und ein Format, aber `{0}` und `{1}` sind von derselben Sorte."};
inline constexpr Phrase<0> kConvertFormats{"convert.formats", "The formats are: text, jflap, dot, tikz, svg.",
                                           "Die Formate sind: text, jflap, dot, tikz, svg."};

}  // namespace nerode::say
