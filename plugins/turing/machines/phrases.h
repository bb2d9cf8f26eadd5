#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kToolPersonDecides{"tool.person-decides", "As it is, a person must look at it.",
                                              "In dieser Form muss die Lösung von Hand durchgesehen werden."};
inline constexpr Phrase<1> kStateRequired{"turing.state-required", "Required: {0}.", "Verlangt: {0}."};
inline constexpr Phrase<2> kStateAlso{"turing.state-also", "{0} · {1}", "{0} · {1}"};
inline constexpr Phrase<0> kNeedsAState{
    "turing.needs-state", "No answer can be correct: a machine has at least its start state.",
    "Keine Antwort kann richtig sein: Jede Maschine hat einen Startzustand."};
inline constexpr Phrase<3> kNeedsMoreSteps{"turing.needs-steps",
                                           "No answer can be correct: in {0} {0|step|steps}, a machine "
                                           "cannot read far enough to tell `{1}` from `{2}`.",
                                           "Keine Antwort kann richtig sein: In {0} {0|Schritt|Schritten} "
                                           "kann eine Maschine nicht weit genug lesen, "
                                           "um `{1}` von `{2}` zu unterscheiden."};

// Pieces of other sentences.

inline constexpr Phrase<0> kATuringMachine{"term.turing-machine", "a Turing machine", "eine Turingmaschine"};
inline constexpr Phrase<0> kAnUnrestrictedGrammar{
    "term.unrestricted-grammar", "a grammar that is not context-free", "eine nicht kontextfreie Grammatik"};
inline constexpr Phrase<0> kHeadingConfiguration{"heading.tm-configuration", "configuration",
                                                 "Konfiguration"};
inline constexpr Phrase<1> kHeadingTape{"heading.tape", "tape {0}", "Band {0}"};

// Runs.

inline constexpr Phrase<2> kHaltsAccepting{
    "tm.halts-accepting", "After {0} {0|step|steps} the machine halts in the accepting state `{1}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine im Endzustand `{1}`."};
inline constexpr Phrase<2> kHaltsRejecting{
    "tm.halts-rejecting", "After {0} {0|step|steps} the machine halts in the rejecting state `{1}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine im verwerfenden Zustand `{1}`."};
inline constexpr Phrase<3> kHaltsStuck{
    "tm.halts-stuck", "After {0} {0|step|steps} the machine halts, because `{1}` has no move on `{2}`.",
    "Nach {0} {0|Schritt|Schritten} hält die Maschine, weil `{1}` keinen Übergang für `{2}` hat."};
inline constexpr Phrase<0> kNoBranchAccepts{"tm.no-branch-accepts", "No branch accepts; here is one of them.",
                                            "Keine Rechnung akzeptiert; hier ist eine davon."};
inline constexpr Phrase<1> kStoppedUndecided{
    "tm.stopped", "The run was stopped after {0} {0|step|steps}. It may still halt, or never.",
    "Die Rechnung wurde nach {0} {0|Schritt|Schritten} abgebrochen. Ob sie noch hält, ist offen."};
inline constexpr Phrase<3> kConfigurationRepeats{
    "tm.configuration-repeats", "The configuration `{1}` after step {0} comes back after step {2}.",
    "Die Konfiguration `{1}` nach Schritt {0} kehrt nach Schritt {2} wieder."};
inline constexpr Phrase<3> kRepeatsShifted{
    "tm.repeats-shifted",
    "From `{1}` after step {0} up to step {2}, the machine does what it then repeats for ever, each time "
    "further along the tape.",
    "Was die Maschine ab `{1}` nach Schritt {0} bis Schritt {2} tut, wiederholt sie danach endlos, "
    "jeweils weiter außen auf dem Band."};
inline constexpr Phrase<1> kWorksOutside{"lba.works-outside", "Step {0} is taken outside the input.",
                                         "Schritt {0} findet außerhalb der Eingabe statt."};
inline constexpr Phrase<2> kOverwritesEnd{"lba.overwrites-end",
                                          "Step {0} overwrites the `{1}` next to the input.",
                                          "Schritt {0} überschreibt das `{1}` neben der Eingabe."};
inline constexpr Phrase<1> kTakesSteps{"tm.takes-steps", "It takes {0}.", "Sie braucht {0}."};
inline constexpr Phrase<0> kNoBranchInTime{"tm.no-branch-in-time", "No branch accepts by then.",
                                           "Keine Rechnung akzeptiert bis dahin."};

