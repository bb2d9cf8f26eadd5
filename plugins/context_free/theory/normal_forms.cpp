#include "plugins/context_free/theory/normal_forms.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "checkers/formats/spelling.h"
#include "plugins/context_free/theory/components.h"
#include "plugins/context_free/theory/variable_sets.h"
#include "plugins/regular/theory/constructions.h"

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostOfRule = 400;
constexpr std::uint64_t kCostOfItem = 20;

Form joined(Form front, std::span<const Item> back) {
  append(front, back);
  return front;
}

bool starts_with(const Form& form, Variable variable) {
  return !form.empty() && form.front() == Item::variable(variable);
}

/// A grammar as the right sides of each variable, without repeats.
class Draft {
 public:
  /// With the variables, but without the rules.
  Draft(const Grammar& grammar, const Alphabet& alphabet, Budget& budget)
      : names_(grammar.variables),
        start_(grammar.start),
        sides_(names_.size()),
        taken_(alphabet.table()),
        budget_(budget) {
    for (const std::string& name : names_) taken_.add(name);
  }

  static Draft copy_of(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
    Draft draft(grammar, alphabet, budget);
    for (const Rule& rule : grammar.rules) draft.add(rule.head(), rule.right);
    return draft;
  }

  [[nodiscard]] std::uint32_t size() const { return count_of(names_); }
  [[nodiscard]] const std::vector<Form>& sides(Variable variable) const { return sides_[variable]; }

  Variable add_variable(const std::string& name) {
    names_.push_back(fresh_name(name, taken_));
    sides_.emplace_back();
    return size() - 1;
  }

  /// Called after another one, as `A'` is after `A`.
  Variable add_relative(Variable variable) {
    const std::string name = names_[variable];
    return add_variable(is_plain_name(name) ? name : "Z");
  }

  void add(Variable head, Form right) {
    budget_.spend(kCostOfRule + kCostOfItem * right.size());
    if (known_.emplace(head, right).second) sides_[head].push_back(std::move(right));
  }

  /// Removes the variable's rules, and returns them.
  std::vector<Form> take(Variable head) {
    budget_.spend(kCostOfItem * sides_[head].size());
    for (const Form& right : sides_[head]) known_.erase({head, right});
    return std::exchange(sides_[head], {});
  }

  /// In the rules of `head`, replaces a leading variable that is `chosen` by each of its right sides.
  template <class Choose>
  void substitute_leading(Variable head, Choose chosen) {
    for (const Form& right : take(head)) {
      if (right.empty() || right.front().is_terminal() || !chosen(right.front().index())) {
        add(head, right);
        continue;
      }
      for (const Form& front : sides_[right.front().index()])
        add(head, joined(front, std::span(right).subspan(1)));
    }
  }

  void set_start(Variable start) { start_ = start; }

  [[nodiscard]] Grammar finish() const {
    Grammar grammar{names_, start_};
    for (Variable variable = 0; variable < size(); ++variable) {
      for (const Form& right : sides_[variable]) grammar.rules.push_back({{Item::variable(variable)}, right});
    }
    return grammar;
  }

 private:
  std::vector<std::string> names_;
  Variable start_;
  std::vector<std::vector<Form>> sides_;
  std::set<std::pair<Variable, Form>> known_;
  NameTable taken_;
  Budget& budget_;
};

/// The start comes first, and the others in the order in which rules mention them.
Grammar compacted(const Grammar& grammar) {
  Grammar result;
  std::map<Variable, Variable> renumbered;
  const auto renumber = [&](Item& item) {
    if (item.is_terminal()) return;
    const auto [entry, is_new] = renumbered.try_emplace(item.index(), count_of(result.variables));
    if (is_new) result.variables.push_back(grammar.variables[item.index()]);
    item = Item::variable(entry->second);
  };
  Item start = Item::variable(grammar.start);
  renumber(start);
  result.rules = grammar.rules;
  for (Rule& rule : result.rules) renumber(rule.left.front());
  for (Rule& rule : result.rules) std::ranges::for_each(rule.right, renumber);
  return result;
}

/// An arc from each variable to those that its rules start with.
Dependencies leading_variables(const Grammar& grammar) {
  Dependencies arcs;
  for (const Rule& rule : grammar.rules) {
    if (!rule.right.empty() && rule.right.front().is_variable())
      arcs.emplace_back(rule.head(), rule.right.front().index());
  }
  return arcs;
}

