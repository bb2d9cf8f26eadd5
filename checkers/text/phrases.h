#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kToolFieldMissing{
    "tool.field-missing", "`{0}` is missing here. Add it, or save the file again from its tool.",
    "Hier fehlt `{0}`. Ergänzen Sie es, oder speichern Sie die Datei erneut mit ihrem Werkzeug."};
inline constexpr Phrase<1> kToolWrongShape{
    "tool.wrong-shape", "This value has the wrong form. What is expected is something like `{0}`.",
    "Dieser Wert hat die falsche Form. Erwartet wird etwas wie `{0}`."};
inline constexpr Phrase<1> kDidYouMean{"hint.did-you-mean", "Did you mean `{0}`?", "Ist `{0}` gemeint?"};
inline constexpr Phrase<1> kChoicesAre{"hint.choices", "The choices are: {0}.", "Möglich sind: {0}."};
inline constexpr Phrase<0> kAPdf{"term.pdf", "a PDF", "ein PDF"};
inline constexpr Phrase<0> kAPicture{"term.picture", "a picture", "ein Bild"};
inline constexpr Phrase<0> kAnOfficeFileOrArchive{"term.office-file",
                                                  "a word processor's document or an archive",
                                                  "ein Dokument aus einer Textverarbeitung oder ein Archiv"};
inline constexpr Phrase<0> kABinaryFile{"term.binary-file", "a binary file", "eine Binärdatei"};
inline constexpr Phrase<1> kNotText{
    "file.not-text", "This is {0}, which cannot be read. Save it as plain text or as a JFLAP file.",
    "Dies ist {0} und kann nicht gelesen werden. Speichern Sie den Inhalt als reinen Text oder als "
    "JFLAP-Datei."};
inline constexpr Phrase<1> kFileTooLarge{
    "limit.file-size", "The file is larger than the limit of {0} MB. Check that it is the right one.",
    "Die Datei überschreitet die Grenze von {0} MB. Prüfen Sie, ob es die richtige ist."};
inline constexpr Phrase<0> kAWordFile{"file.word", "a Word file", "eine Word-Datei"};
inline constexpr Phrase<0> kARichText{"file.rtf", "a formatted document (RTF)",
                                      "ein formatiertes Dokument (RTF)"};
inline constexpr Phrase<0> kAnOpenDocument{"file.open-document", "a LibreOffice document",
                                           "ein LibreOffice-Dokument"};
inline constexpr Phrase<0> kAWorkbook{"file.workbook", "an Excel workbook", "eine Excel-Arbeitsmappe"};
inline constexpr Phrase<2> kSameName{"text.same-name", "`{0}` was read as `{1}`, since both spellings occur.",
                                     "`{0}` wurde als `{1}` gelesen, da beide Schreibweisen vorkommen."};
inline constexpr Phrase<0> kHeadingSkipped{
    "text.heading", "This line was taken for a heading, and is not part of the answer.",
    "Diese Zeile wurde als Überschrift gelesen und gehört nicht zur Antwort."};
inline constexpr Phrase<0> kOutsideFence{"text.outside-fence",
                                         "Only what stands between the code fences was read.",
                                         "Nur der Text zwischen den Code-Markierungen wurde gelesen."};
inline constexpr Phrase<2> kLinesNotRead{
    "text.not-read",
    "{0|Line|Lines} {1} {0|was|were} taken for a remark, and not read. Put `//` before what is not part of "
    "the answer.",
    "{0|Zeile|Die Zeilen} {1} {0|wurde|wurden} als Bemerkung verstanden und nicht gelesen. Setzen Sie `//` "
    "vor alles, was nicht zur Antwort gehört."};

}  // namespace nerode::say
