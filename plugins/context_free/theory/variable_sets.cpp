#include "plugins/context_free/theory/variable_sets.h"

#include <deque>

#include "checkers/support/index.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostOfSetOperation = sizeof(Lookaheads) / sizeof(std::uint64_t);

/// For each variable, the variables that it leads to.
using Arrows = std::vector<std::vector<Variable>>;

std::vector<bool> reached_from(Variable start, const Arrows& arrows) {
  std::vector<bool> reached(arrows.size());
  reached[start] = true;
  for (std::vector<Variable> pending{start}; !pending.empty();) {
    const Variable variable = pending.back();
    pending.pop_back();
    for (const Variable next : arrows[variable]) {
      if (!reached[next]) pending.push_back(next);
      reached[next] = true;
    }
  }
  return reached;
}

/// Keeps the numbering of the variables.
Grammar with_only(const std::vector<bool>& kept, Grammar grammar) {
  const auto is_dropped = [&](Item item) { return item.is_variable() && !kept[item.index()]; };
  std::erase_if(grammar.rules, [&](const Rule& rule) {
    return !kept[rule.head()] || std::ranges::any_of(rule.right, is_dropped);
  });
  return grammar;
}

/// Grows the sets until each holds those that flow into it.
void propagate(std::vector<Lookaheads>& sets, const Arrows& flows, Budget& budget) {
  std::deque<Variable> pending;
  for (Variable variable = 0; variable < sets.size(); ++variable) pending.push_back(variable);
  for (std::vector<bool> is_pending(sets.size(), true); !pending.empty(); pending.pop_front()) {
    const Variable from = pending.front();
    is_pending[from] = false;
    for (const Variable to : flows[from]) {
      budget.spend(kCostOfSetOperation);
      if ((sets[from] & ~sets[to]).none()) continue;
      sets[to] |= sets[from];
      if (!is_pending[to]) pending.push_back(to);
      is_pending[to] = true;
    }
  }
}

/// The FIRST set of `item` followed by a form whose FIRST set is `rest`.
Lookaheads first_of(Item item, const Lookaheads& rest, const std::vector<Lookaheads>& first) {
  if (item.is_terminal()) return Lookaheads().set(item.index());
  Lookaheads own = first[item.index()];
  return own[kNoSymbol] ? own.reset(kNoSymbol) | rest : own;
}

Symbol least_of(const Lookaheads& set) {
  Symbol symbol = 0;
  while (!set[symbol]) ++symbol;
  return symbol;
}

Lookaheads first_of_form(std::span<const Item> form, const std::vector<Lookaheads>& first) {
  Lookaheads found;
  for (const Item item : form) {
    if (item.is_terminal()) return found.set(item.index());
    found = (found | first[item.index()]).reset(kNoSymbol);
    if (!first[item.index()][kNoSymbol]) return found;
  }
  return found.set(kNoSymbol);
}

}  // namespace

std::vector<bool> reachable_variables(const Grammar& grammar) {
  Arrows arrows(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    for (const Item item : rule.right) {
      if (item.is_variable()) arrows[rule.head()].push_back(item.index());
    }
  }
  return reached_from(grammar.start, arrows);
}

std::vector<bool> useful_variables(const Grammar& grammar) {
  const std::vector<bool> generating = variables_deriving(Yield::kAnyWord, grammar);
  std::vector<bool> useful = reachable_variables(with_only(generating, grammar));
  useful[grammar.start] = generating[grammar.start];
  return useful;
}

std::vector<std::pair<Variable, Variable>> unit_pairs(const Grammar& grammar, Budget& budget) {
  Arrows arrows(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    if (is_unit_rule(rule)) arrows[rule.head()].push_back(rule.right.front().index());
  }
  std::vector<std::pair<Variable, Variable>> pairs;
  for (Variable from = 0; from < arrows.size(); ++from) {
    budget.spend(kCostOfSetOperation * (arrows.size() + grammar.rules.size()));
    const std::vector<bool> reached = reached_from(from, arrows);
    for (Variable to = 0; to < arrows.size(); ++to) {
      if (reached[to] && to != from) pairs.emplace_back(from, to);
    }
  }
  return pairs;
}

