#include "checkers/equivalence/word_search.h"

#include <array>
#include <bit>

#include "checkers/equivalence/effort.h"
#include "checkers/language/near_miss.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"

namespace nerode {
namespace {

/// How far past the shortest untested length each round of random words goes. Short words come first: they
/// are cheap to test and make the better witnesses.
constexpr std::array<std::size_t, 4> kSpans{4, 16, 48, 96};
/// Longer words are neither tested nor shown.
constexpr std::size_t kLongestWord = 20'000;
/// Choices for the source, the length and the near miss, before those that a sampler takes.
constexpr std::size_t kOwnChoices = 12;
constexpr std::size_t kMostChoices = 1'500;
/// One word may take this fraction of the whole budget.
constexpr std::uint64_t kWordsAtLeast = 6;
/// For a list of choices that RapidCheck makes and copies.
constexpr std::uint64_t kCostOfTrial = 50;

class Hunt {
 public:
  Hunt(const WordSearch& search, const ProblemSettings& settings, const WordTest& test, Budget& budget)
      : search_(search), settings_(settings), test_(test), budget_(budget), allowance_(budget.left()) {
    std::ranges::copy_if(search.samplers, std::back_inserter(samplers_),
                         [](const Sampler* sampler) { return sampler != nullptr; });
  }

  WordSearchResult run() {
    gather_covering_words();
    stage(budget_.left() / 2, [&] { try_covering_words(); });
    for (std::size_t round = 0; round < kSpans.size() && !result_.failure; ++round) {
      stage(budget_.left() / (kSpans.size() - round), [&] { try_random_words(round); });
    }
    if (result_.failure) shrink_failure();
    return std::move(result_);
  }

 private:
  /// Running out of `units` ends only this stage.
  template <class Work>
  void stage(std::uint64_t units, Work&& work) {
    budget_.attempt(units, [&](Budget&) { work(); });
  }

  /// Keeps the word if it is the least failure so far.
  bool fails(WordView word, Budget& budget) {
    budget.spend(word.size() / 4 + 1);
    if (word.size() < search_.shortest || word.size() > kLongestWord) return false;
    const SequenceTable::Entry entry = tested_.intern(word);
    if (!entry.is_new) return failed_[entry.id];
    failed_.push_back(false);
    const std::optional<Trial> trial =
        budget.attempt(allowance_ / kWordsAtLeast, [&](Budget& share) { return test_(word, share); });
    if (trial == Trial::kPassed && !result_.failure) ++result_.passed;
    if (trial != Trial::kFailed) return false;
    failed_.back() = true;
    Word found(word.begin(), word.end());
    if (!result_.failure || comes_before(found, *result_.failure)) result_.failure = std::move(found);
    return true;
  }

  void gather_covering_words() {
    for (const Sampler* sampler : samplers_) {
      stage(allowance_ / 8, [&] { append(covering_, sampler->covering_words(budget_)); });
    }
    std::erase_if(covering_, [](const Word& word) { return word.empty() || word.size() > kLongestWord; });
    std::ranges::sort(covering_, comes_before);
  }

  void try_covering_words() {
    for (const Word& word : covering_) {
      if (fails(word, budget_)) return;
    }
  }

  /// The last round outgrows the covering words, since a machine that counts up to some bound has them up to
  /// that bound, and goes wrong just after it.
  [[nodiscard]] std::size_t span_of(std::size_t round) const {
    const std::size_t longest = covering_.empty() ? 0 : covering_.back().size();
    const bool outgrow = round + 1 == kSpans.size() && 2 * longest > search_.shortest + kSpans.back();
    return outgrow ? 2 * longest - search_.shortest : kSpans[round];
  }

