#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "checkers/support/budget.h"
#include "checkers/words/pair_cache.h"
#include "checkers/words/pair_memo.h"
#include "checkers/words/word.h"

namespace nerode {

/// A set of words of one length, as a state of a minimal acyclic automaton in a SliceStore.
/// Two slices of a store hold the same words exactly if they are the same number.
using Slice = std::uint32_t;

// A namespace of their own keeps GCC 12 from warning that enumerators of the same names shadow them.
inline namespace slice_constants {
/// The empty set, at every length.
inline constexpr Slice kNoWords = 0;
/// The set of just the empty word.
inline constexpr Slice kEmptyWord = 1;
}  // namespace slice_constants

/// The operations recurse once for each letter. Asking for a longer slice throws OutOfBudget.
inline constexpr std::uint32_t kLongestSlice = 4096;

/// The words of a slice that begin with `symbol` go on with the words of `rest`.
struct SliceArc {
  Symbol symbol;
  Slice rest;

  bool operator==(const SliceArc&) const = default;
};

/// Holds each distinct slice once. It stays valid when an operation throws OutOfBudget.
///
/// Budget: a unit takes about 2 ns and stands for at most 2 bytes.
/// Method: hash-consing with memoised operations, as for decision diagrams. Bryant, "Graph-Based
/// Algorithms for Boolean Function Manipulation", IEEE Trans. Computers 35(8), 1986.
class SliceStore {
 public:
  SliceStore();
  /// An overlay, in which the slices of `base` keep their numbers and new ones leave `base` untouched.
  /// Requires: `base` outlives the overlay, and gains no slice meanwhile.
  explicit SliceStore(const SliceStore* base);

  /// Arcs to kNoWords are left out.
  /// Requires: the symbols ascend, and the rests have one length.
  [[nodiscard]] Slice node(std::span<const SliceArc> arcs, Budget& budget);

  /// In ascending order of symbols, and none to kNoWords. Valid until the store gains a slice.
  [[nodiscard]] std::span<const SliceArc> arcs(Slice slice) const {
    if (slice < first_own_) return base_->arcs(slice);
    const Node* node = &nodes_[slice - first_own_];
    return {arcs_.data() + node[0].first_arc, arcs_.data() + node[1].first_arc};
  }
  /// Of its words. 0 for kNoWords.
  [[nodiscard]] std::uint32_t length(Slice slice) const {
    return slice < first_own_ ? base_->length(slice) : nodes_[slice - first_own_].length;
  }
  /// All slices are below this number, and each is greater than its rests.
  [[nodiscard]] std::uint32_t size() const { return first_own_ + static_cast<Slice>(nodes_.size()) - 1; }

  // These three require slices of one length.
  [[nodiscard]] Slice unite(Slice left, Slice right, Budget& budget);
  [[nodiscard]] Slice intersect(Slice left, Slice right, Budget& budget);
  [[nodiscard]] Slice subtract(Slice left, Slice right, Budget& budget);

  [[nodiscard]] Slice concat(Slice left, Slice right, Budget& budget);
  [[nodiscard]] Slice reverse(Slice slice, Budget& budget);
  [[nodiscard]] Slice all_words(std::uint32_t symbols, std::uint32_t length, Budget& budget);
  [[nodiscard]] Slice of_word(WordView word, Budget& budget);

  /// The words that follow `symbol` in the slice.
  [[nodiscard]] Slice after(Slice slice, Symbol symbol) const;
  [[nodiscard]] bool contains(Slice slice, WordView word) const;
  /// In the alphabet's order. Requires: the slice has a word.
  [[nodiscard]] Word first_word(Slice slice) const;
  /// The number of words, which is exact up to 2^64 and rounded beyond.
  [[nodiscard]] long double count(Slice slice, Budget& budget) const;

 private:
  struct Node {
    std::uint32_t first_arc = 0;
    std::uint32_t length = 0;
    /// The next in its bucket.
    Slice next = kNoWords;
  };
  enum class Merge { kUnite, kIntersect, kSubtract };

  template <Merge kHow>
  [[nodiscard]] Slice merge(Slice left, Slice right, PairCache& memo, Budget& budget);
  /// Takes the arcs from `start` on off `pending_` and returns their slice.
  [[nodiscard]] Slice finish(std::size_t start, Budget& budget);
  [[nodiscard]] Slice find(std::span<const SliceArc> wanted, std::uint32_t hash, Slice greatest_rest) const;
  [[nodiscard]] Slice add(std::span<const SliceArc> new_arcs, std::uint32_t hash, Budget& budget);
  void place(Slice slice, std::uint32_t hash);

  const SliceStore* base_ = nullptr;
  Slice first_own_ = 0;
  /// With one more at the end, where the arcs of the last stop.
  std::vector<Node> nodes_;
  std::vector<SliceArc> arcs_;
  std::vector<Slice> buckets_ = std::vector<Slice>(64);
  /// The arcs of the nodes under construction, one run for each level of the recursion.
  std::vector<SliceArc> pending_;
  PairCache unions_;
  PairCache intersections_;
  PairCache differences_;
  PairCache concatenations_;
  PairCache reversals_;
};

}  // namespace nerode
