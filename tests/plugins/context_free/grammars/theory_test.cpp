// Each method against a naive twin that counts the trees of all short words.

#include <gtest/gtest.h>

#include <map>
#include <set>

#include "plugins/context_free/prover/induction.h"
#include "plugins/context_free/theory/ambiguity_search.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/closure.h"
#include "plugins/context_free/theory/fingerprints.h"
#include "plugins/context_free/theory/grafting.h"
#include "plugins/context_free/theory/grammar_slicer.h"
#include "plugins/context_free/theory/regular_form.h"
#include "plugins/context_free/theory/span_chart.h"
#include "plugins/regular/theory/simulator.h"
#include "tests/plugins/context_free/grammars/naive.h"
#include "tests/support/material.h"

namespace nerode::context_free {
namespace {

using testing::check_property;
using testing::Draw;
using testing::kPlenty;

using naive::draw_grammar;
using naive::draw_rule;
using naive::kLongest;
using naive::naive_trees;
using naive::product;
using naive::Trees;

Grammar with_another_rule(Grammar grammar, Draw& draw) {
  draw.log("and");
  grammar.rules.push_back(draw_rule(draw, count_of(grammar.variables)));
  return grammar;
}

Grammar plain_grammar(const BinaryGrammar& binary, Variable start) {
  Grammar grammar{.variables = std::vector<std::string>(binary.size() + 1),
                  .start = std::min(start, binary.size())};
  for (Variable head = 0; head < binary.size(); ++head) {
    for (const Alternative& own : binary.alternatives[head])
      grammar.rules.push_back({{Item::variable(head)}, form_of(own)});
  }
  return grammar;
}

bool derives(const Grammar& grammar, const Derivation& derivation, const Word& word) {
  Form form{Item::variable(grammar.start)};
  for (const std::uint32_t index : derivation) {
    const Rule& rule = grammar.rules[index];
    const auto leftmost = std::ranges::find_if(form, &Item::is_variable);
    if (leftmost == form.end() || leftmost->index() != rule.head()) return false;
    form.insert(form.erase(leftmost), rule.right.begin(), rule.right.end());
  }
  return std::ranges::equal(form, word, {}, {}, Item::terminal);
}

template <class Holds>
bool for_all_words(Holds holds) {
  static const std::vector<Word> words = testing::words_up_to(kLongest, 2);
  return std::ranges::all_of(words, holds);
}

template <class Member>
bool generates_exactly(const Grammar& grammar, Member member) {
  Budget budget(kPlenty);
  const Parser parser(grammar);
  return for_all_words(
      [&](const Word& word) { return parser.recognize(word, budget).accepted == member(word); });
}

/// On the non-empty words up to a length that the naive twin cannot reach.
bool same_slices(const BinaryGrammar& left, const BinaryGrammar& right, Budget& budget) {
  SliceStore store;
  GrammarSlicer first(left, store);
  GrammarSlicer second(right, store);
  for (Length length = 0; length <= 14; ++length) {
    if (first.next(budget) != second.next(budget) && length > 0) return false;
  }
  return true;
}

TEST(Parser, FindsExactlyTheWordsAndTheirTrees) {
  check_property(400, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    Trees trees = naive_trees(grammar, 2);
    const Parser parser(grammar);
    Budget budget(kPlenty);
    return for_all_words([&](const Word& word) {
      const auto one = parser.derive(word, budget);
      const auto two = parser.derive_twice(word, budget);
      const bool member = trees[word] > 0;
      return parser.recognize(word, budget).accepted == member && one.has_value() == member &&
             two.has_value() == (trees[word] == 2) && (!one || derives(grammar, *one, word)) &&
             (!two || (two->first != two->second && derives(grammar, two->first, word) &&
                       derives(grammar, two->second, word)));
    });
  });
}

TEST(Parser, ReadsExactlyThePrefixesOfWords) {
  check_property(200, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const Word word = draw.word(2, kLongest);
    Budget budget(kPlenty);
    const auto starts_a_word = [&](WordView prefix) {
      regular::Nfa nfa{.accepting = {false, true}, .starts = {0}, .edges = {{1, 0, 1}, {1, 1, 1}}};
      nfa.add_path(0, prefix, 1);
      return !intersected(grammar, nfa, budget).rules.empty();
    };
    const Parser parser(grammar);
    if (parser.language_is_empty()) return !starts_a_word({});
    const Recognition found = parser.recognize(word, budget);
    Word prefix(word.begin(), word.begin() + static_cast<std::ptrdiff_t>(found.read));
    if (!starts_a_word(prefix)) return false;
    prefix.push_back(0);
    return found.accepted || std::ranges::all_of(Word{0, 1}, [&](Symbol symbol) {
             prefix.back() = symbol;
             return starts_a_word(prefix) == has(found.expected, symbol);
           });
  });
}