  void try_random_words(std::size_t round) {
    const std::size_t span = span_of(round);
    const std::size_t choices = kOwnChoices + std::min(3 * (search_.shortest + span), kMostChoices);
    const std::uint32_t tries = allowance_for(settings_.effort).tries / count_of(kSpans);
    // Shrinking the choices keeps a word's structure, but is slow to finish, so the word itself is next.
    std::size_t shrinks_left = 200;
    settings_.searcher.search(scramble(settings_.seed + round), tries, choices, [&](auto list) {
      if (result_.failure && shrinks_left-- == 0) throw OutOfBudget();
      budget_.spend(kCostOfTrial + list.size());
      const std::optional<Word> word = generate(list, span);
      return word && fails(*word, budget_);
    });
  }

  std::optional<Word> generate(std::span<const std::uint32_t> list, std::size_t span) {
    Choices own(list.first(std::min(kOwnChoices, list.size())));
    Choices rest(list.subspan(std::min(kOwnChoices, list.size())));
    const std::size_t length = search_.shortest + own.below(span);
    // Three parts for each sampler, one for covering words and one for uniform ones.
    const std::size_t source = own.below(3 * samplers_.size() + 2);
    std::optional<Word> word;
    if (source < 3 * samplers_.size()) {
      word = budget_
                 .attempt(allowance_ / kWordsAtLeast,
                          [&](Budget& share) { return samplers_[source / 3]->sample(rest, length, share); })
                 .value_or(std::nullopt);
    } else if (source == 3 * samplers_.size() && !covering_.empty()) {
      word = rest.among(covering_);
    } else if (search_.symbols > 0) {
      word.emplace(length);
      for (Symbol& symbol : *word) symbol = rest.below(search_.symbols);
    }
    if (!word) return word;
    if (word->size() < search_.shortest) word = pumped_to(length, std::move(*word), own);
    return near_miss(std::move(*word), search_.symbols, own);
  }

  /// A witness is worth a budget of its own. RapidCheck cuts out one block and lowers symbols.
  void shrink_failure() {
    within_budget(allowance_, [&](Budget& budget) {
      for (Word before; before != *result_.failure;) {
        before = *result_.failure;
        while (pump_down(budget)) continue;
        const Word start = *result_.failure;
        settings_.searcher.shrink(start, [&](WordView word) {
          budget.spend(kCostOfTrial);
          return fails(word, budget);
        });
      }
    });
  }

  /// Pumps down as in a regular or context-free language: one block goes, or two equal ones at places that
  /// mirror each other or lie half the word apart. This takes far fewer trials than trying every block.
  bool pump_down(Budget& budget) {
    const Word word = *result_.failure;
    const auto fails_without = [&](std::size_t first, std::size_t second, std::size_t size) {
      Word shorter;
      for (std::size_t i = 0; i < word.size(); ++i) {
        if ((i < first || i >= first + size) && (i < second || i >= second + size))
          shorter.push_back(word[i]);
      }
      budget.spend(word.size());
      return fails(shorter, budget);
    };
    const std::size_t half = word.size() / 2;
    for (std::size_t size = std::bit_floor(word.size() - search_.shortest); size > 0; size /= 2) {
      // Short blocks are tried at only some places.
      const std::size_t stride = std::max(size, word.size() / 32);
      for (std::size_t first = 0; first + size <= word.size(); first += stride) {
        if (fails_without(first, first, size)) return true;
        if (first + size > half) continue;
        if (fails_without(first, word.size() - first - size, size) ||
            fails_without(first, word.size() - half + first, size))
          return true;
      }
    }
    return false;
  }

  const WordSearch& search_;
  const ProblemSettings& settings_;
  const WordTest& test_;
  Budget& budget_;
  std::uint64_t allowance_;
  std::vector<const Sampler*> samplers_;
  std::vector<Word> covering_;
  SequenceTable tested_;
  std::vector<bool> failed_;
  WordSearchResult result_;
};

}  // namespace

WordSearchResult search_words(const WordSearch& search, const ProblemSettings& settings, const WordTest& test,
                              Budget& budget) {
  return Hunt(search, settings, test, budget).run();
}

}  // namespace nerode
