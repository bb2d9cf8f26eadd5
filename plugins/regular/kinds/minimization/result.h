#pragma once

#include <string>
#include <vector>

#include "plugins/regular/formats/marking_text.h"
#include "plugins/regular/kinds/given_automaton.h"
#include "plugins/regular/theory/worked_tables.h"

/// The minimal automaton, which a student may add to the table.
namespace nerode::regular::minimization_kind {

struct ResultAutomaton {
  Automaton automaton;
  /// The given symbols, and behind them any others that it uses.
  Alphabet alphabet;
  std::vector<Diagnostic> notes;
};

/// In any notation that an answer for a DFA may have.
[[nodiscard]] ResultAutomaton read_result(const std::string& text, const GivenAutomaton& given,
                                          const Conventions& conventions);

/// If each state is named by a set of the given states, those sets, with a note. Otherwise none.
[[nodiscard]] std::vector<WrittenMarking::Class> classes_in_names(const ResultAutomaton& result,
                                                                  const GivenAutomaton& given,
                                                                  Outcome& outcome);

/// It must be a DFA for the same language, with no state to spare. The names of its states do not matter.
void check_result(const ResultAutomaton& result, const GivenAutomaton& given, const MarkingTable& solution,
                  Outcome& outcome);

}  // namespace nerode::regular::minimization_kind
