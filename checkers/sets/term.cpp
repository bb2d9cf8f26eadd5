#include "checkers/sets/term.h"

#include <utility>

#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

constexpr std::uint64_t kLargestTerm = 20'000;

bool is_one_symbol(const Term& term) {
  return term.op == Op::kAnyOf || (term.op == Op::kLiteral && term.symbols.size() == 1);
}

}  // namespace

VariableSet Terms::variables_of(Type type) const {
  VariableSet set = 0;
  for (std::uint32_t index = 0; index < variables.size(); ++index) {
    if (variables[index].type == type) set |= 1U << index;
  }
  return set;
}

bool Terms::is_integral(const Term& term) const {
  const auto integral = [&](TermId id) { return id == kNoTerm || terms_[id].integral; };
  const auto natural = [&](TermId id) {
    const Term& operand = terms_[id];
    return operand.op == Op::kNumberVariable || (operand.op == Op::kConstant && operand.value >= 0);
  };
  switch (term.op) {
    case Op::kDivide:
    case Op::kValue:
    case Op::kNumeral:
      return false;
    case Op::kModulo:
      return integral(term.left) && terms_[term.right].op == Op::kConstant && terms_[term.right].value > 0;
    case Op::kRaise:
    case Op::kPower:
      return integral(term.left) && natural(term.right);
    case Op::kFactorial:
      return natural(term.left);
    default:
      return integral(term.left) && integral(term.right);
  }
}

TermId Terms::add(Term term) {
  auto key = std::tuple(term.op, term.left, term.right, term.value, term.symbols);
  if (const auto known = ids_.find(key); known != ids_.end()) return known->second;
  Term made{term.op, term.left, term.right, term.value, std::move(term.symbols)};
  if (made.is_word_variable() || made.op == Op::kNumberVariable) made.variables = 1U << made.variable();
  made.single = made.op != Op::kAnyOf && made.op != Op::kUnion && made.op != Op::kStar;
  made.integral = is_integral(made);
  for (const TermId id : {made.left, made.right}) {
    if (id == kNoTerm) continue;
    const Term& operand = terms_[id];
    made.variables |= operand.variables;
    made.single = made.single && (operand.single || made.op == Op::kCount);
    made.depth = std::max(made.depth, operand.depth + 1);
    made.size += operand.size;
  }
  if (made.depth > kDeepestTerm || made.size > kLargestTerm) throw TermTooLarge();
  terms_.push_back(std::move(made));
  ids_.emplace(std::move(key), size() - 1);
  return size() - 1;
}

TermId Terms::any_of(Word symbols) {
  sort_unique(symbols);
  return add({.op = symbols.size() == 1 ? Op::kLiteral : Op::kAnyOf, .symbols = std::move(symbols)});
}

TermId Terms::variable(std::uint32_t index) {
  return add(
      {.op = variables[index].type == Type::kWord ? Op::kWordVariable : Op::kNumberVariable, .value = index});
}

TermId Terms::concat(const std::vector<TermId>& factors) {
  std::vector<TermId> joined;
  Word run;
  for (const TermId factor : factors) {
    if (terms_[factor].op == Op::kLiteral) {
      append(run, terms_[factor].symbols);
      continue;
    }
    if (!run.empty()) joined.push_back(literal(std::exchange(run, {})));
    joined.push_back(factor);
  }
  if (!run.empty() || joined.empty()) joined.push_back(literal(std::move(run)));
  TermId result = joined.back();
  for (std::size_t i = joined.size() - 1; i > 0; --i) result = add(Op::kConcat, joined[i - 1], result);
  return result;
}

TermId Terms::either(TermId left, TermId right) {
  if (!is_one_symbol(terms_[left]) || !is_one_symbol(terms_[right])) return add(Op::kUnion, left, right);
  Word symbols = terms_[left].symbols;
  append(symbols, terms_[right].symbols);
  return any_of(std::move(symbols));
}

TermId Terms::both(TermId left, TermId right) {
  if (terms_[left].op == Op::kTrue) return right;
  return terms_[right].op == Op::kTrue ? left : add(Op::kAnd, left, right);
}

TermId Terms::reversed(TermId pattern) {
  Term term = terms_[pattern];
  if (term.op == Op::kLiteral) {
    std::ranges::reverse(term.symbols);
  } else if (term.is_word_variable()) {
    term.op = term.op == Op::kWordVariable ? Op::kReversedVariable : Op::kWordVariable;
  } else if (term.op == Op::kNumeral) {
    term.value = 1 - term.value;
  } else if (term.op != Op::kAnyOf) {
    term.left = reversed(term.left);
    if (term.op == Op::kConcat || term.op == Op::kUnion) term.right = reversed(term.right);
    if (term.op == Op::kConcat) std::swap(term.left, term.right);
  }
  return add(std::move(term));
}

TermId Terms::word_test(Op op, TermId word, TermId pattern) {
  if (op == Op::kSameWord && (terms_[word].variables == 0 || !terms_[word].single)) std::swap(word, pattern);
  if (terms_[pattern].variables == 0 || !terms_[pattern].single) op = Op::kIn;
  if (terms_[word].op != Op::kReversedVariable) return add(op, word, pattern);
  word = reversed(word);
  return add(op, word, reversed(pattern));
}

TermId Terms::replaced(TermId term, TermId old, TermId replacement) {
  if (term == kNoTerm) return term;
  if (term == old) return replacement;
  Term copy = terms_[term];
  if (copy.op == Op::kReversedVariable && reversed(term) == old) return reversed(replacement);
  copy.left = replaced(copy.left, old, replacement);
  copy.right = replaced(copy.right, old, replacement);
  return add(std::move(copy));
}

std::vector<TermId> Terms::conjuncts(TermId condition) const {
  const Term& term = terms_[condition];
  if (term.op != Op::kAnd) return {condition};
  std::vector<TermId> all = conjuncts(term.left);
  append(all, conjuncts(term.right));
  return all;
}

std::vector<TermId> Terms::parts(TermId pattern, Op op) const {
  std::vector<TermId> found;
  for (std::vector<TermId> pending{pattern}; !pending.empty();) {
    const Term& term = terms_[pending.back()];
    if (term.op == op) found.push_back(pending.back());
    pending.pop_back();
    if (term.left != kNoTerm && term.op != Op::kNumeral) pending.push_back(term.left);
    if (term.right != kNoTerm && term.op != Op::kPower) pending.push_back(term.right);
  }
  sort_unique(found);
  return found;
}

}  // namespace nerode::sets
