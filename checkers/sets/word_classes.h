#pragma once

#include <deque>
#include <map>

#include "checkers/sets/pattern_slices.h"
#include "checkers/sets/traits.h"

namespace nerode::sets {

/// Sorts the words of each length into slices of words that agree in a variable's traits.
class WordClasses {
 public:
  /// All but the traits must outlive it.
  WordClasses(const SetDefinition& set, Traits traits, PatternSlices& patterns, SliceStore& store);

  /// The classes are then only a superset of the variable's values, to be taken apart into words.
  [[nodiscard]] bool individual() const { return traits_.individual; }

  /// Leaves out words that fail a required test. The result stays valid.
  [[nodiscard]] const std::vector<Slice>& of_length(std::uint32_t length, Budget& budget);

 private:
  /// The value of each tally, and then as many of the word's first symbols as counting factors needs.
  using Signature = std::vector<std::uint32_t>;

  void lengthen(Budget& budget);
  [[nodiscard]] Signature with_front(Symbol symbol, const Signature& rest) const;
  [[nodiscard]] std::uint32_t tally_with_front(std::size_t index, Symbol symbol, const Signature& rest) const;
  [[nodiscard]] std::vector<Slice> split_by_tests(std::uint32_t length, Budget& budget);
  [[nodiscard]] Slice passing(TermId test, std::uint32_t length, Budget& budget);

  const SetDefinition& set_;
  Traits traits_;
  PatternSlices& patterns_;
  SliceStore& store_;
  std::size_t lookahead_ = 0;

  /// Of the greatest length so far.
  std::map<Signature, Slice> by_tallies_;
  /// For each tally of a value, what a digit in front of such a word is worth.
  std::vector<std::uint64_t> weights_;
  std::deque<std::vector<Slice>> classes_;
  std::vector<Slice> palindromes_{kEmptyWord};
};

}  // namespace nerode::sets
