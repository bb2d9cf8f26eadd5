#pragma once

#include "checkers/messages/catalogue.h"

/// What is said about Mealy and Moore machines. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAboutTransducer{
    "kind.transducer", "Build a Mealy or Moore machine with the right outputs.",
    "Einen Mealy- oder Moore-Automaten mit den richtigen Ausgaben angeben."};
inline constexpr Phrase<0> kATransducer{"term.transducer", "a Mealy or Moore machine",
                                        "ein Mealy- oder Moore-Automat"};
inline constexpr Phrase<0> kAMealyMachine{"term.mealy", "a Mealy machine", "ein Mealy-Automat"};
inline constexpr Phrase<0> kAMooreMachine{"term.moore", "a Moore machine", "ein Moore-Automat"};
inline constexpr Phrase<1> kTransducerHasNoLanguage{
    "transducer.no-language",
    "This is {0}. It writes outputs and describes no language, so it fits only a problem of the kind "
    "`transducer`.",
    "Dies ist {0}. Er erzeugt Ausgaben und beschreibt keine Sprache, passt also nur zu einer Aufgabe der "
    "Art `transducer`."};

// Reading.

inline constexpr Phrase<1> kSecondStart{"transducer.second-start",
                                        "`{0}` is a second start state. There must be exactly one.",
                                        "`{0}` ist ein zweiter Startzustand. Es muss genau einen geben."};
inline constexpr Phrase<1> kNotOneState{"transducer.not-one-state", "`{0}` is not the name of one state.",
                                        "`{0}` ist nicht der Name eines einzelnen Zustands."};
inline constexpr Phrase<1> kTwoOutputs{
    "transducer.two-outputs",
    "The state `{0}` already has another output. In a Moore machine each state has one.",
    "Der Zustand `{0}` hat schon eine andere Ausgabe. In einem Moore-Automaten hat jeder Zustand genau "
    "eine."};
inline constexpr Phrase<0> kStateOutputInMealy{
    "transducer.state-output",
    "This gives a state an output, but a Mealy machine has its outputs on the moves. Move it there, or "
    "write `type: moore`.",
    "Hier erhält ein Zustand eine Ausgabe, doch ein Mealy-Automat gibt bei den Übergängen aus. Schreiben "
    "Sie sie dorthin, oder geben Sie `type: moore` an."};
inline constexpr Phrase<1> kMoveNeedsOutput{
    "transducer.move-without-output", "This move has no output. Write it as in `{0}`, with `ε` for none.",
    "Dieser Übergang hat keine Ausgabe. Schreiben Sie ihn wie `{0}`, mit `ε` für keine Ausgabe."};
inline constexpr Phrase<1> kStateNeedsOutput{
    "transducer.state-without-output",
    "The state `{0}` has no output. Add a line such as `{0} / 1`, with `ε` for none.",
    "Der Zustand `{0}` hat keine Ausgabe. Ergänzen Sie eine Zeile wie `{0} / 1`, mit `ε` für keine "
    "Ausgabe."};

// Running and comparing.

inline constexpr Phrase<0> kHeadingWrites{"heading.transducer-output", "output", "Ausgabe"};
inline constexpr Phrase<1> kTransducerWrites{"transducer.writes", "The output is `{0}`.",
                                             "Die Ausgabe ist `{0}`."};
inline constexpr Phrase<2> kTransducerHasChoice{
    "transducer.choice", "The run stops in `{0}`, because the next move on `{1}` is not determined.",
    "Der Lauf endet in `{0}`, weil der nächste Übergang mit `{1}` nicht eindeutig ist."};
inline constexpr Phrase<2> kTransducerTwoMoves{
    "transducer.two-moves", "State `{0}` has two moves on `{1}`. A Mealy or Moore machine has at most one.",
    "Der Zustand `{0}` hat zwei Übergänge mit `{1}`. Ein Mealy- oder Moore-Automat hat höchstens einen."};
inline constexpr Phrase<1> kTransducerEpsilonMove{
    "transducer.epsilon-move",
    "A move from `{0}` reads nothing. Every move of a Mealy or Moore machine reads one symbol.",
    "Ein Übergang von `{0}` liest nichts. Jeder Übergang eines Mealy- oder Moore-Automaten liest ein "
    "Symbol."};
inline constexpr Phrase<0> kClaimOutputs{"claim.transducer-outputs", "The right outputs",
                                         "Die richtigen Ausgaben"};
inline constexpr Phrase<3> kOutputDiffers{
    "transducer.output", "On the input `{0}` your machine writes `{1}`, but should write `{2}`.",
    "Bei der Eingabe `{0}` gibt Ihr Automat `{1}` aus, richtig ist aber `{2}`."};
inline constexpr Phrase<4> kOutputStuck{
    "transducer.stuck",
    "On the input `{0}` your machine should write `{1}`, but it is stuck in `{2}`, with no move on `{3}`.",
    "Bei der Eingabe `{0}` soll Ihr Automat `{1}` ausgeben, er bleibt aber in `{2}` stecken, weil es "
    "keinen Übergang mit `{3}` gibt."};
inline constexpr Phrase<1> kOutputUnwanted{
    "transducer.not-stuck", "Your machine reads all of `{0}`, but should have no move for its last symbol.",
    "Ihr Automat liest ganz `{0}`, soll aber für das letzte Symbol keinen Übergang haben."};
inline constexpr Phrase<0> kOneChangeRepairs{
    "transducer.one-change", "One change at this move or state is enough to get all outputs right.",
    "Eine Änderung an diesem Übergang oder Zustand genügt, damit alle Ausgaben stimmen."};
