#pragma once

#include "checkers/scoring/steps_catalogue.h"
#include "plugins/context_free/catalogue.h"

/// What is said about worked steps. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kAboutCyk{"kind.cyk", "Fill in the CYK table for a word.",
                                     "Die CYK-Tabelle für ein Wort ausfüllen."};
inline constexpr Phrase<0> kAboutDerivation{
    "kind.derivation", "Derive a word step by step: in any order, leftmost or rightmost.",
    "Ein Wort Schritt für Schritt ableiten: beliebig, als Links- oder als Rechtsableitung."};
inline constexpr Phrase<0> kAboutParseTree{"kind.parse-tree", "Give a parse tree for a word.",
                                           "Einen Syntaxbaum für ein Wort angeben."};
inline constexpr Phrase<0> kAboutAmbiguity{
    "kind.ambiguity", "Show that a grammar is ambiguous, by a word and two leftmost derivations.",
    "Mit einem Wort und zwei Linksableitungen zeigen, dass eine Grammatik mehrdeutig ist."};
inline constexpr Phrase<0> kAboutPdaRun{"kind.pda-run", "List the configurations of a PDA's run on a word.",
                                        "Die Konfigurationen eines Kellerautomaten für ein Wort angeben."};
inline constexpr Phrase<0> kAboutVariableSets{
    "kind.variable-sets",
    "Compute nullable, generating, reachable or useless variables, unit pairs, FIRST or FOLLOW.",
    "Nullierbare, erzeugende, erreichbare oder nutzlose Variablen, Kettenpaare, FIRST oder FOLLOW "
    "bestimmen."};

// Faults in a problem.

inline constexpr Phrase<1> kGivenMissing{"steps.nothing-given", "This problem needs `{0}` or `file`.",
                                         "Diese Aufgabe braucht `{0}` oder `file`."};
inline constexpr Phrase<1> kWordNotDerivable{
    "steps.word-not-derivable",
    "The grammar does not generate `{0}`, so no answer can be right. Correct the word or the grammar.",
    "Die Grammatik erzeugt `{0}` nicht, also kann keine Lösung richtig sein. Korrigieren Sie das Wort oder "
    "die Grammatik."};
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
inline constexpr Phrase<1> kCykWordLength{"cyk.word-length",
                                          "The word for a CYK table must have from 1 to {0} symbols.",
                                          "Das Wort für eine CYK-Tabelle muss 1 bis {0} Symbole haben."};
inline constexpr Phrase<1> kRunNeverEnds{
    "pda-run.never-ends",
    "The PDA rejects `{0}`, and no run was found that gets stuck, so there may be no right answer.",
    "Der Automat verwirft `{0}`, und es wurde kein Lauf gefunden, der stecken bleibt. Womöglich gibt es "
    "keine richtige Lösung."};
inline constexpr Phrase<0> kNoSetsAsked{
    "variable-sets.none-asked", "Say what to compute, as in `sets: [nullable, first]`.",
    "Geben Sie an, was zu bestimmen ist, etwa mit `sets: [nullable, first]`."};
inline constexpr Phrase<0> kLookaheadsWithUselessRules{
    "variable-sets.useless-rules",
    "The grammar has useless variables, where definitions of FIRST and FOLLOW differ. The usual algorithm "
    "counts, which looks at every rule.",
    "Die Grammatik hat nutzlose Variablen, bei denen sich die Definitionen von FIRST und FOLLOW "
    "unterscheiden. Es zählt der übliche Algorithmus, der jede Regel betrachtet."};

// Reading answers.

inline constexpr Phrase<1> kWriteItAs{"steps.expected-form", "Write your answer as in `{0}`.",
                                      "Schreiben Sie Ihre Lösung wie `{0}`."};
inline constexpr Phrase<1> kNotInGrammar{"steps.unknown-symbol",
                                         "`{0}` is neither a variable nor a terminal of the grammar.",
                                         "`{0}` ist weder eine Variable noch ein Terminal der Grammatik."};
inline constexpr Phrase<2> kNotAVariable{"steps.not-a-variable",
                                         "`{0}` is not a variable of the grammar. Its variables are: {1}.",
                                         "`{0}` ist keine Variable der Grammatik. Die Variablen sind: {1}."};
