#include "plugins/context_free/topic/comparison.h"

#include <set>

#include "checkers/equivalence/bounded.h"
#include "checkers/equivalence/effort.h"
#include "checkers/equivalence/phrases.h"
#include "checkers/equivalence/pumping.h"
#include "checkers/equivalence/word_search.h"
#include "checkers/support/budgets.h"
#include "plugins/context_free/machines/context_free_machine.h"
#include "plugins/context_free/machines/conversions.h"
#include "plugins/context_free/prover/induction.h"
#include "plugins/context_free/theory/budgets.h"
#include "plugins/context_free/theory/fingerprints.h"
#include "plugins/context_free/theory/grafting.h"
#include "plugins/context_free/theory/grammar_slicer.h"
#include "plugins/context_free/theory/lookalikes.h"
#include "plugins/context_free/theory/regular_form.h"
#include "plugins/context_free/topic/phrases.h"
#include "plugins/regular/machines/phrases.h"
#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/theory/operations.h"
#include "plugins/regular/topic/topic.h"

namespace nerode::context_free {
namespace {

/// Up to this size, parsing with the grammar of a PDA is several times as fast as following its runs.
constexpr std::size_t kMostRulesToParse = 2'000;

std::optional<GrammarSampler> normal_form_of(const Language& language) {
  const auto build = [&](Budget& budget) -> std::optional<GrammarSampler> {
    const std::optional<Grammar> grammar = as_grammar(language, budget);
    if (!grammar) return std::nullopt;
    return GrammarSampler(to_binary(*grammar, budget));
  };
  return within_budget(kNormalFormBudget, build).value_or(std::nullopt);
}

/// The answer or the reference, with the normal form that all steps share.
class Side : public Language {
 public:
  explicit Side(const Language& source)
      : source_(source),
        machine_(dynamic_cast<const ContextFreeMachine*>(&source)),
        normal_form_(normal_form_of(source)) {}

  /// Nothing if the language is not given by a grammar or an automaton.
  [[nodiscard]] const std::optional<GrammarSampler>& normal_form() const { return normal_form_; }

  [[nodiscard]] bool contains(WordView word, Budget& budget) const override {
    const bool parse = machine_ != nullptr && machine_->grammar().rules.size() <= kMostRulesToParse;
    return parse ? machine_->parser().recognize(word, budget).accepted : source_.contains(word, budget);
  }

  [[nodiscard]] std::unique_ptr<Slicer> slicer(SliceStore& store, std::uint32_t symbols,
                                               Budget& budget) const override {
    if (machine_ == nullptr || !normal_form_) return source_.slicer(store, symbols, budget);
    return std::make_unique<GrammarSlicer>(normal_form_->grammar(), store);
  }

  [[nodiscard]] std::unique_ptr<Sampler> sampler(Budget& budget) const override {
    if (machine_ == nullptr || !normal_form_) return source_.sampler(budget);
    return std::make_unique<GrammarSampler>(*normal_form_);
  }

 private:
  const Language& source_;
  const ContextFreeMachine* machine_;
  std::optional<GrammarSampler> normal_form_;
};

/// Hands one word to the property search, which then shrinks it.
class GivenWord : public Sampler {
 public:
  explicit GivenWord(Word word) : word_(std::move(word)) {}

  [[nodiscard]] std::optional<Word> sample(Choices& /*choices*/, std::size_t /*length*/,
                                           Budget& /*budget*/) const override {
    return word_;
  }
  [[nodiscard]] std::vector<Word> covering_words(Budget& /*budget*/) const override { return {word_}; }

 private:
  Word word_;
};

class Comparer {
 public:
  Comparer(const LanguageTask& task, const Machine& answer)
      : task_(task),
        symbols_(answer.alphabet().size()),
        answer_(answer),
        reference_(*task.reference),
        allowance_(allowance_for(task.settings.effort)),
        given_(answer_.normal_form()),
        wanted_(reference_.normal_form()) {}

  Comparison compare(Proofs proofs) {
    const bool both_grammars = given_ && wanted_;
    if (both_grammars && proofs == Proofs::kTry && (settle_by_rules() || settle_by_automata())) return found_;
    Budget for_slices(units_of(kSliceBudget));
    found_ = compare_slices(task_, answer_, symbols_, for_slices);
    if (found_.refuted()) return found_;
    if (both_grammars && proofs == Proofs::kTry && settle_as_finite()) return found_;
    if (both_grammars) spend(kFingerprintBudget, [&](Budget& budget) { compare_fingerprints(budget); });
    if (!found_.refuted()) search(both_grammars);
    return found_;
  }

 private:
  [[nodiscard]] std::uint64_t units_of(const StepBudget& step) const {
    const Effort effort = task_.settings.effort;
    return effort == Effort::kThorough ? step.thorough : scaled(step.normal, effort);
  }

  /// Runs a step that may give up.
  template <class Step>
  void spend(const StepBudget& allowed, Step&& step) const {
    within_budget(units_of(allowed), step);
  }

