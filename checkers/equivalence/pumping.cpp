#include "checkers/equivalence/pumping.h"

#include <map>

#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"

namespace nerode {
namespace {

constexpr std::size_t kLongestSeed = 10;
constexpr std::size_t kSeedsOfLength = 6;
constexpr std::size_t kMostSeeds = 24;
constexpr std::size_t kLongestBlock = 3;
constexpr std::size_t kCopiesChecked = 3;
constexpr std::size_t kMostPumps = 10;
constexpr std::uint64_t kWordCost = 32;

struct Block {
  std::size_t start;
  std::size_t size;
};

struct Pump {
  Word seed;
  /// The second may be empty.
  Block first;
  Block second;

  [[nodiscard]] std::size_t step() const { return first.size + second.size; }
  [[nodiscard]] WordView part(Block block) const { return WordView(seed).subspan(block.start, block.size); }

  [[nodiscard]] Word with_copies(std::size_t copies, Budget& budget) const {
    budget.spend(kWordCost + seed.size() + copies * step());
    Word word;
    append(word, part({0, first.start}));
    for (std::size_t i = 0; i < copies; ++i) append(word, part(first));
    append(word, part({first.start, second.start - first.start}));
    for (std::size_t i = 0; i < copies; ++i) append(word, part(second));
    append(word, WordView(seed).subspan(second.start));
    return word;
  }
};

/// One for each pair of blocks, the smallest first.
using Pumps = std::map<std::tuple<std::size_t, Word, Word>, Pump>;

void add_seeds(const SliceStore& store, Slice slice, Word& prefix, std::size_t end,
               std::vector<Word>& seeds) {
  if (slice == kEmptyWord) seeds.push_back(prefix);
  for (const SliceArc& arc : store.arcs(slice)) {
    if (seeds.size() >= end) return;
    prefix.push_back(arc.symbol);
    add_seeds(store, arc.rest, prefix, end, seeds);
    prefix.pop_back();
  }
}

std::vector<Word> short_members(const LanguageTask& task) {
  std::vector<Word> seeds;
  Word prefix;
  for (std::size_t length = 1; length < task.slices.size() && length <= kLongestSeed; ++length) {
    add_seeds(*task.store, task.slices[length], prefix, std::min(seeds.size() + kSeedsOfLength, kMostSeeds),
              seeds);
  }
  return seeds;
}

void keep_if_it_pumps(const LanguageTask& task, const Pump& pump, Pumps& pumps, Budget& budget) {
  for (std::size_t copies = 1; copies <= kCopiesChecked; ++copies) {
    const Word word = pump.with_copies(copies, budget);
    if (word.size() >= task.slices.size() || !task.store->contains(task.slices[word.size()], word)) return;
  }
  const auto owned = [&](Block block) { return Word(pump.part(block).begin(), pump.part(block).end()); };
  pumps.try_emplace({pump.step(), owned(pump.first), owned(pump.second)}, pump);
}

void add_pumps(const LanguageTask& task, const Word& seed, Pumps& pumps, Budget& budget) {
  std::vector<Block> blocks;
  for (std::size_t start = 0; start < seed.size(); ++start) {
    for (std::size_t size = 1; size <= std::min(kLongestBlock, seed.size() - start); ++size)
      blocks.push_back({start, size});
  }
  for (const Block first : blocks) {
    keep_if_it_pumps(task, {seed, first, {seed.size(), 0}}, pumps, budget);
    for (const Block second : blocks) {
      if (second.start >= first.start + first.size)
        keep_if_it_pumps(task, {seed, first, second}, pumps, budget);
    }
  }
}

}  // namespace

std::vector<Word> pumped_members(const LanguageTask& task, std::size_t known_length, std::size_t longest,
                                 Budget& budget) {
  Pumps pumps;
  budget.attempt(budget.left() / 8, [&](Budget& share) {
    for (const Word& seed : short_members(task)) add_pumps(task, seed, pumps, share);
  });
  while (pumps.size() > kMostPumps) pumps.erase(std::prev(pumps.end()));
  std::vector<Word> words;
  for (const auto& [blocks, pump] : pumps) {
    for (std::size_t copies = 1; pump.seed.size() + copies * pump.step() <= longest; ++copies) {
      if (pump.seed.size() + copies * pump.step() > known_length)
        words.push_back(pump.with_copies(copies, budget));
    }
  }
  sort_unique(words);
  std::ranges::stable_sort(words, {}, &Word::size);
  return words;
}

}  // namespace nerode