enum class Tail { kEndsEmpty, kIsOptional };

void remove_direct_left_recursion(Draft& draft, Variable head, Tail ending) {
  const auto recurses = [&](const Form& right) { return starts_with(right, head); };
  if (std::ranges::none_of(draft.sides(head), recurses)) return;
  const Variable tail = draft.add_relative(head);
  for (Form right : draft.take(head)) {
    const Variable owner = recurses(right) ? tail : head;
    if (owner == tail) right.erase(right.begin());
    if (owner == tail && right.empty()) continue;
    if (ending == Tail::kIsOptional) draft.add(owner, right);
    draft.add(owner, joined(right, Form{Item::variable(tail)}));
  }
  if (ending == Tail::kEndsEmpty) draft.add(tail, {});
}

void factor_out_beginnings(Draft& draft, Variable head) {
  std::map<Form, std::vector<Form>> by_first;
  std::vector<Form> order;
  for (const Form& right : draft.take(head)) {
    const Form first(right.begin(), right.begin() + (right.empty() ? 0 : 1));
    if (by_first[first].empty()) order.push_back(first);
    by_first[first].push_back(right);
  }
  for (const Form& first : order) {
    const std::vector<Form>& group = by_first[first];
    Form common = group.front();
    for (const Form& right : group) common.erase(std::ranges::mismatch(common, right).in1, common.end());
    if (group.size() > 1) {
      const Variable rest = draft.add_relative(head);
      for (const Form& right : group) draft.add(rest, joined({}, std::span(right).subspan(common.size())));
      common.push_back(Item::variable(rest));
    }
    draft.add(head, common);
  }
}

/// The variables that stand first in some form that `root` derives.
std::vector<Variable> left_corners(const Draft& rules, Variable root) {
  std::vector<Variable> corners{root};
  std::set<Variable> seen{root};
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (const Form& right : rules.sides(corners[i])) {
      if (right.front().is_variable() && seen.insert(right.front().index()).second)
        corners.push_back(right.front().index());
    }
  }
  return corners;
}

}  // namespace

Grammar with_names(const Grammar& grammar, const Alphabet& alphabet) {
  Grammar result = compacted(grammar);
  std::uint32_t next = 0;
  result.variables = distinct_names(
      result.variables, alphabet.table(),
      [](std::string_view name) { return name.find_first_not_of("0123456789") != std::string_view::npos; },
      [&](std::string_view /*unnamed*/) { return regular::variable_name(next++); });
  return result;
}

Grammar reduced(const Grammar& grammar) {
  const std::vector<bool> useful = useful_variables(grammar);
  const auto is_useless = [&](Item item) { return item.is_variable() && !useful[item.index()]; };
  Grammar result = grammar;
  std::erase_if(result.rules, [&](const Rule& rule) {
    return is_useless(rule.left.front()) || std::ranges::any_of(rule.right, is_useless);
  });
  return compacted(result);
}

Grammar without_empty_rules(const Grammar& grammar, Budget& budget) {
  const std::vector<bool> nullable = variables_deriving(Yield::kEmptyWord, grammar);
  Draft draft(grammar, {}, budget);
  for (const Rule& rule : grammar.rules) {
    std::vector<Form> variants(1);
    for (const Item item : rule.right) {
      const std::size_t count = variants.size();
      const bool may_go = item.is_variable() && nullable[item.index()];
      budget.spend(count * (may_go ? kCostOfRule + kCostOfItem * rule.right.size() : 1));
      for (std::size_t i = 0; i < count; ++i) {
        if (may_go) variants.push_back(variants[i]);
        variants[i].push_back(item);
      }
    }
    for (Form& right : variants) {
      if (!right.empty() && right != rule.left) draft.add(rule.head(), std::move(right));
    }
  }
  return draft.finish();
}

Grammar with_empty_word(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  Draft draft = Draft::copy_of(grammar, alphabet, budget);
  Variable start = grammar.start;
  if (!start_may_be_empty(grammar)) {
    start = draft.add_variable("S0");
    for (const Form& right : draft.sides(grammar.start)) draft.add(start, right);
  }
  draft.add(start, {});
  draft.set_start(start);
  return draft.finish();
}

