#include <charconv>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/kinds/certificate/options.pb.h"
#include "plugins/complexity/kinds/certificate/phrases.h"
#include "plugins/complexity/kinds/kinds.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/kinds/problem_options.h"
#include "plugins/complexity/kinds/statements.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity::certificate_kind {
namespace {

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

Grader prepare(const options::Certificate& options, Preparation& preparation) {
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
        within_budget(kInstanceReadingBudget, [&](Budget& budget) { return definition.read(value, budget); });
    if (!instance) fail({}, say::kVariantTooLarge());
    return CertificateTask(std::move(*instance), wanted, preparation.settings.effort);
  });
  if (preparation.validating) remark(task.finding());
  offer_certificate(task, definition, value, preparation);
  return [task](const Source& answer) { return task.grade(answer.text); };
}

}  // namespace

Kind define() {
  return make_kind({.name = "certificate",
                    .summary = say::kSolutionAbout(),
                    .example_problem = kExample.problem,
                    .example_answer = kExample.answer,
                    .answer_form = "{u, v, w}        // a set\n"
                                   "x1 = 1, x2 = 0   // or an assignment, or colours\n"
                                   "u, v, w          // or a path\n"},
                   prepare);
}

}  // namespace nerode::complexity::certificate_kind
