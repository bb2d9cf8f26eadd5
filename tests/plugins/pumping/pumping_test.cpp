// Twins that work on strings and try everything.
#include <gtest/gtest.h>

#include "plugins/pumping/kinds/pumpability.h"
#include "plugins/pumping/problems/referee.h"
#include "tests/support/sets.h"

namespace nerode::testing {
namespace {

using pumping::Lemma;
using pumping::Quotient;

std::string draw_pattern(Draw& draw, int depth) {
  static const std::vector<std::string> atoms{"a", "b", "(ab)", "Σ", "w", "(w^R)", "u", "ε"};
  static const std::vector<std::string> suffixes{"^n", "^m", "^2", "^(n + 1)", "^(n m)", "*", "?"};
  if (depth == 0) return draw.pick(atoms) + (draw.one_in(2) ? draw.pick(suffixes) : "");
  const std::string left = draw_pattern(draw, depth - 1);
  if (draw.one_in(4)) return '(' + left + ')' + draw.pick(suffixes);
  return '(' + left + (draw.one_in(4) ? " | " : " ") + draw_pattern(draw, depth - 1) + ')';
}

TEST(RunMatcher, AgreesWithMatchingSymbolBySymbol) {
  const std::vector<std::string> conditions{"n != m",  "count(w, a) = n",  "w != w^R",      "w in a*b*",
                                            "|w| > m", "count(w, ab) = 1", "w contains b^n"};
  const std::vector<Word> words = words_up_to(5, 2);
  std::size_t decided = 0;
  std::size_t tried = 0;
  check_property(200, [&](Draw& draw) {
    const std::string pattern = draw_pattern(draw, static_cast<int>(draw.between(0, 2)));
    const std::string condition = draw.pick(conditions);
    const bool has_word = pattern.find('w') != std::string::npos;
    const bool has_other = pattern.find('u') != std::string::npos;
    const std::string text = pattern + " | n in N, m in N, n <= 5, m <= 2" + (has_other ? ", |u| <= 1" : "") +
                             (has_word ? ", |w| <= 4, " + condition : "");
    draw.log(text);
    const TestSet set("a b", text);
    return std::ranges::all_of(words, [&](const Word& word) {
      const std::optional<bool> member = within_budget(100'000, [&](Budget& budget) {
        return dynamic_cast<const RunLanguage&>(*set.language).contains_runs(RunWord(word), budget);
      });
      ++tried;
      decided += member ? 1 : 0;
      return !member || *member == set.contains(set.alphabet.write(word));
    });
  });
  EXPECT_GT(2 * decided, tried);
}

/// Any complete DFA, which need not be minimal.
Quotient draw_automaton(Draw& draw) {
  const std::uint32_t states = draw.between(1, 4);
  Quotient automaton{.symbols = 2};
  for (std::uint32_t state = 0; state < states; ++state) {
    automaton.accepting.push_back(draw.one_in(2));
    automaton.next.insert(automaton.next.end(), {draw.below(states), draw.below(states)});
  }
  if (draw.one_in(2)) {
    automaton.dead = states - 1;
    automaton.accepting.back() = false;
    std::fill(automaton.next.end() - 2, automaton.next.end(), states - 1);
  }
  return automaton;
}

bool cannot_be_pumped(const Quotient& automaton, const Word& word, std::size_t length) {
  if (word.size() < length || !automaton.accepting[automaton.class_of(word)]) return false;
  const WordView whole = word;
  for (std::size_t end = 1; end <= length; ++end) {
    for (std::size_t start = 0; start < end; ++start) {
      bool stays = true;
      std::uint32_t state = automaton.class_of(whole.first(start));
      for (std::uint32_t exponent = 0; exponent <= automaton.size(); ++exponent) {
        stays = stays && automaton.accepting[automaton.after(state, whole.subspan(end))];
        state = automaton.after(state, whole.subspan(start, end - start));
      }
      if (stays) return false;
    }
  }
  return true;
}

TEST(PumpingNumber, HasAWitnessForEachSmallerLengthAndNoneForItself) {
  const std::vector<Word> words = words_up_to(8, 2);
  check_property(300, [&](Draw& draw) {
    const Quotient automaton = draw_automaton(draw);
    Budget budget(kPlenty);
    const std::vector<Word> witnesses = pumping::unpumpable_words(automaton, budget);
    for (std::size_t length = 0; length < witnesses.size(); ++length) {
      if (!cannot_be_pumped(automaton, witnesses[length], length)) return false;
    }
    return std::ranges::none_of(
        words, [&](const Word& word) { return cannot_be_pumped(automaton, word, witnesses.size()); });
  });
}

TEST(Quotient, FindsTheFirstRepresentativesAndSuffixes) {
  const std::vector<Word> words = words_up_to(4, 2);
  check_property(300, [&](Draw& draw) {
    const Quotient automaton = draw_automaton(draw);
    Budget budget(kPlenty);
    std::vector<Word> firsts;
    for (const Word& word : words) {
      const auto same_state = [&](const Word& other) {
        return automaton.class_of(other) == automaton.class_of(word);
      };
      if (std::ranges::none_of(firsts, same_state)) firsts.push_back(word);
    }
    const std::uint32_t left = draw.below(automaton.size());
    const std::uint32_t right = draw.below(automaton.size());
    const auto suffix = std::ranges::find_if(words, [&](const Word& word) {
      return automaton.accepting[automaton.after(left, word)] !=
             automaton.accepting[automaton.after(right, word)];
    });
    return firsts == automaton.representatives(budget) &&
           (suffix == words.end() || *suffix == automaton.separating_suffix(left, right, budget));
  });
}

/// u, v, w, x and y. For the regular lemma, w and x are empty.
using Pieces = std::array<std::string, 5>;

struct Rule {
  std::string regular;
  std::string context_free;
  /// Negative if there is none.
  int (*exponent)(const Pieces&, int p);
};

int size_of(const std::string& text) {
  return static_cast<int>(text.size());
}

const std::vector<Rule> kRules{
    {"i = 0", "i = 0", [](const Pieces&, int) { return 0; }},
    {"i = 2", "i = 2", [](const Pieces&, int) { return 2; }},
    {"i = |xz|", "i = |uwy|", [](const Pieces& s, int) { return size_of(s[0] + s[2] + s[4]); }},
    {"i = 2 + p - |x|", "i = 2 + p - |u|", [](const Pieces& s, int p) { return 2 + p - size_of(s[0]); }},
    {"i = 2 if |z| != 5", "i = 2 if |y| != 5",
     [](const Pieces& s, int) { return s[4].size() == 5 ? -1 : 2; }},
    {"k = |y|; i = 6/k + 1", "k = |vx|; i = 6/k + 1",
     [](const Pieces& s, int) { return 6 % size_of(s[1] + s[3]) == 0 ? 6 / size_of(s[1] + s[3]) + 1 : -1; }},
    {"if y contains a: i = 2; else i = 0", "if vx contains a: i = 2; else i = 0",
     [](const Pieces& s, int) { return (s[1] + s[3]).find('a') == std::string::npos ? 0 : 2; }}};

bool some_decomposition_survives(const TestSet& set, const std::string& word, Lemma lemma, const Rule& rule,
                                 int p) {
  const int size = size_of(word);
  const auto survives = [&](int u, int v, int w, int x) {
    if (v - u + x - w == 0 || (lemma == Lemma::kRegular && (x > v || v > p))) return false;
    const Pieces s{word.substr(0, u), word.substr(u, v - u), word.substr(v, w - v), word.substr(w, x - w),
                   word.substr(x)};
    const int i = rule.exponent(s, p);
    return i < 0 || set.contains(s[0] + times(s[1], i) + s[2] + times(s[3], i) + s[4]);
  };
  for (int u = 0; u <= size; ++u) {
    for (int x = u; x <= std::min(u + p, size); ++x) {
      for (int v = u; v <= x; ++v) {
        for (int w = v; w <= x; ++w) {
          if (survives(u, v, w, x)) return true;
        }
      }
    }
  }
  return false;
}

TEST(Referee, AgreesWithTryingEveryDecompositionOfAString) {
  struct Example {
    std::string language;
    std::string pattern;
    std::string (*word)(std::size_t p);
  };
  const std::vector<Example> examples{
      {"a^n b^n", "a^p b^p", [](std::size_t p) { return times("a", p) + times("b", p); }},
      {"a^n b^n a^n", "a^(2p) b^(2p) a^(2p)",
       [](std::size_t p) { return times("aa", p) + times("bb", p) + times("aa", p); }},
      {"a^i b^j | i != j", "a^p b^(p+6)", [](std::size_t p) { return times("a", p) + times("b", p + 6); }},
      {"a^(n^2)", "a^(p^2)", [](std::size_t p) { return times("a", p * p); }},
      {"w w", "(a^p b^p)^2", [](std::size_t p) { return times(times("a", p) + times("b", p), 2); }},
      {"w w^R", "(ab)^p (ba)^p", [](std::size_t p) { return times("ab", p) + times("ba", p); }}};
  check_property(300, [&](Draw& draw) {
    const Example& example = draw.pick(examples);
    const Rule& rule = draw.pick(kRules);
    const Lemma lemma = draw.one_in(2) ? Lemma::kRegular : Lemma::kContextFree;
    const std::uint32_t p = draw.between(1, 4);
    const std::string answer = example.pattern + (lemma == Lemma::kRegular ? "; xyz; " + rule.regular
                                                                           : "; uvwxy; " + rule.context_free);
    draw.log(example.language + " by " + answer + " for " + std::to_string(p));
    const TestSet set("a b", example.language);
    const auto& by_runs = dynamic_cast<const RunLanguage&>(*set.language);
    const pumping::Subject subject{
        .alphabet = set.alphabet,
        .language = set.language,
        .run_test = [&](const RunWord& word, Budget& budget) { return by_runs.contains_runs(word, budget); }};
    const pumping::Proof proof = pumping::read_proof(answer, lemma, {}, set.alphabet).front();
    Budget budget(kPlenty);
    const std::optional<pumping::Flaw> flaw = pumping::Referee(subject, proof).try_all(p, budget);
    return flaw.has_value() ==
               some_decomposition_survives(set, example.word(p), lemma, rule, static_cast<int>(p)) &&
           (!flaw || pumping::replay(subject, proof, *flaw, budget));
  });
}

TEST(Referee, FindsAnExcludedDecompositionWhereAStringHasOne) {
  struct Premise {
    std::string text;
    bool (*holds)(const std::string& x, const std::string& y);
  };
  using Text = const std::string&;
  const std::vector<Premise> premises{
      {"|y| >= 1", [](Text, Text y) { return !y.empty(); }},
      {"|y| <= 3", [](Text, Text y) { return y.size() <= 3; }},
      {"y = a^k", [](Text, Text y) { return y.find('b') == std::string::npos; }},
      {"y = a or y = aa", [](Text, Text y) { return y == "a" || y == "aa"; }},
      {"x = ε", [](Text x, Text) { return x.empty(); }},
      {"if y contains b: |x| <= 2; i = 0; otherwise:",
       [](Text x, Text y) { return y.find('b') == std::string::npos || x.size() <= 2; }}};
  const TestSet set("a b", "a^m b^n");
  const pumping::Subject subject{.alphabet = set.alphabet, .language = set.language};
  check_property(200, [&](Draw& draw) {
    const Premise& premise = draw.pick(premises);
    const std::uint32_t front = draw.between(1, 6);
    const std::uint32_t p = draw.between(1, 7);
    const std::string answer = "w = a^" + std::to_string(front) + " b^p; xyz; " + premise.text + "; i = 2";
    draw.log(answer + " for " + std::to_string(p));
    const std::string word = times("a", front) + times("b", p);
    bool excluded = false;
    for (std::size_t end = 1; end < p; ++end) {
      for (std::size_t start = 0; start < end; ++start)
        excluded = excluded || !premise.holds(word.substr(0, start), word.substr(start, end - start));
    }
    const pumping::Proof proof = pumping::read_proof(answer, Lemma::kRegular, {}, set.alphabet).front();
    Budget budget(kPlenty);
    const auto flaw = pumping::Referee(subject, proof, pumping::Scrutiny::kPremises).try_all(p, budget);
    return flaw.has_value() == excluded && (!flaw || pumping::replay(subject, proof, *flaw, budget));
  });
}

}  // namespace
}  // namespace nerode::testing
