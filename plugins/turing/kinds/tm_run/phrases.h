#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutTmRun{
    "kind.tm-run", "Write out the configurations of a Turing machine on a word.",
    "Die Konfigurationsfolge einer Turingmaschine auf einem Wort angeben."};
inline constexpr Phrase<0> kClaimRightRun{"claim.tm-run", "The right configurations",
                                          "Die richtige Konfigurationsfolge"};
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
inline constexpr Phrase<1> kRunTooLong{
    "tm-run.too-long",
    "The run does not end within {0} steps. Choose another word, or ask for its beginning with a smaller "
    "`steps`.",
    "Die Rechnung endet nicht innerhalb von {0} Schritten. Wählen Sie ein anderes Wort, oder verlangen "
    "Sie mit einem kleineren `steps` nur ihren Anfang."};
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

}  // namespace nerode::say
