#include <gtest/gtest.h>

#include <set>

#include "checkers/support/index.h"
#include "plugins/common/formats/grammar_text.h"
#include "plugins/context_free/theory/cyk.h"
#include "plugins/context_free/theory/derivation_step.h"
#include "plugins/context_free/theory/parser.h"
#include "plugins/context_free/theory/variable_sets.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::context_free {
namespace {

using nerode::testing::check_property;
using nerode::testing::Draw;
using nerode::testing::kLetters;
using nerode::testing::kPlenty;

constexpr std::uint32_t kVariables = 3;

Form draw_form(Draw& draw, std::uint32_t longest) {
  Form form;
  for (const Symbol code : draw.word(2 + kVariables, longest)) {
    form.push_back(code < 2 ? Item::terminal(code) : Item::variable(code - 2));
  }
  return form;
}

Grammar draw_grammar(Draw& draw) {
  Grammar grammar{.variables = {"S", "A", "B"}};
  for (std::uint32_t count = draw.between(1, 7); count > 0; --count) {
    grammar.rules.push_back({{Item::variable(draw.below(kVariables))}, draw_form(draw, 3)});
  }
  merge_repeats(grammar);
  for (const Rule& rule : grammar.rules) draw.log(GrammarWriter(grammar, kLetters).rule(rule));
  return grammar;
}

/// The textbook rounds over all rules, until nothing changes.
struct NaiveLookaheads {
  using Set = std::set<Symbol>;
  std::vector<Set> first{kVariables};
  std::vector<Set> follow{kVariables};

  explicit NaiveLookaheads(const Grammar& grammar) {
    follow[grammar.start] = {kNoSymbol};
    for (bool changed = true; changed;) {
      const auto before = std::pair(first, follow);
      for (const Rule& rule : grammar.rules) {
        first[rule.head()].merge(first_of(rule.right, {kNoSymbol}));
        for (std::size_t i = 0; i < rule.right.size(); ++i) {
          if (rule.right[i].is_terminal()) continue;
          follow[rule.right[i].index()].merge(
              first_of(std::span(rule.right).subspan(i + 1), follow[rule.head()]));
        }
      }
      changed = before != std::pair(first, follow);
    }
  }

  [[nodiscard]] Set first_of(std::span<const Item> form, const Set& after) const {
    if (form.empty()) return after;
    if (form.front().is_terminal()) return {form.front().index()};
    Set set = first[form.front().index()];
    if (set.erase(kNoSymbol) > 0) set.merge(first_of(form.subspan(1), after));
    return set;
  }
};

bool same(const Lookaheads& bits, const std::set<Symbol>& set) {
  return bits.count() == set.size() && std::ranges::all_of(set, [&](Symbol symbol) { return bits[symbol]; });
}

TEST(VariableSets, FirstAndFollowAreTheTextbookOnes) {
  check_property(500, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    Budget budget(kPlenty);
    const std::vector<Lookaheads> first = first_sets(grammar, budget);
    const NaiveLookaheads naive(grammar);
    return std::ranges::equal(first, naive.first, same) &&
           std::ranges::equal(follow_sets(grammar, first, budget), naive.follow, same);
  });
}

/// The pairs of a variable and one that it leads to, by any number of the rules that count.
std::set<std::pair<Variable, Variable>> closure(const Grammar& grammar,
                                                const std::function<bool(const Rule&)>& counts) {
  std::set<std::pair<Variable, Variable>> pairs;
  for (Variable variable = 0; variable < kVariables; ++variable) pairs.emplace(variable, variable);
  for (std::uint32_t round = 0; round < kVariables; ++round) {
    for (const auto& [from, to] : std::set(pairs)) {
      for (const Rule& rule : grammar.rules) {
        for (const Item item : rule.right) {
          if (rule.head() == to && item.is_variable() && counts(rule)) pairs.emplace(from, item.index());
        }
      }
    }
  }
  return pairs;
}

bool can_finish(const Grammar& grammar, const Form& form) {
  const std::vector<bool> generating = variables_deriving(Yield::kAnyWord, grammar);
  return std::ranges::all_of(form, [&](Item item) { return item.is_terminal() || generating[item.index()]; });
}

