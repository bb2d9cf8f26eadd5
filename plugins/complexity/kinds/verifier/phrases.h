#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kVerifierAbout{
    "about.verifier", "Write the verifier that puts a problem into NP, as a Lua function.",
    "Den Verifizierer für ein Problem in NP als Lua-Funktion schreiben."};
inline constexpr Phrase<1> kVerifierClaim{"claim.verifier", "Accepts exactly the certificates of `{0}`",
                                          "Akzeptiert genau die Zertifikate von `{0}`"};
inline constexpr Phrase<2> kVerifierCounts{"verifier.counts",
                                           "It was given {0} valid and {1} invalid certificates.",
                                           "Geprüft wurden {0} gültige und {1} ungültige Zertifikate."};
inline constexpr Phrase<1> kVerifierAccepts{
    "verifier.wrongly-accepted", "Your verifier accepts `{0}`, which is no certificate for this instance.",
    "Ihr Verifizierer akzeptiert `{0}`, was kein Zertifikat für diese Instanz ist."};
inline constexpr Phrase<0> kVerifierPositions{
    "verifier.positions", "The certificate lists positions in the instance's list, and not its entries.",
    "Das Zertifikat nennt Positionen in der Liste der Instanz, nicht deren Einträge."};
inline constexpr Phrase<1> kVerifierRejects{
    "verifier.wrongly-rejected", "Your verifier rejects `{0}`, which is a certificate for this instance.",
    "Ihr Verifizierer verwirft `{0}`, obwohl das ein Zertifikat für diese Instanz ist."};
inline constexpr Phrase<1> kVerifierWith{"verifier.certificate", "The certificate is `{0}`.",
                                         "Das Zertifikat ist `{0}`."};
inline constexpr Phrase<0> kVerifierReturnsNothing{
    "verifier.no-result", "`verify` returns nothing here. To accept, it must `return true`.",
    "`verify` gibt hier nichts zurück. Zum Akzeptieren ist `return true` nötig."};
inline constexpr Phrase<0> kVerifierReturnsZero{
    "verifier.zero", "`verify` returns 0, which Lua counts as true. Return `true` or `false`.",
    "`verify` gibt 0 zurück, was in Lua als wahr gilt. Geben Sie `true` oder `false` zurück."};

}  // namespace nerode::say
