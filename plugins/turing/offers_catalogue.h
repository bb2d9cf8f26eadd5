#pragma once

#include "checkers/messages/message.h"

/// The statements, previews and model answers of the Turing plugin. Codes are public: never change or reuse
/// one.
namespace nerode::say {

inline constexpr Phrase<1> kStateRequired{"turing.state-required", "Required: {0}.", "Verlangt: {0}."};
inline constexpr Phrase<2> kStateAlso{"turing.state-also", "{0} · {1}", "{0} · {1}"};
inline constexpr Phrase<0> kStateDecides{"turing.state-decides", "The machine must halt on every input.",
                                         "Die Maschine muss bei jeder Eingabe halten."};
inline constexpr Phrase<0> kStateRecognizes{
    "turing.state-recognizes", "On words outside the language, the machine need not halt.",
    "Auf Wörtern außerhalb der Sprache muss die Maschine nicht halten."};
inline constexpr Phrase<0> kNeedsAState{
    "turing.needs-state", "No answer can be correct: a machine has at least its start state.",
    "Keine Antwort kann richtig sein: Jede Maschine hat einen Startzustand."};
inline constexpr Phrase<3> kNeedsMoreSteps{"turing.needs-steps",
                                           "No answer can be correct: in {0} {0|step|steps}, a machine "
                                           "cannot read far enough to tell `{1}` from `{2}`.",
                                           "Keine Antwort kann richtig sein: In {0} {0|Schritt|Schritten} "
                                           "kann eine Maschine nicht weit genug lesen, "
                                           "um `{1}` von `{2}` zu unterscheiden."};
inline constexpr Phrase<0> kNeedsARule{
    "turing.needs-rule", "No answer can be correct: a grammar for this language needs a variable and a rule.",
    "Keine Antwort kann richtig sein: Eine Grammatik für diese Sprache braucht eine Variable und eine "
    "Regel."};

// Functions.

inline constexpr Phrase<1> kStateArguments{"tm-function.state-arguments", "The tape starts with `{0}`.",
                                           "Zu Beginn steht `{0}` auf dem Band."};
inline constexpr Phrase<2> kStateNotations{"tm-function.state-notations",
                                           "Arguments are written {0}, and the value {1}.",
                                           "Argumente werden {0} geschrieben, der Wert {1}."};
inline constexpr Phrase<1> kStateNotation{"tm-function.state-notation",
                                          "Arguments and value are written {0}.",
                                          "Argumente und Wert werden {0} geschrieben."};
inline constexpr Phrase<1> kInWords{"tm-function.in-words", "as words over `{0}`", "als Wörter über `{0}`"};
inline constexpr Phrase<1> kInUnary{"tm-function.in-unary", "in unary (3 is `{0}`)", "unär (3 ist `{0}`)"};
inline constexpr Phrase<1> kInBinary{"tm-function.in-binary", "in binary (6 is `{0}`)",
                                     "binär (6 ist `{0}`)"};
inline constexpr Phrase<2> kOwnOutput{"tm-function.own-output", "On `{0}`, your machine gives `{1}`.",
                                      "Bei Eingabe `{0}` gibt Ihre Maschine `{1}` aus."};
inline constexpr Phrase<1> kOwnNoOutput{"tm-function.own-no-output", "On `{0}`, your machine gives no value.",
                                        "Bei Eingabe `{0}` liefert Ihre Maschine keinen Wert."};

// Runs.

inline constexpr Phrase<0> kStateMachine{"tm-run.state-machine", "The machine:", "Die Maschine:"};
inline constexpr Phrase<1> kStateWholeRun{
    "tm-run.state-whole", "Give its configurations on `{0}`, from the start until it halts.",
    "Geben Sie ihre Konfigurationen bei Eingabe `{0}` an, bis sie hält."};
inline constexpr Phrase<2> kStateSomeSteps{
    "tm-run.state-steps",
    "Give its configurations on `{0}`, from the start and for up to {1} {1|step|steps}.",
    "Geben Sie ihre Konfigurationen bei Eingabe `{0}` an, vom Start an und für bis zu {1} "
    "{1|Schritt|Schritte}."};
inline constexpr Phrase<0> kStateAcceptingRun{
    "tm-run.state-accepting", "If the machine can accept, choose a run that does.",
    "Falls die Maschine akzeptieren kann, wählen Sie einen solchen Lauf."};
inline constexpr Phrase<0> kYourTapes{"tm-run.picture", "Your configurations, as they were read.",
                                      "Ihre Konfigurationen, wie sie eingelesen wurden."};
inline constexpr Phrase<0> kCountedConfigurations{"tm-run.configurations", "Configurations",
                                                  "Konfigurationen"};

// Post's correspondence problem.

inline constexpr Phrase<0> kStatePairs{
    "pcp.state-pairs",
    "Give a sequence of numbers for which the first words spell the same as the second, or write `none`.",
    "Geben Sie eine Folge von Nummern an, für die die ersten Wörter dasselbe ergeben wie die zweiten, oder "
    "schreiben Sie `keine`."};
inline constexpr Phrase<0> kStateModified{"pcp.state-modified", "It must begin with 1.",
                                          "Sie muss mit 1 beginnen."};
inline constexpr Phrase<0> kYourDominoes{"pcp.picture", "The pairs in the order of your answer.",
                                         "Die Paare in der Reihenfolge Ihrer Antwort."};
inline constexpr Phrase<0> kSolvingDominoes{
    "pcp.solution", "Both rows spell the same word:", "Beide Zeilen ergeben dasselbe Wort:"};

}  // namespace nerode::say