TEST(VariableSets, ReachableUsefulAndUnitPairsAreClosures) {
  check_property(500, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const auto reachable = closure(grammar, [](const Rule&) { return true; });
    const auto useful = closure(grammar, [&](const Rule& rule) { return can_finish(grammar, rule.right); });
    auto units = closure(grammar, [](const Rule& rule) { return rule.right.size() == 1; });
    bool agree = true;
    for (Variable variable = 0; variable < kVariables; ++variable) {
      units.erase({variable, variable});
      const bool is_useful =
          useful.contains({0, variable}) && can_finish(grammar, {Item::variable(variable)});
      agree = agree && reachable_variables(grammar)[variable] == reachable.contains({0, variable}) &&
              useful_variables(grammar)[variable] == is_useful;
    }
    Budget budget(kPlenty);
    return agree && std::ranges::equal(unit_pairs(grammar, budget), units);
  });
}

TEST(Ll1, HoldsExactlyIfNoTableCellHasTwoRulesAndThenNoWordHasTwoTrees) {
  const std::vector<Word> words = nerode::testing::words_up_to(4, 2);
  check_property(500, [&](Draw& draw) {
    const Grammar written = draw_grammar(draw);
    Grammar grammar = written;
    const std::vector<bool> useful = useful_variables(written);
    std::erase_if(grammar.rules,
                  [&](const Rule& rule) { return !useful[rule.head()] || !can_finish(written, rule.right); });
    const NaiveLookaheads naive(grammar);
    std::set<std::pair<Variable, Symbol>> cells;
    bool clash = false;
    for (const Rule& rule : grammar.rules) {
      for (const Symbol symbol : naive.first_of(rule.right, naive.follow[rule.head()])) {
        clash = !cells.emplace(rule.head(), symbol).second || clash;
      }
    }
    Budget budget(kPlenty);
    if (ll1_conflicts(written, budget).empty() == clash) return false;
    const Parser parser(written);
    return clash || std::ranges::none_of(words, [&](const Word& word) {
             return parser.derive_twice(word, budget).has_value();
           });
  });
}

TEST(Cyk, EachCellHasTheVariablesThatDeriveItsInfix) {
  check_property(200, [](Draw& draw) {
    Grammar grammar{.variables = {"S", "A", "B"}};
    const auto variable = [&] { return Item::variable(draw.below(kVariables)); };
    for (Symbol i = 0; i < 3; ++i) grammar.rules.push_back({{variable()}, {Item::terminal(i % 2)}});
    for (std::uint32_t count = draw.between(1, 5); count > 0; --count) {
      grammar.rules.push_back({{variable()}, {variable(), variable()}});
    }
    const Word word = draw.word(2, 5);
    const CykTable table = cyk_table(grammar, word);
    Budget budget(kPlenty);
    return std::ranges::all_of(infixes_of(count_of(word)), [&](Infix infix) {
      CykCell cell;
      for (Variable head = 0; head < kVariables; ++head) {
        if (leads_to(grammar, {Item::variable(head)}, WordView(word).subspan(infix.start, infix.length),
                     budget)) {
          cell.push_back(head);
        }
      }
      return cell == table[infix];
    });
  });
}

std::vector<Form> successors(const Grammar& grammar, const Form& form, Order order) {
  std::vector<std::ptrdiff_t> places;
  for (std::ptrdiff_t i = 0; i < std::ssize(form); ++i) {
    if (form[i].is_variable()) places.push_back(i);
  }
  if (order != Order::kAny && !places.empty())
    places = {order == Order::kLeftmost ? places.front() : places.back()};
  std::vector<Form> all;
  for (const std::ptrdiff_t place : places) {
    for (const Rule& rule : grammar.rules) {
      if (rule.left.front() != form[place]) continue;
      Form& next = all.emplace_back(form);
      next.insert(next.erase(next.begin() + place), rule.right.begin(), rule.right.end());
    }
  }
  return all;
}

TEST(DerivationStep, IsSoundExactlyIfItIsAmongAllSuccessors) {
  check_property(1000, [](Draw& draw) {
    const Grammar grammar = draw_grammar(draw);
    const Form from = draw_form(draw, 5);
    const auto order = static_cast<Order>(draw.below(3));
    const std::vector<Form> possible = successors(grammar, from, Order::kAny);
    const Form to = possible.empty() || draw.one_in(4) ? draw_form(draw, 5) : draw.pick(possible);
    Budget budget(kPlenty);
    const StepReading::Fit fit = RuleBook(grammar).read_step(from, to, order, budget).fit;
    return (fit == StepReading::Fit::kSound) == has(successors(grammar, from, order), to) &&
           (fit >= StepReading::Fit::kWrongOrder) == has(possible, to);
  });
}

}  // namespace
}  // namespace nerode::context_free
