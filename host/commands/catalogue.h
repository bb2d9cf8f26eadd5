#pragma once

#include "checkers/messages/catalogue.h"

/// What single commands say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kFaultWithheld{
    "assignment.fault-withheld",
    "The assignment has a fault, so nothing was graded. For the instructor: `nerode validate` shows it.",
    "Das Blatt enthält einen Fehler; daher wurde nichts bewertet. Für Lehrende: `nerode validate` zeigt "
    "ihn."};

}  // namespace nerode::say
