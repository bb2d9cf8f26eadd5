#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kToolUnknownJson{
    "tool.unknown-json",
    "This is JSON, but not from FLACI, automatonsimulator.com or Evan Wallace's designer. Use one of these, "
    "JFLAP or the text form.",
    "Dies ist JSON, stammt aber weder aus FLACI noch von automatonsimulator.com oder aus Evan Wallaces "
    "Designer. Verwenden Sie eines dieser Werkzeuge, JFLAP oder das Textformat."};
inline constexpr Phrase<1> kToolCircularDefinition{
    "tool.circular-definition",
    "`{0}` is defined by itself, so it cannot be written out. Use `*` for repetition.",
    "`{0}` ist durch sich selbst definiert und lässt sich nicht ausschreiben. Verwenden Sie `*` für "
    "Wiederholungen."};
inline constexpr Phrase<0> kToolSemicolonEnds{
    "tool.semicolon-ends",
    "As in Doty's simulator, `;` was read as the end of a rule. Where it is a symbol, put it in quotes.",
    "Wie in Dotys Simulator wurde `;` als Ende einer Regel gelesen. Als Symbol gehört es in "
    "Anführungszeichen."};
inline constexpr Phrase<0> kAboutAcceptStates{
    "convention.accept-states",
    "The accepting states of a Turing machine from a tool that marks none, as in `done, yes`.",
    "Die Endzustände einer Turingmaschine aus einem Werkzeug, das keine markiert, etwa `done, yes`."};
inline constexpr Phrase<0> kAboutRejectStates{
    "convention.reject-states", "The rejecting states of a Turing machine from a tool that marks none.",
    "Die verwerfenden Zustände einer Turingmaschine aus einem Werkzeug, das keine markiert."};
inline constexpr Phrase<0> kAboutStartState{
    "convention.start-state", "The start state in a file from another tool that does not mark one.",
    "Der Startzustand in einer Datei aus einem anderen Werkzeug, die keinen markiert."};
inline constexpr Phrase<0> kAboutStackBottom{
    "convention.stack-bottom",
    "The symbol on the stack at the start, for a pushdown automaton drawn in DOT or TikZ; `ε` for none.",
    "Das Kellerbodensymbol eines in DOT oder TikZ gezeichneten Kellerautomaten; `ε` für keines."};
inline constexpr Phrase<0> kAboutRepeatedRules{
    "convention.repeated-rules",
    "Of several rules for one state and symbol in Morphett's format, the `last` counts, or all do as a "
    "nondeterministic `choice`.",
    "Von mehreren Regeln für denselben Zustand und dasselbe Symbol in Morphetts Format gilt die letzte "
    "(`last`), oder alle gelten als nichtdeterministische Wahl (`choice`)."};

// Pieces of other sentences.

inline constexpr Phrase<0> kTransitions{"term.transitions", "transitions", "Übergänge"};
inline constexpr Phrase<0> kToolDotysSimulator{"tool.term.doty", "Doty's simulator", "Dotys Simulator"};
inline constexpr Phrase<0> kToolMorphettsSimulator{"tool.term.morphett", "Morphett's simulator",
                                                   "Morphetts Simulator"};
inline constexpr Phrase<0> kToolWallacesDesigner{"tool.term.wallace", "Evan Wallace's designer",
                                                 "Evan Wallaces Designer"};
inline constexpr Phrase<0> kToolHoldsPushdown{"tool.holds-pda", "a pushdown automaton",
                                              "einen Kellerautomaten"};
inline constexpr Phrase<0> kToolHoldsTuring{"tool.holds-tm", "a Turing machine", "eine Turingmaschine"};
inline constexpr Phrase<0> kToolAttributes{"tool.term.attributes", "different attributes",
                                           "verschiedene Attribute"};
inline constexpr Phrase<0> kToolNodesAndEdges{"tool.term.nodes-and-edges", "nodes and edges",
                                              "Knoten und Kanten"};
inline constexpr Phrase<0> kToolSubgraphs{"tool.term.subgraphs", "subgraphs", "Teilgraphen"};
inline constexpr Phrase<0> kToolCharactersWrittenOut{"tool.term.characters-written-out",
                                                     "characters with all definitions written out",
                                                     "Zeichen, wenn alle Definitionen ausgeschrieben sind"};

// Any tool.

inline constexpr Phrase<2> kToolOtherType{
    "tool.other-type",
    "This file ({0}) holds {1}, which cannot be used here. Check which type of machine is asked for.",
    "Diese Datei ({0}) enthält {1} und ist hier nicht verwendbar. Prüfen Sie, welche Art von Maschine "
    "verlangt ist."};
inline constexpr Phrase<2> kToolStrayText{
    "tool.stray-text", "`{0}` is not understood here. What is expected is something like `{1}`.",
    "`{0}` ist hier unverständlich. Erwartet wird etwas wie `{1}`."};
