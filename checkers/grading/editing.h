#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "checkers/grading/phrases.h"
#include "checkers/grading/tutor.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"

/// Parts for writing drafts.
namespace nerode {

inline constexpr std::size_t kMostNamesInNote = 8;

/// Something that is built from a draft when it is first needed. A copy starts without it.
template <class Value>
class Derived {
 public:
  Derived() = default;
  Derived(const Derived& /*other*/) {}
  Derived& operator=(const Derived& other) {
    if (this != &other) value_.reset();
    return *this;
  }

  template <class Build>
  [[nodiscard]] Value& get(const Build& build) const {
    if (!value_) value_.emplace(build());
    return *value_;
  }

 private:
  mutable std::optional<Value> value_;
};

/// A draft has no use for lines, so each rule's position holds its number in the answer, which outlasts edits
/// to other rules. A new rule has none.
template <class Rule>
void number_rules(std::vector<Rule>& rules) {
  for (std::uint32_t index = 0; index < rules.size(); ++index) rules[index].position = {index + 1, 0};
}

template <class Rule>
[[nodiscard]] std::optional<Site> site_of(const Rule& rule) {
  if (rule.position.line == 0) return std::nullopt;
  return Site{Site::Part::kRule, rule.position.line - 1};
}

/// Hands edited copies of a draft to a visitor. They all reuse the memory of one. `Kind` is a Draft with a
/// vector `rules()`.
template <class Kind>
class Editor {
 public:
  Editor(const Kind& base, const Draft::VisitEdit& visit, Budget& budget)
      : base_(base), edited_(base), visit_(visit), budget_(budget), cost_(kCostOfPart * (base.parts() + 8)) {}

  template <class Change>
  void offer(Site site, const Change& change) {
    budget_.spend(cost_);
    edited_ = base_;
    change(edited_);
    visit_(edited_, site);
  }

  template <class Rule>
  void add(std::uint32_t owner, const Rule& rule) {
    offer({Site::Part::kOwner, owner}, [&](Kind& draft) { draft.rules().push_back(rule); });
  }

  template <class Rule>
  void replace(std::size_t index, const Rule& rule) {
    if (const auto site = site_of(rule)) offer(*site, [&](Kind& draft) { draft.rules()[index] = rule; });
  }

  void remove(std::size_t index) {
    if (const auto site = site_of(base_.rules()[index])) {
      offer(*site, [&](Kind& draft) { draft.rules().erase(draft.rules().begin() + offset(index)); });
    }
  }

  /// For machines in which more rules mean more words: the rules that an edit must touch to get rid of the
  /// word. Those are the ones that it cannot do without, or else all.
  [[nodiscard]] std::vector<std::size_t> rules_behind(const Word& word) {
    std::vector<std::size_t> all;
    std::vector<std::size_t> needed;
    for (std::size_t index = 0; index < base_.rules().size(); ++index) {
      budget_.spend(cost_);
      edited_ = base_;
      edited_.rules().erase(edited_.rules().begin() + offset(index));
      all.push_back(index);
      if (edited_.react_to(word, budget_) != Reaction::kAccepts) needed.push_back(index);
    }
    return needed.empty() ? all : needed;
  }

 private:
  /// For copying it, and for making it ready to run.
  static constexpr std::uint64_t kCostOfPart = 24;

  static std::ptrdiff_t offset(std::size_t index) { return static_cast<std::ptrdiff_t>(index); }

