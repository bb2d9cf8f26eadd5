#pragma once

#include "checkers/messages/message.h"

namespace nerode::say {

inline constexpr Phrase<0> kReductionAbout{
    "about.reduction", "Reduce one decision problem to another, as a Lua function.",
    "Ein Entscheidungsproblem mit einer Lua-Funktion auf ein anderes reduzieren."};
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
inline constexpr Phrase<1> kReductionSourceSolved{
    "reduction.source-certificate", "The given instance is solved by `{0}`, but yours has no solution.",
    "Die gegebene Instanz wird durch `{0}` gelöst; Ihre hat aber keine Lösung."};
inline constexpr Phrase<1> kReductionImageSolved{
    "reduction.image-certificate", "Your instance is solved by `{0}`, but the given one has no solution.",
    "Ihre Instanz wird durch `{0}` gelöst; die gegebene hat aber keine Lösung."};
inline constexpr Phrase<0> kReductionInexact{
    "reduction.inexact-numbers",
    "Results with numbers from 2^53 on were not judged, because Lua may round them. Such numbers can be "
    "returned as strings of digits.",
    "Ergebnisse mit Zahlen ab 2^53 wurden nicht beurteilt, weil Lua sie runden kann. Solche Zahlen lassen "
    "sich als Zeichenketten aus Ziffern zurückgeben."};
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
inline constexpr Phrase<1> kReductionClash{
    "reduction.fails-past-constant",
    "The reduction seems to change the answer once the variables reach {0}, a number that the program names. "
    "A person will look at it.",
    "Die Reduktion scheint die Antwort zu ändern, sobald die Variablen {0} erreichen; diese Zahl steht im "
    "Programm. Die Lösung wird von Hand durchgesehen."};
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
inline constexpr Phrase<5> kScalingSearches{
    "scaling.searches",
    "The program takes {2} steps on one instance of size {1}, and at least {4} on one of size {3}. So it "
    "seems to search for a solution of `{0}`, but a reduction must translate the instance without solving "
    "it. A person will look at it.",
    "Das Programm braucht {2} Schritte bei einer Instanz der Größe {1} und mindestens {4} bei einer der "
    "Größe {3}. Es scheint also eine Lösung für `{0}` zu suchen; eine Reduktion muss die Instanz aber "
    "übersetzen, ohne sie zu lösen. Die Lösung wird von Hand durchgesehen."};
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
inline constexpr Phrase<1> kPictureSolved{"reduction.picture-solved", "It is solved by `{0}`.",
                                          "Sie wird durch `{0}` gelöst."};
inline constexpr Phrase<0> kPictureUnsolvable{"reduction.picture-unsolvable", "It has no solution.",
                                              "Sie hat keine Lösung."};

}  // namespace nerode::say
