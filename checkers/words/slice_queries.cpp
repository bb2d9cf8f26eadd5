#include <algorithm>
#include <unordered_map>

#include "checkers/words/slice_store.h"

namespace nerode {
namespace {

constexpr std::uint64_t kCountedNodeCost = 32;

long double count_words(const SliceStore& store, Slice slice, std::unordered_map<Slice, long double>& known,
                        Budget& budget) {
  if (slice <= kEmptyWord) return slice == kEmptyWord ? 1 : 0;
  if (const auto found = known.find(slice); found != known.end()) return found->second;
  budget.spend(kCountedNodeCost + store.arcs(slice).size());
  long double words = 0;
  for (const SliceArc& arc : store.arcs(slice)) words += count_words(store, arc.rest, known, budget);
  known.emplace(slice, words);
  return words;
}

}  // namespace

Slice SliceStore::after(Slice slice, Symbol symbol) const {
  const auto all = arcs(slice);
  const auto found = std::ranges::lower_bound(all, symbol, {}, &SliceArc::symbol);
  return found != all.end() && found->symbol == symbol ? found->rest : kNoWords;
}

bool SliceStore::contains(Slice slice, WordView word) const {
  for (const Symbol symbol : word) slice = after(slice, symbol);
  return slice == kEmptyWord;
}

Word SliceStore::first_word(Slice slice) const {
  Word word;
  for (; slice > kEmptyWord; slice = arcs(slice).front().rest) word.push_back(arcs(slice).front().symbol);
  return word;
}

long double SliceStore::count(Slice slice, Budget& budget) const {
  std::unordered_map<Slice, long double> known;
  return count_words(*this, slice, known, budget);
}

}  // namespace nerode
