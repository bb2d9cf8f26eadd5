#include "plugins/context_free/theory/grammar_sampler.h"

#include <set>

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostOfSamplingStep = 8;
constexpr std::uint64_t kWordCost = 64;

void keep(Word word, std::vector<Word>& words, Budget& budget) {
  budget.spend(kWordCost + word.size());
  if (word.size() <= kLongestRuleWord) words.push_back(std::move(word));
}

}  // namespace

std::optional<Word> GrammarSampler::sample(Choices& choices, std::size_t length, Budget& budget) const {
  const bool only_empty =
      grammar_.start == kNoVariable || extents_.shortest(grammar_.start) > kLongestRuleWord;
  if (grammar_.has_empty_word && (length == 0 || only_empty)) return Word();
  if (only_empty) return std::nullopt;
  const auto wanted = static_cast<Length>(std::min<std::size_t>(length, kEndless));
  return sample_from(Alternative::unit(grammar_.start), choices, wanted, budget);
}

Word GrammarSampler::sample_from(const Alternative& top, Choices& choices, Length length,
                                 Budget& budget) const {
  // Each variable is told where its part should end, so what one falls short by goes to the next.
  std::vector<std::pair<Variable, Length>> pending;
  Word word;
  const auto apply = [&](const Alternative& alternative, Length end) {
    if (alternative.is_letter()) {
      word.push_back(alternative.parts[0]);
      return;
    }
    if (alternative.is_pair()) {
      pending.emplace_back(alternative.parts[1], end);
      end = count_of(word) + choose_cut(alternative, end - count_of(word), choices);
    }
    pending.emplace_back(alternative.parts[0], end);
  };
  apply(top, std::max(length, extents_.shortest(top)));
  while (!pending.empty()) {
    const auto [variable, end] = pending.back();
    pending.pop_back();
    budget.spend(kCostOfSamplingStep + 2 * grammar_.alternatives[variable].size());
    apply(choose(variable, end - count_of(word), choices), end);
  }
  return word;
}

/// One of the alternatives that can come closest to `length` without passing it.
const Alternative& GrammarSampler::choose(Variable variable, Length length, Choices& choices) const {
  const auto reach = [&](const Alternative& alternative) {
    return extents_.shortest(alternative) > length ? 0 : std::min(length, extents_.longest(alternative));
  };
  const std::vector<Alternative>& alternatives = grammar_.alternatives[variable];
  Length best = 0;
  std::uint32_t ties = 0;
  for (const Alternative& alternative : alternatives) {
    if (reach(alternative) > best) ties = 0;
    best = std::max(best, reach(alternative));
    if (reach(alternative) == best) ++ties;
  }
  std::uint32_t skipped = choices.below(ties);
  return *std::ranges::find_if(alternatives, [&](const Alternative& alternative) {
    return reach(alternative) == best && skipped-- == 0;
  });
}

Length GrammarSampler::choose_cut(const Alternative& pair, Length length, Choices& choices) const {
  const auto [left, right] = pair.parts;
  const Length most = std::min(extents_.longest(left), length - std::min(length, extents_.shortest(right)));
  const Length least = std::max(extents_.shortest(left), length - std::min(length, extents_.longest(right)));
  if (least >= most) return most;
  // Even cuts alone would almost never nest deeply or make a long row.
  const std::uint32_t manner = choices.below(4);
  if (manner < 2) return manner == 0 ? least : most;
  return least + choices.below(most - least + 1);
}

Length GrammarSampler::longest_rule_word() const {
  Length longest = 0;
  for (Variable head = 0; head < grammar_.size(); ++head) {
    for (const Alternative& alternative : grammar_.alternatives[head]) {
      longest = std::max(longest, rule_word_length(head, alternative));
    }
  }
  return longest;
}

Word GrammarSampler::hardest_rule_word(Budget& budget) const {
  const Length longest = longest_rule_word();
  for (Variable head = 0;; ++head) {
    for (const Alternative& alternative : grammar_.alternatives[head]) {
      if (rule_word_length(head, alternative) == longest) return rule_word(head, alternative, budget);
    }
  }
}

Word GrammarSampler::rule_word(Variable head, const Alternative& alternative, Budget& budget) const {
  return extents_.shortest_context(head, budget).around(extents_.shortest_word(alternative, budget));
}

void GrammarSampler::add_rule_words(std::vector<Word>& words, Budget& budget) const {
  using Production = std::pair<Variable, Alternative>;
  std::vector<Production> rules;
  for (Variable head = 0; head < grammar_.size(); ++head) {
    for (const Alternative& alternative : grammar_.alternatives[head]) {
      if (rule_word_length(head, alternative) <= kLongestRuleWord) rules.emplace_back(head, alternative);
    }
  }
  budget.spend(kCostOfSamplingStep * rules.size());
  std::ranges::stable_sort(rules, std::greater(), [&](const Production& rule) {
    return std::pair(rule_word_length(rule.first, rule.second), extents_.margin(rule.first));
  });
  std::set<Production> passed;
  for (const auto& [head, alternative] : rules) {
    if (passed.contains({head, alternative})) continue;
    keep(rule_word(head, alternative, budget), words, budget);
    const Extents::Approach* step = &extents_.approach(head);
    for (; step->parent != kNoVariable; step = &extents_.approach(step->parent)) {
      budget.spend(kCostOfSamplingStep);
      passed.emplace(step->parent, step->alternative);
    }
  }
}

void GrammarSampler::add_restarts(std::vector<Word>& words, Budget& budget) const {
  if (grammar_.start == kNoVariable) return;
  const Word inner = extents_.shortest_word(Alternative::unit(grammar_.start), budget);
  for (Variable variable = 0; variable < grammar_.size(); ++variable) {
    if (extents_.margin(variable) > kLongestRuleWord || extents_.shortest(variable) > kLongestRuleWord)
      continue;
    const Context context = extents_.shortest_context(variable, budget);
    keep(context.around(inner), words, budget);
    // The innermost variable may be one that derives only ε, and so has left no trace but its place.
    Word own = extents_.shortest_word(Alternative::unit(variable), budget);
    own.insert(own.begin() + std::ssize(own) / 2, inner.begin(), inner.end());
    keep(context.around(own), words, budget);
  }
}

void GrammarSampler::add_nested_words(Variable head, std::vector<Word>& words, Budget& budget) const {
  if (extents_.margin(head) > kLongestRuleWord) return;
  const Context context = extents_.shortest_context(head, budget);
  for (const Alternative& outer : grammar_.alternatives[head]) {
    if (extents_.shortest(outer) > kLongestRuleWord) continue;
    const std::span<const Variable> parts = outer.variables();
    for (std::size_t side = 0; side < parts.size(); ++side) {
      for (const Alternative& inner : grammar_.alternatives[parts[side]]) {
        budget.spend();
        if (extents_.shortest(inner) > kLongestRuleWord) continue;
        Word middle;
        for (std::size_t i = 0; i < parts.size(); ++i) {
          extents_.append_shortest(i == side ? inner : Alternative::unit(parts[i]), middle, budget);
        }
        keep(context.around(middle), words, budget);
      }
    }
  }
}

std::vector<Word> GrammarSampler::covering_words(Budget& budget) const {
  std::vector<Word> words;
  budget.attempt(budget.left(), [&](Budget& share) {
    add_rule_words(words, share);
    add_restarts(words, share);
    for (Variable head = 0; head < grammar_.size(); ++head) add_nested_words(head, words, share);
  });
  return words;
}

}  // namespace nerode::context_free
