#include "checkers/sets/runs.h"

#include <bit>

#include "checkers/support/index.h"

namespace nerode::sets {

void RunUnion::add_run(Slice base, std::uint32_t count, Budget& budget) {
  budget.spend(sizeof(Run));
  if (base != kEmptyWord && count > 0) runs_.push_back({base, count});
}

void RunUnion::end_product() {
  products_.push_back({product_start_, count_of(runs_)});
  product_start_ = count_of(runs_);
}

Slice RunUnion::power(Slice base, std::uint32_t count, Budget& budget) {
  if (count == 0 || base == kEmptyWord) return kEmptyWord;
  if (count == 1 || base == kNoWords) return base;
  if (count > kLongestSlice) throw OutOfBudget();
  if (const auto known = powers_.find(base, count)) return *known;
  const Slice result = store_.concat(base, power(base, count - 1, budget), budget);
  powers_.insert(base, count, result);
  return result;
}

Slice RunUnion::take_union(Budget& budget) {
  budget.spend(4 * products_.size() * std::bit_width(products_.size()));
  std::ranges::sort(products_, [&](Product left, Product right) {
    return std::lexicographical_compare(runs_.begin() + left.start, runs_.begin() + left.end,
                                        runs_.begin() + right.start, runs_.begin() + right.end);
  });
  const Slice all = products_.empty() ? kNoWords : unite_from(products_, 0, budget);
  runs_.clear();
  products_.clear();
  product_start_ = 0;
  return all;
}

/// The products agree in their first `depth` runs. Unites what follows those.
Slice RunUnion::unite_from(std::span<const Product> products, std::uint32_t depth, Budget& budget) {
  if (products.front().start + depth == products.front().end) return kEmptyWord;
  const auto run_at = [&](std::size_t index) { return runs_[products[index].start + depth]; };
  Slice all = kNoWords;
  Slice with_this_base = kNoWords;
  for (std::size_t end = products.size(); end > 0;) {
    const Run run = run_at(end - 1);
    std::size_t start = end - 1;
    while (start > 0 && run_at(start - 1) == run) --start;
    const Slice rest = unite_from(products.subspan(start, end - start), depth + 1, budget);
    const std::uint32_t next_count =
        start > 0 && run_at(start - 1).base == run.base ? run_at(start - 1).count : 0;
    with_this_base = store_.concat(power(run.base, run.count - next_count, budget),
                                   store_.unite(with_this_base, rest, budget), budget);
    if (next_count == 0) {
      all = store_.unite(all, with_this_base, budget);
      with_this_base = kNoWords;
    }
    end = start;
  }
  return all;
}

}  // namespace nerode::sets
