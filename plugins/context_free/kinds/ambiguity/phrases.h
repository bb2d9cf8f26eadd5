#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kAboutAmbiguity{
    "kind.ambiguity", "Show that a grammar is ambiguous, by a word and two leftmost derivations.",
    "Mit einem Wort und zwei Linksableitungen zeigen, dass eine Grammatik mehrdeutig ist."};
inline constexpr Phrase<1> kWordHasOneTree{
    "ambiguity.word-has-one-tree",
    "`{0}` has only one parse tree, so no answer can be right. Choose another word, or leave it to the "
    "students.",
    "`{0}` hat nur einen Syntaxbaum, also kann keine Lösung richtig sein. Wählen Sie ein anderes Wort, oder "
    "überlassen Sie die Wahl den Studierenden."};
inline constexpr Phrase<1> kNoAmbiguityFound{
    "ambiguity.none-found",
    "No word up to length {0} has two parse trees. Check that the grammar is ambiguous.",
    "Kein Wort bis zur Länge {0} hat zwei Syntaxbäume. Prüfen Sie, ob die Grammatik mehrdeutig ist."};
inline constexpr Phrase<0> kClaimFirstDerivation{"claim.first-derivation", "The first leftmost derivation",
                                                 "Die erste Linksableitung"};
inline constexpr Phrase<0> kClaimSecondDerivation{"claim.second-derivation", "The second leftmost derivation",
                                                  "Die zweite Linksableitung"};
inline constexpr Phrase<0> kClaimDerivationsDiffer{"claim.derivations-differ", "The two derivations differ",
                                                   "Die beiden Ableitungen sind verschieden"};
inline constexpr Phrase<0> kClaimFirstTree{"claim.first-tree", "The first parse tree",
                                           "Der erste Syntaxbaum"};
inline constexpr Phrase<0> kClaimSecondTree{"claim.second-tree", "The second parse tree",
                                            "Der zweite Syntaxbaum"};
inline constexpr Phrase<0> kClaimTreesDiffer{"claim.trees-differ", "The two trees differ",
                                             "Die beiden Bäume sind verschieden"};
inline constexpr Phrase<0> kSameTree{
    "ambiguity.same-tree", "This is the same tree again. The two must apply different rules at some node.",
    "Dies ist noch einmal derselbe Baum. Die beiden müssen an einem Knoten verschiedene Regeln anwenden."};
inline constexpr Phrase<0> kClaimWordAskedFor{"claim.word-asked-for", "The word that was asked for",
                                              "Das verlangte Wort"};
inline constexpr Phrase<1> kDerivationCount{
    "ambiguity.count",
    "There {0|is|are} {0} {0|derivation|derivations} here, but there must be two, each on lines of its own.",
    "Hier {0|steht|stehen} {0} {0|Ableitung|Ableitungen}; es müssen zwei sein, jede in eigenen Zeilen."};
inline constexpr Phrase<0> kSameDerivation{
    "ambiguity.same", "This is the same derivation again. The two must apply different rules in some step.",
    "Dies ist noch einmal dieselbe Ableitung. Die beiden müssen in einem Schritt verschiedene Regeln "
    "anwenden."};
inline constexpr Phrase<2> kOtherWordGiven{"ambiguity.other-word",
                                           "The problem asks for the word `{0}`, but you give `{1}`.",
                                           "Die Aufgabe verlangt das Wort `{0}`, Sie geben aber `{1}` an."};
inline constexpr Phrase<0> kOrderIsNoAmbiguity{
    "ambiguity.order-only",
    "Applying the same rules in another order gives the same parse tree, and shows no ambiguity.",
    "Dieselben Regeln in anderer Reihenfolge ergeben denselben Syntaxbaum und zeigen keine Mehrdeutigkeit."};
inline constexpr Phrase<0> kAskAmbiguity{
    "ambiguity.ask", "Choose a word, and give two different leftmost derivations of it.",
    "Wählen Sie ein Wort, und geben Sie zwei verschiedene Linksableitungen dafür an."};
inline constexpr Phrase<1> kAskAmbiguityOf{"ambiguity.ask-word",
                                           "Give two different leftmost derivations of `{0}`.",
                                           "Geben Sie zwei verschiedene Linksableitungen von `{0}` an."};
inline constexpr Phrase<0> kHowTwoTrees{"ambiguity.how", "The two derivations belong to these parse trees:",
                                        "Die beiden Ableitungen gehören zu diesen Syntaxbäumen:"};
inline constexpr Phrase<0> kProvedUnambiguous{
    "ambiguity.impossible", "The grammar is unambiguous, so there is no right answer.",
    "Die Grammatik ist eindeutig; es gibt also keine richtige Lösung."};
inline constexpr Phrase<0> kTallyTheAmbiguity{"tally.ambiguity", "The proof of ambiguity as a whole",
                                              "Der Nachweis der Mehrdeutigkeit insgesamt"};

}  // namespace nerode::say
