#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPdaRun{"kind.pda-run", "List the configurations of a PDA's run on a word.",
                                        "Die Konfigurationen eines Kellerautomaten für ein Wort angeben."};
inline constexpr Phrase<1> kRunNeverEnds{
    "pda-run.never-ends",
    "The PDA rejects `{0}`, and no run was found that gets stuck, so there may be no right answer.",
    "Der Automat verwirft `{0}`, und es wurde kein Lauf gefunden, der stecken bleibt. Womöglich gibt es "
    "keine richtige Lösung."};
inline constexpr Phrase<1> kClaimPdaRun{"claim.pda-run", "A complete run on `{0}`",
                                        "Ein vollständiger Lauf auf `{0}`"};
inline constexpr Phrase<1> kRunStart{
    "pda-run.start",
    "`{0}` is not the start configuration, which has the start state, the whole word and the initial stack.",
    "`{0}` ist nicht die Startkonfiguration aus Startzustand, ganzem Wort und anfänglichem Keller."};
inline constexpr Phrase<3> kRunStep{"pda-run.step", "Step {0} is wrong: no move leads from `{1}` to `{2}`.",
                                    "Schritt {0} ist falsch: Kein Übergang führt von `{1}` nach `{2}`."};
inline constexpr Phrase<2> kMoveLeadsTo{"pda-run.move-leads-to", "The move `{0}` leads to `{1}`.",
                                        "Der Übergang `{0}` führt nach `{1}`."};
inline constexpr Phrase<0> kStackTopFirst{"pda-run.top-first", "Write the stack with its top on the left.",
                                          "Schreiben Sie den Keller mit dem obersten Symbol links."};
inline constexpr Phrase<1> kNoMoveApplies{"pda-run.no-move", "No move applies to `{0}` at all.",
                                          "Auf `{0}` ist gar kein Übergang anwendbar."};
inline constexpr Phrase<1> kRunNotAccepting{
    "pda-run.not-accepting", "The run stops at `{0}`, which does not accept. The word has an accepting run.",
    "Der Lauf endet mit `{0}` und akzeptiert damit nicht. Für das Wort gibt es einen akzeptierenden Lauf."};
inline constexpr Phrase<1> kRunUnfinished{
    "pda-run.unfinished", "The run stops at `{0}`, although a move still applies. Go on from there.",
    "Der Lauf endet mit `{0}`, obwohl noch ein Übergang anwendbar ist. Setzen Sie ihn fort."};
inline constexpr Phrase<2> kRunAstray{
    "pda-run.astray", "It goes astray in step {0}: no accepting run goes through `{1}`.",
    "Er kommt in Schritt {0} vom Weg ab: Kein akzeptierender Lauf führt über `{1}`."};
inline constexpr Phrase<0> kTheGivenPda{
    "given.pda", "The given PDA. A move is written as: state, read, pop -> state, push.",
    "Der gegebene Kellerautomat. Ein Übergang hat die Form: Zustand, gelesen, entfernt -> Zustand, "
    "abgelegt."};
inline constexpr Phrase<1> kAskPdaRun{
    "pda-run.ask",
    "List the configurations of a run on `{0}`, each as (state, input still to read, stack with its top "
    "first). The run must accept if one does, and otherwise go on until no move applies.",
    "Geben Sie die Konfigurationen eines Laufs auf `{0}` an, jeweils als (Zustand, Resteingabe, Keller "
    "mit dem obersten Symbol zuerst). Der Lauf muss akzeptieren, falls das möglich ist, und sonst "
    "weitergehen, bis kein Übergang mehr passt."};
inline constexpr Phrase<0> kOwnRun{"picture.own-run", "Your run in the given PDA, as far as its moves exist.",
                                   "Ihr Lauf im gegebenen Kellerautomaten, soweit es seine Übergänge gibt."};
inline constexpr Phrase<0> kHowRunAccepts{"pda-run.how-accepts", "This is a shortest accepting run.",
                                          "Dies ist ein kürzester akzeptierender Lauf."};
inline constexpr Phrase<0> kHowRunStuck{"pda-run.how-stuck",
                                        "No run accepts. This one ends where no move applies.",
                                        "Kein Lauf akzeptiert. Dieser endet, wo kein Übergang mehr passt."};

}  // namespace nerode::say
