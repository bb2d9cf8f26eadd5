#include "plugins/complexity/theory/encodings.h"

#include <algorithm>
#include <numeric>

namespace nerode::complexity {
namespace {

/// Entry i of the result holds exactly if more than i of the literals do. It has at most `cap` entries.
Literals count_in_unary(Cnf& cnf, std::span<const Literal> literals, std::size_t cap) {
  if (literals.size() <= 1) return {literals.begin(), literals.end()};
  const Literals left = count_in_unary(cnf, literals.first(literals.size() / 2), cap);
  const Literals right = count_in_unary(cnf, literals.subspan(literals.size() / 2), cap);
  Literals sum = new_variables(cnf, std::min(left.size() + right.size(), cap));
  Literals clause;
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = 0; j <= right.size() && i + j <= sum.size(); ++j) {
      if (i + j > 0) {
        clause = {sum[i + j - 1]};
        if (i > 0) clause.push_back(-left[i - 1]);
        if (j > 0) clause.push_back(-right[j - 1]);
        cnf.add(clause);
      }
      if (i + j == sum.size()) continue;
      clause = {-sum[i + j]};
      if (i < left.size()) clause.push_back(left[i]);
      if (j < right.size()) clause.push_back(right[j]);
      cnf.add(clause);
    }
  }
  return sum;
}

using Digits = std::vector<std::uint32_t>;

Digits lowest_first(const Number& number, std::uint32_t base, Budget& budget) {
  Digits digits = number.digits(base, budget);
  std::ranges::reverse(digits);
  return digits;
}

std::uint32_t base_with_smallest_digits(const std::vector<Number>& numbers, Budget& budget) {
  std::uint32_t best = 2;
  std::uint64_t least = UINT64_MAX;
  for (const std::uint32_t base : {2U, 3U, 4U, 5U, 6U, 7U, 8U, 9U, 10U, 16U}) {
    std::uint64_t sum = 0;
    for (const Number& number : numbers) {
      const Digits digits = number.digits(base, budget);
      sum = std::accumulate(digits.begin(), digits.end(), sum);
    }
    if (sum < least) best = base;
    least = std::min(least, sum);
  }
  return best;
}

/// Makes the count of the literals end in `digit`, and returns the carry in unary.
Literals add_column(Cnf& cnf, const Literals& literals, std::uint32_t digit, std::uint32_t base) {
  const Literals count = count_in_unary(cnf, literals, literals.size());
  Literals carry;
  for (std::size_t value = 0; value <= count.size(); ++value) {
    if (value > 0 && value % base == 0) carry.push_back(count[value - 1]);
    if (value % base == digit) continue;
    Literals other_value;
    if (value > 0) other_value.push_back(-count[value - 1]);
    if (value < count.size()) other_value.push_back(count[value]);
    cnf.add(other_value);
  }
  return carry;
}

}  // namespace

Literals new_variables(Cnf& cnf, std::size_t count) {
  Literals variables(count);
  for (Literal& variable : variables) variable = cnf.new_variable();
  return variables;
}

Literals negated(Literals literals) {
  for (Literal& literal : literals) literal = -literal;
  return literals;
}

Literal define_or(Cnf& cnf, std::span<const Literal> literals) {
  if (literals.size() == 1) return literals.front();
  const Literal result = cnf.new_variable();
  Literals some{-result};
  for (const Literal literal : literals) {
    cnf.add({-literal, result});
    some.push_back(literal);
  }
  cnf.add(some);
  return result;
}

Literal define_and(Cnf& cnf, std::span<const Literal> literals) {
  return -define_or(cnf, negated({literals.begin(), literals.end()}));
}

Literal define_xor(Cnf& cnf, Literal left, Literal right) {
  const Literal result = cnf.new_variable();
  cnf.add({-result, left, right});
  cnf.add({-result, -left, -right});
  cnf.add({result, -left, right});
  cnf.add({result, left, -right});
  return result;
}

void add_at_most_one(Cnf& cnf, std::span<const Literal> literals) {
  // Pairs are best for a few. A longer list is cut into runs, each summed up by a literal that joins the
  // next.
  constexpr std::size_t kRun = 6;
  Literals run;
  for (const Literal literal : literals) {
    if (run.size() == kRun) run = {define_or(cnf, run)};
    for (const Literal earlier : run) cnf.add({-earlier, -literal});
    run.push_back(literal);
  }
}

void add_exactly_one(Cnf& cnf, std::span<const Literal> literals) {
  cnf.add(literals);
  add_at_most_one(cnf, literals);
}

void add_at_most(Cnf& cnf, const Literals& literals, std::int64_t most) {
  const std::int64_t size = std::ssize(literals);
  if (most >= size) return;
  if (most < 0) {
    cnf.add(Literals());
  } else if (most == 0) {
    for (const Literal literal : literals) cnf.add({-literal});
  } else if (most < size / 2) {
    cnf.add({-count_in_unary(cnf, literals, most + 1)[most]});
  } else {
    cnf.add({count_in_unary(cnf, negated(literals), size - most)[size - most - 1]});
  }
}

void add_at_least(Cnf& cnf, const Literals& literals, std::int64_t least) {
  if (least > 0) add_at_most(cnf, negated(literals), std::ssize(literals) - least);
}

void add_weighted_sum(Cnf& cnf, const Literals& literals, const std::vector<Number>& weights,
                      const Number& total, Budget& budget) {
  const std::uint32_t base = base_with_smallest_digits(weights, budget);
  Digits wanted = lowest_first(total, base, budget);
  std::vector<Literals> columns(wanted.size());
  for (std::size_t i = 0; i < weights.size(); ++i) {
    const Digits digits = lowest_first(weights[i], base, budget);
    budget.spend(digits.size() * base);
    columns.resize(std::max(columns.size(), digits.size()));
    for (std::size_t place = 0; place < digits.size(); ++place)
      columns[place].insert(columns[place].end(), digits[place], literals[i]);
  }
  wanted.resize(columns.size());
  Literals carry;
  for (std::size_t place = 0; place < columns.size(); ++place) {
    columns[place].insert(columns[place].end(), carry.begin(), carry.end());
    carry = add_column(cnf, columns[place], wanted[place], base);
  }
  add_at_most(cnf, carry, 0);
}

}  // namespace nerode::complexity
