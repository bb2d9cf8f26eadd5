#include "plugins/relations/formats/givens.h"

#include <algorithm>
#include <charconv>
#include <functional>

#include "checkers/feedback/diagnostic.h"
#include "checkers/text/strings.h"
#include "plugins/relations/formats/phrases.h"

namespace nerode::relations {
namespace {

using Number = std::int64_t;

constexpr std::string_view kPartition = "partition|classes|klassen|zerlegung";

std::optional<Number> number_in(std::string_view text) {
  std::int32_t number = 0;
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional<Number>(number) : std::nullopt;
}

Number number_of(const Term& term) {
  const std::optional<Number> number = number_in(term.name);
  if (!number) fail({}, say::kRelNoNumber(term.name));
  return *number;
}

Term term_of(Number number) {
  return {.name = std::to_string(number)};
}

void add_divisors(Number number, Universe& set) {
  std::vector<Number> divisors;
  for (Number divisor = 1; divisor * divisor <= number; ++divisor) {
    if (number % divisor == 0) divisors.insert(divisors.end(), {divisor, number / divisor});
  }
  std::ranges::sort(divisors);
  for (const Number divisor : divisors) set.add(term_of(divisor));
}

/// The smaller ones first.
void add_subsets(const std::vector<Term>& base, Universe& set) {
  Universe distinct;
  for (const Term& term : base) distinct.add(term);
  std::vector<std::vector<Term>> subsets(1);
  for (Element element = 0; element < distinct.size() && subsets.size() <= kMostElements; ++element) {
    for (std::size_t i = 0, before = subsets.size(); i < before; ++i) {
      subsets.push_back(subsets[i]);
      subsets.back().push_back(distinct.term(element));
    }
  }
  std::ranges::stable_sort(subsets, {}, &std::vector<Term>::size);
  for (const std::vector<Term>& subset : subsets) set.add(bracketed('{', subset));
}

bool is_subset(const Term& small, const Term& large) {
  if (small.bracket != '{') fail({}, say::kRelNoSet(small.name));
  return std::ranges::all_of(small.items, [&](const Term& item) {
    return std::ranges::find(large.items, item.name, &Term::name) != large.items.end();
  });
}

struct Rule {
  std::string formula;
  std::function<bool(const Term&, const Term&)> relates;
};

template <class Test>
Rule on_numbers(std::string formula, Test test) {
  return {std::move(formula),
          [test](const Term& x, const Term& y) { return test(number_of(x), number_of(y)); }};
}

std::optional<Rule> rule_in(Tokens tokens, const Universe& set) {
  const auto is_all = [&](std::string_view names) { return name_length(tokens, names) == tokens.size(); };
  const auto is_sign = [&](std::string_view sign) { return tokens.size() == 1 && tokens[0].is(sign); };
  if (tokens.empty()) return std::nullopt;
  if (is_all("divides|divisibility|teilt|teilbarkeit") || is_sign("|"))
    return on_numbers("x | y", [](Number x, Number y) { return x == 0 ? y == 0 : y % x == 0; });
  const bool has_sets = set.size() > 0 && set.term(0).bracket == '{';
  if (is_all("subset|inclusion|teilmenge|inklusion") || (has_sets && is_sign("<=")))
    return Rule{"x ⊆ y", is_subset};
  if (has_sets && is_sign("<"))
    return Rule{"x ⊊ y", [](const Term& x, const Term& y) { return is_subset(x, y) && x.name != y.name; }};
  if (is_sign("<=")) return on_numbers("x ≤ y", std::less_equal());
  if (is_sign("<")) return on_numbers("x < y", std::less());
  if (is_sign(">=")) return on_numbers("x ≥ y", std::greater_equal());
  if (is_sign(">")) return on_numbers("x > y", std::greater());
  const Number modulus = tokens.size() == 2 ? number_in(tokens[1].text).value_or(0) : 0;
  if (modulus <= 0 || name_length(tokens, "mod|modulo") == 0) return std::nullopt;
  return on_numbers("x ≡ y (mod " + tokens[1].text + ')',
                    [modulus](Number x, Number y) { return (x - y) % modulus == 0; });
}

GivenRelation from_partition(Tokens tokens, const Universe& set) {
  GivenRelation given{Relation(set.size()), "", true};
  for (const std::vector<Mention>& block : read_blocks(tokens, set)) {
    for (const Mention& mention : block) {
      Subset& row = given.relation.row(mention.element);
      if (row.any() && row != subset_of(block))
        fail(mention.position, say::kRelNoPartition(set.name(mention.element)));
      row = subset_of(block);
    }
    given.text += (given.text.empty() ? "⋃ {K × K | K ∈ {" : ", ") + set.write(subset_of(block));
  }
  for (Element element = 0; element < set.size(); ++element) {
    if (given.relation.row(element).none()) fail({}, say::kRelNoPartition(set.name(element)));
  }
  given.text += "}}";
  return given;
}

Tokens without_line_end(Tokens tokens) {
  return tokens.first(tokens.empty() ? 0 : tokens.size() - 1);
}

}  // namespace

void add_elements(std::string_view text, Universe& set) {
  const std::vector<Token> all = tokenize(text);
  Tokens tokens = without_line_end(all);
  if (tokens.size() == 3 && tokens[1].is("..")) {
    const Number last = number_of({.name = tokens[2].text});
    for (Number number = number_of({.name = tokens[0].text}); number <= last; ++number)
      set.add(term_of(number));
    return;
  }
  const bool divisors = take_name(tokens, "divisors of|teiler von");
  const bool subsets = !divisors && take_name(tokens, "subsets of|teilmengen von");
  const std::vector<Term> terms = read_terms(tokens);
  if (terms.size() != 1) fail({}, say::kRelNotOneElement(abbreviated(text)));
  if (divisors) return add_divisors(number_of(terms[0]), set);
  if (!subsets) return set.add(terms[0]);
  if (terms[0].bracket != '{') fail({}, say::kRelNoSet(terms[0].name));
  add_subsets(terms[0].items, set);
}

void add_mentioned(std::string_view relation, Universe& set) {
  const std::vector<Token> all = tokenize(relation);
  Tokens tokens = without_line_end(all);
  if (rule_in(tokens, set)) fail({}, say::kRelNeedsSet());
  if (take_name(tokens, kPartition)) {
    for (const Token& token : tokens) {
      if (token.is(Token::Type::kWord)) set.add({.name = token.text});
    }
    return;
  }
  for (const WrittenPair& pair : read_pairs(tokens, {}, {})) {
    set.add(pair.from);
    set.add(pair.to);
  }
}

Universe sorted(const Universe& set) {
  std::vector<Element> order = members(whole_set(set.size()));
  std::ranges::sort(order, {}, [&](Element element) {
    const std::string& name = set.name(element);
    return std::tuple(number_in(name).value_or(INT64_MAX), set.term(element).items.size(), name);
  });
  Universe result;
  for (const Element element : order) result.add(set.term(element));
  return result;
}

GivenRelation read_given(std::string_view text, const Universe& set, Edges edges) {
  const std::vector<Token> all = tokenize(text);
  Tokens tokens = without_line_end(all);
  if (take_name(tokens, kPartition)) return from_partition(tokens, set);
  Relation relation(set.size());
  if (const std::optional<Rule> rule = rule_in(tokens, set)) {
    for (const Pair pair : complement(relation).pairs())
      relation.set(pair, rule->relates(set.term(pair.from), set.term(pair.to)));
    return {relation, "{(x, y) : " + rule->formula + '}', true};
  }
  if (tokens.size() == 1 && tokens[0].text.size() > 3 && !says_none(tokens))
    fail(tokens[0].position, say::kRelNoRule(abbreviated(tokens[0].text)));
  for (const WrittenPair& written : read_pairs(tokens, set, set)) {
    const Pair pair{set.element(written.from), set.element(written.to)};
    relation.set(pair);
    if (written.undirected && edges == Edges::kBothWays) relation.set({pair.to, pair.from});
  }
  return {relation, set.write(relation)};
}

}  // namespace nerode::relations
