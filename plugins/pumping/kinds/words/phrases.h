#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

// The kinds and their statements.
inline constexpr Phrase<0> kAboutWords{
    "about.words", "Give words that are in a language, and words that are not.",
    "Wörter angeben, die in einer Sprache liegen, und solche, die es nicht tun."};
inline constexpr Phrase<1> kAskMembers{"words.ask-members",
                                       "Give {0} {0|word|different words} of the language.",
                                       "Geben Sie {0} {0|Wort|verschiedene Wörter} der Sprache an."};
inline constexpr Phrase<1> kAskNonMembers{
    "words.ask-non-members", "Give {0} {0|word that is|different words that are} not in the language.",
    "Geben Sie {0} {0|Wort an, das|verschiedene Wörter an, die} nicht in der Sprache {0|liegt|liegen}."};
inline constexpr Phrase<2> kAskBothSides{
    "words.ask-both", "Give {0} {0|word|different words} of the language, and {1} that {1|is|are} not in it.",
    "Geben Sie {0} {0|Wort|verschiedene Wörter} der Sprache an und {1}, {1|das|die} nicht in ihr "
    "{1|liegt|liegen}."};
inline constexpr Phrase<1> kAskLeastLength{"words.ask-min-length",
                                           "Each word has at least {0} {0|symbol|symbols}.",
                                           "Jedes Wort hat mindestens {0} Zeichen."};
inline constexpr Phrase<1> kAskGreatestLength{"words.ask-max-length",
                                              "Each word has at most {0} {0|symbol|symbols}.",
                                              "Jedes Wort hat höchstens {0} Zeichen."};
inline constexpr Phrase<0> kAskDistinctLengths{"words.ask-distinct-lengths",
                                               "The words of a list have different lengths.",
                                               "Die Wörter einer Liste sind verschieden lang."};
inline constexpr Phrase<0> kAskShortestMembers{"words.ask-shortest", "Choose the shortest such words.",
                                               "Wählen Sie die kürzesten solchen Wörter."};
inline constexpr Phrase<0> kListWithoutHeading{
    "words.no-heading",
    "It is not clear whether these words are meant to be in the language. Put `in:` or `not in:` before "
    "them.",
    "Es ist unklar, ob diese Wörter in der Sprache liegen sollen. Schreiben Sie `in:` oder `nicht in:` "
    "davor."};
// Members and non-members.
inline constexpr Phrase<0> kMembersNoun{"claim.members", "Words in the language", "Wörter in der Sprache"};
inline constexpr Phrase<0> kNonMembersNoun{"claim.non-members", "Words outside the language",
                                           "Wörter außerhalb der Sprache"};
inline constexpr Phrase<1> kListedIsMember{"words.is-member",
                                           "`{0}` is in the language, but you list it as not being in it.",
                                           "`{0}` liegt in der Sprache; Sie geben aber das Gegenteil an."};
inline constexpr Phrase<1> kListedIsNoMember{
    "words.is-no-member", "`{0}` is not in the language, but you list it as being in it.",
    "`{0}` liegt nicht in der Sprache; Sie geben aber das Gegenteil an."};
inline constexpr Phrase<3> kListedTooShort{"words.too-short",
                                           "`{0}` has length {1}, but at least {2} is asked for.",
                                           "`{0}` hat die Länge {1}; verlangt ist aber mindestens {2}."};
inline constexpr Phrase<3> kListedTooLong{"words.too-long",
                                          "`{0}` has length {1}, but at most {2} is asked for.",
                                          "`{0}` hat die Länge {1}; verlangt ist aber höchstens {2}."};
inline constexpr Phrase<1> kListedTwice{"words.twice", "`{0}` is listed again, and counts once.",
                                        "`{0}` steht mehrfach da und zählt einmal."};
inline constexpr Phrase<3> kTooFewWords{
    "words.too-few", "{0}: {1} {1|is|different ones are} asked for, but you give {2}.",
    "{0}: Verlangt {1|ist|sind} {1}{1|| verschiedene}, Sie geben aber {2} an."};
inline constexpr Phrase<3> kTooFewLengths{
    "words.too-few-lengths", "{0}: the number of different lengths must be {1}, but is {2}.",
    "{0}: Die Zahl der verschiedenen Längen muss {1} sein, ist aber {2}."};
inline constexpr Phrase<2> kShorterWordExists{
    "words.not-shortest", "`{0}` is not among the shortest: `{1}` is shorter, and is missing from this list.",
    "`{0}` gehört nicht zu den kürzesten: `{1}` ist kürzer und fehlt in dieser Liste."};
inline constexpr Phrase<1> kListedUndecided{
    "undecided.word", "It could not be settled whether `{0}` is in the language. A person will look at it.",
    "Ob `{0}` in der Sprache liegt, ließ sich nicht klären. Ein Mensch wird sich das ansehen."};
inline constexpr Phrase<1> kShortestUnknown{
    "undecided.shortest-words",
    "It could not be settled whether these are the shortest words, since only those below length {0} could "
    "be listed. A person will look at it.",
    "Ob dies die kürzesten Wörter sind, ließ sich nicht klären, da sich nur die unterhalb der Länge {0} "
    "aufzählen ließen. Ein Mensch wird sich das ansehen."};
// For instructors.
inline constexpr Phrase<0> kNoWordsAsked{
    "words.nothing-asked", "No word is asked for. Set `members` or `non_members` to at least 1.",
    "Es wird kein Wort verlangt. Setzen Sie `members` oder `non_members` auf mindestens 1."};
inline constexpr Phrase<1> kTooManyWordsAsked{
    "words.too-many-asked", "A list can have at most {0} words. Ask for fewer.",
    "Eine Liste kann höchstens {0} Wörter haben. Verlangen Sie weniger."};
inline constexpr Phrase<0> kLengthsExclude{
    "words.lengths-exclude", "No word can be this long and keep to the greatest length. Lower `min_length`.",
    "Kein Wort kann so lang sein und die größte Länge einhalten. Verringern Sie `min_length`."};
inline constexpr Phrase<3> kNotEnoughWords{
    "words.not-enough",
    "Up to length {1}, the number of such words is only {0}, but {2} {2|is|are} asked for. Check that an "
    "answer exists.",
    "Bis zur Länge {1} ist die Zahl solcher Wörter nur {0}; verlangt {2|ist|sind} aber {2}. Prüfen Sie, ob "
    "es eine Lösung gibt."};

}  // namespace nerode::say
