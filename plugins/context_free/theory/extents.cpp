#include "plugins/context_free/theory/extents.h"

#include <queue>
#include <tuple>

#include "plugins/context_free/theory/components.h"

namespace nerode::context_free {
namespace {

constexpr Length kUnknown = kEndless + 1;
constexpr std::uint64_t kCostOfExtentStep = 2;

template <class Entry>
using LeastFirst = std::priority_queue<Entry, std::vector<Entry>, std::greater<>>;

}  // namespace

Word Context::around(WordView middle) const {
  Word word = before;
  append(word, middle);
  append(word, after);
  return word;
}

Extents::Extents(const BinaryGrammar& grammar)
    : shortest_(grammar.size(), kUnknown),
      longest_(grammar.size(), 0),
      margin_(grammar.size(), kUnknown),
      quickest_(grammar.size()),
      approaches_(grammar.size()) {
  if (grammar.start == kNoVariable) return;
  find_shortest(grammar);
  find_longest(grammar);
  find_margins(grammar);
}

void Extents::find_shortest(const BinaryGrammar& grammar) {
  std::vector<std::vector<std::pair<Variable, Alternative>>> uses(grammar.size());
  LeastFirst<std::tuple<Length, Variable, Alternative>> queue;
  for (Variable head = 0; head < grammar.size(); ++head) {
    for (const Alternative& alternative : grammar.alternatives[head]) {
      if (alternative.is_letter()) queue.emplace(1, head, alternative);
      for (const Variable part : alternative.variables()) uses[part].emplace_back(head, alternative);
    }
  }
  const auto known = [&](Variable variable) { return shortest_[variable] != kUnknown; };
  while (!queue.empty()) {
    const auto [length, variable, alternative] = queue.top();
    queue.pop();
    if (known(variable)) continue;
    shortest_[variable] = length;
    quickest_[variable] = alternative;
    for (const auto& [head, use] : uses[variable]) {
      if (!known(head) && std::ranges::all_of(use.variables(), known))
        queue.emplace(shortest(use), head, use);
    }
  }
}

void Extents::find_longest(const BinaryGrammar& grammar) {
  const Dependencies uses = uses_in(grammar);
  // Every cycle has a pair in it, and so pumps.
  const std::vector<std::uint32_t> component = components_of(grammar.size(), uses);
  for (const auto& [head, part] : uses) {
    if (component[head] == component[part]) longest_[head] = kEndless;
  }
  for (const std::vector<Variable>& members : members_of(component)) {
    const Variable head = members.front();
    for (const Alternative& alternative : grammar.alternatives[head]) {
      longest_[head] = std::max(longest_[head], longest(alternative));
    }
  }
}

void Extents::find_margins(const BinaryGrammar& grammar) {
  LeastFirst<std::pair<Length, Variable>> queue;
  margin_[grammar.start] = 0;
  queue.emplace(0, grammar.start);
  while (!queue.empty()) {
    const auto [length, head] = queue.top();
    queue.pop();
    if (length > margin_[head]) continue;
    for (const Alternative& alternative : grammar.alternatives[head]) {
      for (std::uint32_t side = 0; side < alternative.variables().size(); ++side) {
        const Variable part = alternative.parts[side];
        const Length around =
            plus(length, alternative.is_pair() ? shortest_[alternative.parts[1 - side]] : 0);
        if (around >= margin_[part]) continue;
        margin_[part] = around;
        approaches_[part] = {head, alternative, side};
        queue.emplace(around, part);
      }
    }
  }
}

void Extents::append_shortest(const Alternative& alternative, Word& word, Budget& budget) const {
  budget.spend(kCostOfExtentStep * shortest(alternative));
  std::vector<Alternative> pending{alternative};
  while (!pending.empty()) {
    budget.spend(kCostOfExtentStep);
    const Alternative next = pending.back();
    pending.pop_back();
    if (next.is_letter()) word.push_back(next.parts[0]);
    for (std::size_t i = next.variables().size(); i > 0; --i) pending.push_back(quickest_[next.parts[i - 1]]);
  }
}

Word Extents::shortest_word(const Alternative& alternative, Budget& budget) const {
  Word word;
  append_shortest(alternative, word, budget);
  return word;
}

Context Extents::shortest_context(Variable variable, Budget& budget) const {
  Context context;
  std::vector<Variable> on_the_left;
  for (; approaches_[variable].parent != kNoVariable; variable = approaches_[variable].parent) {
    budget.spend(kCostOfExtentStep);
    const auto& [parent, alternative, side] = approaches_[variable];
    if (!alternative.is_pair()) continue;
    if (side == 0) append_shortest(quickest_[alternative.parts[1]], context.after, budget);
    if (side == 1) on_the_left.push_back(alternative.parts[0]);
  }
  for (std::size_t i = on_the_left.size(); i > 0; --i) {
    append_shortest(quickest_[on_the_left[i - 1]], context.before, budget);
  }
  return context;
}

}  // namespace nerode::context_free
