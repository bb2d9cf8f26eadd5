#include "plugins/context_free/theory/normal_forms.h"

#include <gtest/gtest.h>

#include "plugins/context_free/theory/pda_constructions.h"
#include "plugins/context_free/theory/pda_search.h"
#include "tests/plugins/context_free/grammars/naive.h"
#include "tests/support/material.h"

namespace nerode::context_free {
namespace {

using naive::naive_trees;
using naive::Trees;
using testing::check_property;
using testing::Draw;
using testing::kLetters;
using testing::kPlenty;

bool is_chomsky(const Rule& rule) {
  return rule.right.size() == 1
             ? rule.right[0].is_terminal()
             : rule.right.size() == 2 && std::ranges::all_of(rule.right, &Item::is_variable);
}

bool starts_with_terminal(const Rule& rule) {
  return !rule.right.empty() && rule.right[0].is_terminal();
}

TEST(NormalForms, EachStageKeepsTheWords) {
  check_property(120, [](Draw& draw) {
    const Grammar grammar = with_names(naive::draw_grammar(draw), kLetters);
    Budget budget(kPlenty);
    Trees words = naive_trees(grammar);
    if (naive_trees(reduced(grammar)) != words) return false;
    words.erase(Word{});
    const Grammar proper = reduced(without_unit_rules(without_empty_rules(grammar, budget), budget));
    const Grammar chomsky =
        with_short_rules(with_terminal_variables(proper, 0, kLetters, budget), kLetters, budget);
    if (naive_trees(proper) != words || naive_trees(chomsky) != words) return false;
    if (naive_trees(left_factored(proper, kLetters, budget)) != words) return false;
    words[{}] = 1;
    return std::ranges::all_of(chomsky.rules, is_chomsky) &&
           naive_trees(with_empty_word(proper, kLetters, budget)) == words;
  });
}

TEST(NormalForms, BothWaysToGreibachFormKeepTheWords) {
  check_property(80, [](Draw& draw) {
    constexpr std::size_t kMostRules = 6;
    Budget budget(kPlenty);
    const Grammar grammar = with_names(naive::draw_grammar(draw), kLetters);
    const Grammar proper = reduced(without_unit_rules(without_empty_rules(grammar, budget), budget));
    if (proper.rules.size() > kMostRules) return true;
    const auto way = draw.one_in(2) ? without_left_recursion : by_left_corners;
    const Grammar greibach = with_leading_terminals(way(proper, kLetters, budget), budget);
    return std::ranges::all_of(greibach.rules, starts_with_terminal) &&
           naive_trees(greibach) == naive_trees(proper);
  });
}

TEST(TopDownPda, AcceptsTheGrammarsWords) {
  check_property(100, [](Draw& draw) {
    const Grammar grammar = with_names(naive::draw_grammar(draw), kLetters);
    const Pda pda = top_down_pda(grammar, kLetters);
    const Trees words = naive_trees(grammar);
    Budget budget(kPlenty);
    return std::ranges::all_of(testing::words_up_to(3, 2), [&](const Word& word) {
      return search_runs(pda, word, 0, budget).accepted == words.contains(word);
    });
  });
}

}  // namespace
}  // namespace nerode::context_free
