#include "checkers/language/near_miss.h"

#include <algorithm>
#include <array>

namespace nerode {
namespace {

enum class Change { kNone, kInsert, kDelete, kReplace, kSwapNeighbours, kSwap, kPumpUp, kPumpDown };

/// Members themselves are the best test of the other side, so they come up most often.
constexpr std::array kChanges{Change::kNone,           Change::kNone,   Change::kNone,   Change::kNone,
                              Change::kNone,           Change::kInsert, Change::kDelete, Change::kReplace,
                              Change::kSwapNeighbours, Change::kSwap,   Change::kPumpUp, Change::kPumpDown};

constexpr std::size_t kLongestBlock = 6;
constexpr std::size_t kMostCopies = 64;

struct Stretch {
  std::size_t start;
  std::size_t size;
};

Stretch choose_block(const Word& word, Choices& choices) {
  const std::size_t start = choices.below(word.size());
  const std::size_t longest = choices.below(2) == 0 ? 1 : std::min(kLongestBlock, word.size() - start);
  return {start, 1 + std::size_t{choices.below(longest)}};
}

Word::iterator at(Word& word, std::size_t index) {
  return word.begin() + static_cast<std::ptrdiff_t>(index);
}

void add_copies(Word& word, Stretch block, std::size_t copies) {
  Word more(block.size * copies);
  for (std::size_t i = 0; i < more.size(); ++i) more[i] = word[block.start + i % block.size];
  word.insert(at(word, block.start), more.begin(), more.end());
}

}  // namespace

Word near_miss(Word word, std::uint32_t symbols, Choices& choices) {
  const Change change = choices.among(kChanges);
  if (change == Change::kNone || word.empty() || symbols == 0) return word;
  const Stretch block = choose_block(word, choices);
  const std::size_t place = block.start;
  switch (change) {
    case Change::kInsert: {
      // Drawn first, since compilers differ in the order of arguments.
      const Symbol symbol = choices.below(symbols);
      word.insert(at(word, place + choices.below(2)), symbol);
      break;
    }
    case Change::kDelete:
      word.erase(at(word, place));
      break;
    case Change::kReplace:
      word[place] = (word[place] + 1 + choices.below(symbols - 1)) % symbols;
      break;
    case Change::kSwapNeighbours: {
      const auto border = std::adjacent_find(at(word, place), word.end(), std::not_equal_to());
      if (border != word.end()) std::iter_swap(border, border + 1);
      break;
    }
    case Change::kSwap:
      std::swap(word[place], word[choices.below(word.size())]);
      break;
    case Change::kPumpUp:
      add_copies(word, block,
                 1 + std::size_t{choices.below(choices.below(2) == 0 ? 2 : kMostCopies / block.size)});
      break;
    case Change::kPumpDown:
      word.erase(at(word, place), at(word, place + block.size));
      break;
    case Change::kNone:
      break;
  }
  return word;
}

Word pumped_to(std::size_t length, Word word, Choices& choices) {
  if (word.empty() || word.size() >= length) return word;
  const Stretch block = choose_block(word, choices);
  add_copies(word, block, (length - word.size() + block.size - 1) / block.size);
  return word;
}

}  // namespace nerode
