#include "checkers/words/slice_store.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "checkers/support/index.h"

namespace nerode {
namespace {

// In units of the budget. A step misses the cache in a memo and in the table of nodes.
constexpr std::uint64_t kStepCost = 32;
constexpr std::uint64_t kArcCost = 4;
constexpr std::uint64_t kNewNodeCost = 16;

constexpr SliceArc kPastTheEnd{std::numeric_limits<Symbol>::max(), kNoWords};

SliceArc arc_at(std::span<const SliceArc> arcs, std::size_t index) {
  return index < arcs.size() ? arcs[index] : kPastTheEnd;
}

Slice rest_after(SliceArc arc, Symbol symbol) {
  return arc.symbol == symbol ? arc.rest : kNoWords;
}

std::uint32_t hash_of(std::span<const SliceArc> arcs) {
  std::uint64_t mixed = 0;
  for (const SliceArc& arc : arcs) mixed = scramble(mixed + ((std::uint64_t{arc.symbol} << 32U) | arc.rest));
  return static_cast<std::uint32_t>(mixed);
}

/// Touching fresh memory is most of the store's cost, so it moves seldom while it is small.
template <class Value>
void make_room(std::vector<Value>& values, std::size_t more) {
  constexpr std::size_t kSmall = std::size_t{1} << 17U;
  const std::size_t needed = values.size() + more;
  if (needed > values.capacity()) values.reserve(needed * (needed < kSmall ? 16 : 2));
}

}  // namespace

SliceStore::SliceStore() : nodes_(3) {}

SliceStore::SliceStore(const SliceStore* base) : base_(base), first_own_(base->size()), nodes_(1) {}

Slice SliceStore::node(std::span<const SliceArc> arcs, Budget& budget) {
  const std::size_t start = pending_.size();
  for (const SliceArc& arc : arcs) {
    if (arc.rest != kNoWords) pending_.push_back(arc);
  }
  return finish(start, budget);
}

Slice SliceStore::finish(std::size_t start, Budget& budget) {
  const auto wanted = std::span(pending_).subspan(start);
  budget.spend(kStepCost + kArcCost * wanted.size());
  if (wanted.empty()) return kNoWords;
  const Slice greatest_rest = std::ranges::max(wanted, {}, &SliceArc::rest).rest;
  const std::uint32_t hash = hash_of(wanted);
  Slice slice = find(wanted, hash, greatest_rest);
  if (slice == kNoWords) slice = add(wanted, hash, budget);
  pending_.resize(start);
  return slice;
}

Slice SliceStore::find(std::span<const SliceArc> wanted, std::uint32_t hash, Slice greatest_rest) const {
  if (greatest_rest < first_own_) {
    if (const Slice known = base_->find(wanted, hash, greatest_rest); known != kNoWords) return known;
  }
  // A bucket lists the newest first, and no slice is older than its rests.
  Slice slice = buckets_[hash & (buckets_.size() - 1)];
  for (; slice > greatest_rest; slice = nodes_[slice - first_own_].next) {
    if (std::ranges::equal(arcs(slice), wanted)) return slice;
  }
  return kNoWords;
}

Slice SliceStore::add(std::span<const SliceArc> new_arcs, std::uint32_t hash, Budget& budget) {
  const std::uint32_t letters = length(new_arcs.front().rest) + 1;
  if (letters > kLongestSlice) throw OutOfBudget();
  budget.spend(kNewNodeCost + kArcCost * new_arcs.size());
  const Slice slice = size();
  make_room(arcs_, new_arcs.size());
  make_room(nodes_, 1);
  nodes_.back().length = letters;
  append(arcs_, new_arcs);
  nodes_.push_back({.first_arc = count_of(arcs_)});
  // Half-empty buckets spare most misses their walk along a chain.
  if (2 * nodes_.size() > buckets_.size()) {
    buckets_.assign(buckets_.size() * 4, kNoWords);
    for (Slice old = std::max(first_own_, kEmptyWord + 1); old < slice; ++old) place(old, hash_of(arcs(old)));
  }
  place(slice, hash);
  return slice;
}

void SliceStore::place(Slice slice, std::uint32_t hash) {
  nodes_[slice - first_own_].next = std::exchange(buckets_[hash & (buckets_.size() - 1)], slice);
}

template <SliceStore::Merge kHow>
Slice SliceStore::merge(Slice left, Slice right, PairCache& memo, Budget& budget) {
  if (left == right) return kHow == Merge::kSubtract ? kNoWords : left;
  if (left == kNoWords) return kHow == Merge::kUnite ? right : kNoWords;
  if (right == kNoWords) return kHow == Merge::kIntersect ? kNoWords : left;
  if (kHow != Merge::kSubtract && left > right) std::swap(left, right);
  budget.spend(kArcCost);
  if (const auto known = memo.find(left, right)) return *known;

  const std::size_t start = pending_.size();
  for (std::size_t in_left = 0, in_right = 0;;) {
    // The recursion may move the arcs, so they are looked up afresh each time.
    const SliceArc from_left = arc_at(arcs(left), in_left);
    const SliceArc from_right = arc_at(arcs(right), in_right);
    const Symbol symbol = std::min(from_left.symbol, from_right.symbol);
    if (symbol == kPastTheEnd.symbol) break;
    const Slice left_rest = rest_after(from_left, symbol);
    const Slice right_rest = rest_after(from_right, symbol);
    if (left_rest != kNoWords) ++in_left;
    if (right_rest != kNoWords) ++in_right;
    const Slice rest = merge<kHow>(left_rest, right_rest, memo, budget);
    if (rest == kNoWords) {
      budget.spend();
    } else {
      pending_.push_back({symbol, rest});
    }
  }
  const Slice result = finish(start, budget);
  memo.insert(left, right, result);
  return result;
}

Slice SliceStore::unite(Slice left, Slice right, Budget& budget) {
  return merge<Merge::kUnite>(left, right, unions_, budget);
}

Slice SliceStore::intersect(Slice left, Slice right, Budget& budget) {
  return merge<Merge::kIntersect>(left, right, intersections_, budget);
}

Slice SliceStore::subtract(Slice left, Slice right, Budget& budget) {
  return merge<Merge::kSubtract>(left, right, differences_, budget);
}

Slice SliceStore::concat(Slice left, Slice right, Budget& budget) {
  if (left == kNoWords || right == kNoWords) return kNoWords;
  if (left == kEmptyWord) return right;
  if (right == kEmptyWord) return left;
  budget.spend(kArcCost);
  if (const auto known = concatenations_.find(left, right)) return *known;
  const std::size_t start = pending_.size();
  const std::size_t degree = arcs(left).size();
  for (std::size_t index = 0; index < degree; ++index) {
    const SliceArc arc = arcs(left)[index];
    const Slice rest = concat(arc.rest, right, budget);
    pending_.push_back({arc.symbol, rest});
  }
  const Slice result = finish(start, budget);
  concatenations_.insert(left, right, result);
  return result;
}

Slice SliceStore::reverse(Slice slice, Budget& budget) {
  if (length(slice) <= 1) return slice;
  if (const auto known = reversals_.find(slice, 0)) return *known;
  Slice result = kNoWords;
  const std::size_t degree = arcs(slice).size();
  for (std::size_t index = 0; index < degree; ++index) {
    const SliceArc arc = arcs(slice)[index];
    const Slice front = reverse(arc.rest, budget);
    result = unite(result, concat(front, of_word({&arc.symbol, 1}, budget), budget), budget);
  }
  reversals_.insert(slice, 0, result);
  return result;
}

Slice SliceStore::all_words(std::uint32_t symbols, std::uint32_t length, Budget& budget) {
  Slice slice = kEmptyWord;
  for (std::uint32_t done = 0; done < length; ++done) {
    const std::size_t start = pending_.size();
    for (Symbol symbol = 0; symbol < symbols; ++symbol) pending_.push_back({symbol, slice});
    slice = finish(start, budget);
  }
  return slice;
}

Slice SliceStore::of_word(WordView word, Budget& budget) {
  Slice slice = kEmptyWord;
  for (std::size_t at = word.size(); at > 0; --at) {
    const SliceArc arc{word[at - 1], slice};
    slice = node({&arc, 1}, budget);
  }
  return slice;
}

}  // namespace nerode
