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

/// For each length, the sets of states that accept some word of that length and that no shorter word gives.
using SuffixSets = std::vector<std::vector<Bits>>;

SuffixSets suffix_sets(const Nfa& nfa, const BitAutomaton& automaton, Budget& budget) {
  const Nfa backwards = reversed(nfa);
  Subsets subsets(backwards, budget);
  SuffixSets sets;
  for (std::uint32_t subset = 0; subset < subsets.size();) {
    sets.emplace_back();
    for (const std::uint32_t level_end = subsets.size(); subset < level_end; ++subset) {
      budget.spend(automaton.set_cost() * 4);
      sets.back().push_back(automaton.set_of(subsets[subset]));
      subsets.arcs_from(subset);
    }
  }
  return sets;
}

/// Every suffix of a shortest witness is as short as any with its set, so each symbol can be looked up.
std::optional<Word> first_word_by_suffixes(const BitAutomaton& automaton, const SuffixSets& sets,
                                           Bits accepting, Bits rejecting, Budget& budget) {
  const auto can_finish = [&](const Bits& wanted, const Bits& unwanted, std::size_t length) {
    budget.spend(sets[length].size() * automaton.set_cost());
    return std::ranges::any_of(
        sets[length], [&](const Bits& set) { return set.intersects(wanted) && !set.intersects(unwanted); });
  };
  std::size_t length = 0;
  while (length < sets.size() && !can_finish(accepting, rejecting, length)) ++length;
  if (length == sets.size()) return std::nullopt;
  return first_word_of_length(automaton, std::move(accepting), std::move(rejecting), length, can_finish,
                              budget);
}

/// Both automata as one without ε-moves, in which bisimilar states are merged.
struct Merged {
  Merged(const Nfa& left, const Nfa& right, Budget& budget) {
    const Nfa both = trimmed(without_epsilon(united(left, right), budget));
    const Partition partition = bisimilar_states(both, budget);
    nfa = quotient(both, partition);
    left_start = right_start = Bits(nfa.states());
    for (const State start : both.starts) {
      (start < left.states() ? left_start : right_start).set(partition.class_of[start]);
    }
  }

  Nfa nfa;
  Bits left_start;
  Bits right_start;
};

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

void search_backwards(const Nfa& left, const Nfa& right, Differences& found, Budget& budget) {
  const auto [nfa, left_start, right_start] = Merged(left, right, budget);
  const BitAutomaton automaton(nfa);
  const SuffixSets sets = suffix_sets(nfa, automaton, budget);
  settle(found.left, first_word_by_suffixes(automaton, sets, left_start, right_start, budget));
  settle(found.right, first_word_by_suffixes(automaton, sets, right_start, left_start, budget));
}

void search_up_to_congruence(const Nfa& left, const Nfa& right, Differences& found, Budget& budget) {
  const Merged merged(left, right, budget);
  const BitAutomaton automaton(merged.nfa);
  if (!found.left.witness && !found.right.witness) {
    const auto different = budget.attempt(budget.left() / 4, [&](Budget& part) {
      return separate_up_to_congruence(automaton, merged.left_start, merged.right_start, part).has_value();
    });
    if (different == false) found.left.settled = found.right.settled = true;
  }
  settle_inclusion(automaton, merged.left_start, merged.right_start, found.left, budget);
  settle_inclusion(automaton, merged.right_start, merged.left_start, found.right, budget);
}

Differences compare_languages(const Nfa& left, const Nfa& right, Budget& budget) {
  const Nfa first = trimmed(left);
  const Nfa second = trimmed(right);
  Differences found;
  const auto try_method = [&](auto method, std::uint64_t units) {
    if (found.settled()) return;
    budget.attempt(units, [&](Budget& part) { method(first, second, found, part); });
  };
  constexpr std::uint64_t kGlancePerEdge = 100;
  const std::uint64_t glance = (first.size() + second.size()) * kGlancePerEdge;
  try_method(search_product, std::min(glance, budget.left() / 4));
  try_method(search_backwards, std::min(glance * 10, budget.left() / 8));
  try_method(search_up_to_congruence, budget.left() / 4);
  try_method(search_backwards, budget.left() / 4);
  try_method(search_product, budget.left());
  return found;
}

}  // namespace nerode::regular
