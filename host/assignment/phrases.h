#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kUnknownProblem{"call.unknown-problem", "The assignment has no problem `{0}`.",
                                           "Das Blatt enthält keine Aufgabe `{0}`."};
inline constexpr Phrase<1> kUnknownKind{"call.unknown-kind", "No plugin offers the kind `{0}`.",
                                        "Kein Plugin bietet den Aufgabentyp `{0}` an."};
inline constexpr Phrase<0> kNotAnAssignment{"assignment.no-problems",
                                            "An assignment needs `problems:` with a list of at least one "
                                            "problem. `nerode kinds dfa` shows an example.",
                                            "Ein Blatt braucht `problems:` mit einer Liste von mindestens "
                                            "einer Aufgabe. `nerode kinds dfa` zeigt ein Beispiel."};
inline constexpr Phrase<0> kNotAProblem{"assignment.not-a-problem",
                                        "A problem must have keys such as `id:` and `kind:`.",
                                        "Eine Aufgabe muss Schlüssel wie `id:` und `kind:` haben."};
inline constexpr Phrase<2> kNewerFormat{
    "assignment.newer-format",
    "This assignment has format version {0}, and this Nerode reads up to {1}. Use a newer Nerode.",
    "Dieses Blatt hat die Formatversion {0}; dieses Nerode liest bis Version {1}. Verwenden Sie ein neueres "
    "Nerode."};
inline constexpr Phrase<0> kIdWithoutLetters{
    "assignment.empty-id", "An id needs a letter or digit, since answers are found by it.",
    "Eine ID braucht einen Buchstaben oder eine Ziffer, da Lösungen über sie gefunden werden."};
inline constexpr Phrase<2> kIdTaken{"assignment.repeated-id",
                                    "The id `{0}` is a duplicate of the one in line {1}, as case and "
                                    "separators do not count. Choose another.",
                                    "Die ID `{0}` gleicht der in Zeile {1}, da Groß- und Kleinschreibung und "
                                    "Trennzeichen nicht zählen. Wählen Sie eine andere."};
inline constexpr Phrase<0> kPointsOutOfRange{"assignment.points", "`points` must be between 0 and a million.",
                                             "`points` muss zwischen 0 und einer Million liegen."};
inline constexpr Phrase<1> kNoPartialCredit{
    "assignment.no-partial-credit",
    "The kind `{0}` gives no partial credit, so a wrong answer gets no points.",
    "Der Aufgabentyp `{0}` vergibt keine Teilpunkte; eine falsche Lösung erhält also keine Punkte."};
inline constexpr Phrase<1> kBadPassMark{
    "assignment.pass-mark", "`pass_mark` must be a number of points up to {0}, or a share such as `50%`.",
    "`pass_mark` muss eine Punktzahl bis {0} sein oder ein Anteil wie `50%`."};
inline constexpr Phrase<0> kTitleSkipped{
    "assignment.title-skipped",
    "This line is no `key: value`, and was skipped as a title. Start it with `# ` to make it a comment.",
    "Diese Zeile hat nicht die Form `Schlüssel: Wert` und wurde als Überschrift übergangen. Mit `# ` am "
    "Anfang "
    "wird sie zum Kommentar."};
inline constexpr Phrase<0> kCreditOutOfRange{
    "assignment.wrong-form-credit",
    "`wrong_form_credit` is a share of the points: at least 0, and less than 1.",
    "`wrong_form_credit` ist ein Anteil der Punkte: mindestens 0 und kleiner als 1."};
inline constexpr Phrase<0> kSampleEmpty{"assignment.sample-empty", "A sample needs an `answer` or a `file`.",
                                        "Eine Beispielantwort braucht `answer` oder `file`."};

}  // namespace nerode::say
