#include "plugins/complexity/theory/resources/survey.h"

#include <algorithm>
#include <bit>
#include <set>

#include "checkers/language/near_miss.h"
#include "checkers/support/hash.h"
#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity::resources {
namespace {

constexpr std::size_t kLongestExhaustive = 64;
constexpr std::size_t kSamplesPerDoubling = 12;
constexpr std::uint32_t kPatternSymbols = 3;
constexpr int kRandomWords = 3;
constexpr int kEdits = 12;
constexpr std::size_t kChoicesPerEdit = 16;

/// Lists of choices that depend on nothing but the seed.
class Dice {
 public:
  explicit Dice(std::uint64_t seed) : state_(seed) {}

  /// Valid until the next call.
  Choices roll(std::size_t count) {
    list_.resize(count);
    for (std::uint32_t& entry : list_) entry = static_cast<std::uint32_t>(scramble(state_ += kGoldenRatio));
    return Choices(list_);
  }

 private:
  std::uint64_t state_;
  std::vector<std::uint32_t> list_;
};

/// Each symbol twice, except `kept`, which may be a separator.
Word stretched(const Word& word, Symbol kept) {
  Word result;
  for (const Symbol symbol : word) result.insert(result.end(), symbol == kept ? 1 : 2, symbol);
  return result;
}

Word with(Word word, const Word& more) {
  append(word, more);
  return word;
}

/// Goes to the next word of its length. False after the last.
bool increment(Word& word, std::uint32_t symbols) {
  for (std::size_t place = word.size(); place-- > 0; word[place] = 0) {
    if (++word[place] < symbols) return true;
  }
  return false;
}

class Surveyor {
 public:
  Surveyor(Meter& meter, const SurveyPlan& plan) : meter_(meter), plan_(plan), dice_(plan.seed) {}

  Survey run(const std::vector<Word>& promising) {
    try_all_short_words();
    Budget budget(scaled(kWorstCaseBudget, plan_.effort));
    for (std::size_t top = std::bit_ceil(found_.full_lengths); top <= kLongestInput && !found_.last;
         top *= 2) {
      shortest_ = std::max({top / 2 + 1, std::size_t{found_.full_lengths}, plan_.shortest});
      longest_ = top;
      tried_.clear();
      for (const Word& word : candidates(promising)) try_sample(word, budget);
      for (int edit = 0; edit < kEdits && worst_; ++edit) try_sample(edited(worst_->word), budget);
      if (!found_.last) close_doubling();
    }
    return std::move(found_);
  }

 private:
  void try_word(const Word& word, Budget& budget) {
    if (word.size() != limit_length_) limit_ = plan_.limit(limit_length_ = word.size());
    Usage usage = meter_.measure(word, limit_, budget);
    if (usage.end != Usage::End::kComplete) {
      found_.last = {word, std::move(usage)};
    } else if (!worst_ ||
               std::pair(usage.amount, word.size()) > std::pair(worst_->usage.amount, worst_->word.size())) {
      worst_ = {word, std::move(usage)};
    }
  }

  void try_sample(const Word& word, Budget& budget) {
    if (found_.last || word.size() < shortest_ || word.size() > longest_ || !tried_.insert(word).second)
      return;
    try_word(word, budget);
    if (!found_.last) ++found_.samples;
  }

  /// A drop means that the search has lost the worst case, and would make the machine look better than it is.
  void close_doubling() {
    const bool drops =
        worst_ && !found_.worst.empty() && worst_->usage.amount < found_.worst.back().usage.amount;
    if (worst_ && !drops) found_.worst.push_back(std::move(*worst_));
    worst_.reset();
  }

  void try_all_short_words() {
    Budget budget(scaled(kShortWordsBudget, plan_.effort));
    for (std::uint32_t& length = found_.full_lengths; length <= kLongestExhaustive; ++length) {
      if (length < plan_.shortest) continue;
      Word word(length);
      do {
        try_word(word, budget);
      } while (!found_.last && budget.left() > 0 && increment(word, plan_.symbols));
      if (found_.last || budget.left() == 0) break;
      if (std::has_single_bit(length)) close_doubling();
    }
    if (found_.last && found_.last->usage.end == Usage::End::kGaveUp) found_.last.reset();
  }

  Word edited(const Word& word) {
    Choices choices = dice_.roll(kChoicesPerEdit);
    return near_miss(word, plan_.symbols, choices);
  }

