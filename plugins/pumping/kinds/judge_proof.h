#pragma once

#include "plugins/pumping/formats/proof.h"
#include "plugins/pumping/problems/subject.h"

namespace nerode::pumping {

struct ProofTask {
  Subject subject;
  Lemma lemma = Lemma::kRegular;
  /// The names of the parts in the statement. Empty unless the problem states them.
  std::string notation;
  /// An argument that fails only for the first few lengths is correct, even if it does not exclude them.
  bool forgive_small_lengths = false;

  /// Whether the form of the reference shows that the lemma holds for it.
  [[nodiscard]] bool is_hopeless() const {
    return subject.known == Known::kRegular ||
           (subject.known == Known::kContextFree && lemma == Lemma::kContextFree);
  }
};

/// Tries every decomposition for each pumping length up to a bound, and some for larger ones.
[[nodiscard]] Outcome judge_proof(const ProofTask& task, std::string_view answer);

}  // namespace nerode::pumping
