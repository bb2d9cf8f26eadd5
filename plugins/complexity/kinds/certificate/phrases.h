#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kSolutionAbout{
    "about.certificate", "Solve one instance of a decision problem, or find its optimum.",
    "Eine Instanz eines Entscheidungsproblems lösen oder ihr Optimum finden."};
inline constexpr Phrase<1> kVariantNoOptimum{"variant.no-optimum",
                                             "`{0}` has no bound `k`, so there is no optimum to find.",
                                             "`{0}` hat keine Schranke `k` und damit kein Optimum."};
inline constexpr Phrase<0> kVariantTooLarge{"variant.too-large", "The instance is too large to read.",
                                            "Die Instanz ist zu groß, um sie einzulesen."};
inline constexpr Phrase<0> kVariantUnusedBound{"variant.unused-bound",
                                               "`k` is ignored when an optimum is to be found.",
                                               "`k` wird nicht beachtet, wenn ein Optimum gesucht ist."};

}  // namespace nerode::say
