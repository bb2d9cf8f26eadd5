#include <algorithm>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/problems/clauses.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/max_sat.h"

namespace nerode::complexity {
namespace {

std::string show_clause(const Literals& clause) {
  std::vector<std::string> literals;
  for (const Literal literal : clause)
    literals.push_back((literal < 0 ? "¬x" : "x") + std::to_string(std::abs(literal)));
  return abbreviated('(' + join(literals, " ∨ ") + ')');
}

std::ptrdiff_t true_literals(const Literals& clause, const Certificate& values) {
  return std::ranges::count_if(
      clause, [&](Literal literal) { return (values[std::abs(literal) - 1] != 0) == (literal > 0); });
}

void check_clause(const Literals& clause, const Value& written, const Variant& variant) {
  const auto shown = [&] { return abbreviated(to_lua(written)); };
  if (clause.size() > variant.max_literals)
    throw BadInstance(say::kInstanceLongClause(shown(), clause.size(), variant.max_literals));
  if (clause.size() < variant.min_literals)
    throw BadInstance(say::kInstanceShortClause(shown(), clause.size(), variant.min_literals));
  if (variant.repeats) return;
  Literals variables = clause;
  for (Literal& literal : variables) literal = std::abs(literal);
  sort_unique(variables);
  if (variables.size() < clause.size()) throw BadInstance(say::kInstanceRepeatedVariable(shown()));
}

class CnfSat : public Instance {
 public:
  CnfSat(const Value& value, const Variant& variant, Budget& budget) {
    const Value::List& rows = list_field(value, "clauses");
    int highest = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      Literals& clause = formula_.clauses.emplace_back();
      for (const Value& entry : row_of(rows, i, "clauses")) {
        clause.push_back(as_literal(entry, rows[i]));
        highest = std::max(highest, std::abs(clause.back()));
      }
      check_clause(clause, rows[i], variant);
    }
    formula_.variables = variables_field(value, highest, budget);
  }

  [[nodiscard]] Counts counts() const override { return {variables(), clauses().size()}; }
  [[nodiscard]] CertificateForm form() const override { return assignment_form(formula_.variables); }
  [[nodiscard]] std::vector<Value> smaller() const override { return smaller_formulas(formula_); }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    Cnf cnf(budget, formula_.variables);
    encode(cnf);
    return find_assignment(cnf, variables(), budget);
  }

  [[nodiscard]] std::optional<Message> flaw(const Certificate& values) const override {
    for (std::size_t i = 0; i < clauses().size(); ++i) {
      if (true_literals(clauses()[i], values) == 0)
        return say::kFlawFalseClause(i + 1, show_clause(clauses()[i]));
    }
    return std::nullopt;
  }

  [[nodiscard]] std::optional<Block> draw(const std::optional<Certificate>& /*values*/) const override {
    constexpr std::size_t kClausesPerLine = 5;
    if (clauses().empty() || clauses().size() > kMostDrawn) return std::nullopt;
    std::string text = show_clause(clauses().front());
    for (std::size_t i = 1; i < clauses().size(); ++i)
      text += (i % kClausesPerLine == 0 ? " ∧\n" : " ∧ ") + show_clause(clauses()[i]);
    return Listing{text};
  }

 protected:
  virtual void encode(Cnf& cnf) const {
    for (const Literals& clause : clauses()) cnf.add(clause);
  }
  [[nodiscard]] const std::vector<Literals>& clauses() const { return formula_.clauses; }
  [[nodiscard]] std::uint32_t variables() const { return formula_.variables; }

 private:
  Clauses formula_;
};

class NaeSat final : public CnfSat {
 public:
  using CnfSat::CnfSat;

  [[nodiscard]] std::optional<Message> flaw(const Certificate& values) const override {
    for (std::size_t i = 0; i < clauses().size(); ++i) {
      const std::ptrdiff_t held = true_literals(clauses()[i], values);
      if (held == 0 || held == std::ssize(clauses()[i]))
        return say::kFlawAllEqual(i + 1, show_clause(clauses()[i]));
    }
    return std::nullopt;
  }

 private:
  void encode(Cnf& cnf) const override {
    for (const Literals& clause : clauses()) {
      cnf.add(clause);
      cnf.add(negated(clause));
    }
  }
};

class MaxSat final : public CnfSat {
 public:
  using CnfSat::CnfSat;

  [[nodiscard]] std::optional<Message> flaw(const Certificate& /*values*/) const override {
    return std::nullopt;
  }
  [[nodiscard]] std::int64_t score(const Certificate& values) const override {
    return std::ranges::count_if(clauses(),
                                 [&](const Literals& clause) { return true_literals(clause, values) > 0; });
  }

  [[nodiscard]] std::optional<Certificate> search(Budget& budget) const override {
    const int count = static_cast<int>(variables());
    std::optional<Model> model = satisfy_most(clauses(), count, budget);
    const bool is_best = model.has_value();
    if (!is_best) model = satisfy_at_least(clauses(), count, bound, budget);
    if (!model) return std::nullopt;
    Certificate values(model->values.begin() + 1, model->values.begin() + 1 + count);
    return is_best && score(values) < bound ? std::nullopt : std::optional(std::move(values));
  }
};

template <Demand kDemand>
Value generate(Dice& dice, const Aim& aim, const Variant& variant) {
  return generate_clauses(dice, aim, variant, kDemand);
}

}  // namespace

std::vector<Problem> clause_problems() {
  const Problem cnf_sat{.name = "cnf-sat",
                        .family = Family::kClauses,
                        .fields = {"variables", "clauses"},
                        .read = read_as<CnfSat>,
                        .list = list_clauses,
                        .generate = generate<Demand::kSomeTrue>};
  const auto limited = [&](std::string_view name, std::uint32_t widest) {
    Problem problem = cnf_sat;
    problem.name = name;
    problem.widest = problem.widest_given = widest;
    return problem;
  };

  Problem two_sat = limited("2sat", 2);
  two_sat.in_p = true;

  Problem nae_sat = limited("nae-sat", 3);
  nae_sat.widest = cnf_sat.widest;
  nae_sat.read = read_as<NaeSat>;
  nae_sat.generate = generate<Demand::kNotAllEqual>;

  Problem max_two_sat = limited("max-2sat", 2);
  max_two_sat.goal = Goal::kAtLeast;
  max_two_sat.read = read_as<MaxSat>;
  max_two_sat.generate = generate<Demand::kNothing>;

  return {cnf_sat, limited("3sat", 3), two_sat, nae_sat, max_two_sat};
}

}  // namespace nerode::complexity
