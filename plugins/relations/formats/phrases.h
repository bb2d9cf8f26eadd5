#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kRelUnexpected{
    "relations.unexpected", "`{0}` makes no sense here. Remove it, or start a comment with `//`.",
    "`{0}` ergibt hier keinen Sinn. Entfernen Sie es, oder beginnen Sie einen Kommentar mit `//`."};
inline constexpr Phrase<2> kRelUnclosed{"relations.unclosed", "This `{0}` is not closed. Add the `{1}`.",
                                        "Diese Klammer `{0}` wird nicht geschlossen. Ergänzen Sie `{1}`."};
inline constexpr Phrase<2> kRelNoElement{"relations.no-element",
                                         "`{0}` is not an element of the set. The elements are: {1}.",
                                         "`{0}` ist kein Element der Menge. Die Elemente sind: {1}."};
inline constexpr Phrase<1> kRelNoPair{"relations.no-pair",
                                      "`{0}` is not a pair. Write pairs as `(x, y)` or `x -> y`.",
                                      "`{0}` ist kein Paar. Schreiben Sie Paare als `(x, y)` oder `x -> y`."};
inline constexpr Phrase<1> kRelNoProperty{
    "relations.no-property", "`{0}` is not the name of a property, and neither a yes nor a no.",
    "`{0}` ist kein Name einer Eigenschaft und weder ein Ja noch ein Nein."};
inline constexpr Phrase<0> kRelNoAssertion{
    "relations.no-assertion", "No property is named here. Name those that hold, or write `none`.",
    "Hier wird keine Eigenschaft genannt. Nennen Sie die zutreffenden, oder schreiben Sie `keine`."};
inline constexpr Phrase<0> kRelLooseVerdicts{
    "relations.loose-verdicts",
    "It is not clear which properties this line is about. Write each with its answer, as in `reflexive: "
    "no`.",
    "Es ist unklar, auf welche Eigenschaften sich diese Zeile bezieht. Schreiben Sie jede mit ihrer "
    "Antwort, etwa `reflexiv: nein`."};
inline constexpr Phrase<1> kRelNoSuchPart{"relations.no-such-part", "The problem has no part `{0}`.",
                                          "Die Aufgabe hat keinen Teil `{0}`."};
inline constexpr Phrase<1> kRelPartTwice{
    "relations.part-twice", "The part `{0}` is answered twice. Remove one of the answers.",
    "Der Teil `{0}` wird zweimal beantwortet. Entfernen Sie eine der Antworten."};
inline constexpr Phrase<2> kRelNoHeading{
    "relations.no-heading",
    "It is not clear which part this line answers. Start each part with its name, as in `{0}:`. The "
    "parts are: {1}.",
    "Es ist unklar, zu welchem Teil diese Zeile gehört. Beginnen Sie jeden Teil mit seinem Namen, etwa "
    "`{0}:`. Die Teile sind: {1}."};
inline constexpr Phrase<0> kRelAboutComposition{"relations.about-composition",
                                                "Which relation in R ∘ S takes the first step.",
                                                "Welche Relation in R ∘ S den ersten Schritt macht."};

// Limits.

inline constexpr Phrase<1> kRelTooLong{
    "relations.too-long", "This has more than {0} names and signs, which is the limit. Shorten it.",
    "Dies hat mehr als {0} Namen und Zeichen; das ist die Grenze. Kürzen Sie es."};
inline constexpr Phrase<1> kRelTooManyPairs{
    "relations.too-many-pairs",
    "There are more than {0} pairs here, which is the limit. Write each pair once.",
    "Hier stehen mehr als {0} Paare; das ist die Grenze. Schreiben Sie jedes Paar nur einmal."};
inline constexpr Phrase<1> kRelTooDeep{
    "relations.too-deep",
    "Brackets are nested more than {0} deep here, which is the limit. Check that each is closed.",
    "Die Klammern sind hier tiefer als {0} Ebenen geschachtelt; das ist die Grenze. Prüfen Sie, ob jede "
    "geschlossen wird."};
inline constexpr Phrase<1> kRelTooManyElements{
    "relations.too-many-elements",
    "The set has more than {0} elements, which is the limit. Choose a smaller one.",
    "Die Menge hat mehr als {0} Elemente; das ist die Grenze. Wählen Sie eine kleinere."};

// Faults in a problem's options.

inline constexpr Phrase<1> kRelNotOneElement{
    "relations.not-one-element",
    "`{0}` is not one element. Write a name, a tuple or set in quotes, a range such as `1..12`, "
    "`divisors of 36` or `'subsets of {a, b}'`.",
    "`{0}` ist nicht genau ein Element. Schreiben Sie einen Namen, ein Tupel oder eine Menge in "
    "Anführungszeichen, einen Bereich wie `1..12`, `Teiler von 36` oder `'Teilmengen von {a, b}'`."};
inline constexpr Phrase<1> kRelNoNumber{"relations.no-number",
                                        "Whole numbers are needed here, and `{0}` is none.",
                                        "Hier werden ganze Zahlen gebraucht, und `{0}` ist keine."};
inline constexpr Phrase<1> kRelNoSet{
    "relations.no-set",
    "Sets are needed here, and `{0}` is none. Write one in braces and quotes, as in `'{a, b}'`.",
    "Hier werden Mengen gebraucht, und `{0}` ist keine. Schreiben Sie eine mit Klammern und "
    "Anführungszeichen, etwa `'{a, b}'`."};
inline constexpr Phrase<0> kRelNeedsSet{
    "relations.needs-set", "It is not clear which elements there are. List them in `set`.",
    "Es ist unklar, welche Elemente es gibt. Zählen Sie sie in `set` auf."};
inline constexpr Phrase<1> kRelNoRule{
    "relations.no-rule",
    "`{0}` is neither a pair nor a rule. The rules are `divides`, `subset`, `mod 3`, `<`, `<=`, `>`, "
    "`>=` and `partition`.",
    "`{0}` ist weder ein Paar noch eine Vorschrift. Die Vorschriften sind `divides`, `subset`, `mod 3`, "
    "`<`, `<=`, `>`, `>=` und `partition`."};
inline constexpr Phrase<1> kRelNoPartition{
    "relations.no-partition", "This is no partition: `{0}` must be in exactly one block.",
    "Dies ist keine Zerlegung: `{0}` muss in genau einem Block liegen."};
inline constexpr Phrase<1> kRelNoQuestion{"relations.no-question", "`{0}` is nothing that can be asked here.",
                                          "Nach `{0}` kann hier nicht gefragt werden."};
inline constexpr Phrase<0> kRelExpressionCut{
    "relations.expression-cut", "This expression ends too early. Complete it, as in `R;S` or `R^2`.",
    "Dieser Ausdruck endet zu früh. Vervollständigen Sie ihn, etwa zu `R;S` oder `R^2`."};
inline constexpr Phrase<1> kRelNoExponent{"relations.no-exponent",
                                          "An exponent is `+`, `*`, `T` or a whole number up to {0}.",
                                          "Ein Exponent ist `+`, `*`, `T` oder eine ganze Zahl bis {0}."};
inline constexpr Phrase<0> kRelOpenComposition{
    "relations.open-composition",
    "Textbooks differ on which relation in `R ∘ S` takes the first step. Write `R;S` for R and then S, "
    "or set the convention `composition` to `left-first` or `right-first`.",
    "Lehrbücher sind uneins, welche Relation in `R ∘ S` den ersten Schritt macht. Schreiben Sie `R;S` "
    "für erst R, dann S, oder setzen Sie die Konvention `composition` auf `left-first` oder "
    "`right-first`."};

}  // namespace nerode::say
