#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<3> kAssignmentValid{
    "assignment.valid", "{0} is valid: {1} {1|problem|problems}, {2} {2|point|points}.",
    "{0} ist gültig: {1} {1|Aufgabe|Aufgaben}, {2} {2|Punkt|Punkte}."};
inline constexpr Phrase<4> kTimings{"report.timings",
                                    "Seconds: preparing {0}, reading {1}, grading {2}, writing {3}",
                                    "Sekunden: Vorbereiten {0}, Lesen {1}, Bewerten {2}, Schreiben {3}"};
inline constexpr Phrase<0> kFaultWithheld{
    "assignment.fault-withheld",
    "The assignment has a fault, so nothing was graded. For the instructor: `nerode validate` shows it.",
    "Das Blatt enthält einen Fehler; daher wurde nichts bewertet. Für Lehrende: `nerode validate` zeigt "
    "ihn."};
inline constexpr Phrase<1> kSamplesAgree{
    "validate.samples", "{0} {0|sample gets its verdict|samples get their verdicts}.",
    "{0} {0|Beispielantwort erhält|Beispielantworten erhalten} das erwartete Urteil."};
inline constexpr Phrase<0> kInitInTheWay{
    "init.exists",
    "This exists already, so nothing was written. Name another folder, as in `nerode init sheet-2`.",
    "Das gibt es schon; daher wurde nichts geschrieben. Nennen Sie einen anderen Ordner, etwa `nerode init "
    "blatt-2`."};
inline constexpr Phrase<2> kInitDone{
    "init.done", "Wrote {0}, and the answers of two made-up students in {1}. Next:",
    "{0} wurde geschrieben, dazu die Antworten zweier erfundener Studierender in {1}. Weiter geht es mit:"};
inline constexpr Phrase<0> kSolveHasAnswer{"solve.label.solved", "solved", "gelöst"};
inline constexpr Phrase<0> kSolveHasNone{"solve.label.unsolved", "no computed answer",
                                         "keine berechnete Lösung"};
inline constexpr Phrase<0> kSolveAnswerFollows{"solve.label.answer", "Answer:", "Lösung:"};
inline constexpr Phrase<0> kSolveProved{"solve.label.proved", "proved correct", "als richtig bewiesen"};
inline constexpr Phrase<0> kSolveTested{"solve.label.tested", "tested, not proved",
                                        "getestet, nicht bewiesen"};
inline constexpr Phrase<0> kSolveMarkedByHand{"solve.manual", "A person marks this problem.",
                                              "Diese Aufgabe wird von Hand bewertet."};
inline constexpr Phrase<1> kSolveNotOffered{
    "solve.not-offered", "Nerode has no way to compute an answer to this `{0}` problem.",
    "Nerode kann zu dieser Aufgabe der Art `{0}` keine Lösung berechnen."};
inline constexpr Phrase<1> kSolveFailed{"solve.failed", "The construction did not finish: {0}.",
                                        "Die Konstruktion kam nicht zum Ende: {0}."};
inline constexpr Phrase<0> kSolveWithheld{
    "solve.withheld", "The computed answer is left out, because `check` does not find it correct.",
    "Die berechnete Lösung entfällt, weil `check` sie nicht als richtig bewertet."};
inline constexpr Phrase<2> kSolveSummary{"solve.summary", "Solved {0} of {1} {1|problem|problems}.",
                                         "{0} von {1} {1|Aufgabe|Aufgaben} gelöst."};
inline constexpr Phrase<1> kSolveWrittenTo{"solve.written",
                                           "The answers are in {0}, with their steps as comments.",
                                           "Die Lösungen liegen in {0}, mit den Schritten als Kommentaren."};
inline constexpr Phrase<2> kConvertTwoTargets{
    "convert.two-targets", "`--to` takes one type and one format, but `{0}` and `{1}` are of the same sort.",
    "`--to` nimmt einen Typ und ein Format, aber `{0}` und `{1}` sind von derselben Sorte."};
inline constexpr Phrase<0> kConvertFormats{"convert.formats", "The formats are: text, jflap, dot, tikz, svg.",
                                           "Die Formate sind: text, jflap, dot, tikz, svg."};
inline constexpr Phrase<0> kDrawNoPicture{"draw.no-picture", "There is no picture of such a machine.",
                                          "Für einen solchen Automaten gibt es keine Zeichnung."};
inline constexpr Phrase<1> kDrawTooLarge{
    "draw.too-large", "{0} is too large to lay out. `--format dot` needs no layout.",
    "{0} ist zu groß, um es anzuordnen. Für `--format dot` ist keine Anordnung nötig."};
inline constexpr Phrase<0> kDrawFailed{
    "draw.failed", "Graphviz could not lay out this machine. `--format dot` needs no layout.",
    "Graphviz konnte diesen Automaten nicht anordnen. Für `--format dot` ist keine Anordnung nötig."};
inline constexpr Phrase<1> kDrawUnknownExtension{
    "draw.unknown-extension",
    "A drawing is not written as `.{0}`. Name the file `.svg`, `.dot` or `.tex`, or give `--format`.",
    "Eine Zeichnung wird nicht als `.{0}` geschrieben. Nennen Sie die Datei `.svg`, `.dot` oder `.tex`, oder "
    "geben Sie `--format` an."};
