#pragma once

#include "plugins/pumping/formats/proof.h"
#include "plugins/pumping/problems/subject.h"

/// Whether a language can be pumped with a given length.
namespace nerode::pumping {

/// For each p below the pumping number, a member with at least p symbols of which no decomposition xyz with
/// |xy| ≤ p and |y| ≥ 1 keeps every x y^i z in the language. So there are as many as the pumping number says.
///
/// Cost: exponential in the number of classes at worst.
/// Method: depth-first search for the first p symbols. Each decomposition of them leads, over all i, to a set
/// of classes. A breadth-first search then looks for a z that some class of every set rejects.
[[nodiscard]] std::vector<Word> unpumpable_words(const Quotient& quotient, Budget& budget);

/// What trying the short members of a language found.
struct PumpingTest {
  /// It is certain that this one cannot be pumped.
  std::optional<Word> unpumpable;
  /// Without one: every member below this length can be pumped with all exponents up to its length and 1.
  std::uint32_t reached = 0;
};

[[nodiscard]] PumpingTest test_pumping(const Subject& subject, Lemma lemma, std::uint32_t length,
                                       std::uint64_t work);

struct NumberDemands {
  /// Otherwise any length with which the language can be pumped will do.
  bool least = true;
  /// What the instructor says it is. It is needed unless the subject has a quotient.
  std::optional<std::uint32_t> stated;
};

/// The grader of a problem that asks for the pumping number. Fills in the offer.
[[nodiscard]] Grader prepare_pumping_number(Subject subject, const NumberDemands& demands,
                                            Preparation& preparation);

}  // namespace nerode::pumping
