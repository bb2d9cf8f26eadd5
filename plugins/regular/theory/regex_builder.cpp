#include "plugins/regular/theory/regex_builder.h"

#include <algorithm>

namespace nerode::regular {
namespace {

using Op = Regex::Op;
using Term = RegexBuilder::Term;

constexpr std::uint64_t kCostOfTerm = 40;
constexpr std::uint64_t kLargestSize = std::uint64_t{1} << 40U;
/// Factoring recurses, and gains little below this depth.
constexpr std::uint32_t kDeepestFactoring = 8;

}  // namespace

RegexBuilder::RegexBuilder(Budget& budget) : budget_(budget) {
  intern(Op::kNothing, {});
  intern(Op::kEmptyWord, {});
}

Term RegexBuilder::intern(Op op, Terms parts) {
  budget_.spend(kCostOfTerm + 4 * parts.size());
  const auto [entry, is_new] = known_.try_emplace({op, parts}, count_of(nodes_));
  if (!is_new) return entry->second;
  Node node{op, std::move(parts), op == Op::kEmptyWord || op == Op::kStar, op == Op::kSymbol ? 1U : 0U};
  const auto is_nullable = [&](Term part) { return nodes_[part].nullable; };
  if (op == Op::kUnion) node.nullable = std::ranges::any_of(node.parts, is_nullable);
  if (op == Op::kConcat) node.nullable = std::ranges::all_of(node.parts, is_nullable);
  if (op != Op::kSymbol) {
    for (const Term part : node.parts) node.size = std::min(node.size + size(part), kLargestSize);
  }
  nodes_.push_back(std::move(node));
  return entry->second;
}

RegexBuilder::Terms RegexBuilder::operands(Term term, Op op) const {
  if (term == (op == Op::kUnion ? kNothing : kEmptyWord)) return {};
  return nodes_[term].op == op ? nodes_[term].parts : Terms{term};
}

Term RegexBuilder::sequence(const Terms& factors) {
  if (factors.size() < 2) return factors.empty() ? kEmptyWord : factors.front();
  return intern(Op::kConcat, factors);
}

Term RegexBuilder::choice(Terms alternatives) {
  sort_unique(alternatives);
  if (alternatives.size() < 2) return alternatives.empty() ? kNothing : alternatives.front();
  return intern(Op::kUnion, std::move(alternatives));
}

Term RegexBuilder::without_empty_alternative(Term term) {
  Terms alternatives = operands(term, Op::kUnion);
  return std::erase(alternatives, kEmptyWord) > 0 ? choice(std::move(alternatives)) : term;
}

Term RegexBuilder::symbol(Symbol symbol) {
  return intern(Op::kSymbol, {symbol});
}

Term RegexBuilder::star_if_repetition(Term term) const {
  const Terms factors = operands(term, Op::kConcat);
  if (factors.size() < 2) return term;
  const auto repeats = [&](Term starred, const Terms& rest) {
    return nodes_[starred].op == Op::kStar && operands(nodes_[starred].parts.front(), Op::kConcat) == rest;
  };
  if (repeats(factors.back(), {factors.begin(), factors.end() - 1})) return factors.back();
  return repeats(factors.front(), {factors.begin() + 1, factors.end()}) ? factors.front() : term;
}

Term RegexBuilder::merged(Term left, Term right, std::uint32_t depth) {
  const auto covers = [&](Term starred, Term other) {
    return nodes_[starred].op == Op::kStar &&
           (has(operands(nodes_[starred].parts.front(), Op::kUnion), other) ||
            star_if_repetition(other) == starred);
  };
  if (left == right || covers(left, right)) return left;
  if (covers(right, left)) return right;
  if (depth == kDeepestFactoring) return kNothing;
  const Terms one = operands(left, Op::kConcat);
  const Terms other = operands(right, Op::kConcat);
  budget_.spend(one.size() + other.size());
  const auto [one_rest, other_rest] = std::ranges::mismatch(one, other);
  const auto [one_end, other_end] = std::mismatch(one.rbegin(), std::make_reverse_iterator(one_rest),
                                                  other.rbegin(), std::make_reverse_iterator(other_rest));
  if (one_rest == one.begin() && one_end == one.rbegin()) return kNothing;
  const Term middle =
      either(sequence({one_rest, one_end.base()}), sequence({other_rest, other_end.base()}), depth + 1);
  return concat(concat(sequence({one.begin(), one_rest}), middle), sequence({one_end.base(), one.end()}));
}

Term RegexBuilder::either(Term left, Term right) {
  return either(left, right, 0);
}

Term RegexBuilder::either(Term left, Term right, std::uint32_t depth) {
  Terms alternatives = operands(left, Op::kUnion);
  for (const Term added : operands(right, Op::kUnion)) {
    budget_.spend(4 * alternatives.size());
    Term joined = added;
    for (std::size_t i = 0; i < alternatives.size(); ++i) {
      const Term both = merged(alternatives[i], added, depth);
      if (both == kNothing) continue;
      alternatives.erase(alternatives.begin() + static_cast<std::ptrdiff_t>(i));
      joined = both;
      break;
    }
    append(alternatives, operands(joined, Op::kUnion));
  }
  if (std::erase(alternatives, kEmptyWord) > 0) {
    for (Term& alternative : alternatives) alternative = star_if_repetition(alternative);
    if (std::ranges::none_of(alternatives, [&](Term term) { return nodes_[term].nullable; }))
      alternatives.push_back(kEmptyWord);
  }
  return choice(std::move(alternatives));
}

Term RegexBuilder::concat(Term left, Term right) {
  if (left == kNothing || right == kNothing) return kNothing;
  const auto absorbs = [&](Term starred, Term other) {
    if (nodes_[starred].op != Op::kStar || !nodes_[other].nullable) return false;
    const Term body = nodes_[starred].parts.front();
    return other == starred || without_empty_alternative(other) == body;
  };
  Terms factors = operands(left, Op::kConcat);
  for (const Term factor : operands(right, Op::kConcat)) {
    if (!factors.empty() && absorbs(factors.back(), factor)) continue;
    if (!factors.empty() && absorbs(factor, factors.back())) factors.pop_back();
    factors.push_back(factor);
  }
  return sequence(factors);
}

Term RegexBuilder::star(Term term) {
  // Under a star, it does not matter how often or in which order the parts of a nullable term occur.
  Terms alternatives;
  for (Terms pending{term}; !pending.empty();) {
    const Term next = star_if_repetition(pending.back());
    pending.pop_back();
    budget_.spend(kCostOfTerm);
    if (nodes_[next].nullable || nodes_[next].op == Op::kUnion) {
      append(pending, nodes_[next].parts);
    } else if (next != kNothing) {
      alternatives.push_back(next);
    }
  }
  return alternatives.empty() ? kEmptyWord : intern(Op::kStar, {choice(std::move(alternatives))});
}

Term RegexBuilder::add(const Regex& regex) {
  Terms terms;
  for (const Regex::Node& node : regex.nodes) {
    Term term = node.op == Op::kEmptyWord ? kEmptyWord : kNothing;
    if (node.op == Op::kSymbol) term = symbol(node.symbol);
    if (node.op == Op::kUnion) term = either(terms[node.first], terms[node.second]);
    if (node.op == Op::kConcat) term = concat(terms[node.first], terms[node.second]);
    if (node.op == Op::kStar) term = star(terms[node.first]);
    if (node.op == Op::kRepeat) term = concat(terms[node.first], star(terms[node.first]));
    if (node.op == Op::kOptional) term = either(kEmptyWord, terms[node.first]);
    terms.push_back(term);
  }
  return terms[regex.root];
}

std::vector<bool> RegexBuilder::parts_of(Term term) const {
  budget_.spend(term / 8 + 1);
  std::vector<bool> used(term + 1);
  used[term] = true;
  for (Term next = term; next > kEmptyWord; --next) {
    if (!used[next] || nodes_[next].op == Op::kSymbol) continue;
    for (const Term part : nodes_[next].parts) used[part] = true;
  }
  return used;
}

Regex RegexBuilder::regex(Term term) const {
  const std::vector<bool> used = parts_of(term);
  Regex result;
  std::map<Term, Regex::Index> index_of;
  for (Term next = 0; next <= term; ++next) {
    if (!used[next]) continue;
    const auto& [op, parts, nullable, size] = nodes_[next];
    budget_.spend(kCostOfTerm + 4 * parts.size());
    if (op == Op::kUnion || op == Op::kConcat) {
      result.root = index_of[parts.front()];
      for (const Term part : std::span(parts).subspan(1))
        result.root = result.add({op, result.root, index_of[part]});
    } else if (op == Op::kStar) {
      result.root = result.add({op, index_of[parts.front()]});
    } else {
      result.root = result.add({.op = op, .symbol = parts.empty() ? 0 : parts.front()});
    }
    index_of[next] = result.root;
  }
  return result;
}

RegexBuilder::Term RegexBuilder::united(Term left, Term right) {
  Terms alternatives = operands(left, Op::kUnion);
  append(alternatives, operands(right, Op::kUnion));
  return choice(std::move(alternatives));
}

RegexBuilder::Term RegexBuilder::bare_concat(const Terms& parts, const Terms& bare) {
  Term result = kNothing;
  bool so_far_nullable = true;
  for (const Term part : parts) {
    const Term before = result;
    result = concat(before, bare[part]);
    if (so_far_nullable && !nodes_[before].nullable) result = united(result, bare[part]);
    if (nodes_[part].nullable && !nodes_[bare[part]].nullable) result = united(result, before);
    so_far_nullable = so_far_nullable && nodes_[part].nullable;
  }
  return result;
}

Regex RegexBuilder::without_epsilon(Term term) {
  // Each term becomes one without ε, which differs from it at most in lacking the empty word.
  const std::vector<bool> used = parts_of(term);
  Terms bare(std::max(term, kEmptyWord) + 1, kNothing);
  for (Term next = kEmptyWord + 1; next <= term; ++next) {
    if (!used[next]) continue;
    const Node node = nodes_[next];
    if (node.op == Op::kSymbol) bare[next] = next;
    if (node.op == Op::kStar) bare[next] = star(bare[node.parts.front()]);
    if (node.op == Op::kConcat) bare[next] = bare_concat(node.parts, bare);
    if (node.op == Op::kUnion) {
      for (const Term part : node.parts) bare[next] = united(bare[next], bare[part]);
    }
  }
  const bool lacks_empty_word = nodes_[term].nullable && !nodes_[bare[term]].nullable;
  return regex(lacks_empty_word ? united(bare[term], intern(Op::kStar, {kNothing})) : bare[term]);
}

}  // namespace nerode::regular