inline constexpr Phrase<0> kNothingBesideArrow{
    "steps.lone-arrow", "Something is missing beside this arrow. The empty word is `ε`.",
    "Neben diesem Pfeil fehlt etwas. Das leere Wort ist `ε`."};
inline constexpr Phrase<0> kSeveralStepsAtOnce{
    "steps.several-at-once", "This arrow stands for several steps. Write each step on its own.",
    "Dieser Pfeil steht für mehrere Schritte. Schreiben Sie jeden Schritt einzeln auf."};
inline constexpr Phrase<1> kNeverClosed{"steps.unclosed", "This `{0}` is never closed.",
                                        "Diese Klammer `{0}` wird nicht geschlossen."};
inline constexpr Phrase<1> kOutOfPlace{"steps.out-of-place", "`{0}` is out of place here.",
                                       "`{0}` passt nicht an diese Stelle."};

// CYK.

inline constexpr Phrase<0> kClaimCells{"claim.cyk-cells", "Every cell of the table",
                                       "Jede Zelle der Tabelle"};
inline constexpr Phrase<0> kClaimConclusion{"claim.cyk-conclusion", "The conclusion", "Die Schlussfolgerung"};
inline constexpr Phrase<2> kCykRowCount{
    "cyk.row-count",
    "The table has {0} {0|row|rows}, but needs {1}: one for each length. An empty cell is `{}`.",
    "Die Tabelle hat {0} {0|Zeile|Zeilen}, braucht aber {1}: eine für jede Länge. Eine leere Zelle ist "
    "`{}`."};
inline constexpr Phrase<2> kCykCellCount{
    "cyk.cell-count", "This row has {0} {0|cell|cells}, but needs {1}. An empty cell is `{}`.",
    "Diese Zeile hat {0} {0|Zelle|Zellen}, braucht aber {1}. Eine leere Zelle ist `{}`."};
inline constexpr Phrase<0> kCykRowsByStart{
    "cyk.rows-by-start",
    "Your table was read with one row for each position at which a part of the word starts.",
    "Ihre Tabelle wurde so gelesen, dass jede Zeile zu einer Anfangsposition im Wort gehört."};
inline constexpr Phrase<0> kCykRowsByEnd{
    "cyk.rows-by-end", "Your table was read with one row for each position at which a part of the word ends.",
    "Ihre Tabelle wurde so gelesen, dass jede Zeile zu einer Endposition im Wort gehört."};
inline constexpr Phrase<4> kCykFirstMistake{
    "cyk.first-mistake", "The first mistake is `{0}` in the cell for `{1}` (length {2}, from position {3}).",
    "Der erste Fehler ist `{0}` in der Zelle für `{1}` (Länge {2}, ab Position {3})."};
inline constexpr Phrase<4> kCykOtherMistake{
    "cyk.other-mistake",
    "`{0}` in the cell for `{1}` (length {2}, from position {3}) is a mistake of its own.",
    "`{0}` in der Zelle für `{1}` (Länge {2}, ab Position {3}) ist ein eigener Fehler."};
inline constexpr Phrase<2> kCykMissingByTerminal{"cyk.missing-by-terminal",
                                                 "`{0}` is missing, because of the rule `{1}`.",
                                                 "Wegen der Regel `{1}` fehlt `{0}`."};
inline constexpr Phrase<6> kCykMissing{
    "cyk.missing", "`{0}` is missing: the rule `{1}` applies, with `{2}` for `{3}` and `{4}` for `{5}`.",
    "Es fehlt `{0}`: Die Regel `{1}` ist anwendbar, mit `{2}` für `{3}` und `{4}` für `{5}`."};
inline constexpr Phrase<2> kCykExtraForTerminal{
    "cyk.extra-for-terminal", "`{0}` does not belong there, because there is no rule `{0} → {1}`.",
    "`{0}` gehört nicht dorthin, denn es gibt keine Regel `{0} → {1}`."};
inline constexpr Phrase<2> kCykExtra{"cyk.extra",
                                     "`{0}` does not belong there: however `{1}` is cut in two, no rule for "
                                     "`{0}` fits the cells of the parts.",
                                     "`{0}` gehört nicht dorthin: Wie man `{1}` auch teilt, keine Regel für "
                                     "`{0}` passt zu den Zellen der Teile."};
