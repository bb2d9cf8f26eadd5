#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kNoAnswer{
    "answer.missing", "No answer was found. Hand in a file whose name ends in `{0}`, before the extension.",
    "Es wurde keine Lösung gefunden. Geben Sie eine Datei ab, deren Name vor der Endung auf `{0}` endet."};
inline constexpr Phrase<1> kCheckFailed{
    "undecided.failure",
    "The automatic check did not finish, because {0}. A person will look at this answer.",
    "Die automatische Prüfung wurde nicht fertig: {0}. Diese Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kCrashed{"failure.crash", "it crashed", "sie ist abgestürzt"};
inline constexpr Phrase<0> kTimedOut{"failure.time", "it ran out of time", "die Zeit reichte nicht"};
inline constexpr Phrase<0> kNoResult{"failure.no-result", "the plugin gave no result",
                                     "das Plugin lieferte kein Ergebnis"};
inline constexpr Phrase<2> kSampleDiffers{"assignment.sample", "This sample should be `{0}`, but is `{1}`.",
                                          "Diese Beispielantwort sollte `{0}` sein, ist aber `{1}`."};
inline constexpr Phrase<0> kNoLateMarkers{
    "class.no-late-markers",
    "`late` has no effect, because nothing here says what was late. Canvas and ILIAS say it in the "
    "download, and Moodle in an English or German worksheet given as `--roster`.",
    "`late` bleibt ohne Wirkung, weil hier nichts Verspätungen nennt. Canvas und ILIAS nennen sie im "
    "Download, Moodle in einer deutschen oder englischen Bewertungstabelle für `--roster`."};
inline constexpr Phrase<0> kBrokenShard{
    "shard.broken", "This is no shard, or a damaged one. Run its `nerode grade --shard` again.",
    "Dies ist kein Teilergebnis oder ein beschädigtes. Wiederholen Sie sein `nerode grade --shard`."};
inline constexpr Phrase<0> kNoShards{
    "shard.none", "There is no shard in this folder. Give the `--out` of `nerode grade --shard`.",
    "In diesem Ordner liegt kein Teilergebnis. Geben Sie das `--out` von `nerode grade --shard` an."};
inline constexpr Phrase<2> kShardTwice{"shard.twice", "This is shard {0}, and so is {1}. Give each once.",
                                       "Dies ist Teil {0}, ebenso wie {1}. Geben Sie jeden einmal an."};
inline constexpr Phrase<2> kShardsMissing{
    "shard.missing", "{0|This shard is|These shards are} missing: {1}. Nothing was written.",
    "{0|Dieser Teil fehlt|Diese Teile fehlen}: {1}. Es wurde nichts geschrieben."};
inline constexpr Phrase<2> kShardsDiffer{
    "shard.mismatch",
    "This shard does not fit {0}, because it was graded with {1}. Grade all shards with the same inputs.",
    "Dieser Teil passt nicht zu {0}, weil er mit {1} bewertet wurde. Bewerten Sie alle Teile mit "
    "denselben Eingaben."};
inline constexpr Phrase<0> kOtherShardCount{"shard.other-count", "another number of shards",
                                            "einer anderen Zahl von Teilen"};
inline constexpr Phrase<0> kOtherVersion{"shard.other-version", "another version of Nerode",
                                         "einer anderen Version von Nerode"};
inline constexpr Phrase<0> kOtherAssignment{"shard.other-assignment", "another assignment or language",
                                            "einem anderen Blatt oder einer anderen Sprache"};
inline constexpr Phrase<0> kOtherRoster{"shard.other-roster", "another roster",
                                        "einer anderen Teilnehmerliste"};
inline constexpr Phrase<0> kOtherOverrides{"shard.other-overrides", "other overrides", "anderen Korrekturen"};
inline constexpr Phrase<0> kOtherSubmissions{"shard.other-submissions", "other submissions or groups",
                                             "anderen Abgaben oder Gruppen"};

}  // namespace nerode::say
