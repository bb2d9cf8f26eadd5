#pragma once

#include "checkers/messages/message.h"

/// The statements, previews and model answers of the complexity plugin. Codes are public: never change or
/// reuse one.
namespace nerode::say {

// Formulas and circuits.

inline constexpr Phrase<1> kLogicStateVariables{"logic.state-variables", "Variables: `{0}`.",
                                                "Variablen: `{0}`."};
inline constexpr Phrase<0> kLogicStateHelpers{
    "logic.state-helpers",
    "You may add helper variables. Your answer holds if some values of them make it true.",
    "Sie dürfen Hilfsvariablen einführen. Ihre Antwort gilt als wahr, wenn eine Belegung der Hilfsvariablen "
    "sie wahr macht."};
inline constexpr Phrase<0> kLogicPicture{"logic.picture", "Your answer, from the inputs to the output",
                                         "Ihre Antwort, von den Eingängen zum Ausgang"};
inline constexpr Phrase<0> kLogicOwnTable{"logic.own-table", "The truth table of your answer",
                                          "Die Wahrheitstafel Ihrer Antwort"};
inline constexpr Phrase<0> kLogicWantedTable{
    "logic.wanted-table", "The truth table of the function:", "Die Wahrheitstafel der Funktion:"};
inline constexpr Phrase<0> kLogicBeyondBasis{
    "logic.beyond-basis", "No answer can be correct: the function cannot be built from this basis.",
    "Keine Antwort kann richtig sein: Aus dieser Basis lässt sich die Funktion nicht aufbauen."};
inline constexpr Phrase<0> kLogicBeyondClauses{
    "logic.beyond-clauses",
    "No answer can be correct: the function has no normal form with terms of this sort and length.",
    "Keine Antwort kann richtig sein: Die Funktion hat keine Normalform mit Termen dieser Art und Länge."};
inline constexpr Phrase<1> kLogicNeedsClauses{
    "logic.needs-clauses", "No answer can be correct: this normal form needs {0} {0|term|terms}.",
    "Keine Antwort kann richtig sein: Diese Normalform braucht {0} {0|Term|Terme}."};
inline constexpr Phrase<0> kLogicBeyondSize{
    "logic.beyond-size",
    "No answer can be correct: a search through all answers of this size and depth found none.",
    "Keine Antwort kann richtig sein: Eine vollständige Suche hat keine mit dieser Größe und Tiefe "
    "gefunden."};
inline constexpr Phrase<0> kLogicNoneFound{
    "logic.none-found",
    "Nerode found no answer that meets these requirements. There may be one: list it under `samples`.",
    "Nerode hat keine Antwort gefunden, die diese Anforderungen erfüllt. Es kann dennoch eine geben: Tragen "
    "Sie sie unter `samples` ein."};

// Growth.

inline constexpr Phrase<0> kGrowthStateStatements{"growth.state-statements",
                                                  "Answer each statement with `true` or `false`:",
                                                  "Beantworten Sie jede Aussage mit `wahr` oder `falsch`:"};
inline constexpr Phrase<1> kGrowthStatePairs{
    "growth.state-pairs", "For each pair, name those of the classes `{0}` of g that contain f:",
    "Nennen Sie für jedes Paar diejenigen der Klassen `{0}` von g, in denen f liegt:"};
inline constexpr Phrase<0> kGrowthStateOrder{
    "growth.state-order", "Sort these functions by growth, the slowest first, and join them by `<` or `=`:",
    "Ordnen Sie diese Funktionen aufsteigend nach ihrem Wachstum, verbunden durch `<` oder `=`:"};
inline constexpr Phrase<0> kGrowthStateFunction{"growth.state-function", "The answer is a function of `n`.",
                                                "Die Antwort ist eine Funktion in `n`."};
inline constexpr Phrase<0> kGrowthStateSimplified{
    "growth.state-simplified", "Leave out summands and factors that do not affect its growth.",
    "Lassen Sie Summanden und Faktoren weg, die am Wachstum nichts ändern."};
inline constexpr Phrase<0> kGrowthParts{"growth.parts", "Parts", "Teilaufgaben"};
inline constexpr Phrase<0> kGrowthPairsInOrder{"growth.pairs-in-order", "Pairs of functions",
                                               "Paare von Funktionen"};
inline constexpr Phrase<1> kResourceStateFrom{"resource.state-from",
                                              "The bounds apply to inputs of length {0} and more.",
                                              "Die Schranken gelten für Eingaben ab der Länge {0}."};
inline constexpr Phrase<0> kResourceStateReadOnly{"resource.state-read-only", "The first tape is only read",
                                                  "Das erste Band wird nur gelesen"};

// Decision problems.

inline constexpr Phrase<2> kProblemFrom{"problem.from", "Your function is given an instance of `{0}`. {1}",
                                        "Ihre Funktion erhält eine Instanz von `{0}`. {1}"};
inline constexpr Phrase<2> kProblemTo{"problem.to",
                                      "It returns an instance of `{0}` with the same answer. {1}",
                                      "Sie liefert eine Instanz von `{0}` mit derselben Antwort. {1}"};
inline constexpr Phrase<2> kProblemInstance{"problem.instance", "This is an instance of `{0}`. {1}",
                                            "Gegeben ist diese Instanz von `{0}`. {1}"};
inline constexpr Phrase<0> kProblemField{"problem.field", "field", "Feld"};
inline constexpr Phrase<0> kProblemMeaning{"problem.meaning", "meaning", "Bedeutung"};
inline constexpr Phrase<0> kProblemExample{"problem.example", "example", "Beispiel"};

inline constexpr Phrase<0> kAsksClauses{
    "problem.asks-clauses", "Is there an assignment with a true literal in each clause?",
    "Gibt es eine Belegung, unter der jede Klausel ein wahres Literal hat?"};
inline constexpr Phrase<0> kAsksNotAllEqual{
    "problem.asks-nae", "Is there an assignment with a true and a false literal in each clause?",
    "Gibt es eine Belegung, unter der jede Klausel ein wahres und ein falsches Literal hat?"};
inline constexpr Phrase<0> kAsksManyClauses{"problem.asks-max-sat",
                                            "Is there an assignment that satisfies at least k clauses?",
                                            "Gibt es eine Belegung, die mindestens k Klauseln erfüllt?"};
inline constexpr Phrase<0> kAsksFormula{"problem.asks-sat", "Is the formula satisfiable?",
                                        "Ist die Formel erfüllbar?"};
inline constexpr Phrase<0> kAsksCircuit{"problem.asks-circuit-sat",
                                        "Is there an assignment that makes the output true?",
                                        "Gibt es eine Belegung, unter der der Ausgang wahr ist?"};
inline constexpr Phrase<0> kAsksClique{"problem.asks-clique",
                                       "Are there at least k vertices that are all joined to each other?",
                                       "Gibt es mindestens k paarweise benachbarte Knoten?"};
inline constexpr Phrase<0> kAsksIndependent{
    "problem.asks-independent-set", "Are there at least k vertices with no edge between them?",
    "Gibt es mindestens k Knoten, zwischen denen keine Kante verläuft?"};
inline constexpr Phrase<0> kAsksVertexCover{"problem.asks-vertex-cover",
                                            "Are there at most k vertices that touch every edge?",
                                            "Gibt es höchstens k Knoten, die alle Kanten überdecken?"};
inline constexpr Phrase<0> kAsksDominating{
    "problem.asks-dominating-set",
    "Are there at most k vertices such that every other has a neighbour among them?",
    "Gibt es höchstens k Knoten, unter denen jeder andere Knoten einen Nachbarn hat?"};
inline constexpr Phrase<0> kAsksThreeColours{
    "problem.asks-3-coloring", "Can the vertices get three colours so that neighbours differ?",
    "Lassen sich die Knoten so mit drei Farben färben, dass Nachbarn verschieden gefärbt sind?"};
inline constexpr Phrase<0> kAsksColours{
    "problem.asks-k-coloring", "Can the vertices get at most k colours so that neighbours differ?",
    "Lassen sich die Knoten so mit höchstens k Farben färben, dass Nachbarn verschieden gefärbt sind?"};
inline constexpr Phrase<0> kAsksCycle{"problem.asks-cycle",
                                      "Is there a cycle through each vertex exactly once?",
                                      "Gibt es einen Kreis, der jeden Knoten genau einmal besucht?"};
inline constexpr Phrase<0> kAsksPath{"problem.asks-path", "Is there a path through each vertex exactly once?",
                                     "Gibt es einen Pfad, der jeden Knoten genau einmal besucht?"};
inline constexpr Phrase<0> kAsksMatching{"problem.asks-matching",
                                         "Are there at least k edges that share no end?",
                                         "Gibt es mindestens k Kanten ohne gemeinsamen Endknoten?"};
inline constexpr Phrase<0> kAsksTriples{
    "problem.asks-3d-matching", "Is there a choice of triples that uses each element exactly once?",
    "Gibt es eine Auswahl der Tripel, die jedes Element genau einmal enthält?"};
inline constexpr Phrase<0> kAsksSetCover{"problem.asks-set-cover",
                                         "Are there at most k of the sets that cover the universe?",
                                         "Gibt es höchstens k der Mengen, die die Grundmenge überdecken?"};
inline constexpr Phrase<0> kAsksSubsetSum{"problem.asks-subset-sum",
                                          "Do some of the numbers add up to the target?",
                                          "Gibt es eine Auswahl der Zahlen, deren Summe der Zielwert ist?"};
inline constexpr Phrase<0> kAsksPartition{
    "problem.asks-partition", "Can the numbers be split into two parts with equal sums?",
    "Lassen sich die Zahlen in zwei Teile mit gleicher Summe zerlegen?"};
inline constexpr Phrase<0> kAsksInequivalence{
    "problem.asks-inequivalence", "Is there a word that exactly one of the expressions matches?",
    "Gibt es ein Wort, das genau einer der beiden Ausdrücke beschreibt?"};

inline constexpr Phrase<1> kVariantExactly{"problem.exact-literals",
                                           "Each clause has exactly {0} {0|literal|literals}.",
                                           "Jede Klausel hat genau {0} {0|Literal|Literale}."};
inline constexpr Phrase<1> kVariantAtMost{"problem.most-literals",
                                          "A clause has at most {0} {0|literal|literals}.",
                                          "Eine Klausel hat höchstens {0} {0|Literal|Literale}."};
inline constexpr Phrase<1> kVariantAtLeast{"problem.least-literals", "A clause has at least {0} literals.",
                                           "Eine Klausel hat mindestens {0} Literale."};
inline constexpr Phrase<0> kVariantNoRepeats{"problem.no-repeats", "No variable occurs twice in a clause.",
                                             "Keine Variable kommt in einer Klausel doppelt vor."};
inline constexpr Phrase<0> kVariantNoIsolated{"problem.no-isolated", "Every vertex has an edge.",
                                              "Kein Knoten ist isoliert."};
inline constexpr Phrase<0> kVariantDirected{"problem.directed", "Edges are directed.",
                                            "Die Kanten sind gerichtet."};
inline constexpr Phrase<0> kVariantEndpoints{"problem.endpoints", "The path must lead from `s` to `t`.",
                                             "Der Pfad muss von `s` nach `t` führen."};

inline constexpr Phrase<0> kMeansVariables{"field.variables", "the number of variables",
                                           "die Anzahl der Variablen"};
inline constexpr Phrase<0> kMeansClauses{"field.clauses", "lists of literals; -2 is ¬x2",
                                         "Listen von Literalen; -2 ist ¬x2"};
inline constexpr Phrase<0> kMeansFormula{"field.formula", "a literal, or a connective and its operands",
                                         "ein Literal oder ein Junktor mit seinen Operanden"};
inline constexpr Phrase<0> kMeansGates{"field.gates", "variables, and connectives of earlier gates",
                                       "Variablen und Verknüpfungen früherer Gatter"};
inline constexpr Phrase<0> kMeansOutput{"field.output", "the number of the output gate",
                                        "die Nummer des Ausgangsgatters"};
inline constexpr Phrase<0> kMeansVertices{"field.vertices", "the vertices", "die Knoten"};
inline constexpr Phrase<0> kMeansEdges{"field.edges", "pairs of vertices", "Paare von Knoten"};
inline constexpr Phrase<0> kMeansVertex{"field.vertex", "a vertex", "ein Knoten"};
inline constexpr Phrase<0> kMeansSide{"field.side", "the members of one side", "die Elemente einer Seite"};
inline constexpr Phrase<0> kMeansTriples{"field.triples", "one member of each side",
                                         "je ein Element jeder Seite"};
inline constexpr Phrase<0> kMeansUniverse{"field.universe", "the elements to cover", "die Grundmenge"};
inline constexpr Phrase<0> kMeansSets{"field.sets", "lists of elements", "Listen von Elementen"};
inline constexpr Phrase<0> kMeansNumbers{"field.numbers", "natural numbers", "natürliche Zahlen"};
inline constexpr Phrase<0> kMeansTarget{"field.target", "the sum to reach", "der Zielwert"};
inline constexpr Phrase<0> kMeansExpression{"field.expression", "a regular expression without a star",
                                            "ein regulärer Ausdruck ohne Stern"};
inline constexpr Phrase<0> kMeansBound{"field.bound", "the bound", "die Schranke"};

inline constexpr Phrase<0> kCertificateIsAssignment{
    "verifier.state-assignment", "The certificate has `true` or `false` for each variable.",
    "Das Zertifikat enthält für jede Variable `true` oder `false`."};
inline constexpr Phrase<0> kCertificateIsVertices{"verifier.state-vertices",
                                                  "The certificate is a list of vertices.",
                                                  "Das Zertifikat ist eine Liste von Knoten."};
inline constexpr Phrase<1> kCertificateIsPositions{"verifier.state-positions",
                                                   "The certificate is a list of positions in `{0}`.",
                                                   "Das Zertifikat ist eine Liste von Positionen in `{0}`."};
inline constexpr Phrase<0> kCertificateIsColours{
    "verifier.state-colours", "The certificate has the colour of each vertex, as a number from 1.",
    "Das Zertifikat enthält für jeden Knoten seine Farbe als Zahl ab 1."};
inline constexpr Phrase<0> kCertificateIsWord{"verifier.state-word", "The certificate is a string.",
                                              "Das Zertifikat ist eine Zeichenkette."};
inline constexpr Phrase<1> kCertificateExample{
    "verifier.state-example", "For the example, `{0}` is valid. Return `true` for exactly the valid ones.",
    "Für das Beispiel ist `{0}` gültig. Geben Sie genau für die gültigen Zertifikate `true` zurück."};
inline constexpr Phrase<1> kCertificateTried{"verifier.preview",
                                             "A small example, with the valid certificate `{0}`",
                                             "Ein kleines Beispiel mit dem gültigen Zertifikat `{0}`"};
inline constexpr Phrase<1> kVerifierReturned{"verifier.preview-result", "On it, your verifier returns `{0}`.",
                                             "Darauf liefert Ihr Verifizierer `{0}`."};

inline constexpr Phrase<0> kSolutionStateAny{"solution.state-any", "Give a solution, or write `none`.",
                                             "Geben Sie eine Lösung an, oder schreiben Sie `keine`."};
inline constexpr Phrase<0> kSolutionStateLargest{"solution.state-largest",
                                                 "Give a solution for the largest possible k.",
                                                 "Geben Sie eine Lösung für das größtmögliche k an."};
inline constexpr Phrase<0> kSolutionStateLeast{"solution.state-least",
                                               "Give a solution for the smallest possible k.",
                                               "Geben Sie eine Lösung für das kleinstmögliche k an."};
inline constexpr Phrase<0> kSolutionStateLargestValue{"solution.state-largest-value",
                                                      "Give the largest k for which this is so.",
                                                      "Geben Sie das größte k an, für das dies gilt."};
inline constexpr Phrase<0> kSolutionStateLeastValue{"solution.state-least-value",
                                                    "Give the smallest k for which this is so.",
                                                    "Geben Sie das kleinste k an, für das dies gilt."};
inline constexpr Phrase<0> kSolutionPicture{"solution.picture", "The instance with your answer",
                                            "Die Instanz mit Ihrer Antwort"};

inline constexpr Phrase<1> kPictureGiven{"reduction.picture-given", "The given instance of `{0}`.",
                                         "Die gegebene Instanz von `{0}`."};
inline constexpr Phrase<1> kPictureImage{"reduction.picture-image", "Your instance of `{0}`.",
                                         "Ihre Instanz von `{0}`."};
inline constexpr Phrase<1> kPictureExample{
    "reduction.picture-example", "An example of `{0}`. Write your own inputs in this form.",
    "Ein Beispiel für `{0}`. Schreiben Sie eigene Eingaben in dieser Form."};
inline constexpr Phrase<1> kPictureSolved{"reduction.picture-solved", "It is solved by `{0}`.",
                                          "Sie wird durch `{0}` gelöst."};
inline constexpr Phrase<0> kPictureUnsolvable{"reduction.picture-unsolvable", "It has no solution.",
                                              "Sie hat keine Lösung."};
inline constexpr Phrase<2> kOwnInstanceBad{
    "reduction.own-instance", "Your input is no instance of `{0}`. {1} An instance looks like this:",
    "Ihre Eingabe ist keine Instanz von `{0}`. {1} Eine Instanz sieht so aus:"};
inline constexpr Phrase<2> kReductionIntoP{
    "reduction.into-p", "`{0}` is NP-complete and `{1}` is in P here, so no answer is correct unless P = NP.",
    "`{0}` ist NP-vollständig, und `{1}` liegt hier in P; eine richtige Antwort gibt es also nur, falls P = "
    "NP."};
inline constexpr Phrase<0> kReductionBoundNegative{
    "reduction.bound-negative", "No answer can be correct: this bound is negative for small instances.",
    "Keine Antwort kann richtig sein: Für kleine Instanzen ist diese Schranke negativ."};
inline constexpr Phrase<0> kReductionBoundFlat{
    "reduction.bound-flat",
    "This bound does not grow with the instance, so an answer could only keep it by solving the instance.",
    "Diese Schranke wächst nicht mit der Instanz; einhalten kann sie nur, wer die Instanz löst."};

}  // namespace nerode::say
