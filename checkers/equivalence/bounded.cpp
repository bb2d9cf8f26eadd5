#include "checkers/equivalence/bounded.h"

#include "checkers/equivalence/effort.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/equivalence/word_search.h"
#include "checkers/support/budgets.h"
#include "checkers/words/slice_store.h"

namespace nerode {
namespace {

class SliceComparer {
 public:
  SliceComparer(const LanguageTask& task, const Language& answer, std::uint32_t symbols)
      : task_(task), answer_(answer), symbols_(symbols), store_(task.store.get()) {}

  /// Goes on to the length before `end`. Returns false if the budget ran out, which is final.
  bool advance_to(std::size_t end, Budget& budget) {
    const auto work = [&](Budget&) {
      while (lengths_ < std::min(end, task_.slices.size()) &&
             !(found_.wrongly_accepted && found_.wrongly_rejected)) {
        compare_next(budget);
      }
      return true;
    };
    return budget.attempt(budget.left(), work).has_value();
  }

  Comparison result() {
    found_.method = say::kBySlices();
    found_.reach.exhaustive_length = lengths_ == 0 ? 0 : lengths_ - 1;
    if (!found_.refuted() && lengths_ <= kLeastLength) found_.left_open = say::kOutOfBudget();
    return std::move(found_);
  }

 private:
  void compare_next(Budget& budget) {
    if (!slicer_) slicer_ = answer_.slicer(store_, symbols_, budget);
    const Slice given = slicer_->next(budget);
    const Slice wanted = task_.slices[lengths_];
    if (given != wanted && (lengths_ > 0 || !task_.ignore_empty_word)) {
      look_for(found_.wrongly_accepted, given, wanted, budget);
      look_for(found_.wrongly_rejected, wanted, given, budget);
    }
    ++lengths_;
  }

  void look_for(std::optional<Witness>& witness, Slice in, Slice not_in, Budget& budget) {
    if (witness) return;
    const Slice surplus = store_.subtract(in, not_in, budget);
    if (surplus != kNoWords) witness = {store_.first_word(surplus), true};
  }

  const LanguageTask& task_;
  const Language& answer_;
  std::uint32_t symbols_;
  SliceStore store_;
  std::unique_ptr<Slicer> slicer_;
  std::uint32_t lengths_ = 0;
  Comparison found_;
};

}  // namespace

Comparison compare_slices(const LanguageTask& task, const Language& answer, std::uint32_t symbols,
                          Budget& budget) {
  SliceComparer comparer(task, answer, symbols);
  Budget guarantee(kGuaranteeBudget);
  const bool guaranteed = task.min_length > 0 && task.min_length < task.slices.size();
  if (!guaranteed || comparer.advance_to(std::size_t{task.min_length} + 1, guarantee)) {
    comparer.advance_to(task.slices.size(), budget);
  }
  return comparer.result();
}

void search_beyond(const LanguageTask& task, const Language& answer, Comparison& comparison, Budget& budget) {
  if (comparison.refuted()) return;
  const std::unique_ptr<Sampler> sampler =
      budget.attempt(budget.left() / 4, [&](Budget& share) { return answer.sampler(share); })
          .value_or(nullptr);
  const WordSearch search{.samplers = {task.sampler.get(), sampler.get()},
                          .symbols = task.alphabet.size(),
                          .shortest = std::size_t{comparison.reach.exhaustive_length} + 1};
  std::vector<Word> wrongly_accepted;
  const auto agree = [&](WordView word, Budget& share) {
    const bool member = task.reference->contains(word, share);
    if (answer.contains(word, share) == member) return Trial::kPassed;
    if (!member) wrongly_accepted.emplace_back(word.begin(), word.end());
    return Trial::kFailed;
  };
  WordSearchResult result = search_words(search, task.settings, agree, budget);
  comparison.reach.samples += result.passed;
  if (!result.failure) return;
  const bool accepted = std::ranges::find(wrongly_accepted, *result.failure) != wrongly_accepted.end();
  const bool shortest = result.failure->size() == search.shortest && !comparison.left_open;
  (accepted ? comparison.wrongly_accepted : comparison.wrongly_rejected) = {std::move(*result.failure),
                                                                            shortest};
  comparison.method = say::kBySearch();
}

Comparison compare_bounded(const LanguageTask& task, const Machine& answer) {
  const Allowance allowance = allowance_for(task.settings.effort);
  Budget for_slices(allowance.answer_slices);
  Comparison comparison = compare_slices(task, answer, for_slices);
  Budget for_search(allowance.search);
  search_beyond(task, answer, comparison, for_search);
  return comparison;
}

}  // namespace nerode
