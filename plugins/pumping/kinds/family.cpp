#include "plugins/pumping/kinds/family.h"

#include <bit>
#include <map>

#include "checkers/scoring/steps.h"
#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "plugins/pumping/formats/clauses.h"
#include "plugins/pumping/formats/word_text.h"
#include "plugins/pumping/kinds/phrases.h"
#include "plugins/pumping/theory/budgets.h"

namespace nerode::pumping {
namespace {

/// No family is called correct unless every pair of this many of its words was tried.
constexpr std::size_t kLeastWords = 5;

struct Family {
  Formula word;
  /// One of them has to work.
  std::vector<Formula> suffixes;
  Assumption assumption;
  std::string index = "i";
};

class FamilyReader {
 public:
  explicit FamilyReader(const Alphabet& alphabet) : alphabet_(alphabet) {
    for (const char* name : {"i", "j", "k", "l", "m", "n", "p", "q"}) indices_.push_back({name});
  }

  Family read(std::string_view text) && {
    for (const Clause& clause : clauses_of(text, alphabet_)) take(clause);
    if (suffixes_.empty() && words_.size() > 1) suffixes_.push_back(words_.back());
    if (words_.empty() || suffixes_.empty()) fail({1, 1}, say::kFamilyIncomplete());
    family_.word = pattern(words_.front(), 1);
    for (const Snippet suffix : suffixes_) family_.suffixes.push_back(pattern(suffix, 2));
    if (family_.word.uses() != 0) family_.index = indices_[std::countr_zero(family_.word.uses())].name;
    return std::move(family_);
  }

 private:
  [[nodiscard]] Formula pattern(Snippet text, int most_indices) const {
    Formula read = read_formula(text, Goal::kWord, indices_, alphabet_);
    if (std::popcount(read.uses()) > most_indices) fail(text.position, say::kTooManyIndices());
    return read;
  }

  [[nodiscard]] bool is_index(std::string_view text) const {
    return std::ranges::count(indices_, text, &sets::Variable::name) > 0;
  }

  void take_remark(Snippet text) {
    if (!is_index(text.text))
      family_.assumption.add(read_formula(text, Goal::kCondition, indices_, alphabet_));
  }

  void take(const Clause& clause) {
    Snippet text = clause.text;
    if (text.empty()) return;
    if (const std::optional<std::vector<Snippet>> words = separation_in(text)) {
      suffixes_.push_back(words->front());
      return words_.push_back((*words)[1]);
    }
    const std::optional<Assignment> assignment = as_assignment(text);
    if (assignment && !is_index(assignment->name)) text = assignment->value;
    const bool starts_with_index =
        is_index(first_character(text.text)) && !alphabet_.contains(first_character(text.text));
    const bool is_bound = !alphabet_.contains("<") && split_at_signs(text, {"<", "≤"}).size() > 1;
    if (clause.after_if || starts_with_index || is_bound) return take_remark(text);
    if (const std::optional<Snippet> inside =
            text.text.starts_with('{') ? inside_brackets(text) : std::nullopt) {
      const std::vector<Snippet> halves = split_at_signs(*inside, {"|", ":", "\\mid"});
      text = halves.front();
      if (halves.size() > 1) take_remark(spanning(halves[1], halves.back()));
    }
    const bool is_suffix = clause.after_label || (assignment && assignment->name == "z");
    (is_suffix ? suffixes_ : words_).push_back(text);
  }

  const Alphabet& alphabet_;
  std::vector<sets::Variable> indices_;
  std::vector<Snippet> words_;
  std::vector<Snippet> suffixes_;
  Family family_;
};

struct Indices {
  std::uint64_t lower = 0;
  std::uint64_t upper = 0;
};

/// The pattern's first index is `first`, and any other is `second`.
sets::Values values_for(const Formula& pattern, std::uint64_t first, std::uint64_t second) {
  sets::Values values(pattern.terms);
  std::ranges::fill(values.numbers, Number(static_cast<std::int64_t>(second)));
  if (pattern.uses() != 0)
    values.numbers[std::countr_zero(pattern.uses())] = static_cast<std::int64_t>(first);
  return values;
}

std::optional<RunWord> runs_of(const Formula& pattern, std::uint64_t first, std::uint64_t second,
                               Budget& budget) {
  budget.spend(60);
  return sets::Evaluator(pattern.terms, values_for(pattern, first, second), budget).run_word(pattern.root);
}

std::optional<Word> spelled(const Formula& pattern, std::uint64_t first, std::uint64_t second,
                            Budget& budget) {
  Word storage;
  const sets::Values values = values_for(pattern, first, second);
  const std::optional<WordView> word =
      sets::Evaluator(pattern.terms, values, budget).word(pattern.root, storage);
  return word ? std::optional(Word(word->begin(), word->end())) : std::nullopt;
}

class FamilyJudge {
 public:
  FamilyJudge(const FamilyTask& task, const Family& family)
      : task_(task), subject_(task.subject), family_(family) {}

