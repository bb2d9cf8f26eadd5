#include "plugins/context_free/theory/binary_grammar.h"

#include <map>

#include "plugins/context_free/theory/reduction.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostOfAddingAlternative = 64;

using Alternatives = std::vector<std::vector<Alternative>>;

/// Rewrites a reduced grammar with short rules and without ε. Variables keep their numbers.
class Splitter {
 public:
  Splitter(const Grammar& reduced, Budget& budget)
      : alternatives_(reduced.variables.size()),
        nullable_(variables_deriving(Yield::kEmptyWord, reduced)),
        budget_(budget) {
    const std::vector<bool> has_letters = variables_with_letters(reduced);
    for (const Rule& rule : reduced.rules) {
      Form right = rule.right;
      std::erase_if(right, [&](Item item) { return item.is_variable() && !has_letters[item.index()]; });
      if (!right.empty()) add_right_side(rule.head(), right);
    }
  }

  [[nodiscard]] const Alternatives& alternatives() const { return alternatives_; }
  [[nodiscard]] bool nullable(Variable variable) const { return nullable_[variable]; }

 private:
  /// Those that derive a non-empty word.
  static std::vector<bool> variables_with_letters(const Grammar& reduced) {
    std::vector<std::vector<Variable>> users(reduced.variables.size());
    std::vector<Variable> pending;
    for (const Rule& rule : reduced.rules) {
      for (const Item item : rule.right)
        (item.is_terminal() ? pending : users[item.index()]).push_back(rule.head());
    }
    std::vector<bool> found(reduced.variables.size());
    while (!pending.empty()) {
      const Variable variable = pending.back();
      pending.pop_back();
      if (!found[variable]) append(pending, users[variable]);
      found[variable] = true;
    }
    return found;
  }

  void add_right_side(Variable head, const Form& right) {
    if (right.size() == 1) {
      const Item item = right.front();
      add(head, item.is_terminal() ? Alternative::letter(item.index()) : Alternative::unit(item.index()));
      return;
    }
    Variable tail = variable_for(right.back());
    for (std::size_t i = right.size() - 2; i > 0; --i)
      tail = helper(Alternative::pair(variable_for(right[i]), tail));
    add(head, Alternative::pair(variable_for(right.front()), tail));
  }

  Variable variable_for(Item item) {
    return item.is_variable() ? item.index() : helper(Alternative::letter(item.index()));
  }

  /// The variable whose only rule this is. Rules that end alike share theirs.
  Variable helper(Alternative alternative) {
    const auto [entry, is_new] = helpers_.emplace(alternative, count_of(alternatives_));
    if (is_new) {
      budget_.spend(2 * kCostOfAddingAlternative);
      alternatives_.emplace_back();
      nullable_.push_back(alternative.is_pair() && nullable_[alternative.parts[0]] &&
                          nullable_[alternative.parts[1]]);
      add(entry->second, alternative);
    }
    return entry->second;
  }

  void add(Variable head, Alternative alternative) {
    budget_.spend(kCostOfAddingAlternative);
    alternatives_[head].push_back(alternative);
    if (!alternative.is_pair()) return;
    const auto [left, right] = alternative.parts;
    if (nullable_[left]) alternatives_[head].push_back(Alternative::unit(right));
    if (nullable_[right]) alternatives_[head].push_back(Alternative::unit(left));
  }

  Alternatives alternatives_;
  std::vector<bool> nullable_;
  std::map<Alternative, Variable> helpers_;
  Budget& budget_;
};

/// New numbers that merge each cycle of unit rules, put the rest in order, and skip variables without rules.
std::vector<Variable> renumbering(const Alternatives& alternatives) {
  Dependencies units;
  for (Variable head = 0; head < alternatives.size(); ++head) {
    for (const Alternative& alternative : alternatives[head]) {
      if (alternative.is_unit()) units.emplace_back(head, alternative.parts[0]);
    }
  }
  std::vector<Variable> numbers(alternatives.size(), kNoVariable);
  Variable next = 0;
  for (const std::vector<Variable>& members : members_of(components_of(count_of(alternatives), units))) {
    if (alternatives[members.front()].empty()) continue;
    for (const Variable member : members) numbers[member] = next;
    ++next;
  }
  return numbers;
}

}  // namespace

BinaryGrammar to_binary(const Grammar& grammar, Budget& budget) {
  const Splitter split(without_useless_rules(grammar, budget), budget);
  std::vector<Variable> numbers = renumbering(split.alternatives());
  BinaryGrammar binary{.start = numbers[grammar.start], .has_empty_word = split.nullable(grammar.start)};
  for (Variable old = 0; old < numbers.size(); ++old) {
    const Variable head = numbers[old];
    if (head == kNoVariable) continue;
    if (head >= binary.size()) binary.alternatives.resize(head + 1);
    for (const Alternative& source : split.alternatives()[old]) {
      const Alternative alternative = source.renamed(numbers);
      if (alternative != Alternative::unit(head)) binary.alternatives[head].push_back(alternative);
    }
  }
  for (std::vector<Alternative>& alternatives : binary.alternatives) sort_unique(alternatives);
  numbers.resize(grammar.variables.size());
  binary.of_source = std::move(numbers);
  return binary;
}

Dependencies uses_in(const BinaryGrammar& grammar) {
  Dependencies uses;
  for (Variable head = 0; head < grammar.size(); ++head) {
    for (const Alternative& alternative : grammar.alternatives[head]) {
      for (const Variable part : alternative.variables()) uses.emplace_back(head, part);
    }
  }
  return uses;
}

Form form_of(const Alternative& alternative) {
  if (alternative.is_letter()) return {Item::terminal(alternative.parts[0])};
  Form form;
  for (const Variable variable : alternative.variables()) form.push_back(Item::variable(variable));
  return form;
}

}  // namespace nerode::context_free