// Verdicts on machines.

inline constexpr Phrase<1> kNeverHalts{"tm.never-halts", "Given {0}, your machine never halts.",
                                       "Erhält Ihre Maschine {0}, so hält sie nie."};
inline constexpr Phrase<1> kBranchNeverHalts{
    "tm.branch-never-halts", "Given {0}, your machine has a branch that never halts.",
    "Erhält Ihre Maschine {0}, so gibt es eine Rechnung, die nie hält."};
inline constexpr Phrase<2> kTooManySteps{
    "tm.too-many-steps", "Given {0}, your machine takes more steps than the {1} allowed.",
    "Erhält Ihre Maschine {0}, so braucht sie mehr Schritte als die erlaubten {1}."};
inline constexpr Phrase<1> kLeavesInput{"lba.leaves-input",
                                        "Given {0}, your machine does not stay within its input.",
                                        "Erhält Ihre Maschine {0}, so verlässt sie den Bereich der Eingabe."};
inline constexpr Phrase<1> kNotFinished{
    "tm.not-finished",
    "Given {0}, the machine had not halted when it was stopped, and no loop could be proved.",
    "Erhält die Maschine {0}, so hat sie bis zum Abbruch nicht gehalten; eine Endlosschleife ließ sich "
    "nicht nachweisen."};
inline constexpr Phrase<0> kRunUndecided{
    "undecided.tm-run",
    "No mistake was found, but one run could not be followed to its end. A person will look at it.",
    "Es wurde kein Fehler gefunden, aber eine Rechnung ließ sich nicht bis zum Ende verfolgen. Die Lösung "
    "wird von Hand durchgesehen."};
inline constexpr Phrase<0> kResultUnknown{
    "tm.result-unknown", "One run could not be followed to its end, so its result is unknown.",
    "Eine Rechnung ließ sich nicht bis zum Ende verfolgen; ihr Ergebnis ist daher unbekannt."};
inline constexpr Phrase<0> kReferenceUndecided{
    "undecided.tm-reference",
    "For some input it could not be settled what the right result is. A person will look at your answer.",
    "Für eine Eingabe ließ sich das richtige Ergebnis nicht bestimmen. Ihre Lösung wird von Hand "
    "durchgesehen."};
inline constexpr Phrase<2> kMovesClash{
    "tm.moves-clash",
    "The moves `{0}` and `{1}` can both apply. A deterministic machine has no choice, so remove or change "
    "one.",
    "Die Übergänge `{0}` und `{1}` sind zugleich anwendbar. Eine deterministische Maschine hat keine "
    "Wahl; entfernen oder ändern Sie einen."};
inline constexpr Phrase<2> kTooManyTapes{"tm.too-many-tapes",
                                         "Your machine has {0} tapes, and the most allowed is {1}.",
                                         "Ihre Maschine hat {0} Bänder; die Obergrenze ist {1}."};

// Claims.

inline constexpr Phrase<1> kBySharedRuns{"method.shared-runs", "running the machine on words over {0}",
                                         "Simulation der Maschine auf Wörtern über {0}"};
inline constexpr Phrase<0> kByRunning{"method.running", "running the machine", "Simulation der Maschine"};
inline constexpr Phrase<1> kByShortForms{"method.short-forms",
                                         "derivations through sentential forms of at most {0} symbols",
                                         "Ableitungen über Satzformen mit höchstens {0} Symbolen"};
inline constexpr Phrase<1> kClaimTapes{"claim.tapes", "At most {0} {0|tape|tapes}",
                                       "Höchstens {0} {0|Band|Bänder}"};
inline constexpr Phrase<0> kClaimLinearBounded{"claim.linear-bounded", "Stays within its input",
                                               "Bleibt im Bereich der Eingabe"};
inline constexpr Phrase<1> kClaimMaxSteps{"claim.max-steps", "At most `{0}` steps",
                                          "Höchstens `{0}` Schritte"};
inline constexpr Phrase<3> kClaimRunsOn{
    "claim.runs-on",
    "Where the machine need not halt, {0} {0|run|runs} did not come to an end: {1} proved to loop, {2} "
    "stopped undecided.",
    "Wo die Maschine nicht halten muss, {0|kam|kamen} {0} {0|Rechnung|Rechnungen} nicht zum Ende: {1} "
    "nachweislich endlos, {2} ergebnislos abgebrochen."};

// Grammars.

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

}  // namespace nerode::say
