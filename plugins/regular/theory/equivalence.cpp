#include "plugins/regular/theory/equivalence.h"

#include "plugins/regular/theory/antichain.h"
#include "plugins/regular/theory/bisimulation.h"
#include "plugins/regular/theory/congruence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/theory/subsets.h"

namespace nerode::regular {
namespace {

struct Arrival {
  std::uint32_t parent = 0;
  Symbol symbol = 0;
};

Word word_to(const std::vector<Arrival>& arrivals, std::uint32_t subset) {
  Word word;
  for (; subset != 0; subset = arrivals[subset].parent) word.push_back(arrivals[subset].symbol);
  std::ranges::reverse(word);
  return word;
}

void settle(Surplus& surplus, std::optional<Word> first_word) {
  surplus.settled = true;
  if (first_word) surplus.witness = Witness{std::move(*first_word), true};
}

void settle_inclusion(const BitAutomaton& automaton, const Bits& accepting, const Bits& rejecting,
                      Surplus& surplus, Budget& budget) {
  if (surplus.settled) return;
  const auto outside = budget.attempt(budget.left() / 8, [&](Budget& part) {
    return separate_up_to_congruence(automaton, accepting | rejecting, rejecting, part);
  });
  if (outside && !*outside) {
    settle(surplus, std::nullopt);
    return;
  }
  if (outside) surplus.witness = Witness{**outside, false};
  const auto first = budget.attempt(budget.left() / 2, [&](Budget& part) {
    return first_word_outside(automaton, accepting, rejecting, part);
  });
  if (first) settle(surplus, *first);
}

}  // namespace

void search_product(const Nfa& left, const Nfa& right, Differences& found, Budget& budget) {
  // A subset of the disjoint union is a pair of subsets. They are numbered in the order of their first words.
  const Nfa both = united(left, right);
  Subsets subsets(both, budget);
  std::vector<Arrival> arrivals(1);
  for (std::uint32_t subset = 0; subset < subsets.size() && !found.settled(); ++subset) {
    bool left_accepts = false;
    bool right_accepts = false;
    for (const State state : subsets[subset]) {
      if (both.accepting[state]) (state < left.states() ? left_accepts : right_accepts) = true;
    }
    Surplus& surplus = left_accepts ? found.left : found.right;
    if (left_accepts != right_accepts && !surplus.settled) settle(surplus, word_to(arrivals, subset));
    for (const Subsets::Arc& arc : subsets.arcs_from(subset)) {
      if (arc.is_new) arrivals.push_back({subset, arc.symbol});
    }
  }
  found.left.settled = found.right.settled = true;
}

void search_up_to_congruence(const Nfa& left, const Nfa& right, Differences& found, Budget& budget) {
  const Nfa both = trimmed(without_epsilon(united(left, right), budget));
  const Partition partition = bisimilar_states(both, budget);
  const BitAutomaton automaton(quotient(both, partition));
  Bits left_start = automaton.set_of({});
  Bits right_start = left_start;
  for (const State start : both.starts) {
    (start < left.states() ? left_start : right_start).set(partition.class_of[start]);
  }

  if (!found.left.witness && !found.right.witness) {
    const auto different = budget.attempt(budget.left() / 4, [&](Budget& part) {
      return separate_up_to_congruence(automaton, left_start, right_start, part).has_value();
    });
    if (different == false) found.left.settled = found.right.settled = true;
  }
  settle_inclusion(automaton, left_start, right_start, found.left, budget);
  settle_inclusion(automaton, right_start, left_start, found.right, budget);
}

Differences compare_languages(const Nfa& left, const Nfa& right, Budget& budget) {
  const Nfa first = trimmed(left);
  const Nfa second = trimmed(right);
  Differences found;
  const auto try_method = [&](auto method, std::uint64_t units) {
    if (found.settled()) return;
    std::ignore = budget.attempt(units, [&](Budget& part) {
      method(first, second, found, part);
      return true;
    });
  };
  constexpr std::uint64_t kGlancePerEdge = 100;
  try_method(search_product, (first.size() + second.size()) * kGlancePerEdge);
  try_method(search_up_to_congruence, budget.left() / 2);
  try_method(search_product, budget.left());
  return found;
}

}  // namespace nerode::regular
