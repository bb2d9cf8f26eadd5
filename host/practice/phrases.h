#pragma once

#include <array>

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kRequestMalformed{"serve.malformed", "This is no HTTP request that can be read.",
                                             "Das ist keine lesbare HTTP-Anfrage."};
inline constexpr Phrase<0> kRequestNotJson{
    "serve.bad-json",
    "The request must be a JSON object in UTF-8 with `answer` or `answer_base64`. It may also have "
    "`file_name`, `word` and `html`, and nothing else.",
    "Die Anfrage muss ein JSON-Objekt in UTF-8 mit `answer` oder `answer_base64` sein. Daneben sind nur "
    "`file_name`, `word` und `html` erlaubt."};
inline constexpr Phrase<1> kRequestTooLarge{
    "serve.too-large", "This is too large: the server takes at most {0} KB at a time. Is it the right file?",
    "Das ist zu groß: Der Server nimmt höchstens {0} KB auf einmal an. Ist es die richtige Datei?"};
inline constexpr Phrase<0> kRequestLacksLength{"serve.length-required",
                                               "The request must state its `Content-Length`.",
                                               "Die Anfrage muss ihre `Content-Length` angeben."};
inline constexpr Phrase<0> kRequestTooSlow{
    "serve.too-slow", "The request took too long to arrive. Please try again.",
    "Die Anfrage war zu lange unterwegs. Bitte versuchen Sie es noch einmal."};
inline constexpr Phrase<1> kRequestsTooMany{
    "serve.too-many", "That was too many requests in a short time. Try again in {0} {0|second|seconds}.",
    "Das waren zu viele Anfragen in kurzer Zeit. Versuchen Sie es in {0} {0|Sekunde|Sekunden} erneut."};
inline constexpr Phrase<0> kServerBusy{
    "serve.busy", "The server is busy. Try again in a few seconds.",
    "Der Server ist ausgelastet. Versuchen Sie es in einigen Sekunden erneut."};
inline constexpr Phrase<0> kNoSuchRoute{"serve.not-found", "There is no such page, assignment or problem.",
                                        "Diese Seite, dieses Blatt oder diese Aufgabe gibt es nicht."};
inline constexpr Phrase<1> kOtherMethod{"serve.method", "This address takes only `{0}` requests.",
                                        "Diese Adresse nimmt nur `{0}`-Anfragen an."};
inline constexpr Phrase<0> kNotShown{"serve.not-shown", "This could not be worked out within the limits.",
                                     "Das ließ sich innerhalb der Grenzen nicht berechnen."};
inline constexpr Phrase<0> kNotCheckedHere{
    "serve.manual", "A person marks this problem, so it cannot be checked here.",
    "Diese Aufgabe wird von Hand korrigiert und lässt sich hier nicht prüfen."};
inline constexpr Phrase<0> kUndecidedInPractice{
    "serve.undecided",
    "This is practice, so nobody will review this answer. If you think it is right, ask your tutor.",
    "Hier wird nur geübt; niemand sieht sich diese Antwort an. Wenn Sie sie für richtig halten, fragen Sie "
    "in "
    "Ihrer Übungsgruppe nach."};
inline constexpr Phrase<1> kOwnWordAccepted{"serve.accepted", "`{0}` is in the language of your answer.",
                                            "`{0}` liegt in der Sprache Ihrer Antwort."};
inline constexpr Phrase<1> kOwnWordRejected{"serve.rejected", "`{0}` is not in the language of your answer.",
                                            "`{0}` liegt nicht in der Sprache Ihrer Antwort."};
inline constexpr Phrase<1> kOwnWordLoops{"serve.loops", "On `{0}`, your answer never halts.",
                                         "Auf `{0}` hält Ihre Antwort nie."};
inline constexpr Phrase<1> kOwnWordOpen{"serve.open", "On `{0}`, no result was reached within the limits.",
                                        "Für `{0}` gab es innerhalb der Grenzen kein Ergebnis."};
/// The page's own texts. Its script puts a value in place of each `%`.
inline constexpr std::array<Phrase<0>, 32> kPageTexts{{
    {"page.practice", "Practice", "Üben"},
    {"page.problem", "Problem", "Aufgabe"},
    {"page.point", "% point", "% Punkt"},
    {"page.points", "% points", "% Punkte"},
    {"page.answer", "Your answer", "Ihre Antwort"},
    {"page.check", "Check", "Prüfen"},
    {"page.checking", "Checking …", "Wird geprüft …"},
    {"page.open", "Open a file", "Datei öffnen"},
    {"page.save", "Save as a file", "Als Datei speichern"},
    {"page.reset", "Start again", "Neu beginnen"},
    {"page.confirm-reset", "Replace your draft by the template?",
     "Ihren Entwurf durch die Vorlage ersetzen?"},
    {"page.help", "Type, or drop a file here. Ctrl+Enter checks.",
     "Tippen Sie, oder ziehen Sie eine Datei hierher. Strg+Enter prüft."},
    {"page.template", "This text only shows the form of an answer. Replace it, or drop a file here.",
     "Dieser Text zeigt nur die Form einer Antwort. Ersetzen Sie ihn, oder ziehen Sie eine Datei hierher."},
    {"page.from-file", "From the file %.", "Aus der Datei %."},
    {"page.too-large", "This is too large: the server takes at most % KB at a time. Is it the right file?",
     "Das ist zu groß: Der Server nimmt höchstens % KB auf einmal an. Ist es die richtige Datei?"},
    {"page.unreadable", "The file % cannot be opened.", "Die Datei % lässt sich nicht öffnen."},
    {"page.preview", "How your answer reads", "So wird Ihre Antwort gelesen"},
    {"page.word", "Try an input of your own", "Eigene Eingabe ausprobieren"},
    {"page.run", "Run", "Ausführen"},
    {"page.feedback", "Feedback", "Rückmeldung"},
    {"page.outdated", "You have changed your answer since this check.",
     "Sie haben Ihre Antwort seit dieser Prüfung geändert."},
    {"page.try", "Try %", "% ausprobieren"},
    {"page.try-instance", "Try this instance", "Diese Instanz ausprobieren"},
    {"page.step", "Step % of %", "Schritt % von %"},
    {"page.steps", "Step through the run", "Den Lauf schrittweise verfolgen"},
    {"page.first", "To the start", "Zum Anfang"},
    {"page.back", "One step back", "Einen Schritt zurück"},
    {"page.next", "One step on", "Einen Schritt weiter"},
    {"page.last", "To the end", "Zum Ende"},
    {"page.manual", "A person marks this problem, so it cannot be checked here.",
     "Diese Aufgabe wird von Hand korrigiert und lässt sich hier nicht prüfen."},
    {"page.offline", "The server does not answer. Your draft is still here.",
     "Der Server antwortet nicht. Ihr Entwurf bleibt erhalten."},
    {"page.privacy", "This is practice: nothing is handed in. Drafts stay in this browser.",
     "Hier wird nur geübt: Nichts wird abgegeben. Entwürfe bleiben in diesem Browser."},
}};

}  // namespace nerode::say
