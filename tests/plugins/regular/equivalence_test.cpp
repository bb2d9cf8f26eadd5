#include "plugins/regular/theory/equivalence.h"

#include <gtest/gtest.h>

#include "plugins/regular/theory/antichain.h"
#include "plugins/regular/theory/congruence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/theory/subsets.h"
#include "tests/plugins/regular/naive.h"
#include "tests/support/material.h"

namespace nerode::regular {
namespace {

using testing::check_property;
using testing::Draw;
using testing::kPlenty;

/// Two random automata nearly always differ on a very short word, so most pairs are relatives.
std::pair<Nfa, Nfa> random_pair(Draw& draw) {
  const Nfa left = naive::random_nfa(draw, 6);
  if (draw.one_in(4)) return {left, naive::random_nfa(draw, 6)};
  Budget budget(kPlenty);
  Nfa right = draw.one_in(2) ? left : reversed(determinized(reversed(left), budget));
  if (draw.one_in(2))
    right.edges.push_back({draw.below(right.states()), draw.below(2), draw.below(right.states())});
  if (draw.one_in(3) && !right.edges.empty())
    right.edges.erase(right.edges.begin() + draw.below(count_of(right.edges)));
  return {left, right};
}

bool is_exact(const Surplus& found, const std::optional<Word>& expected) {
  return found.settled &&
         found.witness == (expected ? std::optional(Witness{*expected, true}) : std::nullopt);
}

TEST(Equivalence, EachMethodFindsTheFirstWitnessInBothDirections) {
  for (const auto method : {search_product, search_backwards, search_up_to_congruence}) {
    check_property(400, [&](Draw& draw) {
      const auto [left, right] = random_pair(draw);
      Budget budget(kPlenty);
      Differences found;
      method(left, right, found, budget);
      return is_exact(found.left, naive::first_surplus(left, right)) &&
             is_exact(found.right, naive::first_surplus(right, left));
    });
  }
}

TEST(Equivalence, NoBudgetIsSoSmallThatItMakesAFalseClaim) {
  check_property(600, [](Draw& draw) {
    const auto [left, right] = random_pair(draw);
    Budget budget(draw.below(1U << draw.between(4, 16)));
    const Differences found = compare_languages(left, right, budget);
    const auto is_sound = [](const Surplus& surplus, const Nfa& accepting, const Nfa& rejecting) {
      if (surplus.settled) return is_exact(surplus, naive::first_surplus(accepting, rejecting));
      return !surplus.witness ||
             (!surplus.witness->shortest && naive::accepts(accepting, surplus.witness->word) &&
              !naive::accepts(rejecting, surplus.witness->word));
    };
    return is_sound(found.left, left, right) && is_sound(found.right, right, left);
  });
}

TEST(Equivalence, CongruenceAndAntichainsAgreeWithTheirTwinWithoutMerging) {
  check_property(400, [](Draw& draw) {
    const auto [left, right] = random_pair(draw);
    Budget budget(kPlenty);
    const Nfa both = without_epsilon(united(left, right), budget);
    const BitAutomaton automaton(both);
    Bits first = automaton.set_of({});
    Bits second = first;
    for (const State start : both.starts) (start < left.states() ? first : second).set(start);
    const std::optional<Word> word = separate_up_to_congruence(automaton, first, second, budget);
    return (word ? naive::accepts(left, *word) != naive::accepts(right, *word)
                 : naive::equivalent(left, right)) &&
           first_word_outside(automaton, first, second, budget) == naive::first_surplus(left, right);
  });
}

/// Any word, one of `marks`, and then `after` further symbols.
Nfa mark_before_end(const Word& marks, std::uint32_t after) {
  Nfa nfa{.accepting = {false}, .starts = {0}, .edges = {{0, 0, 0}, {0, 1, 0}}};
  for (const Symbol mark : marks) {
    State state = nfa.add_state();
    nfa.edges.push_back({0, mark, state});
    for (std::uint32_t i = 0; i < after; ++i, ++state) {
      nfa.edges.push_back({state, 0, nfa.add_state()});
      nfa.edges.push_back({state, 1, state + 1});
    }
    nfa.accepting[state] = true;
  }
  return nfa;
}

TEST(Equivalence, CongruenceNeedsFewPairsWhereSubsetsAreExponential) {
  const Nfa split = mark_before_end({0, 1}, 39);
  Nfa joined = mark_before_end({0}, 39);
  joined.edges.push_back({0, 1, 1});
  const BitAutomaton automaton(united(split, joined));
  Budget budget(5'000'000);
  EXPECT_FALSE(separate_up_to_congruence(automaton, automaton.set_of(StateSet{0}),
                                         automaton.set_of(StateSet{split.states()}), budget));
}

TEST(Equivalence, SettlesAutomataThatAreExponentialInBothDirections) {
  const auto both_ways = [](std::uint32_t n) {
    return concatenated(reversed(mark_before_end({0}, 30)), mark_before_end({0}, n));
  };
  Budget budget(100'000'000);
  EXPECT_TRUE(compare_languages(both_ways(30), both_ways(30), budget).proved_equal());
  const Differences found = compare_languages(both_ways(30), both_ways(31), budget);
  EXPECT_EQ(found.left.witness, (Witness{Word(62, 0), true}));
  ASSERT_TRUE(found.right.witness);
  EXPECT_EQ(found.right.witness->word.size(), 63);
}

}  // namespace
}  // namespace nerode::regular
