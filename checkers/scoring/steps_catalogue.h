#pragma once

#include "checkers/messages/catalogue.h"

/// What the kinds of worked steps share. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<1> kStepCredit{"score.steps", "Partial credit by steps: {0}%.",
                                       "Teilpunkte nach Schritten: {0} %."};
inline constexpr Phrase<0> kTallySteps{"tally.steps", "Steps", "Schritte"};
inline constexpr Phrase<0> kTallyCells{"tally.cells", "Cells", "Zellen"};
inline constexpr Phrase<3> kTallyCount{"tally.count", "{0}: {1} of {2} {1|counts|count}.",
                                       "{0}: {1} von {2} {1|zählt|zählen}."};
inline constexpr Phrase<5> kTallyWeighted{"tally.weighted",
                                          "{0}, for {3}/{4} of the points: {1} of {2} {1|counts|count}.",
                                          "{0}, für {3}/{4} der Punkte: {1} von {2} {1|zählt|zählen}."};
inline constexpr Phrase<1> kTallyFollowUps{
    "tally.follow-ups", "That includes {0} that {0|is|are} wrong only through an earlier mistake.",
    "Darunter {0|ist|sind} {0} Folgefehler."};
inline constexpr Phrase<0> kTallyNoBasis{
    "tally.no-basis",
    "What follows from earlier mistakes does not count here, because too little of the beginning is "
    "right.",
    "Folgefehler werden hier nicht angerechnet, weil am Anfang zu wenig stimmt."};
inline constexpr Phrase<0> kTallyWrongEnds{
    "tally.wrong-ends", "That is halved, because the start or the end is not the one asked for.",
    "Das wird halbiert, weil der Anfang oder das Ende nicht wie verlangt ist."};
inline constexpr Phrase<0> kTallyNeverFull{
    "tally.never-full", "One step is taken off, because the answer as a whole is wrong.",
    "Ein Schritt wird abgezogen, weil die Lösung insgesamt falsch ist."};
inline constexpr Phrase<2> kGivenOtherType{"steps.other-type", "This must be {0}, but it is {1}.",
                                           "Hier muss {0} stehen, es ist aber {1}."};
inline constexpr Phrase<0> kGivenTooLarge{
    "steps.too-large", "This is too large for an exercise in worked steps. Choose a smaller example.",
    "Das ist zu groß für eine Aufgabe mit Rechenweg. Wählen Sie ein kleineres Beispiel."};
inline constexpr Phrase<0> kGivenNotWrittenOut{
    "steps.not-written-out",
    "A set or an operation has no states or rules to work with. Write the machine or grammar out, or name "
    "a `file`.",
    "Eine Menge oder Operation hat keine Zustände oder Regeln, mit denen man rechnen könnte. Schreiben "
    "Sie den Automaten oder die Grammatik aus, oder nennen Sie eine Datei mit `file`."};
inline constexpr Phrase<0> kOwnTable{"picture.own-table", "Your table, as it was read.",
                                     "Ihre Tabelle, wie sie eingelesen wurde."};
inline constexpr Phrase<0> kOwnTableMarked{"picture.own-table-marked",
                                           "Your table, with its mistakes marked.",
                                           "Ihre Tabelle; die Fehler sind markiert."};

}  // namespace nerode::say
