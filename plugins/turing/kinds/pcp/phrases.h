#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutPcp{"kind.pcp", "Solve an instance of Post's correspondence problem.",
                                     "Eine Instanz des Postschen Korrespondenzproblems lösen."};
inline constexpr Phrase<0> kClaimWordsMatch{"claim.pcp-match", "Both words are the same",
                                            "Beide Wörter sind gleich"};
inline constexpr Phrase<0> kClaimStartsWithFirst{"claim.pcp-first", "Begins with the first pair",
                                                 "Beginnt mit dem ersten Paar"};
inline constexpr Phrase<0> kClaimNoSolution{"claim.pcp-none", "There is no solution", "Es gibt keine Lösung"};

// Pieces of other sentences.

inline constexpr Phrase<0> kHeadingAlike{"heading.alike", "alike", "gleich"};
inline constexpr Phrase<0> kHeadingDifferent{"heading.different", "different", "verschieden"};
inline constexpr Phrase<0> kFirstWords{"pcp.first-words", "first words", "erste Wörter"};
inline constexpr Phrase<0> kSecondWords{"pcp.second-words", "second words", "zweite Wörter"};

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

// Faults in a problem's options.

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
