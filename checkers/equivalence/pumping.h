#pragma once

#include "checkers/equivalence/task.h"

namespace nerode {

/// Likely members of the reference that are longer than `known_length` and at most `longest`, short ones
/// first.
///
/// Method: short members u v x y z for which the slices also hold u v^k x y^k z for the next few k are pumped
/// to every further k. So an answer that counts meets each of its remainders, which random words leave to
/// chance.
[[nodiscard]] std::vector<Word> pumped_members(const LanguageTask& task, std::size_t known_length,
                                               std::size_t longest, Budget& budget);

}  // namespace nerode
