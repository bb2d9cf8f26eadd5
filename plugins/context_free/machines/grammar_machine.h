#pragma once

#include "plugins/context_free/machines/context_free_machine.h"

namespace nerode::context_free {

/// A context-free grammar as someone wrote it.
class GrammarMachine : public ContextFreeMachine {
 public:
  using ContextFreeMachine::ContextFreeMachine;

 private:
  [[nodiscard]] Diagnostic explain_acceptance(WordView word, const Derivation& derivation) const override;
};

}  // namespace nerode::context_free
