#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "checkers/support/budget.h"

namespace nerode::complexity {

/// As in DIMACS: variables count from 1, and -v is the negation of v.
using Literal = int;

/// A formula in conjunctive normal form, under construction. Pays a budget for each literal that it stores.
class Cnf {
 public:
  /// Starts with the variables 1 to `variables`.
  explicit Cnf(Budget& budget, int variables = 0) : budget_(&budget), variables_(variables) {}

  [[nodiscard]] Literal new_variable() { return ++variables_; }

  void add(std::span<const Literal> clause);
  void add(std::initializer_list<Literal> clause) { add(std::span(clause.begin(), clause.size())); }

  [[nodiscard]] int variables() const { return variables_; }
  /// All clauses in a row, each ended by 0.
  [[nodiscard]] const std::vector<Literal>& literals() const { return literals_; }

 private:
  Budget* budget_;
  int variables_;
  std::vector<Literal> literals_;
};

/// A value for each variable of a formula.
struct Model {
  /// By variable; the entry 0 is unused.
  std::vector<bool> values;

  [[nodiscard]] bool holds(Literal literal) const {
    return literal > 0 ? values[literal] : !values[-literal];
  }
};

/// CaDiCaL on a budget. Equal calls get equal models.
class Solver {
 public:
  /// The formula must outlive it, and may grow between calls of `solve`.
  explicit Solver(const Cnf& cnf);
  ~Solver();
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  /// A model in which the assumed literals hold, or nothing if there is none.
  /// Budget: a unit is about 2 ns. The first call costs kSolverStart; each pays for new literals and
  /// conflicts.
  [[nodiscard]] std::optional<Model> solve(Budget& budget, std::span<const Literal> assumptions = {});

 private:
  struct Engine;

  const Cnf& cnf_;
  std::unique_ptr<Engine> engine_;
  std::size_t literals_passed_ = 0;
};

[[nodiscard]] inline std::optional<Model> find_model(const Cnf& cnf, Budget& budget) {
  return Solver(cnf).solve(budget);
}

inline constexpr std::uint64_t kSolverStart = 20'000;

}  // namespace nerode::complexity
