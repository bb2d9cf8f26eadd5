#pragma once

#include "checkers/language/language.h"
#include "checkers/words/slice_store.h"
#include "plugins/context_free/theory/extents.h"

namespace nerode::context_free {

/// The words of one variable or form, length by length.
class SliceRow {
 public:
  void push(Slice slice);

  [[nodiscard]] Length size() const { return count_of(slices_); }
  /// kNoWords past the end.
  [[nodiscard]] Slice operator[](Length length) const { return length < size() ? slices_[length] : kNoWords; }
  /// The lengths that have words, ascending.
  [[nodiscard]] const std::vector<Length>& lengths() const { return lengths_; }

 private:
  std::vector<Slice> slices_;
  std::vector<Length> lengths_;
};

/// For each way to cut `length` in two, the words of `left` followed by those of `right`, if there are any.
void append_products(const SliceRow& left, const SliceRow& right, Length length, SliceStore& store,
                     std::vector<Slice>& products, Budget& budget);

/// The union of the slices, which are used up.
[[nodiscard]] Slice unite_all(std::vector<Slice>& slices, SliceStore& store, Budget& budget);

/// Keeps the words of every variable as slices, and grows them one length at a time.
class GrammarSlicer : public Slicer {
 public:
  /// How far the variables go when the language has reached some length.
  enum class Depth {
    /// Only as far as they can occur in words of that length, which is far cheaper for deep variables.
    kAsNeeded,
    kAllAlike,
  };

  GrammarSlicer(BinaryGrammar grammar, SliceStore& store, Depth depth = Depth::kAsNeeded);

  [[nodiscard]] Slice next(Budget& budget) override;

  [[nodiscard]] const BinaryGrammar& grammar() const { return grammar_; }
  [[nodiscard]] const Extents& extents() const { return extents_; }
  /// The number of calls of `next` so far.
  [[nodiscard]] Length lengths_done() const { return length_; }
  [[nodiscard]] const SliceRow& row(Variable variable) const { return rows_[variable]; }

 private:
  [[nodiscard]] Length delay(Variable variable) const;
  void extend(Variable variable, Budget& budget);

  BinaryGrammar grammar_;
  Extents extents_;
  SliceStore& store_;
  Depth depth_;
  /// Each variable comes after those that it needs in the same round.
  std::vector<Variable> order_;
  std::vector<SliceRow> rows_;
  std::vector<Slice> parts_;
  Length length_ = 0;
};

}  // namespace nerode::context_free
