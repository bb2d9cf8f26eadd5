#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutKleeneTable{
    "kind.kleene-table", "Turn an automaton into a regular expression by Kleene's table.",
    "Einen Automaten mit dem Verfahren von Kleene in einen regulären Ausdruck umwandeln."};
inline constexpr Phrase<0> kFollowsFromMistake{"steps.follows", "That follows from your earlier mistakes.",
                                               "Das ist ein Folgefehler."};
inline constexpr Phrase<0> kGivenAcceptsNothing{
    "kleene.no-accepting-state",
    "The automaton has no accepting state, so no cell is needed. Add one, or ask for `cells: all`.",
    "Der Automat hat keinen Endzustand; es wird also keine Zelle gebraucht. Ergänzen Sie einen, oder "
    "verlangen Sie `cells: all`."};
inline constexpr Phrase<1> kAskKleene{
    "kleene.ask",
    "R(r, p, q) describes the words that lead from p to q, and on the way pass only the first r of the "
    "states {0}.",
    "R(r, p, q) beschreibt die Wörter, die von p nach q führen und dabei als Zwischenzustände nur die "
    "ersten r der Zustände {0} benutzen."};
inline constexpr Phrase<0> kAskNeededCells{
    "kleene.ask-needed",
    "Give an expression for the automaton's language as `result`, and one for each cell that it is "
    "computed from.",
    "Geben Sie als `result` einen Ausdruck für die Sprache des Automaten an und je einen für jede Zelle, "
    "aus der er berechnet wird."};
inline constexpr Phrase<0> kAskAllCells{
    "kleene.ask-all", "Give an expression for every cell, and one for the automaton's language as `result`.",
    "Geben Sie für jede Zelle einen Ausdruck an und als `result` einen für die Sprache des Automaten."};
inline constexpr Phrase<0> kWriteCellsOut{
    "kleene.write-out", "After the last `=`, write the expression out, without the names of other cells.",
    "Schreiben Sie den Ausdruck hinter dem letzten `=` aus, ohne die Namen anderer Zellen."};
inline constexpr Phrase<0> kClaimKleeneCells{"claim.kleene-cells", "The language of every cell",
                                             "Die Sprache jeder Zelle"};
inline constexpr Phrase<0> kClaimKleeneResult{"claim.kleene-result", "The language of the result",
                                              "Die Sprache des Ergebnisses"};
inline constexpr Phrase<0> kByNoState{"kleene.by-no-state", "with no state in between",
                                      "ohne Zwischenzustand"};
inline constexpr Phrase<1> kByStates{"kleene.by-states", "with only {0} in between",
                                     "mit höchstens {0} als Zwischenzuständen"};
inline constexpr Phrase<5> kKleeneCellHasExtra{
    "kleene.extra", "Your `{0}` matches `{1}`, which does not lead from `{2}` to `{3}` {4}.",
    "Ihr `{0}` beschreibt `{1}`, doch dieses Wort führt nicht {4} von `{2}` nach `{3}`."};
inline constexpr Phrase<5> kKleeneCellLacks{
    "kleene.lacks", "Your `{0}` does not match `{1}`, which leads from `{2}` to `{3}` {4}.",
    "Ihr `{0}` beschreibt `{1}` nicht, obwohl dieses Wort {4} von `{2}` nach `{3}` führt."};
inline constexpr Phrase<0> kRecallFirstLevel{
    "kleene.recall-first-level", "R(0, p, q) has the symbols of the moves from p to q, and ε if p is q.",
    "R(0, p, q) enthält die Symbole der Übergänge von p nach q und dazu ε, falls p = q ist."};
inline constexpr Phrase<1> kRecallRecurrence{"kleene.recall-recurrence", "Use `{0}`.",
                                             "Verwenden Sie `{0}`."};
inline constexpr Phrase<1> kKleeneCellsMissing{"kleene.cells-missing", "These cells are missing: {0}.",
                                               "Diese Zellen fehlen: {0}."};
inline constexpr Phrase<2> kKleeneFollowUps{
    "kleene.follow-ups", "{0} more {0|cell is|cells are} wrong only as a result of earlier mistakes: {1}.",
    "{0} {0|weitere Zelle ist|weitere Zellen sind} nur als Folge früherer Fehler falsch: {1}."};
inline constexpr Phrase<0> kKleeneResultMissing{
    "kleene.result-missing",
    "The expression for the automaton's language is missing. Add a line `result = …`.",
    "Der Ausdruck für die Sprache des Automaten fehlt. Ergänzen Sie eine Zeile `result = …`."};
inline constexpr Phrase<1> kKleeneResultHasExtra{"kleene.result-extra",
                                                 "Your result matches `{0}`, which the automaton rejects.",
                                                 "Ihr Ergebnis beschreibt `{0}`, das der Automat verwirft."};
inline constexpr Phrase<1> kKleeneResultLacks{
    "kleene.result-lacks", "Your result does not match `{0}`, which the automaton accepts.",
    "Ihr Ergebnis beschreibt `{0}` nicht, obwohl der Automat es akzeptiert."};
inline constexpr Phrase<0> kTallyExpressions{"tally.expressions", "Expressions", "Ausdrücke"};
inline constexpr Phrase<0> kHowLevels{
    "kleene.how",
    "If s is state number r, then R(r, p, q) = R(r-1, p, q) | R(r-1, p, s) R(r-1, s, s)* R(r-1, s, q), "
    "here simplified. The result unites the cells of the last level from a start to an accepting state.",
    "Ist s der Zustand mit der Nummer r, so gilt R(r, p, q) = R(r-1, p, q) | R(r-1, p, s) R(r-1, s, s)* "
    "R(r-1, s, q), hier vereinfacht. Das Ergebnis vereinigt die Zellen der letzten Stufe von einem Start- "
    "zu einem Endzustand."};

}  // namespace nerode::say
