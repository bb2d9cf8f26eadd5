// Random sets, each with a twin that lists its words by trying all values of all variables.
#include <gtest/gtest.h>

#include <set>

#include "tests/support/sets.h"

namespace nerode::testing {
namespace {

constexpr std::size_t kLongest = 5;
constexpr int kGreatest = 4;

using Words = std::set<std::string>;

struct Setting {
  int n = 0;
  int m = 0;
  std::string w;
  std::string u;
};

template <class Value>
struct Twin {
  std::string text;
  std::function<Value(const Setting&)> value;
};

std::string backwards(const std::string& word) {
  return {word.rbegin(), word.rend()};
}

int occurrences(const std::string& word, const std::string& factor) {
  int count = 0;
  for (auto at = word.find(factor); at != std::string::npos; at = word.find(factor, at + 1)) ++count;
  return count;
}

int binary(const std::string& word) {
  return std::stoi('0' + word, nullptr, 2);
}

Words product(const Words& left, const Words& right) {
  Words all;
  for (const std::string& front : left) {
    for (const std::string& back : right) {
      if (front.size() + back.size() <= kLongest) all.insert(front + back);
    }
  }
  return all;
}

Words power(const Words& base, int count) {
  Words all{""};
  for (int done = 0; done < std::min<int>(count, kLongest + 1); ++done) all = product(all, base);
  return all;
}

#define TWIN(text, value)                                         \
  {                                                               \
    text, []([[maybe_unused]] const Setting& s) { return value; } \
  }

const std::vector<Twin<int>> kExponents{TWIN("n", s.n),
                                        TWIN("m", s.m),
                                        TWIN("2", 2),
                                        TWIN("(n + 1)", s.n + 1),
                                        TWIN("(n * m)", s.n* s.m),
                                        TWIN("(m mod 2)", s.m % 2)};
const std::vector<Twin<int>> kNumbers{TWIN("n", s.n),
                                      TWIN("1", 1),
                                      TWIN("m", s.m),
                                      TWIN("3", 3),
                                      TWIN("|w|", static_cast<int>(s.w.size())),
                                      TWIN("len(u w)", static_cast<int>(s.u.size() + s.w.size())),
                                      TWIN("count(w, 0)", occurrences(s.w, "0")),
                                      TWIN("count(w u, 1)", occurrences(s.w + s.u, "1")),
                                      TWIN("count(w, 01)", occurrences(s.w, "01")),
                                      TWIN("count(w, 110)", occurrences(s.w, "110")),
                                      TWIN("binary(w)", binary(s.w)),
                                      TWIN("binary(w^R)", binary(backwards(s.w)))};
const std::vector<Twin<bool>> kWordTests{TWIN("w = w^R", s.w == backwards(s.w)),
                                         TWIN("w in 0*1*", occurrences(s.w, "10") == 0),
                                         TWIN("u != w", s.u != s.w),
                                         TWIN("w^R starts with 01", s.w.ends_with("10")),
                                         TWIN("w contains u", s.w.find(s.u) != std::string::npos),
                                         TWIN("w in Σ^n", std::ssize(s.w) == s.n)};
const std::vector<Twin<Words>> kAtoms{TWIN("0", Words{"0"}),
                                      TWIN("1", Words{"1"}),
                                      TWIN("w", Words{s.w}),
                                      TWIN("(01)", Words{"01"}),
                                      TWIN("(w^R)", Words{backwards(s.w)}),
                                      TWIN("u", Words{s.u}),
                                      TWIN("ε", Words{""})};

Twin<int> draw_number(Draw& draw, int depth) {
  if (depth == 0 || draw.below(2) == 0) return draw.pick(kNumbers);
  const Twin<int> left = draw_number(draw, depth - 1);
  const Twin<int> right = draw_number(draw, depth - 1);
  const auto joined = [&](const std::string& sign, int (*apply)(int, int)) -> Twin<int> {
    return {'(' + left.text + sign + right.text + ')',
            [=](const Setting& s) { return apply(left.value(s), right.value(s)); }};
  };
  switch (draw.below(6)) {
    case 0:
      return joined(" + ", [](int x, int y) { return x + y; });
    case 1:
      return joined(" - ", [](int x, int y) { return x - y; });
    case 2:
      return joined(" * ", [](int x, int y) { return x * y; });
    case 3:
      return {'(' + left.text + " div 2)", [=](const Setting& s) { return left.value(s) >> 1; }};
    default:
      return {'(' + left.text + " mod 3)", [=](const Setting& s) { return (left.value(s) % 3 + 3) % 3; }};
  }
}

Twin<bool> draw_condition(Draw& draw, int depth) {
  const std::uint32_t kind = draw.below(depth == 0 ? 4 : 7);
  if (kind == 3) return draw.pick(kWordTests);
  if (kind < 3) {
    const Twin<int> left = draw_number(draw, 2);
    const Twin<int> right = draw_number(draw, 1);
    return {left.text + std::vector{" = ", " < ", " <= "}[kind] + right.text, [=](const Setting& s) {
              return left.value(s) == right.value(s) ? kind != 1
                                                     : kind != 0 && left.value(s) < right.value(s);
            }};
  }
  const Twin<bool> left = draw_condition(draw, depth - 1);
  if (kind == 4) return {"not (" + left.text + ')', [=](const Setting& s) { return !left.value(s); }};
  const Twin<bool> right = draw_condition(draw, depth - 1);
  return {'(' + left.text + (kind == 5 ? " and " : " or ") + right.text + ')', [=](const Setting& s) {
            return kind == 5 ? left.value(s) && right.value(s) : left.value(s) || right.value(s);
          }};
}

Twin<Words> draw_pattern(Draw& draw, int depth) {
  const std::uint32_t kind = depth == 0 ? 0 : draw.below(8);
  if (kind == 0) return draw.pick(kAtoms);
  const Twin<Words> left = draw_pattern(draw, depth - 1);
  if (kind == 1) {
    return {'(' + left.text + ")*", [=](const Setting& s) {
              Words base = left.value(s);
              base.insert("");
              return power(base, kLongest);
            }};
  }
  if (kind <= 3) {
    const Twin<int> count = draw.pick(kExponents);
    return {'(' + left.text + ")^" + count.text,
            [=](const Setting& s) { return power(left.value(s), count.value(s)); }};
  }
  const Twin<Words> right = draw_pattern(draw, depth - 1);
  if (kind > 4)
    return {left.text + ' ' + right.text,
            [=](const Setting& s) { return product(left.value(s), right.value(s)); }};
  return {'(' + left.text + '|' + right.text + ')', [=](const Setting& s) {
            Words all = left.value(s);
            all.merge(right.value(s));
            return all;
          }};
}

bool mentions(const std::string& text, char variable) {
  const auto is_letter = [](char byte) { return std::isalpha(static_cast<unsigned char>(byte)) != 0; };
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == variable && (i == 0 || !is_letter(text[i - 1])) && !is_letter(text[i + 1])) return true;
  }
  return false;
}

