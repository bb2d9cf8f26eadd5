#include "plugins/turing/machines/grammar_check.h"

#include <algorithm>

#include "checkers/equivalence/bounded.h"
#include "checkers/equivalence/effort.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"
#include "plugins/turing/machines/phrases.h"
#include "plugins/turing/theory/budgets.h"

namespace nerode::turing {
namespace {

/// If the exact method stops short of this, the other one is tried as well.
constexpr std::uint32_t kConvincingLength = 8;

/// Derives the short sentential forms of a grammar whose rules may shorten them again.
class OpenSearch {
 public:
  OpenSearch(const LanguageTask& task, const UnrestrictedGrammar& answer)
      : task_(task),
        search_(answer.grammar(), Weights(answer.grammar().variables.size(), true)),
        store_(task.store.get()) {}

  Comparison run() {
    const std::uint32_t longest = 2 * allowance_for(task_.settings.effort).longest_slice;
    within_budget(std::min(scaled(kFormBudget, task_.settings.effort), kLargestFormBudget),
                  [&](Budget& budget) {
                    for (; forms_up_to_ < longest; ++forms_up_to_)
                      search_.derive_up_to(forms_up_to_ + 1, budget);
                  });
    std::uint32_t lengths = 0;
    within_budget(kLargestFormBudget, [&](Budget& budget) {
      for (; lengths < task_.slices.size() && !found_.refuted(); ++lengths) compare_length(lengths, budget);
    });
    for (; lengths <= search_.longest_word() && !found_.refuted(); ++lengths) check_long_words(lengths);
    conclude();
    return std::move(found_);
  }

 private:
  void compare_length(std::uint32_t length, Budget& budget) {
    Slice derived = kNoWords;
    const std::vector<Word> words = search_.words_of_length(length);
    for (const Word& word : words) derived = store_.unite(derived, store_.of_word(word, budget), budget);
    const Slice wanted = length == 0 && task_.ignore_empty_word ? derived : task_.slices[length];
    const Slice surplus = store_.subtract(derived, wanted, budget);
    if (surplus != kNoWords) found_.wrongly_accepted = {store_.first_word(surplus), false};
    const Slice lacking = store_.subtract(wanted, derived, budget);
    if (lacking != kNoWords && !missing_) missing_ = store_.first_word(lacking);
    if (missing_) {
      found_.reach.samples += count_of(words);
    } else if (length <= forms_up_to_) {
      found_.reach.exhaustive_length = length;
    }
  }

  void check_long_words(std::uint32_t length) {
    for (Word& word : search_.words_of_length(length)) {
      const std::optional<bool> member = long_words_.attempt(
          kLongWordBudget, [&](Budget& share) { return task_.reference->contains(word, share); });
      if (member == true) ++found_.reach.samples;
      if (member != false) continue;
      found_.wrongly_accepted = {std::move(word), false};
      return;
    }
  }

  /// Forms must get longer than their words, so the longest words are bound to be missing. One that is
  /// missing though there was plenty of room is suspicious.
  void conclude() {
    found_.method = say::kByShortForms(forms_up_to_);
    if (found_.refuted()) return;
    const bool suspicious =
        missing_ && (2 * missing_->size() <= forms_up_to_ || found_.reach.exhaustive_length <= kLeastLength);
    if (suspicious || found_.reach.exhaustive_length < kLeastLength)
      found_.left_open = say::kGrammarUndecided();
    if (suspicious) {
      found_.notes.push_back({.message = say::kWordNotDerived(task_.alphabet.show(*missing_), forms_up_to_),
                              .severity = Severity::kWarning,
                              .level = Level::kCounterexample});
    }
    if (!found_.left_open) found_.notes.push_back(note_at({}, say::kLongFormsUntried(forms_up_to_)));
  }

  const LanguageTask& task_;
  FormSearch search_;
  SliceStore store_;
  Budget long_words_{4 * kLongWordBudget};
  /// All derivations whose forms stay within this length were followed.
  std::uint32_t forms_up_to_ = 0;
  std::optional<Word> missing_;
  Comparison found_;
};

bool can_shorten(const Grammar& grammar) {
  const bool exempt = start_may_be_empty(grammar);
  return std::ranges::any_of(grammar.rules,
                             [&](const Rule& rule) { return is_contracting(rule, grammar, exempt); });
}

Comparison compare_short_words(const LanguageTask& task, const UnrestrictedGrammar& answer) {
  Budget budget(allowance_for(task.settings.effort).answer_slices);
  Comparison exact = compare_slices(task, answer, budget);
  if (exact.refuted()) return exact;
  const std::uint32_t reached = exact.reach.exhaustive_length;
  const bool far_enough =
      !exact.left_open && (reached >= kConvincingLength || reached + 1 == task.slices.size());
  if (far_enough || !can_shorten(answer.grammar())) {
    Budget for_search(allowance_for(task.settings.effort).search);
    search_beyond(task, answer, exact, for_search);
    return exact;
  }
  return OpenSearch(task, answer).run();
}

/// Agreeing on lengths at which the language has no word says little: so does a grammar that derives nothing.
void try_first_member(const LanguageTask& task, const UnrestrictedGrammar& answer, Comparison& found) {
  const auto first =
      std::find_if(task.slices.begin() + 1, task.slices.end(), [](Slice slice) { return slice != kNoWords; });
  if (first == task.slices.end() || first - task.slices.begin() <= found.reach.exhaustive_length) return;
  Word word = task.store->first_word(*first);
  const std::optional<bool> derived =
      within_budget(kLargestFormBudget, [&](Budget& budget) { return answer.contains(word, budget); });
  if (!derived) found.left_open = say::kOutOfBudget();
  if (derived == false) found.wrongly_rejected = {std::move(word), true};
}

}  // namespace

Comparison compare_grammar(const LanguageTask& task, const UnrestrictedGrammar& answer) {
  Comparison found = compare_short_words(task, answer);
  if (!found.refuted() && !found.left_open) try_first_member(task, answer, found);
  return found;
}

}  // namespace nerode::turing
