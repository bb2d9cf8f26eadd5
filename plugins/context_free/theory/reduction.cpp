#include "plugins/context_free/theory/reduction.h"

#include "checkers/support/index.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kRuleCost = 64;
constexpr std::uint64_t kCostOfReducingItem = 4;

}  // namespace

Grammar without_useless_rules(const Grammar& grammar, Budget& budget) {
  budget.spend(grammar.variables.size() + grammar.rules.size());
  const std::vector<bool> generating = variables_deriving(Yield::kAnyWord, grammar);
  const auto finishes = [&](Item item) { return item.is_terminal() || generating[item.index()]; };
  std::vector<std::vector<const Rule*>> finishing(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    if (std::ranges::all_of(rule.right, finishes)) finishing[rule.head()].push_back(&rule);
  }

  Grammar reduced{.variables = std::vector<std::string>(grammar.variables.size()), .start = grammar.start};
  std::vector<bool> reached(grammar.variables.size());
  std::vector<Variable> pending{grammar.start};
  while (!pending.empty()) {
    const Variable variable = pending.back();
    pending.pop_back();
    if (reached[variable]) continue;
    reached[variable] = true;
    for (const Rule* rule : finishing[variable]) {
      add_rule(reduced, variable, rule->right, budget);
      for (const Item item : rule->right) {
        if (item.is_variable()) pending.push_back(item.index());
      }
    }
  }
  return reduced;
}

Variable add_variable(Grammar& grammar) {
  grammar.variables.emplace_back();
  return count_of(grammar.variables) - 1;
}

void add_rule(Grammar& grammar, Variable head, Form right, Budget& budget) {
  budget.spend(kRuleCost + kCostOfReducingItem * right.size());
  grammar.rules.push_back({.left = {Item::variable(head)}, .right = std::move(right)});
}

Item add_copy(Grammar& grammar, const Grammar& other, Budget& budget) {
  const Variable offset = count_of(grammar.variables);
  budget.spend(kCostOfReducingItem * other.variables.size());
  grammar.variables.resize(offset + other.variables.size());
  for (const Rule& rule : other.rules) {
    Form right = rule.right;
    for (Item& item : right) {
      if (item.is_variable()) item = Item::variable(item.index() + offset);
    }
    add_rule(grammar, rule.head() + offset, std::move(right), budget);
  }
  return Item::variable(other.start + offset);
}

}  // namespace nerode::context_free
