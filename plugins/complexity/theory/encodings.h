#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "checkers/arithmetic/number.h"
#include "plugins/complexity/theory/sat.h"

/// Constraints as clauses. A literal may occur several times in a list, and then counts as often.
namespace nerode::complexity {

using Literals = std::vector<Literal>;

[[nodiscard]] Literals new_variables(Cnf& cnf, std::size_t count);
[[nodiscard]] Literals negated(Literals literals);

/// A literal that is equivalent to the conjunction or disjunction. Tseitin's transformation.
[[nodiscard]] Literal define_and(Cnf& cnf, std::span<const Literal> literals);
[[nodiscard]] Literal define_or(Cnf& cnf, std::span<const Literal> literals);
[[nodiscard]] Literal define_xor(Cnf& cnf, Literal left, Literal right);

void add_at_most_one(Cnf& cnf, std::span<const Literal> literals);
void add_exactly_one(Cnf& cnf, std::span<const Literal> literals);

/// Any bound is allowed. Method: the totalizer of Bailleux and Boufkhad, cut off past the bound.
void add_at_most(Cnf& cnf, const Literals& literals, std::int64_t most);
void add_at_least(Cnf& cnf, const Literals& literals, std::int64_t least);

/// The weights of the true literals add up to `total`. Requires: all are natural numbers.
///
/// Adds column by column, in the base that gives the smallest digits. A reduction that keeps a constraint in
/// each decimal digit thus stays as easy for the solver as its source, which binary adders would not.
void add_weighted_sum(Cnf& cnf, const Literals& literals, const std::vector<Number>& weights,
                      const Number& total, Budget& budget);

}  // namespace nerode::complexity
