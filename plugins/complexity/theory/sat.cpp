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

struct Solver::Engine {
  Engine() {
    solver.set("quiet", 1);
    solver.set("profile", 0);  // Or it asks the system for the time at every turn.
    solver.connect_learner(&counter);
  }

  ConflictCounter counter;
  CaDiCaL::Solver solver;
};

Solver::Solver(const Cnf& cnf) : cnf_(cnf) {}
Solver::~Solver() = default;

std::optional<Model> Solver::solve(Budget& budget, std::span<const Literal> assumptions) {
  const auto variables = static_cast<std::uint64_t>(cnf_.variables());
  const auto fresh = std::span(cnf_.literals()).subspan(literals_passed_);
  budget.spend((engine_ ? kSolverStart / 4 : kSolverStart) + fresh.size() * kSolverLiteral +
               variables * kSolverVariable);
  // Propagation up to a conflict takes longer in a larger formula.
  const std::uint64_t conflict_cost = 3'000 + variables * 4 + cnf_.literals().size() / 8;

  if (!engine_) engine_ = std::make_unique<Engine>();
  CaDiCaL::Solver& solver = engine_->solver;
  solver.reserve(cnf_.variables());
  for (const Literal literal : fresh) solver.add(literal);
  literals_passed_ = cnf_.literals().size();
  for (const Literal literal : assumptions) solver.assume(literal);
  const std::uint64_t affordable = std::min<std::uint64_t>(budget.left() / conflict_cost, INT_MAX);
  solver.limit("conflicts", static_cast<int>(affordable));
  engine_->counter.conflicts = 0;
  const int status = solver.solve();
  if (status != kSatisfiable && status != kUnsatisfiable) budget.spend(budget.left() + 1);
  budget.spend(std::min(budget.left(), engine_->counter.conflicts * conflict_cost));
  if (status == kUnsatisfiable) return std::nullopt;

  Model model{std::vector<bool>(variables + 1)};
  for (Literal variable = 1; variable <= cnf_.variables(); ++variable)
    model.values[variable] = solver.val(variable) > 0;
  return model;
}

}  // namespace nerode::complexity
