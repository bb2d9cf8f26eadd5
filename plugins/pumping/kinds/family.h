#pragma once

#include "plugins/pumping/problems/subject.h"

namespace nerode::pumping {

/// Asks for infinitely many words, such as a^i, and a suffix, such as b^i, that separates any two of them.
struct FamilyTask {
  Subject subject;
  /// A family that fails only with its first few words is correct, even if the answer does not exclude them.
  bool forgive_small_indices = false;
};

/// Tries every pair up to a bound, and some beyond. The suffix may be made for either word of a pair.
[[nodiscard]] Outcome judge_family(const FamilyTask& task, std::string_view answer);

}  // namespace nerode::pumping
