#pragma once

#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/linear_grammar.h"

namespace nerode::regular {

class LinearGrammarMachine : public RegularMachine {
 public:
  /// Requires: all rules are linear on that side.
  LinearGrammarMachine(Grammar grammar, Side side, Alphabet alphabet)
      : RegularMachine(std::move(alphabet), trimmed(to_nfa(grammar, side))),
        grammar_(std::move(grammar)),
        side_(side) {}

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kGenerates; }

 private:
  [[nodiscard]] Diagnostic explain_acceptance(WordView word, const NfaRun& run) const override;
  [[nodiscard]] Diagnostic explain_rejection(WordView word, const NfaRun& run) const override;

  Grammar grammar_;
  Side side_;
};

}  // namespace nerode::regular
