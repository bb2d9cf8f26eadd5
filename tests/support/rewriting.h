#pragma once

#include <algorithm>
#include <set>
#include <vector>

#include "checkers/support/index.h"
#include "plugins/common/theory/grammar.h"

/// What a grammar of any type derives, by the definition.
namespace nerode::testing {

/// The forms that the rule makes of this one in a single step.
[[nodiscard]] inline std::vector<Form> rewritten(const Form& form, const Rule& rule) {
  std::vector<Form> all;
  for (auto at = form.begin(); form.end() - at >= std::ssize(rule.left); ++at) {
    if (!std::equal(rule.left.begin(), rule.left.end(), at)) continue;
    Form& next = all.emplace_back(form.begin(), at);
    append(next, rule.right);
    next.insert(next.end(), at + std::ssize(rule.left), form.end());
  }
  return all;
}

/// The words that derive through forms of at most that length.
[[nodiscard]] inline std::set<Word> derived_words(const Grammar& grammar, std::size_t longest) {
  std::set<Form> seen{{Item::variable(grammar.start)}};
  std::set<Word> words;
  for (std::vector<Form> open(seen.begin(), seen.end()); !open.empty();) {
    const Form form = open.back();
    open.pop_back();
    Word word;
    for (const Item item : form) word.push_back(item.index());
    if (std::ranges::all_of(form, &Item::is_terminal)) words.insert(word);
    for (const Rule& rule : grammar.rules) {
      for (const Form& next : rewritten(form, rule)) {
        if (next.size() <= longest && seen.insert(next).second) open.push_back(next);
      }
    }
  }
  return words;
}

}  // namespace nerode::testing
