#include "plugins/complexity/problems/problem.h"

#include <stdexcept>

#include "checkers/support/index.h"
#include "plugins/complexity/problems/phrases.h"
#include "plugins/complexity/problems/units.h"
#include "plugins/complexity/theory/encodings.h"

namespace nerode::complexity {

const std::vector<Problem>& all_problems() {
  static const std::vector<Problem> problems = [] {
    std::vector<Problem> all;
    for (const auto unit : {gate_problems, clause_problems, graph_problems, hamilton_problems,
                            matching_problems, set_cover_problems, number_problems, expression_problems}) {
      append(all, unit());
    }
    return all;
  }();
  return problems;
}

std::vector<std::string_view> Definition::fields() const {
  std::vector<std::string_view> all = problem->fields;
  if (problem->goal != Goal::kNone) all.emplace_back("k");
  if (variant.endpoints) all.insert(all.end(), {"s", "t"});
  return all;
}

InstancePtr Definition::read(const Value& value, Budget& budget) const {
  InstancePtr instance = problem->read(value, variant, budget);
  if (problem->goal != Goal::kNone) {
    instance->goal = problem->goal;
    instance->bound = bound_field(value, problem->goal);
  }
  return instance;
}

Definition as_accepted(const Problem& problem) {
  return {&problem, {.max_literals = problem.widest}};
}

Definition as_given(const Problem& problem) {
  return {&problem, {.min_literals = 1, .max_literals = problem.widest_given, .repeats = false}};
}

std::optional<Message> check(const Instance& instance, const Certificate& certificate) {
  if (auto flaw = instance.flaw(certificate)) return flaw;
  if (instance.goal == Goal::kNone) return std::nullopt;
  const std::int64_t score = instance.score(certificate);
  if (instance.goal == Goal::kAtLeast ? score >= instance.bound : score <= instance.bound)
    return std::nullopt;
  const Shape shape = instance.form().shape;
  if (shape == Shape::kAssignment) return say::kFlawFewClauses(score, instance.bound);
  if (shape == Shape::kColoring) return say::kFlawManyColors(score, instance.bound);
  return (instance.goal == Goal::kAtLeast ? say::kFlawTooSmall : say::kFlawTooLarge)(score, instance.bound);
}

std::optional<Certificate> solve(const Instance& instance, Budget& budget) {
  std::optional<Certificate> certificate = instance.search(budget);
  if (certificate && check(instance, *certificate)) throw std::logic_error("a model is no certificate");
  return certificate;
}

std::optional<Certificate> optimise(Instance& instance, Budget& budget) {
  const bool largest = instance.goal == Goal::kAtLeast;
  instance.bound = largest ? 0 : kExactNumbers;
  std::optional<Certificate> best;
  while (std::optional<Certificate> better = solve(instance, budget)) {
    instance.bound = instance.score(*better) + (largest ? 1 : -1);
    best = std::move(better);
  }
  return best;
}

std::optional<Certificate> find_assignment(const Cnf& cnf, std::uint32_t items, Budget& budget) {
  const std::optional<Model> model = find_model(cnf, budget);
  if (!model) return std::nullopt;
  return Certificate(model->values.begin() + 1, model->values.begin() + 1 + items);
}

std::optional<Certificate> find_subset(const Cnf& cnf, std::uint32_t items, Budget& budget) {
  const std::optional<Certificate> assignment = find_assignment(cnf, items, budget);
  if (!assignment) return std::nullopt;
  Certificate subset;
  for (std::uint32_t item = 0; item < items; ++item) {
    if ((*assignment)[item] != 0) subset.push_back(item);
  }
  return subset;
}

std::optional<Certificate> find_hitting_set(const std::vector<Indices>& groups, std::uint32_t items,
                                            std::int64_t most, Budget& budget) {
  Cnf cnf(budget, static_cast<int>(items));
  for (const Indices& group : groups) cnf.add(chosen(group));
  add_at_most(cnf, all_chosen(items), most);
  return find_subset(cnf, items, budget);
}

std::vector<Literal> chosen(const Indices& items) {
  std::vector<Literal> literals;
  for (const std::uint32_t item : items) literals.push_back(chosen(item));
  return literals;
}

std::vector<Literal> all_chosen(std::uint32_t items) {
  std::vector<Literal> literals(items);
  std::iota(literals.begin(), literals.end(), 1);
  return literals;
}

std::vector<bool> members_of(const Certificate& subset, std::size_t items) {
  std::vector<bool> members(items);
  for (const std::uint32_t item : subset) members[item] = true;
  return members;
}

CertificateForm assignment_form(int variables) {
  CertificateForm form{.shape = Shape::kAssignment};
  for (int variable = 1; variable <= variables; ++variable)
    form.items.emplace_back('x' + std::to_string(variable));
  return form;
}

}  // namespace nerode::complexity
