#pragma once

#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/theory/pda.h"

namespace nerode::context_free {

/// A pushdown automaton. It is compared through its grammar, and run as it is.
class PdaMachine : public ContextFreeMachine {
 public:
  /// Throws OutOfBudget if the grammar would be too large.
  PdaMachine(Pda pda, const Alphabet& alphabet);

  [[nodiscard]] const Pda& pda() const { return pda_; }

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override;
  /// Its steps are the moves of a shortest accepting run, or else of a run that reads as much as any.
  [[nodiscard]] Run run(WordView word, const RunOptions& options, Budget& budget) const override;
  [[nodiscard]] Message noun() const override;
  [[nodiscard]] Verb verb() const override { return Verb::kAccepts; }

 private:
  Pda pda_;
};

}  // namespace nerode::context_free
