#pragma once

#include "checkers/messages/catalogue.h"

/// What single commands say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kFaultWithheld{
    "assignment.fault-withheld",
    "The assignment has a fault, so nothing was graded. For the instructor: `nerode validate` shows it.",
    "Das Blatt enthält einen Fehler; daher wurde nichts bewertet. Für Lehrende: `nerode validate` zeigt "
    "ihn."};
inline constexpr Phrase<1> kSamplesAgree{
    "validate.samples", "{0} {0|sample gets its verdict|samples get their verdicts}.",
    "{0} {0|Beispielantwort erhält|Beispielantworten erhalten} das erwartete Urteil."};
inline constexpr Phrase<0> kInitInTheWay{
    "init.exists",
    "This exists already, so nothing was written. Name another folder, as in `nerode init sheet-2`.",
    "Das gibt es schon; daher wurde nichts geschrieben. Nennen Sie einen anderen Ordner, etwa `nerode init "
    "blatt-2`."};
inline constexpr Phrase<2> kInitDone{
    "init.done", "Wrote {0}, and the answers of two made-up students in {1}. Next:",
    "{0} wurde geschrieben, dazu die Antworten zweier erfundener Studierender in {1}. Weiter geht es mit:"};

}  // namespace nerode::say
