#pragma once

#include <map>

#include "checkers/support/index.h"
#include "plugins/common/theory/grammar.h"
#include "tests/support/property.h"

/// A twin that counts the trees of all short words, and random grammars to try it on.
namespace nerode::context_free::naive {

inline constexpr std::uint32_t kLongest = 5;

/// The words up to kLongest, each with its number of trees, which stops at a cap.
using Trees = std::map<Word, int>;

inline Trees product(const Trees& left, const Trees& right, int cap) {
  Trees joined;
  for (const auto& [front, front_trees] : left) {
    for (const auto& [back, back_trees] : right) {
      if (front.size() + back.size() > kLongest) continue;
      Word word = front;
      append(word, back);
      joined[word] = std::min(cap, joined[word] + front_trees * back_trees);
    }
  }
  return joined;
}

/// Applies all rules until nothing changes.
inline Trees naive_trees(const Grammar& grammar, int cap = 1) {
  std::vector<Trees> known(grammar.variables.size());
  for (;;) {
    std::vector<Trees> next(known.size());
    for (const Rule& rule : grammar.rules) {
      Trees words{{{}, 1}};
      for (const Item item : rule.right) {
        words = product(words, item.is_variable() ? known[item.index()] : Trees{{{item.index()}, 1}}, cap);
      }
      for (const auto& [word, trees] : words)
        next[rule.head()][word] = std::min(cap, next[rule.head()][word] + trees);
    }
    if (next == known) return known[grammar.start];
    known = std::move(next);
  }
}

inline Rule draw_rule(testing::Draw& draw, std::uint32_t variables) {
  Rule rule{.left = {Item::variable(draw.below(variables))}};
  std::string shown = {static_cast<char>('A' + rule.head()), '>'};
  for (std::uint32_t length = draw.below(4); length > 0; --length) {
    const Item item =
        draw.below(5) < 2 ? Item::variable(draw.below(variables)) : Item::terminal(draw.below(2));
    rule.right.push_back(item);
    shown += static_cast<char>((item.is_variable() ? 'A' : 'a') + item.index());
  }
  draw.log(shown);
  return rule;
}

inline Grammar draw_grammar(testing::Draw& draw) {
  draw.log("grammar");
  const std::uint32_t variables = draw.between(1, 3);
  Grammar grammar{.variables = std::vector<std::string>(variables)};
  for (std::uint32_t rules = draw.between(variables, 3 * variables + 1); rules > 0; --rules) {
    grammar.rules.push_back(draw_rule(draw, variables));
  }
  merge_repeats(grammar);
  return grammar;
}

}  // namespace nerode::context_free::naive