inline constexpr Phrase<2> kCykFollowUps{
    "cyk.follow-ups", "{0} more {0|cell is|cells are} wrong only as a result of earlier mistakes: {1}.",
    "{0} weitere {0|Zelle ist|Zellen sind} nur als Folge früherer Fehler falsch: {1}."};
inline constexpr Phrase<3> kCykCellName{"cyk.cell-name", "`{0}` (length {1}, from position {2})",
                                        "`{0}` (Länge {1}, ab Position {2})"};
inline constexpr Phrase<2> kListedWith{"steps.list", "{0}, {1}", "{0}, {1}"};
inline constexpr Phrase<1> kCykWrongConclusion{
    "cyk.conclusion",
    "This conclusion is wrong. The word is in the language exactly if the cell for the whole word has `{0}`.",
    "Diese Schlussfolgerung ist falsch. Das Wort gehört genau dann zur Sprache, wenn `{0}` in der Zelle für "
    "das ganze Wort steht."};
inline constexpr Phrase<0> kHeadingLength{"heading.length", "length", "Länge"};

// Derivations.

inline constexpr Phrase<1> kClaimDerivation{"claim.derivation", "A derivation of `{0}`",
                                            "Eine Ableitung von `{0}`"};
inline constexpr Phrase<1> kClaimLeftmost{"claim.leftmost-derivation", "A leftmost derivation of `{0}`",
                                          "Eine Linksableitung von `{0}`"};
inline constexpr Phrase<1> kClaimRightmost{"claim.rightmost-derivation", "A rightmost derivation of `{0}`",
                                           "Eine Rechtsableitung von `{0}`"};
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

// Ambiguity.

inline constexpr Phrase<0> kClaimFirstDerivation{"claim.first-derivation", "The first leftmost derivation",
                                                 "Die erste Linksableitung"};
inline constexpr Phrase<0> kClaimSecondDerivation{"claim.second-derivation", "The second leftmost derivation",
                                                  "Die zweite Linksableitung"};
inline constexpr Phrase<0> kClaimDerivationsDiffer{"claim.derivations-differ", "The two derivations differ",
                                                   "Die beiden Ableitungen sind verschieden"};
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

// Parse trees.

inline constexpr Phrase<1> kClaimParseTree{"claim.parse-tree", "A parse tree for `{0}`",
                                           "Ein Syntaxbaum für `{0}`"};
inline constexpr Phrase<0> kSecondRoot{
    "tree.second-root",
    "A tree has one root, and this stands outside it. Check the brackets or the indentation.",
    "Ein Baum hat eine Wurzel, und dies steht außerhalb davon. Prüfen Sie die Klammern oder die Einrückung."};
inline constexpr Phrase<0> kQuoteBrackets{
    "tree.quote-brackets",
    "Put a bracket that is a terminal in quotes, or write the tree with another type of bracket.",
    "Setzen Sie eine Klammer, die ein Terminal ist, in Anführungszeichen, oder schreiben Sie den Baum mit "
    "anderen Klammern."};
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

// Runs of PDAs.

inline constexpr Phrase<1> kClaimPdaRun{"claim.pda-run", "A complete run on `{0}`",
                                        "Ein vollständiger Lauf auf `{0}`"};
inline constexpr Phrase<0> kConfigurationParts{
    "pda-run.parts",
    "A configuration has three parts: the state, the input still to read, and the stack with its top first. "
    "An empty part is `ε`.",
    "Eine Konfiguration hat drei Teile: den Zustand, die Resteingabe und den Keller, oberstes Symbol zuerst. "
    "Ein leerer Teil ist `ε`."};
inline constexpr Phrase<1> kNotAState{"pda-run.unknown-state", "`{0}` is not a state of the PDA.",
                                      "`{0}` ist kein Zustand des Automaten."};
inline constexpr Phrase<2> kNotInput{"pda-run.unknown-input",
                                     "`{0}` is not a word over the input alphabet {1}.",
                                     "`{0}` ist kein Wort über dem Eingabealphabet {1}."};
inline constexpr Phrase<2> kNotAStack{"pda-run.unknown-stack",
                                      "`{0}` is not a word over the stack alphabet {1}.",
                                      "`{0}` ist kein Wort über dem Kelleralphabet {1}."};
inline constexpr Phrase<1> kRunStart{
    "pda-run.start",
    "`{0}` is not the start configuration, which has the start state, the whole word and the initial stack.",
    "`{0}` ist nicht die Startkonfiguration aus Startzustand, ganzem Wort und anfänglichem Keller."};
