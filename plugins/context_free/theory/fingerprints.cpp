#include "plugins/context_free/theory/fingerprints.h"

#include <tuple>

#include "checkers/support/hash.h"

namespace nerode::context_free {
namespace {

// In units of the budget.
constexpr std::uint64_t kStoredSumCost = 6;
constexpr std::uint64_t kCostOfHashingAlternative = 3;

constexpr std::uint32_t kFewSymbols = 8;

}  // namespace

Fingerprint::Fingerprint(const BinaryGrammar& grammar, const PrimeField& field, std::uint64_t seed)
    : grammar_(grammar), field_(field), seed_(seed), lengths_of_(grammar.size()) {}

PrimeField::Value Fingerprint::weight(Length position, Symbol symbol) const {
  if (symbol < ranges_[position].first || symbol >= ranges_[position].end) return 0;
  return scramble(scramble(seed_ + kGoldenRatio * (position + 1)) + kGoldenRatio * symbol) % field_.prime();
}

PrimeField::Value Fingerprint::sum_for(Variable variable, Length from, Length to, Budget& budget) {
  const Length size = to - from;
  PrimeField::Value plain = 0;
  PrimeField::Sum products = 0;
  std::uint64_t work = 0;
  for (const Alternative& alternative : grammar_.alternatives[variable]) {
    work += kCostOfHashingAlternative;
    const auto [first, second] = alternative.parts;
    if (alternative.is_unit()) plain = field_.add(plain, sum(first, from, to));
    if (alternative.is_letter() && size == 1) plain = field_.add(plain, weight(from, first));
    if (!alternative.is_pair()) continue;
    const bool by_left = lengths_of_[first].size() <= lengths_of_[second].size();
    for (const Length part : lengths_of_[by_left ? first : second]) {
      if (part >= size) break;
      const Length cut = by_left ? from + part : to - part;
      field_.add_product(products, sum(first, from, cut), sum(second, cut, to));
      ++work;
    }
  }
  budget.spend(work);
  return field_.add(plain, field_.value_of(products));
}

void Fingerprint::fill(Length from, Length to, Budget& budget) {
  budget.spend();
  for (const Variable variable : alive_.empty() ? variables_of_[to - from] : alive_[to - 1][from]) {
    sum(variable, from, to) = sum_for(variable, from, to, budget);
  }
}

void Fingerprint::lengthen(Budget& budget) {
  ranges_.emplace_back();
  const Length to = length();
  budget.spend(kStoredSumCost * to * grammar_.size());
  sums_.emplace_back(std::size_t{to} * grammar_.size());
  for (Length from = to - 1; from > 0; --from) fill(from, to, budget);
  // The first span of a new length shows which variables have such words.
  variables_of_.emplace_back();
  for (Variable variable = 0; variable < grammar_.size(); ++variable) {
    sum(variable, 0, to) = sum_for(variable, 0, to, budget);
    if (sum(variable, 0, to) == 0) continue;
    variables_of_.back().push_back(variable);
    lengths_of_[variable].push_back(to);
  }
}

void Fingerprint::restrict(Length position, SymbolRange range) {
  ranges_[position] = range;
  const auto [first, last] = stale_.value_or(std::pair(position, position));
  stale_ = {std::min(first, position), std::max(last, position)};
}

void Fingerprint::commit(Budget& budget) {
  std::ignore = value(budget);
  for (Length to = count_of(alive_) + 1; to <= length(); ++to) {
    std::vector<std::vector<Variable>>& spans = alive_.emplace_back();
    for (Length from = 0; from < to; ++from) spans.push_back(variables_of_[to - from]);
  }
  for (Length to = 1; to <= length(); ++to) {
    for (Length from = 0; from < to; ++from) {
      std::vector<Variable>& variables = alive_[to - 1][from];
      budget.spend(1 + variables.size());
      std::erase_if(variables, [&](Variable variable) { return sum(variable, from, to) == 0; });
    }
  }
}

PrimeField::Value Fingerprint::value(Budget& budget) {
  if (stale_) {
    for (Length to = stale_->first + 1; to <= length(); ++to) {
      for (Length from = std::min(to, stale_->second + 1); from-- > 0;) fill(from, to, budget);
    }
    stale_.reset();
  }
  return grammar_.start == kNoVariable ? 0 : sum(grammar_.start, 0, length());
}

FingerprintComparison::FingerprintComparison(const BinaryGrammar& left, const BinaryGrammar& right,
                                             std::uint64_t seed)
    : FingerprintComparison(left, right, PrimeField(seed), seed) {}

bool FingerprintComparison::agree_on_next_length(Budget& budget) {
  ++length_;
  left_.lengthen(budget);
  right_.lengthen(budget);
  return left_.value(budget) == right_.value(budget);
}

Word FingerprintComparison::first_difference(std::uint32_t symbols, Budget& budget) {
  Word word;
  const auto restrict = [&](Fingerprint::SymbolRange range) {
    left_.restrict(count_of(word), range);
    right_.restrict(count_of(word), range);
  };
  while (word.size() < length_) {
    // The sums are linear in each position, so where one half of a range agrees, the other differs.
    Fingerprint::SymbolRange range{0, symbols};
    while (range.end - range.first > 1) {
      const Symbol middle = (range.first + range.end) / 2;
      restrict({range.first, middle});
      (left_.value(budget) == right_.value(budget) ? range.first : range.end) = middle;
    }
    restrict(range);
    word.push_back(range.first);
    // It costs about as much as two halvings, and makes the later ones several times as fast.
    if (symbols <= kFewSymbols) continue;
    left_.commit(budget);
    right_.commit(budget);
  }
  return word;
}

}  // namespace nerode::context_free
