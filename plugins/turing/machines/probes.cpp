#include "plugins/turing/machines/probes.h"

#include <bit>
#include <queue>
#include <set>

#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/turing/theory/runner.h"

namespace nerode::turing {
namespace {

constexpr std::uint32_t kMostBlocks = 4;
constexpr std::size_t kCopiesOfOneBlock = 64;
constexpr std::size_t kCopiesOfSeveral = 32;
constexpr std::uint32_t kSingleSymbolSeeds = 3;
constexpr std::size_t kLongestPrefix = 256;
constexpr std::uint64_t kStepsPerSymbol = 2'000;

/// A word of the slice that changes its symbol as often as is easy.
Word varied_word(const SliceStore& store, Slice slice) {
  Word word;
  while (slice != kEmptyWord) {
    const std::span<const SliceArc> arcs = store.arcs(slice);
    const bool repeats = !word.empty() && arcs.front().symbol == word.back();
    const SliceArc& arc = repeats ? arcs.back() : arcs.front();
    word.push_back(arc.symbol);
    slice = arc.rest;
  }
  return word;
}

std::uint32_t blocks_in(const Word& word) {
  std::uint32_t blocks = 0;
  for (std::size_t i = 0; i < word.size(); ++i) blocks += i == 0 || word[i] != word[i - 1] ? 1 : 0;
  return std::min(blocks, kMostBlocks);
}

/// `chosen` has a bit for each block that is to grow.
Word pumped(const Word& word, std::uint32_t chosen, std::size_t copies) {
  Word result;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (i == 0 || word[i] != word[i - 1]) {
      result.insert(result.end(), chosen % 2 * copies, word[i]);
      chosen /= 2;
    }
    result.push_back(word[i]);
  }
  return result;
}

/// The prefix with the shortest ending that makes it a member, if the slices have one.
std::optional<Word> completed(const LanguageTask& task, Word prefix, Budget& budget) {
  for (std::size_t length = prefix.size(); length < task.slices.size(); ++length) {
    Slice rest = task.slices[length];
    std::size_t place = 0;
    for (; place < prefix.size() && rest != kNoWords; ++place) rest = task.store->after(rest, prefix[place]);
    budget.spend(place + 1);
    if (rest == kNoWords) continue;
    append(prefix, task.store->first_word(rest));
    return prefix;
  }
  return std::nullopt;
}

}  // namespace

Probes::Probes(const LanguageTask& task, const MoveTable& table) : task_(task), table_(table) {
  std::size_t length = 1;
  for (const std::size_t least : {1, 3}) {
    length = std::max(length, least);
    while (length < task.slices.size() && task.slices[length] == kNoWords) ++length;
    if (length < task.slices.size()) seeds_.push_back(varied_word(*task.store, task.slices[length++]));
  }
  for (Symbol symbol = 0; symbol < std::min(task.alphabet.size(), kSingleSymbolSeeds); ++symbol) {
    seeds_.push_back({symbol});
  }
}

std::optional<Word> Probes::sample(Choices& choices, std::size_t length, Budget& budget) const {
  if (seeds_.empty()) return std::nullopt;
  budget.spend(length);
  Word word = choices.among(seeds_);
  for (std::size_t rounds = 1 + std::size_t{choices.below(2)}; rounds > 0 && word.size() < length; --rounds) {
    const std::uint32_t chosen = 1 + choices.below((1U << blocks_in(word)) - 1);
    word = pumped(word, chosen, (length - word.size()) / rounds / std::popcount(chosen) + 1);
  }
  return word;
}

std::vector<Word> Probes::covering_words(Budget& budget) const {
  std::vector<Word> words;
  budget.attempt(budget.left(), [&](Budget&) {
    add_pumped(words, budget);
    add_state_cover(words, budget);
  });
  return words;
}

void Probes::add_pumped(std::vector<Word>& words, Budget& budget) const {
  for (const Word& seed : seeds_) {
    for (std::uint32_t chosen = 1; chosen < 1U << blocks_in(seed); ++chosen) {
      const std::size_t most = std::has_single_bit(chosen) ? kCopiesOfOneBlock : kCopiesOfSeveral;
      for (std::size_t copies = 1; copies <= most; ++copies) {
        words.push_back(pumped(seed, chosen, copies));
        budget.spend(words.back().size());
      }
    }
  }
}

void Probes::add_state_cover(std::vector<Word>& words, Budget& budget) const {
  Runner runner(table_);
  std::queue<std::pair<Word, Configuration>> waiting;
  std::set<State> seen;
  waiting.emplace(Word(), start_configuration(table_.program(), Cells(kLongestPrefix, table_.unread())));
  for (; !waiting.empty(); waiting.pop()) {
    auto& [prefix, configuration] = waiting.front();
    words.push_back(prefix);
    if (std::optional<Word> member = completed(task_, prefix, budget)) words.push_back(std::move(*member));
    const Stop stop = runner.advance(configuration, configuration.steps + kStepsPerSymbol, {}, budget);
    if (stop != Stop::kUnread || !seen.insert(configuration.state).second) continue;
    for (Symbol symbol = 0; symbol < task_.alphabet.size(); ++symbol) {
      budget.spend(configuration.extent());
      auto& [longer, next] = waiting.emplace(prefix, configuration);
      next.tapes.front().data()[prefix.size()] = cell_of(symbol);
      longer.push_back(symbol);
    }
  }
}

}  // namespace nerode::turing