inline constexpr Phrase<3> kRunStep{"pda-run.step", "Step {0} is wrong: no move leads from `{1}` to `{2}`.",
                                    "Schritt {0} ist falsch: Kein Übergang führt von `{1}` nach `{2}`."};
inline constexpr Phrase<2> kMoveLeadsTo{"pda-run.move-leads-to", "The move `{0}` leads to `{1}`.",
                                        "Der Übergang `{0}` führt nach `{1}`."};
inline constexpr Phrase<0> kStackTopFirst{"pda-run.top-first", "Write the stack with its top on the left.",
                                          "Schreiben Sie den Keller mit dem obersten Symbol links."};
inline constexpr Phrase<1> kNoMoveApplies{"pda-run.no-move", "No move applies to `{0}` at all.",
                                          "Auf `{0}` ist gar kein Übergang anwendbar."};
inline constexpr Phrase<1> kRunNotAccepting{
    "pda-run.not-accepting", "The run stops at `{0}`, which does not accept. The word has an accepting run.",
    "Der Lauf endet mit `{0}` und akzeptiert damit nicht. Für das Wort gibt es einen akzeptierenden Lauf."};
inline constexpr Phrase<1> kRunUnfinished{
    "pda-run.unfinished", "The run stops at `{0}`, although a move still applies. Go on from there.",
    "Der Lauf endet mit `{0}`, obwohl noch ein Übergang anwendbar ist. Setzen Sie ihn fort."};
inline constexpr Phrase<2> kRunAstray{
    "pda-run.astray", "It goes astray in step {0}: no accepting run goes through `{1}`.",
    "Er kommt in Schritt {0} vom Weg ab: Kein akzeptierender Lauf führt über `{1}`."};

// Sets of variables.

inline constexpr Phrase<1> kClaimSet{"claim.variable-set", "The entries for `{0}`", "Die Angaben zu `{0}`"};
inline constexpr Phrase<1> kUnknownSet{
    "variable-sets.unknown", "It is not clear which set this line gives. The problem asks for: {0}.",
    "Es ist unklar, welche Menge diese Zeile angibt. Gefragt sind: {0}."};
inline constexpr Phrase<1> kSetTwice{"variable-sets.twice", "`{0}` is given a second time here. Keep one.",
                                     "`{0}` wird hier zum zweiten Mal angegeben. Behalten Sie eine Angabe."};
inline constexpr Phrase<1> kSetNotAsked{"variable-sets.not-asked",
                                        "The problem does not ask for `{0}`, so this was not checked.",
                                        "Die Aufgabe fragt nicht nach `{0}`; dies wurde nicht geprüft."};
inline constexpr Phrase<2> kNotALookahead{"variable-sets.not-a-terminal",
                                          "`{0}` is not a terminal of the grammar, whose terminals are {1}. "
                                          "The empty word is `ε`, and the end of the input is `$`.",
                                          "`{0}` ist kein Terminal der Grammatik; die Terminale sind {1}. "
                                          "Das leere Wort ist `ε`, das Ende der Eingabe `$`."};
inline constexpr Phrase<0> kHalfAPair{"variable-sets.half-pair", "A unit pair consists of two variables.",
                                      "Ein Kettenpaar besteht aus zwei Variablen."};
inline constexpr Phrase<1> kSetMissing{
    "variable-sets.missing", "Your answer does not give `{0}`. Add a line for it; the empty set is `{}`.",
    "In Ihrer Lösung fehlt `{0}`. Ergänzen Sie eine Zeile dafür; die leere Menge ist `{}`."};
inline constexpr Phrase<2> kSetLacks{"variable-sets.lacks", "`{0}` lacks `{1}`.", "In `{0}` fehlt `{1}`."};
inline constexpr Phrase<2> kSetHasExtra{"variable-sets.extra", "`{1}` does not belong in `{0}`.",
                                        "`{1}` gehört nicht zu `{0}`."};
inline constexpr Phrase<1> kSetFollowsFromMistake{"variable-sets.follow-up",
                                                  "Wrong only as a result of your FIRST sets: {0}.",
                                                  "Nur als Folge Ihrer FIRST-Mengen falsch: {0}."};
