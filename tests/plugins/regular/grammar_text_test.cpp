#include "plugins/common/formats/grammar_text.h"

#include <gtest/gtest.h>

#include "checkers/text/strings.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::testing {
namespace {

/// The rules with variables in square brackets, or the place and code of the fault.
/// `symbols` lists the stated alphabet with spaces, and is empty for none.
std::string read_as(std::string_view text, std::string_view symbols,
                    LeftSides left_sides = LeftSides::kNames) {
  Reading reading(alphabet_of(symbols), symbols.empty() ? Symbols::kOpen : Symbols::kStated, {});
  try {
    const Grammar grammar = read_grammar_text(text, left_sides, reading);
    const auto spelled = [&](const Form& form) {
      std::vector<std::string> names;
      for (const Item item : form) {
        names.push_back(item.is_variable() ? '[' + grammar.variables[item.index()] + ']'
                                           : reading.alphabet().name(item.index()));
      }
      return form.empty() ? "ε" : join(names, " ");
    };
    std::string rules;
    for (std::size_t i = 0; i < grammar.rules.size(); ++i) {
      const bool same_left = i > 0 && grammar.rules[i].left == grammar.rules[i - 1].left;
      rules += same_left ? " | " : (i > 0 ? "; " : "") + spelled(grammar.rules[i].left) + " > ";
      rules += spelled(grammar.rules[i].right);
    }
    return rules;
  } catch (const InputError& error) {
    return place_and_code(error.diagnostic());
  }
}

struct Notation {
  std::string symbols;
  std::string rules;
  std::vector<std::string> texts;
};

/// Each text must give the rules both with the alphabet stated and without.
void expect_rules(const std::vector<Notation>& notations, LeftSides left_sides = LeftSides::kNames) {
  for (const auto& [symbols, rules, texts] : notations) {
    for (const std::string& text : texts) {
      EXPECT_EQ(read_as(text, symbols, left_sides), rules) << text;
      EXPECT_EQ(read_as(text, "", left_sides), rules) << "without an alphabet: " << text;
    }
  }
}

TEST(GrammarText, ArrowsEmptyWordsAndLayout) {
  expect_rules({{"a b",
                 "[S] > a [S] b | ε",
                 {"S -> aSb | ε",
                  "S → aSb | ϵ",
                  "S ::= aSb | λ",
                  "S->aSb|eps",
                  "S -> a S b | epsilon",
                  "S -> aSb | \\epsilon",
                  "S -> aSb | \\varepsilon",
                  "S -> aSb | Epsilon",
                  "S -> aSb\nS -> ε",
                  "S -> aSb\n   | ε",
                  "S -> aSb |\n  ε",
                  "S -> aSb |",
                  "S -> aSb | ''",
                  "S -> 'a' S 'b' | \"\"",
                  "S -> \"a\"S\"b\" | ε",
                  "S → aSb, ε",
                  "S -> aSb; S -> ε",
                  "S -> aSb, S -> ε",
                  "S -> aSb | ε;",
                  "// brackets\n# so\nS -> aSb | ε  // done\n",
                  "type: cfg\nS -> aSb | ε",
                  "S -> aSb | ε\r\n",
                  "\tS\t->\taSb\t|\tε",
                  "S -> aSb | ε | aSb",
                  "S -> aεSb | ε",
                  "alphabet: a b\nS -> aSb | ε",
                  "variables: S\nstart: S\nS -> aSb | ε"}}});
}

TEST(GrammarText, WhatStudentsType) {
  expect_rules({{"a b",
                 "[S] > a [S] b | ε",
                 {"S --> aSb | ε",
                  "S => aSb | ε",
                  "S ⇒ aSb | ε",
                  "S := aSb | ε",
                  "S –> aSb | ε",
                  "S —> aSb | ε",
                  "S - > aSb | ε",
                  "S ➔ aSb | ε",
                  "S -> aSb ∣ ε",
                  "S -> aSb │ ε",
                  "S \\to aSb \\mid \\varepsilon",
                  "$S \\rightarrow aSb \\mid \\epsilon$",
                  "S -> aSb | ɛ",
                  "S -> aSb | 𝜀",
                  "S -> aSb | Λ",
                  "P = { S -> aSb | ε }",
                  "{S -> aSb, S -> ε}",
                  "P = {\n  S -> aSb,\n  S -> ε\n}",
                  "1. S -> aSb\n2. S -> ε",
                  "(1) S -> aSb\n(2) S -> ε",
                  "- S -> aSb\n- S -> ε",
                  "S -> ‘a’ S ‘b’ | ε",
                  "S -> “a” S “b” | ε",
                  "S\u00a0→\u00a0aSb | ε"}}});
}

TEST(GrammarText, TheGrammarsOfACourse) {
  expect_rules({
      {"a b",
       "[S] > a [Y] | b [X]; [X] > a; [Y] > b",
       {"S → aY, bX; X → a; Y → b", "S → aY, bX;\nX → a;\nY → b"}},
      {"a b c",
       "[S] > [A] [S'] | [A] [Y] | c; [S'] > [B] [X'] | [X'] [X']; [X'] > [S'] b; [Y] > [A] [S'']; [S''] > "
       "a; [A] > a; [B] > b",
       {"S → AS' | AY | c; S' → BX' | X'X'; X' → S'b; Y → AS''; S'' → a; A → a; B → b",
        "S->AS'|AY|c\nS'->BX'|X'X'\nX'->S'b\nY->AS''\nS''->a\nA->a\nB->b"}},
      {"a b",
       "[S] > [X_a] [Y_1] | [X_a] b; [X_a] > a; [Y_1] > [S] [X_{pAq}] a; [X_{pAq}] > b",
       {"S -> X_aY_1 | X_ab\nX_a -> a\nY_1 -> SX_{pAq}a\nX_{pAq} -> b",
        "S → X_a Y_1, X_a b; X_a → a; Y_1 → S X_{pAq} a; X_{pAq} → b"}},
      {"a b",
       "[S] > [X_{p,A,q}] a | b; [X_{p,A,q}] > a [X_{p,A,q}] | ε",
       {"S -> X_{p,A,q}a | b\nX_{p,A,q} -> aX_{p,A,q} | ε",
        "S -> X_{p,A,q}a, b; X_{p,A,q} -> aX_{p,A,q}, ε"}},
      {"a b",
       "[S] > [[p,A,q]]; [[p,A,q]] > a [[p,A,q]] b",
       {"S -> [p,A,q]\n[p,A,q] -> a[p,A,q]b", "S -> [p,A,q]\n[p,A,q] -> a [p, A, q] b"}},
      {"a b", "[S] > [[pAq]] | b; [[pAq]] > a [[pAq]]", {"S -> [pAq] | b\n[pAq] -> a[pAq]"}},
      {"0 1",
       "[S] > 0 [S] [E] [S] | 0 [E] [S] | 0 [S] [E] | 0 [E]; [E] > 1",
       {"S → 0SES | 0ES | 0SE | 0E; E → 1"}},
      {"0 1", "[S0] > [A] 0 | [S1] 1; [S1] > 0 [S0]; [A] > 1", {"S0 -> A0 | S11\nS1 -> 0S0\nA -> 1"}},
      {"( )", "[S] > ε | ( [S] ) | [S] [S]", {"S → Epsilon | (S) | SS", "S -> eps | '(' S ')' | S S"}},
      {"( ) [ ] { }", "[S] > { [S] } | [ [S] ] | ( ) | { }", {"S -> {S} | [S] | () | {}"}},
      {"id + * ( )",
       "[<expr>] > [<expr>] + [<term>] | [<term>]; [<term>] > id | ( [<expr>] ) | [<term>] * id",
       {"<expr> ::= <expr> '+' <term> | <term>\n<term> ::= 'id' | '(' <expr> ')' | <term> '*' 'id'"}},
      {"a +",
       "[Expr] > [Expr] + [Term] | [Term]; [Term] > a",
       {"Expr -> Expr + Term | Term\nTerm -> a", "Expr->Expr+Term|Term\nTerm->a"}},
      {"a +", "[expr] > [expr] + [term] | [term]; [term] > a", {"expr -> expr + term | term\nterm -> a"}},
      {"a ,", "[L] > a | a , [L]", {"L -> a | a,L", "L -> a | a, L", "L -> a\nL -> a ',' L"}},
      {"a |", "[S] > a | [S] | a", {"S -> a '|' S | a"}},
      {"0 #", "[S] > 0 [S] 0 | #", {"S -> 0S0 | #", "S -> 0 S 0\n| #"}},
      {"a = >", "[S] > a = > [S] | a", {"S -> a=>S | a", "S -> a => S\n| a"}},
      {"a - $", "[S] > - [S] $ | a", {"S -> -S$ | a", "S ->-S$ | a"}},
      {"a b", "[S] > a [T] | b [T_1]", {"S -> aT | bT_1"}},
  });
}

TEST(GrammarText, TheAlphabetDecidesWhatIsASymbol) {
  EXPECT_EQ(read_as("S → a,b", "a b"), "[S] > a | b");
  EXPECT_EQ(read_as("S → a,b", ""), "[S] > a , b");
  EXPECT_EQ(read_as("S → a∣b", "a b ∣"), "[S] > a ∣ b");
  EXPECT_EQ(read_as("S → a '∣' Λ\nΛ → b", ""), "[S] > a ∣ [Λ]; [Λ] > b");
  EXPECT_EQ(read_as("S -> [pAq] | [qAq]\n[pAq] -> a", "a"), "[S] > [[pAq]] | [[qAq]]; [[pAq]] > a");
}

TEST(GrammarText, SignsThatCannotBeSymbolsArePunctuation) {
  for (const std::string text :
       {"S -> aSb / b / ε", "S -> aSb, b | ε", "S -> aSb | b | ε.", "S -> aSb | b | e", "S -> aSb | b | ∈",
        "S -> aSb | b | <empty>", "S -> aSb # pairs\n | b | ε # the end"}) {
    EXPECT_EQ(read_as(text, "a b"), "[S] > a [S] b | b | ε") << text;
  }
  EXPECT_EQ(read_as("S -> a/S | e | a.", "a e / ."), "[S] > a / [S] | e | a .");
  EXPECT_EQ(read_as("S -> a/S | e | a.", ""), "[S] > a / [S] | e | a .");
  expect_rules({{"a", "[S] > [<p,A,q>]; [<p,A,q>] > a", {"S -> <p,A,q>\n<p,A,q> -> a"}},
                {"a", "[S] > [(p,A,q)]; [(p,A,q)] > a", {"S -> (p,A,q)\n(p, A, q) -> a"}},
                {"a", "[S] > a [S']; [S'] > a", {"S -> aS′\nS’ -> a"}}});
}

TEST(GrammarText, WordsAreToldFromRowsOfLetters) {
  const auto words_in = [](std::string_view text) { return join(alphabet_with_words(text), " "); };
  EXPECT_EQ(words_in("E -> E+T | T; T -> (E) | id | eps"), "( ) + id");
  EXPECT_EQ(words_in("S -> if b then S else S | a | ab"), "a b else if then");
  EXPECT_EQ(words_in("S -> Det Noun\nDet -> a | the\nNoun -> cab | 'big cat'"), "a big cat cab the");
  for (const std::string_view text : {"S -> abS | fa | epsilon", "S -> iEtS | iEtSeS | a; E -> b",
                                      "S -> pqS | xy", "S -> i S t | it", "alphabet: i d\nS -> id"}) {
    EXPECT_EQ(words_in(text), "") << text;
  }
}

TEST(GrammarText, LongSymbols) {
  const std::string rules = "[S] > if [E] then [S] | id; [E] > id";
  EXPECT_EQ(read_as("S -> if E then S | id\nE -> id", "if then id"), rules);
  EXPECT_EQ(read_as("S -> ifEthenS | id\nE -> id", "if then id"), rules);
  EXPECT_EQ(read_as("alphabet: if then id\nS -> if E then S | id\nE -> id", ""), rules);
  EXPECT_EQ(read_as("S -> 'if' E 'then' S | 'id'\nE -> 'id'", ""), rules);
  EXPECT_EQ(read_as("S -> A S | B", "A B"), "[S] > A [S] | B");
  EXPECT_EQ(read_as("variables: s\ns -> As | B", ""), "[s] > A [s] | B");
}

TEST(GrammarText, LongerLeftSides) {
  const Notation context_sensitive{
      "a b c",
      "[S] > a [S] [B] [C] | a [B] [C]; [C] [B] > [B] [C]; a [B] > a b; b [B] > b b; [C] > c",
      {"S → aSBC | aBC; CB → BC; aB → ab; bB → bb; C → c",
       "S -> a S B C | a B C\nC B -> B C\na B -> a b\nb B -> b b\nC -> c"}};
  expect_rules({context_sensitive}, LeftSides::kSequences);
  expect_rules({context_sensitive}, LeftSides::kEither);
  expect_rules(
      {{"a b", "[S] > a b [$]; a b > b a; b [$] > b; [$] > ε", {"S -> ab$; ab -> ba; b$ -> b; $ -> ε"}}},
      LeftSides::kSequences);
  expect_rules({{"a [ ]", "[S] > [ [A] ]; [ [A] ] > a", {"S -> [A]\n[A] -> a"}}}, LeftSides::kSequences);
}

TEST(GrammarText, FaultsHaveAPlaceAndACause) {
  EXPECT_EQ(read_as("S -> AB\nA -> a\nB -> b\nAB -> a", "a b"), "1:6 text.two-splits");
  EXPECT_EQ(read_as("S -> aSb\nT aT", "a b").substr(0, 4), "2:1 ");
  EXPECT_EQ(read_as("S -> aSb T -> a", "a b"), "1:12 text.two-arrows");
  EXPECT_EQ(read_as("S -> 'a", "a b"), "1:6 text.unclosed-quote");
  EXPECT_EQ(read_as("1. S ==> a ∣ 'a", "a b"), "1:14 text.unclosed-quote");
  EXPECT_EQ(read_as("varables: S\nS -> a", "a b"), "1:1 text.unknown-header");
}

TEST(GrammarText, AnyTextIsReadOrRefusedWithItsPlace) {
  const std::vector<std::string_view> pieces = split(
      "S|A|a|b| |\n|->|-->|=>|'|\"|_|{|}|[|]|<|>|,|;|ε|\\|\\to|$|1.|(1)|P =|-|#|variables:|start:|∣|’", '|');
  check_property(3000, [&](Draw& draw) {
    std::string text = draw.one_in(2) ? "S -> " : "";
    for (std::uint32_t left = draw.below(10); left > 0; --left) text += draw.pick(pieces);
    draw.log(text);
    return !read_as(text, draw.one_in(2) ? "a b" : "", static_cast<LeftSides>(draw.below(3)))
                .starts_with("0:");
  });
}

}  // namespace
}  // namespace nerode::testing
