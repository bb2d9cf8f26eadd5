#include "plugins/complexity/theory/max_sat.h"

#include <algorithm>
#include <numeric>
#include <set>

#include "checkers/support/index.h"

namespace nerode::complexity {
namespace {

constexpr std::size_t kWidestScope = 15;

/// How many clauses are lost, for each assignment to some variables. Bit i of a row is the value of scope[i].
struct Losses {
  Literals scope;
  std::vector<std::int32_t> rows;

  [[nodiscard]] std::int32_t at(const Model& model) const {
    std::size_t row = 0;
    for (std::size_t i = 0; i < scope.size(); ++i) row |= std::size_t{model.values[scope[i]]} << i;
    return rows[row];
  }
};

Literals variables_of(Literals clause) {
  for (Literal& literal : clause) literal = std::abs(literal);
  sort_unique(clause);
  return clause;
}

Losses losses_of(const Literals& clause) {
  Losses losses{variables_of(clause)};
  for (std::size_t row = 0; row < std::size_t{1} << losses.scope.size(); ++row) {
    const auto holds = [&](Literal literal) {
      const auto bit = std::ranges::find(losses.scope, std::abs(literal)) - losses.scope.begin();
      return ((row >> bit) % 2 == 1) == (literal > 0);
    };
    losses.rows.push_back(std::ranges::any_of(clause, holds) ? 0 : 1);
  }
  return losses;
}

/// Each variable with the neighbours that it has when its turn comes. Nothing if these are ever too many.
std::optional<std::vector<Literals>> plan(const std::vector<Literals>& clauses, int variables,
                                          Budget& budget) {
  std::vector<std::set<Literal>> around(variables + 1);
  const auto join = [&](const Literals& scope) {
    budget.spend(10 * scope.size() * scope.size());
    for (const Literal variable : scope) {
      around[variable].insert(scope.begin(), scope.end());
      around[variable].erase(variable);
    }
  };
  for (const Literals& clause : clauses) join(variables_of(clause));
  Literals left(variables);
  std::iota(left.begin(), left.end(), 1);
  std::vector<Literals> steps;
  while (!left.empty()) {
    budget.spend(left.size());
    const auto next =
        std::ranges::min_element(left, {}, [&](Literal variable) { return around[variable].size(); });
    Literals scope(around[*next].begin(), around[*next].end());
    if (scope.size() >= kWidestScope) return std::nullopt;
    join(scope);
    for (const Literal neighbour : scope) around[neighbour].erase(*next);
    scope.push_back(*next);
    steps.push_back(std::move(scope));
    left.erase(next);
  }
  return steps;
}

/// Adds up the bucket over `scope`, and keeps the better value of its last variable.
Losses eliminate(const std::vector<Losses>& bucket, Literals scope, Budget& budget) {
  std::vector<std::int32_t> sums(std::size_t{1} << scope.size());
  budget.spend(sums.size() * (bucket.size() + 1));
  std::vector<std::uint32_t> own_row(sums.size());
  for (const Losses& losses : bucket) {
    for (std::size_t bit = 0; bit < scope.size(); ++bit) {
      const auto found = std::ranges::find(losses.scope, scope[bit]);
      const std::uint32_t step = found == losses.scope.end() ? 0 : 1U << (found - losses.scope.begin());
      const std::size_t half = std::size_t{1} << bit;
      for (std::size_t row = 0; row < half; ++row) own_row[half + row] = own_row[row] + step;
    }
    for (std::size_t row = 0; row < sums.size(); ++row) sums[row] += losses.rows[own_row[row]];
  }
  const std::size_t half = sums.size() / 2;
  for (std::size_t row = 0; row < half; ++row) sums[row] = std::min(sums[row], sums[half + row]);
  sums.resize(half);
  scope.pop_back();
  return {std::move(scope), std::move(sums)};
}

}  // namespace

std::optional<Model> satisfy_at_least(const std::vector<Literals>& clauses, int variables, std::int64_t least,
                                      Budget& budget) {
  Cnf cnf(budget, variables);
  Literals satisfied;
  for (const Literals& clause : clauses) satisfied.push_back(define_or(cnf, clause));
  add_at_least(cnf, satisfied, least);
  return find_model(cnf, budget);
}

std::optional<Model> satisfy_most(const std::vector<Literals>& clauses, int variables, Budget& budget) {
  budget.spend(100 * (clauses.size() + variables));
  const std::optional<std::vector<Literals>> steps = plan(clauses, variables, budget);
  if (!steps) return std::nullopt;
  std::vector<std::size_t> turn(variables + 1);
  for (std::size_t i = 0; i < steps->size(); ++i) turn[(*steps)[i].back()] = i;
  std::vector<std::vector<Losses>> buckets(steps->size());
  const auto file = [&](Losses losses) {
    if (losses.scope.empty()) return;
    const Literal first =
        std::ranges::min(losses.scope, {}, [&](Literal variable) { return turn[variable]; });
    buckets[turn[first]].push_back(std::move(losses));
  };
  for (const Literals& clause : clauses) file(losses_of(clause));
  for (std::size_t i = 0; i < steps->size(); ++i) file(eliminate(buckets[i], (*steps)[i], budget));

  Model model{std::vector<bool>(variables + 1)};
  for (std::size_t i = steps->size(); i-- > 0;) {
    const auto lost_with = [&](bool value) {
      model.values[(*steps)[i].back()] = value;
      std::int32_t sum = 0;
      for (const Losses& losses : buckets[i]) sum += losses.at(model);
      return sum;
    };
    const std::int32_t if_false = lost_with(false);
    if (if_false <= lost_with(true)) model.values[(*steps)[i].back()] = false;
  }
  return model;
}

}  // namespace nerode::complexity