inline constexpr Phrase<1> kNoCommand{"call.unknown-command", "There is no command `{0}`.",
                                      "Den Befehl `{0}` gibt es nicht."};
inline constexpr Phrase<0> kCommandNeeded{"call.command-needed", "A command is missing.",
                                          "Es fehlt ein Befehl."};
inline constexpr Phrase<1> kMissing{"call.missing", "`{0}` is missing.", "Die Angabe `{0}` fehlt."};
inline constexpr Phrase<1> kExtra{"call.extra", "`{0}` is not expected here.",
                                  "`{0}` wird hier nicht erwartet."};
inline constexpr Phrase<2> kNeeds{"call.needs", "`{0}` needs `{1}`.", "`{0}` geht nur zusammen mit `{1}`."};
inline constexpr Phrase<1> kBadValue{"call.bad-value", "`{0}` lacks a valid value.",
                                     "Zu `{0}` fehlt ein gültiger Wert."};
inline constexpr Phrase<0> kSeeHelp{"call.see-help", "`--help` lists what is allowed.",
                                    "`--help` zeigt, was erlaubt ist."};

// The call.

inline constexpr Phrase<1> kConventionSyntax{
    "call.convention-syntax", "`{0}` is no convention. Write it as in `--convention plus=union`.",
    "`{0}` ist keine Konvention. Schreiben Sie sie wie in `--convention plus=union`."};
inline constexpr Phrase<0> kNoWords{"call.no-words",
                                    "There are no words to run. List them after the machine, with '' for the "
                                    "empty word, or use `--words FILE`.",
                                    "Es sind keine Wörter angegeben. Nennen Sie sie nach der Maschine, mit "
                                    "'' für das leere Wort, oder verwenden Sie `--words DATEI`."};
inline constexpr Phrase<0> kOutAmongSubmissions{
    "call.out-among-submissions",
    "The results would be written among the submissions. Give `--out` a folder outside them.",
    "Die Ergebnisse würden zwischen die Abgaben geschrieben. Geben Sie bei `--out` einen Ordner außerhalb "
    "an."};
inline constexpr Phrase<1> kInternalError{
    "failure.internal", "Nerode itself failed, through no fault of yours: {0}.",
    "In Nerode selbst ist ein Fehler aufgetreten, der nicht an Ihnen liegt: {0}."};

// Reports.

inline constexpr Phrase<0> kHeadingOptions{
    "kinds.options", "Options, beside id, kind, points, bonus, title, prompt, effort, scoring and feedback",
    "Optionen, neben id, kind, points, bonus, title, prompt, effort, scoring und feedback"};
inline constexpr Phrase<0> kHeadingConventions{"kinds.conventions", "Under conventions", "Unter conventions"};
inline constexpr Phrase<0> kHeadingExample{"kinds.example", "An entry under problems",
                                           "Ein Eintrag unter problems"};
inline constexpr Phrase<0> kHeadingAnswer{"kinds.answer", "A correct answer to it",
                                          "Eine richtige Lösung dazu"};
inline constexpr Phrase<0> kRequired{"kinds.required", "(required)", "(erforderlich)"};
inline constexpr Phrase<0> kKindsFooter{
    "kinds.footer", "`nerode kinds KIND` shows a kind's options and an example.",
    "`nerode kinds TYP` zeigt die Optionen eines Aufgabentyps und ein Beispiel."};

// Shards and exports.

inline constexpr Phrase<3> kShardGraded{
    "shard.graded", "Graded {0} of {1} submissions into {2}. `nerode merge` joins the shards.",
    "{0} von {1} Abgaben bewertet, in {2}. `nerode merge` führt die Teile zusammen."};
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

// To the instructor.

inline constexpr Phrase<2> kServing{
    "serve.ready", "Serving {0} {0|problem|problems} at {1} until Ctrl+C is pressed.",
    "{0} {0|Aufgabe steht|Aufgaben stehen} unter {1} bereit, bis Strg+C gedrückt wird."};
inline constexpr Phrase<3> kCannotListen{
    "serve.cannot-listen",
    "Nerode cannot listen on `{0}`, port {1}: {2}. Choose another `--host` or `--port`; with `--port 0` it "
    "takes any free one.",
    "Nerode kann auf `{0}`, Port {1}, keine Verbindungen annehmen: {2}. Wählen Sie mit `--host` oder "
    "`--port` etwas anderes; `--port 0` nimmt einen beliebigen freien Port."};
inline constexpr Phrase<0> kPortTaken{"serve.port-taken", "another program uses the port",
                                      "ein anderes Programm belegt den Port"};
inline constexpr Phrase<0> kPortForbidden{"serve.port-forbidden", "the port needs more rights",
                                          "für den Port fehlen die Rechte"};
inline constexpr Phrase<0> kNotOurAddress{"serve.foreign-address", "this computer has no such address",
                                          "dieser Rechner hat diese Adresse nicht"};

}  // namespace nerode::say