inline constexpr Phrase<0> kRecallNullable{
    "variable-sets.recall-nullable",
    "A variable is nullable if one of its right sides is ε or consists of nullable variables only.",
    "Eine Variable ist nullierbar, wenn eine ihrer rechten Seiten ε ist oder nur aus nullierbaren Variablen "
    "besteht."};
inline constexpr Phrase<0> kRecallGenerating{
    "variable-sets.recall-generating",
    "A variable is generating if one of its right sides has only terminals and generating variables.",
    "Eine Variable ist erzeugend, wenn eine ihrer rechten Seiten nur Terminale und erzeugende Variablen "
    "enthält."};
inline constexpr Phrase<0> kRecallReachable{
    "variable-sets.recall-reachable",
    "The start variable is reachable, and so is every variable on a right side of a reachable one.",
    "Das Startsymbol ist erreichbar, ebenso jede Variable auf einer rechten Seite einer erreichbaren "
    "Variablen."};
inline constexpr Phrase<0> kRecallUseless{
    "variable-sets.recall-useless",
    "First remove the variables that derive no word, with all rules that have them; then those that can no "
    "longer be reached.",
    "Entfernen Sie zuerst die Variablen, aus denen kein Wort entsteht, samt allen Regeln, in denen sie "
    "vorkommen; dann die nicht mehr erreichbaren."};
inline constexpr Phrase<0> kRecallUnitPairs{
    "variable-sets.recall-unit-pairs",
    "(A, B) is a unit pair if A derives B by unit rules alone, in any number of steps.",
    "(A, B) ist ein Kettenpaar, wenn sich B allein mit Kettenregeln aus A ableiten lässt, in beliebig vielen "
    "Schritten."};
inline constexpr Phrase<0> kRecallFirst{
    "variable-sets.recall-first",
    "FIRST(A) has the terminals that can come first in what A derives, and ε if A is nullable. Look past "
    "nullable variables.",
    "FIRST(A) enthält die Terminale, mit denen etwas aus A Abgeleitetes beginnen kann, und ε, falls A "
    "nullierbar ist. Schauen Sie auch hinter nullierbare Variablen."};
inline constexpr Phrase<0> kRecallFollow{
    "variable-sets.recall-follow",
    "FOLLOW(A) has the terminals that can come right after A, and `$` if A can come last. Where only "
    "nullable variables follow A in a rule, it inherits FOLLOW of the left side.",
    "FOLLOW(A) enthält die Terminale, die direkt auf A folgen können, und `$`, falls A am Ende stehen kann. "
    "Folgen auf A in einer Regel nur nullierbare Variablen, so erbt es FOLLOW der linken Seite."};

// Statements, pictures and model answers.

inline constexpr Phrase<1> kTheGivenGrammar{"given.grammar",
                                            "The given grammar, with the start variable `{0}`:",
                                            "Die gegebene Grammatik mit der Startvariablen `{0}`:"};
inline constexpr Phrase<0> kTheGivenPda{
    "given.pda", "The given PDA. A move is written as: state, read, pop -> state, push.",
    "Der gegebene Kellerautomat. Ein Übergang hat die Form: Zustand, gelesen, entfernt -> Zustand, "
    "abgelegt."};
inline constexpr Phrase<1> kAskCyk{
    "cyk.ask", "Fill in the CYK table for `{0}`, with a row per length, shortest first.",
    "Füllen Sie die CYK-Tabelle für `{0}` aus, mit einer Zeile je Länge, die kürzeste zuerst."};
inline constexpr Phrase<1> kAskDerivation{"derivation.ask", "{0} is asked for, with one rule per step.",
                                          "{0} ist verlangt, mit einer Regel je Schritt."};
inline constexpr Phrase<1> kAskParseTree{
    "parse-tree.ask", "Give a parse tree for `{0}`, with each node's children in brackets behind it.",
    "Geben Sie einen Syntaxbaum für `{0}` an, mit den Kindern jedes Knotens in Klammern dahinter."};
inline constexpr Phrase<0> kAskAmbiguity{
    "ambiguity.ask", "Choose a word, and give two different leftmost derivations of it.",
    "Wählen Sie ein Wort, und geben Sie zwei verschiedene Linksableitungen dafür an."};
inline constexpr Phrase<1> kAskAmbiguityOf{"ambiguity.ask-word",
                                           "Give two different leftmost derivations of `{0}`.",
                                           "Geben Sie zwei verschiedene Linksableitungen von `{0}` an."};
