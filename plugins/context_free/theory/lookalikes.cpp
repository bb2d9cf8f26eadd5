#include "plugins/context_free/theory/lookalikes.h"

#include <ranges>

#include "checkers/support/sequence_table.h"
#include "plugins/context_free/theory/grammar_slicer.h"

namespace nerode::context_free {
namespace {

/// Variables are told apart by their words up to this length, or as far as the budget goes.
constexpr Length kLookAhead = 10;
constexpr std::size_t kWordsForGroup = 2;
constexpr std::uint64_t kVariableCost = 32;

/// Variables with the same short words.
struct AlikeVariables {
  /// For each length from 1 on.
  std::vector<Slice> words;
  Variable deepest = kNoVariable;
  std::uint32_t members = 0;
};

/// A word that one group lacks and another has.
struct Loan {
  /// How alike the two groups are. 0 if they have no word in common.
  std::uint32_t likeness = 0;
  Slice words = kNoWords;
};

class Lookalikes {
 public:
  Lookalikes(const GrammarSampler& sampler, Length known_length, Budget& budget)
      : sampler_(sampler), known_length_(known_length), budget_(budget) {}

  void add_words(std::vector<Word>& words) {
    form_groups();
    std::ranges::stable_sort(groups_, {}, [&](const AlikeVariables& group) {
      return std::pair(group.members, kEndless - sampler_.extents().margin(group.deepest));
    });
    for (const AlikeVariables& group : groups_) add_words_for(group, words);
  }

 private:
  void form_groups() {
    GrammarSlicer slicer(sampler_.grammar(), store_, GrammarSlicer::Depth::kAllAlike);
    Length lengths = 0;
    budget_.attempt(budget_.left() / 2, [&](Budget& share) {
      for (; lengths <= kLookAhead; ++lengths) std::ignore = slicer.next(share);
    });
    SequenceTable known;
    for (Variable variable = 0; variable < sampler_.grammar().size(); ++variable) {
      budget_.spend(kVariableCost);
      const Length margin = sampler_.extents().margin(variable);
      if (margin > kLongestRuleWord) continue;
      std::vector<Slice> words;
      for (Length length = 1; length < lengths; ++length) words.push_back(slicer.row(variable)[length]);
      const SequenceTable::Entry entry = known.intern(words);
      if (entry.is_new) groups_.push_back({std::move(words), variable});
      AlikeVariables& group = groups_[entry.id];
      ++group.members;
      if (margin > sampler_.extents().margin(group.deepest)) group.deepest = variable;
    }
  }

  void add_words_for(const AlikeVariables& group, std::vector<Word>& words) {
    const Length margin = sampler_.extents().margin(group.deepest);
    if (margin + group.words.size() <= known_length_) return;
    std::vector<Loan> loans;
    // Of equally similar groups, a large one is more likely to be right.
    for (const AlikeVariables& other : groups_ | std::views::reverse) {
      const Loan loan = loan_from(other, group, margin);
      if (loan.likeness > 0 && loan.words != kNoWords) loans.push_back(loan);
    }
    if (loans.empty()) return;
    std::ranges::stable_sort(loans, std::greater(), &Loan::likeness);
    const Context context = sampler_.extents().shortest_context(group.deepest, budget_);
    const std::size_t end = words.size() + kWordsForGroup;
    for (std::size_t i = 0; i < loans.size() && words.size() < end; ++i) {
      budget_.spend(margin + words.size());
      Word word = context.around(store_.first_word(loans[i].words));
      if (!has(words, word)) words.push_back(std::move(word));
    }
  }

  Loan loan_from(const AlikeVariables& lender, const AlikeVariables& borrower, Length margin) {
    budget_.spend(2 * lender.words.size());
    Loan loan;
    for (std::size_t i = 0; i < lender.words.size(); ++i) {
      const Slice offered = lender.words[i];
      const Slice lacking = store_.subtract(offered, borrower.words[i], budget_);
      if (lacking != offered) loan.likeness += offered == borrower.words[i] ? 2U : 1U;
      if (loan.words == kNoWords && margin + i + 1 > known_length_) loan.words = lacking;
    }
    return loan;
  }

  const GrammarSampler& sampler_;
  Length known_length_;
  Budget& budget_;
  SliceStore store_;
  std::vector<AlikeVariables> groups_;
};

}  // namespace

std::vector<Word> words_from_lookalikes(const GrammarSampler& sampler, Length known_length, Budget& budget) {
  std::vector<Word> words;
  if (sampler.longest_rule_word() + kLookAhead <= known_length) return words;
  budget.attempt(budget.left(),
                 [&](Budget& share) { Lookalikes(sampler, known_length, share).add_words(words); });
  return words;
}

}  // namespace nerode::context_free