  const Kind& base_;
  Kind edited_;
  const Draft::VisitEdit& visit_;
  Budget& budget_;
  std::uint64_t cost_;
};

/// 0, 1, … `count` - 1.
[[nodiscard]] inline std::vector<std::uint32_t> numbers_below(std::size_t count) {
  std::vector<std::uint32_t> numbers(count);
  for (std::uint32_t number = 0; number < count; ++number) numbers[number] = number;
  return numbers;
}

/// Calls `visit` with `row` changed in each way in which one item goes, is replaced, comes, or swaps places
/// with the next. It leaves the row as it was.
template <class Item, class Visit>
void for_each_slip(std::vector<Item>& row, const std::vector<Item>& items, Budget& budget,
                   const Visit& visit) {
  const std::vector<Item> was = row;
  const auto show = [&] {
    budget.spend(was.size() + 4);
    visit();
    row = was;
  };
  for (std::ptrdiff_t at = 0; at < std::ssize(was); ++at) {
    if (at > 0 && was[at] == was[at - 1]) continue;
    row.erase(row.begin() + at);
    show();
    if (at == 0) continue;
    std::swap(row[at], row[at - 1]);
    show();
  }
  for (std::ptrdiff_t at = 0; at <= std::ssize(was); ++at) {
    for (const Item& item : items) {
      if (at < std::ssize(was) && item == was[at]) continue;
      row.insert(row.begin() + at, item);
      show();
      if (at == std::ssize(was)) continue;
      row[at] = item;
      show();
    }
  }
}

/// Calls `visit` with `value` set to each other number below `count`. It leaves the value as it was.
template <class Number, class Visit>
void for_each_other(Number& value, std::size_t count, const Visit& visit) {
  const Number was = value;
  for (std::size_t other = 0; other < count; ++other) {
    value = static_cast<Number>(other);
    if (value != was) visit();
  }
  value = was;
}

/// Calls `visit` with `row` set to each row of `length` items whose beginnings all pass `fits`.
template <class Item, class Fits, class Visit>
void for_each_row(std::vector<Item>& row, std::size_t length, const std::vector<Item>& items, Budget& budget,
                  const Fits& fits, const Visit& visit) {
  budget.spend(row.size() + 4);
  if (!fits()) return;
  if (row.size() == length) return visit();
  for (const Item& item : items) {
    row.push_back(item);
    for_each_row(row, length, items, budget, fits, visit);
    row.pop_back();
  }
}

/// An entry of an Outline for the state or variable of that number. Names of several sorts take turns.
[[nodiscard]] constexpr std::int64_t nameless(std::uint32_t number, int sort = 0) {
  return -1 - 2 * std::int64_t{number} - sort;
}

/// For each node of a graph, those that its arcs lead to.
using Successors = std::vector<std::vector<std::uint32_t>>;

[[nodiscard]] inline std::vector<bool> reached_from(std::vector<std::uint32_t> pending,
                                                    const Successors& graph) {
  std::vector<bool> reached(graph.size());
  while (!pending.empty()) {
    const std::uint32_t node = pending.back();
    pending.pop_back();
    if (!reached[node]) append(pending, graph[node]);
    reached[node] = true;
  }
  return reached;
}

/// Takes away the nodes without predecessors, one by one. What stays lies on a cycle or behind one.
[[nodiscard]] inline bool has_cycle(const Successors& graph) {
  std::vector<std::uint32_t> predecessors(graph.size());
  for (const std::vector<std::uint32_t>& targets : graph) {
    for (const std::uint32_t target : targets) ++predecessors[target];
  }
  std::vector<std::uint32_t> gone = numbers_below(graph.size());
  std::erase_if(gone, [&](std::uint32_t node) { return predecessors[node] > 0; });
  for (std::size_t done = 0; done < gone.size(); ++done) {
    for (const std::uint32_t target : graph[gone[done]]) {
      if (--predecessors[target] == 0) gone.push_back(target);
    }
  }
  return gone.size() < graph.size();
}

/// A note on the states that no chain of rules leads to from `starts`. Rules have `from` and `to`.
template <class State, class Rule>
[[nodiscard]] std::optional<Diagnostic> unreachable_states(const std::vector<State>& states,
                                                           const std::vector<Rule>& rules,
                                                           std::vector<std::uint32_t> starts) {
  Successors targets(states.size());
  for (const Rule& rule : rules) targets[rule.from].push_back(rule.to);
  const std::vector<bool> reached = reached_from(std::move(starts), targets);
  std::vector<std::string> names;
  Position first;
  for (std::size_t state = 0; state < states.size(); ++state) {
    if (reached[state]) continue;
    if (names.empty()) first = states[state].position;
    names.push_back(states[state].name);
  }
  if (names.empty()) return std::nullopt;
  return note_at(first, say::kHintUnreachable(names.size(), list_of(names, kMostNamesInNote)));
}

}  // namespace nerode
