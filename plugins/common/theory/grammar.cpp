#include "plugins/common/theory/grammar.h"

#include <set>

#include "checkers/support/index.h"

namespace nerode {

void merge_repeats(Grammar& grammar) {
  std::set<std::pair<Form, Form>> seen;
  std::vector<Rule> kept;
  for (Rule& rule : grammar.rules) {
    if (seen.emplace(rule.left, rule.right).second) kept.push_back(std::move(rule));
  }
  grammar.rules = std::move(kept);
}

std::vector<bool> variables_deriving(Yield yield, const Grammar& grammar) {
  // A rule fires once none of its items is still awaited. Where ε is wanted, a terminal is awaited for ever.
  std::vector<std::size_t> awaited(grammar.rules.size());
  std::vector<std::vector<std::size_t>> rules_awaiting(grammar.variables.size());
  std::vector<Variable> pending;
  for (std::size_t i = 0; i < grammar.rules.size(); ++i) {
    for (const Item item : grammar.rules[i].right) {
      if (item.is_variable()) rules_awaiting[item.index()].push_back(i);
      if (item.is_variable() || yield == Yield::kEmptyWord) ++awaited[i];
    }
    if (awaited[i] == 0) pending.push_back(grammar.rules[i].head());
  }
  std::vector<bool> derives(grammar.variables.size());
  while (!pending.empty()) {
    const Variable variable = pending.back();
    pending.pop_back();
    if (derives[variable]) continue;
    derives[variable] = true;
    for (const std::size_t rule : rules_awaiting[variable]) {
      if (--awaited[rule] == 0) pending.push_back(grammar.rules[rule].head());
    }
  }
  return derives;
}

bool start_may_be_empty(const Grammar& grammar) {
  const Item start = Item::variable(grammar.start);
  return std::ranges::none_of(grammar.rules, [&](const Rule& rule) { return has(rule.right, start); });
}

}  // namespace nerode
