#include <gtest/gtest.h>

#include <map>

#include "checkers/feedback/diagnostic.h"
#include "checkers/plugin/search.h"
#include "checkers/support/budget.h"
#include "checkers/support/index.h"
#include "checkers/support/sequence_table.h"
#include "checkers/text/decode.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/words/alphabet.h"
#include "checkers/words/segment.h"
#include "host/plugins/services.h"
#include "tests/support/property.h"

namespace nerode {
namespace {

using namespace std::string_literals;
using testing::check_property;
using testing::Draw;

TEST(Decoding, EverySavedFormGivesTheSameText) {
  for (const std::string& saved : {"ä\nb"s, "a\u0308\r\nb"s, "\xEF\xBB\xBFä\rb"s, "\xE4\nb"s,
                                   "\xFF\xFE\xE4\0\n\0b\0"s, "\0\xE4\0\n\0b"s}) {
    EXPECT_EQ(decode_text(saved), "ä\nb");
  }
}

TEST(Decoding, RefusesWhatIsNoText) {
  EXPECT_THROW(std::ignore = decode_text("%PDF-1.7"), InputError);
  EXPECT_THROW(std::ignore = decode_text("ab\0c"s), InputError);
  EXPECT_THROW(std::ignore = decode_text("\xFF\xFE\x61"), InputError);
}

TEST(LineIndex, CountsColumnsInCharacters) {
  const std::string text = "first\n" + join(std::vector<std::string>(300, "ε"), "") + "x\n";
  EXPECT_EQ(LineIndex(text).position(text.find('x')), (Position{2, 301}));
  EXPECT_EQ(LineIndex(text).line(1), "first");
  EXPECT_EQ(LineIndex(text).line(9), "");
}

TEST(Suggestions, OnlyWhatIsNear) {
  EXPECT_EQ(nearest("Refrence", {"require", "reference"}), "reference");
  EXPECT_EQ(nearest("knid", {"kind", "id"}), "kind");
  EXPECT_EQ(nearest("language", {"kind", "id"}), std::nullopt);
}

TEST(Messages, FillInPluralsAndNestedPhrasesButNotBracesInArguments) {
  constexpr Phrase<2> kCount{"test.count", "{0} {0|state|states} in {1}", "{1}: {0} {0|Zustand|Zustände}"};
  constexpr Phrase<0> kPlace{"test.place", "the set {a, b}", "die Menge {a, b}"};
  EXPECT_EQ(kCount(1, kPlace()).text(), "1 state in the set {a, b}");
  EXPECT_EQ(kCount(2, kPlace()).text(Locale::kGerman), "die Menge {a, b}: 2 Zustände");
  EXPECT_EQ(kCount(0, "{0}").text(), "0 states in {0}");
}

TEST(Budget, AnAttemptSpendsNoMoreThanItsShare) {
  Budget budget(100);
  const auto spending = [](std::uint64_t units) {
    return [units](Budget& part) {
      part.spend(units);
      return units;
    };
  };
  EXPECT_EQ(budget.attempt(30, spending(10)), 10);
  EXPECT_EQ(budget.attempt(30, spending(31)), std::nullopt);
  EXPECT_EQ(budget.left(), 60);
  EXPECT_THROW(budget.spend(61), OutOfBudget);
}

TEST(SequenceTable, NumbersAsAMapWould) {
  check_property(50, [](Draw& draw) {
    SequenceTable table;
    std::map<Word, std::uint32_t> twin;
    for (int i = 0; i < 60; ++i) {
      const Word word = draw.word(3, 3);
      const auto [expected, is_new] = twin.emplace(word, count_of(twin));
      const SequenceTable::Entry entry = table.intern(word);
      if (entry.id != expected->second || entry.is_new != is_new ||
          !std::ranges::equal(table[entry.id], word))
        return false;
    }
    return true;
  });
}

std::size_t count_splits(std::string_view text, const NameTable& names) {
  std::size_t count = text.empty() ? 1 : 0;
  for (const std::string& name : names.names()) {
    if (text.starts_with(name)) count += count_splits(text.substr(name.size()), names);
  }
  return count;
}

TEST(Budget, SaysWhetherWorkThatReturnsNothingFinished) {
  Budget budget(100);
  EXPECT_TRUE(budget.attempt(10, [](Budget& share) { share.spend(10); }));
  EXPECT_FALSE(budget.attempt(10, [](Budget& share) { share.spend(11); }));
  EXPECT_EQ(budget.left(), 80U);
  EXPECT_FALSE(within_budget(1, [](Budget& own) { own.spend(2); }));
}

TEST(Segmentation, FindsASplitIfThereIsOneAndARivalIfThereAreTwo) {
  const Alphabet letters({"a", "β"});
  check_property(1000, [&](Draw& draw) {
    NameTable names;
    for (int i = 0; i < 4; ++i) names.add(letters.name(draw.below(2)) + letters.write(draw.word(2, 2)));
    const std::string text = letters.write(draw.word(2, 7));
    const Segmentation split = segment(text, names);
    const bool whole = std::ranges::all_of(split.parts, [&](auto part) { return names.contains(part); });
    const std::size_t splits = count_splits(text, names);
    return join(split.parts, "") == text && whole == (splits > 0) &&
           (!whole || split.ambiguous() == (splits > 1));
  });
}

TEST(Alphabet, ReadsBackWhatItWrites) {
  for (const Alphabet& alphabet :
       {Alphabet({"e", "p", "s"}), Alphabet({"a", "aa", "λ"}), Alphabet({" ", "ä", "#"})}) {
    check_property(100, [&](Draw& draw) {
      const Word word = draw.word(3, 5);
      return alphabet.read(alphabet.write(word)) == word && alphabet.read(alphabet.show(word)) == word;
    });
  }
}

TEST(Search, IsRepeatableAndShrinksToASmallestFailure) {
  const Searcher searcher(&host::host_services());
  const auto trials_for = [&](std::uint64_t seed) {
    std::vector<Word> failing;
    searcher.search(seed, 100, 8, [&](WordView choices) {
      const bool fails =
          std::ranges::count_if(choices, [](std::uint32_t choice) { return choice >= 10; }) >= 2;
      if (fails) failing.emplace_back(choices.begin(), choices.end());
      return fails;
    });
    return failing;
  };
  EXPECT_EQ(trials_for(1), trials_for(1));
  EXPECT_NE(trials_for(1), trials_for(2));
  EXPECT_EQ(trials_for(1).back(), (Word{10, 10}));
}

TEST(Search, EndsAtOnceWhenATrialThrows) {
  int trials = 0;
  const Searcher::Trial give_up = [&](WordView) -> bool {
    ++trials;
    throw OutOfBudget();
  };
  EXPECT_THROW(Searcher(&host::host_services()).search(1, 100, 8, give_up), OutOfBudget);
  EXPECT_EQ(trials, 1);
}

}  // namespace
}  // namespace nerode
