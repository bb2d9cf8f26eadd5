#include "plugins/context_free/theory/grammar_slicer.h"

#include <numeric>

namespace nerode::context_free {
namespace {

constexpr std::uint64_t kCostOfSlicingAlternative = 4;

}  // namespace

void SliceRow::push(Slice slice) {
  if (slice != kNoWords) lengths_.push_back(size());
  slices_.push_back(slice);
}

void append_products(const SliceRow& left, const SliceRow& right, Length length, SliceStore& store,
                     std::vector<Slice>& products, Budget& budget) {
  const bool by_left = left.lengths().size() <= right.lengths().size();
  for (const Length known : (by_left ? left : right).lengths()) {
    if (known > length) break;
    budget.spend();
    const Length cut = by_left ? known : length - known;
    const Slice product = store.concat(left[cut], right[length - cut], budget);
    if (product != kNoWords) products.push_back(product);
  }
}

Slice unite_all(std::vector<Slice>& slices, SliceStore& store, Budget& budget) {
  Slice all = kNoWords;
  for (const Slice slice : slices) all = store.unite(all, slice, budget);
  slices.clear();
  return all;
}

GrammarSlicer::GrammarSlicer(BinaryGrammar grammar, SliceStore& store, Depth depth)
    : grammar_(std::move(grammar)),
      extents_(grammar_),
      store_(store),
      depth_(depth),
      order_(grammar_.size()),
      rows_(grammar_.size()) {
  std::iota(order_.begin(), order_.end(), 0);
  std::ranges::stable_sort(order_, std::greater(), [this](Variable variable) { return delay(variable); });
}

Length GrammarSlicer::delay(Variable variable) const {
  return depth_ == Depth::kAsNeeded ? extents_.margin(variable) : 0;
}

Slice GrammarSlicer::next(Budget& budget) {
  const Length length = length_++;
  budget.spend(1 + order_.size());
  for (const Variable variable : order_) {
    if (delay(variable) <= length) extend(variable, budget);
  }
  if (length == 0) return grammar_.has_empty_word ? kEmptyWord : kNoWords;
  return grammar_.start == kNoVariable ? kNoWords : rows_[grammar_.start][length];
}

void GrammarSlicer::extend(Variable variable, Budget& budget) {
  const Length length = rows_[variable].size();
  if (length > extents_.longest(variable)) return;
  for (const Alternative& alternative : grammar_.alternatives[variable]) {
    budget.spend(kCostOfSlicingAlternative);
    const auto [first, second] = alternative.parts;
    if (alternative.is_pair()) {
      append_products(rows_[first], rows_[second], length, store_, parts_, budget);
    } else if (alternative.is_unit()) {
      parts_.push_back(rows_[first][length]);
    } else if (length == 1) {
      parts_.push_back(store_.of_word(WordView(alternative.parts).first(1), budget));
    }
  }
  rows_[variable].push(unite_all(parts_, store_, budget));
}

}  // namespace nerode::context_free
