#include <gtest/gtest.h>

#include <set>

#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/problems/problem.h"
#include "plugins/complexity/theory/max_sat.h"
#include "tests/support/property.h"

namespace nerode::complexity {
namespace {

using nerode::testing::check_property;
using nerode::testing::Draw;

class DrawnDice final : public Dice {
 public:
  explicit DrawnDice(Draw& draw) : draw_(draw) {}
  std::uint32_t below(std::size_t bound) override { return draw_.below(static_cast<std::uint32_t>(bound)); }

 private:
  Draw& draw_;
};

Certificate next_certificate(const CertificateForm& form, Odometer& dice) {
  if (form.shape == Shape::kOrder) return dice.order(form.items.size());
  Certificate certificate;
  const std::size_t length =
      form.shape == Shape::kWord ? dice.below(std::min(form.longest, 8U) + 1) : form.items.size();
  for (std::uint32_t i = 0, colors = 0; i < length; ++i) {
    if (form.shape == Shape::kSubset) {
      if (dice.one_in(2)) certificate.push_back(i);
    } else if (form.shape == Shape::kColoring) {
      certificate.push_back(dice.below(colors + 1));
      colors = std::max(colors, certificate.back() + 1);
    } else {
      certificate.push_back(dice.below(form.shape == Shape::kWord ? form.items.size() : 2));
    }
  }
  return certificate;
}

bool solvable_by_brute_force(const Instance& instance) {
  const CertificateForm form = instance.form();
  Odometer dice;
  do {
    if (!check(instance, next_certificate(form, dice))) return true;
  } while (dice.advance());
  return false;
}

/// Adds what no program is given but one may return: loops, repeated rows, and empty clauses.
void roughen(Value& value, const Problem& problem, Draw& draw) {
  for (const std::string_view key : {"edges", "clauses", "sets", "triples"}) {
    if (value.find(key) == nullptr || !draw.one_in(3)) continue;
    Value::List rows = *value.find(key)->as<Value::List>();
    if (!rows.empty()) rows.push_back(rows.front());
    if (key == "edges" && problem.family != Family::kMatching && draw.one_in(2))
      rows.emplace_back(Value::List{1, 1});
    if ((key == "clauses" || key == "sets") && draw.one_in(3)) rows.emplace_back(Value::List());
    value.set(key, std::move(rows));
  }
}

Definition draw_definition(const Problem& problem, Draw& draw) {
  Definition definition = as_given(problem);
  definition.variant.repeats = draw.one_in(2);
  definition.variant.directed =
      (problem.family == Family::kCycle || problem.family == Family::kPath) && draw.one_in(2);
  definition.variant.endpoints = problem.family == Family::kPath && draw.one_in(2);
  return definition;
}

Value draw_value(const Definition& definition, Draw& draw) {
  const Problem& problem = *definition.problem;
  DrawnDice drawn(draw);
  RandomDice random(std::uint64_t{draw.below(1'000'000)});
  const bool is_wide = problem.family == Family::kMatching || problem.family == Family::kSets;
  Value value =
      draw.one_in(2) ? problem.list(drawn, draw.between(1, is_wide ? 2 : 5), definition.variant) : Value();
  if (value.is_nil())
    value = problem.generate(random, {draw.between(3, is_wide ? 3 : 4), draw.one_in(2)}, definition.variant);
  return value;
}

void set_bound(Value& value, const Problem& problem, Draw& draw) {
  if (problem.goal != Goal::kNone)
    value.set("k", static_cast<int>(draw.below(problem.family == Family::kClauses ? 14 : 8)) - 1);
}

TEST(Problems, EachEncodingAgreesWithBruteForce) {
  ASSERT_EQ(all_problems().size(), 21);
  for (const Problem& problem : all_problems()) {
    SCOPED_TRACE(problem.name);
    std::set<bool> answers;
    check_property(150, [&](Draw& draw) {
      Definition definition = draw_definition(problem, draw);
      Value value = draw_value(definition, draw);
      roughen(value, problem, draw);
      set_bound(value, problem, draw);
      draw.log(to_lua(value));
      definition.variant.min_literals = 0;
      Budget budget(UINT64_MAX);
      const InstancePtr instance = definition.read(value, budget);
      const bool solvable = solve(*instance, budget).has_value();
      answers.insert(solvable);
      return solvable == solvable_by_brute_force(*instance);
    });
    EXPECT_EQ(answers.size(), 2);
  }
}

TEST(Problems, AShownCertificateIsReadBack) {
  for (const Problem& problem : all_problems()) {
    SCOPED_TRACE(problem.name);
    check_property(40, [&](Draw& draw) {
      const Definition definition = draw_definition(problem, draw);
      Value value = draw_value(definition, draw);
      set_bound(value, problem, draw);
      Budget budget(UINT64_MAX);
      const InstancePtr instance = definition.read(value, budget);
      const std::optional<Certificate> solution = solve(*instance, budget);
      if (!solution) return true;
      const std::string shown = show_certificate(instance->form(), *solution);
      draw.log(to_lua(value) + '\n' + shown);
      return !check_fully(*instance, instance->form(),
                          std::get<Certificate>(read_certificate(shown, *instance)));
    });
  }
}

TEST(Encodings, BothWaysToSatisfyManyClausesAgreeWithBruteForce) {
  check_property(200, [](Draw& draw) {
    const std::uint32_t variables = draw.between(1, 7);
    std::vector<Literals> clauses(draw.below(20));
    for (Literals& clause : clauses) {
      clause.resize(draw.below(4));
      for (Literal& literal : clause) literal = chosen(draw.below(variables)) * (draw.one_in(2) ? -1 : 1);
    }
    const auto satisfied = [&](const Model& model) {
      return std::ranges::count_if(clauses, [&](const Literals& clause) {
        return std::ranges::any_of(clause, [&](Literal literal) { return model.holds(literal); });
      });
    };
    std::int64_t most = 0;
    Odometer dice;
    do {
      Model model{{false}};
      while (model.values.size() <= variables) model.values.push_back(dice.one_in(2));
      most = std::max(most, satisfied(model));
    } while (dice.advance());
    Budget budget(UINT64_MAX);
    const auto count = static_cast<int>(variables);
    return satisfied(satisfy_most(clauses, count, budget).value()) == most &&
           satisfied(satisfy_at_least(clauses, count, most, budget).value()) == most &&
           !satisfy_at_least(clauses, count, most + 1, budget);
  });
}

TEST(Encodings, CountingAgreesWithArithmetic) {
  check_property(300, [](Draw& draw) {
    Budget budget(UINT64_MAX);
    Cnf cnf(budget);
    const Literals literals = new_variables(cnf, draw.below(16));
    std::int64_t held = 0;
    for (const Literal literal : literals) {
      const bool holds = draw.one_in(3);
      cnf.add({holds ? literal : -literal});
      held += holds ? 1 : 0;
    }
    const std::int64_t bound = held + draw.below(5) - 2;
    const std::uint32_t constraint = draw.below(3);
    if (constraint == 0) add_at_most(cnf, literals, bound);
    if (constraint == 1) add_at_least(cnf, literals, bound);
    if (constraint == 2) add_at_most_one(cnf, literals);
    return find_model(cnf, budget).has_value() == (constraint == 0   ? held <= bound
                                                   : constraint == 1 ? held >= bound
                                                                     : held <= 1);
  });
}

}  // namespace
}  // namespace nerode::complexity
