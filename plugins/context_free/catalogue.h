#pragma once

#include "plugins/regular/catalogue.h"

/// What is said about pushdown automata and the forms of grammars. Codes are public: never change or reuse
/// one.
namespace nerode::say {

// Kinds and conventions.

inline constexpr Phrase<0> kAboutCfg{"kind.cfg", "Write a context-free grammar for a language.",
                                     "Eine kontextfreie Grammatik für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutPda{"kind.pda", "Build a pushdown automaton for a language.",
                                     "Einen Kellerautomaten für eine Sprache angeben."};
inline constexpr Phrase<0> kAboutPdaAccept{
    "convention.pda-accept",
    "A PDA accepts in a final state (`final-state`, the default), with an empty stack (`empty-stack`), or "
    "only with `both` at once.",
    "Ein Kellerautomat akzeptiert in einem Endzustand (`final-state`, voreingestellt), mit leerem Keller "
    "(`empty-stack`) oder nur mit beidem zugleich (`both`)."};
inline constexpr Phrase<0> kAPda{"term.pda", "a pushdown automaton", "ein Kellerautomat"};

// Reading PDAs.

inline constexpr Phrase<1> kPdaLeftSide{
    "pda.left-side",
    "A move needs three things before the arrow, as in `{0}`: a state, the symbol to read and the symbol to "
    "pop. Write `ε` for no symbol.",
    "Vor dem Pfeil müssen drei Dinge stehen, wie in `{0}`: ein Zustand, das gelesene Symbol und das oberste "
    "Kellersymbol. Schreiben Sie `ε` für kein Symbol."};
inline constexpr Phrase<3> kPdaMissingSpace{
    "pda.missing-space",
    "`{0}` was read as a state that has no moves. To go to `{1}` and push `{2}`, put a space between them.",
    "`{0}` wurde als Zustand ohne Übergänge gelesen. Um nach `{1}` zu gehen und `{2}` in den Keller zu "
    "legen, setzen Sie ein Leerzeichen dazwischen."};
inline constexpr Phrase<3> kPdaSpaceAdded{
    "pda.space-added", "`{0}` was read as: go to `{1}` and push `{2}`.",
    "`{0}` wurde so gelesen: nach `{1}` gehen und `{2}` in den Keller legen."};
inline constexpr Phrase<1> kPdaStateFirst{
    "pda.state-first", "After the arrow comes the next state, and then what is pushed, as in `{0}`.",
    "Nach dem Pfeil steht zuerst der Folgezustand und dann, was in den Keller kommt, wie in `{0}`."};
inline constexpr Phrase<0> kPdaTwoAcceptances{
    "pda.two-acceptances",
    "This line says that the PDA accepts by final state, and `accept:` says by empty stack. Keep one.",
    "Laut dieser Zeile akzeptiert der Automat mit Endzustand, laut `accept:` mit leerem Keller. Entscheiden "
    "Sie sich für eines."};
inline constexpr Phrase<0> kPdaNeverAccepts{
    "pda.no-accept",
    "No state is accepting, so no word is accepted. Add a line such as `accept: q1` or `accept: "
    "empty-stack`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ergänzen Sie eine Zeile wie `accept: q1` "
    "oder `accept: empty-stack`."};
inline constexpr Phrase<0> kJflapPdaWithoutFinal{
    "jflap.pda-without-final",
    "No state is final, so no word is accepted. An empty stack is only enough under the convention "
    "`pda_accept: empty-stack`.",
    "Es gibt keinen Endzustand, also wird kein Wort akzeptiert. Ein leerer Keller genügt nur mit der "
    "Konvention `pda_accept: empty-stack`."};
inline constexpr Phrase<1> kPdaCannotStart{
    "pda.cannot-start",
    "The stack starts empty, and no move from the start state `{0}` applies to that. Name the bottom symbol "
    "in a line such as `stack: Z`.",
    "Der Keller ist anfangs leer, und dazu passt kein Übergang des Startzustands `{0}`. Geben Sie das "
    "Kelleranfangssymbol in einer Zeile wie `stack: Z` an."};
inline constexpr Phrase<1> kNeverPushed{
    "pda.never-pushed",
    "The symbol `{0}` never gets onto the stack, so this move never applies. Check its spelling.",
    "Das Symbol `{0}` gelangt nie in den Keller, also ist dieser Übergang nie anwendbar. Prüfen Sie die "
    "Schreibweise."};

inline constexpr Phrase<1> kNeverPopped{
    "pda.never-popped",
    "No move pops `{0}`, so it stays on the stack for good. Check its spelling; to push nothing, write `ε`.",
    "Kein Übergang nimmt `{0}` aus dem Keller, also bleibt es für immer darin. Prüfen Sie die Schreibweise; "
    "soll nichts in den Keller, schreiben Sie `ε`."};
inline constexpr Phrase<1> kStartHasNoMoves{
    "pda.start-without-moves", "No move leaves the start state `{0}`. Check its spelling.",
    "Kein Übergang verlässt den Startzustand `{0}`. Prüfen Sie die Schreibweise."};
inline constexpr Phrase<1> kSeveralOnStack{
    "pda.several-on-stack",
    "The stack starts with all of `{0}`, top first. `stack:` takes the bottom symbol, and not the stack "
    "alphabet.",
    "Der Keller enthält anfangs ganz `{0}`, oberstes Symbol zuerst. Hinter `stack:` gehört das "
    "Kelleranfangssymbol und nicht das Kelleralphabet."};

// Runs of PDAs.

inline constexpr Phrase<0> kHeadingMove{"heading.pda-move", "move", "Übergang"};
inline constexpr Phrase<0> kHeadingUnread{"heading.unread", "still to read", "Resteingabe"};
inline constexpr Phrase<0> kHeadingStack{"heading.stack", "stack (top first)", "Keller (oben links)"};
inline constexpr Phrase<0> kPdaEndsEmpty{"pda.ends-empty", "This run ends with an empty stack.",
                                         "Dieser Lauf endet mit leerem Keller."};
inline constexpr Phrase<1> kPdaEndsAcceptingAndEmpty{
    "pda.ends-accepting-and-empty", "This run ends in the accepting state `{0}` with an empty stack.",
    "Dieser Lauf endet mit leerem Keller im Endzustand `{0}`."};
inline constexpr Phrase<1> kPdaRunTooLong{
    "pda.run-too-long", "An accepting run takes at least {0} steps, which are too many to show.",
    "Ein akzeptierender Lauf hat mindestens {0} Schritte; das sind zu viele, um sie zu zeigen."};
inline constexpr Phrase<1> kPdaCannotReadFirst{"pda.cannot-read-first",
                                               "No run can read the first symbol, `{0}`.",
                                               "Kein Lauf kann das erste Symbol `{0}` lesen."};
inline constexpr Phrase<2> kPdaCannotReadOn{"pda.cannot-read-on",
                                            "After `{0}`, no run can read the next symbol, `{1}`.",
                                            "Nach `{0}` kann kein Lauf das nächste Symbol `{1}` lesen."};
inline constexpr Phrase<1> kPdaEndsRejecting{
    "pda.ends-rejecting", "Every run that reads the whole word ends in `{0}`, which is not accepting.",
    "Jeder Lauf, der das ganze Wort liest, endet in `{0}`, und das ist kein Endzustand."};
inline constexpr Phrase<0> kPdaNeverEmpty{
    "pda.never-empty", "The whole word can be read, but no run has an empty stack then.",
    "Das ganze Wort kann gelesen werden, aber danach ist der Keller in keinem Lauf leer."};
inline constexpr Phrase<0> kPdaNeverBoth{
    "pda.never-both", "A run can end in an accepting state, but none does so with an empty stack.",
    "Ein Lauf kann in einem Endzustand enden, aber keiner tut das mit leerem Keller."};
inline constexpr Phrase<0> kPdaEmptyStackIsNotEnough{
    "pda.empty-stack-not-enough",
    "This one empties the stack, but the PDA only accepts in an accepting state.",
    "Dieser leert zwar den Keller, aber der Automat akzeptiert nur in einem Endzustand."};
inline constexpr Phrase<0> kPdaFarthestRun{"pda.farthest-run", "Here is a run that gets this far.",
                                           "Hier ist ein Lauf, der so weit kommt."};
inline constexpr Phrase<2> kPdaStuck{"pda.stuck",
                                     "This one is stuck in `{0}` with `{1}` on top of the stack.",
                                     "Dieser bleibt in `{0}` mit dem obersten Kellersymbol `{1}` stecken."};
inline constexpr Phrase<1> kPdaStuckWithEmptyStack{"pda.stuck-empty",
                                                   "This one is stuck in `{0}` with an empty stack.",
                                                   "Dieser bleibt in `{0}` mit leerem Keller stecken."};

// Requirements.

inline constexpr Phrase<2> kPdaMovesClash{
    "pda.moves-clash", "The PDA is not deterministic: the moves `{0}` and `{1}` can apply at the same time.",
    "Der Kellerautomat ist nicht deterministisch: Die Übergänge `{0}` und `{1}` können zugleich anwendbar "
    "sein."};
inline constexpr Phrase<0> kEpsilonMoveCompetes{"pda.epsilon-competes",
                                                "An ε-move applies whatever the next symbol is.",
                                                "Ein ε-Übergang ist bei jedem nächsten Symbol anwendbar."};
inline constexpr Phrase<0> kPopNothingCompetes{
    "pda.no-pop-competes", "A move that pops nothing applies whatever is on the stack.",
    "Ein Übergang, der nichts aus dem Keller nimmt, ist bei jedem Kellerinhalt anwendbar."};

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

}  // namespace nerode::say