  [[nodiscard]] bool proved() const { return found_.reach.certainty == Certainty::kProved; }
  [[nodiscard]] Length known_length() const { return found_.reach.exhaustive_length; }

  /// Records that the languages have the same non-empty words, and compares ε, which normal forms drop.
  void record_proof(Message method) {
    found_ = {.reach = {Certainty::kProved}, .method = std::move(method)};
    const bool accepted = given_->grammar().has_empty_word;
    if (task_.ignore_empty_word || accepted == wanted_->grammar().has_empty_word) return;
    (accepted ? found_.wrongly_accepted : found_.wrongly_rejected) = {{}, true};
  }

  bool settle_by_rules() {
    std::optional<GrammarPair> pair;
    spend(kMergingBudget,
          [&](Budget& budget) { pair = merge_grammars(given_->grammar(), wanted_->grammar(), budget); });
    if (!pair) return false;
    if (pair->starts[0] == pair->starts[1]) {
      record_proof(say::kByMatchingRules());
      return true;
    }
    spend(kInductionBudget, [&](Budget& budget) {
      if (proved_equal_by_induction(*pair, budget)) record_proof(say::kByInduction());
    });
    return proved();
  }

  bool settle_by_automata() {
    spend(kAutomataBudget, [&](Budget& budget) {
      std::optional<regular::Nfa> given = nfa_if_regular_in_form(given_->grammar(), budget);
      std::optional<regular::Nfa> wanted =
          given ? nfa_if_regular_in_form(wanted_->grammar(), budget) : std::nullopt;
      if (!wanted) return;
      if (task_.ignore_empty_word) {
        given = regular::without_empty_word(*given, budget);
        wanted = regular::without_empty_word(*wanted, budget);
      }
      const regular::Differences differences = regular::compare_languages(*given, *wanted, budget);
      if (!differences.settled()) return;
      found_ = {.wrongly_accepted = differences.left.witness,
                .wrongly_rejected = differences.right.witness,
                .reach = {Certainty::kProved},
                .method = say::kByAutomata()};
    });
    return proved();
  }

  bool settle_as_finite() {
    const auto exhausted = [&](const GrammarSampler& side) {
      return side.grammar().start == kNoVariable ||
             side.extents().longest(side.grammar().start) <= known_length();
    };
    if (exhausted(*given_) && exhausted(*wanted_)) record_proof(say::kByFiniteLanguages());
    return proved();
  }

  void compare_fingerprints(Budget& budget) {
    const Length exact = known_length();
    const Length longest = std::max(allowance_.longest_slice, task_.min_length);
    if (found_.left_open || exact >= longest) return;
    // As with slices, the lengths that the instructor insists on have a budget of their own.
    Budget guarantee(kGuaranteeBudget);
    FingerprintComparison fingerprints(given_->grammar(), wanted_->grammar(), task_.settings.seed);
    for (Length length = 1; length <= longest; ++length) {
      if (!fingerprints.agree_on_next_length(length <= task_.min_length ? guarantee : budget)) {
        if (length > exact) follow(fingerprints);
        return;
      }
      if (length <= exact) continue;
      found_.reach = {Certainty::kProbabilistic, length};
      found_.method = say::kByFingerprints(exact);
    }
  }

  void follow(FingerprintComparison& fingerprints) {
    spend(kWitnessBudget, [&](Budget& budget) {
      const Word word = fingerprints.first_difference(symbols_, budget);
      if (differ_on(word, budget)) record_witness(word, budget);
    });
  }

  void search(bool both_grammars) {
    std::optional<Word> difference = try_hardest_rule(given_);
    if (!difference) difference = try_hardest_rule(wanted_);
    if (!difference) spend(kRuleWordBudget, [&](Budget& budget) { difference = try_rule_words(budget); });
    if (!difference) spend(kLookalikeBudget, [&](Budget& budget) { difference = try_lookalikes(budget); });
    if (!difference) spend(kPumpingBudget, [&](Budget& budget) { difference = try_pumping(budget); });
    std::uint32_t passed = count_of(passed_);
    if (!difference && both_grammars) {
      spend(kGraftingBudget, [&](Budget& budget) {
        GraftingResult result =
            search_by_grafting(*given_, *wanted_, known_length(), task_.settings.seed, budget);
        difference = std::move(result.difference);
        passed = std::max(passed, result.passed);
      });
    }
    if (difference) {
      Budget for_direction(kGuaranteeBudget);
      record_witness(shrunk(*difference), for_direction);
      found_.method = say::kBySearch();
      return;
    }
    spend(kSearchBudget, [&](Budget& budget) { search_beyond(task_, answer_, found_, budget); });
    // The steps may have tested the same words, so only the largest count is sure.
    found_.reach.samples = std::max(found_.reach.samples, passed);
    if (!found_.left_open && rule_untested_) found_.left_open = say::kWordsTooLong();
  }

