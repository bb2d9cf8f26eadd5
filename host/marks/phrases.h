#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kLateReviewed{
    "answer.late-review", "This was handed in late. A person will decide on its points.",
    "Dies wurde verspätet abgegeben. Über die Punkte wird von Hand entschieden."};
inline constexpr Phrase<0> kMarkedByHand{"answer.manual", "A person will mark this answer.",
                                         "Diese Lösung wird von Hand bewertet."};
inline constexpr Phrase<0> kChangedSinceReview{
    "answer.changed", "This answer has changed since it was reviewed. A person will look again.",
    "Diese Lösung hat sich seit der Durchsicht geändert und wird erneut durchgesehen."};
inline constexpr Phrase<2> kNewerFile{
    "file.newer-format",
    "This file has format version {0}, and this Nerode reads up to {1}. Use a newer Nerode.",
    "Diese Datei hat die Formatversion {0}; dieses Nerode liest bis Version {1}. Verwenden Sie ein "
    "neueres Nerode."};
inline constexpr Phrase<1> kNotOverrides{
    "overrides.missing-column",
    "The column `{0}` is missing from the first line. Start from the overrides.csv that `nerode grade` "
    "writes.",
    "Die Spalte `{0}` fehlt in der ersten Zeile. Gehen Sie von der overrides.csv aus, die `nerode grade` "
    "schreibt."};
inline constexpr Phrase<0> kTooManyCells{
    "overrides.too-many-cells",
    "This row has more cells than there are headings. Put a comment or a number with a comma in double "
    "quotes.",
    "Diese Zeile hat mehr Zellen, als es Überschriften gibt. Setzen Sie Kommentare oder Zahlen mit Komma "
    "in doppelte Anführungszeichen."};
inline constexpr Phrase<2> kBadPoints{"overrides.points",
                                      "The points must be a number from 0 to {1}, not `{0}`.",
                                      "Die Punkte müssen eine Zahl von 0 bis {1} sein, nicht `{0}`."};
inline constexpr Phrase<1> kOverridesClash{
    "overrides.clash", "Line {0} gives other points for the same answer. Keep one of the two rows.",
    "Zeile {0} vergibt für dieselbe Lösung andere Punkte. Behalten Sie eine der beiden Zeilen."};
inline constexpr Phrase<1> kUnknownStudent{
    "overrides.unknown-student", "Nobody in this class has the id `{0}`, so this row was not applied.",
    "Niemand in diesem Kurs hat die ID `{0}`; diese Zeile wurde daher nicht angewandt."};
inline constexpr Phrase<0> kReasonManual{"review.manual", "To be marked by hand.", "Von Hand zu bewerten."};
inline constexpr Phrase<0> kReasonLate{"review.late", "Handed in late.", "Verspätet abgegeben."};
inline constexpr Phrase<0> kReasonChanged{"review.changed",
                                          "The answer has changed since its points were set.",
                                          "Die Lösung hat sich geändert, seit die Punkte vergeben wurden."};
inline constexpr Phrase<0> kReasonUndecided{"review.undecided", "The check did not decide it.",
                                            "Die Prüfung hat nicht entschieden."};
inline constexpr Phrase<2> kCommentIsDecimals{
    "overrides.decimal-comma",
    "This row gives `{0}` as the points and `{1}` as the comment. If you mean one number, write `{0}.{1}`.",
    "Diese Zeile nennt `{0}` als Punktzahl und `{1}` als Kommentar. Ist eine einzige Zahl gemeint, schreiben "
    "Sie `{0}.{1}`."};
inline constexpr Phrase<0> kUnreadReviewed{
    "answer.unread-reviewed",
    "This answer may not have been read as you meant it, so a person will look at it.",
    "Diese Antwort wurde vielleicht nicht so gelesen, wie Sie sie meinen; daher sieht ein Mensch sie sich "
    "an."};
inline constexpr Phrase<0> kReasonUnread{"review.unreadable", "It cannot be read.", "Sie ist nicht lesbar."};
inline constexpr Phrase<0> kReasonDoubtful{
    "review.doubtful", "It is wrong as it was read, but that reading is in doubt.",
    "So wie sie gelesen wurde, ist sie falsch; diese Lesart ist aber zweifelhaft."};

}  // namespace nerode::say
