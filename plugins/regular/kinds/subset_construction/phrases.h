#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutSubsetConstruction{
    "kind.subset-construction", "Make an NFA deterministic by the subset construction.",
    "Einen NFA mit der Potenzmengenkonstruktion deterministisch machen."};

// The subset construction.

inline constexpr Phrase<1> kTooManySubsets{
    "subsets.too-many",
    "More than {0} subsets are reachable. Choose a smaller automaton, or ask for a `dfa`.",
    "Mehr als {0} Teilmengen sind erreichbar. Wählen Sie einen kleineren Automaten, oder fragen Sie nach "
    "einem `dfa`."};
inline constexpr Phrase<0> kAlreadyDeterministic{
    "subsets.deterministic",
    "No reachable subset has two states, so there is little to construct. Check the automaton.",
    "Keine erreichbare Teilmenge hat zwei Zustände; es gibt also kaum etwas zu konstruieren. Prüfen Sie "
    "den Automaten."};
inline constexpr Phrase<0> kAskReachableSubsets{
    "subsets.ask-reachable", "Give the start, the accepting subsets, and the moves of each reachable subset.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge jeder erreichbaren Teilmenge an."};
inline constexpr Phrase<0> kAskOnlyReachableSubsets{
    "subsets.ask-only-reachable",
    "Give the start, the accepting subsets, and the moves of the reachable subsets and no others.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge genau der erreichbaren Teilmengen an."};
inline constexpr Phrase<0> kAskAllSubsets{
    "subsets.ask-all",
    "Give the start, the accepting subsets, and the moves of every subset, reachable or not.",
    "Geben Sie den Startzustand, die Endzustände und die Übergänge aller Teilmengen an, auch der "
    "unerreichbaren."};
inline constexpr Phrase<0> kAskClosedSubsets{
    "subsets.ask-closed", "The start and each target include all that ε-moves lead to.",
    "Der Startzustand und jedes Ziel enthalten alles, was über ε-Übergänge erreichbar ist."};
inline constexpr Phrase<0> kAskEmptySet{"subsets.ask-empty-set", "The empty set is a state like any other.",
                                        "Die leere Menge ist ein Zustand wie jeder andere."};
inline constexpr Phrase<0> kAskNoEmptySet{"subsets.ask-no-empty-set", "You may leave out the empty set.",
                                          "Die leere Menge dürfen Sie weglassen."};
inline constexpr Phrase<0> kClaimSubsetStart{"claim.subset-start", "The start state", "Der Startzustand"};
inline constexpr Phrase<0> kClaimSubsetMoves{"claim.subset-moves", "The subsets and their moves",
                                             "Die Teilmengen und ihre Übergänge"};
inline constexpr Phrase<0> kClaimSubsetAccepting{"claim.subset-accepting", "The accepting states",
                                                 "Die Endzustände"};
inline constexpr Phrase<1> kSubsetStartWrong{"subsets.start", "`{0}` is not the start state.",
                                             "`{0}` ist nicht der Startzustand."};
inline constexpr Phrase<1> kSubsetStartUnmarked{
    "subsets.start-unmarked",
    "No start is marked, and the first subset, `{0}`, is not the start state. Add a line `start:`, or put "
    "`->` before its row.",
    "Kein Startzustand ist markiert, und die erste Teilmenge `{0}` ist es nicht. Ergänzen Sie eine Zeile "
    "`start:`, oder setzen Sie `->` vor seine Zeile."};
inline constexpr Phrase<0> kSubsetStartNotClosed{
    "subsets.start-not-closed", "The start also includes all that ε-moves lead to.",
    "Zum Startzustand gehört auch alles, was über ε-Übergänge erreichbar ist."};
inline constexpr Phrase<0> kRecallSubsetStart{
    "subsets.recall-start",
    "The start is the set of all states that the NFA can be in before it reads a symbol.",
    "Der Startzustand ist die Menge aller Zustände, in denen der NFA sein kann, bevor er ein Symbol "
    "liest."};
inline constexpr Phrase<3> kSubsetMoveWrong{"subsets.move",
                                            "From `{0}`, the symbol `{1}` does not lead to `{2}`.",
                                            "Von `{0}` führt das Symbol `{1}` nicht nach `{2}`."};
inline constexpr Phrase<3> kSubsetLacks{"subsets.lacks", "`{0}` is missing: `{1}` has a move on `{2}` to it.",
                                        "`{0}` fehlt: `{1}` hat einen Übergang mit `{2}` dorthin."};
inline constexpr Phrase<1> kSubsetLacksClosure{"subsets.lacks-closure",
                                               "`{0}` is missing: ε-moves lead on to it.",
                                               "`{0}` fehlt: ε-Übergänge führen dorthin weiter."};
inline constexpr Phrase<3> kSubsetHasExtra{
    "subsets.extra", "`{0}` does not belong there: no state in `{1}` gets to it with `{2}`.",
    "`{0}` gehört nicht dazu: Kein Zustand aus `{1}` gelangt mit `{2}` dorthin."};
inline constexpr Phrase<2> kSubsetMoveMissing{"subsets.move-missing",
                                              "The move from `{0}` on `{1}` is missing.",
                                              "Der Übergang von `{0}` mit `{1}` fehlt."};
inline constexpr Phrase<1> kSubsetRowMissing{"subsets.row-missing", "The moves from `{0}` are missing.",
                                             "Die Übergänge von `{0}` fehlen."};
inline constexpr Phrase<1> kSubsetUnreachable{
    "subsets.unreachable", "`{0}` cannot be reached from the start. Leave it out.",
    "`{0}` ist vom Startzustand aus nicht erreichbar. Lassen Sie diese Teilmenge weg."};
inline constexpr Phrase<1> kSubsetNotAccepting{"subsets.not-accepting",
                                               "`{0}` is marked as accepting, but must not be.",
                                               "`{0}` ist als Endzustand markiert, ist aber keiner."};
inline constexpr Phrase<1> kSubsetAccepting{
    "subsets.accepting", "`{0}` must be accepting. List it after `accept:`, or put `*` before it.",
    "`{0}` muss ein Endzustand sein. Nennen Sie die Menge hinter `accept:`, oder setzen Sie `*` davor."};
inline constexpr Phrase<0> kRecallSubsetAccepting{
    "subsets.recall-accepting", "A subset accepts exactly if it contains an accepting state of the NFA.",
    "Eine Teilmenge ist genau dann Endzustand, wenn sie einen Endzustand des NFA enthält."};
inline constexpr Phrase<0> kTallySubsetSteps{"tally.subset-steps",
                                             "The start, the moves and the choice of accepting states",
                                             "Startzustand, Übergänge und Wahl der Endzustände"};
inline constexpr Phrase<0> kOwnSubsetAutomaton{"picture.subset-automaton",
                                               "The automaton that your answer describes.",
                                               "Der Automat, den Ihre Lösung beschreibt."};
inline constexpr Phrase<1> kHowSubsets{
    "subsets.how",
    "The start is `{0}`. Each cell collects where the states of its row lead on its symbol, and each new "
    "subset gets a row. A subset accepts (*) if one of its states does.",
    "Der Startzustand ist `{0}`. Jede Zelle sammelt, wohin die Zustände ihrer Zeile mit ihrem Symbol "
    "führen, und jede neue Teilmenge erhält eine Zeile. Endzustand (*) ist jede Teilmenge, die einen "
    "Endzustand enthält."};

}  // namespace nerode::say
