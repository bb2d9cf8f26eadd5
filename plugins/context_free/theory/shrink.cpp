#include "plugins/context_free/theory/shrink.h"

#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"
#include "plugins/context_free/theory/variable_sets.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostPerItem = 8;

Item renamed(Item item, const std::vector<Variable>& names) {
  return item.is_variable() ? Item::variable(names[item.index()]) : item;
}

void rename(Grammar& grammar, const std::vector<Variable>& names) {
  for (Rule& rule : grammar.rules) {
    rule.left.front() = renamed(rule.left.front(), names);
    for (Item& item : rule.right) item = renamed(item, names);
  }
  grammar.start = names[grammar.start];
}

/// Drops what is unreachable, repeated or of the form A → A, and closes the gaps in the numbering.
void tidy(Grammar& grammar) {
  const std::vector<bool> reachable = reachable_variables(grammar);
  std::erase_if(grammar.rules,
                [&](const Rule& rule) { return !reachable[rule.head()] || rule.left == rule.right; });
  std::vector<Variable> names(reachable.size());
  grammar.variables.clear();
  for (Variable variable = 0; variable < reachable.size(); ++variable) {
    names[variable] = count_of(grammar.variables);
    if (reachable[variable]) grammar.variables.push_back('V' + std::to_string(names[variable]));
  }
  rename(grammar, names);
  merge_repeats(grammar);
}

/// The coarsest classes in which two variables have the same rules, once each variable stands for its class.
std::vector<Variable> classes_of_alike_variables(const Grammar& grammar, Budget& budget) {
  std::vector<Variable> classes(grammar.variables.size());
  for (std::uint32_t count = 1;;) {
    SequenceTable sides;
    std::vector<std::vector<std::uint32_t>> signatures(classes.size());
    std::vector<std::uint32_t> codes;
    for (const Rule& rule : grammar.rules) {
      budget.spend(kCostPerItem * (2 + rule.right.size()));
      codes.clear();
      for (const Item item : rule.right) codes.push_back(renamed(item, classes).code());
      signatures[rule.head()].push_back(sides.intern(codes).id);
    }
    SequenceTable refined;
    for (Variable variable = 0; variable < classes.size(); ++variable) {
      sort_unique(signatures[variable]);
      classes[variable] = refined.intern(signatures[variable]).id;
    }
    if (refined.size() == count) return classes;
    count = refined.size();
  }
}

void merge_alike_variables(Grammar& grammar, Budget& budget) {
  // Refinement can take a round per variable, and the grammar is right without it.
  const auto classes = budget.attempt(
      budget.left() / 4, [&](Budget& part) { return classes_of_alike_variables(grammar, part); });
  if (classes) rename(grammar, *classes);
  tidy(grammar);
}

enum class Inlining { kShortRules, kUsedOnce };

/// For each variable that is to be written out, the right side of its only rule.
std::vector<const Form*> replacements(const Grammar& grammar, Inlining which) {
  std::vector<std::uint32_t> rules(grammar.variables.size());
  std::vector<std::uint32_t> uses(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    ++rules[rule.head()];
    for (const Item item : rule.right) {
      if (item.is_variable()) ++uses[item.index()];
    }
  }
  std::vector<const Form*> replacement(grammar.variables.size());
  for (const Rule& rule : grammar.rules) {
    const bool wanted = which == Inlining::kShortRules ? rule.right.size() <= 1 : uses[rule.head()] == 1;
    if (wanted && rules[rule.head()] == 1 && rule.head() != grammar.start)
      replacement[rule.head()] = &rule.right;
  }
  return replacement;
}

/// This ends, because variables that each have one rule and derive a word cannot form a cycle.
void write_out(Grammar& grammar, Inlining which, Budget& budget) {
  const std::vector<const Form*> replacement = replacements(grammar, which);
  std::vector<Rule> rules;
  for (const Rule& rule : grammar.rules) {
    if (replacement[rule.head()] != nullptr) continue;
    Form right;
    for (Form pending(rule.right.rbegin(), rule.right.rend()); !pending.empty();) {
      budget.spend(kCostPerItem);
      const Item item = pending.back();
      pending.pop_back();
      if (const Form* side = item.is_variable() ? replacement[item.index()] : nullptr) {
        pending.insert(pending.end(), side->rbegin(), side->rend());
      } else {
        right.push_back(item);
      }
    }
    rules.push_back({rule.left, std::move(right)});
  }
  grammar.rules = std::move(rules);
  tidy(grammar);
}

/// A start variable that only hands over to another gives up its place.
void skip_start_alias(Grammar& grammar) {
  const auto from_start = [&](const Rule& rule) { return rule.head() == grammar.start; };
  if (std::ranges::count_if(grammar.rules, from_start) != 1) return;
  const Form& right = std::ranges::find_if(grammar.rules, from_start)->right;
  if (right.size() == 1 && right.front().is_variable()) grammar.start = right.front().index();
  tidy(grammar);
}

}  // namespace

Grammar shrunk(Grammar grammar, Budget& budget) {
  // Each step can open the way for another, but little is left after a few rounds.
  constexpr int kMostRounds = 4;
  tidy(grammar);
  for (int round = 0; round < kMostRounds; ++round) {
    const std::size_t before = grammar.variables.size();
    write_out(grammar, Inlining::kShortRules, budget);
    skip_start_alias(grammar);
    merge_alike_variables(grammar, budget);
    write_out(grammar, Inlining::kUsedOnce, budget);
    if (grammar.variables.size() == before) break;
  }
  return grammar;
}

}  // namespace nerode::context_free
