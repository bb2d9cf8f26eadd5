#pragma once

#include "plugins/turing/catalogue.h"

/// What the Turing plugin says in its other exercises, and to instructors. Codes are public: never change or
/// reuse one.
namespace nerode::say {

// Sequences of configurations.

inline constexpr Phrase<0> kNoConfigurations{
    "tm-run.empty", "There is no configuration here. Write one on each line, as in `q0ab`.",
    "Hier steht keine Konfiguration. Schreiben Sie in jede Zeile eine, etwa `q0ab`."};
inline constexpr Phrase<1> kNoStateInConfiguration{
    "tm-run.no-state",
    "`{0}` has no state of the machine in it. Write the state just before the symbol under the head, as "
    "in `aq1b`.",
    "`{0}` enthält keinen Zustand der Maschine. Schreiben Sie den Zustand direkt vor das Symbol unter dem "
    "Kopf, wie in `aq1b`."};
inline constexpr Phrase<1> kConfigurationLacksTapes{
    "tm-run.tapes", "Each configuration needs all {0} tapes. Separate them as in `aq1b | aq1_`.",
    "Jede Konfiguration braucht alle {0} Bänder. Trennen Sie sie wie in `aq1b | aq1_`."};
inline constexpr Phrase<1> kWrongStart{
    "tm-run.wrong-start",
    "`{0}` is not the start configuration. The machine begins in its start state, on the first symbol of "
    "the input.",
    "`{0}` ist nicht die Startkonfiguration. Die Maschine beginnt im Startzustand auf dem ersten Symbol "
    "der Eingabe."};
inline constexpr Phrase<3> kWrongConfiguration{
    "tm-run.wrong-step", "Step {0} is the first that is wrong: no move leads from `{1}` to `{2}`.",
    "Schritt {0} ist der erste falsche: Kein Übergang führt von `{1}` zu `{2}`."};
inline constexpr Phrase<2> kStepAfterHalt{"tm-run.step-after-halt",
                                          "There is no step {0}, because the machine halts in `{1}`.",
                                          "Es gibt keinen Schritt {0}, denn die Maschine hält in `{1}`."};
inline constexpr Phrase<1> kRunGoesOn{
    "tm-run.goes-on", "All steps so far are right, but the machine does not halt in `{0}`. Continue the run.",
    "Alle bisherigen Schritte stimmen, aber die Maschine hält in `{0}` noch nicht. Setzen Sie die "
    "Rechnung fort."};
inline constexpr Phrase<1> kRunDoesNotAccept{
    "tm-run.does-not-accept",
    "All steps are right, but the run ends in `{0}` without accepting. Find choices with which the "
    "machine accepts.",
    "Alle Schritte stimmen, aber die Rechnung endet in `{0}`, ohne zu akzeptieren. Suchen Sie eine "
    "akzeptierende Rechnung."};
inline constexpr Phrase<1> kMoveThatApplies{"tm-run.move", "The move `{0}` applies there.",
                                            "Dort ist der Übergang `{0}` anwendbar."};

// Grammars.

inline constexpr Phrase<1> kRuleShortens{
    "grammar.shortens",
    "The rule `{0}` shortens the sentential form. In type 1 only `S → ε` may, for a start variable that "
    "is on no right side.",
    "Die Regel `{0}` verkürzt die Satzform. In Typ 1 darf das nur `S → ε`, wenn das Startsymbol auf "
    "keiner rechten Seite steht."};
inline constexpr Phrase<1> kRuleChangesContext{
    "grammar.changes-context", "The rule `{0}` is not of the form αAβ → αγβ. Replace one variable at a time.",
    "Die Regel `{0}` hat nicht die Form αAβ → αγβ. Ersetzen Sie immer nur eine Variable."};
inline constexpr Phrase<1> kRuleNotKuroda{
    "grammar.not-kuroda", "The rule `{0}` has none of the forms A → a, A → B, A → BC and AB → CD.",
    "Die Regel `{0}` hat keine der Formen A → a, A → B, A → BC und AB → CD."};
inline constexpr Phrase<1> kMarkerIsVariable{
    "grammar.marker", "`{0}` stands on a left side and is not in the alphabet, so it is read as a variable.",
    "`{0}` steht auf einer linken Seite und gehört nicht zum Alphabet; es wird daher als Variable gelesen."};
inline constexpr Phrase<0> kAllFormsTried{"grammar.all-forms-tried",
                                          "Every sentential form that could lead to it was tried.",
                                          "Alle Satzformen, die dorthin führen könnten, wurden durchsucht."};
inline constexpr Phrase<0> kNoDerivationFound{
    "grammar.no-derivation-found",
    "No derivation was found, but one may pass through longer sentential forms.",
    "Es wurde keine Ableitung gefunden; über längere Satzformen könnte es aber eine geben."};
inline constexpr Phrase<0> kGrammarUndecided{
    "undecided.type-0",
    "No mistake was proved, but the rules can shorten sentential forms, so some words could not be "
    "decided. A person will look at it.",
    "Es wurde kein Fehler nachgewiesen. Weil die Regeln Satzformen verkürzen können, ließen sich aber "
    "manche Wörter nicht entscheiden. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<2> kWordNotDerived{
    "grammar.not-derived",
    "`{0}` is in the language, but has no derivation through sentential forms of at most {1} symbols.",
    "`{0}` gehört zur Sprache, hat aber keine Ableitung über Satzformen mit höchstens {1} Symbolen."};
inline constexpr Phrase<1> kLongFormsUntried{
    "grammar.long-forms",
    "The rules can shorten sentential forms. Whether a form of more than {0} symbols leads to a wrong "
    "word could not be decided.",
    "Die Regeln können Satzformen verkürzen. Ob eine Satzform mit mehr als {0} Symbolen zu einem falschen "
    "Wort führt, ließ sich nicht entscheiden."};

// Post's correspondence problem.

inline constexpr Phrase<2> kNoSuchPair{"pcp.no-such-pair",
                                       "There is no pair {0}. The pairs are numbered from 1 to {1}.",
                                       "Es gibt kein Paar {0}. Die Paare sind von 1 bis {1} nummeriert."};
inline constexpr Phrase<1> kNotAPairNumber{
    "pcp.not-a-number",
    "`{0}` does not belong here. List the numbers of the pairs, as in `1, 3, 2`, or write `none`.",
    "`{0}` gehört nicht hierher. Zählen Sie die Nummern der Paare auf, etwa `1, 3, 2`, oder schreiben Sie "
    "`keine`."};
inline constexpr Phrase<0> kEmptySequence{
    "pcp.empty", "A solution has at least one pair. List the numbers of the pairs, as in `1, 3, 2`.",
    "Eine Lösung besteht aus mindestens einem Paar. Zählen Sie die Nummern der Paare auf, etwa `1, 3, 2`."};
inline constexpr Phrase<3> kWordsPart{
    "pcp.words-part", "The two words part at position {0}, where the first has `{1}` and the second `{2}`.",
    "Die beiden Wörter unterscheiden sich an Position {0}: Das erste hat dort `{1}`, das zweite `{2}`."};
inline constexpr Phrase<1> kOneWordLonger{
    "pcp.one-word-longer",
    "The two words agree for {0} {0|symbol|symbols}, but then one ends and the other goes on.",
    "Die beiden Wörter stimmen in {0} {0|Symbol|Symbolen} überein; dann endet eines, und das andere geht "
    "weiter."};
inline constexpr Phrase<1> kMustStartWithFirst{
    "pcp.must-start-with-first",
    "Your sequence begins with pair {0}. In the modified problem it must begin with pair 1.",
    "Ihre Folge beginnt mit Paar {0}. Beim modifizierten Problem muss sie mit Paar 1 beginnen."};
inline constexpr Phrase<0> kHasSolution{"pcp.has-solution", "This instance has a solution.",
                                        "Diese Instanz hat eine Lösung."};
inline constexpr Phrase<0> kByTryingSequences{"method.pcp-search", "trying all short sequences",
                                              "Durchsuchen aller kurzen Folgen"};
inline constexpr Phrase<1> kNoSolutionAsStated{
    "pcp.none-as-stated",
    "There is no solution with up to {0} pairs. That there is no longer one is the instructor's statement.",
    "Es gibt keine Lösung mit bis zu {0} Paaren. Dass es keine längere gibt, ist die Angabe der Lehrperson."};
inline constexpr Phrase<0> kSolvabilityUnknown{
    "undecided.pcp", "No solution was found, but none could be ruled out either. A person will look at it.",
    "Es wurde keine Lösung gefunden, aber auch keine ausgeschlossen. Die Antwort wird von Hand "
    "durchgesehen."};

// Faults in a problem's options.

inline constexpr Phrase<1> kNotATuringMachine{"tm.not-a-machine",
                                              "A Turing machine is needed here, but this is {0}.",
                                              "Hier wird eine Turingmaschine gebraucht; dies ist aber {0}."};
inline constexpr Phrase<1> kReferenceLoops{
    "tm.reference-loops",
    "The reference never halts on `{0}`, but a decider must. Correct it, or set `mode: recognize`.",
    "Die Referenz hält auf `{0}` nie; ein Entscheider muss aber halten. Korrigieren Sie sie, oder setzen "
    "Sie `mode: recognize`."};
inline constexpr Phrase<0> kReferenceUnfinished{
    "tm.reference-unfinished",
    "The reference does not finish where it must. Correct it, or give the language as a `set`.",
    "Die Referenz kommt nicht zum Ende, wo sie es muss. Korrigieren Sie sie, oder geben Sie die Sprache "
    "als `set` an."};
inline constexpr Phrase<0> kReferenceRunsOn{
    "tm.reference-runs-on",
    "The reference does not halt on some words. Where no loop is proved, an answer that accepts such a "
    "word stays undecided.",
    "Die Referenz hält auf manchen Wörtern nicht. Wo keine Endlosschleife nachgewiesen ist, bleibt eine "
    "Lösung unentschieden, die ein solches Wort akzeptiert."};
inline constexpr Phrase<0> kReferenceNotListable{
    "tm.reference-not-listable",
    "Not even the shortest words of the reference could be decided. Give the language as a `set`, or by a "
    "simpler machine or grammar.",
    "Schon die kürzesten Wörter der Referenz ließen sich nicht entscheiden. Geben Sie die Sprache als "
    "`set` oder durch eine einfachere Maschine oder Grammatik an."};
inline constexpr Phrase<0> kAlphabetNeeded{
    "tm.alphabet-needed", "The input symbols cannot be told from the reference. Add `alphabet`.",
    "Die Eingabesymbole gehen aus der Referenz nicht hervor. Ergänzen Sie `alphabet`."};
inline constexpr Phrase<1> kAlphabetGuessed{
    "tm.alphabet-guessed",
    "The input symbols of the reference are taken to be {0}. If there are others, add `alphabet`.",
    "Als Eingabesymbole der Referenz gelten {0}. Gibt es weitere, ergänzen Sie `alphabet`."};
inline constexpr Phrase<0> kAlphabetOrEncodingNeeded{
    "function.alphabet-needed",
    "Say what the inputs are: add `alphabet` for words, or `encoding: unary` or `encoding: binary` for "
    "numbers.",
    "Geben Sie an, was die Eingaben sind: `alphabet` für Wörter oder `encoding: unary` bzw. `encoding: "
    "binary` für Zahlen."};
inline constexpr Phrase<0> kNumbersNeedEncoding{
    "function.encoding-needed",
    "For numbers, set `encoding` or `output_encoding` to `unary` or `binary`. List symbols that only values "
    "have under `output_alphabet`.",
    "Setzen Sie für Zahlen `encoding` oder `output_encoding` auf `unary` oder `binary`. Symbole, die nur in "
    "Werten vorkommen, gehören unter `output_alphabet`."};
inline constexpr Phrase<0> kFunctionMissing{
    "function.missing", "Give the function, as in `{expression: x + y}` or `{file: solution.tm}`.",
    "Geben Sie die Funktion an, etwa als `{expression: x + y}` oder `{file: loesung.tm}`."};
inline constexpr Phrase<1> kBadArguments{
    "function.arguments", "A function has at most {0} arguments, each with a name of its own.",
    "Eine Funktion hat höchstens {0} Argumente, jedes mit einem eigenen Namen."};
inline constexpr Phrase<1> kSeparatorIsDigit{
    "function.separator", "`{0}` is a digit, so it cannot separate the arguments. Choose another symbol.",
    "`{0}` ist eine Ziffer und kann die Argumente daher nicht trennen. Wählen Sie ein anderes Symbol."};
inline constexpr Phrase<0> kFunctionNondeterministic{
    "function.nondeterministic",
    "A machine that computes a function must be deterministic. Remove the choices from the reference.",
    "Eine Maschine, die eine Funktion berechnet, muss deterministisch sein. Entfernen Sie die "
    "Wahlmöglichkeiten aus der Referenz."};
inline constexpr Phrase<0> kNoInputs{
    "function.no-inputs",
    "No input was found on which to test an answer. Check the domain and the reference.",
    "Es wurde keine Eingabe gefunden, mit der sich eine Lösung testen ließe. Prüfen Sie den "
    "Definitionsbereich und die Referenz."};
inline constexpr Phrase<1> kFunctionUnfinished{
    "function.reference-unfinished",
    "The reference does not finish on `{0}`. Correct it or narrow the `domain`; if the function is meant "
    "to be undefined there, set `partial: true`.",
    "Die Referenz kommt auf `{0}` nicht zum Ende. Korrigieren Sie sie, oder schränken Sie `domain` ein; "
    "soll die Funktion dort undefiniert sein, setzen Sie `partial: true`."};
inline constexpr Phrase<1> kFunctionUndefined{
    "function.reference-undefined",
    "The reference has no value on `{0}`, so an answer that gives one is wrong. Correct it or narrow the "
    "`domain`; if that is meant, set `partial: true`.",
    "Die Referenz hat auf `{0}` keinen Wert; eine Lösung, die einen liefert, ist daher falsch. Korrigieren "
    "Sie sie, oder schränken Sie `domain` ein; ist es so gemeint, setzen Sie `partial: true`."};
inline constexpr Phrase<3> kFunctionExample{"function.example",
                                            "For example, f({0}) takes the input `{1}` to `{2}`.",
                                            "Zum Beispiel bildet f({0}) die Eingabe `{1}` auf `{2}` ab."};
inline constexpr Phrase<0> kNoValues{
    "function.no-values",
    "The reference has no value on any input that was tried. Check `encoding`, `arguments` and `separator`; "
    "if that is meant, set `partial: true`.",
    "Die Referenz hat auf keiner geprüften Eingabe einen Wert. Prüfen Sie `encoding`, `arguments` und "
    "`separator`; ist es so gemeint, setzen Sie `partial: true`."};
inline constexpr Phrase<1> kRunTooLong{
    "tm-run.too-long",
    "The run does not end within {0} steps. Choose another word, or ask for its beginning with a smaller "
    "`steps`.",
    "Die Rechnung endet nicht innerhalb von {0} Schritten. Wählen Sie ein anderes Wort, oder verlangen "
    "Sie mit einem kleineren `steps` nur ihren Anfang."};
inline constexpr Phrase<0> kGrammarType{
    "grammar.type", "`type` is either 0 or 1. For types 2 and 3 use the kinds `cfg` and `regular-grammar`.",
    "`type` ist entweder 0 oder 1. Verwenden Sie für die Typen 2 und 3 die Aufgabenarten `cfg` und "
    "`regular-grammar`."};
inline constexpr Phrase<0> kPairsNeeded{
    "pcp.pairs", "Give pairs of two words each, as in `pairs: [[a, aca], [ab, bc]]`.",
    "Geben Sie Paare aus je zwei Wörtern an, wie in `pairs: [[a, aca], [ab, bc]]`."};
inline constexpr Phrase<1> kShortestSolution{"pcp.shortest-solution", "A shortest solution is {0}.",
                                             "Eine kürzeste Lösung ist {0}."};
inline constexpr Phrase<1> kNoSolutionFound{
    "pcp.no-solution-found",
    "There is no solution with up to {0} pairs, and the search could go no further. Check that there is "
    "one.",
    "Es gibt keine Lösung mit bis zu {0} Paaren; weiter reichte die Suche nicht. Prüfen Sie, ob es eine "
    "gibt."};
inline constexpr Phrase<0> kUnsolvable{
    "pcp.unsolvable",
    "This instance has no solution. Correct the pairs, or set `solvable: false` if `none` is the answer.",
    "Diese Instanz hat keine Lösung. Korrigieren Sie die Paare, oder setzen Sie `solvable: false`, wenn "
    "`keine` die Antwort ist."};

}  // namespace nerode::say
