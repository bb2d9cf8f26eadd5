#pragma once

#include "plugins/pumping/kinds/family.h"
#include "plugins/pumping/kinds/judge_proof.h"

/// Problems whose answer is an argument that a language is not regular, or not context-free. Each function
/// returns the grader, fills in the offer, and warns where no answer can succeed.
///
/// Model answers are searched for among words of a few blocks, such as a^p b^(p + p!), and the usual
/// exponents.
namespace nerode::pumping {

[[nodiscard]] Grader prepare_proof(ProofTask task, Preparation& preparation);
[[nodiscard]] Grader prepare_family(FamilyTask task, Preparation& preparation);

}  // namespace nerode::pumping
