#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kRelAboutIsomorphism{
    "relations.about-isomorphism",
    "Find an isomorphism, a homomorphism or another map, or name the properties of one.",
    "Einen Isomorphismus, einen Homomorphismus oder eine andere Abbildung finden oder ihre Eigenschaften "
    "nennen."};
inline constexpr Phrase<1> kRelTheMap{"relations.the-map", "The map f from A to B is `{0}`.",
                                      "Die Abbildung f von A nach B ist `{0}`."};
inline constexpr Phrase<1> kRelAskMap{"relations.ask-map", "Give a map f from A to B that is {0}.",
                                      "Geben Sie eine Abbildung f von A nach B an, die {0} ist."};
inline constexpr Phrase<1> kRelNotHit{"relations.not-hit", "no element is mapped to `{0}`",
                                      "Kein Element wird auf `{0}` abgebildet"};
inline constexpr Phrase<3> kRelSameImage{"relations.same-image", "`{0}` and `{1}` are both mapped to `{2}`",
                                         "`{0}` und `{1}` werden beide auf `{2}` abgebildet"};
inline constexpr Phrase<2> kRelNotPreserved{"relations.not-preserved",
                                            "`{0}` is in R, but its image `{1}` is not in S",
                                            "`{0}` liegt in R, aber das Bild `{1}` nicht in S"};
inline constexpr Phrase<2> kRelNotReflected{"relations.not-reflected",
                                            "`{0}` is not in R, but its image `{1}` is in S",
                                            "`{0}` liegt nicht in R, aber das Bild `{1}` liegt in S"};
inline constexpr Phrase<3> kRelTwoImages{
    "relations.two-images", "This is no map: `{0}` has the two images `{1}` and `{2}`.",
    "Dies ist keine Abbildung: `{0}` hat die beiden Bilder `{1}` und `{2}`."};
inline constexpr Phrase<1> kRelNoImage{"relations.no-image", "This is no map: `{0}` has no image.",
                                       "Dies ist keine Abbildung: `{0}` hat kein Bild."};

}  // namespace nerode::say
