#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kStepCredit{"score.steps", "Partial credit by steps: {0}%.",
                                       "Teilpunkte nach Schritten: {0} %."};
inline constexpr Phrase<0> kTallySteps{"tally.steps", "Steps", "Schritte"};
inline constexpr Phrase<3> kTallyCount{"tally.count", "{0}: {1} of {2} {1|counts|count}.",
                                       "{0}: {1} von {2} {1|zählt|zählen}."};
inline constexpr Phrase<5> kTallyWeighted{"tally.weighted",
                                          "{0}, for {3}/{4} of the points: {1} of {2} {1|counts|count}.",
                                          "{0}, für {3}/{4} der Punkte: {1} von {2} {1|zählt|zählen}."};
inline constexpr Phrase<1> kTallyFollowUps{
    "tally.follow-ups", "That includes {0} that {0|is|are} wrong only through an earlier mistake.",
    "Darunter {0|ist|sind} {0} Folgefehler."};
inline constexpr Phrase<0> kTallyWrongEnds{
    "tally.wrong-ends", "That is halved, because the start or the end is not the one asked for.",
    "Das wird halbiert, weil der Anfang oder das Ende nicht wie verlangt ist."};
inline constexpr Phrase<0> kTallyNeverFull{
    "tally.never-full", "One step is taken off, because the answer as a whole is wrong.",
    "Ein Schritt wird abgezogen, weil die Lösung insgesamt falsch ist."};

}  // namespace nerode::say
