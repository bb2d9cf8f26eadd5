#include "plugins/complexity/kinds/reduction/far_names.h"

#include <map>

#include "plugins/complexity/kinds/padding.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {
namespace {

/// With the variables numbered as they first occur. What is no formula stays as it is.
Value renumbered(Value formula) {
  const Value* field = formula.find("clauses");
  if (field == nullptr || field->as<Value::List>() == nullptr) return formula;
  std::map<std::int64_t, std::int64_t> numbers;
  std::vector<std::vector<std::int64_t>> clauses;
  for (const Value& row : *field->as<Value::List>()) {
    if (row.as<Value::List>() == nullptr) return formula;
    std::vector<std::int64_t>& clause = clauses.emplace_back();
    for (const Value& entry : *row.as<Value::List>()) {
      const auto* literal = entry.as<std::int64_t>();
      if (literal == nullptr || *literal == 0 || *literal < -kExactNumbers) return formula;
      const std::int64_t number =
          numbers.try_emplace(std::abs(*literal), std::ssize(numbers) + 1).first->second;
      clause.push_back(*literal < 0 ? -number : number);
    }
  }
  formula.set("clauses", list_value(clauses));
  formula.set("variables", numbers.size());
  return formula;
}

/// Nothing if it is no instance.
std::optional<bool> answer_of(const Definition& definition, const Value& value, Budget& budget) {
  constexpr std::uint64_t kRenumberingWork = 100;
  budget.spend(value.weight() * kRenumberingWork);
  try {
    return solve(*definition.read(renumbered(value), budget), budget).has_value();
  } catch (const BadInstance&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<Value> find_clash_near(const ReductionTask& task, std::uint32_t count,
                                     const ReductionCall& call) {
  constexpr int kTries = 200;
  const Problem& source = *task.from.problem;
  // Numbers that grow with a variable's name would be rounded.
  if (source.family != Family::kClauses || source.goal != Goal::kNone ||
      task.to.problem->family == Family::kNumbers)
    return std::nullopt;
  RandomDice dice(scramble(task.settings.seed + count));
  const auto search = [&](Budget& budget) -> std::optional<Value> {
    for (int tried = 0; tried < kTries; ++tried) {
      Sample sample{instance_past(task.from, count, tried % 2 == 0, dice)};
      const lua::Call run = call(sample);
      if (!run.returned()) break;
      pay_for(run, budget);
      const std::optional<bool> before = answer_of(task.from, sample.value, budget);
      const std::optional<bool> after = answer_of(task.to, run.result, budget);
      if (before && after && before != after) return std::move(sample.value);
    }
    return std::nullopt;
  };
  return within_budget(kFarNamesBudget, search).value_or(std::nullopt);
}

}  // namespace nerode::complexity