std::vector<Setting> settings_for(const std::string& text) {
  const Alphabet digits({"0", "1"});
  std::vector<Setting> all;
  for (const Word& w : words_up_to(mentions(text, 'w') ? kGreatest : 0, 2)) {
    for (const Word& u : words_up_to(mentions(text, 'u') ? 1 : 0, 2)) {
      for (int n = 0; n <= (mentions(text, 'n') ? kGreatest : 0); ++n) {
        for (int m = 0; m <= (mentions(text, 'm') ? 2 : 0); ++m)
          all.push_back({n, m, digits.write(w), digits.write(u)});
      }
    }
  }
  return all;
}

/// The text of the set, with the bounds that `settings_for` keeps to.
std::string set_text(const std::string& pattern, const std::string& condition) {
  const std::string both = pattern + ' ' + condition;
  std::string text = pattern + " | (" + condition + ')';
  if (mentions(both, 'w')) text += ", |w| <= 4";
  if (mentions(both, 'u')) text += ", |u| <= 1";
  if (mentions(both, 'n')) text += ", n <= 4, n in N";
  if (mentions(both, 'm')) text += ", m <= 2, m in N";
  return text;
}

TEST(SetTwin, MembershipSlicesAndSamplesAgreeWithTryingAllValues) {
  check_property(600, [](Draw& draw) {
    Twin<Words> pattern = draw_pattern(draw, static_cast<int>(draw.between(1, 3)));
    const Twin<bool> condition = draw_condition(draw, 2);
    for (const std::size_t atom : {2, 5}) {
      const Twin<Words>& word = kAtoms[atom];
      if (!mentions(condition.text, word.text[0]) || mentions(pattern.text, word.text[0])) continue;
      pattern = {word.text + ' ' + pattern.text,
                 [=](const Setting& s) { return product(word.value(s), pattern.value(s)); }};
    }
    const std::string text = set_text(pattern.text, condition.text);
    draw.log(text);
    Words members;
    for (const Setting& setting : settings_for(text)) {
      if (condition.value(setting)) members.merge(pattern.value(setting));
    }
    const TestSet set("0 1", text);
    const std::string difference =
        set.first_difference(kLongest, [&](const std::string& word) { return members.contains(word); });
    draw.log(difference);
    return difference.empty() && std::ranges::all_of(set.samples(3), [&](const Word& word) {
             return word.size() > kLongest || members.contains(set.alphabet.write(word));
           });
  });
}

TEST(SetSampler, MakesLongMembersOfSparseSets) {
  for (const char* text :
       {"a^n b^n c^n", "a^i b^j c^k | i = j or j = k", "a^(2^n)", "a^p | prime(p)", "w w^R",
        "w c w | w in (a|b)*", "w | w = w^R", "w | count(w, a) = count(w, b) = count(w, c)",
        "w | #a(w) = 3 #b(w)", "u c v | u = v^R", "a^n (b|cc)* a^n", "w | w in (ab|c)* and |w| mod 2 = 0",
        "w^n | n >= 3", "u v | |u| = |v|, u != v"}) {
    const TestSet set("a b c", text);
    std::set<Word> long_ones;
    for (const Word& word : set.samples(90)) {
      EXPECT_TRUE(set.contains(set.alphabet.write(word))) << text;
      if (word.size() >= 80) long_ones.insert(word);
    }
    EXPECT_FALSE(long_ones.empty()) << text;
  }
}

TEST(SetMembership, HandlesLongWords) {
  EXPECT_TRUE(TestSet("a b", "a^n b^n").contains(std::string(50'000, 'a') + std::string(50'000, 'b')));
  EXPECT_TRUE(TestSet("a b", "w^n | n > 1, |w| = 1").contains(std::string(3'000, 'a')));
  EXPECT_TRUE(TestSet("0 1", "w | binary(w) mod 3 = 0").contains(std::string(1'000, '1')));
  EXPECT_FALSE(TestSet("0 1", "w | binary(w) mod 3 = 0").contains(std::string(1'001, '1')));
}

}  // namespace
}  // namespace nerode::testing
