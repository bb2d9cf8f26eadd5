#pragma once

#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/automaton.h"

namespace nerode::regular {

class AutomatonMachine : public RegularMachine {
 public:
  AutomatonMachine(Automaton automaton, Alphabet alphabet)
      : RegularMachine(std::move(alphabet), to_nfa(automaton)), automaton_(std::move(automaton)) {}

  [[nodiscard]] const Automaton& automaton() const { return automaton_; }
  [[nodiscard]] const std::string& name(State state) const { return automaton_.states[state].name; }
  /// One name, or several in braces.
  [[nodiscard]] std::string show(const StateSet& states) const;

 private:
  [[nodiscard]] Diagnostic explain_acceptance(WordView word, const NfaRun& run) const override;
  [[nodiscard]] Diagnostic explain_rejection(WordView word, const NfaRun& run) const override;

  Automaton automaton_;
};

}  // namespace nerode::regular
