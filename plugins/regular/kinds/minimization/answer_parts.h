#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "plugins/regular/kinds/given_automaton.h"

namespace nerode::regular::minimization_kind {

/// An answer, sorted by what its lines are about. In both texts, each line keeps its number.
struct AnswerParts {
  /// The table and the classes.
  std::string marking;
  /// Empty if there is none.
  std::string automaton;
  /// On the lines that are in neither.
  std::vector<Diagnostic> notes;
};

/// The automaton begins at a line that only an automaton has, and goes on up to a heading such as `classes:`.
[[nodiscard]] AnswerParts split_answer(std::string_view text, const GivenAutomaton& given);

}  // namespace nerode::regular::minimization_kind
