#include "plugins/context_free/machines/grammar_machine.h"

#include "plugins/regular/catalogue.h"
#include "plugins/regular/formats/grammar_text.h"
#include "plugins/regular/machines/derivation_trace.h"

namespace nerode::context_free {

Diagnostic GrammarMachine::explain_acceptance(WordView word, const Derivation& derivation) const {
  Diagnostic explanation{.message = say::kDerivationIsShown(),
                         .blocks = {leftmost_derivation_trace(grammar(), alphabet(), derivation)}};
  // A tree of one rule adds nothing, and a large one is harder to read than the steps.
  constexpr std::size_t kLargestTree = 40;
  if (derivation.size() > 1 && derivation.size() + word.size() <= kLargestTree) {
    explanation.blocks.emplace_back(derivation_tree(grammar(), alphabet(), derivation));
  }
  return explanation;
}

Tree derivation_tree(const Grammar& grammar, const Alphabet& alphabet, const Derivation& derivation) {
  const GrammarWriter writer(grammar, alphabet);
  Tree tree;
  std::vector<std::pair<Item, std::uint32_t>> pending{{Item::variable(grammar.start), 0}};
  auto next_rule = derivation.begin();
  while (!pending.empty()) {
    const auto [item, depth] = pending.back();
    pending.pop_back();
    tree.nodes.push_back({writer.name(item), depth});
    if (item.is_terminal()) continue;
    const Form& right = grammar.rules[*next_rule++].right;
    if (right.empty()) tree.nodes.push_back({"ε", depth + 1});
    for (std::size_t i = right.size(); i > 0; --i) pending.emplace_back(right[i - 1], depth + 1);
  }
  return tree;
}

}  // namespace nerode::context_free
