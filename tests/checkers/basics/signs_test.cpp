#include "checkers/text/signs.h"

#include <gtest/gtest.h>

#include "checkers/formats/cursor.h"
#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/unicode.h"
#include "tests/support/property.h"

namespace nerode {
namespace {

using testing::check_property;
using testing::Draw;

TEST(Signs, EverySpellingLeadsBackToItsSign) {
  const std::vector<Respelling> all = respellings_of("→ ⇒ ε λ ∅ ' \" - | * ≤");
  EXPECT_GT(all.size(), 60U);
  for (const auto& [typed, meant] : all) {
    EXPECT_EQ(usual_sign(typed), meant) << typed;
    EXPECT_TRUE(is_among(typed, meant)) << typed;
  }
}

TEST(Signs, TypographyIsOnlyWhatCannotBeAName) {
  EXPECT_EQ(sign_behind_typography("“"), "\"");
  EXPECT_EQ(sign_behind_typography("Ø"), std::nullopt);
  EXPECT_EQ(sign_spelled("Ø"), "∅");
  EXPECT_EQ(sign_spelled("a"), std::nullopt);
}

TEST(Signs, TheLongestCountsAndACommandMustEnd) {
  EXPECT_EQ(longest_prefix("<= 1", "< <= ≤"), 2U);
  EXPECT_EQ(longest_prefix("\\leq 1", "< ≤"), 4U);
  EXPECT_EQ(longest_prefix("\\left(", "≤"), 0U);
  EXPECT_EQ(longest_prefix("\\precise", "\\prec"), 0U);
  EXPECT_EQ(spellings_of("eps epsilon").front(), "epsilon");
}

TEST(Cursor, CountsLinesAndColumnsAsAnIndexDoes) {
  const std::vector<std::string> pieces{"a", " ", "\n", "→", "𝜀"};
  check_property(500, [&](Draw& draw) {
    std::string text;
    for (const Symbol piece : draw.word(5, 20)) text += pieces[piece];
    const LineIndex lines(text);
    for (Cursor cursor(text); !cursor.rest().empty();) {
      const std::vector<std::string_view> ahead = characters(cursor.rest());
      const std::string_view last = ahead[draw.below(count_of(ahead))];
      cursor.take(last.data() + last.size() - cursor.rest().data());
      if (cursor.position() != lines.position(text.size() - cursor.rest().size())) return false;
    }
    return true;
  });
}

TEST(Replies, AreKnownInBothLanguagesAndAnyCase) {
  EXPECT_TRUE(means_yes("Ja") && means_no("FALSE") && means_none("keine") && denies_solution("No solution"));
  EXPECT_TRUE(is_empty_mark("–") && is_empty_mark("\\varnothing"));
  EXPECT_FALSE(means_yes("") || means_yes("yes ja") || means_no("not") || denies_solution("false") ||
               is_empty_mark("--"));
}

}  // namespace
}  // namespace nerode
