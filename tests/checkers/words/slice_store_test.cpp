#include "checkers/words/slice_store.h"

#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode {
namespace {

using testing::Draw;
using testing::kPlenty;
using Words = std::set<Word>;

Words draw_words(Draw& draw, std::uint32_t length) {
  Words words;
  for (std::uint32_t count = draw.below(12); count > 0; --count) {
    words.insert(draw.word_of_length(3, length));
  }
  return words;
}

Slice slice_of(const Words& words, SliceStore& store, Budget& budget) {
  Slice slice = kNoWords;
  for (const Word& word : words) slice = store.unite(slice, store.of_word(word, budget), budget);
  return slice;
}

TEST(SliceStore, OperationsAgreeWithSetsOfWordsAcrossAnOverlay) {
  testing::check_property(300, [](Draw& draw) {
    const std::uint32_t length = draw.below(5);
    const Words left = draw_words(draw, length);
    const Words right = draw_words(draw, length);
    Words either = right;
    Words both;
    Words only_left;
    Words joined;
    Words mirrored;
    for (const Word& word : left) {
      either.insert(word);
      (right.contains(word) ? both : only_left).insert(word);
      mirrored.emplace(word.rbegin(), word.rend());
      for (Word back : right) {
        back.insert(back.begin(), word.begin(), word.end());
        joined.insert(back);
      }
    }

    Budget budget(kPlenty);
    SliceStore base;
    const Slice first = slice_of(left, base, budget);
    const std::uint32_t size = base.size();
    SliceStore store(&base);
    const Slice second = slice_of(right, store, budget);
    const auto holds = [&](Slice slice, const Words& words) {
      return slice == slice_of(words, store, budget) && store.count(slice, budget) == words.size() &&
             std::ranges::all_of(words, [&](const Word& word) { return store.contains(slice, word); }) &&
             (words.empty() || store.first_word(slice) == *words.begin());
    };
    return holds(first, left) && holds(store.unite(first, second, budget), either) &&
           holds(store.intersect(first, second, budget), both) &&
           holds(store.subtract(first, second, budget), only_left) &&
           holds(store.concat(first, second, budget), joined) &&
           holds(store.reverse(first, budget), mirrored) && base.size() == size;
  });
}

TEST(SliceStore, HoldsExponentiallyManyWordsInLinearSpace) {
  Budget budget(kPlenty);
  SliceStore store;
  EXPECT_EQ(store.count(store.all_words(2, 1000, budget), budget), std::pow(2.0L, 1000));
  EXPECT_EQ(store.size(), 1002U);
}

TEST(SliceStore, StaysValidAfterRunningOutOfBudget) {
  SliceStore store;
  Budget budget(kPlenty);
  const Slice half = store.all_words(2, 50, budget);
  Budget little(500);
  EXPECT_THROW(std::ignore = store.concat(half, half, little), OutOfBudget);
  EXPECT_EQ(store.concat(half, half, budget), store.all_words(2, 100, budget));
}

TEST(SliceStore, RefusesSlicesTooLongToRecurseOver) {
  SliceStore store;
  Budget budget(kPlenty);
  EXPECT_THROW(std::ignore = store.all_words(1, kLongestSlice + 1, budget), OutOfBudget);
}

}  // namespace
}  // namespace nerode
