#include "plugins/complexity/theory/sat.h"

#include <algorithm>
#include <cadical.hpp>
#include <climits>

namespace nerode::complexity {
namespace {

constexpr std::uint64_t kStoredLiteral = 4;
constexpr std::uint64_t kSolverLiteral = 40;
constexpr std::uint64_t kSolverVariable = 150;
constexpr int kSatisfiable = 10;
constexpr int kUnsatisfiable = 20;

/// This version of CaDiCaL reports no statistics, but it announces each clause that it learns.
class ConflictCounter : public CaDiCaL::Learner {
 public:
  bool learning(int /*size*/) override {
    ++conflicts;
    return false;
  }
  void learn(int /*literal*/) override {}

  std::uint64_t conflicts = 0;
};

}  // namespace

void Cnf::add(std::span<const Literal> clause) {
  budget_->spend((clause.size() + 1) * kStoredLiteral);
  literals_.insert(literals_.end(), clause.begin(), clause.end());
  literals_.push_back(0);
}

std::optional<Model> find_model(const Cnf& cnf, Budget& budget) {
  const auto variables = static_cast<std::uint64_t>(cnf.variables());
  budget.spend(kSolverStart + cnf.literals().size() * kSolverLiteral + variables * kSolverVariable);
  // Propagation up to a conflict takes longer in a larger formula.
  const std::uint64_t conflict_cost = 3'000 + variables * 4 + cnf.literals().size() / 8;

  ConflictCounter counter;
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  solver.set("profile", 0);  // Or it asks the system for the time at every turn.
  solver.connect_learner(&counter);
  solver.reserve(cnf.variables());
  for (const Literal literal : cnf.literals()) solver.add(literal);
  solver.limit("conflicts",
               static_cast<int>(std::min<std::uint64_t>(budget.left() / conflict_cost, INT_MAX)));
  const int status = solver.solve();
  if (status != kSatisfiable && status != kUnsatisfiable) budget.spend(budget.left() + 1);
  budget.spend(std::min(budget.left(), counter.conflicts * conflict_cost));
  if (status == kUnsatisfiable) return std::nullopt;

  Model model{std::vector<bool>(variables + 1)};
  for (Literal variable = 1; variable <= cnf.variables(); ++variable)
    model.values[variable] = solver.val(variable) > 0;
  return model;
}

}  // namespace nerode::complexity
