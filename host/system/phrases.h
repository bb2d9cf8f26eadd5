#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<2> kCsvTooLarge{"limit.table", "This table is past the limit of {0} MB or {1} cells.",
                                        "Diese Tabelle überschreitet die Grenze von {0} MB oder {1} Zellen."};
inline constexpr Phrase<1> kCannotRead{"file.unreadable", "This cannot be read: {0}.",
                                       "Dies lässt sich nicht lesen: {0}."};
inline constexpr Phrase<1> kCannotWrite{"file.unwritable", "This cannot be written: {0}.",
                                        "Dies lässt sich nicht schreiben: {0}."};
inline constexpr Phrase<1> kBrokenArchive{
    "answer.broken-archive", "The archive cannot be read ({0}). Pack it again, without a password.",
    "Das Archiv lässt sich nicht lesen ({0}). Packen Sie es erneut, ohne Passwort."};
inline constexpr Phrase<2> kProgress{"report.progress", "Graded {0} of {1} distinct answers",
                                     "{0} von {1} verschiedenen Lösungen bewertet"};
inline constexpr Phrase<0> kNotATable{
    "table.not-csv", "This is not a table in CSV. Export it as CSV, or save it so from your spreadsheet.",
    "Dies ist keine CSV-Tabelle. Exportieren Sie sie als CSV, oder speichern Sie sie so in Ihrer "
    "Tabellenkalkulation."};
inline constexpr Phrase<0> kOpenQuote{
    "table.open-quote", "A quote in this row is never closed. Close it, or export the table again.",
    "Ein Anführungszeichen in dieser Zeile wird nicht geschlossen. Schließen Sie es, oder exportieren Sie "
    "die Tabelle erneut."};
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
inline constexpr Phrase<1> kItIs{"file.type", "It is {0}.", "Es ist {0}."};

}  // namespace nerode::say
