#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAnswerNotFound{
    "call.no-such-answer", "There is no such file or folder. Check the path.",
    "Diese Datei oder diesen Ordner gibt es nicht. Prüfen Sie den Pfad."};
inline constexpr Phrase<0> kNoStudents{
    "call.no-students", "There are no submissions here. Give a folder that holds a folder per student.",
    "Hier liegen keine Abgaben. Geben Sie einen Ordner an, der je Person einen Ordner enthält."};

// Submissions.

inline constexpr Phrase<1> kSeveralAnswers{
    "answer.several", "There are several answers to this problem: {0}. A person will decide which counts.",
    "Zu dieser Aufgabe gibt es mehrere Lösungen: {0}. Welche zählt, wird von Hand entschieden."};
inline constexpr Phrase<2> kAnswerMayBeStray{
    "answer.may-be-stray", "No answer is named after `{0}`, but it may be in {1}. A person will look.",
    "Keine Lösung ist nach `{0}` benannt, aber sie steht vielleicht in {1}. Das wird von Hand geprüft."};
inline constexpr Phrase<1> kMatchesNoProblem{
    "answer.stray", "The name `{0}` does not end in the id of any problem, so this was not graded.",
    "Der Name `{0}` endet auf keine ID einer Aufgabe; dies wurde daher nicht bewertet."};
inline constexpr Phrase<1> kNotAnAnswerSheet{
    "answer.sheet", "This file must give each problem's id and then its answer, as in `{0}: 'a*b'`.",
    "Diese Datei muss jeweils die ID einer Aufgabe und dann die Lösung nennen, wie in `{0}: 'a*b'`."};
inline constexpr Phrase<0> kNotAPlainFile{
    "answer.not-a-file", "This is a link or a special file, and was not opened. Hand in the file itself.",
    "Dies ist eine Verknüpfung oder Spezialdatei und wurde nicht geöffnet. Geben Sie die Datei selbst ab."};
inline constexpr Phrase<2> kSubmissionTooLarge{
    "limit.submission",
    "The submission is past the limit of {0} files or {1} MB, and was not read from here on.",
    "Die Abgabe überschreitet die Grenze von {0} Dateien oder {1} MB und wurde ab hier nicht gelesen."};
inline constexpr Phrase<0> kEncrypted{
    "answer.encrypted", "This is encrypted, and was not opened. Pack it again, without a password.",
    "Dies ist verschlüsselt und wurde nicht geöffnet. Packen Sie es erneut, ohne Passwort."};
inline constexpr Phrase<1> kArchiveTooLarge{
    "limit.archive-size",
    "This archive is larger than the limit of {0} MB, and was not opened. Pack only the answers.",
    "Dieses Archiv überschreitet die Grenze von {0} MB und wurde nicht geöffnet. Packen Sie nur die "
    "Lösungen."};
inline constexpr Phrase<1> kArchiveTooDeep{
    "limit.archive-depth",
    "Archives lie more than {0} deep in one another here, which is the limit. Pack the files once.",
    "Hier liegen mehr als {0} Archive ineinander; das ist die Grenze. Packen Sie die Dateien nur einmal."};
inline constexpr Phrase<1> kLeavesFolder{
    "answer.leaves-folder",
    "The path `{0}` leads out of its folder, and is refused. Pack the file again under a plain name.",
    "Der Pfad `{0}` führt aus seinem Ordner hinaus und wird abgelehnt. Packen Sie die Datei erneut unter "
    "einem einfachen Namen."};
inline constexpr Phrase<0> kLateIgnored{"answer.late-ignored", "This was handed in late, and was not graded.",
                                        "Dies wurde verspätet abgegeben und nicht bewertet."};
inline constexpr Phrase<0> kBelongsToNobody{"class.stray",
                                            "This is part of no student's submission, and was not graded.",
                                            "Dies gehört zu keiner Abgabe und wurde nicht bewertet."};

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

}  // namespace nerode::say
