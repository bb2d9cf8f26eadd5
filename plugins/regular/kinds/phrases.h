#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kOwnTableMarked{"picture.own-table-marked",
                                           "Your table, with its mistakes marked.",
                                           "Ihre Tabelle; die Fehler sind markiert."};
inline constexpr Phrase<0> kClaimComplete{"claim.complete", "A move for every state and symbol",
                                          "Ein Übergang für jeden Zustand und jedes Symbol"};
inline constexpr Phrase<0> kClaimMinimal{"claim.minimal", "Minimal", "Minimal"};
inline constexpr Phrase<2> kMissingMove{
    "automaton.missing-move",
    "State `{0}` has no move on `{1}`. Add one, if need be to a state that never accepts.",
    "Der Zustand `{0}` hat keinen Übergang mit `{1}`. Ergänzen Sie einen, notfalls in einen Fangzustand."};
inline constexpr Phrase<1> kHiddenStates{
    "automaton.hidden-states",
    "That includes {0} {0|state|states} between the symbols of moves that read a whole word.",
    "Das schließt {0} {0|Zustand|Zustände} zwischen den Zeichen von Übergängen ein, die ein ganzes Wort "
    "lesen."};
inline constexpr Phrase<0> kNoGivenAutomaton{
    "given.no-automaton", "This problem needs an automaton, as in `given: {file: machine.jff}`.",
    "Diese Aufgabe braucht einen Automaten, etwa `given: {file: automat.jff}`."};
inline constexpr Phrase<1> kGivenTooManyStates{
    "given.too-many-states",
    "For this exercise the automaton may have at most {0} states. Choose a smaller one.",
    "Für diese Aufgabe darf der Automat höchstens {0} Zustände haben. Wählen Sie einen kleineren."};
inline constexpr Phrase<0> kGivenWithoutSymbols{
    "given.no-symbols", "The automaton reads no symbol. Add moves, or state an `alphabet`.",
    "Der Automat liest kein Symbol. Ergänzen Sie Übergänge, oder geben Sie ein `alphabet` an."};
inline constexpr Phrase<1> kOrderOfStates{
    "given.order", "`order` must list each state once. The states are: {0}.",
    "`order` muss jeden Zustand genau einmal nennen. Die Zustände sind: {0}."};
inline constexpr Phrase<0> kTheGivenAutomaton{
    "given.automaton", "The given automaton. In its table, → marks a start state and * an accepting one.",
    "Der gegebene Automat. In der Tabelle steht → vor einem Startzustand und * vor einem Endzustand."};

}  // namespace nerode::say