TEST(NormalForm, SlicesChartAndAutomatonHoldTheWordsOfTheGrammar) {
  check_property(600, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const Trees trees = naive_trees(grammar);
    Budget budget(kPlenty);
    const BinaryGrammar binary = to_binary(grammar, budget);
    SliceStore store;
    GrammarSlicer slicer(binary, store);
    std::vector<Slice> slices;
    while (slices.size() <= kLongest) slices.push_back(slicer.next(budget));
    SpanChart chart(binary);
    std::optional<regular::Simulator> automaton;
    if (auto nfa = nfa_if_regular_in_form(binary, budget)) automaton.emplace(std::move(*nfa));
    return for_all_words([&](const Word& word) {
      const bool member = trees.contains(word);
      return store.contains(slices[word.size()], word) == member &&
             (word.empty() || chart.parse(word, budget) == member) &&
             (!automaton || automaton->accepts(word, budget) == member);
    });
  });
}

TEST(Sampler, MakesMembersThatUseEveryRule) {
  check_property(300, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    Budget budget(kPlenty);
    const GrammarSampler sampler(to_binary(grammar, budget));
    std::vector<Word> words;
    sampler.add_rule_words(words, budget);
    if (!words.empty() && words.front().size() != sampler.longest_rule_word()) return false;
    const Word list = draw.word(1000, 40);
    Choices choices(list);
    const Parser parser(grammar);
    const std::optional<Word> sampled = sampler.sample(choices, draw.below(30), budget);
    if (!sampled) return parser.language_is_empty();
    words.push_back(*sampled);
    return std::ranges::all_of(words,
                               [&](const Word& word) { return parser.recognize(word, budget).accepted; });
  });
}

TEST(Fingerprints, LeadToTheFirstWordWithOtherNumbersOfTrees) {
  check_property(300, [](Draw& draw) {
    constexpr int kCap = 30'000;
    const Grammar grammar = draw_grammar(draw);
    Budget budget(kPlenty);
    const BinaryGrammar left = to_binary(grammar, budget);
    const BinaryGrammar right = to_binary(with_another_rule(grammar, draw), budget);
    Trees in_left = naive_trees(plain_grammar(left, left.start), kCap);
    Trees in_right = naive_trees(plain_grammar(right, right.start), kCap);
    std::optional<Word> expected;
    for_all_words([&](const Word& word) {
      if (in_left[word] != in_right[word] || in_left[word] == kCap) expected = word;
      return !expected;
    });
    if (expected && in_left[*expected] == kCap) return true;
    FingerprintComparison fingerprints(left, right, draw.below(1000));
    for (Length length = 1; length <= kLongest; ++length) {
      if (!fingerprints.agree_on_next_length(budget))
        return expected == fingerprints.first_difference(draw.one_in(2) ? 2 : 20, budget);
    }
    return !expected;
  });
}

TEST(Proofs, MergingAndRemovingLeftRecursionKeepBothLanguages) {
  check_property(400, [](Draw& draw) {
    Budget budget(kPlenty);
    const std::array<BinaryGrammar, 2> sides{to_binary(draw_grammar(draw), budget),
                                             to_binary(draw_grammar(draw), budget)};
    const GrammarPair pair = without_left_recursion(merge_grammars(sides[0], sides[1], budget), budget);
    const auto kept = [&](std::size_t side) {
      return same_slices(sides[side], to_binary(plain_grammar(pair.grammar, pair.starts[side]), budget),
                         budget);
    };
    return kept(0) && kept(1);
  });
}

