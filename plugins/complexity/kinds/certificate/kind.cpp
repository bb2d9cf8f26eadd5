#include "plugins/complexity/kinds/problem_kinds.h"

#include <charconv>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/complexity/checks/catalogue.h"
#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/kinds/statements.h"
#include "plugins/complexity/options.pb.h"

namespace nerode::complexity {
namespace {

enum class Role { kGivenToProgram, kWritten };

const Problem& problem_named(const options::DecisionProblem& options, const std::string& key) {
  const std::string& name = options.has_name() ? options.name() : options.text();
  if (name.empty()) fail_option(key, say::kVariantNoName());
  std::vector<std::string> names;
  for (const Problem& problem : all_problems()) {
    if (problem.name == lowercase(name)) return problem;
    names.emplace_back(problem.name);
  }
  fail_option(options.has_name() ? key + ".name" : key,
              say::kVariantUnknownProblem(name).followed_by(suggestion(name, names)));
}

void check_applies(const options::DecisionProblem& options, const Problem& problem, const std::string& key) {
  const auto only_for = [&](bool is_set, const std::string& option, std::initializer_list<Family> families) {
    if (is_set && !has(families, problem.family))
      fail_option(key + '.' + option, say::kVariantForeignOption(option, problem.name));
  };
  only_for(options.has_literals(), "literals", {Family::kClauses});
  only_for(options.has_min_literals(), "min_literals", {Family::kClauses});
  only_for(options.has_max_literals(), "max_literals", {Family::kClauses});
  only_for(options.has_repeated_variables(), "repeated_variables", {Family::kClauses});
  only_for(options.has_isolated_vertices(), "isolated_vertices",
           {Family::kGraph, Family::kCycle, Family::kPath});
  only_for(options.has_directed(), "directed", {Family::kCycle, Family::kPath});
  only_for(options.has_endpoints(), "endpoints", {Family::kPath});
}

Definition definition_from(const options::DecisionProblem& options, const std::string& key, Role role) {
  constexpr std::uint32_t kWidestStated = 100;
  // A no-instance needs 2^w clauses of w literals.
  constexpr std::uint32_t kWidestThroughout = 5;
  const Problem& problem = problem_named(options, key);
  check_applies(options, problem, key);
  Definition definition = role == Role::kWritten ? as_accepted(problem) : as_given(problem);
  Variant& variant = definition.variant;
  const std::uint32_t fewest = variant.min_literals;
  if (options.has_literals()) variant.min_literals = variant.max_literals = options.literals();
  if (options.has_min_literals()) variant.min_literals = options.min_literals();
  if (options.has_max_literals()) variant.max_literals = options.max_literals();
  if (options.has_repeated_variables()) variant.repeats = options.repeated_variables();
  if (options.has_isolated_vertices()) variant.isolated_vertices = options.isolated_vertices();
  variant.directed = options.directed();
  variant.endpoints = options.endpoints();
  if (variant.min_literals < fewest || variant.min_literals > variant.max_literals ||
      variant.max_literals > problem.widest)
    fail_option(key, say::kVariantWidths(fewest, std::min(problem.widest, kWidestStated)));
  if (role == Role::kGivenToProgram && (variant.min_literals > kWidestThroughout || variant.max_literals < 2))
    fail_option(key, say::kVariantUngenerated(kWidestThroughout));
  return definition;
}

Grader prepare_reduction(const options::Reduction& options, Preparation& preparation) {
  ReductionTask task{.from = definition_from(options.from(), "from", Role::kGivenToProgram),
                     .to = definition_from(options.to(), "to", Role::kWritten),
                     .settings = preparation.settings};
  const options::Reduction::Require& require = options.require();
  if (require.has_max_steps())
    reading_option("require.max_steps", [&] { task.max_steps.emplace(require.max_steps()); });
  if (require.has_max_size())
    reading_option("require.max_size", [&] { task.max_size.emplace(require.max_size()); });
  offer_reduction(task, preparation);
  return [task](const Source& answer) { return grade_reduction(task, answer.text); };
}

Grader prepare_verifier(const options::Verifier& options, Preparation& preparation) {
  const VerifierTask task{definition_from(options.problem(), "problem", Role::kGivenToProgram),
                          options.foreign_items(), preparation.settings};
  offer_verifier(task, preparation);
  return [task](const Source& answer) { return grade_verifier(task, answer.text); };
}

/// A number if it is written as one, so that `007` stays a name.
Value scalar_value(const std::string& text) {
  std::int64_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return std::to_string(number) == text ? Value(number) : Value(text);
}

using Texts = google::protobuf::RepeatedPtrField<std::string>;
using Rows = google::protobuf::RepeatedPtrField<options::Certificate::Row>;

Value list_from(const Texts& texts) {
  Value::List list;
  for (const std::string& text : texts) list.push_back(scalar_value(text));
  return list;
}

Value list_from(const Rows& rows) {
  Value::List list;
  for (const options::Certificate::Row& row : rows) list.push_back(list_from(row.items()));
  return list;
}

/// An empty list cannot be told from one that is left out, so only those with entries are set.
Value fields_from(const options::Certificate::Instance& fields) {
  Value value = Value::Record();
  for (const auto& [key, texts] : {std::pair{"vertices", &fields.vertices()},
                                   {"left", &fields.left()},
                                   {"right", &fields.right()},
                                   {"x", &fields.x()},
                                   {"y", &fields.y()},
                                   {"z", &fields.z()},
                                   {"universe", &fields.universe()},
                                   {"numbers", &fields.numbers()}}) {
    if (!texts->empty()) value.set(key, list_from(*texts));
  }
  for (const auto& [key, rows] : {std::pair{"clauses", &fields.clauses()},
                                  {"gates", &fields.gates()},
                                  {"edges", &fields.edges()},
                                  {"triples", &fields.triples()},
                                  {"sets", &fields.sets()}}) {
    if (!rows->empty()) value.set(key, list_from(*rows));
  }
  if (fields.has_k()) value.set("k", fields.k());
  if (fields.has_variables()) value.set("variables", fields.variables());
  if (fields.has_output()) value.set("output", fields.output());
  if (fields.has_s()) value.set("s", scalar_value(fields.s()));
  if (fields.has_t()) value.set("t", scalar_value(fields.t()));
  if (fields.has_target()) value.set("target", scalar_value(fields.target()));
  return value;
}

Value instance_from(const options::Certificate::Instance& fields, const Definition& definition) {
  if (fields.has_text()) return lua::Sandbox().evaluate(fields.text());
  const Problem& problem = *definition.problem;
  Value value = fields_from(fields);
  for (const auto& entry : *value.as<Value::Record>()) {
    if (!has(definition.fields(), entry.first))
      fail_option("instance." + entry.first, say::kVariantForeignOption(entry.first, problem.name));
  }
  if (problem.family == Family::kExpressions) {
    value.set("left", join(fields.left(), "|"));
    value.set("right", join(fields.right(), "|"));
  }
  if (!has(problem.fields, "edges")) return value;
  value.set("edges", list_from(fields.edges()));
  if (fields.vertices().empty()) {
    Value::List ends;
    for (const options::Certificate::Row& edge : fields.edges())
      append(ends, *list_from(edge.items()).as<Value::List>());
    value.set("vertices", std::move(ends));
  }
  return value;
}

Grader prepare_certificate(const options::Certificate& options, Preparation& preparation) {
  constexpr std::uint64_t kReadingWork = 50'000'000;
  const Definition definition = definition_from(options.problem(), "problem", Role::kWritten);
  const bool has_bound = definition.problem->goal != Goal::kNone;
  const auto remark = [&](Diagnostic diagnostic) {
    diagnostic.field = "instance";
    preparation.warnings.push_back(std::move(diagnostic));
  };
  Value value;
  const CertificateTask task = reading_option("instance", [&] {
    value = instance_from(options.instance(), definition);
    const bool states_bound = value.find("k") != nullptr;
    Wanted wanted = has_bound && !states_bound ? Wanted::kOptimum : Wanted::kCertificate;
    if (options.has_find())
      wanted = static_cast<Wanted>(options.find() - options::Certificate::FIND_CERTIFICATE);
    if (wanted != Wanted::kCertificate) {
      if (!has_bound) fail_option("find", say::kVariantNoOptimum(definition.problem->name));
      if (states_bound) remark(warning_at({}, say::kVariantUnusedBound()));
      if (value.as<Value::Record>() != nullptr) value.set("k", 0);
    }
    auto instance =
        within_budget(kReadingWork, [&](Budget& budget) { return definition.read(value, budget); });
    if (!instance) fail({}, say::kVariantTooLarge());
    return CertificateTask(std::move(*instance), wanted, preparation.settings.effort);
  });
  if (preparation.validating) remark(task.finding());
  offer_certificate(task, definition, value, preparation);
  return [task](const Source& answer) { return task.grade(answer.text); };
}

}  // namespace

Kind reduction_kind() {
  return make_kind(
      {.name = "reduction",
       .summary = say::kReductionAbout(),
       .example_problem = "id: cover\n"
                          "kind: reduction\n"
                          "prompt: Reduce independent set to vertex cover.\n"
                          "from: independent-set\n"
                          "to: vertex-cover\n",
       .example_answer = "function reduce(g)\n"
                         "  return { vertices = g.vertices, edges = g.edges, k = #g.vertices - g.k }\n"
                         "end\n",
       .extension = "lua",
       .answer_form = "function reduce(instance)\n"
                      "  local result = {}\n"
                      "  -- result.field = …\n"
                      "  return result\n"
                      "end\n"},
      prepare_reduction);
}

Kind verifier_kind() {
  return make_kind(
      {.name = "verifier",
       .summary = say::kVerifierAbout(),
       .example_problem = "id: check-cover\n"
                          "kind: verifier\n"
                          "prompt: Show that vertex cover is in NP.\n"
                          "problem: vertex-cover\n",
       .example_answer =
           "function verify(g, cover)\n"
           "  for _, e in ipairs(g.edges) do\n"
           "    if not contains(cover, e[1]) and not contains(cover, e[2]) then return false end\n"
           "  end\n"
           "  return #cover <= g.k\n"
           "end\n",
       .extension = "lua",
       .answer_form = "function verify(instance, certificate)\n"
                      "  -- if … then return true end\n"
                      "  return false\n"
                      "end\n"},
      prepare_verifier);
}

Kind certificate_kind() {
  return make_kind(
      {.name = "certificate",
       .summary = say::kSolutionAbout(),
       .example_problem = "id: triangle\n"
                          "kind: certificate\n"
                          "prompt: Find three vertices that are all joined by the edges ab, bc, bd and cd.\n"
                          "problem: clique\n"
                          "instance: {edges: [[a, b], [b, c], [b, d], [c, d]], k: 3}\n",
       .example_answer = "{b, c, d}\n",
       .answer_form = "{u, v, w}        // a set\n"
                      "x1 = 1, x2 = 0   // or an assignment, or colours\n"
                      "u, v, w          // or a path\n"},
      prepare_certificate);
}

}  // namespace nerode::complexity