std::vector<Lookaheads> first_sets(const Grammar& grammar, Budget& budget) {
  const std::vector<bool> nullable = variables_deriving(Yield::kEmptyWord, grammar);
  std::vector<Lookaheads> first(grammar.variables.size());
  Arrows flows(first.size());
  for (const Rule& rule : grammar.rules) {
    for (const Item item : rule.right) {
      if (item.is_terminal()) first[rule.head()].set(item.index());
      if (item.is_variable()) flows[item.index()].push_back(rule.head());
      if (item.is_terminal() || !nullable[item.index()]) break;
    }
  }
  propagate(first, flows, budget);
  for (Variable variable = 0; variable < first.size(); ++variable)
    first[variable][kNoSymbol] = nullable[variable];
  return first;
}

std::vector<Lookaheads> follow_sets(const Grammar& grammar, const std::vector<Lookaheads>& first,
                                    Budget& budget) {
  std::vector<Lookaheads> follow(grammar.variables.size());
  follow[grammar.start].set(kNoSymbol);
  Arrows flows(follow.size());
  for (const Rule& rule : grammar.rules) {
    budget.spend(kCostOfSetOperation * rule.right.size());
    Lookaheads rest = Lookaheads().set(kNoSymbol);
    for (auto item = rule.right.rbegin(); item != rule.right.rend(); ++item) {
      if (item->is_variable()) {
        follow[item->index()] |= Lookaheads(rest).reset(kNoSymbol);
        if (rest[kNoSymbol]) flows[rule.head()].push_back(item->index());
      }
      rest = first_of(*item, rest, first);
    }
  }
  propagate(follow, flows, budget);
  return follow;
}

Lookaheads first_from_others(const Grammar& grammar, std::vector<Lookaheads> first, Variable variable) {
  first[variable].reset();
  // Only the variable's own ε can change what its rules give, so the second pass is the last.
  for (int pass = 0; pass < 2; ++pass) {
    for (const Rule& rule : grammar.rules) {
      if (rule.head() == variable) first[variable] |= first_of_form(rule.right, first);
    }
  }
  return first[variable];
}

Lookaheads follow_from_others(const Grammar& grammar, const std::vector<Lookaheads>& first,
                              const std::vector<Lookaheads>& follow, Variable variable) {
  Lookaheads found;
  found[kNoSymbol] = variable == grammar.start;
  for (const Rule& rule : grammar.rules) {
    for (std::size_t at = 0; at < rule.right.size(); ++at) {
      if (rule.right[at] != Item::variable(variable)) continue;
      Lookaheads after = first_of_form(std::span(rule.right).subspan(at + 1), first);
      if (after[kNoSymbol] && rule.head() != variable) found |= follow[rule.head()];
      found |= after.reset(kNoSymbol);
    }
  }
  return found;
}

std::vector<LookaheadConflict> ll1_conflicts(const Grammar& grammar, Budget& budget) {
  const Grammar useful = with_only(useful_variables(grammar), grammar);
  const std::vector<Lookaheads> first = first_sets(useful, budget);
  const std::vector<Lookaheads> follow = follow_sets(useful, first, budget);
  // Rules without a conflict have disjoint sets, so no variable collects more of them than there are symbols.
  std::vector<std::vector<std::pair<const Rule*, Lookaheads>>> chosen_on(useful.variables.size());
  std::vector<bool> has_conflict(useful.variables.size());
  std::vector<LookaheadConflict> conflicts;
  for (const Rule& rule : useful.rules) {
    if (has_conflict[rule.head()]) continue;
    auto& earlier = chosen_on[rule.head()];
    budget.spend(kCostOfSetOperation * (rule.right.size() + earlier.size()));
    Lookaheads own = follow[rule.head()];
    for (std::size_t i = rule.right.size(); i > 0; --i) own = first_of(rule.right[i - 1], own, first);
    const auto rival =
        std::ranges::find_if(earlier, [&](const auto& other) { return (other.second & own).any(); });
    if (rival != earlier.end()) {
      conflicts.push_back({*rival->first, rule, least_of(rival->second & own)});
      has_conflict[rule.head()] = true;
    }
    earlier.emplace_back(&rule, own);
  }
  return conflicts;
}

}  // namespace nerode::context_free
