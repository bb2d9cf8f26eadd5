#pragma once

#include "checkers/messages/catalogue.h"

/// What the host says about a whole class. Codes are public: never change or reuse one.
namespace nerode::say {

// Downloads.

inline constexpr Phrase<0> kBrokenDownload{
    "class.broken-download",
    "This is no zip file, or a damaged one. Download it again, or give a folder that holds a folder per "
    "student.",
    "Dies ist keine Zip-Datei oder eine beschädigte. Laden Sie sie erneut herunter, oder geben Sie einen "
    "Ordner an, der je Person einen Ordner enthält."};
inline constexpr Phrase<1> kNotFromLms{
    "class.other-lms",
    "The names in here are not those of a download from {0}. Leave out `--lms`, or check the file.",
    "Die Namen hierin sind nicht die eines Downloads aus {0}. Lassen Sie `--lms` weg, oder prüfen Sie die "
    "Datei."};
inline constexpr Phrase<1> kTooManyEntries{
    "limit.download-entries",
    "This holds more than {0} files and folders, which is the limit. Grade it in parts.",
    "Hierin liegen mehr als {0} Dateien und Ordner; das ist die Grenze. Bewerten Sie in Teilen."};
inline constexpr Phrase<1> kDownloadTooMixed{
    "limit.download-order",
    "The students' files lie so mixed in this archive that more than the limit of {0} MB would have to be "
    "held at once. Unpack it, and give the folder.",
    "Die Abgaben liegen in diesem Archiv so durcheinander, dass mehr als die Grenze von {0} MB zugleich "
    "gehalten werden müsste. Entpacken Sie es, und geben Sie den Ordner an."};
inline constexpr Phrase<0> kNoLateMarkers{
    "class.no-late-markers",
    "`late` has no effect, because nothing here says what was late. Canvas and ILIAS say it in the "
    "download, and Moodle in an English or German worksheet given as `--roster`.",
    "`late` bleibt ohne Wirkung, weil hier nichts Verspätungen nennt. Canvas und ILIAS nennen sie im "
    "Download, Moodle in einer deutschen oder englischen Bewertungstabelle für `--roster`."};
inline constexpr Phrase<0> kOtherArchive{
    "answer.other-archive",
    "This archive was not opened, because it is no zip file. Hand in the files themselves, or a zip file.",
    "Dieses Archiv wurde nicht geöffnet, weil es keine Zip-Datei ist. Geben Sie die Dateien selbst ab oder "
    "eine Zip-Datei."};
inline constexpr Phrase<0> kOnlyALink{
    "answer.link", "This is a link, and links are not followed. A person has to look at it.",
    "Dies ist ein Link, und Links werden nicht verfolgt. Ein Mensch muss ihn ansehen."};
inline constexpr Phrase<0> kPictureInText{
    "answer.picture-in-text",
    "This text holds a picture or a formula from an equation editor. A person has to read it.",
    "Dieser Text enthält ein Bild oder eine Formel aus einem Formeleditor. Ein Mensch muss ihn lesen."};
inline constexpr Phrase<0> kBrokenPage{
    "answer.broken-page", "The formatting of this text cannot be read to its end. A person has to read it.",
    "Die Formatierung dieses Texts lässt sich nicht bis zum Ende lesen. Ein Mensch muss ihn lesen."};
inline constexpr Phrase<1> kTypedTooLong{
    "limit.typed-text", "This text is past the limit of {0} MB. A person has to read it.",
    "Dieser Text überschreitet die Grenze von {0} MB. Ein Mensch muss ihn lesen."};

// Tables.

inline constexpr Phrase<0> kNotATable{
    "table.not-csv", "This is not a table in CSV. Export it as CSV, or save it so from your spreadsheet.",
    "Dies ist keine CSV-Tabelle. Exportieren Sie sie als CSV, oder speichern Sie sie so in Ihrer "
    "Tabellenkalkulation."};
inline constexpr Phrase<2> kTableTooLarge{
    "limit.table", "This table is past the limit of {0} MB or {1} cells.",
    "Diese Tabelle überschreitet die Grenze von {0} MB oder {1} Zellen."};
inline constexpr Phrase<0> kOpenQuote{
    "table.open-quote", "A quote in this row is never closed. Close it, or export the table again.",
    "Ein Anführungszeichen in dieser Zeile wird nicht geschlossen. Schließen Sie es, oder exportieren Sie "
    "die Tabelle erneut."};
inline constexpr Phrase<2> kNewerFile{
    "file.newer-format",
    "This file has format version {0}, and this Nerode reads up to {1}. Use a newer Nerode.",
    "Diese Datei hat die Formatversion {0}; dieses Nerode liest bis Version {1}. Verwenden Sie ein "
    "neueres Nerode."};

// Rosters.

inline constexpr Phrase<0> kEmptyRoster{
    "roster.empty", "This table has no students. Export it again, with all of them.",
    "Diese Tabelle nennt keine Personen. Exportieren Sie sie erneut mit allen."};
inline constexpr Phrase<1> kNoIdColumn{
    "roster.missing-column",
    "The column `{0}` is missing from the first line. Give the table as your LMS exports it, or add that "
    "column.",
    "Die Spalte `{0}` fehlt in der ersten Zeile. Geben Sie die Tabelle so an, wie Ihr LMS sie exportiert, "
    "oder ergänzen Sie die Spalte."};
inline constexpr Phrase<1> kNoSuchColumn{"roster.no-such-column", "There is no column `{0}`.",
                                         "Es gibt keine Spalte `{0}`."};
inline constexpr Phrase<1> kWhichColumn{
    "roster.which-column",
    "It is not clear which column takes the grades. Name it with `--grade-column`, or make it the "
    "assignment's `title`. The choices are: {0}.",
    "Es ist unklar, in welche Spalte die Punkte gehören. Nennen Sie sie mit `--grade-column` oder als "
    "`title` des Blatts. Möglich sind: {0}."};
inline constexpr Phrase<2> kRosterOfOtherLms{
    "roster.other-lms", "This is a grade sheet from {0}, but the download is from {1}. Check both files.",
    "Diese Tabelle stammt aus {0}, der Download aber aus {1}. Prüfen Sie beide Dateien."};
inline constexpr Phrase<0> kRosterFitsNobody{
    "roster.fits-nobody",
    "Nobody who handed something in is in this table. Export it from the same assignment as the download.",
    "Niemand, der etwas abgegeben hat, steht in dieser Tabelle. Exportieren Sie sie aus derselben Aufgabe "
    "wie den Download."};
inline constexpr Phrase<0> kRosterForAnonymous{
    "roster.anonymous",
    "The download is anonymous, so it cannot be matched to this gradebook. Leave out `--roster`, or "
    "download again once the names are shown.",
    "Der Download ist anonym und lässt sich dieser Tabelle nicht zuordnen. Lassen Sie `--roster` weg, oder "
    "laden Sie erneut herunter, sobald die Namen sichtbar sind."};
inline constexpr Phrase<0> kGroupsFitNobody{
    "roster.groups-fit-nobody", "No id in this table is on the roster. Use the same ids in both.",
    "Keine ID aus dieser Tabelle steht in der Teilnehmerliste. Verwenden Sie in beiden dieselben IDs."};
inline constexpr Phrase<1> kSharedWithGroup{
    "roster.shared",
    "In these groups one member handed something in, and all members get that grade: {0}. If they are not "
    "teams, rename the column of groups.",
    "In diesen Gruppen hat ein Mitglied abgegeben, und alle erhalten dessen Punkte: {0}. Sind es keine "
    "Abgabegruppen, benennen Sie die Spalte der Gruppen um."};
inline constexpr Phrase<1> kDrafts{
    "roster.drafts", "These were never submitted and are still drafts, but were graded like the rest: {0}.",
    "Diese Abgaben sind noch Entwürfe, wurden aber wie die übrigen bewertet: {0}."};
inline constexpr Phrase<2> kGradesReplaced{
    "roster.replaced",
    "The column `{0}` already has other grades for these, and the upload replaces them: {1}. If it is the "
    "wrong column, name the right one with `--grade-column`.",
    "Die Spalte `{0}` hat hier schon andere Punkte, die der Upload ersetzt: {1}. Ist es die falsche Spalte, "
    "nennen Sie die richtige mit `--grade-column`."};
inline constexpr Phrase<1> kGradesOutdated{
    "roster.outdated",
    "These need review but already have a grade, which the LMS may keep although the upload has none: {0}.",
    "Diese Abgaben sind noch zu prüfen, haben aber schon Punkte, die das LMS trotz des leeren Felds im "
    "Upload behalten kann: {0}."};
inline constexpr Phrase<2> kNotOnRoster{
    "roster.no-row",
    "The submission of {0} ({1}) fits no single row of this table. It was graded, but you must enter its "
    "grade by hand.",
    "Die Abgabe von {0} ({1}) passt zu keiner einzelnen Zeile dieser Tabelle. Sie wurde bewertet, aber "
    "die Punkte müssen Sie von Hand eintragen."};
inline constexpr Phrase<0> kScaleUnusable{
    "roster.scale",
    "This worksheet grades on a scale. Nerode can fill one of two items, if the assignment has a "
    "`pass_mark`. Otherwise let Moodle grade in points.",
    "Diese Tabelle bewertet mit einer Skala. Nerode kann eine mit zwei Stufen ausfüllen, wenn das Blatt "
    "eine `pass_mark` hat. Lassen Sie Moodle sonst mit Punkten bewerten."};
inline constexpr Phrase<2> kScaled{
    "roster.scaled",
    "The maximum in this table is {0}, and the assignment has {1} points, so the grades in the upload are "
    "converted. `--no-scale` leaves them as they are.",
    "Die Bestwertung in dieser Tabelle ist {0}, das Blatt hat {1} Punkte; die Punkte im Upload sind daher "
    "umgerechnet. `--no-scale` lässt sie unverändert."};
inline constexpr Phrase<2> kNotScaled{
    "roster.not-scaled",
    "The maximum in this table is {0}, and the assignment has {1} points. The points are entered as they "
    "are.",
    "Die Bestwertung in dieser Tabelle ist {0}, das Blatt hat {1} Punkte. Die Punkte werden unverändert "
    "eingetragen."};
inline constexpr Phrase<1> kCapped{
    "roster.capped",
    "Moodle takes no grade above its maximum, so these students get the maximum in the upload: {0}.",
    "Moodle nimmt keine Punkte über der Bestwertung an; diese Personen erhalten daher im Upload die "
    "Bestwertung: {0}."};
inline constexpr Phrase<1> kNoRoster{
    "upload.no-roster",
    "To get a table of grades that {0} takes back, export its grade sheet and give it as `--roster`.",
    "Für eine Punktetabelle, die {0} annimmt, exportieren Sie dort die Bewertungstabelle und geben Sie "
    "sie als `--roster` an."};
inline constexpr Phrase<1> kNoWayForFeedback{
    "upload.no-feedback",
    "The LMS offers no way to upload feedback for these, so send them their file in `feedback`: {0}.",
    "Für diese Abgaben bietet das LMS keinen Upload von Rückmeldungen; senden Sie ihnen ihre Datei aus "
    "`feedback`: {0}."};

// Overrides.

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
inline constexpr Phrase<0> kOverridesUnused{
    "overrides.unused",
    "This file has entries of yours. It was kept, but not applied: for that, give it as `--overrides`.",
    "Diese Datei enthält Einträge von Ihnen. Sie blieb erhalten, wurde aber nicht angewandt; geben Sie sie "
    "dazu als `--overrides` an."};
inline constexpr Phrase<0> kReasonManual{"review.manual", "To be marked by hand.", "Von Hand zu bewerten."};
inline constexpr Phrase<0> kReasonLate{"review.late", "Handed in late.", "Verspätet abgegeben."};
inline constexpr Phrase<0> kReasonChanged{"review.changed",
                                          "The answer has changed since its points were set.",
                                          "Die Lösung hat sich geändert, seit die Punkte vergeben wurden."};
inline constexpr Phrase<0> kReasonUndecided{"review.undecided", "The check did not decide it.",
                                            "Die Prüfung hat nicht entschieden."};
inline constexpr Phrase<1> kFillIn{
    "report.fill-in",
    "Their grades stay blank in the upload. Enter the points in {0}, and run again with `--overrides "
    "{0}`.",
    "Ihre Punkte bleiben im Upload leer. Tragen Sie sie in {0} ein, und starten Sie erneut mit "
    "`--overrides {0}`."};

// The folder of results.

inline constexpr Phrase<0> kOutIsNoFolder{"out.no-folder", "This is a file. Give `--out` a folder.",
                                          "Dies ist eine Datei. Geben Sie bei `--out` einen Ordner an."};
inline constexpr Phrase<0> kOutInUse{
    "out.in-use", "Another run of Nerode is writing to this folder. Wait for it, or choose another.",
    "Ein anderer Lauf von Nerode schreibt in diesen Ordner. Warten Sie ihn ab, oder wählen Sie einen "
    "anderen."};
inline constexpr Phrase<0> kInputInTheWay{
    "out.input-in-the-way",
    "This input lies where a result would be written. Move it, or choose another `--out`.",
    "Diese Eingabe liegt dort, wo ein Ergebnis geschrieben würde. Verschieben Sie sie, oder wählen Sie "
    "ein anderes `--out`."};
inline constexpr Phrase<1> kKeptAs{
    "out.kept", "What had this name was not as Nerode wrote it, so it was kept as {0}.",
    "Was diesen Namen trug, stammte so nicht von Nerode und blieb daher als {0} erhalten."};
inline constexpr Phrase<0> kEarlierResultsStand{"out.unchanged", "Any earlier results are unchanged.",
                                                "Frühere Ergebnisse bleiben unverändert."};
inline constexpr Phrase<4> kTimings{"report.timings",
                                    "Seconds: preparing {0}, reading {1}, grading {2}, writing {3}",
                                    "Sekunden: Vorbereiten {0}, Lesen {1}, Bewerten {2}, Schreiben {3}"};

// Shards and exports.

inline constexpr Phrase<3> kShardGraded{
    "shard.graded", "Graded {0} of {1} submissions into {2}. `nerode merge` joins the shards.",
    "{0} von {1} Abgaben bewertet, in {2}. `nerode merge` führt die Teile zusammen."};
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
inline constexpr Phrase<3> kSlurmWritten{
    "export.slurm", "Run {0} to submit {1} {1|task|tasks} and the merge job. The results will be in {2}.",
    "Starten Sie {0}, um {1} {1|Teil|Teile} und ihre Zusammenführung einzureihen. Die Ergebnisse liegen "
    "dann in {2}."};
inline constexpr Phrase<1> kAutograderWritten{
    "export.gradescope", "Upload {0} as the autograder. It holds the references, so keep it from students.",
    "Laden Sie {0} als Autograder hoch. Die Datei enthält die Musterlösungen; geben Sie sie nicht weiter."};
inline constexpr Phrase<0> kAutograderFailed{
    "export.autograder-failed",
    "The autograder failed, through no fault of yours. This score is provisional. Please tell your "
    "instructor.",
    "Der Autograder ist ohne Ihr Verschulden ausgefallen. Diese Punktzahl ist vorläufig. Bitte melden Sie "
    "das der Kursleitung."};
inline constexpr Phrase<1> kAbsoluteReference{
    "export.absolute-path",
    "`{0}` will not be found on another machine. Give its path from the assignment's folder.",
    "`{0}` wird auf einem anderen Rechner nicht gefunden. Geben Sie den Pfad vom Ordner des Blatts aus "
    "an."};
inline constexpr Phrase<1> kItIs{"file.type", "It is {0}.", "Es ist {0}."};
inline constexpr Phrase<1> kNewerResults{
    "results.newer-format",
    "A newer Nerode wrote these results, in format version {0}. Choose another `--out`.",
    "Diese Ergebnisse hat ein neueres Nerode in der Formatversion {0} geschrieben. Wählen Sie ein anderes "
    "`--out`."};
inline constexpr Phrase<2> kCommentIsDecimals{
    "overrides.decimal-comma",
    "This row gives `{0}` as the points and `{1}` as the comment. If you mean one number, write `{0}.{1}`.",
    "Diese Zeile nennt `{0}` als Punktzahl und `{1}` als Kommentar. Ist eine einzige Zahl gemeint, schreiben "
    "Sie `{0}.{1}`."};

}  // namespace nerode::say