inline constexpr Phrase<1> kToolNotClosed{"tool.not-closed",
                                          "This `{0}` is never closed. Add what is missing.",
                                          "Dieses `{0}` wird nicht geschlossen. Ergänzen Sie, was fehlt."};
inline constexpr Phrase<1> kToolUnknownField{"tool.unknown-field", "There is no `{0}` in this format.",
                                             "In diesem Format gibt es kein `{0}`."};
inline constexpr Phrase<1> kToolUndeclaredState{
    "tool.undeclared-state", "The state `{0}` is not declared in this file. Declare it, or correct its name.",
    "Der Zustand `{0}` ist in dieser Datei nicht deklariert. Deklarieren Sie ihn, oder korrigieren Sie den "
    "Namen."};
inline constexpr Phrase<1> kToolNoStart{
    "tool.no-start",
    "No state is marked as the start. Mark one, as in `{0}`, or name it by the convention `start_state`.",
    "Kein Zustand ist als Startzustand markiert. Markieren Sie einen, etwa mit `{0}`, oder nennen Sie ihn in "
    "der Konvention `start_state`."};
inline constexpr Phrase<1> kToolSeveralStarts{
    "tool.several-starts",
    "`{0}` is a second start state, and this type of machine has only one. Remove one mark.",
    "`{0}` ist ein zweiter Startzustand, diese Art von Maschine hat aber nur einen. Entfernen Sie eine "
    "Markierung."};
inline constexpr Phrase<1> kToolOneCharacter{
    "tool.one-character", "`{0}` must be one character. Correct it, or separate the symbols.",
    "`{0}` muss ein einzelnes Zeichen sein. Korrigieren Sie es, oder trennen Sie die Symbole."};
inline constexpr Phrase<0> kToolLineIgnored{"tool.line-ignored",
                                            "This line was taken for a title, and ignored.",
                                            "Diese Zeile wurde als Überschrift verstanden und ignoriert."};
inline constexpr Phrase<3> kToolRunsOtherwise{
    "tool.runs-otherwise",
    "The problem's `{0}: {1}` applies, so the machine may behave differently here than in its tool ({2}).",
    "Es gilt `{0}: {1}` aus der Aufgabe. Die Maschine kann sich daher anders verhalten als in ihrem Werkzeug "
    "({2})."};
inline constexpr Phrase<3> kToolDeclares{"tool.declares",
                                         "A file of this tool ({0}) always means `{1}: {2}`.",
                                         "Eine Datei dieses Werkzeugs ({0}) bedeutet immer `{1}: {2}`."};

// Turing machines.

inline constexpr Phrase<1> kToolStartAssumed{
    "tool.start-assumed", "There is no state `0`. Going by its name, `{0}` is the start.",
    "Es gibt keinen Zustand `0`. Dem Namen nach ist `{0}` der Startzustand."};
inline constexpr Phrase<1> kToolRulesClash{
    "tool.rules-clash",
    "This rule has the same state and symbol as the one in line {0}. Both count, as a nondeterministic "
    "choice. Remove one if you did not mean that.",
    "Diese Regel hat denselben Zustand und dasselbe Symbol wie die in Zeile {0}. Beide gelten, als "
    "nichtdeterministische Wahl. Entfernen Sie eine, falls das nicht gemeint ist."};
inline constexpr Phrase<1> kToolRuleRepeated{
    "tool.rule-repeated",
    "This rule has the same state and symbol as the one in line {0}. Remove one of them.",
    "Diese Regel hat denselben Zustand und dasselbe Symbol wie die in Zeile {0}. Entfernen Sie eine davon."};
inline constexpr Phrase<1> kToolRuleReplaces{
    "tool.rule-replaces",
    "This rule has the same state and symbol as the one in line {0}, and replaces it, as in Morphett's "
    "simulator. Remove the one that you do not mean.",
    "Diese Regel hat denselben Zustand und dasselbe Symbol wie die in Zeile {0} und ersetzt sie, wie in "
    "Morphetts Simulator. Entfernen Sie die Regel, die nicht gemeint ist."};
inline constexpr Phrase<2> kToolInstructionOverridden{
    "tool.instruction-overridden",
    "This state has a second instruction for `{0}`. As on turingmachine.io, only the one in line {1} counts.",
    "Dieser Zustand hat eine zweite Anweisung für `{0}`. Wie auf turingmachine.io gilt nur die in Zeile "
    "{1}."};
inline constexpr Phrase<0> kToolEditorDiffers{
    "tool.editor-differs",
    "The editor held changes that were not loaded. They do not count: press “Load machine” and download "
    "again.",
    "Der Editor enthielt Änderungen, die nicht geladen waren. Sie zählen nicht: Drücken Sie „Load machine“, "
    "und laden Sie die Datei erneut herunter."};
