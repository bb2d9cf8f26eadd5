// Bounded comparison, with regular languages and sets for material.
#include <gtest/gtest.h>

#include <set>

#include "checkers/equivalence/bounded.h"
#include "checkers/equivalence/prepare.h"
#include "checkers/equivalence/word_search.h"
#include "checkers/grading/judge.h"
#include "checkers/language/composite.h"
#include "checkers/support/index.h"
#include "plugins/regular/machines/regular_machine.h"
#include "plugins/regular/theory/equivalence.h"
#include "plugins/regular/topic/topic.h"
#include "tests/support/sets.h"
#include "tests/support/tasks.h"

namespace nerode::testing {
namespace {

using regular::RegularMachine;

constexpr std::uint32_t kSymbols = 2;
constexpr std::uint32_t kLongest = 6;

ProblemSettings settings() {
  return with_search({.effort = Effort::kQuick, .seed = 7});
}

std::shared_ptr<const RegularMachine> draw_machine(Draw& draw) {
  regular::Nfa nfa{.starts = {0}};
  const std::uint32_t states = draw.between(1, 5);
  while (nfa.states() < states) nfa.accepting.push_back(draw.one_in(2));
  if (draw.one_in(4)) nfa.starts.push_back(draw.below(states));
  for (std::uint32_t left = draw.below(4 * states); left > 0; --left) {
    const Symbol symbol = draw.one_in(6) ? regular::kEpsilon : draw.below(kSymbols);
    nfa.edges.push_back({draw.below(states), symbol, draw.below(states)});
  }
  return std::make_shared<RegularMachine>(kLetters, std::move(nfa));
}

std::vector<Word> draw_choices(Draw& draw) {
  std::vector<Word> lists(4);
  for (Word& list : lists) list = draw.word_of_length(1000, 30);
  return lists;
}

/// Compares its slices with the default ones, which ask `plain` about each word.
bool slices_agree(const Language& language, const Language& plain) {
  Budget budget(kPlenty);
  SliceStore store;
  const auto quick = language.slicer(store, kSymbols, budget);
  const auto slow = plain.Language::slicer(store, kSymbols, budget);
  for (std::uint32_t length = 0; length <= kLongest; ++length) {
    if (quick->next(budget) != slow->next(budget)) return false;
  }
  return true;
}

bool samples_are_members(const Language& language, Draw& draw) {
  Budget budget(kPlenty);
  const auto sampler = language.sampler(budget);
  return std::ranges::all_of(draw_choices(draw), [&](const Word& list) {
    Choices choices(list);
    const std::optional<Word> word = sampler->sample(choices, 8, budget);
    return !word || language.contains(*word, budget);
  });
}

TEST(DefaultSlicer, HoldsExactlyTheMembers) {
  check_property(50, [](Draw& draw) {
    const auto machine = draw_machine(draw);
    Budget budget(kPlenty);
    SliceStore store;
    const auto slicer = machine->Language::slicer(store, kSymbols, budget);
    std::vector<Slice> slices;
    return std::ranges::all_of(words_up_to(kLongest, kSymbols), [&](const Word& word) {
      if (slices.size() == word.size()) slices.push_back(slicer->next(budget));
      return store.contains(slices.back(), word) == machine->contains(word, budget);
    });
  });
}

TEST(RegularMachine, SlicesSamplesAndCoveringWordsAgreeWithSimulation) {
  check_property(400, [](Draw& draw) {
    const auto machine = draw_machine(draw);
    Budget budget(kPlenty);
    return slices_agree(*machine, *machine) && samples_are_members(*machine, draw) &&
           std::ranges::all_of(machine->sampler(budget)->covering_words(budget),
                               [&](const Word& word) { return machine->contains(word, budget); });
  });
}

TEST(Composite, AgreesWithTheConstructionsOnAutomata) {
  check_property(600, [](Draw& draw) {
    Operation operation{static_cast<Operator>(draw.below(8)), draw_machine(draw), nullptr, kSymbols};
    if (operation.op <= Operator::kDifference || operation.op == Operator::kConcat)
      operation.second = draw_machine(draw);
    while (operation.op == Operator::kHomomorphism && operation.images.size() < kSymbols) {
      operation.images.push_back(draw.word(kSymbols, 2));
      operation.images.back().push_back(draw.below(kSymbols));
    }
    Budget budget(kPlenty);
    const LanguagePtr constructed = regular::topic().construct(operation, budget);
    const LanguagePtr composite = composite_language(operation);
    return slices_agree(*composite, *constructed) && slices_agree(*constructed, *composite) &&
           samples_are_members(*composite, draw);
  });
}

TEST(CompareSlices, FindsTheWitnessesOfTheExactMethod) {
  check_property(200, [](Draw& draw) {
    const auto reference = draw_machine(draw);
    const auto answer = draw_machine(draw);
    LanguageTask task{.settings = settings(), .alphabet = reference->alphabet(), .reference = reference};
    Preparation preparation;
    prepare_bounded(task, preparation);
    Budget budget(kPlenty);
    const Comparison bounded = compare_slices(task, *answer, budget);
    const regular::Differences exact = regular::compare_languages(answer->nfa(), reference->nfa(), budget);
    return bounded.wrongly_accepted == exact.left.witness && bounded.wrongly_rejected == exact.right.witness;
  });
}

LanguageTask task_for(const std::string& type, const std::string& text, std::uint32_t min_length = 0) {
  const LanguageOptions options{.alphabet = {"a", "b"},
                                .reference = {.source = {.text = text}, .type = type},
                                .min_length = min_length};
  return prepared_task(regular::topic(), options, settings());
}

TEST(Prepare, BuildsSlicesOnlyWhereTheyAreNeeded) {
  EXPECT_EQ(task_for("regex", "a*b").store, nullptr);
  EXPECT_EQ(task_for("set", "a^n b").slices.size(), 65U);
  EXPECT_EQ(task_for("set", "a^n b", 300).slices.size(), 301U);
}

TEST(CompareSlices, AnAnswerThatCannotBeFollowedIsLeftOpen) {
  const LanguageTask task = task_for("set", "a^n");
  Budget budget(10);
  const auto answer = std::dynamic_pointer_cast<const Machine>(task_for("regex", "a*").reference);
  EXPECT_TRUE(compare_slices(task, *answer, budget).left_open.has_value());
}

/// The witness that search alone finds past length 10.
std::string found_by_search(const std::string& reference, const std::string& answer) {
  const LanguageTask task = task_for("set", reference);
  Comparison comparison{.reach = {.exhaustive_length = 10}};
  Budget budget(4'000'000);
  search_beyond(task, *TestSet("a b", answer).language, comparison, budget);
  if (comparison.wrongly_accepted) return '+' + task.alphabet.write(comparison.wrongly_accepted->word);
  return comparison.wrongly_rejected ? '-' + task.alphabet.write(comparison.wrongly_rejected->word) : "none";
}

TEST(SearchBeyond, FindsAndShrinksMistakesOnBothSides) {
  EXPECT_EQ(found_by_search("a^n b^n", "a^n b^n | n < 20"),
            '-' + std::string(20, 'a') + std::string(20, 'b'));
  EXPECT_EQ(found_by_search("w w^R", "w w^R | |w| < 15"), '-' + std::string(30, 'a'));
  EXPECT_EQ(found_by_search("a^n b^n", "a^i b^j | i = j or i = j + 25"), '+' + std::string(25, 'a'));
  EXPECT_EQ(found_by_search("a^n b^n", "a^i b^j | i = j"), "none");
}

TEST(SearchWords, CountsDistinctLongWordsAndRepeatsItself) {
  const TestSet set("a b", "a^n b^n");
  const auto tested_words = [&] {
    Budget budget(1'000'000);
    const auto sampler = set.language->sampler(budget);
    std::vector<Word> words;
    const auto test = [&](WordView word, Budget& share) {
      if (word.size() % 5 == 0) share.spend(share.left() + 1);
      if (word.size() % 5 == 1) return Trial::kSkipped;
      words.emplace_back(word.begin(), word.end());
      return Trial::kPassed;
    };
    const WordSearchResult result = search_words({{sampler.get()}, kSymbols, 12}, settings(), test, budget);
    EXPECT_EQ(result.passed, std::set(words.begin(), words.end()).size());
    EXPECT_EQ(result.passed, words.size());
    return words;
  };
  const std::vector<Word> words = tested_words();
  ASSERT_GT(words.size(), 5U);
  EXPECT_GE(std::ranges::min(words, {}, &Word::size).size(), 12U);
  EXPECT_EQ(words, tested_words());
}

}  // namespace
}  // namespace nerode::testing
