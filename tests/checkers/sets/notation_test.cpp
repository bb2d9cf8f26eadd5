#include <gtest/gtest.h>

#include "checkers/sets/expression.h"
#include "tests/support/sets.h"

namespace nerode::testing {
namespace {

/// Ways to write one set, and all of its words up to a length.
struct Spellings {
  const char* symbols;
  std::uint32_t longest;
  const char* words;
  std::vector<const char*> texts;
};

const std::vector<Spellings> kSpellings{
    {"a b",
     6,
     "ε ab aabb aaabbb",
     {"a^n b^n",
      "{a^n b^n | n >= 0}",
      "a^nb^n",
      "aⁿbⁿ",
      "L = { a^n b^n : n ∈ ℕ }",
      "a^i b^j | i = j",
      "a^i b^j | i == j",
      R"($\{ a^{n} b^{n} \mid n \in \mathbb{N}_0 \}$)",
      "a^n b^n, n ≥ 0",
      "a^i b^j where not i != j",
      "a^i b^j | i <= j <= i",
      "w | w = a^n b^n",
      "w in a*b* | #a(w) = #b(w)",
      "a^n b^n // a comment",
      "(b^n a^n)^R",
      "a^i b^j | |i - j| < 1",
      "a^i b^j\n  | i - j = 0\n",
      "a^n1 b^n2 | n1 = n2",
      "a^n_1 b^n_1",
      "a^(n-m) b^(n-m) | m <= 2",
      "ε ∪ a^n b^n | n > 0",
      "a^i b^j | i, j >= 0, i = j",
      "a^n · b^n",
      "a^num b^num",
      "a^i b^j | ¬(i < j ∨ j < i)",
      "a^(n/2) b^(n/2)"}},
    {"a b",
     6,
     "abb aabbbb",
     {"a^n b^{2n} | n >= 1", "a^n b^2n | n > 0", "a^n b^(2*n) | 1 <= n", "a^n (bb)^n | n ≠ 0",
      "a^i b^j | j = 2i AND i > 0", "a^i b^j | i = j/2 && j >= 1", "a^(n+1) b^(2(n+1))",
      "a^n b^(n+n) | n in N+"}},
    {"a b",
     4,
     "a ab abb abbb",
     {"ab^n", "ab*", "a b^*", "a(b^+)?", "w | w in a b*", "a {b}*", "w | w starts with a, #a = 1"}},
    {"a",
     17,
     "ε a aaaa aaaaaaaaa aaaaaaaaaaaaaaaa",
     {"a^(n^2)", "a^{n*n}", "a^n | square(n)", "a^n | n = k^2 for some k", "a^n | exists k: n = k·k",
      "(a^n)^n", "a^{n²}", "a^n | n is a square", "a^m | ∃k ≥ 0: m = k^2", "a^n | n = k^2, k in N",
      "a^{nn} | n >= 0"}},
    {"a",
     8,
     "aa aaa aaaaa aaaaaaa",
     {"a^p | prime(p)", "a^p | p is prime", "a^p | p prime", "a^nextprime(n)", "a^n | n in {2, 3, 5, 7}"}},
    {"a", 7, "a aa aaaaaa", {"a^(n!)", "a^n!", "a^{factorial(n)}"}},
    {"a", 9, "a aa aaaa aaaaaaaa", {"a^(2^n)", "a^n | n = 2^log(n)", "a^{2^{n}}"}},
    {"a", 17, "aa aaaa aaaaaaaaaaaaaaaa", {"a^(2^(2^n))"}},
    {"a",
     7,
     "a aaaa aaaaaaa",
     {"a^n | n mod 3 = 1", "a^n | n % 3 == 1", "a^n | n ≡ 1 (mod 3)", "a^n | n = 4 (mod 3)",
      "a^n | n ≡ 1 mod 3", "a^(3n+1)", "a^n | 3 | n + 2", "a^n | 3 divides n - 1", "a^n | (0 - n) mod 3 = 2",
      "a^n | n = 3(n div 3) + 1", "a^n | (n + 3 * 10^40) mod 3 = 1", "a^n | n - 1 is divisible by 3"}},
    {"a b",
     4,
     "ε aa bb aaaa abba baab bbbb",
     {"w w^R", "ww^R | w in {a,b}*", "w w^{R}", "wwᴿ | w ∈ Σ*", "w reverse(w)", "w^Rw",
      "w | w = w^R and len(w) mod 2 = 0", "w | palindrome(w), even(|w|)", "u v | u = v^R", "w | w = x x^R",
      "w | w = x x^R for some x in {a,b}*", "{w ∈ {a,b}^* | w is a palindrome ∧ |w| is even}",
      "w w' | w' = w^R", "w1 w1^R", "word word^R"}},
    {"0 1 #",
     5,
     "# 0#0 1#1 00#00 01#01 10#10 11#11",
     {"w # w | w in (0|1)*", "w#w | w in {0,1}*", "u '#' v | u = v, count(u, #) = 0",
      "w \"#\" w | not contains(w, #)", "u # v | u, v in {0,1}* and u = v", "w # w | w does not contain #"}},
    {"a b", 3, "ab ba aab abb baa bba", {"w | w != w^R and len(w) >= 2", "w | w is not a palindrome"}},
    {"0 1",
     3,
     "ε 0 00 11 000 011 110",
     {"w | binary(w) mod 3 = 0", "w | binary(w^R) mod 3 = 0", "w | binary(w) = 3k for some k"}},
    {"a b", 3, "a bb aab aba baa", {"w | (count(w, a) - count(w, b)) mod 3 = 1", "w | #a - #b ≡ 1 (mod 3)"}},
    {"a b",
     4,
     "ε ab ba aabb abab abba baab baba bbaa",
     {"w | count(w, a) = count(w, b)", "w | #_a(w) = #_b(w)", "w | #_{a}(w) = #_{b}(w)", "w : |w|_a = |w|_b",
      "w | n_a(w) = n_b(w)", "w | |w| = 2|w|_a", "w | count(a, w) = count(b, w)",
      "w | 2 count(w, 'a') = count(w, {a, b})"}},
    {"a b",
     3,
     "ab aab aba abb bab",
     {"w | count(w, ab) >= 1", "w | w contains ab", "x ab y", "Σ* ab Σ*", "w | w not in b*a*"}},
    {"a b c", 3, "ε a c aa ab bc cc aaa abc ccc", {"a^i b^j c^k | i = j or j = k"}},
    {"a b c",
     2,
     "ε b c bb bc cc a",
     {"a^i b^j c^k | i < 2, if i = 1 then j = k", "a^i b^j c^k | (i = 1 => j = k) and i <= 1"}},
    {"a b", 4, "ε aa bb aaa bbb aaaa abab baba bbbb", {"w^n | n >= 2", "w w w*"}},
    {"a b", 2, "ε", {"ε", "eps", "{ε}", "()", "w^0 | len(w) = 2", "(u v)^n | n < 1, u = v b", "∅*"}},
    {"a b", 2, "", {"{}", "∅", "a^n | n < 0", "a^n | n / 0 = 1", "w^0 | len(w) < 0"}},
    {"a b", 3, "ab ba", {"{ab, ba}", "(ab|ba)", "w | w = ab or w = ba", "w in {ab, ba}", "w | w in ab | ba"}},
    {"0 1", 4, "ε 01 0011", {"0^n 1^n", "0^n1^n", "w | w in 0*1*, #0(w) = #1(w)"}},
    {"0 1 #", 5, "0#1 1#10 10#11", {"bin(n) # bin(n + 1)"}},
    {"1 + =",
     6,
     "+= 1+=1 +1=1 11+=11 1+1=11 +11=11",
     {"1^n + 1^m = 1^(n+m)", "1^i '+' 1^j '=' 1^k | i + j = k"}},
    {"( )", 4, "ε () (())", {"'('^n ')'^n"}},
    {"if then :=", 3, ":= if:=then", {"if^n := then^n", "(if)^n ':=' \"then\"^n"}},
};

TEST(SetNotation, EverySpellingGivesItsWords) {
  for (const Spellings& spellings : kSpellings) {
    const std::vector<std::string_view> words = split_at_spaces(spellings.words);
    const auto listed = [&](std::string word) {
      std::erase(word, ' ');
      return std::ranges::count(words, word.empty() ? "ε" : word) > 0;
    };
    for (const char* text : spellings.texts) {
      try {
        const TestSet set(spellings.symbols, text);
        EXPECT_EQ(set.first_difference(spellings.longest, listed), "") << text;
        EXPECT_TRUE(set.warnings.empty()) << text << ": " << set.warnings.front().message.text();
      } catch (const InputError& error) {
        ADD_FAILURE() << text << ": " << error.what();
      }
    }
  }
}

Diagnostic fault_in(std::string_view text, std::string_view symbols = "a b") {
  try {
    const TestSet set(symbols, text);
    return {};
  } catch (const InputError& error) {
    return error.diagnostic();
  }
}

TEST(SetNotation, FaultsHaveAPlaceAndACause) {
  const std::vector<std::pair<std::string, std::string>> faults{
      {"", "1:1 set.ends-early"},
      {"a^", "1:3 set.ends-early"},
      {"{a^n b^n | n >= 1", "1:18 set.ends-early"},
      {"a^(n b^n", "1:9 set.ends-early"},
      {"a^n b^n |\n  m >= 1", "2:3 set.unbound-number"},
      {"a^n | n ≥ ≥ 1", "1:11 set.expected"},
      {"a^n | n", "1:8 set.ends-early"},
      {"w | cout(w, a) = 1", "1:5 set.unknown-function"},
      {"w | count(w, c) = 1", "1:14 set.unbound-word"},
      {"w | w = v", "1:9 set.unbound-word"},
      {"w | w > 2", "1:7 set.expected"},
      {"a* | b*", "1:4 set.bar-starts-condition"},
      {"w | w has an even length", "1:7 set.unbound-word"},
      {"w a^w", "1:5 set.word-as-number"},
      {"a^n n", "1:5 set.number-as-word"},
      {"a^n+1", "1:4 set.bracket-exponent"},
      {"a^n^2", "1:5 set.bracket-exponent"},
      {"0^n", "1:1 alphabet.not-a-word"},
      {"'a b", "1:1 text.unclosed-quote"},
      {"w | w in (a+b)*", "1:12 set.plus-is-open"},
      {"w | binary(w) = 1", "1:11 set.no-digits"},
      {"a^n | not exists k: n = 2k", "1:27 set.for-all"},
      {"a^i b^j | (exists k: i = 2k) and (exists k: j = 3k)", "1:42 set.introduced-twice"},
      {"a^i b^j | 1 <= i, j <= 5", "1:17 set.shared-range"},
      {"{a^n | n > 1} ∪ {b^n | n > 2}", "1:6 set.inside-set"},
      {"w | len(a*) = 1", "1:9 set.not-one-word"},
      {"a^n | n = 1234567890123456789012", "1:11 set.number-too-long"},
      {"a^n | n = 2i - 2j for some i, j", "0:0 set.undecidable"},
      {std::string(5000, '(') + "a", "1:61 limit.nesting"},
      {"a" + std::string(5000, '+'), "1:15 set.too-large"},
      {std::string(30'000, 'a'), "0:0 set.too-large"},
  };
  for (const auto& [text, expected] : faults) {
    EXPECT_EQ(place_and_code(fault_in(text)), expected)
        << abbreviated(text) << ": " << fault_in(text).message.text();
  }
}

TEST(SetNotation, FaultsSayWhatToDo) {
  EXPECT_EQ(fault_in("w | cout(w, a) = 1").message.text(),
            "There is no function `cout`. Did you mean `count`?");
  EXPECT_EQ(fault_in("(^n )^n", "( )").message.text(), "To use `(` as a symbol, put it in quotes: `\"(\"`.");
  EXPECT_EQ(fault_in("abab", "a b ab").message.code(), "text.two-splits");
}

TEST(SetNotation, NoGuessIsSilent) {
  for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
           {"ww", "1:1 set.read-as-parts"},
           {"(a^n b^n)*", "1:4 set.same-in-each-repetition"},
           {"a^n c^n", "1:5 set.read-as-variable"},
           {"a^i b^j | i + j mod 2 = 0", "1:15 set.mod-binds-tightly"},
           {"a^i b^j | i = j mod 2", "1:15 set.mod-is-operator"}}) {
    const TestSet set("a b", text);
    ASSERT_EQ(set.warnings.size(), 1U) << text;
    EXPECT_EQ(place_and_code(set.warnings.front()), expected);
  }
  EXPECT_TRUE(TestSet("a b", "ww").contains("abab"));
  EXPECT_FALSE(TestSet("a b", "ww").contains("abba"));
}

TEST(SetNotation, PlusFollowsTheConvention) {
  Conventions conventions;
  conventions.set("plus", "union");
  EXPECT_TRUE(TestSet("a b", "w | w in (a+b)*", conventions).contains("ba"));
  conventions.set("plus", "repeat");
  EXPECT_FALSE(TestSet("a b", "w | w in (a+b)*", conventions).contains("ba"));
  EXPECT_TRUE(TestSet("a b", "a+b+").contains("aabb"));
}

TEST(SetNotation, AnyTextIsReadOrRefused) {
  const std::vector<std::string_view> pieces = split_at_spaces(
      "a b w n ^ ^R ( ) { } | , * + - / ! = < >= 0 2 ' \" # _ in and or not mod len( count( bin( exists : ε "
      "Σ \\ ² is");
  check_property(3000, [&](Draw& draw) {
    std::string text = draw.one_in(2) ? "w a^n | " : "";
    for (std::uint32_t left = draw.below(9); left > 0; --left) {
      text.append(draw.pick(pieces)).append(draw.below(2), ' ');
    }
    draw.log(text);
    const Diagnostic fault = fault_in(text, draw.one_in(2) ? "a b" : "0 1 + (");
    return fault.message.empty() || !fault.message.code().empty();
  });
}

std::string value_of(std::string_view text, std::int64_t x, std::int64_t y) {
  Budget budget(kPlenty);
  const auto value = Expression(text, Expression::Type::kNumber, {{"x", "y"}}, {}).number({{x, y}}, budget);
  return value ? value->to_string() : "undefined";
}

TEST(Expression, ArithmeticIsExact) {
  EXPECT_EQ(value_of("x + y", 3, 4), "7");
  EXPECT_EQ(value_of("2x^2 + 3xy - 1", 3, 4), "53");
  EXPECT_EQ(value_of("x log x", 9, 0), "36");
  EXPECT_EQ(value_of("x(x + 1)/2", 4, 0), "10");
  EXPECT_EQ(value_of("x / y", 6, -4), "-3/2");
  EXPECT_EQ(value_of("x div y + ceil(x / y)", -7, 2), "-7");
  EXPECT_EQ(value_of("x mod y", -7, -3), "2");
  EXPECT_EQ(value_of("x / y", 1, 0), "undefined");
  EXPECT_EQ(value_of("max(x - y, 0) + min(x, y, 9) + gcd(x, y) + abs(x - y)", 4, 6), "8");
  EXPECT_EQ(value_of("x * y", INT64_MAX, 4), "36893488147419103228");
  EXPECT_EQ(value_of("0 - x", INT64_MIN, 0), "9223372036854775808");
  EXPECT_EQ(value_of("x! / (x - 2)!", 30, 0), "870");
  EXPECT_EQ(value_of("2^-x", 3, 0), "1/8");
  EXPECT_THROW(value_of("9^9^9^9", 0, 0), OutOfBudget);
  EXPECT_THROW(value_of("x + z", 0, 0), InputError);
}

TEST(Expression, WordsAndConditions) {
  const Alphabet alphabet({"0", "1"});
  const Parameters parameters{{"n"}, {"w"}};
  const Arguments arguments{{2}, {{0, 1, 1}}};
  Budget budget(kPlenty);
  const auto word = [&](std::string_view text) {
    return alphabet.write(
        Expression(text, Expression::Type::kWord, parameters, alphabet).word(arguments, budget).value());
  };
  EXPECT_EQ(word("w w^R"), "011110");
  EXPECT_EQ(word("ww0"), "0110110");
  EXPECT_EQ(word("1^n 0^|w|"), "11000");
  EXPECT_EQ(word("bin(binary(w) + n)"), "101");
  const Expression condition("len(w) > 2 and w ends with 1", Expression::Type::kCondition, parameters,
                             alphabet);
  EXPECT_TRUE(condition.holds(arguments, budget));
  EXPECT_TRUE(condition.uses("w"));
  EXPECT_FALSE(condition.uses("n"));
}

TEST(Number, DigitsComeBackFromALargeValue) {
  check_property(100, [](Draw& draw) {
    const std::uint32_t base = draw.between(2, 10);
    Word digits = draw.word(base, 150);
    digits.insert(digits.begin(), 1);
    Budget budget(kPlenty);
    return Number::from_digits(digits, base, budget).digits(base, budget) == digits;
  });
}

}  // namespace
}  // namespace nerode::testing
