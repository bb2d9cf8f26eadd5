#include <gtest/gtest.h>

#include <set>

#include "checkers/text/strings.h"
#include "plugins/common/formats/grammar_text.h"
#include "tests/support/material.h"
#include "tests/support/property.h"

namespace nerode::testing {
namespace {

constexpr std::size_t kLongestEbnfWord = 3;
using EbnfWords = std::set<std::string>;

EbnfWords joined(const EbnfWords& front, const EbnfWords& back) {
  EbnfWords words;
  for (const std::string& first : front) {
    for (const std::string& second : back) {
      if (first.size() + second.size() <= kLongestEbnfWord) words.insert(first + second);
    }
  }
  return words;
}

/// A right side as it is typed, and its short words, given those of the variables `S` and `T`.
struct EbnfPart {
  std::string text;
  std::function<EbnfWords(const std::vector<EbnfWords>&)> words;
};

EbnfPart fixed_part(std::string text, const EbnfWords& words) {
  return {std::move(text), [=](const auto&) { return words; }};
}

EbnfPart repeated_part(std::string text, const EbnfPart& part, std::size_t least, std::size_t most) {
  return {std::move(text), [=](const auto& variables) {
            const EbnfWords once = part.words(variables);
            EbnfWords all;
            EbnfWords power{""};
            for (std::size_t times = 0; times <= most; ++times) {
              if (times >= least) all.insert(power.begin(), power.end());
              power = joined(power, once);
            }
            return all;
          }};
}

EbnfPart random_choice(Draw& draw, int depth);

EbnfPart random_operand(Draw& draw, int depth) {
  if (depth > 0 && draw.one_in(2)) {
    const EbnfPart inner = random_choice(draw, depth - 1);
    return {"(" + inner.text + ")", inner.words};
  }
  const std::vector<EbnfPart> operands{fixed_part("a", {"a"}),
                                       fixed_part("b", {"b"}),
                                       fixed_part("c", {"c"}),
                                       fixed_part("\"ab\"", {"ab"}),
                                       fixed_part("a-c", {"a", "b", "c"}),
                                       fixed_part("\"b\"..\"c\"", {"b", "c"}),
                                       fixed_part("[a-b]", {"a", "b"}),
                                       fixed_part("(a | … | c)", {"a", "b", "c"}),
                                       {"S", [](const auto& variables) { return variables[0]; }},
                                       {"T", [](const auto& variables) { return variables[1]; }}};
  return draw.pick(operands);
}

EbnfPart random_factor(Draw& draw, int depth) {
  if (depth > 0 && draw.one_in(4)) {
    const EbnfPart inner = random_choice(draw, depth - 1);
    return draw.one_in(2) ? repeated_part("[ " + inner.text + " ]", inner, 0, 1)
                          : repeated_part("{" + inner.text + "}", inner, 0, kLongestEbnfWord);
  }
  EbnfPart operand = random_operand(draw, depth);
  const std::string raised = draw.one_in(4) ? "^" : "";
  switch (draw.below(6)) {
    case 3:
      return repeated_part(operand.text + "?", operand, 0, 1);
    case 4:
      return repeated_part(operand.text + raised + "*", operand, 0, kLongestEbnfWord);
    case 5:
      return repeated_part(operand.text + raised + "+", operand, 1, kLongestEbnfWord);
    default:
      return operand;
  }
}

EbnfPart random_sequence(Draw& draw, int depth) {
  EbnfPart all = random_factor(draw, depth);
  for (std::uint32_t more = draw.below(3); more > 0; --more) {
    const EbnfPart next = random_factor(draw, depth);
    all = {all.text + (draw.one_in(2) ? "" : " ") + next.text,
           [=](const auto& variables) { return joined(all.words(variables), next.words(variables)); }};
  }
  return all;
}

EbnfPart random_choice(Draw& draw, int depth) {
  EbnfPart first = random_sequence(draw, depth);
  if (draw.one_in(2)) return first;
  const EbnfPart second = draw.one_in(4) ? fixed_part("ε", {""}) : random_sequence(draw, depth);
  return {first.text + " | " + second.text, [=](const auto& variables) {
            EbnfWords words = first.words(variables);
            words.merge(second.words(variables));
            return words;
          }};
}

EbnfWords words_by_definition(const std::vector<EbnfPart>& rules) {
  std::vector<EbnfWords> words(rules.size());
  for (std::vector<EbnfWords> before; before != words;) {
    before = words;
    for (std::size_t i = 0; i < rules.size(); ++i) words[i] = rules[i].words(before);
  }
  return words.front();
}

EbnfWords words_by_rules(const Grammar& grammar, const Alphabet& alphabet) {
  std::vector<EbnfWords> words(grammar.variables.size());
  for (std::vector<EbnfWords> before; before != words;) {
    before = words;
    for (const Rule& rule : grammar.rules) {
      EbnfWords derived{""};
      for (const Item item : rule.right) {
        derived = joined(derived,
                         item.is_variable() ? words[item.index()] : EbnfWords{alphabet.name(item.index())});
      }
      words[rule.head()].merge(derived);
    }
  }
  return words[grammar.start];
}

TEST(Ebnf, WrittenOutRulesHaveTheLanguageOfTheDefinition) {
  check_property(200, [](Draw& draw) {
    const std::vector rules{random_choice(draw, 2), random_choice(draw, 1)};
    const std::string text = "S -> " + rules[0].text + "\nT -> " + rules[1].text;
    draw.log(text);
    Reading reading(alphabet_of("a b c"), Symbols::kStated, {});
    const Grammar grammar = read_grammar_text(text, LeftSides::kNames, reading);
    return reading.foreign_symbols().empty() &&
           words_by_rules(grammar, reading.alphabet()) == words_by_definition(rules);
  });
}

TEST(Ebnf, AnyTextIsReadOrRefusedWithItsPlace) {
  const std::vector<std::string_view> pieces = split(
      "S!a!c!0!1! !\n!->!|!(!)![!]!{!}!*!+!?!^!-!..!…!,!\"a\"!<!>!G = (!P = {!V = {S}!(1)! (word)!=!:!\\\\",
      '!');
  const std::vector<std::string_view> alphabets{"a b c", "a c ( ) * - .", ""};
  const std::vector<std::string_view> readings{"", "ebnf_signs: mixed\n", "ebnf_signs: operators\n"};
  check_property(20'000, [&](Draw& draw) {
    std::string text = std::string(draw.pick(readings)) + (draw.one_in(4) ? "" : "S -> ");
    for (std::uint32_t left = draw.below(14); left > 0; --left) text += draw.pick(pieces);
    draw.log(text);
    const std::string_view symbols = draw.pick(alphabets);
    Reading reading(alphabet_of(symbols), symbols.empty() ? Symbols::kOpen : Symbols::kStated, {});
    try {
      return !read_grammar_text(text, static_cast<LeftSides>(draw.below(3)), reading).rules.empty();
    } catch (const InputError& error) {
      return error.diagnostic().position.line > 0;
    }
  });
}

}  // namespace
}  // namespace nerode::testing
