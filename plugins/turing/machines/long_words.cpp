#include "plugins/turing/machines/long_words.h"

#include "plugins/turing/machines/inspection.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {

std::uint32_t try_long_words(const WordSearch& search, const ProblemSettings& settings,
                             const LongWordTest& test) {
  std::optional<Word> unfinished;
  const auto first_look = [&](WordView view, Budget& budget) {
    if (unfinished && view.size() >= unfinished->size()) return Trial::kSkipped;
    Word word(view.begin(), view.end());
    const Finding finding = test(word, Look::kFirst, budget);
    if (finding == Finding::kUnfinished) unfinished = std::move(word);
    if (finding == Finding::kPassed) return Trial::kPassed;
    return finding == Finding::kFailed ? Trial::kFailed : Trial::kSkipped;
  };
  const std::uint64_t work = scaled(kSamplingBudget, settings.effort);
  Budget budget(work);
  const WordSearchResult result = search_words(search, settings, first_look, budget);
  if (const std::optional<Word>& word = result.failure ? result.failure : unfinished) {
    Budget last(work);
    test(*word, Look::kLast, last);
  }
  return result.passed;
}

}  // namespace nerode::turing
