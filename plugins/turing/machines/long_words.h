#pragma once

#include <functional>

#include "checkers/equivalence/word_search.h"

namespace nerode::turing {

enum class Finding { kPassed, kFailed, kSkipped, kUnfinished };

/// A first look changes nothing and keeps to the ordinary allowance. A last one insists on an end to the run,
/// and records what it finds.
enum class Look { kFirst, kLast };

using LongWordTest = std::function<Finding(const Word& word, Look look, Budget& budget)>;

/// Searches past the exhaustive length, and returns how many words passed.
///
/// A machine may be correct and still far too slow for a long word. So only the shortest word on which a run
/// did not finish gets a last look, and no longer one is tried: near that length a slow machine still
/// finishes, and one that runs on does not.
[[nodiscard]] std::uint32_t try_long_words(const WordSearch& search, const ProblemSettings& settings,
                                           const LongWordTest& test);

}  // namespace nerode::turing
