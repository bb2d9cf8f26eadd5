#include "plugins/regular/topic/short_match.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>

#include "tests/plugins/regular/naive.h"

namespace nerode::regular {
namespace {

using testing::Draw;
using Tokens = std::vector<RegexToken>;
using Type = RegexToken::Type;

void add_expression(Draw& draw, std::uint32_t depth, Tokens& tokens) {
  constexpr std::array kPostfixes{Type::kStar, Type::kRepeat, Type::kOptional};
  const std::uint32_t operands = draw.between(1, 3);
  for (std::uint32_t operand = 0; operand < operands; ++operand) {
    if (operand > 0 && draw.one_in(2)) tokens.push_back({draw.one_in(3) ? Type::kDot : Type::kUnion});
    if (depth > 0 && draw.one_in(2)) {
      tokens.push_back({Type::kOpen});
      if (!draw.one_in(8)) add_expression(draw, depth - 1, tokens);
      tokens.push_back({Type::kClose});
    } else {
      tokens.push_back(
          {.type = draw.one_in(3) ? Type::kAnyOf : Type::kWord, .symbols = draw.word(naive::kSymbols, 2)});
    }
    if (draw.one_in(2)) tokens.push_back({draw.pick(kPostfixes)});
  }
}

TEST(ShortMatch, AgreesWithTheAutomaton) {
  const std::vector<Word> words = testing::words_up_to(7, naive::kSymbols);
  testing::check_property(100, [&](Draw& draw) {
    Tokens tokens;
    add_expression(draw, 2, tokens);
    const Nfa nfa = to_nfa(parse_regex(tokens, Plus::kUnion));
    return std::ranges::all_of(
        words, [&](const Word& word) { return match_short_word(tokens, word) == naive::accepts(nfa, word); });
  });
}

TEST(ShortMatch, LeavesTheRestToTheAutomaton) {
  const RegexToken atom{.type = Type::kWord, .symbols = {0}};
  EXPECT_FALSE(match_short_word(Tokens{atom}, Word(8, 0)).has_value());
  EXPECT_FALSE(match_short_word(Tokens{atom, {.type = Type::kPower, .exponent = 2}}, Word{}).has_value());
  Tokens nested(100, {Type::kOpen});
  nested.resize(200, {Type::kClose});
  EXPECT_FALSE(match_short_word(nested, Word{}).has_value());
}

}  // namespace
}  // namespace nerode::regular
