#pragma once

#include <memory>
#include <string>
#include <vector>

#include "checkers/grading/given.h"
#include "checkers/grading/options.h"
#include "checkers/scoring/steps.h"
#include "plugins/regular/formats/state_finder.h"
#include "plugins/regular/kinds/phrases.h"
#include "plugins/regular/theory/automaton.h"

namespace nerode::regular {

/// The automaton that a problem of worked steps is about.
struct GivenAutomaton {
  /// The option that it came from.
  std::string field;
  Alphabet alphabet;
  /// The states are in the order of the tables.
  Automaton automaton;
  Nfa nfa;
  StateFinder states;

  [[nodiscard]] const std::vector<std::string>& names() const { return states.names(); }
  [[nodiscard]] const std::string& name(State state) const { return names()[state]; }
  [[nodiscard]] std::string show(const StateSet& subset) const;
};

using GivenPtr = std::shared_ptr<const GivenAutomaton>;

/// The machine under `reference`, `automaton`, `file` or `given`, whichever comes first.
template <class Options>
[[nodiscard]] Reference machine_option(const Options& options) {
  if (options.has_reference()) return reference_from(options.reference(), "reference");
  if (options.has_automaton())
    return {.field = "automaton", .source = {.text = options.automaton()}, .type = "automaton"};
  if (options.has_file())
    return {.field = "file", .source = reading_option("file", [&] { return source_from(options.file()); })};
  if (!options.has_given()) fail_option("given", say::kNoGivenAutomaton());
  return reference_from(options.given(), "given");
}

struct GivenLimits {
  std::size_t most_states = 0;
  /// The names of the states in the order wanted. Empty: as declared, or else sorted.
  std::vector<std::string> order;
};

/// Also starts the problem's statement, with the automaton as a picture and as a table.
[[nodiscard]] GivenPtr read_given_automaton(const Reference& given, const std::vector<std::string>& alphabet,
                                            const GivenLimits& limits, Preparation& preparation);

template <class Options>
[[nodiscard]] GivenPtr given_automaton(const Options& options, const GivenLimits& limits,
                                       Preparation& preparation) {
  return read_given_automaton(machine_option(options), {options.alphabet().begin(), options.alphabet().end()},
                              limits, preparation);
}

}  // namespace nerode::regular