  void add_patterns(std::vector<Word>& words) {
    const std::uint32_t symbols = std::min(plan_.symbols, kPatternSymbols);
    Word blocks(longest_);
    Word cycle(longest_);
    for (std::size_t place = 0; place < longest_; ++place) {
      blocks[place] = static_cast<Symbol>(place * plan_.symbols / longest_);
      cycle[place] = static_cast<Symbol>(place % plan_.symbols);
    }
    words.insert(words.end(), {blocks, {blocks.rbegin(), blocks.rend()}, cycle});
    for (Symbol symbol = 0; symbol < symbols; ++symbol) words.emplace_back(longest_, symbol);
    words.emplace_back(longest_ - 1, 0);
    for (int round = 0; round < kRandomWords; ++round) {
      Choices choices = dice_.roll(longest_);
      for (Symbol& symbol : words.emplace_back(longest_)) symbol = choices.below(plan_.symbols);
    }
  }

  /// The short ones first, which make the better counterexamples.
  std::vector<Word> candidates(const std::vector<Word>& promising) {
    std::vector<Word> words;
    std::ranges::copy_if(promising, std::back_inserter(words), [&](const Word& word) {
      return word.size() >= shortest_ && word.size() <= longest_;
    });
    add_patterns(words);
    if (!found_.worst.empty()) {
      const Word& last = found_.worst.back().word;
      words.insert(words.end(), {stretched(last, plan_.symbols), with(last, last),
                                 with(last, {last.rbegin(), last.rend()})});
      for (Symbol kept = 0; kept < std::min(plan_.symbols, 2 * kPatternSymbols); ++kept) {
        words.push_back(stretched(last, kept));
      }
    }
    std::ranges::sort(words, comes_before);
    return words;
  }

  Meter& meter_;
  const SurveyPlan& plan_;
  Dice dice_;
  Survey found_;
  // The lengths that are being sampled, and what is known about them.
  std::size_t shortest_ = 0;
  std::size_t longest_ = 0;
  std::set<Word> tried_;
  std::optional<Case> worst_;
  // The limit at the length that was asked for last.
  std::size_t limit_length_ = SIZE_MAX;
  std::uint64_t limit_ = 0;
};

}  // namespace

std::vector<Word> promising_words(const LanguageTask& task) {
  std::vector<Word> words;
  for (std::size_t length = 0; length < task.slices.size(); ++length) {
    // Long runs are costly, so of each doubling past the short words only the top is taken.
    const bool is_wanted = length <= kLongestExhaustive || length + 4 > std::bit_ceil(length);
    if (is_wanted && task.slices[length] != kNoWords)
      words.push_back(task.store->first_word(task.slices[length]));
  }
  Dice dice(task.settings.seed);
  Budget budget(kPromisingWordsBudget);
  for (std::size_t top = 16; task.sampler && top <= kLongestInput; top *= 2) {
    for (std::size_t round = 0; round < kSamplesPerDoubling; ++round) {
      // A sampler meets the length only roughly, and a word that is just too long is of little use.
      const std::size_t length = top - round * round * top / 512 - round / 2;
      Choices choices = dice.roll(2 * top + 64);
      const auto word = budget.attempt(
          budget.left() / 8, [&](Budget& share) { return task.sampler->sample(choices, length, share); });
      if (word && *word) words.push_back(**word);
    }
  }
  std::ranges::sort(words, comes_before);
  return words;
}

Survey survey(Meter& meter, const std::vector<Word>& promising, const SurveyPlan& plan) {
  return Surveyor(meter, plan).run(promising);
}

bool levels_off(const std::vector<long double>& ratios) {
  constexpr long double kNoise = 1.04L;
  // A smaller power of n fades by a factor of 0.5 or 0.71 with each doubling.
  constexpr long double kFading = 0.75L;
  const std::span last = std::span(ratios).last(kLeastRatios);
  const auto is_flat = [&](std::size_t at) {
    return last[at] <= kNoise * std::max(last[at - 1], last[at - 2]);
  };
  if (is_flat(2) && is_flat(3) && last[3] <= kNoise * std::max(last[0], last[1])) return true;
  const auto rise = [&](std::size_t to) { return last[to] - last[to - 1]; };
  return rise(3) >= 0 && rise(3) <= kFading * rise(2) && rise(2) <= kFading * rise(1);
}

}  // namespace nerode::complexity::resources
