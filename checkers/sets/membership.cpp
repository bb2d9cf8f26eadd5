#include "checkers/sets/membership.h"

#include "checkers/sets/matcher.h"
#include "checkers/sets/solver.h"

namespace nerode::sets {
namespace {

/// Counts through the words of one length. False after the last.
bool step_to_next(Word& word, std::uint32_t symbols) {
  for (Symbol& symbol : word) {
    if (++symbol < symbols) return true;
    symbol = 0;
  }
  return false;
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

  /// As w in `w^0`, these may be any words. A rising limit on their lengths gives each its turn.
  bool try_words_for_unmet() {
    for (std::uint32_t longest = 0;; ++longest) {
      const auto may_be_that_long = [&](std::uint32_t variable) {
        Box longer = box_;
        longer[variable].low = longest;
        return is_open(longer);
      };
      if (std::ranges::none_of(unmet_, may_be_that_long)) return false;
      if (try_words(unmet_, longest, box_)) return true;
    }
  }

  bool try_words(std::span<const std::uint32_t> variables, std::uint32_t longest, Box box) {
    if (variables.empty()) return find_numbers(set_, box, counts_, values_, budget_);
    Word& word = values_.words[variables.front()];
    for (std::uint32_t length = 0; length <= longest; ++length) {
      box[variables.front()] = point(length);
      if (!is_open(box)) continue;
      word.assign(length, 0);
      do {
        if (try_words(variables.subspan(1), longest, box)) return true;
      } while (step_to_next(word, set_.symbols));
    }
    return false;
  }

  bool is_open(const Box& box) { return may_hold(set_, Bounds(set_.terms, box, nullptr, budget_), counts_); }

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
