#include "checkers/language/composite.h"
#include "checkers/language/slicers.h"
#include "checkers/slices/pair_memo.h"
#include "checkers/support/index.h"

namespace nerode {
namespace {

class CompositeSlicer : public Slicer {
 public:
  CompositeSlicer(const Operation& operation, SliceStore& store, Budget& budget)
      : operation_(operation),
        store_(store),
        first_(operation.first->slicer(
            store, operation.op == Operator::kHomomorphism ? count_of(operation.images) : operation.symbols,
            budget)),
        second_(operation.second ? operation.second->slicer(store, operation.symbols, budget) : nullptr) {}

  Slice next(Budget& budget) override {
    results_.push_back(slice_of(count_of(results_), budget));
    return results_.back();
  }

 private:
  Slice slice_of(std::uint32_t length, Budget& budget) {
    if (operation_.op == Operator::kHomomorphism) return images_of_length(length, budget);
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
    constexpr std::uint64_t kCostOfRemembering = 32;
    if (slice <= kEmptyWord) return length == 0 ? slice : kNoWords;
    if (const auto known = images_.find(slice, length)) return *known;
    budget.spend(kCostOfRemembering);
    Slice all = kNoWords;
    for (std::size_t i = 0; i < store_.arcs(slice).size(); ++i) {
      const SliceArc arc = store_.arcs(slice)[i];
      const Word& front = operation_.images[arc.symbol];
      budget.spend();
      if (front.size() > length) continue;
      const Slice back = image(arc.rest, length - count_of(front), budget);
      if (back == kNoWords) continue;
      all = store_.unite(all, store_.concat(store_.of_word(front, budget), back, budget), budget);
    }
    images_.insert(slice, length, all);
    return all;
  }

  const Operation& operation_;
  SliceStore& store_;
  SliceList first_;
  SliceList second_;
  std::vector<Slice> results_;
  PairMemo images_;
};

}  // namespace

std::unique_ptr<Slicer> composite_slicer(const Operation& operation, SliceStore& store, Budget& budget) {
  return std::make_unique<CompositeSlicer>(operation, store, budget);
}

}  // namespace nerode
