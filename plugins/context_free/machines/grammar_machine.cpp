#include "plugins/context_free/machines/grammar_machine.h"

#include "plugins/common/formats/grammar_pictures.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/regular/machines/derivation_trace.h"
#include "plugins/regular/machines/phrases.h"

namespace nerode::context_free {

Diagnostic GrammarMachine::explain_acceptance(WordView word, const Derivation& derivation) const {
  Diagnostic explanation{.message = say::kDerivationIsShown(),
                         .blocks = {leftmost_derivation_trace(grammar(), alphabet(), derivation)}};
  // A tree of one rule adds nothing, and a large one is harder to read than the steps.
  constexpr std::size_t kLargestTree = 40;
  if (derivation.size() > 1 && derivation.size() + word.size() <= kLargestTree) {
    explanation.blocks.emplace_back(parse_tree_of(grammar(), alphabet(), derivation));
  }
  return explanation;
}

}  // namespace nerode::context_free
