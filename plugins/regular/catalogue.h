#pragma once

#include "checkers/messages/catalogue.h"

/// What the regular plugin says, and what all topics say about grammars. Codes are public: never change or
/// reuse one.
namespace nerode::say {

// Kinds and conventions.

inline constexpr Phrase<0> kAboutDfa{"kind.dfa", "Build a deterministic finite automaton for a language.",
                                     "Einen deterministischen endlichen Automaten für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutNfa{
    "kind.nfa", "Build a finite automaton, which may guess and have ε-moves.",
    "Einen endlichen Automaten angeben, der nichtdeterministisch sein und ε-Übergänge haben darf."};
inline constexpr Phrase<0> kAboutRegex{"kind.regex", "Write a regular expression for a language.",
                                       "Einen regulären Ausdruck für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutRegularGrammar{
    "kind.regular-grammar", "Write a right- or left-linear grammar for a language.",
    "Eine rechts- oder linkslineare Grammatik für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutPlus{
    "convention.plus", "In an expression, `+` can mean either side (`union`) or once or more (`repeat`).",
    "In einem Ausdruck kann `+` die Vereinigung (`union`) oder mindestens eine Wiederholung (`repeat`) "
    "bedeuten."};
inline constexpr Phrase<0> kAboutCommas{
    "convention.commas",
    "A JFLAP label `0,1` can mean either symbol (`alternatives`, the default) or three in a row (`literal`).",
    "Die JFLAP-Beschriftung `0,1` kann eines der Symbole (`alternatives`, voreingestellt) oder drei "
    "nacheinander (`literal`) bedeuten."};

// Pieces of other sentences.

inline constexpr Phrase<0> kADfa{"term.dfa", "a DFA", "ein DFA"};
inline constexpr Phrase<0> kAFiniteAutomaton{"term.automaton", "a finite automaton", "ein endlicher Automat"};
inline constexpr Phrase<0> kARegex{"term.regex", "a regular expression", "ein regulärer Ausdruck"};
inline constexpr Phrase<0> kARegularGrammar{"term.regular-grammar", "a regular grammar",
                                            "eine reguläre Grammatik"};
inline constexpr Phrase<0> kVariables{"term.variables", "variables", "Variablen"};
inline constexpr Phrase<0> kSymbolsAndOperators{"term.symbols-and-operators", "symbols and operators",
                                                "Symbole und Operatoren"};

// Reading automata.

inline constexpr Phrase<0> kNoStartState{
    "automaton.no-start", "No start state is given. Add a line such as `start: q0`.",
    "Es ist kein Startzustand angegeben. Ergänzen Sie eine Zeile wie `start: q0`."};
inline constexpr Phrase<0> kNoAcceptHeader{
    "automaton.no-accept", "No state is accepting, so no word is accepted. Add a line such as `accept: q1`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ergänzen Sie eine Zeile wie `accept: q1`."};
inline constexpr Phrase<1> kMoveNeedsStateAndSymbol{
    "automaton.short-move",
    "A move needs a state and a symbol before the arrow, as in `{0}`. Write `ε` to read nothing, and put a "
    "comma in quotes.",
    "Vor dem Pfeil müssen ein Zustand und ein Symbol stehen, wie in `{0}`. Schreiben Sie `ε`, um nichts zu "
    "lesen, und ein Komma in Anführungszeichen."};
inline constexpr Phrase<1> kMoveNeedsTarget{"automaton.no-target",
                                            "A move needs a state after the arrow, as in `{0}`.",
                                            "Nach dem Pfeil muss ein Zustand stehen, wie in `{0}`."};
inline constexpr Phrase<0> kTooManyPartsBeforeArrow{
    "automaton.long-move",
    "A finite automaton's move has only a state and a symbol before the arrow. Separate several symbols with "
    "commas, as in `q0 a,b -> q1`.",
    "Bei einem endlichen Automaten stehen vor dem Pfeil nur ein Zustand und ein Symbol. Trennen Sie mehrere "
    "Symbole mit Kommas, wie in `q0 a,b -> q1`."};
inline constexpr Phrase<1> kLooksLikeStackMove{
    "automaton.stack-move",
    "This looks like a move of a pushdown automaton that pushes `{0}`, but a finite automaton has no stack. "
    "If `{0}` is a state, list all states under `states:`.",
    "Dies sieht wie der Übergang eines Kellerautomaten aus, der `{0}` einkellert; ein endlicher Automat hat "
    "aber keinen Keller. Falls `{0}` ein Zustand ist, führen Sie alle Zustände unter `states:` auf."};
inline constexpr Phrase<1> kUndeclaredState{"automaton.undeclared-state",
                                            "`{0}` is not listed under `states:`.",
                                            "`{0}` ist unter `states:` nicht aufgeführt."};
inline constexpr Phrase<1> kStartWithoutMoves{
    "automaton.start-without-moves", "No move leaves the start state `{0}`. Check its spelling.",
    "Vom Startzustand `{0}` geht kein Übergang aus. Prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kAcceptingStateUnused{
    "automaton.accepting-unused", "The accepting state `{0}` occurs in no move. Check its spelling.",
    "Der Endzustand `{0}` kommt in keinem Übergang vor. Prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kJflapCommaList{
    "jflap.comma-list",
    "The label `{0}` was read as a choice of symbols. JFLAP itself takes the comma for a symbol; there, draw "
    "one transition for each.",
    "Die Beschriftung `{0}` wurde als Auswahl von Symbolen gelesen. JFLAP selbst hält das Komma für ein "
    "Symbol; zeichnen Sie dort je einen Übergang."};
inline constexpr Phrase<1> kJflapLabelIsNoRegex{
    "jflap.label-is-no-regex",
    "The label `{0}` is read character by character, as JFLAP does, and not as an expression. Draw one "
    "transition for each symbol.",
    "Die Beschriftung `{0}` wird wie in JFLAP Zeichen für Zeichen gelesen, nicht als Ausdruck. Zeichnen Sie "
    "je Symbol einen Übergang."};
inline constexpr Phrase<1> kJflapEmptyRange{
    "jflap.empty-range",
    "JFLAP reads `{0}` as a range, and no symbol lies in it. Write a range as in `[a-c]`.",
    "JFLAP liest `{0}` als Bereich, und darin liegt kein Symbol. Schreiben Sie einen Bereich wie `[a-c]`."};

// Reading expressions.

inline constexpr Phrase<0> kNoExpression{
    "regex.empty", "There is no expression here. Write `ε` for the empty word and `∅` for no word at all.",
    "Hier steht kein Ausdruck. Schreiben Sie `ε` für das leere Wort und `∅` für die leere Sprache."};
inline constexpr Phrase<0> kSecondExpression{
    "regex.second-line", "This looks like a second expression. Keep one, and start a comment with `//`.",
    "Dies sieht wie ein zweiter Ausdruck aus. Behalten Sie einen, und beginnen Sie Kommentare mit `//`."};
inline constexpr Phrase<0> kArrowInRegex{
    "regex.arrow", "A regular expression has no arrows. Write one such as `(a|b)*abb`.",
    "Ein regulärer Ausdruck enthält keine Pfeile. Schreiben Sie einen wie `(a|b)*abb`."};
inline constexpr Phrase<0> kBracketNeverClosed{
    "regex.unclosed-bracket", "This bracket is never closed. Add a `)`.",
    "Diese Klammer wird nicht geschlossen. Ergänzen Sie eine `)`."};
inline constexpr Phrase<0> kBracketNeverOpened{
    "regex.unopened-bracket", "This bracket was never opened. Remove it, or add a `(`.",
    "Diese Klammer wurde nicht geöffnet. Entfernen Sie sie, oder ergänzen Sie eine `(`."};
inline constexpr Phrase<1> kNothingBeforeOperator{
    "regex.no-left-operand",
    "`{0}` needs something before it. Write `ε` for the empty word, and put a symbol that is also an "
    "operator in quotes.",
    "Vor `{0}` muss etwas stehen. Schreiben Sie `ε` für das leere Wort, und ein Symbol, das auch Operator "
    "ist, in Anführungszeichen."};
inline constexpr Phrase<1> kNothingAfterOperator{
    "regex.no-right-operand", "`{0}` needs something after it. Write `ε` for the empty word.",
    "Nach `{0}` muss etwas stehen. Schreiben Sie `ε` für das leere Wort."};
inline constexpr Phrase<0> kBadExponent{
    "regex.exponent",
    "It is not clear what the exponent is. It can be `*`, `+` or a fixed number, best in braces: `a^{12}`.",
    "Der Exponent ist unklar. Möglich sind `*`, `+` oder eine feste Zahl, am besten in geschweiften "
    "Klammern: `a^{12}`."};
inline constexpr Phrase<0> kPlusIsOpen{
    "regex.plus-is-open",
    "This `+` can mean union or repetition. Write `|` for union and `^+` for repetition, or set the "
    "convention `plus` to `union` or `repeat`.",
    "Dieses `+` kann Vereinigung oder Wiederholung bedeuten. Schreiben Sie `|` für die Vereinigung und `^+` "
    "für die Wiederholung, oder setzen Sie die Konvention `plus` auf `union` oder `repeat`."};
inline constexpr Phrase<0> kPlusReadAsRepeat{
    "regex.plus-repeats", "Every `+` was read as repetition, once or more. For union, write `|`.",
    "Jedes `+` wurde als mindestens einmalige Wiederholung gelesen. Für die Vereinigung schreiben Sie `|`."};
inline constexpr Phrase<0> kJflapBarInRegex{
    "jflap.bar-in-regex", "In JFLAP, `|` is an ordinary symbol. For union, write `+`.",
    "In JFLAP ist `|` ein gewöhnliches Symbol. Für die Vereinigung schreiben Sie `+`."};

// Reading grammars.

inline constexpr Phrase<0> kNoRules{"grammar.no-rules",
                                    "There are no rules here. Write them as in `S -> aS | ε`.",
                                    "Hier stehen keine Regeln. Schreiben Sie sie wie `S -> aS | ε`."};
inline constexpr Phrase<0> kNoArrowInRule{
    "grammar.no-arrow",
    "This line has no arrow. Write a rule as in `S -> aS | ε`, or start a comment with `//`.",
    "In dieser Zeile fehlt der Pfeil. Schreiben Sie eine Regel wie `S -> aS | ε`, oder beginnen Sie einen "
    "Kommentar mit `//`."};
inline constexpr Phrase<0> kNoLeftSide{"grammar.no-left-side", "A rule needs a variable before the arrow.",
                                       "Vor dem Pfeil muss eine Variable stehen."};
inline constexpr Phrase<1> kNoVariableOnLeft{
    "grammar.no-variable-on-left",
    "The left side `{0}` has no variable. Name variables with capitals, or list them under `variables:`.",
    "Die linke Seite `{0}` enthält keine Variable. Benennen Sie Variablen mit Großbuchstaben, oder führen "
    "Sie sie unter `variables:` auf."};
inline constexpr Phrase<0> kNoStartVariable{
    "grammar.no-start", "The first left side is the start, so it must be a single variable, as in `S -> aS`.",
    "Die erste linke Seite ist das Startsymbol und muss daher eine einzelne Variable sein, wie in `S -> "
    "aS`."};
inline constexpr Phrase<1> kTerminalAsVariable{
    "grammar.terminal-as-variable",
    "`{0}` is a symbol of the alphabet, so it cannot be a variable. Rename the variable.",
    "`{0}` ist ein Symbol des Alphabets und kann daher keine Variable sein. Benennen Sie die Variable um."};
inline constexpr Phrase<0> kEmptyAlternative{"grammar.empty-alternative",
                                             "This empty alternative was read as `ε`.",
                                             "Diese leere Alternative wurde als `ε` gelesen."};
inline constexpr Phrase<1> kUndefinedVariable{
    "grammar.undefined-variable",
    "The variable `{0}` has no rule, so nothing can be derived from it. Add a rule, or check its spelling.",
    "Für die Variable `{0}` gibt es keine Regel, also lässt sich nichts aus ihr ableiten. Ergänzen Sie eine "
    "Regel, oder prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kVariableNeverFinishes{
    "grammar.never-finishes",
    "The variable `{0}` never finishes: whichever rules are applied, a variable is left. Add a rule that "
    "ends the derivation.",
    "Aus der Variablen `{0}` entsteht nie ein Wort: Es bleibt immer eine Variable übrig. Ergänzen Sie eine "
    "Regel, die die Ableitung beendet."};
inline constexpr Phrase<0> kJflapBarInRule{
    "jflap.bar-in-rule", "In JFLAP, `|` is an ordinary symbol. Give each alternative a row of its own.",
    "In JFLAP ist `|` ein gewöhnliches Symbol. Schreiben Sie jede Alternative in eine eigene Zeile."};

// Runs.

inline constexpr Phrase<0> kHeadingRead{"heading.read", "read", "liest"};
inline constexpr Phrase<0> kHeadingState{"heading.state", "state", "Zustand"};
inline constexpr Phrase<0> kHeadingRule{"heading.rule", "rule", "Regel"};
inline constexpr Phrase<0> kHeadingForm{"heading.form", "derived", "Satzform"};
inline constexpr Phrase<0> kHeadingMatchedBy{"heading.matched-by", "matched by", "passt zu"};
inline constexpr Phrase<0> kHeadingNextVariables{"heading.next-variables", "next variable",
                                                 "nächste Variable"};
inline constexpr Phrase<0> kHeadingDerivedFrom{"heading.derived-from", "derivable so far from",
                                               "bisher ableitbar aus"};
inline constexpr Phrase<0> kStuck{"run.stuck", "(stuck)", "(bleibt stecken)"};
inline constexpr Phrase<0> kInsideLabel{"run.inside-label", "(inside a label)",
                                        "(mitten in einer Beschriftung)"};
inline constexpr Phrase<1> kEndsAccepting{"run.ends-accepting", "This run ends in the accepting state `{0}`.",
                                          "Dieser Lauf endet im Endzustand `{0}`."};
inline constexpr Phrase<1> kEndsRejecting{"run.ends-rejecting",
                                          "The run ends in `{0}`, which is not accepting.",
                                          "Der Lauf endet in `{0}`, und das ist kein Endzustand."};
inline constexpr Phrase<1> kAllRunsEndRejecting{
    "run.all-end-rejecting", "The runs end in `{0}`, and none of these is accepting.",
    "Die Läufe enden in `{0}`, und darunter ist kein Endzustand."};
inline constexpr Phrase<2> kStuckWithoutMove{
    "run.no-move", "The run is stuck in `{0}`, with no move on `{1}`.",
    "Der Lauf bleibt in `{0}` stecken, weil es keinen Übergang mit `{1}` gibt."};
inline constexpr Phrase<0> kLabelDoesNotFit{
    "run.label-does-not-fit",
    "The run is stuck inside a label of several symbols, which must all be read in a row.",
    "Der Lauf bleibt in einer Beschriftung aus mehreren Symbolen stecken, die alle nacheinander gelesen "
    "werden müssen."};
inline constexpr Phrase<0> kLanguageIsEmpty{"run.empty-language", "It has no words at all.",
                                            "Die beschriebene Sprache ist leer."};
inline constexpr Phrase<0> kOnlyLongerWords{"run.only-longer",
                                            "It only has longer words that start this way.",
                                            "Nur längere Wörter mit diesem Anfang sind möglich."};
inline constexpr Phrase<1> kNoWordStartsWith{"run.no-such-prefix", "None of its words starts with `{0}`.",
                                             "Kein mögliches Wort beginnt mit `{0}`."};
inline constexpr Phrase<0> kMatchIsShown{"run.match", "The square brackets show what matches each symbol.",
                                         "Die eckigen Klammern zeigen, wozu jedes Symbol passt."};
inline constexpr Phrase<0> kNothingIsRequired{
    "run.matches-empty", "It can be passed without reading a symbol; a star allows zero repetitions.",
    "Er lässt sich durchlaufen, ohne ein Symbol zu lesen; ein Stern erlaubt auch null Wiederholungen."};
inline constexpr Phrase<0> kDerivationIsShown{"run.derivation", "Here is a derivation.",
                                              "Hier ist eine Ableitung."};

// Requirements.

inline constexpr Phrase<0> kByAutomata{"method.automata", "exact comparison of automata",
                                       "exakter Vergleich von Automaten"};
inline constexpr Phrase<0> kClaimDeterministic{"claim.deterministic", "Deterministic", "Deterministisch"};
inline constexpr Phrase<0> kClaimComplete{"claim.complete", "A move for every state and symbol",
                                          "Ein Übergang für jeden Zustand und jedes Symbol"};
inline constexpr Phrase<0> kClaimMinimal{"claim.minimal", "Minimal", "Minimal"};
inline constexpr Phrase<0> kClaimNoEpsilonMoves{"claim.no-epsilon-moves", "Free of ε-moves",
                                                "Frei von ε-Übergängen"};
inline constexpr Phrase<0> kClaimSingleStart{"claim.single-start", "One start state",
                                             "Genau ein Startzustand"};
inline constexpr Phrase<1> kClaimMaxStates{"claim.max-states", "At most {0} {0|state|states}",
                                           "Höchstens {0} {0|Zustand|Zustände}"};
inline constexpr Phrase<1> kClaimMaxSymbols{"claim.max-symbols", "At most {0} {0|symbol|symbols}",
                                            "Höchstens {0} {0|Symbol|Symbole}"};
inline constexpr Phrase<1> kClaimMaxStarHeight{"claim.max-star-height", "Star height at most {0}",
                                               "Sternhöhe höchstens {0}"};
inline constexpr Phrase<0> kClaimNoEmptyWord{"claim.no-empty-word", "Written without ε",
                                             "Ohne ε geschrieben"};
inline constexpr Phrase<0> kClaimRightLinear{"claim.right-linear", "Right-linear", "Rechtslinear"};
inline constexpr Phrase<0> kClaimLeftLinear{"claim.left-linear", "Left-linear", "Linkslinear"};
inline constexpr Phrase<0> kClaimStrict{"claim.strict", "One terminal per rule", "Ein Terminal je Regel"};
inline constexpr Phrase<0> kClaimNoEmptyRules{"claim.no-empty-rules", "Free of ε-rules", "Frei von ε-Regeln"};
inline constexpr Phrase<1> kClaimMaxRules{"claim.max-rules", "At most {0} {0|rule|rules}",
                                          "Höchstens {0} {0|Regel|Regeln}"};
inline constexpr Phrase<1> kClaimMaxVariables{"claim.max-variables", "At most {0} {0|variable|variables}",
                                              "Höchstens {0} {0|Variable|Variablen}"};

inline constexpr Phrase<4> kTwoMoves{
    "dfa.two-moves", "State `{0}` has two moves on `{1}`, to `{2}` and to `{3}`. A DFA has at most one.",
    "Der Zustand `{0}` hat zwei Übergänge mit `{1}`, nach `{2}` und nach `{3}`. Ein DFA hat höchstens "
    "einen."};
inline constexpr Phrase<2> kEpsilonMoveInDfa{
    "dfa.epsilon-move", "There is an ε-move from `{0}` to `{1}`. Every move of a DFA reads one symbol.",
    "Es gibt einen ε-Übergang von `{0}` nach `{1}`. Jeder Übergang eines DFA liest ein Symbol."};
inline constexpr Phrase<2> kWordLabelInDfa{
    "dfa.word-label",
    "A move from `{0}` reads all of `{1}` in a row. Every move of a DFA reads one symbol; for a choice, "
    "write one move for each.",
    "Ein Übergang von `{0}` liest ganz `{1}` am Stück. Jeder Übergang eines DFA liest ein Symbol; für eine "
    "Auswahl schreiben Sie je einen Übergang."};
inline constexpr Phrase<1> kSeveralStarts{"automaton.several-starts",
                                          "The start states are `{0}`, but there must be exactly one.",
                                          "Die Startzustände sind `{0}`, es muss aber genau einen geben."};
inline constexpr Phrase<2> kEpsilonMove{
    "automaton.epsilon-move", "There is an ε-move from `{0}` to `{1}`, and this problem allows none.",
    "Es gibt einen ε-Übergang von `{0}` nach `{1}`; diese Aufgabe erlaubt keinen."};
inline constexpr Phrase<2> kMissingMove{
    "automaton.missing-move",
    "State `{0}` has no move on `{1}`. Add one, if need be to a state that never accepts.",
    "Der Zustand `{0}` hat keinen Übergang mit `{1}`. Ergänzen Sie einen, notfalls in einen Fangzustand."};
inline constexpr Phrase<2> kTooManyStates{
    "automaton.too-many-states", "Your answer has {0} {0|state|states}, and the most allowed is {1}.",
    "Ihre Lösung hat {0} {0|Zustand|Zustände}; die Obergrenze ist {1}."};
inline constexpr Phrase<0> kDeadStateNotCounted{"automaton.dead-state-free",
                                                "One dead state was not counted.",
                                                "Ein Fangzustand wurde nicht mitgezählt."};
inline constexpr Phrase<1> kUnreachableState{
    "dfa.unreachable-state", "The DFA is not minimal: no word leads to `{0}`. Remove that state.",
    "Der DFA ist nicht minimal: Kein Wort führt nach `{0}`. Entfernen Sie diesen Zustand."};
inline constexpr Phrase<2> kEquivalentStates{
    "dfa.equivalent-states",
    "The DFA is not minimal: the same words are accepted from `{0}` and from `{1}`. Merge these states.",
    "Der DFA ist nicht minimal: Von `{0}` und von `{1}` aus werden dieselben Wörter akzeptiert. Fassen Sie "
    "diese Zustände zusammen."};
inline constexpr Phrase<2> kTooManySymbols{
    "regex.too-many-symbols", "Your expression has {0} {0|symbol|symbols}, and the most allowed is {1}.",
    "Ihr Ausdruck enthält {0} {0|Symbol|Symbole}; die Obergrenze ist {1}."};
inline constexpr Phrase<2> kStarsTooDeep{"regex.star-height",
                                         "Your expression has star height {0}, and the most allowed is {1}.",
                                         "Ihr Ausdruck hat die Sternhöhe {0}; die Obergrenze ist {1}."};
inline constexpr Phrase<1> kEmptyWordInRegex{
    "regex.empty-word", "`{0}` brings in the empty word, which this problem does not allow.",
    "`{0}` bringt das leere Wort ins Spiel; das erlaubt diese Aufgabe nicht."};
inline constexpr Phrase<1> kRuleNotRegular{
    "grammar.not-regular",
    "The rule `{0}` is not regular. A regular rule has one variable on the left, and on the right at most "
    "one, at the very start or end.",
    "Die Regel `{0}` ist nicht regulär. Eine reguläre Regel hat links eine Variable und rechts höchstens "
    "eine, ganz am Anfang oder Ende."};
inline constexpr Phrase<2> kSidesMixed{
    "grammar.sides-mixed",
    "The rule `{0}` is right-linear and `{1}` is left-linear. A regular grammar keeps to one side.",
    "Die Regel `{0}` ist rechtslinear und `{1}` ist linkslinear. Eine reguläre Grammatik bleibt bei einer "
    "Seite."};
inline constexpr Phrase<1> kRuleNotRightLinear{
    "grammar.not-right-linear", "The rule `{0}` is not right-linear. Its variable must come last.",
    "Die Regel `{0}` ist nicht rechtslinear. Die Variable muss am Ende stehen."};
inline constexpr Phrase<1> kRuleNotLeftLinear{
    "grammar.not-left-linear", "The rule `{0}` is not left-linear. Its variable must come first.",
    "Die Regel `{0}` ist nicht linkslinear. Die Variable muss am Anfang stehen."};
inline constexpr Phrase<1> kRuleNotStrict{
    "grammar.not-strict",
    "The rule `{0}` does not have exactly one terminal, as this problem requires of all but ε-rules.",
    "Die Regel `{0}` enthält nicht genau ein Terminal, wie es diese Aufgabe außer für ε-Regeln verlangt."};
inline constexpr Phrase<1> kEmptyRule{"grammar.empty-rule",
                                      "The rule `{0}` is not allowed. Only the start variable may become ε, "
                                      "and only if it is on no right side.",
                                      "Die Regel `{0}` ist nicht erlaubt. Nur das Startsymbol darf zu ε "
                                      "werden, und nur, wenn es auf keiner rechten Seite steht."};
inline constexpr Phrase<2> kTooManyRules{
    "grammar.too-many-rules",
    "Your grammar has {0} {0|rule|rules}, counting each alternative, and the most allowed is {1}.",
    "Ihre Grammatik hat {0} {0|Regel|Regeln}, jede Alternative einzeln gezählt; die Obergrenze ist {1}."};
inline constexpr Phrase<2> kTooManyVariables{
    "grammar.too-many-variables", "Your grammar has {0} {0|variable|variables}, and the most allowed is {1}.",
    "Ihre Grammatik hat {0} {0|Variable|Variablen}; die Obergrenze ist {1}."};

}  // namespace nerode::say
