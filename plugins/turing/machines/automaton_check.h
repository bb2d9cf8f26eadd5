#pragma once

#include "checkers/equivalence/task.h"
#include "plugins/turing/theory/program.h"

namespace nerode::turing {

/// For a machine that only moves right, a word on which it seems to differ from the reference. The caller
/// runs the machine on it. Words below the length `known` have passed.
///
/// A regular reference is compared exactly. Any other is asked about a word through each move of the minimal
/// DFA, and about members that are longer than the DFA can count.
[[nodiscard]] std::optional<Word> difference_as_automaton(const LanguageTask& task, const Program& program,
                                                          std::size_t known);

}  // namespace nerode::turing