  Outcome judge() && {
    if (const std::optional<Position> bound = family_.assumption.upper_bound()) {
      outcome_.require(say::kClaimFamilySeparated(), error_at(*bound, say::kFamilyFinite()));
      return std::move(outcome_);
    }
    try_in_turn();
    try_larger();
    if (!tried_.empty() && (flaws_.empty() || only_small_fail())) {
      if (has_fixed_suffixes()) find_pigeons();
      try_landmarks();
    }
    const bool only_small = only_small_fail();
    if (flaws_.empty() || (only_small && task_.forgive_small_indices)) {
      report_success(first_sound());
    } else {
      report_failure(only_small ? std::optional(first_sound()) : std::nullopt);
    }
    if (has_fixed_suffixes()) outcome_.messages.push_back(hint_at({}, say::kSuffixesFixed(family_.index)));
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] std::string shown(const Word& word) const { return RunWord(word).show(subject_.alphabet); }

  /// The words from here on are separated from each other.
  [[nodiscard]] std::uint64_t first_sound() const {
    std::uint64_t first = tried_.empty() ? 0 : tried_.front();
    for (const Indices& flaw : flaws_) first = std::max(first, flaw.lower + 1);
    return first;
  }

  [[nodiscard]] bool only_small_fail() const {
    return !flaws_.empty() && tried_.size() >= 2 * kLeastWords && 4 * first_sound() <= tried_.back();
  }

  [[nodiscard]] bool has_fixed_suffixes() const {
    return std::ranges::all_of(family_.suffixes, [](const Formula& suffix) { return suffix.uses() == 0; });
  }

  bool is_separated(Indices pair, Budget& budget) const {
    return is_separated(pair, family_.suffixes, budget);
  }

  bool is_separated(Indices pair, std::span<const Formula> suffixes, Budget& budget) const {
    const std::optional<RunWord> lower = runs_of(family_.word, pair.lower, 0, budget);
    const std::optional<RunWord> upper = runs_of(family_.word, pair.upper, 0, budget);
    const auto separates = [&](const std::optional<RunWord>& suffix) {
      const auto contains = [&](RunWord word) {
        word.add_power(*suffix, 1, budget);
        return subject_.contains(word, budget);
      };
      return suffix && contains(*lower) != contains(*upper);
    };
    return lower && upper && std::ranges::any_of(suffixes, [&](const Formula& suffix) {
             return separates(runs_of(suffix, pair.lower, pair.upper, budget)) ||
                    separates(runs_of(suffix, pair.upper, pair.lower, budget));
           });
  }

  void try_in_turn() {
    const Effort effort = subject_.settings.effort;
    const std::size_t most = effort == Effort::kQuick ? 21 : effort == Effort::kNormal ? 41 : 101;
    Budget guaranteed(kGuaranteedBudget);
    Budget further(scaled(kFurtherBudget, effort));
    while (tried_.size() < most) {
      const std::optional<std::uint64_t> upper =
          family_.assumption.first_from(tried_.empty() ? 0 : tried_.back() + 1);
      Budget& budget = tried_.size() < kLeastWords ? guaranteed : further;
      const auto try_pairs = [&](Budget& rest) {
        for (const std::uint64_t lower : tried_) {
          if (!is_separated({lower, *upper}, rest)) flaws_.push_back({lower, *upper});
        }
        return true;
      };
      if (!upper || !budget.attempt(budget.left(), try_pairs)) return;
      tried_.push_back(*upper);
    }
  }