inline constexpr Phrase<0> kToolHalfRule{
    "tool.half-rule", "A rule has two lines, and this one lacks the second, as in `q1,b,>`.",
    "Eine Regel hat zwei Zeilen; hier fehlt die zweite, etwa `q1,b,>`."};
inline constexpr Phrase<1> kToolTapesDiffer{
    "tool.tapes-differ",
    "This rule does not fit a machine with {0} {0|tape|tapes}. Give each tape a symbol to read, one to write "
    "and a direction.",
    "Diese Regel passt nicht zu einer Maschine mit {0} {0|Band|Bändern}. Geben Sie je Band ein gelesenes "
    "Symbol, ein geschriebenes und eine Richtung an."};

// Drawings.

inline constexpr Phrase<1> kToolBrokenDot{
    "tool.broken-dot", "This is not valid DOT ({0}). Put names and labels in double quotes.",
    "Dies ist kein gültiges DOT ({0}). Setzen Sie Namen und Beschriftungen in doppelte Anführungszeichen."};
inline constexpr Phrase<1> kToolDotSplitsName{
    "tool.dot-splits-name", "Graphviz reads `{0}` as two names. Put it in double quotes.",
    "Graphviz liest `{0}` als zwei Namen. Setzen Sie es in doppelte Anführungszeichen."};
inline constexpr Phrase<0> kToolAttributesTooLong{
    "limit.dot-attributes",
    "With a copy for each node and edge, the attributes pass the limit of 20 MB. Remove the long ones.",
    "Mit einer Kopie je Knoten und Kante überschreiten die Attribute die Grenze von 20 MB. Entfernen Sie "
    "die langen."};
inline constexpr Phrase<0> kToolUndirected{
    "tool.undirected", "This has no direction, so it is no part of an automaton. Use `digraph` and `->`.",
    "Dies hat keine Richtung und ist daher kein Teil eines Automaten. Verwenden Sie `digraph` und `->`."};
inline constexpr Phrase<1> kToolSeveralPictures{
    "tool.several-pictures", "A second automaton starts here, after the one in line {0}. Keep one in a file.",
    "Hier beginnt ein zweiter Automat, nach dem in Zeile {0}. Lassen Sie je Datei nur einen stehen."};
inline constexpr Phrase<1> kToolNoStates{
    "tool.no-states", "This drawing has no states. Draw one as in `{0}`.",
    "Diese Zeichnung hat keine Zustände. Zeichnen Sie einen etwa mit `{0}`."};
inline constexpr Phrase<2> kToolUnlabelled{
    "tool.unlabelled",
    "The edge from `{0}` to `{1}` has no label. Give it a symbol, or `ε` for the empty word.",
    "Die Kante von `{0}` nach `{1}` hat keine Beschriftung. Geben Sie ein Symbol an, oder `ε` für das leere "
    "Wort."};
inline constexpr Phrase<0> kToolLooseEdge{
    "tool.loose-edge",
    "This edge does not lead from a state to a state, and is no start arrow. Connect it or remove it.",
    "Diese Kante führt nicht von einem Zustand zu einem Zustand und ist kein Startpfeil. Verbinden oder "
    "entfernen Sie sie."};
inline constexpr Phrase<2> kToolUnclearLabel{
    "tool.unclear-label", "The label `{0}` is not understood. Write labels as in `{1}`.",
    "Die Beschriftung `{0}` ist unverständlich. Schreiben Sie Beschriftungen wie `{1}`."};
inline constexpr Phrase<2> kToolLabelNotSymbols{
    "tool.label-not-symbols",
    "The label `{0}` does not consist of symbols of the alphabet {1}. List them with commas.",
    "Die Beschriftung `{0}` besteht nicht aus Symbolen des Alphabets {1}. Zählen Sie die Symbole mit Kommas "
    "auf."};
inline constexpr Phrase<1> kToolLabelIsRegex{
    "tool.label-is-regex",
    "The label `{0}` is a regular expression, which an edge cannot have here. List symbols with commas.",
    "Die Beschriftung `{0}` ist ein regulärer Ausdruck; das ist an einer Kante hier nicht möglich. Zählen "
    "Sie Symbole mit Kommas auf."};
inline constexpr Phrase<0> kToolNoSemicolon{"tool.no-semicolon",
                                            "This command does not end. Add a `;` after it.",
                                            "Dieser Befehl endet nicht. Ergänzen Sie dahinter ein `;`."};
inline constexpr Phrase<1> kToolUnknownCommand{
    "tool.unknown-command", "The command `{0}` is not understood here. Write out what it stands for.",
    "Der Befehl `{0}` ist hier unverständlich. Schreiben Sie aus, wofür er steht."};

}  // namespace nerode::say
