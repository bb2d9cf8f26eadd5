#pragma once

#include "checkers/messages/catalogue.h"

/// What the kinds about decision problems say. Codes are public: never change or reuse one.
namespace nerode::say {

inline constexpr Phrase<0> kReductionAbout{
    "about.reduction", "Reduce one decision problem to another, as a Lua function.",
    "Ein Entscheidungsproblem mit einer Lua-Funktion auf ein anderes reduzieren."};
inline constexpr Phrase<0> kVerifierAbout{
    "about.verifier", "Write the verifier that puts a problem into NP, as a Lua function.",
    "Den Verifizierer für ein Problem in NP als Lua-Funktion schreiben."};
inline constexpr Phrase<0> kSolutionAbout{
    "about.certificate", "Solve one instance of a decision problem, or find its optimum.",
    "Eine Instanz eines Entscheidungsproblems lösen oder ihr Optimum finden."};

// Faults in an assignment.

inline constexpr Phrase<1> kVariantUnknownProblem{"variant.unknown-problem", "There is no problem `{0}`.",
                                                  "Ein Problem `{0}` gibt es nicht."};
inline constexpr Phrase<0> kVariantNoName{"variant.no-name",
                                          "Say which problem is meant, as in `name: 3sat`.",
                                          "Geben Sie das Problem an, etwa mit `name: 3sat`."};
inline constexpr Phrase<2> kVariantForeignOption{"variant.foreign-option", "`{0}` does not apply to `{1}`.",
                                                 "`{0}` passt nicht zu `{1}`."};
inline constexpr Phrase<2> kVariantWidths{"variant.widths",
                                          "The limits on the literals in a clause must lie between {0} and "
                                          "{1}, with the lower not above the upper.",
                                          "Die Schranken für die Literale einer Klausel müssen zwischen {0} "
                                          "und {1} liegen, die untere nicht über der oberen."};
inline constexpr Phrase<1> kVariantUngenerated{
    "variant.not-generated",
    "Instances can be generated only if `min_literals` is at most {0} and `max_literals` at least 2.",
    "Instanzen lassen sich nur erzeugen, wenn `min_literals` höchstens {0} und `max_literals` mindestens 2 "
    "ist."};
inline constexpr Phrase<1> kVariantNoOptimum{"variant.no-optimum",
                                             "`{0}` has no bound `k`, so there is no optimum to find.",
                                             "`{0}` hat keine Schranke `k` und damit kein Optimum."};
inline constexpr Phrase<0> kVariantTooLarge{"variant.too-large", "The instance is too large to read.",
                                            "Die Instanz ist zu groß, um sie einzulesen."};
inline constexpr Phrase<0> kVariantUnusedBound{"variant.unused-bound",
                                               "`k` is ignored when an optimum is to be found.",
                                               "`k` wird nicht beachtet, wenn ein Optimum gesucht ist."};

// The instances that a program was tried on.

inline constexpr Phrase<0> kSamplesMethod{"method.instances", "instances decided by a SAT solver",
                                          "mit einem SAT-Solver entschiedene Instanzen"};
inline constexpr Phrase<5> kSamplesPassed{
    "samples.passed",
    "{0}: yes, tested on all {1} instances {2}, and on {3} larger yes- and {4} larger no-instances. This is "
    "no proof.",
    "{0}: ja, getestet an allen {1} Instanzen {2} sowie an {3} größeren Ja- und {4} größeren Nein-Instanzen. "
    "Das ist kein Beweis."};
inline constexpr Phrase<1> kSamplesSkipped{"samples.skipped", "Another {0} could not be judged.",
                                           "Weitere {0} {0|ließ|ließen} sich nicht beurteilen."};
inline constexpr Phrase<1> kSamplesTooFew{
    "samples.too-few",
    "No fault was found, but only {0} {0|instance|instances} could be checked, which is too few. A person "
    "will look at it.",
    "Es wurde kein Fehler gefunden, aber nur {0} {0|Instanz ließ|Instanzen ließen} sich prüfen, was zu wenig "
    "ist. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<0> kSamplesHappensOn{
    "samples.instance", "That happens on this instance:", "Das geschieht bei dieser Instanz:"};
inline constexpr Phrase<1> kSamplesByLiterals{"samples.by-literals", "with up to {0} {0|literal|literals}",
                                              "mit bis zu {0} {0|Literal|Literalen}"};
inline constexpr Phrase<1> kSamplesByGates{"samples.by-gates", "up to size {0}", "bis zur Größe {0}"};
inline constexpr Phrase<1> kSamplesByVertices{"samples.by-vertices", "with up to {0} {0|vertex|vertices}",
                                              "mit bis zu {0} Knoten"};
inline constexpr Phrase<1> kSamplesBySide{"samples.by-side", "with up to {0} on each side",
                                          "mit bis zu {0} auf jeder Seite"};
inline constexpr Phrase<1> kSamplesByElements{"samples.by-elements", "with up to {0} {0|element|elements}",
                                              "mit bis zu {0} {0|Element|Elementen}"};
inline constexpr Phrase<1> kSamplesBySum{"samples.by-sum", "with a total of up to {0}",
                                         "mit einer Gesamtsumme bis {0}"};
inline constexpr Phrase<1> kSamplesBySymbols{"samples.by-symbols", "with up to {0} symbols",
                                             "mit bis zu {0} Zeichen"};

// Reductions.

inline constexpr Phrase<2> kReductionClaim{"claim.reduction", "Reduces `{0}` to `{1}`",
                                           "Reduziert `{0}` auf `{1}`"};
inline constexpr Phrase<2> kReductionLosesYes{
    "reduction.yes-to-no",
    "This is a yes-instance of `{0}`, but your reduction turns it into a no-instance of `{1}`:",
    "Dies ist eine Ja-Instanz von `{0}`; Ihre Reduktion macht daraus aber eine Nein-Instanz von `{1}`:"};
inline constexpr Phrase<2> kReductionGainsYes{
    "reduction.no-to-yes",
    "This is a no-instance of `{0}`, but your reduction turns it into a yes-instance of `{1}`:",
    "Dies ist eine Nein-Instanz von `{0}`; Ihre Reduktion macht daraus aber eine Ja-Instanz von `{1}`:"};
inline constexpr Phrase<0> kReductionImage{"reduction.image",
                                           "Your reduction returns:", "Ihre Reduktion liefert:"};
inline constexpr Phrase<1> kReductionSourceSolved{
    "reduction.source-certificate", "The given instance is solved by `{0}`, but yours has no solution.",
    "Die gegebene Instanz wird durch `{0}` gelöst; Ihre hat aber keine Lösung."};
inline constexpr Phrase<1> kReductionImageSolved{
    "reduction.image-certificate", "Your instance is solved by `{0}`, but the given one has no solution.",
    "Ihre Instanz wird durch `{0}` gelöst; die gegebene hat aber keine Lösung."};
inline constexpr Phrase<1> kReductionNoInstance{"reduction.invalid-image",
                                                "The result is no instance of `{0}`.",
                                                "Das Ergebnis ist keine Instanz von `{0}`."};
inline constexpr Phrase<0> kReductionReturnsNothing{
    "reduction.no-result", "`reduce` returns nothing. It must end with `return` and the new instance.",
    "`reduce` gibt nichts zurück. Die Funktion muss mit `return` und der neuen Instanz enden."};
inline constexpr Phrase<0> kReductionInexact{
    "reduction.inexact-numbers",
    "Results with numbers from 2^53 on were not judged, because Lua may round them. Such numbers can be "
    "returned as strings of digits.",
    "Ergebnisse mit Zahlen ab 2^53 wurden nicht beurteilt, weil Lua sie runden kann. Solche Zahlen lassen "
    "sich als Zeichenketten aus Ziffern zurückgeben."};
inline constexpr Phrase<1> kReductionClaimSteps{"claim.reduction-steps", "At most `{0}` steps",
                                                "Höchstens `{0}` Schritte"};
inline constexpr Phrase<1> kReductionClaimSize{"claim.reduction-size", "A result of size at most `{0}`",
                                               "Ein Ergebnis der Größe höchstens `{0}`"};
inline constexpr Phrase<1> kReductionBoundKept{"reduction.bound-kept",
                                               "{0}: yes, on every instance that was tried.",
                                               "{0}: ja, bei jeder getesteten Instanz."};
inline constexpr Phrase<5> kReductionManySteps{
    "reduction.many-steps",
    "On this instance, with n = {3} and m = {4}, the program takes at least {0} steps, but `{1}` allows {2}:",
    "Bei dieser Instanz mit n = {3} und m = {4} braucht das Programm mindestens {0} Schritte; `{1}` erlaubt "
    "aber nur {2}:"};
inline constexpr Phrase<5> kReductionLargeImage{
    "reduction.large-image",
    "On this instance, with n = {3} and m = {4}, the result has size {0}, but `{1}` allows {2}:",
    "Bei dieser Instanz mit n = {3} und m = {4} hat das Ergebnis die Größe {0}; `{1}` erlaubt aber nur {2}:"};

inline constexpr Phrase<0> kScalingClaim{"claim.polynomial", "Polynomial time", "Polynomielle Laufzeit"};
inline constexpr Phrase<0> kScalingMethod{"method.measurement", "measurement", "Messung"};
inline constexpr Phrase<3> kScalingPolynomial{
    "scaling.polynomial", "{0}: it looks so. Up to size {1}, the steps grow about like size^{2}.",
    "{0}: allem Anschein nach. Bis zur Größe {1} wachsen die Schritte etwa wie Größe^{2}."};
inline constexpr Phrase<0> kScalingSteep{
    "scaling.steep",
    "The steps grow too fast to look polynomial. That is no proof, so a person will look at it.",
    "Die Schrittzahl wächst zu schnell, um polynomiell zu wirken. Das ist kein Beweis; die Lösung wird von "
    "Hand durchgesehen."};
inline constexpr Phrase<1> kScalingSolves{
    "scaling.solves-the-instance",
    "The result does not grow with the instance, so the program seems to solve `{0}` itself. No way is known "
    "to do that in polynomial time: a reduction must translate the instance without solving it. A person "
    "will look at it.",
    "Das Ergebnis wächst nicht mit der Instanz; das Programm scheint `{0}` also selbst zu lösen. Dafür ist "
    "kein Verfahren mit polynomieller Laufzeit bekannt: Eine Reduktion muss die Instanz übersetzen, ohne sie "
    "zu lösen. Die Lösung wird von Hand durchgesehen."};
inline constexpr Phrase<1> kScalingEchoes{
    "scaling.only-the-answer-matters",
    "The result depends only on the size of the instance and on its answer, so the program seems to solve "
    "`{0}` itself. A reduction must translate the instance without solving it. A person will look at it.",
    "Das Ergebnis hängt nur von der Größe der Instanz und von ihrer Antwort ab; das Programm scheint `{0}` "
    "also selbst zu lösen. Eine Reduktion muss die Instanz übersetzen, ohne sie zu lösen. Die Lösung wird "
    "von Hand durchgesehen."};
inline constexpr Phrase<1> kScalingSolvesSlowly{
    "scaling.solves-slowly",
    "The program solves `{0}` itself, which is allowed because that problem is in P. But its own steps grow "
    "too fast to look polynomial.",
    "Das Programm löst `{0}` selbst, was erlaubt ist, weil dieses Problem in P liegt. Seine Schrittzahl "
    "wächst aber zu schnell, um polynomiell zu wirken."};
inline constexpr Phrase<0> kScalingSize{"scaling.size", "size", "Größe"};
inline constexpr Phrase<0> kScalingStepsYes{"scaling.steps-yes", "steps (yes)", "Schritte (ja)"};
inline constexpr Phrase<0> kScalingStepsNo{"scaling.steps-no", "steps (no)", "Schritte (nein)"};
inline constexpr Phrase<0> kScalingImage{"scaling.image", "values returned", "Werte im Ergebnis"};
inline constexpr Phrase<0> kScalingStopped{"scaling.stopped", "stopped", "angehalten"};

// Verifiers.

inline constexpr Phrase<1> kVerifierClaim{"claim.verifier", "Accepts exactly the certificates of `{0}`",
                                          "Akzeptiert genau die Zertifikate von `{0}`"};
inline constexpr Phrase<2> kVerifierCounts{"verifier.counts",
                                           "It was given {0} valid and {1} invalid certificates.",
                                           "Geprüft wurden {0} gültige und {1} ungültige Zertifikate."};
inline constexpr Phrase<1> kVerifierAccepts{
    "verifier.wrongly-accepted", "Your verifier accepts `{0}`, which is no certificate for this instance.",
    "Ihr Verifizierer akzeptiert `{0}`, was kein Zertifikat für diese Instanz ist."};
inline constexpr Phrase<0> kVerifierPositions{
    "verifier.positions", "The certificate lists positions in the instance's list, and not its entries.",
    "Das Zertifikat nennt Positionen in der Liste der Instanz, nicht deren Einträge."};
inline constexpr Phrase<1> kVerifierRejects{
    "verifier.wrongly-rejected", "Your verifier rejects `{0}`, which is a certificate for this instance.",
    "Ihr Verifizierer verwirft `{0}`, obwohl das ein Zertifikat für diese Instanz ist."};
inline constexpr Phrase<1> kVerifierWith{"verifier.certificate", "The certificate is `{0}`.",
                                         "Das Zertifikat ist `{0}`."};
inline constexpr Phrase<0> kVerifierReturnsNothing{
    "verifier.no-result", "`verify` returns nothing here. To accept, it must `return true`.",
    "`verify` gibt hier nichts zurück. Zum Akzeptieren ist `return true` nötig."};
inline constexpr Phrase<0> kVerifierReturnsZero{
    "verifier.zero", "`verify` returns 0, which Lua counts as true. Return `true` or `false`.",
    "`verify` gibt 0 zurück, was in Lua als wahr gilt. Geben Sie `true` oder `false` zurück."};

// Solutions of one instance.

inline constexpr Phrase<0> kSolutionClaimValid{"claim.certificate", "A solution of the instance",
                                               "Eine Lösung der Instanz"};
inline constexpr Phrase<0> kSolutionClaimBest{"claim.optimum", "Optimal", "Optimal"};
inline constexpr Phrase<0> kSolutionClaimNone{"claim.no-certificate", "The instance has no solution",
                                              "Die Instanz hat keine Lösung"};
inline constexpr Phrase<0> kSolutionExists{"solution.exists", "The instance does have a solution.",
                                           "Die Instanz hat doch eine Lösung."};
inline constexpr Phrase<1> kSolutionNotBest{"solution.not-optimal",
                                            "There is a solution that does better than {0}.",
                                            "Es gibt eine Lösung mit einem besseren Wert als {0}."};
inline constexpr Phrase<1> kSolutionOutOfReach{"solution.out-of-reach", "No solution reaches {0}.",
                                               "Keine Lösung erreicht den Wert {0}."};
inline constexpr Phrase<1> kSolutionTwoValues{"solution.two-values", "`{0}` is given two different values.",
                                              "`{0}` erhält zwei verschiedene Werte."};
inline constexpr Phrase<1> kSolutionNoValue{"solution.no-value", "`{0}` is given no value.",
                                            "`{0}` erhält keinen Wert."};
inline constexpr Phrase<1> kSolutionUnreadable{"solution.unreadable",
                                               "It is not clear what `{0}` means here.",
                                               "Es ist unklar, was `{0}` hier bedeutet."};
inline constexpr Phrase<0> kSolutionAsAssignment{
    "solution.as-assignment", "Write an assignment such as `x1 = 1, x2 = 0`, or `none`.",
    "Schreiben Sie eine Belegung wie `x1 = 1, x2 = 0` oder `keine`."};
inline constexpr Phrase<0> kSolutionAsColoring{
    "solution.as-coloring", "Write a colouring such as `a = red, b = green`, or `none`.",
    "Schreiben Sie eine Färbung wie `a = rot, b = grün` oder `keine`."};
inline constexpr Phrase<0> kSolutionAsWord{"solution.as-word",
                                           "Write a word such as `0110` or `ε`, or `none`.",
                                           "Schreiben Sie ein Wort wie `0110` oder `ε` oder aber `keine`."};
inline constexpr Phrase<0> kSolutionAsList{
    "solution.as-list",
    "List your choice by the names in the instance, with commas between them, or write `none`.",
    "Zählen Sie Ihre Auswahl mit den Namen aus der Instanz auf, durch Kommas getrennt, oder schreiben Sie "
    "`keine`."};
inline constexpr Phrase<0> kSolutionAsNumber{"solution.as-number",
                                             "The answer must be one whole number, such as `3`.",
                                             "Die Antwort muss eine einzelne ganze Zahl sein, etwa `3`."};
inline constexpr Phrase<1> kSolutionFound{"solution.found", "One solution is `{0}`.",
                                          "Eine Lösung ist `{0}`."};
inline constexpr Phrase<2> kSolutionBest{"solution.best", "The optimum is {0}, which `{1}` reaches.",
                                         "Das Optimum ist {0}; es wird von `{1}` erreicht."};
inline constexpr Phrase<0> kSolutionNoneExists{"solution.none", "The instance has no solution.",
                                               "Die Instanz hat keine Lösung."};
inline constexpr Phrase<0> kSolutionUnknown{
    "solution.unknown",
    "The solver could not tell whether the instance has a solution, so the answer `none` goes to a person.",
    "Der Solver konnte nicht klären, ob die Instanz eine Lösung hat; die Antwort `keine` wird daher von Hand "
    "durchgesehen."};
inline constexpr Phrase<0> kSolutionOptimumUnknown{
    "solution.optimum-unknown",
    "The solver could not find the optimum. Take a smaller instance, or set `effort: thorough`.",
    "Der Solver konnte das Optimum nicht bestimmen. Wählen Sie eine kleinere Instanz oder `effort: "
    "thorough`."};

}  // namespace nerode::say
