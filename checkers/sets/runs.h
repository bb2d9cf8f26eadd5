#pragma once

#include <span>
#include <vector>

#include "checkers/words/pair_memo.h"
#include "checkers/words/slice_store.h"

namespace nerode::sets {

/// Unites products of powers of slices, such as the words a^i b^j c^k of one length.
///
/// Uniting them one by one would walk each from its start. Sorted, they share their beginnings, and Horner's
/// rule R0 ∪ a(R1 ∪ a(R2 ∪ …)) then takes a few steps for each.
class RunUnion {
 public:
  explicit RunUnion(SliceStore& store) : store_(store) {}

  /// Appends `base` to the power `count` to the current product. Requires: `base` has a word.
  void add_run(Slice base, std::uint32_t count, Budget& budget);
  void end_product();
  void drop_product() { runs_.resize(product_start_); }

  /// Of the products since the last call. Requires: they have one length.
  [[nodiscard]] Slice take_union(Budget& budget);

  [[nodiscard]] Slice power(Slice base, std::uint32_t count, Budget& budget);

 private:
  struct Run {
    Slice base;
    std::uint32_t count;

    auto operator<=>(const Run&) const = default;
  };
  struct Product {
    std::uint32_t start;
    std::uint32_t end;
  };

  [[nodiscard]] Slice unite_from(std::span<const Product> products, std::uint32_t depth, Budget& budget);

  SliceStore& store_;
  std::vector<Run> runs_;
  std::vector<Product> products_;
  std::uint32_t product_start_ = 0;
  PairMemo powers_;
};

}  // namespace nerode::sets
