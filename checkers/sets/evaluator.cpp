#include "checkers/sets/evaluator.h"

#include "checkers/sets/matcher.h"
#include "checkers/sets/run_matcher.h"
#include "checkers/support/index.h"

namespace nerode::sets {
namespace {

constexpr std::uint64_t kCostOfTerm = 5;

}  // namespace

std::optional<Number> Evaluator::number(TermId id) const {
  budget_.spend(kCostOfTerm);
  const Term& term = terms_[id];
  if (term.op == Op::kConstant) return term.value;
  if (term.op == Op::kNumberVariable) return values_.numbers[term.variable()];
  if (term.op == Op::kLength || term.op == Op::kCount || term.op == Op::kValue) return measure(term);
  const std::optional<Number> left = number(term.left);
  if (!left) return std::nullopt;
  if (term.right == kNoTerm) return unary(term.op, *left);
  const std::optional<Number> right = number(term.right);
  return right ? binary(term.op, *left, *right) : std::nullopt;
}

std::optional<std::uint32_t> Evaluator::exponent(TermId id) const {
  const std::optional<std::uint64_t> value = long_exponent(id);
  if (!value) return std::nullopt;
  return static_cast<std::uint32_t>(std::min<std::uint64_t>(*value, UINT32_MAX));
}

std::optional<std::uint64_t> Evaluator::long_exponent(TermId id) const {
  const std::optional<Number> value = number(id);
  if (!value || !value->is_natural()) return std::nullopt;
  return static_cast<std::uint64_t>(value->small().value_or(INT64_MAX));
}

std::optional<Number> Evaluator::unary(Op op, const Number& operand) const {
  if (op == Op::kFloor) return operand.floor(budget_);
  if (op == Op::kFactorial) return factorial(operand, budget_);
  return op == Op::kNextPrime ? next_prime(operand, budget_) : binary_logarithm(operand, budget_);
}

std::optional<Number> Evaluator::binary(Op op, const Number& left, const Number& right) const {
  switch (op) {
    case Op::kAdd:
      return left.plus(right, budget_);
    case Op::kSubtract:
      return left.minus(right, budget_);
    case Op::kMultiply:
      return left.times(right, budget_);
    case Op::kDivide:
    case Op::kModulo:
      if (right.compare(0) == 0) return std::nullopt;
      return op == Op::kDivide ? left.over(right, budget_) : left.modulo(right, budget_);
    case Op::kRaise:
      return raised(left, right, budget_);
    case Op::kGcd:
      return greatest_common_divisor(left, right, budget_);
    default:
      return (left.compare(right) < 0) == (op == Op::kMinimum) ? left : right;
  }
}

std::optional<Number> Evaluator::measure(const Term& term) const {
  if (!values_.run_words.empty()) return measure_runs(term);
  Word storage;
  const std::optional<WordView> measured = word(term.left, storage);
  if (!measured) return std::nullopt;
  if (term.op == Op::kLength) return std::ssize(*measured);
  if (term.op == Op::kCount) return occurrences(term.right, *measured);
  return numeral_value(term, *measured);
}

std::optional<Number> Evaluator::numeral_value(const Term& term, WordView numeral) const {
  budget_.spend(numeral.size());
  std::vector<std::uint32_t> digits;
  digits.reserve(numeral.size());
  for (const Symbol symbol : numeral) {
    const auto digit = std::ranges::find(term.symbols, symbol);
    if (digit == term.symbols.end()) return std::nullopt;
    digits.push_back(static_cast<std::uint32_t>(digit - term.symbols.begin()));
  }
  return Number::from_digits(digits, count_of(term.symbols), budget_);
}

std::optional<Number> Evaluator::occurrences(TermId wanted, WordView word) const {
  const Term& term = terms_[wanted];
  std::int64_t count = 0;
  if (term.op == Op::kAnyOf || (term.op == Op::kLiteral && term.symbols.size() == 1)) {
    budget_.spend(term.symbols.size() * word.size() / 3);
    for (const Symbol symbol : term.symbols) count += std::ranges::count(word, symbol);
    return count;
  }
  Word storage;
  const std::optional<WordView> factor = this->word(wanted, storage);
  if (!factor) return std::nullopt;
  budget_.spend(word.size() * (2 + factor->size() / 8));
  for (std::size_t start = 0; start + factor->size() <= word.size(); ++start) {
    if (std::ranges::equal(word.subspan(start, factor->size()), *factor)) ++count;
  }
  return count;
}

std::optional<WordView> Evaluator::word(TermId id, Word& storage) const {
  const Term& term = terms_[id];
  if (term.op == Op::kLiteral) return term.symbols;
  if (term.op == Op::kWordVariable && values_.run_words.empty()) return values_.words[term.variable()];
  storage.clear();
  return spell(id, storage) ? std::optional<WordView>(storage) : std::nullopt;
}

bool Evaluator::spell(TermId id, Word& out) const {
  const Term& term = terms_[id];
  budget_.spend(kCostOfTerm);
  if (term.op == Op::kConcat) return spell(term.left, out) && spell(term.right, out);
  if (term.op == Op::kPower) return spell_power(term, out);
  if (term.op == Op::kNumeral) return spell_numeral(term, out);
  if (term.is_word_variable() && !values_.run_words.empty()) {
    append(out, run_word(id)->spelled(budget_));
    return true;
  }
  const Word& piece = term.op == Op::kLiteral ? term.symbols : values_.words[term.variable()];
  budget_.spend(kCostOfTerm + 2 * piece.size());
  if (term.op == Op::kReversedVariable) {
    out.insert(out.end(), piece.rbegin(), piece.rend());
  } else {
    append(out, piece);
  }
  return true;
}

bool Evaluator::spell_power(const Term& term, Word& out) const {
  Word base;
  const std::optional<std::uint32_t> count = exponent(term.right);
  if (!count || !spell(term.left, base)) return false;
  if (base.empty()) return true;
  budget_.spend(4 * base.size() * *count);
  for (std::uint32_t done = 0; done < *count; ++done) append(out, base);
  return true;
}

bool Evaluator::spell_numeral(const Term& term, Word& out) const {
  const std::optional<Number> value = number(term.left);
  if (!value || !value->is_natural()) return false;
  std::vector<std::uint32_t> digits = value->digits(count_of(term.symbols), budget_);
  if (term.value == 1) std::ranges::reverse(digits);
  for (const std::uint32_t digit : digits) out.push_back(term.symbols[digit]);
  return true;
}

bool Evaluator::holds(TermId id) const {
  budget_.spend(kCostOfTerm);
  const Term& term = terms_[id];
  switch (term.op) {
    case Op::kTrue:
      return true;
    case Op::kNot:
      return !holds(term.left);
    case Op::kAnd:
      return holds(term.left) && holds(term.right);
    case Op::kOr:
      return holds(term.left) || holds(term.right);
    case Op::kSameWord:
    case Op::kIn:
      return holds_of_words(term);
    default:
      return holds_of_numbers(term);
  }
}

bool Evaluator::holds_of_numbers(const Term& term) const {
  const std::optional<Number> left = number(term.left);
  if (!left) return false;
  if (term.op == Op::kPrime) return is_prime(*left, budget_);
  if (term.op == Op::kSquare) return is_square(*left, budget_);
  const std::optional<Number> right = number(term.right);
  if (!right) return false;
  const int order = left->compare(*right);
  return order < 0 ? term.op != Op::kEqual : order == 0 && term.op != Op::kLess;
}

bool Evaluator::holds_of_words(const Term& term) const {
  if (!values_.run_words.empty()) return holds_of_runs(term);
  Word left_storage;
  const std::optional<WordView> left = word(term.left, left_storage);
  if (!left) return false;
  if (term.op == Op::kIn) return matches(terms_, term.right, *left, values_, budget_);
  Word right_storage;
  const std::optional<WordView> right = word(term.right, right_storage);
  budget_.spend(left->size() / 4);
  return right && std::ranges::equal(*left, *right);
}

std::optional<RunWord> Evaluator::run_word(TermId id) const {
  RunWord spelled;
  return add_runs(id, spelled) ? std::optional(std::move(spelled)) : std::nullopt;
}

bool Evaluator::add_runs(TermId id, RunWord& out) const {
  const Term& term = terms_[id];
  budget_.spend(2 * kCostOfTerm);
  if (term.op == Op::kConcat) return add_runs(term.left, out) && add_runs(term.right, out);
  if (term.op == Op::kPower) {
    const std::optional<std::uint64_t> count = long_exponent(term.right);
    const std::optional<RunWord> base = count ? run_word(term.left) : std::nullopt;
    if (base) out.add_power(*base, *count, budget_);
    return base.has_value();
  }
  if (term.op == Op::kWordVariable) {
    out.add_power(values_.run_words[term.variable()], 1, budget_);
  } else if (term.op == Op::kReversedVariable) {
    out.add_power(values_.run_words[term.variable()].reversed(), 1, budget_);
  } else {
    Word symbols;
    if (!spell(id, symbols)) return false;
    out.add_power(RunWord(symbols), 1, budget_);
  }
  return true;
}

std::optional<Number> Evaluator::measure_runs(const Term& term) const {
  const std::optional<RunWord> measured = run_word(term.left);
  if (!measured) return std::nullopt;
  if (term.op == Op::kLength) return static_cast<std::int64_t>(measured->size());
  if (term.op == Op::kValue) return numeral_value(term, measured->spelled(budget_));
  const Term& wanted = terms_[term.right];
  if (wanted.op != Op::kAnyOf && (wanted.op != Op::kLiteral || wanted.symbols.size() != 1))
    return occurrences(term.right, measured->spelled(budget_));
  budget_.spend(wanted.symbols.size() * measured->runs().size());
  std::uint64_t count = 0;
  for (const Symbol symbol : wanted.symbols) count += measured->count(symbol);
  return static_cast<std::int64_t>(count);
}

bool Evaluator::holds_of_runs(const Term& term) const {
  const std::optional<RunWord> left = run_word(term.left);
  if (!left) return false;
  return term.op == Op::kIn ? matches(terms_, term.right, *left, values_, budget_)
                            : left == run_word(term.right);
}

}  // namespace nerode::sets
