#include "checkers/sets/word_classes.h"

#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

/// The value of a word with a symbol that is no digit.
constexpr std::uint32_t kUndefined = UINT32_MAX;
constexpr std::uint64_t kCostOfSignature = 50;

}  // namespace

WordClasses::WordClasses(const SetDefinition& set, Traits traits, PatternSlices& patterns, SliceStore& store)
    : set_(set), traits_(std::move(traits)), patterns_(patterns), store_(store) {
  if (traits_.individual) {
    traits_.tallies.clear();
    traits_.tests = traits_.required;
  }
  for (const Tally& tally : traits_.tallies) {
    if (tally.kind == Tally::Kind::kFactor) lookahead_ = std::max(lookahead_, tally.symbols.size() - 1);
  }
  weights_.assign(traits_.tallies.size(), 1);
  by_tallies_[Signature(traits_.tallies.size())] = kEmptyWord;
}

const std::vector<Slice>& WordClasses::of_length(std::uint32_t length, Budget& budget) {
  while (classes_.size() <= length) {
    if (!classes_.empty()) lengthen(budget);
    classes_.push_back(split_by_tests(count_of(classes_), budget));
  }
  return classes_[length];
}

void WordClasses::lengthen(Budget& budget) {
  std::map<Signature, std::vector<SliceArc>> longer;
  for (Symbol symbol = 0; symbol < set_.symbols; ++symbol) {
    for (const auto& [signature, slice] : by_tallies_) {
      budget.spend(kCostOfSignature + 4 * signature.size());
      std::vector<SliceArc>& arcs = longer[with_front(symbol, signature)];
      if (arcs.empty() || arcs.back().symbol != symbol) arcs.push_back({symbol, kNoWords});
      arcs.back().rest = store_.unite(arcs.back().rest, slice, budget);
    }
  }
  by_tallies_.clear();
  for (const auto& [signature, arcs] : longer)
    by_tallies_.emplace_hint(by_tallies_.end(), signature, store_.node(arcs, budget));
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const Tally& tally = traits_.tallies[i];
    if (tally.kind == Tally::Kind::kValue) weights_[i] = weights_[i] * tally.symbols.size() % tally.modulus;
  }
}

WordClasses::Signature WordClasses::with_front(Symbol symbol, const Signature& rest) const {
  const std::size_t tallies = traits_.tallies.size();
  Signature signature = rest;
  for (std::size_t i = 0; i < tallies; ++i) signature[i] = tally_with_front(i, symbol, rest);
  if (lookahead_ == 0) return signature;
  signature.insert(signature.begin() + static_cast<std::ptrdiff_t>(tallies), symbol);
  if (signature.size() > tallies + lookahead_) signature.pop_back();
  return signature;
}

std::uint32_t WordClasses::tally_with_front(std::size_t index, Symbol symbol, const Signature& rest) const {
  const Tally& tally = traits_.tallies[index];
  const auto place =
      static_cast<std::uint64_t>(std::ranges::find(tally.symbols, symbol) - tally.symbols.begin());
  const bool listed = place < tally.symbols.size();
  std::uint64_t value = rest[index];
  if (tally.kind == Tally::Kind::kSymbols) {
    if (listed) ++value;
  } else if (tally.kind == Tally::Kind::kFactor) {
    const WordView tail = WordView(tally.symbols).subspan(1);
    const WordView following = WordView(rest).subspan(traits_.tallies.size());
    if (place == 0 && std::ranges::mismatch(tail, following).in1 == tail.end()) ++value;
  } else if (!listed || value == kUndefined) {
    return kUndefined;
  } else {
    value = tally.kind == Tally::Kind::kValue ? value + place * weights_[index]
                                              : value * tally.symbols.size() + place;
  }
  return static_cast<std::uint32_t>(tally.modulus == 0 ? value : value % tally.modulus);
}

std::vector<Slice> WordClasses::split_by_tests(std::uint32_t length, Budget& budget) {
  std::vector<Slice> classes;
  classes.reserve(by_tallies_.size());
  for (const auto& [signature, slice] : by_tallies_) classes.push_back(slice);
  for (const TermId test : traits_.tests) {
    const Slice passed = passing(test, length, budget);
    std::vector<Slice> finer;
    for (const Slice slice : classes) {
      budget.spend(8);
      finer.push_back(store_.intersect(slice, passed, budget));
      if (!has(traits_.required, test)) finer.push_back(store_.subtract(slice, passed, budget));
    }
    std::erase(finer, kNoWords);
    classes = std::move(finer);
  }
  return classes;
}

Slice WordClasses::passing(TermId test, std::uint32_t length, Budget& budget) {
  const TermId pattern = set_.terms[test].right;
  if (set_.terms[pattern].variables == 0) return patterns_.of(pattern, length, budget);
  while (palindromes_.size() <= length) {
    std::vector<SliceArc> arcs;
    for (Symbol symbol = 0; symbol < set_.symbols; ++symbol) {
      const std::size_t size = palindromes_.size();
      const Slice last = store_.of_word({&symbol, 1}, budget);
      arcs.push_back({symbol, size == 1 ? kEmptyWord : store_.concat(palindromes_[size - 2], last, budget)});
    }
    palindromes_.push_back(store_.node(arcs, budget));
  }
  return palindromes_[length];
}

}  // namespace nerode::sets
