#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<1> kGivenMissing{"steps.nothing-given", "This problem needs `{0}` or `file`.",
                                         "Diese Aufgabe braucht `{0}` oder `file`."};
inline constexpr Phrase<1> kWordNotDerivable{
    "steps.word-not-derivable",
    "The grammar does not generate `{0}`, so no answer can be right. Correct the word or the grammar.",
    "Die Grammatik erzeugt `{0}` nicht, also kann keine Lösung richtig sein. Korrigieren Sie das Wort oder "
    "die Grammatik."};
inline constexpr Phrase<1> kTheGivenGrammar{"given.grammar",
                                            "The given grammar, with the start variable `{0}`:",
                                            "Die gegebene Grammatik mit der Startvariablen `{0}`:"};
inline constexpr Phrase<0> kHowTree{"derivation.how-tree", "The parse tree:", "Der Syntaxbaum:"};
inline constexpr Phrase<0> kTallyStepsLeftOut{"tally.left-out", "Steps that are left out count as wrong.",
                                              "Ausgelassene Schritte zählen als falsch."};
inline constexpr Phrase<1> kWordsAsTerminals{
    "grammar.words-as-terminals",
    "The terminals were taken to be {0}. State `alphabet` to confirm or change that.",
    "Als Terminale wurden {0} angenommen. Geben Sie `alphabet` an, um das zu bestätigen oder zu ändern."};
inline constexpr Phrase<2> kOtherStartMeant{
    "grammar.other-start",
    "The start variable is `{0}`, and `{1}` cannot be reached from it. To start from `{1}`, put its rules "
    "first.",
    "Das Startsymbol ist `{0}`, und `{1}` ist von dort nicht erreichbar. Soll `{1}` das Startsymbol sein, "
    "stellen Sie seine Regeln an den Anfang."};

// Requirements.

inline constexpr Phrase<0> kClaimChomskyForm{"claim.cnf", "In Chomsky normal form", "In Chomsky-Normalform"};
inline constexpr Phrase<0> kClaimGreibachForm{"claim.gnf", "In Greibach normal form",
                                              "In Greibach-Normalform"};
inline constexpr Phrase<0> kClaimNoUnitRules{"claim.no-unit-rules", "Free of unit rules",
                                             "Frei von Kettenregeln"};
inline constexpr Phrase<0> kClaimReduced{"claim.reduced", "Free of useless variables",
                                         "Frei von nutzlosen Variablen"};
inline constexpr Phrase<0> kClaimLl1{"claim.ll1", "LL(1)", "LL(1)"};
inline constexpr Phrase<0> kClaimUnambiguous{"claim.unambiguous", "Unambiguous", "Eindeutig"};
inline constexpr Phrase<0> kByLl1{"method.ll1", "the grammar is LL(1)", "die Grammatik ist LL(1)"};
inline constexpr Phrase<0> kBySearchForTwoTrees{"method.two-trees", "search for two parse trees",
                                                "Suche nach zwei Syntaxbäumen"};
inline constexpr Phrase<1> kRuleNotChomsky{
    "grammar.not-cnf",
    "The rule `{0}` is not in Chomsky normal form. A right side must be two variables or one terminal.",
    "Die Regel `{0}` ist nicht in Chomsky-Normalform. Rechts müssen zwei Variablen oder ein Terminal "
    "stehen."};
inline constexpr Phrase<1> kRuleNotGreibach{
    "grammar.not-gnf",
    "The rule `{0}` is not in Greibach normal form. A right side must start with a terminal, and only "
    "variables may follow.",
    "Die Regel `{0}` ist nicht in Greibach-Normalform. Die rechte Seite muss mit einem Terminal beginnen, "
    "auf das nur Variablen folgen."};
inline constexpr Phrase<1> kUnitRule{
    "grammar.unit-rule",
    "`{0}` is a unit rule. In place of the lone variable, write the right sides that it leads to.",
    "`{0}` ist eine Kettenregel. Schreiben Sie statt der einzelnen Variablen die rechten Seiten, zu denen "
    "sie führt."};
inline constexpr Phrase<1> kUselessNeverFinishes{
    "grammar.useless-unfinished",
    "The variable `{0}` is useless, because no word can be derived from it. Remove it, and every rule that "
    "has it.",
    "Die Variable `{0}` ist nutzlos, weil sich aus ihr kein Wort ableiten lässt. Entfernen Sie sie und jede "
    "Regel, in der sie vorkommt."};
inline constexpr Phrase<1> kUselessUnreachable{
    "grammar.useless-unreachable",
    "The variable `{0}` is useless, because it cannot be reached from the start variable. Remove its rules.",
    "Die Variable `{0}` ist nutzlos, weil sie vom Startsymbol aus nicht erreichbar ist. Entfernen Sie ihre "
    "Regeln."};
inline constexpr Phrase<1> kUselessBesideUnfinished{
    "grammar.useless-beside-unfinished",
    "The variable `{0}` is useless, because it is only reached along with a variable that never finishes. "
    "Remove its rules.",
    "Die Variable `{0}` ist nutzlos, weil sie nur zusammen mit einer Variablen erreicht wird, aus der nie "
    "ein Wort entsteht. Entfernen Sie ihre Regeln."};
inline constexpr Phrase<3> kConflictOnSymbol{
    "grammar.ll1-conflict",
    "The grammar is not LL(1): if the next symbol is `{2}`, both `{0}` and `{1}` can be the right choice.",
    "Die Grammatik ist nicht LL(1): Ist `{2}` das nächste Symbol, kommt sowohl `{0}` als auch `{1}` in "
    "Frage."};