  /// A family can repeat itself, or outgrow what the language counts, only beyond the bound.
  void try_larger() {
    constexpr std::size_t kMostConstants = 6;
    if (tried_.empty()) return;
    std::vector<std::uint64_t> steps{100, 1'000};
    family_.word.collect_constants(steps);
    for (const Formula& suffix : family_.suffixes) suffix.collect_constants(steps);
    if (subject_.quotient) steps.push_back(subject_.quotient->size());
    sort_unique(steps);
    for (const std::uint64_t step : std::span(steps).last(std::min(steps.size(), kMostConstants))) {
      for (const Indices wanted :
           {Indices{step + 1, step + 2}, Indices{tried_.back(), tried_.back() + step}}) {
        const std::optional<std::uint64_t> lower = family_.assumption.first_from(wanted.lower);
        const auto upper =
            lower ? family_.assumption.first_from(std::max(wanted.upper, *lower + 1)) : std::nullopt;
        if (!upper || *upper <= tried_.back()) continue;
        const std::optional<bool> separated = within_budget(kSampleBudget, [&](Budget& budget) {
          return is_separated({*lower, *upper}, budget);
        });
        if (separated == false) return flaws_.push_back({*lower, *upper});
        if (separated) ++sampled_;
      }
    }
  }

  /// Which of the fixed suffixes lead from the word into the language.
  std::vector<bool> signature_of(const RunWord& word, Budget& budget) const {
    std::vector<bool> signature;
    for (const Formula& pattern : family_.suffixes) {
      RunWord whole = word;
      if (const std::optional<RunWord> suffix = runs_of(pattern, 0, 0, budget)) {
        whole.add_power(*suffix, 1, budget);
        signature.push_back(subject_.contains(whole, budget));
      }
    }
    return signature;
  }

  /// k fixed suffixes sort the words into at most 2^k classes, so two of the later words share one.
  void find_pigeons() {
    constexpr std::uint64_t kCostOfIndex = 20;
    within_budget(kPigeonholeBudget, [&](Budget& budget) {
      std::map<std::vector<bool>, std::uint64_t> first_with;
      for (std::uint64_t last = tried_.back();;) {
        const std::optional<std::uint64_t> index = family_.assumption.first_from(last + 1);
        const std::optional<RunWord> word = index ? runs_of(family_.word, *index, 0, budget) : std::nullopt;
        if (!word) return;
        budget.spend(kCostOfIndex * (*index - last));
        const auto [earlier, is_new] = first_with.emplace(signature_of(*word, budget), *index);
        if (!is_new) return flaws_.push_back({earlier->second, *index});
        last = *index;
      }
    });
  }

  /// Pairs that lie past a constant of the answer or the reference, or that far apart. They are not counted.
  void try_landmarks() {
    constexpr std::uint64_t kFarIndex = 10'007;
    std::vector<std::uint64_t> constants;
    family_.word.collect_constants(constants);
    for (const Formula& suffix : family_.suffixes) suffix.collect_constants(constants);
    std::vector<std::uint64_t> steps = subject_.landmarks(std::move(constants));
    steps.push_back(kFarIndex);
    const std::uint64_t last = tried_.back();
    for (const std::uint64_t step : steps) {
      for (const Indices wanted : {Indices{last, last + step}, Indices{last + step, last + step + 1},
                                   Indices{last + step, last + 2 * step}}) {
        const std::optional<std::uint64_t> lower = family_.assumption.first_from(wanted.lower);
        if (!lower) continue;
        const auto upper = family_.assumption.first_from(*lower + wanted.upper - wanted.lower);
        const auto separated = [&](Budget& budget) { return is_separated({*lower, *upper}, budget); };
        if (upper && within_budget(kLandmarkBudget, separated) == false)
          return flaws_.push_back({*lower, *upper});
      }
    }
  }

  /// Whether it takes more than two of the suffixes to separate the words that were tried. Such a list holds
  /// by chance, as guessed exponents do in a pumping argument.
  [[nodiscard]] bool suffixes_are_guessed(std::uint64_t first) const {
    const std::vector<Formula>& suffixes = family_.suffixes;
    if (suffixes.size() <= 2) return false;
    Budget budget(kFurtherBudget);
    const auto suffice = [&](const std::array<Formula, 2>& two) {
      for (auto upper = std::ranges::lower_bound(tried_, first); upper != tried_.end(); ++upper) {
        const auto is_apart = [&](std::uint64_t lower) {
          return lower < first || is_separated({lower, *upper}, two, budget);
        };
        if (!std::all_of(tried_.begin(), upper, is_apart)) return false;
      }
      return true;
    };
    const auto any_two_suffice = [&](Budget&) {
      for (std::size_t second = 1; second < suffixes.size(); ++second) {
        const auto with_second = [&](const Formula& other) { return suffice({other, suffixes[second]}); };
        if (std::ranges::any_of(std::span(suffixes).first(second), with_second)) return true;
      }
      return false;
    };
    return budget.attempt(budget.left(), any_two_suffice) != true;
  }

  void report_success(std::uint64_t first) {
    outcome_.reach = {};
    if (subject_.known == Known::kRegular) return outcome_.leave_open(say::kProofHopeless());
    if (tried_.size() < kLeastWords || !family_.assumption.is_endless())
      return outcome_.leave_open(say::kProofTooFewLengths(family_.index));
    if (has_fixed_suffixes() || suffixes_are_guessed(first))
      return outcome_.leave_open(say::kSuffixesGuessed());
    outcome_.reach = {Certainty::kTested,
                      static_cast<std::uint32_t>(std::min<std::uint64_t>(tried_.back(), UINT32_MAX)),
                      sampled_};
    outcome_.claims.push_back({say::kClaimFamilySeparated(), true, say::kByTryingPairs(), outcome_.reach,
                               say::kFamilyTested(family_.index, first, tried_.back())});
    if (!flaws_.empty())
      outcome_.messages.push_back(warning_at({}, say::kSmallLengthsForgiven(family_.index, first)));
  }

  /// Replays the pair on words that are spelled out, and says what happens.
  Diagnostic replayed(Indices pair, Budget& budget) const {
    const std::optional<Word> lower = spelled(family_.word, pair.lower, 0, budget);
    const std::optional<Word> upper = spelled(family_.word, pair.upper, 0, budget);
    const auto setting = [&](std::uint64_t value) { return family_.index + " = " + std::to_string(value); };
    if (!lower || !upper)
      return mistake_at(family_.word.position, say::kWordUndefined(setting(lower ? pair.upper : pair.lower)));
    if (lower == upper)
      return mistake_at(family_.word.position,
                        say::kFamilyRepeats(setting(pair.lower), setting(pair.upper), shown(*lower)));
    Message message =
        say::kFamilyPair(setting(pair.lower), setting(pair.upper), shown(*lower), shown(*upper));
    std::vector<Word> suffixes;
    for (const Formula& pattern : family_.suffixes) {
      for (const auto& suffix : {spelled(pattern, pair.lower, pair.upper, budget),
                                 spelled(pattern, pair.upper, pair.lower, budget)}) {
        if (!suffix || has(suffixes, *suffix)) continue;
        const Word first = joined(*lower, *suffix);
        const Word second = joined(*upper, *suffix);
        const bool member = subject_.language->contains(first, budget);
        confirm(member == subject_.language->contains(second, budget));
        suffixes.push_back(*suffix);
        const auto& phrase = member ? say::kSuffixLeavesInside : say::kSuffixLeavesOutside;
        if (suffixes.size() <= 2)
          message = message.followed_by(phrase(shown(*suffix), shown(first), shown(second)));
      }
    }
    return mistake_at(family_.suffixes.front().position,
                      suffixes.empty() ? message.followed_by(say::kSuffixUndefined()) : message);
  }

  void report_failure(std::optional<std::uint64_t> sound_from) {
    // A pair with the empty word shows little of what is wrong with an idea.
    const auto telling = std::ranges::find_if(flaws_, [](const Indices& flaw) { return flaw.lower > 0; });
    const Indices pair = sound_from || telling == flaws_.end() ? flaws_.front() : *telling;
    const std::string instance = family_.index + " = " + std::to_string(pair.lower) + ", " + family_.index +
                                 " = " + std::to_string(pair.upper);
    const auto mistake =
        within_budget(kGuaranteedBudget, [&](Budget& budget) { return replayed(pair, budget); });
    if (!mistake) {
      outcome_.reach = {};
      return outcome_.leave_open(say::kFlawTooLong(instance));
    }
    outcome_.require(say::kClaimFamilySeparated(), mistake);
    outcome_.counterexamples.push_back(
        {instance, "SEPARATED", "NOT_SEPARATED", false, Counterexample::Input::kInstance});
    if (sound_from) {
      outcome_.messages.push_back({say::kOnlySmallLengthsFail(family_.index, *sound_from, tried_.back()),
                                   {},
                                   Severity::kNote,
                                   Level::kCounterexample});
    }
    award_steps(
        outcome_, subject_.settings,
        StepTally{.steps = 4, .right = sound_from ? 3U : 0U, .remark = say::kFamilySteps(family_.index)});
  }

  const FamilyTask& task_;
  const Subject& subject_;
  const Family& family_;
  /// The indices of which every pair was tried.
  std::vector<std::uint64_t> tried_;
  std::vector<Indices> flaws_;
  std::uint32_t sampled_ = 0;
  Outcome outcome_ = inspected();
};

}  // namespace

Outcome judge_family(const FamilyTask& task, std::string_view answer) {
  const std::string text = without_markup(answer, task.subject.alphabet);
  const Family family = FamilyReader(task.subject.alphabet).read(text);
  return FamilyJudge(task, family).judge();
}

}  // namespace nerode::pumping