  /// No answer is called correct while some rule is used only in words that are too long to test.
  std::optional<Word> try_hardest_rule(const std::optional<GrammarSampler>& side) {
    if (!side || side->longest_rule_word() <= known_length()) return std::nullopt;
    std::optional<Word> difference;
    bool tested = false;
    spend(kWitnessBudget, [&](Budget& budget) {
      if (side->longest_rule_word() > kLongestRuleWord) return;
      Word word = side->hardest_rule_word(budget);
      if (differ_on(word, budget)) difference = word;
      passed_.insert(std::move(word));
      tested = true;
    });
    if (!tested) rule_untested_ = true;
    return difference;
  }

  /// The general search takes short words first, and so might never get to a long rule.
  std::optional<Word> try_rule_words(Budget& budget) {
    std::vector<Word> words;
    const auto gather = [&](const std::optional<GrammarSampler>& side, auto add) {
      budget.attempt(budget.left() / 4, [&](Budget& share) { ((*side).*add)(words, share); });
    };
    if (given_) gather(given_, &GrammarSampler::add_rule_words);
    if (wanted_) gather(wanted_, &GrammarSampler::add_rule_words);
    if (given_ && !wanted_) gather(given_, &GrammarSampler::add_restarts);
    sort_unique(words);
    std::ranges::stable_sort(words, std::greater(), &Word::size);
    return first_difference(words, budget);
  }

  std::optional<Word> try_lookalikes(Budget& budget) {
    for (const std::optional<GrammarSampler>* side : {&given_, &wanted_}) {
      if (!*side) continue;
      // The answer's share leaves something for a reference that counts too.
      const auto find = [&](Budget& share) {
        const auto gather = [&](Budget& part) { return words_from_lookalikes(**side, known_length(), part); };
        return first_difference(share.attempt(share.left() / 3, gather).value_or(std::vector<Word>()), share);
      };
      if (auto word = budget.attempt(budget.left() / 4 * 3, find).value_or(std::nullopt)) return word;
    }
    return std::nullopt;
  }

  /// An answer that counts has rules that only long words use, and goes through its remainders not much
  /// later.
  std::optional<Word> try_pumping(Budget& budget) const {
    constexpr Length kLongestPumped = 256;
    const Length longest = given_ ? 2 * given_->longest_rule_word() : kLongestPumped;
    if (longest <= known_length()) return std::nullopt;
    for (Word& word : pumped_members(task_, known_length(), std::min(longest, kLongestPumped), budget)) {
      if (!answer_.contains(word, budget) && reference_.contains(word, budget)) return std::move(word);
    }
    return std::nullopt;
  }

  /// Skips the words that would take more than half of what is left.
  std::optional<Word> first_difference(const std::vector<Word>& words, Budget& budget) {
    for (const Word& word : words) {
      if (word.size() <= known_length() || passed_.contains(word)) continue;
      const auto differs =
          budget.attempt(budget.left() / 2, [&](Budget& share) { return differ_on(word, share); });
      if (differs == true) return word;
      if (differs) passed_.insert(word);
    }
    return std::nullopt;
  }

  [[nodiscard]] bool differ_on(WordView word, Budget& budget) const {
    return answer_.contains(word, budget) != reference_.contains(word, budget);
  }

  [[nodiscard]] Word shrunk(const Word& word) const {
    const GivenWord source(word);
    const WordSearch search{
        .samplers = {&source}, .symbols = task_.alphabet.size(), .shortest = known_length() + 1};
    const auto test = [&](WordView shorter, Budget& budget) {
      return differ_on(shorter, budget) ? Trial::kFailed : Trial::kPassed;
    };
    Budget budget(units_of(kSearchBudget));
    return search_words(search, task_.settings, test, budget).failure.value_or(word);
  }

  void record_witness(const Word& word, Budget& budget) {
    const bool shortest = !found_.left_open && word.size() == known_length() + 1;
    (answer_.contains(word, budget) ? found_.wrongly_accepted : found_.wrongly_rejected) = {word, shortest};
  }

  const LanguageTask& task_;
  /// The problem's symbols, and any others that the answer uses.
  std::uint32_t symbols_;
  Side answer_;
  Side reference_;
  Allowance allowance_;
  /// The answer and the reference, where they are grammars.
  const std::optional<GrammarSampler>& given_;
  const std::optional<GrammarSampler>& wanted_;
  Comparison found_;
  /// Chosen words past the known length on which both sides agree.
  std::set<Word> passed_;
  bool rule_untested_ = false;
};

}  // namespace

Comparison compare_context_free(const LanguageTask& task, const Machine& answer, Proofs proofs) {
  const auto is_regular = [](const Language& language) {
    return dynamic_cast<const regular::RegularMachine*>(&language) != nullptr;
  };
  if (is_regular(answer) && is_regular(*task.reference)) return regular::topic().compare(task, answer);
  return Comparer(task, answer).compare(proofs);
}

}  // namespace nerode::context_free
