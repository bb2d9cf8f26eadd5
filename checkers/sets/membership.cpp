#include "checkers/sets/membership.h"

#include "checkers/sets/matcher.h"
#include "checkers/sets/solver.h"

namespace nerode::sets {
namespace {

/// Counts through all words by length. Requires: there is a symbol.
void step_to_next(Word& word, std::uint32_t symbols) {
  for (Symbol& symbol : word) {
    if (++symbol < symbols) return;
    symbol = 0;
  }
  word.push_back(0);
}

/// Decides whether one match can be completed to values that meet the condition.
class Completion {
 public:
  Completion(const SetDefinition& set, WordView word, Budget& budget)
      : set_(set), word_(word), budget_(budget), values_(set.terms), counts_(set.exponents.size()) {}

  bool exists_for(const Match& match) {
    box_ = {};
    unmet_.clear();
    for (std::size_t i = 0; i < counts_.size(); ++i) take_count(i, match[i]);
    for (std::uint32_t variable = 0; variable < values_.words.size(); ++variable) {
      if (set_.terms.variables[variable].type == Type::kWord)
        take_word(variable, match[counts_.size() + variable]);
    }
    return unmet_.empty() ? find_numbers(set_, box_, counts_, values_, budget_) : try_words_for_unmet();
  }

 private:
  void take_count(std::size_t index, Finding finding) {
    counts_[index] = {static_cast<double>(finding.from), finding.to == kOpenEnded ? kInfinity : finding.to};
    const Term& exponent = set_.terms[set_.exponents[index]];
    if (exponent.op == Op::kNumberVariable) box_[exponent.variable()] = counts_[index];
  }

  void take_word(std::uint32_t variable, Finding finding) {
    Word& value = values_.words[variable];
    if (finding.to == kOpenEnded) {
      value.clear();
      if (includes(set_.terms[set_.pattern].variables, variable)) unmet_.push_back(variable);
      return;
    }
    const auto [first, last] = std::minmax(finding.from, finding.to);
    budget_.spend(8 + (last - first) / 4);
    value.assign(word_.begin() + first, word_.begin() + last);
    if (finding.from > finding.to) std::ranges::reverse(value);
    box_[variable] = point(last - first);
  }

  /// As w in `w^0`, these may be any words. They are tried together, as one word with a separator.
  bool try_words_for_unmet() {
    const Symbol separator = set_.symbols;
    for (Word joined; may_have_length(joined.size() + 1 - std::min(joined.size() + 1, unmet_.size()));
         step_to_next(joined, unmet_.size() > 1 ? separator + 1 : separator)) {
      budget_.spend(8 + joined.size());
      if (std::ranges::count(joined, separator) >= std::ssize(unmet_)) continue;
      for (const std::uint32_t variable : unmet_) values_.words[variable].clear();
      std::size_t filling = 0;
      for (const Symbol symbol : joined) {
        if (symbol == separator) {
          ++filling;
        } else {
          values_.words[unmet_[filling]].push_back(symbol);
        }
      }
      if (find_numbers(set_, box_, counts_, values_, budget_)) return true;
    }
    return false;
  }

  /// If the unmet words have at least `total` symbols between them, one of them has its share.
  bool may_have_length(std::size_t total) {
    return std::ranges::any_of(unmet_, [&](std::uint32_t variable) {
      Box longer = box_;
      const std::size_t share = total / unmet_.size();
      longer[variable].low = static_cast<double>(share);
      return may_hold(set_, Bounds(set_.terms, longer, nullptr, budget_), counts_);
    });
  }

  const SetDefinition& set_;
  WordView word_;
  Budget& budget_;
  Values values_;
  std::vector<Interval> counts_;
  Box box_;
  std::vector<std::uint32_t> unmet_;
};

}  // namespace

bool is_member(const SetDefinition& set, WordView word, Budget& budget) {
  constexpr std::uint64_t kCostOfStarting = 60;
  budget.spend(kCostOfStarting + word.size() / 4);
  if (std::ranges::any_of(word, [&](Symbol symbol) { return symbol >= set.symbols; })) return false;
  Completion completion(set, word, budget);
  return std::ranges::any_of(find_matches(set, word, budget),
                             [&](const Match& match) { return completion.exists_for(match); });
}

}  // namespace nerode::sets
