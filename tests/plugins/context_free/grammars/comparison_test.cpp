// Whole comparisons at normal effort, with each witness replayed.

#include "plugins/context_free/topic/comparison.h"

#include <gtest/gtest.h>

#include "checkers/grading/judge.h"
#include "plugins/context_free/topic/topic.h"
#include "tests/support/material.h"
#include "tests/support/tasks.h"

namespace nerode::context_free {
namespace {

using testing::times;

using Witnesses = std::vector<std::string>;

Reference grammar(const std::string& text) {
  return {.source = {text}, .type = "grammar"};
}

Reference regex(const std::string& text) {
  return {.source = {text}, .type = "regex"};
}

Reference set(const std::string& text) {
  return {.source = {text}, .type = "set"};
}

Outcome judge(const LanguageOptions& options, const std::string& answer) {
  return judge_language(testing::prepared_task(topic(), options), {answer}, {"cfg"});
}

Outcome judge(const std::string& reference, const std::string& answer) {
  return judge({.reference = grammar(reference)}, answer);
}

/// Each with "+" if it is wrongly generated, and "-" if it is missing.
Witnesses witnesses(const Outcome& outcome) {
  Witnesses found;
  for (const Counterexample& example : outcome.counterexamples) {
    found.push_back((example.actual == "ACCEPT" ? "+" : "-") + example.input);
  }
  return found;
}

std::string proof_of(const Outcome& outcome) {
  if (outcome.verdict != Verdict::kCorrect || outcome.reach.certainty != Certainty::kProved) return "none";
  return std::string(outcome.claims.front().method.code());
}

/// The rule for each number below `count`, with `#` for a variable of that number and `@` for the next.
std::string ladder(const std::string& rule, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    for (const char letter : rule + '\n') {
      const bool named = letter == '#' || letter == '@';
      text += named ? "<v" + std::to_string(letter == '#' ? i : i + 1) + ">" : std::string(1, letter);
    }
  }
  return text;
}

const std::string kTwoKinds = "S -> (S)S | [S]S | ε";
const std::string kPalindromes = "S -> aSa | bSb | a | b | ε";

TEST(Comparison, ProvesWhatTheCheapMethodsCan) {
  EXPECT_EQ(proof_of(judge("S -> aSb | ε", "T -> ε | aUb | aX\nU -> aTb | ε\nX -> aX")),
            "method.matching-rules");
  EXPECT_EQ(proof_of(judge("S -> aSb | ε", "S -> aaSbb | ab | ε")), "method.induction");
  EXPECT_EQ(proof_of(judge("S -> aSbS | ε", "S -> aBS | ε\nB -> b | aBB")), "method.induction");
  EXPECT_EQ(proof_of(judge("E -> E+T | T\nT -> T*F | F\nF -> (E) | a",
                           "E -> TX\nX -> +TX | ε\nT -> FY\nY -> *FY | ε\nF -> (E) | a")),
            "method.induction");
  EXPECT_NE(proof_of(judge({.reference = regex("(ab)*a")}, "S -> Xa\nX -> Xab | ε")), "none");
}

TEST(Comparison, ProvesTheChomskyNormalFormOfTheCourse) {
  const LanguageOptions options{
      .reference = grammar("S → aY | bX | Z; Y → bS | aYY; X → aS | bXX; Z → ε | S | T | cZ; T → U; U → abc"),
      .ignore_empty_word = true};
  EXPECT_NE(
      proof_of(judge(options,
                     "S → AS' | AY | BX | CS | c; S' → BC; X → AS | BX' | a; X' → XX; Y → BS | AY' | b; "
                     "Y' → YY; A → a; B → b; C → c")),
      "none");
}

TEST(Comparison, TheEmptyWordIsComparedApartFromAProof) {
  EXPECT_EQ(witnesses(judge("S -> aSb | ε", "S -> aSb | ab")), Witnesses{"-"});
  EXPECT_EQ(witnesses(judge("S -> aSb | ab", "S -> aSb | ε")), Witnesses{"+"});
  EXPECT_NE(
      proof_of(judge({.reference = grammar("S -> aSb | ε"), .ignore_empty_word = true}, "S -> aSb | ab")),
      "none");
}

TEST(Comparison, ExplainsTheShortestWitnessInEachDirection) {
  const Outcome outcome = judge("S -> aSbS | ε", "S -> aSb | ε | bSa");
  EXPECT_EQ(witnesses(outcome), (Witnesses{"+ba", "-aabbab"}));
  ASSERT_EQ(std::ranges::count(outcome.messages, Level::kCounterexample, &Diagnostic::level), 2);
  EXPECT_EQ(std::get<Trace>(outcome.messages[0].blocks.at(0)).steps.back().cells.back().text(), "ba");
  EXPECT_EQ(std::get<Tree>(outcome.messages[0].blocks.at(1)).nodes.size(), 5U);
  const std::string missing = judge("S -> aSbS | ε", "S -> aSb | ε").messages.at(0).message.text();
  EXPECT_NE(missing.find("None of its words starts with `aba`."), std::string::npos) << missing;
}

TEST(Comparison, NamesFingerprintsAsProbabilistic) {
  Preparation preparation;
  const LanguageTask task = prepare_language_task(topic(), {.reference = grammar(kPalindromes)}, preparation);
  const MachinePtr answer =
      testing::machine_for(task, "S -> E | O\nE -> aEa | bEb | ε\nO -> aOa | bOb | a | b", "cfg");
  const Comparison found = compare_context_free(task, *answer, Proofs::kSkip);
  EXPECT_FALSE(found.refuted());
  EXPECT_EQ(found.reach.certainty, Certainty::kProbabilistic);
  EXPECT_GE(found.reach.exhaustive_length, 100U);
}

TEST(Comparison, OtherNumbersOfTreesAreNoMistake) {
  const std::string half = times("ab", 10);
  EXPECT_EQ(judge(kPalindromes, kPalindromes + " | " + half + times("ba", 10)).verdict, Verdict::kCorrect);
}

class LateError : public ::testing::TestWithParam<int> {
 protected:
  static void expect_found(const Outcome& outcome, char direction, int length) {
    ASSERT_FALSE(outcome.counterexamples.empty());
    EXPECT_EQ(witnesses(outcome).front().front(), direction);
    EXPECT_EQ(outcome.counterexamples.front().input.size(), length);
  }
};

TEST_P(LateError, AnExtraLongRule) {
  const int length = GetParam();
  const std::string unbalanced = times("(", length / 2) + times(")", length / 2 - 1) + "]";
  expect_found(judge(kTwoKinds, "S -> SS | (S) | [S] | ε | " + unbalanced), '+', length);
  expect_found(judge("S -> aSbS | bSaS | ε", "S -> SS | aSb | bSa | ε | " + times("a", length)), '+', length);
  const std::string lopsided = kPalindromes + " | " + times("ab", length / 2);
  const Outcome outcome = judge(kPalindromes, lopsided);
  expect_found(outcome, '+', length);
  EXPECT_TRUE(outcome.counterexamples.at(0).shortest);
  expect_found(judge({.alphabet = {"a", "b"}, .reference = set("w | w = w^R")}, lopsided), '+', length);
}

TEST_P(LateError, ACapOnNesting) {
  const int cap = GetParam() / 2 - 1;
  const auto capped = [&](const std::string& rule) {
    return ladder(rule, cap) + "<v" + std::to_string(cap) + "> -> ε";
  };
  expect_found(judge("S -> aSbS | ε", capped("# -> a@b# | ε")), '-', GetParam());
  expect_found(judge(kTwoKinds, capped("# -> (@)# | [@]# | ε")), '-', GetParam());
  expect_found(judge(kTwoKinds, capped("# -> (@) | [@] | ## | ε")), '-', GetParam());
  expect_found(judge(capped("# -> (@) | [@] | ## | ε"), kTwoKinds), '+', GetParam());
  expect_found(judge("S -> aSa | bSb | ε", capped("# -> a@a | b@b | ε")), '-', GetParam());
  expect_found(judge({.alphabet = {"a", "b"}, .reference = set("w w^R")}, capped("# -> a@a | b@b | ε")), '-',
               GetParam());
}

TEST_P(LateError, AMissedResidue) {
  const int missed = GetParam() / 2;
  const auto cycle = [&](const std::string& step) {
    std::string last = ladder("# -> " + step + " | ε", missed) + "<v" + std::to_string(missed) + "> -> ";
    for (const char letter : step) last += letter == '@' ? "<v0>" : std::string(1, letter);
    return last;
  };
  expect_found(judge("S -> aSb | ε", cycle("a@b")), '-', GetParam());
  expect_found(judge("S -> aSa | bSb | ε", cycle("a@a | b@b")), '-', GetParam());
  expect_found(judge("S -> aSa | bSb | ε | SX\nX -> Y\nY -> ε", cycle("a@a | b@b | aa@bbZ")), '-',
               GetParam());
  expect_found(judge({.alphabet = {"a", "b"}, .reference = set("w w^R")}, cycle("a@a | b@b")), '-',
               GetParam());
}

TEST_P(LateError, OneAlternativeMissingAtOneDepth) {
  const int depth = GetParam() / 2 - 1;
  const std::string last = "<v" + std::to_string(depth) + ">";
  const std::string answer =
      ladder("# -> (@) | [@] | ## | ε", depth) + last + " -> (S) | " + last + last + " | ε\n" + kTwoKinds;
  expect_found(judge(kTwoKinds, answer), '-', GetParam());
}

// Nearly every word is a member, and the only wrong ones begin and end with long mirrored parts.
TEST_P(LateError, ACapInADenseLanguage) {
  const int cap = GetParam() / 2 - 2;
  const std::string rest = "aTb | bTa\nT -> aT | bT | ε";
  const std::string answer =
      ladder("# -> a@a | b@b | aTb | bTa", cap) + "<v" + std::to_string(cap) + "> -> " + rest;
  expect_found(judge("S -> XSX | aTb | bTa; T -> XTX | X | ε; X -> a | b", answer), '-', GetParam());
  expect_found(judge({.alphabet = {"a", "b"}, .reference = set("w | w != w^R")}, answer), '-', GetParam());
}

// Its states count the a, and one of them does not accept. No move shows which.
TEST_P(LateError, APdaThatMissesAResidue) {
  const int missed = GetParam() / 2;
  std::string answer = "type: pda\nstart: q0\nstack: Z\naccept: f\n";
  for (int count = 0; count <= missed; ++count) {
    const std::string state = "q" + std::to_string(count);
    const auto add = [&](const std::string& read_and_pop, const std::string& to, const std::string& push) {
      for (const std::string& part : {state, read_and_pop, std::string("->"), to, push}) answer += part + ' ';
      answer += '\n';
    };
    add("a ε", "q" + std::to_string(count == missed ? 0 : count + 1), "A");
    add("b A", state, "ε");
    add("c ε", state, "C");
    add("d C", state, "ε");
    if (count < missed) add("ε Z", "f", "ε");
  }
  expect_found(judge("S -> SS | aSb | cSd | ε", answer), '-', GetParam());
}

INSTANTIATE_TEST_SUITE_P(Lengths, LateError, ::testing::Values(20, 34, 60));

TEST(AwkwardGrammars, LeftRecursionAndUnitCyclesEnd) {
  EXPECT_EQ(judge("S -> aSb | ε", "S -> S | T | SU\nT -> S | aTb | ε\nU -> UU | ε").verdict,
            Verdict::kCorrect);
  EXPECT_EQ(witnesses(judge("S -> aSbS | ε", "S -> Sab | ε")), Witnesses{"-aabb"});
}

TEST(AwkwardGrammars, SixtyNullableVariablesInOneRule) {
  const std::string answer = "S -> " + times("A", 60) + "\nA -> a | ε";
  EXPECT_EQ(witnesses(judge("S -> aS | ε", answer)), Witnesses{"-" + times("a", 61)});
  EXPECT_EQ(judge("S -> aSbS | ε", "S -> " + times("A", 60) + "\nA -> aSb | AA | ε").verdict,
            Verdict::kCorrect);
}

TEST(AwkwardGrammars, WordsOutOfReachAreNeverTakenAsEvidence) {
  const std::string huge = ladder("# -> @@", 200) + "<v200> -> ";
  EXPECT_EQ(witnesses(judge("S -> aSb | ab", huge + "a")), Witnesses{"-ab"});
  EXPECT_EQ(judge(huge + "a", huge + "aa").verdict, Verdict::kUndecided);
  EXPECT_EQ(judge(huge + "a", "S -> aS").verdict, Verdict::kUndecided);
  EXPECT_EQ(judge("S -> aSb | ε", "S -> aSb | ε | <v0>\n" + huge + "a").verdict, Verdict::kUndecided);
  EXPECT_EQ(proof_of(judge(huge + "a", huge + "a")), "method.matching-rules");
}

TEST(AwkwardGrammars, ARuleThatIsCostlyToTestIsTestedOrLeftOpen) {
  const std::string balance = "S -> SS | aSb | bSa | ε";
  EXPECT_EQ(judge(balance, balance + " | " + times("ab", 80) + "b").verdict, Verdict::kWrong);
  EXPECT_EQ(judge(balance, balance + " | " + times("ab", 1500) + "b").verdict, Verdict::kUndecided);
}

TEST(AwkwardGrammars, AHugeDerivationOfAShortWordIsLeftOut) {
  const Outcome outcome =
      judge("S -> aSb | ab", "S -> aSb | <v0>\n" + ladder("# -> @@", 200) + "<v200> -> ε");
  EXPECT_EQ(witnesses(outcome), Witnesses{"+"});
  EXPECT_TRUE(outcome.messages.at(0).blocks.empty());
}

TEST(References, OperationsGiveGrammarsWhereTheClassIsClosed) {
  const Reference pairs = grammar("S -> aSb | ε");
  const auto of = [](Operator op, std::vector<Reference> operands) {
    return LanguageOptions{.alphabet = {"a", "b"}, .reference = {.operands = std::move(operands), .op = op}};
  };
  EXPECT_NE(proof_of(judge(of(Operator::kReverse, {pairs}), "S -> bSa | ε")), "none");
  EXPECT_NE(proof_of(judge(of(Operator::kStar, {pairs}), "S -> TS | ε\nT -> aTb | ab")), "none");
  EXPECT_NE(
      proof_of(judge(of(Operator::kIntersection, {regex("a*b*"), grammar("S -> aSbS | ε")}), "S -> aSb | ε")),
      "none");
  EXPECT_EQ(witnesses(judge(of(Operator::kDifference, {pairs, regex("aabb")}), "S -> aSb | ε")),
            Witnesses{"+aabb"});
  const Outcome complement =
      judge(of(Operator::kComplement, {pairs}), "S -> aSb | bX | Xa\nX -> aX | bX | ε");
  EXPECT_EQ(complement.verdict, Verdict::kCorrect);
  EXPECT_EQ(complement.reach.certainty, Certainty::kTested);
}

TEST(References, ALongerLeftSideIsTheWrongForm) {
  const Outcome outcome = judge("S -> aSb | ε", "S -> aSb | ε\naS -> ab");
  EXPECT_EQ(outcome.verdict, Verdict::kWrong);
  EXPECT_EQ(outcome.messages.at(0).message.code(), "grammar.not-context-free");
}

}  // namespace
}  // namespace nerode::context_free
