#include "plugins/regular/theory/congruence.h"

namespace nerode::regular {
namespace {

struct Pair {
  Bits left;
  Bits right;
  std::size_t parent = 0;
  Symbol symbol = 0;
  /// Not yet skipped as following from the others.
  bool assumed = true;
};

/// Whether `wanted` lies in what `start` grows to when each assumed pair is a rule in both directions.
bool grows_to_cover(Bits start, const Bits& wanted, const std::vector<Pair>& pairs, std::uint64_t set_cost,
                    Budget& budget) {
  for (bool grown = true; grown;) {
    if (wanted.is_subset_of(start)) return true;
    grown = false;
    budget.spend(pairs.size() * set_cost);
    for (const Pair& pair : pairs) {
      if (!pair.assumed || pair.left.is_subset_of(start) == pair.right.is_subset_of(start)) continue;
      start |= pair.left;
      start |= pair.right;
      grown = true;
    }
  }
  return false;
}

Word word_to(const std::vector<Pair>& pairs, std::size_t index) {
  Word word;
  for (; index != 0; index = pairs[index].parent) word.push_back(pairs[index].symbol);
  std::ranges::reverse(word);
  return word;
}

}  // namespace

std::optional<Word> separate_up_to_congruence(const BitAutomaton& automaton, const Bits& left,
                                              const Bits& right, Budget& budget) {
  std::vector<Pair> pairs{{left, right}};
  for (std::size_t next = 0; next < pairs.size(); ++next) {
    const Bits first = pairs[next].left;
    const Bits second = pairs[next].right;
    if (automaton.accepts(first) != automaton.accepts(second)) return word_to(pairs, next);

    pairs[next].assumed = false;
    if (grows_to_cover(first, second, pairs, automaton.set_cost(), budget) &&
        grows_to_cover(second, first, pairs, automaton.set_cost(), budget)) {
      continue;
    }
    pairs[next].assumed = true;
    for (const Symbol symbol : automaton.symbols()) {
      Pair successor{automaton.step(first, symbol, budget), automaton.step(second, symbol, budget), next,
                     symbol};
      if (successor.left != successor.right) pairs.push_back(std::move(successor));
    }
  }
  return std::nullopt;
}

}  // namespace nerode::regular
