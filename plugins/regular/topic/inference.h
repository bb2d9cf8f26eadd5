#pragma once

#include <optional>

#include "checkers/equivalence/task.h"
#include "plugins/regular/theory/nfa.h"

namespace nerode::regular {

struct Inference {
  /// Complete and minimal. It agrees with the reference on far longer words than it was built from.
  std::optional<Nfa> dfa;
  std::uint32_t tested_length = 0;
  /// This many words are proved to lie in different Nerode classes, even if there is no DFA.
  std::uint32_t classes = 0;
};

/// Infers a DFA for a reference of which only the words are known. Gives up past `most_states`.
/// Requires: the task has its slices.
///
/// Method: Angluin, "Learning Regular Sets from Queries and Counterexamples", 1987, with one suffix for each
/// counterexample as in Rivest and Schapire, "Inference of Finite Automata Using Homing Sequences", 1993.
[[nodiscard]] Inference infer_dfa(const LanguageTask& task, std::uint32_t most_states);

}  // namespace nerode::regular