Grammar without_unit_rules(const Grammar& grammar, Budget& budget) {
  Draft own(grammar, {}, budget);
  for (const Rule& rule : grammar.rules) {
    if (!is_unit_rule(rule)) own.add(rule.head(), rule.right);
  }
  Draft draft = own;
  for (const auto& [head, other] : unit_pairs(grammar, budget)) {
    for (const Form& right : own.sides(other)) draft.add(head, right);
  }
  return draft.finish();
}

Grammar with_terminal_variables(Grammar grammar, std::size_t spared, const Alphabet& alphabet,
                                Budget& budget) {
  Draft draft(grammar, alphabet, budget);
  std::map<Symbol, Variable> stand_ins;
  for (Rule& rule : grammar.rules) {
    for (std::size_t i = spared; i < rule.right.size() && rule.right.size() > 1; ++i) {
      const Item item = rule.right[i];
      if (item.is_variable()) continue;
      if (!stand_ins.contains(item.index())) {
        const std::string name = plain_name(alphabet.name(item.index()));
        const Variable made =
            draft.add_variable("X_" + (name.empty() ? std::to_string(stand_ins.size() + 1) : name));
        draft.add(made, {item});
        stand_ins[item.index()] = made;
      }
      rule.right[i] = Item::variable(stand_ins[item.index()]);
    }
    draft.add(rule.head(), rule.right);
  }
  return draft.finish();
}

Grammar with_short_rules(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  Draft draft(grammar, alphabet, budget);
  std::map<Form, Variable> pairs;
  for (const Rule& rule : grammar.rules) {
    Form right = rule.right;
    while (right.size() > 2) {
      const Form pair(right.end() - 2, right.end());
      if (!pairs.contains(pair)) {
        const Variable made = draft.add_variable("Y_" + std::to_string(pairs.size() + 1));
        draft.add(made, pair);
        pairs[pair] = made;
      }
      right.pop_back();
      right.back() = Item::variable(pairs[pair]);
    }
    draft.add(rule.head(), std::move(right));
  }
  return draft.finish();
}

Grammar without_left_recursion(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  Draft draft = Draft::copy_of(grammar, alphabet, budget);
  // Only variables that start each other's forms need an order.
  for (const std::vector<Variable>& cycle :
       members_of(components_of(draft.size(), leading_variables(grammar)))) {
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      for (const Variable earlier : std::span(cycle).first(i))
        draft.substitute_leading(cycle[i], [&](Variable leading) { return leading == earlier; });
      remove_direct_left_recursion(draft, cycle[i], Tail::kIsOptional);
    }
  }
  return draft.finish();
}

Grammar with_leading_terminals(const Grammar& grammar, Budget& budget) {
  Draft draft = Draft::copy_of(grammar, {}, budget);
  for (const std::vector<Variable>& alone :
       members_of(components_of(draft.size(), leading_variables(grammar))))
    draft.substitute_leading(alone.front(), [](Variable /*any*/) { return true; });
  return draft.finish();
}

Grammar by_left_corners(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  const Draft source = Draft::copy_of(grammar, alphabet, budget);
  Draft draft(grammar, alphabet, budget);
  for (Variable goal = 0; goal < source.size(); ++goal) {
    // The variable of a corner derives what the goal still needs once that corner is found.
    const std::vector<Variable> corners = left_corners(source, goal);
    std::map<Variable, Variable> after;
    for (const Variable corner : corners)
      after[corner] = draft.add_variable("Z_" + std::to_string(draft.size() - source.size() + 1));
    for (const Variable corner : corners) {
      for (const Form& right : source.sides(corner)) {
        const bool is_first = right.front().is_terminal();
        const Variable head = is_first ? goal : after[right.front().index()];
        const Form body = joined({}, std::span(right).subspan(is_first ? 0 : 1));
        if (corner == goal) draft.add(head, body);
        draft.add(head, joined(body, Form{Item::variable(after[corner])}));
      }
    }
  }
  return reduced(draft.finish());
}

Grammar left_factored(const Grammar& grammar, const Alphabet& alphabet, Budget& budget) {
  Draft draft = Draft::copy_of(grammar, alphabet, budget);
  for (Variable head = 0; head < grammar.variables.size(); ++head)
    remove_direct_left_recursion(draft, head, Tail::kEndsEmpty);
  for (Variable head = 0; head < draft.size(); ++head) factor_out_beginnings(draft, head);
  return draft.finish();
}

}  // namespace nerode::context_free
