#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "checkers/language/language.h"
#include "checkers/plugin/kind.h"

namespace nerode {

/// Where to look for a word on which something goes wrong.
struct WordSearch {
  /// Sources of promising words. Null entries are skipped; without any, words are uniformly random.
  std::vector<const Sampler*> samplers;
  /// Edits draw on the first `symbols` symbols.
  std::uint32_t symbols = 0;
  /// Shorter words are known to pass, and are never tried.
  std::size_t shortest = 0;
};

enum class Trial { kPassed, kFailed, kSkipped };

struct WordSearchResult {
  /// Shrunk, but not necessarily the shortest.
  std::optional<Word> failure;
  /// Distinct words that passed.
  std::uint32_t passed = 0;
};

using WordTest = std::function<Trial(WordView word, Budget& budget)>;

/// Property-based search over words: the samplers' covering words, their random members, and near misses of
/// both (an edit, a swap, or one block pumped). The seed, the number of tries and RapidCheck come from
/// `settings`. Each word is tested at most once, on a share of the budget; if that is too little, the word is
/// skipped. Never throws OutOfBudget.
[[nodiscard]] WordSearchResult search_words(const WordSearch& search, const ProblemSettings& settings,
                                            const WordTest& test, Budget& budget);

}  // namespace nerode