TEST(Proofs, AreNeverFoundForDifferentLanguagesAndGraftsAreTrueDifferences) {
  int proved = 0;
  int refuted = 0;
  check_property(1500, [&](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const Grammar larger = with_another_rule(grammar, draw);
    Budget budget(kPlenty);
    const GrammarSampler left(to_binary(grammar, budget));
    const GrammarSampler right(to_binary(larger, budget));
    const GrammarPair pair = merge_grammars(left.grammar(), right.grammar(), budget);
    if (budget.attempt(300'000, [&](Budget& share) { return proved_equal_by_induction(pair, share); }) ==
        true) {
      if (pair.starts[0] != pair.starts[1]) ++proved;
      return same_slices(left.grammar(), right.grammar(), budget);
    }
    Budget little(100'000);
    const std::optional<Word> word = search_by_grafting(left, right, 0, 1, little).difference;
    if (word) ++refuted;
    return !word || (Parser(larger).recognize(*word, budget).accepted &&
                     !Parser(grammar).recognize(*word, budget).accepted);
  });
  EXPECT_GT(proved, 20);
  EXPECT_GT(refuted, 200);
}

// Short words guide the prover, so only a difference past them tests its rules.
TEST(Proofs, AreNeverFoundWhenOnlyLongWordsDiffer) {
  check_property(600, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    Grammar larger = with_another_rule(grammar, draw);
    while (larger.rules.back().right.size() < 9)
      larger.rules.back().right.push_back(Item::terminal(draw.below(2)));
    Budget budget(kPlenty);
    const BinaryGrammar left = to_binary(grammar, budget);
    const BinaryGrammar right = to_binary(larger, budget);
    const auto prove = [&](Budget& share) {
      return proved_equal_by_induction(merge_grammars(left, right, share), share);
    };
    return budget.attempt(300'000, prove) != true || same_slices(left, right, budget);
  });
}

/// The same language, from copies of the variables that know their depth modulo `levels`.
Grammar in_levels(const Grammar& grammar, std::uint32_t levels) {
  const std::uint32_t variables = count_of(grammar.variables);
  Grammar ladder{.variables = std::vector<std::string>(std::size_t{variables} * levels)};
  for (std::uint32_t level = 0; level < levels; ++level) {
    for (Rule rule : grammar.rules) {
      rule.left = {Item::variable(rule.head() + level * variables)};
      for (Item& item : rule.right) {
        if (item.is_variable()) item = Item::variable(item.index() + (level + 1) % levels * variables);
      }
      ladder.rules.push_back(std::move(rule));
    }
  }
  return ladder;
}

TEST(Proofs, AreNeverFoundWhenARuleIsLostAtOneDepth) {
  int proved = 0;
  int different = 0;
  check_property(500, [&](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    Grammar ladder = in_levels(grammar, draw.between(2, 7));
    ladder.rules.erase(ladder.rules.end() - 1 - draw.below(count_of(grammar.rules)));
    Budget budget(kPlenty);
    const BinaryGrammar left = to_binary(grammar, budget);
    const BinaryGrammar right = to_binary(ladder, budget);
    const bool same = same_slices(left, right, budget);
    const GrammarPair pair = merge_grammars(left, right, budget);
    const bool proof = budget.attempt(500'000, [&](Budget& share) {
      return proved_equal_by_induction(pair, share);
    }) == true;
    if (proof && pair.starts[0] != pair.starts[1]) ++proved;
    if (!same) ++different;
    return same || !proof;
  });
  EXPECT_GT(proved, 5);
  EXPECT_GT(different, 50);
}

TEST(Ambiguity, FindsTheShortestWordWithTwoTrees) {
  check_property(800, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    std::size_t shortest = kLongest + 1;
    for (const auto& [word, trees] : naive_trees(grammar, 2)) {
      if (trees == 2) shortest = std::min(shortest, word.size());
    }
    Budget budget(kAmbiguityBudget);
    const AmbiguitySearch search = search_ambiguity(grammar, budget, kLongest);
    if (!search.found)
      return shortest > kLongest && (search.proved_unambiguous || search.exhaustive_length == kLongest);
    const auto& [word, first, second, is_shortest] = *search.found;
    return std::min<std::size_t>(word.size(), kLongest + 1) == shortest &&
           is_shortest == (shortest <= kLongest) && first != second && derives(grammar, first, word) &&
           derives(grammar, second, word);
  });
}

TEST(Closure, ConstructionsAgreeWithTheOperationsOnWords) {
  check_property(200, [](Draw& draw) {
    const Grammar left = draw_grammar(draw);
    const Grammar right = draw_grammar(draw);
    const Trees first = naive_trees(left);
    const Trees second = naive_trees(right);
    const Trees joined = product(first, second, 1);
    Trees repeated{{{}, 1}};
    for (std::uint32_t i = 0; i < kLongest; ++i) repeated.merge(product(repeated, first, 1));
    const std::vector<Word> images{{1, 0}, {0}};
    std::set<Word> image;
    for (const auto& [word, trees] : first) {
      Word result;
      for (const Symbol symbol : word) append(result, images[symbol]);
      image.insert(result);
    }
    Budget budget(kPlenty);
    return generates_exactly(
               united(left, right, budget),
               [&](const Word& word) { return first.contains(word) || second.contains(word); }) &&
           generates_exactly(concatenated(left, right, budget),
                             [&](const Word& word) { return joined.contains(word); }) &&
           generates_exactly(starred(left, budget),
                             [&](const Word& word) { return repeated.contains(word); }) &&
           generates_exactly(mapped(left, images, budget),
                             [&](const Word& word) { return image.contains(word); }) &&
           generates_exactly(reversed(left, budget), [&](const Word& word) {
             return first.contains({word.rbegin(), word.rend()});
           });
  });
}

TEST(Closure, ProductsWithAutomataAgreeWithBothSides) {
  check_property(300, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const Trees trees = naive_trees(grammar);
    regular::Nfa nfa{.accepting = {draw.one_in(2), draw.one_in(2), true}, .starts = {0, draw.between(1, 2)}};
    for (std::uint32_t edges = draw.below(9); edges > 0; --edges) {
      nfa.edges.push_back({draw.below(3), draw.one_in(5) ? regular::kEpsilon : draw.below(2), draw.below(3)});
    }
    const regular::Simulator automaton(nfa);
    Budget budget(kPlenty);
    const auto accepted = [&](const Word& word) { return automaton.accepts(word, budget); };
    return generates_exactly(grammar_of(nfa, budget), accepted) &&
           generates_exactly(intersected(grammar, nfa, budget),
                             [&](const Word& word) { return trees.contains(word) && accepted(word); });
  });
}

}  // namespace
}  // namespace nerode::context_free
