#include "checkers/language/composite.h"
#include "checkers/language/slicers.h"
#include "checkers/support/index.h"
#include "checkers/words/pair_memo.h"

namespace nerode {
namespace {

constexpr std::uint64_t kCostOfRemembering = 32;

class CompositeSlicer : public Slicer {
 public:
  CompositeSlicer(const Operation& operation, SliceStore& store, Budget& budget)
      : operation_(operation),
        store_(store),
        first_(operation.first->slicer(store, operand_symbols(operation), budget)),
        second_(operation.second ? operation.second->slicer(store, operation.symbols, budget) : nullptr) {
    for (const LanguagePtr& substitute : operation.substitutes)
      substitutes_.emplace_back(substitute->slicer(store, operation.symbols, budget));
  }

  Slice next(Budget& budget) override {
    results_.push_back(slice_of(count_of(results_), budget));
    return results_.back();
  }

 private:
  Slice slice_of(std::uint32_t length, Budget& budget) {
    if (operation_.op == Operator::kHomomorphism) return images_of_length(length, budget);
    if (operation_.op == Operator::kSubstitution) return substitutions_of_length(length, budget);
    if (operation_.op == Operator::kInverseHomomorphism) return preimages_of_length(length, budget);
    const Slice first = first_.at(length, budget);
    switch (operation_.op) {
      case Operator::kUnion:
        return store_.unite(first, second_.at(length, budget), budget);
      case Operator::kIntersection:
        return store_.intersect(first, second_.at(length, budget), budget);
      case Operator::kDifference:
        return store_.subtract(first, second_.at(length, budget), budget);
      case Operator::kComplement:
        return store_.subtract(store_.all_words(operation_.symbols, length, budget), first, budget);
      case Operator::kReverse:
        return store_.reverse(first, budget);
      default:
        return products(length, budget);
    }
  }

  /// A star is a concatenation of a nonempty word with a shorter result of its own.
  Slice products(std::uint32_t length, Budget& budget) {
    const bool star = operation_.op == Operator::kStar;
    Slice all = star && length == 0 ? kEmptyWord : kNoWords;
    for (std::uint32_t cut = star ? 1 : 0; cut <= length; ++cut) {
      budget.spend();
      const Slice front = first_.at(cut, budget);
      if (front == kNoWords) continue;
      const Slice back = star ? results_[length - cut] : second_.at(length - cut, budget);
      all = store_.unite(all, store_.concat(front, back, budget), budget);
    }
    return all;
  }

  Slice images_of_length(std::uint32_t length, Budget& budget) {
    const auto [shortest, longest] = std::ranges::minmax(operation_.images, {}, &Word::size);
    Slice all = kNoWords;
    for (std::uint32_t symbols = 0; symbols * shortest.size() <= length; ++symbols) {
      if (symbols * longest.size() < length) continue;
      all = store_.unite(all, image(first_.at(symbols, budget), length, budget), budget);
    }
    return all;
  }

  /// The images of the slice's words that have that length. Recurses once for each symbol.
  Slice image(Slice slice, std::uint32_t length, Budget& budget) {
    if (slice <= kEmptyWord) return length == 0 ? slice : kNoWords;
    if (const auto known = images_.find(slice, length)) return *known;
    budget.spend(kCostOfRemembering);
    Slice all = kNoWords;
    for (std::size_t i = 0; i < store_.arcs(slice).size(); ++i) {
      const SliceArc arc = store_.arcs(slice)[i];
      const bool one_word = substitutes_.empty();
      const std::uint32_t least = one_word ? count_of(operation_.images[arc.symbol]) : 1;
      for (std::uint32_t cut = least; cut <= (one_word ? std::min(least, length) : length); ++cut) {
        budget.spend();
        const Slice back = image(arc.rest, length - cut, budget);
        if (back == kNoWords) continue;
        const Slice front = one_word ? store_.of_word(operation_.images[arc.symbol], budget)
                                     : substitutes_[arc.symbol].at(cut, budget);
        all = store_.unite(all, store_.concat(front, back, budget), budget);
      }
    }
    images_.insert(slice, length, all);
    return all;
  }

  Slice substitutions_of_length(std::uint32_t length, Budget& budget) {
    Slice all = kNoWords;
    for (std::uint32_t symbols = 0; symbols <= length; ++symbols)
      all = store_.unite(all, image(first_.at(symbols, budget), length, budget), budget);
    return all;
  }

  Slice preimages_of_length(std::uint32_t length, Budget& budget) {
    const auto [shortest, longest] = std::ranges::minmax(operation_.images, {}, &Word::size);
    Slice all = kNoWords;
    for (std::uint32_t symbols = length * count_of(shortest); symbols <= length * longest.size(); ++symbols)
      all = store_.unite(all, preimage(first_.at(symbols, budget), length, budget), budget);
    return all;
  }

  /// The words of that length whose image is in the slice. Recurses once for each of their symbols.
  Slice preimage(Slice slice, std::uint32_t length, Budget& budget) {
    if (slice == kNoWords || length == 0) return slice == kEmptyWord ? slice : kNoWords;
    if (const auto known = images_.find(slice, length)) return *known;
    budget.spend(kCostOfRemembering);
    std::vector<SliceArc> arcs;
    for (Symbol symbol = 0; symbol < operation_.symbols; ++symbol) {
      budget.spend(operation_.images[symbol].size() + 1);
      Slice rest = slice;
      for (const Symbol part : operation_.images[symbol]) rest = store_.after(rest, part);
      arcs.push_back({symbol, preimage(rest, length - 1, budget)});
    }
    const Slice all = store_.node(arcs, budget);
    images_.insert(slice, length, all);
    return all;
  }

  const Operation& operation_;
  SliceStore& store_;
  SliceList first_;
  SliceList second_;
  std::vector<SliceList> substitutes_;
  std::vector<Slice> results_;
  PairMemo images_;
};

}  // namespace

std::unique_ptr<Slicer> composite_slicer(const Operation& operation, SliceStore& store, Budget& budget) {
  return std::make_unique<CompositeSlicer>(operation, store, budget);
}

}  // namespace nerode
