#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kThereAreMore{"hint.more", "There are more like this.",
                                         "Es gibt weitere solche Stellen."};
inline constexpr Phrase<0> kByInspection{"method.inspection", "inspection", "direkte Prüfung"};
inline constexpr Phrase<1> kClaimMet{"claim.met", "{0}: yes.", "{0}: ja."};
inline constexpr Phrase<1> kClaimRefuted{"claim.refuted", "{0}: no.", "{0}: nein."};
inline constexpr Phrase<2> kClaimProved{"claim.proved", "{0}: yes, proved for all words ({1}).",
                                        "{0}: ja, für alle Wörter bewiesen ({1})."};
inline constexpr Phrase<3> kClaimTested{
    "claim.tested", "{0}: yes, tested on every word up to length {1} ({2}). This is no proof.",
    "{0}: ja, mit allen Wörtern bis zur Länge {1} getestet ({2}). Das ist kein Beweis."};
inline constexpr Phrase<4> kClaimSampled{
    "claim.sampled",
    "{0}: yes, tested on every word up to length {1} ({3}) and on {2} longer {2|one|ones}. This is no proof.",
    "{0}: ja, mit allen Wörtern bis zur Länge {1} ({3}) und mit {2} {2|längerem|längeren} getestet. Das ist "
    "kein Beweis."};

}  // namespace nerode::say
