#pragma once

#include <memory>
#include <vector>

#include "checkers/language/language.h"
#include "checkers/words/slice_store.h"

/// Parts for writing slicers.
namespace nerode {

/// Asks the language about each word of that length.
[[nodiscard]] Slice slice_word_by_word(const Language& language, std::uint32_t length, std::uint32_t symbols,
                                       SliceStore& store, Budget& budget);

/// Gives a slicer's slices in any order.
class SliceList {
 public:
  explicit SliceList(std::unique_ptr<Slicer> slicer) : slicer_(std::move(slicer)) {}

  [[nodiscard]] Slice at(std::uint32_t length, Budget& budget) {
    while (slices_.size() <= length) slices_.push_back(slicer_->next(budget));
    return slices_[length];
  }

 private:
  std::unique_ptr<Slicer> slicer_;
  std::vector<Slice> slices_;
};

}  // namespace nerode
