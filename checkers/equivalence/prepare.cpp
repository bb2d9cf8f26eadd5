#include "checkers/equivalence/prepare.h"

#include "checkers/equivalence/effort.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/support/budgets.h"
#include "checkers/support/index.h"
#include "checkers/words/slice_store.h"

namespace nerode {
namespace {

/// Draws from the reference's slices where they reach, since they hold members of any language, however hard
/// those are to come by otherwise. Longer words come from the reference's own sampler.
class ReferenceSampler : public Sampler {
 public:
  ReferenceSampler(const LanguageTask& task, Budget& budget)
      : reference_(task.reference), store_(task.store), slices_(task.slices) {
    std::erase(slices_, kNoWords);
    budget.attempt(budget.left(), [&](Budget&) {
      own_ = reference_->sampler(budget);
      if (own_) covering_ = own_->covering_words(budget);
    });
  }

  std::optional<Word> sample(Choices& choices, std::size_t length, Budget& budget) const override {
    const auto slice =
        std::ranges::find_if(slices_, [&](Slice candidate) { return store_->length(candidate) >= length; });
    if (own_ && (slice == slices_.end() || choices.below(2) == 1))
      return own_->sample(choices, length, budget);
    if (slices_.empty()) return std::nullopt;
    return draw(slice == slices_.end() ? slices_.back() : *slice, choices, budget);
  }

  std::vector<Word> covering_words(Budget& /*budget*/) const override { return covering_; }

 private:
  Word draw(Slice slice, Choices& choices, Budget& budget) const {
    Word word;
    // Choosing evenly at each symbol would make long runs, and so most of a language like a*b*, very rare.
    const std::uint32_t inertia = 1U << choices.below(6);
    while (slice != kEmptyWord) {
      budget.spend(4);
      SliceArc arc{word.empty() ? 0 : word.back(), kNoWords};
      if (!word.empty() && choices.below(inertia) + 1 < inertia) arc.rest = store_->after(slice, arc.symbol);
      if (arc.rest == kNoWords) arc = choices.among(store_->arcs(slice));
      word.push_back(arc.symbol);
      slice = arc.rest;
    }
    return word;
  }

  LanguagePtr reference_;
  std::shared_ptr<const SliceStore> store_;
  std::vector<Slice> slices_;
  std::unique_ptr<Sampler> own_;
  std::vector<Word> covering_;
};

std::vector<Slice> list_slices(const LanguageTask& task, SliceStore& store) {
  const Allowance allowance = allowance_for(task.settings.effort);
  std::vector<Slice> slices;
  std::unique_ptr<Slicer> slicer;
  const auto list_up_to = [&](std::uint32_t longest, std::uint64_t units) {
    return within_budget(units, [&](Budget& budget) {
      if (!slicer) slicer = task.reference->slicer(store, task.alphabet.size(), budget);
      while (slices.size() <= std::min(longest, kLongestSlice)) slices.push_back(slicer->next(budget));
    });
  };
  if (list_up_to(std::max(task.min_length, kLeastLength), kGuaranteeBudget)) {
    list_up_to(allowance.longest_slice, allowance.reference_slices);
  }
  return slices;
}

/// Renumbers the slices into a store without the scaffolding that they were built with.
std::shared_ptr<const SliceStore> compacted(const SliceStore& store, std::vector<Slice>& slices) {
  std::vector<bool> needed(store.size());
  for (const Slice slice : slices) needed[slice] = true;
  for (Slice slice = store.size() - 1; slice > kEmptyWord; --slice) {
    if (!needed[slice]) continue;
    for (const SliceArc& arc : store.arcs(slice)) needed[arc.rest] = true;
  }
  auto compact = std::make_shared<SliceStore>();
  Budget paid_already(UINT64_MAX);
  std::vector<Slice> renumbered{kNoWords, kEmptyWord};
  std::vector<SliceArc> arcs;
  for (Slice slice = kEmptyWord + 1; slice < store.size(); ++slice) {
    arcs.clear();
    if (needed[slice]) append(arcs, store.arcs(slice));
    for (SliceArc& arc : arcs) arc.rest = renumbered[arc.rest];
    renumbered.push_back(compact->node(arcs, paid_already));
  }
  for (Slice& slice : slices) slice = renumbered[slice];
  return compact;
}

}  // namespace

void prepare_bounded(LanguageTask& task, Preparation& preparation) {
  SliceStore store;
  task.slices = list_slices(task, store);
  task.store = compacted(store, task.slices);
  Budget budget(allowance_for(task.settings.effort).reference_slices);
  task.sampler = std::make_shared<ReferenceSampler>(task, budget);
  const std::size_t reached = std::max<std::size_t>(task.slices.size(), 1) - 1;
  const auto warn = [&](const char* field, Message message) {
    preparation.warnings.emplace_back(warning_at({}, std::move(message))).field = field;
  };
  if (reached < task.min_length) {
    warn("min_length", say::kMinLengthOutOfReach(reached, task.min_length));
  } else if (reached < kLeastLength) {
    warn("reference", say::kReferenceTooLarge());
  } else if (preparation.validating && std::ranges::count(task.slices, kNoWords) == std::ssize(task.slices)) {
    warn("reference", say::kNoWordFound(reached));
  }
}

}  // namespace nerode
