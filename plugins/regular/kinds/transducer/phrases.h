#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutTransducer{
    "kind.transducer", "Build a Mealy or Moore machine with the right outputs.",
    "Einen Mealy- oder Moore-Automaten mit den richtigen Ausgaben angeben."};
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