inline constexpr Phrase<2> kConflictAtEnd{
    "grammar.ll1-conflict-at-end",
    "The grammar is not LL(1): at the end of the input, both `{0}` and `{1}` can be the right choice.",
    "Die Grammatik ist nicht LL(1): Am Ende der Eingabe kommt sowohl `{0}` als auch `{1}` in Frage."};
inline constexpr Phrase<0> kLeftRecursion{"grammar.left-recursion", "Remove the left recursion.",
                                          "Beseitigen Sie die Linksrekursion."};
inline constexpr Phrase<3> kTwoTrees{
    "grammar.ambiguous",
    "Your grammar is ambiguous: {0} has these two parse trees. They part where one uses `{1}` and the other "
    "`{2}`.",
    "Ihre Grammatik ist mehrdeutig, denn {0} hat diese beiden Syntaxbäume. Sie trennen sich dort, wo der "
    "eine `{1}` und der andere `{2}` verwendet."};
inline constexpr Phrase<0> kAmbiguityOpen{
    "undecided.ambiguity",
    "Whether this grammar is ambiguous could not be checked automatically. A person will look at it.",
    "Ob diese Grammatik mehrdeutig ist, ließ sich nicht automatisch prüfen. Sie wird von Hand durchgesehen."};

// Derivations.

inline constexpr Phrase<2> kDerivationStart{
    "derivation.start", "A derivation begins with the start variable `{0}`, but this one begins with `{1}`.",
    "Eine Ableitung beginnt mit dem Startsymbol `{0}`, diese aber mit `{1}`."};
inline constexpr Phrase<3> kWrongStep{"derivation.step", "Step {0}, from `{1}` to `{2}`, is wrong.",
                                      "Schritt {0} von `{1}` nach `{2}` ist falsch."};
inline constexpr Phrase<1> kNoSuchRule{"derivation.no-such-rule", "The grammar has no rule `{0}`.",
                                       "Die Grammatik hat keine Regel `{0}`."};
inline constexpr Phrase<0> kNotOneReplacement{
    "derivation.not-one-replacement", "A step replaces exactly one variable, and leaves the rest as it is.",
    "Ein Schritt ersetzt genau eine Variable und lässt den Rest unverändert."};
inline constexpr Phrase<0> kOneRulePerStep{"derivation.one-rule-per-step",
                                           "Apply one rule per step, also if it is an ε-rule.",
                                           "Wenden Sie je Schritt eine Regel an, auch bei ε-Regeln."};
inline constexpr Phrase<1> kNotLeftmost{
    "derivation.not-leftmost", "It applies `{0}`, but not to the leftmost variable.",
    "Er wendet `{0}` an, aber nicht auf die am weitesten links stehende Variable."};
inline constexpr Phrase<1> kNotRightmost{
    "derivation.not-rightmost", "It applies `{0}`, but not to the rightmost variable.",
    "Er wendet `{0}` an, aber nicht auf die am weitesten rechts stehende Variable."};
inline constexpr Phrase<1> kDerivationUnfinished{
    "derivation.unfinished",
    "The derivation stops at `{0}`, which still has a variable. Go on until there is none.",
    "Die Ableitung endet bei `{0}`, und darin steht noch eine Variable. Leiten Sie weiter ab, bis keine mehr "
    "übrig ist."};
inline constexpr Phrase<2> kDerivationOtherWord{"derivation.other-word",
                                                "The derivation ends in `{0}`, but should end in `{1}`.",
                                                "Die Ableitung endet mit `{0}`, soll aber mit `{1}` enden."};
inline constexpr Phrase<3> kDerivationAstray{
    "derivation.astray", "It goes astray in step {0}: `{2}` can no longer be derived from `{1}`.",
    "Sie kommt in Schritt {0} vom Weg ab: Aus `{1}` lässt sich `{2}` nicht mehr ableiten."};

// Parse trees.

inline constexpr Phrase<2> kTreeRoot{"tree.root",
                                     "The root must be the start variable `{0}`, but it is `{1}`.",
                                     "Die Wurzel muss das Startsymbol `{0}` sein, ist aber `{1}`."};
inline constexpr Phrase<2> kTreeNoRule{
    "tree.no-such-rule",
    "The children of this `{0}` stand for the rule `{1}`, which the grammar does not have.",
    "Die Kinder dieses `{0}` stehen für die Regel `{1}`, die es in der Grammatik nicht gibt."};
inline constexpr Phrase<1> kTreeVariableLeaf{
    "tree.variable-leaf",
    "The variable `{0}` is a leaf here. Give it children, or the child `ε` for an ε-rule.",
    "Die Variable `{0}` ist hier ein Blatt. Geben Sie ihr Kinder, bei einer ε-Regel das Kind `ε`."};
inline constexpr Phrase<1> kTreeTerminalParent{"tree.terminal-parent",
                                               "`{0}` has children here, but only a variable can have any.",
                                               "`{0}` hat hier Kinder; das ist nur bei Variablen möglich."};
inline constexpr Phrase<2> kTreeOtherWord{"tree.other-word",
                                          "The leaves spell `{0}`, but should spell `{1}`.",
                                          "Die Blätter ergeben `{0}`, sollen aber `{1}` ergeben."};
inline constexpr Phrase<0> kOwnTree{"picture.own-tree", "Your tree, as it was read.",
                                    "Ihr Baum, wie er eingelesen wurde."};
inline constexpr Phrase<0> kOwnTreeMarked{"picture.own-tree-marked",
                                          "Your tree, with the first mistake marked.",
                                          "Ihr Baum; der erste Fehler ist markiert."};

}  // namespace nerode::say
