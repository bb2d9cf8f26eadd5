#pragma once

#include "plugins/complexity/problems/problem.h"
#include "plugins/complexity/theory/encodings.h"

/// What the problems about a list of clauses share.
namespace nerode::complexity {

struct Clauses {
  int variables = 0;
  std::vector<Literals> clauses;

  [[nodiscard]] Value value() const;
};

/// Every formula with `level` literals, whose variables are numbered in the order of their first occurrence.
[[nodiscard]] Value list_clauses(Dice& dice, std::uint32_t level, const Variant& variant);

/// What a clause asks of its literals.
enum class Demand { kSomeTrue, kNotAllEqual, kNothing };
[[nodiscard]] Value generate_clauses(Dice& dice, const Aim& aim, const Variant& variant, Demand demand);

[[nodiscard]] std::vector<Value> smaller_formulas(const Clauses& formula);

}  // namespace nerode::complexity
