#pragma once

#include "checkers/messages/catalogue.h"

/// What the host says. Codes are public: never change or reuse one.
namespace nerode::say {

// The call.

inline constexpr Phrase<1> kCannotRead{"file.unreadable", "This cannot be read: {0}.",
                                       "Dies lässt sich nicht lesen: {0}."};
inline constexpr Phrase<1> kCannotWrite{"file.unwritable", "This cannot be written: {0}.",
                                        "Dies lässt sich nicht schreiben: {0}."};
inline constexpr Phrase<0> kAnswerNotFound{
    "call.no-such-answer", "There is no such file or folder. Check the path.",
    "Diese Datei oder diesen Ordner gibt es nicht. Prüfen Sie den Pfad."};
inline constexpr Phrase<1> kUnknownProblem{"call.unknown-problem", "The assignment has no problem `{0}`.",
                                           "Das Blatt enthält keine Aufgabe `{0}`."};
inline constexpr Phrase<1> kUnknownKind{"call.unknown-kind", "No plugin offers the kind `{0}`.",
                                        "Kein Plugin bietet den Aufgabentyp `{0}` an."};
inline constexpr Phrase<1> kUnknownConvention{"call.unknown-convention", "There is no convention `{0}`.",
                                              "Es gibt keine Konvention `{0}`."};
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
inline constexpr Phrase<0> kNoStudents{
    "call.no-students", "There are no submissions here. Give a folder that holds a folder per student.",
    "Hier liegen keine Abgaben. Geben Sie einen Ordner an, der je Person einen Ordner enthält."};
inline constexpr Phrase<1> kInternalError{
    "failure.internal", "Nerode itself failed, through no fault of yours: {0}.",
    "In Nerode selbst ist ein Fehler aufgetreten, der nicht an Ihnen liegt: {0}."};

// Plugins.

inline constexpr Phrase<0> kNoPlugins{
    "plugin.none",
    "No plugins were found. Keep this folder beside the program, or name another with `--plugin-dir`.",
    "Es wurden keine Plugins gefunden. Dieser Ordner muss neben dem Programm liegen, oder nennen Sie mit "
    "`--plugin-dir` einen anderen."};
inline constexpr Phrase<1> kPluginDoesNotLoad{
    "plugin.unloadable", "This plugin is refused, because it does not load: {0}. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es sich nicht laden lässt: {0}. Übersetzen Sie es neu, oder "
    "entfernen Sie es."};
inline constexpr Phrase<1> kNotAPlugin{
    "plugin.no-entry",
    "This library is refused as a plugin, because it does not export `{0}`. Move it out of the folder.",
    "Diese Bibliothek wird als Plugin abgelehnt, weil sie `{0}` nicht exportiert. Nehmen Sie sie aus dem "
    "Ordner."};
inline constexpr Phrase<2> kOtherAbi{
    "plugin.other-abi",
    "This plugin is refused, because it has ABI version {0} and Nerode has {1}. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es die ABI-Version {0} hat und Nerode die Version {1}. Übersetzen "
    "Sie es neu, oder entfernen Sie es."};
inline constexpr Phrase<0> kPluginSilent{
    "plugin.no-description",
    "This plugin is refused, because it does not describe itself. Rebuild or remove it.",
    "Dieses Plugin wird abgelehnt, weil es sich nicht beschreibt. Übersetzen Sie es neu, oder entfernen Sie "
    "es."};
inline constexpr Phrase<2> kKindClash{
    "plugin.kind-clash",
    "This plugin is refused, because its kind `{0}` is already offered by {1}. Remove one of them.",
    "Dieses Plugin wird abgelehnt, weil sein Aufgabentyp `{0}` schon von {1} angeboten wird. Entfernen Sie "
    "eines der beiden."};

// YAML.

inline constexpr Phrase<1> kYamlSyntax{
    "yaml.syntax",
    "This is not valid YAML ({0}). Check the indentation, and put text with `:`, `#`, `*` or brackets in "
    "single quotes.",
    "Dies ist kein gültiges YAML ({0}). Prüfen Sie die Einrückung, und setzen Sie Text mit `:`, `#`, `*` "
    "oder Klammern in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlAlias{"yaml.alias",
                                      "In YAML, an unquoted `*` or `&` at the start of a value refers to an "
                                      "anchor. Put the whole value in single quotes.",
                                      "In YAML verweist ein `*` oder `&` am Anfang eines Werts auf einen "
                                      "Anker. Setzen Sie den ganzen Wert in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlAliasCycle{
    "yaml.alias-cycle", "This alias refers to a value that contains it. Write the value out.",
    "Dieser Alias verweist auf einen Wert, in dem er selbst steht. Schreiben Sie den Wert aus."};
inline constexpr Phrase<0> kYamlEscape{"yaml.escape",
                                       "In double quotes, a backslash starts an escape. Use single quotes.",
                                       "In doppelten Anführungszeichen leitet ein Backslash ein "
                                       "Sonderzeichen ein. Verwenden Sie einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlBracket{
    "yaml.bracket",
    "The brackets here do not close. An unquoted `#` starts a comment, so put it, and any text with "
    "brackets, `:` or `?`, in single quotes.",
    "Die Klammern hier werden nicht geschlossen. Ein `#` beginnt einen Kommentar; setzen Sie es, wie auch "
    "Text mit Klammern, `:` oder `?`, in einfache Anführungszeichen."};
inline constexpr Phrase<0> kYamlTab{
    "yaml.tab", "YAML does not allow tabs for indentation. Use spaces.",
    "YAML erlaubt keine Tabulatoren zum Einrücken. Verwenden Sie Leerzeichen."};
inline constexpr Phrase<0> kYamlTag{
    "yaml.tag",
    "In YAML, an unquoted `!` at the start of a value is a tag. Put the whole value in single quotes.",
    "In YAML ist ein `!` am Anfang eines Werts ein Tag. Setzen Sie den ganzen Wert in einfache "
    "Anführungszeichen."};
inline constexpr Phrase<0> kYamlUnclosedQuote{
    "yaml.unclosed-quote", "This quote is never closed, so it swallows the rest of the file. Close it.",
    "Dieses Anführungszeichen wird nicht geschlossen und verschluckt den Rest der Datei. Schließen Sie es."};
inline constexpr Phrase<0> kYamlSecondDocument{
    "yaml.second-document",
    "A second document starts here, and would be ignored. Remove the `---` or the stray text.",
    "Hier beginnt ein zweites Dokument, das ignoriert würde. Entfernen Sie das `---` oder den überzähligen "
    "Text."};
inline constexpr Phrase<1> kYamlTooLarge{
    "limit.yaml-values",
    "With its aliases written out, the file has more than {0} values, which is the limit.",
    "Mit ausgeschriebenen Aliassen enthält die Datei mehr als {0} Werte; das ist die Grenze."};
inline constexpr Phrase<0> kYamlKeyNotText{
    "yaml.key", "A key must be text. Put it in single quotes.",
    "Ein Schlüssel muss Text sein. Setzen Sie ihn in einfache Anführungszeichen."};
inline constexpr Phrase<2> kYamlRepeatedKey{
    "yaml.repeated-key",
    "The key `{0}` is a duplicate of the one in line {1}. Keep one, or add the `-` that starts the next "
    "item.",
    "Der Schlüssel `{0}` steht schon in Zeile {1}. Behalten Sie einen, oder ergänzen Sie das `-`, mit dem "
    "der nächste Eintrag beginnt."};
inline constexpr Phrase<0> kYamlMergeKey{
    "yaml.merge-key",
    "Merging with `<<` is not supported. Write the keys out, or use an alias for a whole value.",
    "Das Zusammenführen mit `<<` wird nicht unterstützt. Schreiben Sie die Schlüssel aus, oder verwenden Sie "
    "einen Alias für einen ganzen Wert."};
inline constexpr Phrase<0> kYamlStrayComma{
    "yaml.stray-comma", "Between braces a comma ends the value, so put text with commas in single quotes.",
    "Zwischen geschweiften Klammern beendet ein Komma den Wert; setzen Sie Text mit Kommas in einfache "
    "Anführungszeichen."};
inline constexpr Phrase<1> kYamlNoValue{"yaml.no-value",
                                        "`{0}` has no value here. Write `''` for the empty word, and put a "
                                        "`#` in quotes, since it starts a comment.",
                                        "`{0}` hat hier keinen Wert. Schreiben Sie `''` für das leere Wort, "
                                        "und ein `#` in Anführungszeichen, da es einen Kommentar beginnt."};
inline constexpr Phrase<1> kYamlNull{
    "yaml.null",
    "In YAML, an unquoted `{0}` means no value. Write `'{0}'` for that text, or `''` for the empty word.",
    "In YAML steht `{0}` ohne Anführungszeichen für keinen Wert. Schreiben Sie `'{0}'` für diesen Text oder "
    "`''` für das leere Wort."};
inline constexpr Phrase<2> kYamlCutByComment{
    "yaml.cut-by-comment",
    "YAML reads only `{0}`, and takes `{1}` for a comment. Put the value in single quotes, with all that "
    "belongs to it.",
    "YAML liest nur `{0}` und hält `{1}` für einen Kommentar. Setzen Sie den Wert mit allem, was dazugehört, "
    "in einfache Anführungszeichen."};
inline constexpr Phrase<1> kYamlWantsText{
    "yaml.wants-text",
    "`{0}` must be text, but YAML reads a list or a mapping here. Put it in single quotes, or put several "
    "lines after a `|`.",
    "`{0}` muss Text sein, aber YAML liest hier eine Liste oder Zuordnung. Setzen Sie ihn in einfache "
    "Anführungszeichen, oder mehrere Zeilen hinter ein `|`."};
inline constexpr Phrase<1> kYamlWantsList{"yaml.wants-list", "`{0}` must be a list, as in `{0}: [a, b]`.",
                                          "`{0}` muss eine Liste sein, wie in `{0}: [a, b]`."};
inline constexpr Phrase<1> kYamlWantsPairs{
    "yaml.wants-pairs", "`{0}` must be a mapping, as in `{0}: {key: value}`.",
    "`{0}` muss eine Zuordnung sein, wie in `{0}: {schlüssel: wert}`."};
inline constexpr Phrase<2> kYamlWantsMapping{
    "yaml.wants-mapping", "`{0}` must be a mapping, as in `{0}: {key: value}`. Its keys can be: {1}.",
    "`{0}` muss eine Zuordnung sein, wie in `{0}: {schlüssel: wert}`. Mögliche Schlüssel: {1}."};
inline constexpr Phrase<1> kLeadingZero{
    "yaml.leading-zero", "YAML readers disagree on whether `{0}` is octal. Leave out the leading zero.",
    "Ob `{0}` oktal ist, sehen YAML-Programme verschieden. Lassen Sie die führende Null weg."};
inline constexpr Phrase<2> kWantsNumber{"yaml.wants-number",
                                        "`{0}` must be a number such as 4 or 2.5, not `{1}`.",
                                        "`{0}` muss eine Zahl wie 4 oder 2.5 sein, nicht `{1}`."};
inline constexpr Phrase<2> kWantsWholeNumber{"yaml.wants-whole-number",
                                             "`{0}` must be a whole number such as 0 or 4, not `{1}`.",
                                             "`{0}` muss eine ganze Zahl wie 0 oder 4 sein, nicht `{1}`."};
inline constexpr Phrase<2> kWantsTruth{"yaml.wants-truth", "`{0}` must be `true` or `false`, not `{1}`.",
                                       "`{0}` muss `true` oder `false` sein, nicht `{1}`."};

// Assignments.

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
inline constexpr Phrase<1> kUnknownKey{"assignment.unknown-key", "The key `{0}` is unknown here.",
                                       "Der Schlüssel `{0}` ist hier unbekannt."};
inline constexpr Phrase<1> kKeyBelongsUnder{"assignment.key-belongs-under", "It belongs under `{0}`.",
                                            "Er gehört unter `{0}`."};
inline constexpr Phrase<1> kMissingKey{"assignment.missing-key", "The key `{0}` is missing here. Add it.",
                                       "Hier fehlt der Schlüssel `{0}`. Ergänzen Sie ihn."};
inline constexpr Phrase<2> kKeysExclude{"assignment.keys-exclude",
                                        "`{0}` cannot stand beside `{1}`. Keep one of them.",
                                        "`{0}` kann nicht neben `{1}` stehen. Behalten Sie eines davon."};
inline constexpr Phrase<2> kNoSuchFile{
    "assignment.no-such-file",
    "There is no file `{0}`. Paths start at the assignment's folder, so it was looked for as {1}.",
    "Die Datei `{0}` gibt es nicht. Pfade beginnen im Ordner des Blatts; gesucht wurde daher {1}."};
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
inline constexpr Phrase<3> kAssignmentValid{
    "assignment.valid", "{0} is valid: {1} {1|problem|problems}, {2} {2|point|points}.",
    "{0} ist gültig: {1} {1|Aufgabe|Aufgaben}, {2} {2|Punkt|Punkte}."};
inline constexpr Phrase<1> kBadPassMark{
    "assignment.pass-mark", "`pass_mark` must be a number of points up to {0}, or a share such as `50%`.",
    "`pass_mark` muss eine Punktzahl bis {0} sein oder ein Anteil wie `50%`."};

// Submissions.

inline constexpr Phrase<1> kNoAnswer{
    "answer.missing", "No answer was found. Hand in a file whose name ends in `{0}`, before the extension.",
    "Es wurde keine Lösung gefunden. Geben Sie eine Datei ab, deren Name vor der Endung auf `{0}` endet."};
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
inline constexpr Phrase<1> kBrokenArchive{
    "answer.broken-archive", "The archive cannot be read ({0}). Pack it again, without a password.",
    "Das Archiv lässt sich nicht lesen ({0}). Packen Sie es erneut, ohne Passwort."};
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
inline constexpr Phrase<0> kLateReviewed{
    "answer.late-review", "This was handed in late. A person will decide on its points.",
    "Dies wurde verspätet abgegeben. Über die Punkte wird von Hand entschieden."};
inline constexpr Phrase<0> kMarkedByHand{"answer.manual", "A person will mark this answer.",
                                         "Diese Lösung wird von Hand bewertet."};
inline constexpr Phrase<0> kChangedSinceReview{
    "answer.changed", "This answer has changed since it was reviewed. A person will look again.",
    "Diese Lösung hat sich seit der Durchsicht geändert und wird erneut durchgesehen."};
inline constexpr Phrase<0> kNothingHandedIn{"answer.absent", "Nothing was handed in.",
                                            "Es wurde nichts abgegeben."};
inline constexpr Phrase<0> kBelongsToNobody{"class.stray",
                                            "This is part of no student's submission, and was not graded.",
                                            "Dies gehört zu keiner Abgabe und wurde nicht bewertet."};

// Failures while grading.

inline constexpr Phrase<1> kCheckFailed{
    "undecided.failure",
    "The automatic check did not finish, because {0}. A person will look at this answer.",
    "Die automatische Prüfung wurde nicht fertig: {0}. Diese Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kCrashed{"failure.crash", "it crashed", "sie ist abgestürzt"};
inline constexpr Phrase<0> kTimedOut{"failure.time", "it ran out of time", "die Zeit reichte nicht"};
inline constexpr Phrase<0> kNoResult{"failure.no-result", "the plugin gave no result",
                                     "das Plugin lieferte kein Ergebnis"};

// Reports.

inline constexpr Phrase<0> kVerdictCorrect{"verdict.correct", "CORRECT", "RICHTIG"};
inline constexpr Phrase<0> kVerdictWrong{"verdict.wrong", "WRONG", "FALSCH"};
inline constexpr Phrase<0> kVerdictInvalid{"verdict.invalid", "INVALID", "UNLESBAR"};
inline constexpr Phrase<0> kVerdictMissing{"verdict.missing", "MISSING", "FEHLT"};
inline constexpr Phrase<0> kVerdictUndecided{"verdict.undecided", "UNDECIDED", "OFFEN"};
inline constexpr Phrase<0> kLabelError{"label.error", "error", "Fehler"};
inline constexpr Phrase<0> kLabelWarning{"label.warning", "warning", "Warnung"};
inline constexpr Phrase<0> kLabelNote{"label.note", "note", "Hinweis"};
inline constexpr Phrase<2> kScore{"report.score", "{0} of {1} {1|point|points}",
                                  "{0} von {1} {1|Punkt|Punkten}"};
inline constexpr Phrase<1> kScoreOpen{"report.score-open", "up to {0} {0|point|points} after review",
                                      "bis zu {0} {0|Punkt|Punkte} nach Durchsicht"};
inline constexpr Phrase<1> kTotal{"report.total", "Total: {0}.", "Insgesamt: {0}."};
inline constexpr Phrase<0> kTotalIsProvisional{"report.provisional",
                                               "This is provisional: a review may add to it.",
                                               "Das ist vorläufig; die Durchsicht kann noch Punkte bringen."};
inline constexpr Phrase<0> kVerdictReviewed{"verdict.reviewed", "REVIEWED", "DURCHGESEHEN"};
inline constexpr Phrase<1> kAsBonus{"report.bonus", "{0} as a bonus", "{0} als Bonus"};
inline constexpr Phrase<0> kPassed{"report.passed", "Passed.", "Bestanden."};
inline constexpr Phrase<0> kNotPassed{"report.not-passed", "Not passed.", "Nicht bestanden."};
inline constexpr Phrase<0> kPointsSetByHand{"report.overridden", "A person set these points.",
                                            "Diese Punkte wurden von Hand vergeben."};
inline constexpr Phrase<0> kComment{"report.comment", "Comment:", "Kommentar:"};
inline constexpr Phrase<1> kHostedProvisional{
    "report.hosted-provisional",
    "This score is provisional. It has no points yet for what a person still has to review: {0}.",
    "Diese Punktzahl ist vorläufig. Sie enthält noch keine Punkte für das, was von Hand durchzusehen ist: "
    "{0}."};
inline constexpr Phrase<0> kBuiltIn{"kinds.built-in", "built in", "eingebaut"};
inline constexpr Phrase<2> kProgress{"report.progress", "Graded {0} of {1} distinct answers",
                                     "{0} von {1} verschiedenen Lösungen bewertet"};
inline constexpr Phrase<2> kGraded{
    "report.graded", "Graded {0} {0|student|students}. Grades and feedback are in {1}.",
    "{0} {0|Abgabe|Abgaben} bewertet. Punkte und Rückmeldungen liegen in {1}."};
inline constexpr Phrase<2> kNeedReview{"report.need-review",
                                       "{0} {0|student needs|students need} review: {1}",
                                       "{0} {0|Abgabe braucht|Abgaben brauchen} eine Durchsicht: {1}"};
inline constexpr Phrase<1> kSteps{"report.steps", "({0} {0|step|steps})", "({0} {0|Schritt|Schritte})"};
inline constexpr Phrase<1> kOutput{"report.output", "output: {0}", "Ausgabe: {0}"};
inline constexpr Phrase<0> kHeadingStep{"report.step", "step", "Schritt"};
inline constexpr Phrase<0> kHeadingProblem{"report.problem", "problem", "Aufgabe"};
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
inline constexpr Phrase<2> kSampleDiffers{"assignment.sample", "This sample should be `{0}`, but is `{1}`.",
                                          "Diese Beispielantwort sollte `{0}` sein, ist aber `{1}`."};

}  // namespace nerode::say
