#include "checkers/language/slicers.h"

namespace nerode {

Slice slice_word_by_word(const Language& language, std::uint32_t length, std::uint32_t symbols,
                         SliceStore& store, Budget& budget) {
  constexpr std::uint64_t kCostOfAsking = 16;
  if (length > 0 && symbols == 0) return kNoWords;
  Word word(length);
  // For each place, the arcs that are finished for the current prefix.
  std::vector<std::vector<SliceArc>> finished(length);
  for (;;) {
    budget.spend(kCostOfAsking);
    Slice rest = language.contains(word, budget) ? kEmptyWord : kNoWords;
    for (std::size_t place = length;; --place) {
      if (place == 0) return rest;
      std::vector<SliceArc>& arcs = finished[place - 1];
      if (rest != kNoWords) arcs.push_back({word[place - 1], rest});
      if (++word[place - 1] < symbols) break;
      word[place - 1] = 0;
      rest = arcs.empty() ? kNoWords : store.node(arcs, budget);
      arcs.clear();
    }
  }
}

}  // namespace nerode