inline constexpr Phrase<1> kAskPdaRun{
    "pda-run.ask",
    "List the configurations of a run on `{0}`, each as (state, input still to read, stack with its top "
    "first). The run must accept if one does, and otherwise go on until no move applies.",
    "Geben Sie die Konfigurationen eines Laufs auf `{0}` an, jeweils als (Zustand, Resteingabe, Keller "
    "mit dem obersten Symbol zuerst). Der Lauf muss akzeptieren, falls das möglich ist, und sonst "
    "weitergehen, bis kein Übergang mehr passt."};
inline constexpr Phrase<1> kAskSets{"variable-sets.ask", "Give these sets: `{0}`.",
                                    "Geben Sie diese Mengen an: `{0}`."};
inline constexpr Phrase<0> kAskEndMark{"variable-sets.ask-end", "Write `$` for the end of the input.",
                                       "Schreiben Sie `$` für das Ende der Eingabe."};
inline constexpr Phrase<0> kOwnTree{"picture.own-tree", "Your tree, as it was read.",
                                    "Ihr Baum, wie er eingelesen wurde."};
inline constexpr Phrase<0> kOwnTreeMarked{"picture.own-tree-marked",
                                          "Your tree, with the first mistake marked.",
                                          "Ihr Baum; der erste Fehler ist markiert."};
inline constexpr Phrase<0> kOwnRun{"picture.own-run", "Your run in the given PDA, as far as its moves exist.",
                                   "Ihr Lauf im gegebenen Kellerautomaten, soweit es seine Übergänge gibt."};
inline constexpr Phrase<1> kHowCykRejects{
    "cyk.how-rejects", "The cell for the whole word lacks `{0}`, so the grammar does not generate the word.",
    "In der Zelle für das ganze Wort fehlt `{0}`; die Grammatik erzeugt das Wort also nicht."};
inline constexpr Phrase<1> kHowCykAccepts{
    "cyk.how-accepts",
    "The cell for the whole word has `{0}`. Following the rules that put it there gives this parse tree:",
    "Die Zelle für das ganze Wort enthält `{0}`. Verfolgt man die benutzten Regeln zurück, ergibt sich "
    "dieser Syntaxbaum:"};
inline constexpr Phrase<0> kHowTree{"derivation.how-tree", "The parse tree:", "Der Syntaxbaum:"};
inline constexpr Phrase<0> kHowTwoTrees{"ambiguity.how", "The two derivations belong to these parse trees:",
                                        "Die beiden Ableitungen gehören zu diesen Syntaxbäumen:"};
inline constexpr Phrase<0> kHowRunAccepts{"pda-run.how-accepts", "This is a shortest accepting run.",
                                          "Dies ist ein kürzester akzeptierender Lauf."};
inline constexpr Phrase<0> kHowRunStuck{"pda-run.how-stuck",
                                        "No run accepts. This one ends where no move applies.",
                                        "Kein Lauf akzeptiert. Dieser endet, wo kein Übergang mehr passt."};
inline constexpr Phrase<0> kProvedUnambiguous{
    "ambiguity.impossible", "The grammar is unambiguous, so there is no right answer.",
    "Die Grammatik ist eindeutig; es gibt also keine richtige Lösung."};
inline constexpr Phrase<0> kTallyInnerNodes{"tally.inner-nodes", "Inner nodes", "Innere Knoten"};
inline constexpr Phrase<0> kTallyStepsLeftOut{"tally.left-out", "Steps that are left out count as wrong.",
                                              "Ausgelassene Schritte zählen als falsch."};
inline constexpr Phrase<0> kTallyTheAmbiguity{"tally.ambiguity", "The proof of ambiguity as a whole",
                                              "Der Nachweis der Mehrdeutigkeit insgesamt"};
inline constexpr Phrase<0> kTallyWrongConclusion{"tally.cyk-conclusion",
                                                 "The wrong conclusion costs one cell.",
                                                 "Die falsche Schlussfolgerung kostet eine Zelle."};
inline constexpr Phrase<1> kTallyMembers{"tally.members", "Members of `{0}`, in your set or the right one",
                                         "Elemente von `{0}`, in Ihrer oder der richtigen Menge"};
inline constexpr Phrase<1> kTallySets{"tally.sets", "`{0}` sets", "`{0}`-Mengen"};

}  // namespace nerode::say