inline constexpr Phrase<0> kTransducerNotMinimal{
    "transducer.not-minimal",
    "A machine of this type with fewer states has the same outputs. Remove unreachable states, and merge "
    "those that answer every input alike.",
    "Ein Automat dieser Art mit weniger Zuständen hat dieselben Ausgaben. Entfernen Sie unerreichbare "
    "Zustände, und verschmelzen Sie solche, die auf jede Eingabe gleich antworten."};
inline constexpr Phrase<0> kOutputsRightFormWrong{
    "transducer.outputs-right", "The outputs of your machine are right. Only its form needs to change.",
    "Die Ausgaben Ihres Automaten stimmen. Nur die Form muss sich ändern."};
inline constexpr Phrase<1> kOutputsFormCredit{"score.transducer-form",
                                              "The right outputs in the wrong form earn {0}%.",
                                              "Richtige Ausgaben in falscher Form bringen {0} %."};
inline constexpr Phrase<0> kTallyMoves{"tally.transducer-moves", "Moves of a smallest right machine",
                                       "Übergänge eines kleinsten richtigen Automaten"};
inline constexpr Phrase<0> kTallyMovesAndOutputs{
    "tally.moves-and-outputs", "Moves and outputs of a smallest right machine",
    "Übergänge und Ausgaben eines kleinsten richtigen Automaten"};
inline constexpr Phrase<0> kTallyRemembersNothing{
    "tally.remembers-nothing", "A machine that remembers nothing of its input earns nothing here.",
    "Ein Automat, der sich nichts von seiner Eingabe merkt, bringt hier keine Punkte."};
inline constexpr Phrase<0> kTallyWrongForm{"tally.transducer-form",
                                           "That is halved, because a requirement is not met.",
                                           "Das wird halbiert, weil eine Anforderung nicht erfüllt ist."};

// The problem.

inline constexpr Phrase<0> kNoReferenceTransducer{
    "transducer.no-reference",
    "This problem needs a Mealy or Moore machine, as in `reference: {file: solution.jff}`.",
    "Diese Aufgabe braucht einen Mealy- oder Moore-Automaten, etwa `reference: {file: loesung.jff}`."};
inline constexpr Phrase<2> kExampleOutputDiffers{
    "transducer.example",
    "This example does not fit the reference, which writes `{1}` on `{0}`. Correct the example or the "
    "reference.",
    "Dieses Beispiel passt nicht zur Referenz, die bei `{0}` die Ausgabe `{1}` erzeugt. Korrigieren Sie "
    "das Beispiel oder die Referenz."};
inline constexpr Phrase<2> kReferenceStuck{
    "transducer.reference-stuck",
    "`{0}` has no move on `{1}`, so an answer must get stuck there too. Add the move unless that is "
    "meant.",
    "`{0}` hat keinen Übergang mit `{1}`; eine Lösung muss dort also auch stecken bleiben. Ergänzen Sie "
    "den Übergang, falls das nicht gemeint ist."};
inline constexpr Phrase<1> kTransducerNeedsStates{
    "transducer.needs-states", "No answer can meet this: the outputs take {0} {0|state|states}.",
    "Das kann keine Lösung erfüllen: Für die Ausgaben {0|ist|sind} {0} {0|Zustand|Zustände} nötig."};
inline constexpr Phrase<0> kGivenIsAnswer{
    "transducer.given-is-answer",
    "The machine that students are shown is itself a correct answer. Ask for the other `type` or for "
    "`minimal` under `require`.",
    "Der gezeigte Automat ist selbst eine richtige Lösung. Verlangen Sie unter `require` den anderen "
    "`type` oder `minimal`."};
inline constexpr Phrase<1> kTheGivenTransducer{"transducer.given", "Given is {0}.", "Gegeben ist {0}."};
inline constexpr Phrase<2> kAskTransducer{"transducer.ask",
                                          "What is asked for is {0} with the input symbols {1}.",
                                          "Verlangt ist {0} mit den Eingabesymbolen {1}."};
inline constexpr Phrase<1> kAskAtMostStates{"transducer.ask-max-states",
                                            "It may have at most {0} {0|state|states}.",
                                            "Er darf höchstens {0} {0|Zustand|Zustände} haben."};
inline constexpr Phrase<0> kAskFewestStates{"transducer.ask-minimal",
                                            "It must have as few states as possible.",
                                            "Er muss möglichst wenige Zustände haben."};
inline constexpr Phrase<0> kAskFirstOutput{
    "transducer.ask-first-output", "A Moore machine's output begins with that of its start state.",
    "Die Ausgabe eines Moore-Automaten beginnt mit der seines Startzustands."};
inline constexpr Phrase<0> kAskNoFirstOutput{
    "transducer.ask-no-first-output",
    "What a Moore machine writes before it has read a symbol does not count.",
    "Was ein Moore-Automat ausgibt, bevor er ein Symbol gelesen hat, zählt nicht."};
inline constexpr Phrase<0> kHowMealy{
    "transducer.how-mealy",
    "Each state stands for the inputs after which all further input is answered alike. No Mealy machine "
    "has fewer.",
    "Jeder Zustand steht für die Eingaben, nach denen jede weitere Eingabe gleich beantwortet wird. Kein "
    "Mealy-Automat hat weniger."};
inline constexpr Phrase<0> kHowMoore{
    "transducer.how-moore",
    "Each state stands for the inputs that end with the same output, and after which all further input is "
    "answered alike. No Moore machine has fewer.",
    "Jeder Zustand steht für die Eingaben, die mit derselben Ausgabe enden und nach denen jede weitere "
    "Eingabe gleich beantwortet wird. Kein Moore-Automat hat weniger."};

}  // namespace nerode::say
