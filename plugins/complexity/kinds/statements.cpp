#include "plugins/complexity/kinds/statements.h"

#include <algorithm>
#include <array>

#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/theory/budgets.h"
#include "plugins/turing/machines/statements.h"

namespace nerode::complexity {
namespace {

using Entry = std::pair<std::string_view, const Phrase<0>*>;

constexpr std::array<Entry, 21> kQuestions{{
    {"cnf-sat", &say::kAsksClauses},
    {"3sat", &say::kAsksClauses},
    {"2sat", &say::kAsksClauses},
    {"nae-sat", &say::kAsksNotAllEqual},
    {"max-2sat", &say::kAsksManyClauses},
    {"sat", &say::kAsksFormula},
    {"circuit-sat", &say::kAsksCircuit},
    {"clique", &say::kAsksClique},
    {"independent-set", &say::kAsksIndependent},
    {"vertex-cover", &say::kAsksVertexCover},
    {"dominating-set", &say::kAsksDominating},
    {"3-coloring", &say::kAsksThreeColours},
    {"k-coloring", &say::kAsksColours},
    {"hamiltonian-cycle", &say::kAsksCycle},
    {"hamiltonian-path", &say::kAsksPath},
    {"bipartite-matching", &say::kAsksMatching},
    {"3d-matching", &say::kAsksTriples},
    {"set-cover", &say::kAsksSetCover},
    {"subset-sum", &say::kAsksSubsetSum},
    {"partition", &say::kAsksPartition},
    {"star-free-inequivalence", &say::kAsksInequivalence},
}};

constexpr std::array<Entry, 20> kMeanings{{
    {"variables", &say::kMeansVariables},
    {"clauses", &say::kMeansClauses},
    {"formula", &say::kMeansFormula},
    {"gates", &say::kMeansGates},
    {"output", &say::kMeansOutput},
    {"vertices", &say::kMeansVertices},
    {"edges", &say::kMeansEdges},
    {"s", &say::kMeansVertex},
    {"t", &say::kMeansVertex},
    {"left", &say::kMeansSide},
    {"right", &say::kMeansSide},
    {"x", &say::kMeansSide},
    {"y", &say::kMeansSide},
    {"z", &say::kMeansSide},
    {"triples", &say::kMeansTriples},
    {"universe", &say::kMeansUniverse},
    {"sets", &say::kMeansSets},
    {"numbers", &say::kMeansNumbers},
    {"target", &say::kMeansTarget},
    {"k", &say::kMeansBound},
}};

Message entry_for(std::span<const Entry> entries, std::string_view key) {
  const auto found = std::ranges::find(entries, key, &Entry::first);
  return found == entries.end() ? Message() : (*found->second)();
}

Message question_of(const Definition& definition) {
  const Variant& variant = definition.variant;
  Message text = entry_for(kQuestions, definition.problem->name);
  if (variant.directed) text = text.followed_by(say::kVariantDirected());
  if (variant.endpoints) text = text.followed_by(say::kVariantEndpoints());
  return text;
}

/// The question, and what all instances have in common.
Message description_of(const Definition& definition) {
  const Variant& variant = definition.variant;
  Message text = question_of(definition);
  const auto add_if = [&](bool applies, const Message& sentence) {
    if (applies) text = text.followed_by(sentence);
  };
  add_if(!variant.isolated_vertices, say::kVariantNoIsolated());
  if (definition.problem->family != Family::kClauses) return text;
  const bool is_exact = variant.min_literals == variant.max_literals;
  add_if(is_exact, say::kVariantExactly(variant.max_literals));
  add_if(!is_exact && variant.min_literals > 1, say::kVariantAtLeast(variant.min_literals));
  add_if(!is_exact && variant.max_literals != UINT32_MAX, say::kVariantAtMost(variant.max_literals));
  add_if(!variant.repeats, say::kVariantNoRepeats());
  return text;
}

/// With an example only where instances of that shape can be generated.
Table fields_of(const Definition& definition, const Sample& example) {
  Table table{.headings = {say::kProblemField(), say::kProblemMeaning(), say::kProblemExample()}};
  for (const std::string_view key : definition.fields()) {
    const Value* value = example.value.find(key);
    if (value == nullptr && example.instance != nullptr) continue;
    const bool is_expression = definition.problem->family == Family::kExpressions;
    table.rows.push_back({{key},
                          {is_expression ? say::kMeansExpression() : entry_for(kMeanings, key)},
                          {value != nullptr ? to_lua(*value) : ""}});
  }
  return table;
}

/// For a problem whose instances a program writes, which may be of a shape that none is ever given.
Sample example_of_target(const Definition& target) {
  constexpr std::uint32_t kWidestShown = 5;
  // Both examples on the same graph would look like a reduction at work, and might give one away.
  constexpr std::uint64_t kOtherSeed = 1;
  Definition tame = target;
  Variant& variant = tame.variant;
  variant.repeats = false;
  variant.min_literals = std::max(variant.min_literals, 1U);
  variant.max_literals = std::min(variant.max_literals, std::clamp(variant.min_literals, 3U, kWidestShown));
  return variant.max_literals < std::max(variant.min_literals, 2U) ? Sample()
                                                                   : small_sample(tame, kOtherSeed);
}

std::string comment_with(const std::string& name, const Value& value) {
  return "-- " + name + " = " + to_lua(value) + '\n';
}

std::string reduction_template(const ReductionTask& task, const Sample& given, const Sample& wanted) {
  std::vector<std::string> fields;
  for (const std::string_view key : task.to.fields()) {
    const Value* value = wanted.value.find(key);
    if (value == nullptr && wanted.instance != nullptr) continue;
    const bool is_number = value != nullptr ? value->as<std::int64_t>() != nullptr : key != "clauses";
    const bool is_text = value != nullptr && value->as<std::string>() != nullptr;
    fields.push_back(std::string(key) + (is_number ? " = 0" : is_text ? " = \"\"" : " = {}"));
  }
  return comment_with("instance", given.value) + "function reduce(instance)\n  local result = { " +
         join(fields, ", ") + " }\n\n  return result\nend\n";
}

/// Throws an InputError if the program cannot be loaded.
lua::Call call_once(std::string_view program, std::string_view signature,
                    std::span<const Value* const> arguments, std::span<const std::string_view> fields,
                    Preview& preview) {
  lua::Sandbox sandbox;
  lua::Call call = sandbox.load(program, signature, kLuaCallBudget);
  if (call.returned()) call = sandbox.call(arguments, fields, kLuaCallBudget);
  if (call.error) preview.notes.push_back(error_at({call.line}, *call.error));
  if (call.exceeded)
    preview.notes.push_back(warning_at({call.line}, lua::describe(*call.exceeded, kLuaCallBudget)));
  Outcome printed;
  report_printed(call, printed);
  append(preview.notes, printed.messages);
  return call;
}

/// Throws an InputError if the value is no instance. One that is too large stays a bare value.
Sample sample_to_show(const Definition& definition, Value value) {
  Sample sample{.value = std::move(value), .decided = false};
  const auto read = [&](Budget& budget) { return definition.read(sample.value, budget); };
  if (auto instance = within_budget(kPreviewInstanceBudget, read)) sample.instance = std::move(*instance);
  return sample;
}

Sample typed_sample(const Definition& definition, const std::string& text, const Sample& example) {
  try {
    const bool lacks_braces = !trim(text).starts_with('{');
    return sample_to_show(definition, lua::Sandbox().evaluate(lacks_braces ? '{' + text + '}' : text));
  } catch (const InputError& error) {
    throw InputError({.message = say::kOwnInstanceBad(definition.problem->name, error.diagnostic().message),
                      .blocks = {Listing{listing_of(example.value)}}});
  }
}

/// Neither instance is solved, since that would be a check.
Preview preview_reduction(const ReductionTask& task, const Sample& example, std::string_view program,
                          const std::optional<std::string>& typed) {
  const bool is_own = typed && !trim(*typed).empty();
  const Sample given = is_own ? typed_sample(task.from, *typed, example) : example;
  Preview preview;
  const auto show = [&](const Message& caption, const Sample& sample) {
    preview.pictures.push_back(captioned(caption, show_sample({}, Severity::kNote, sample).blocks));
  };
  lua::Call call =
      call_once(program, "reduce(instance)", std::array{&given.value}, task.to.fields(), preview);
  show((is_own ? say::kPictureGiven : say::kPictureExample)(task.from.problem->name), given);
  if (!call.returned()) return preview;
  const std::string_view target = task.to.problem->name;
  try {
    if (call.result.is_nil()) fail({}, say::kReductionReturnsNothing());
    show(say::kPictureImage(target), sample_to_show(task.to, call.result));
  } catch (const InputError& error) {
    preview.notes.push_back(
        error_at({}, say::kReductionNoInstance(target).followed_by(error.diagnostic().message)));
    if (!call.result.is_nil()) show(say::kReductionImage(), {.value = std::move(call.result)});
  }
  return preview;
}

bool is_in_p(const Definition& definition) {
  const Problem& problem = *definition.problem;
  // Two literals make clauses easy, unless it is about how many can be satisfied.
  const std::uint32_t widest_easy = problem.goal == Goal::kNone ? 2 : 1;
  return problem.in_p ||
         (problem.family == Family::kClauses && definition.variant.max_literals <= widest_easy);
}

void validate(const ReductionTask& task, const Sample& example, Preparation& preparation) {
  const auto warn = [&](const std::string& field, const Message& reason) {
    preparation.warnings.emplace_back(warning_at({}, reason)).field = field;
  };
  const bool is_hard = !is_in_p(task.from);
  if (is_hard && is_in_p(task.to))
    warn("to", say::kReductionIntoP(task.from.problem->name, task.to.problem->name));
  for (const auto& [field, bound] :
       {std::pair{"require.max_steps", &task.max_steps}, {"require.max_size", &task.max_size}}) {
    if (*bound && (*bound)->broken_by(0, example.instance->counts()))
      warn(field, say::kReductionBoundNegative());
  }
  constexpr std::uint64_t kLarge = 1'000'000;
  if (is_hard && task.max_size && task.max_size->broken_by(kLarge / 1'000, {kLarge, kLarge}))
    warn("require.max_size", say::kReductionBoundFlat());
}

Message certificate_shape(const Definition& definition, const CertificateForm& form) {
  if (form.shape == Shape::kAssignment) return say::kCertificateIsAssignment();
  if (form.shape == Shape::kColoring) return say::kCertificateIsColours();
  if (form.shape == Shape::kWord) return say::kCertificateIsWord();
  for (const std::string_view list : {"triples", "sets", "numbers", "edges"}) {
    if (form.by_position && has(definition.problem->fields, list)) return say::kCertificateIsPositions(list);
  }
  return say::kCertificateIsVertices();
}

/// Unlike `listing_of`, it leaves nothing out.
std::string whole_listing(const Value& instance, bool with_bound) {
  std::vector<std::string> lines;
  for (const auto& [key, value] : *instance.as<Value::Record>()) {
    if (key != "k" || with_bound) lines.push_back(key + " = " + to_lua(value));
  }
  return join(lines, "\n");
}

/// It names items that no instance is likely to have, and so solves none.
std::string certificate_template(const CertificateForm& form, const Definition& definition) {
  if (form.shape == Shape::kAssignment) return "// x1 = 1, x2 = 0, …\n";
  if (form.shape == Shape::kColoring) return "// u = 1, v = 2, …\n";
  if (form.shape == Shape::kOrder) return "// u, v, w, …\n";
  if (form.shape == Shape::kWord) return "// 0110…\n";
  if (form.items_are_sets) return "// {u, v}, {w}, …\n";
  if (has(definition.problem->fields, "triples")) return "// (u, v, w), …\n";
  return definition.problem->family == Family::kMatching ? "// (u, v), …\n" : "// {u, v, …}\n";
}

}  // namespace

void offer_reduction(const ReductionTask& task, Preparation& preparation) {
  const Sample given = small_sample(task.from);
  const Sample wanted = example_of_target(task.to);
  Offer& offer = preparation.offer;
  offer.statement = {captioned(say::kProblemFrom(task.from.problem->name, description_of(task.from)),
                               {fields_of(task.from, given)}),
                     captioned(say::kProblemTo(task.to.problem->name, description_of(task.to)),
                               {fields_of(task.to, wanted)})};
  std::vector<Message> bounds;
  if (task.max_steps) bounds.push_back(say::kReductionClaimSteps(task.max_steps->text()));
  if (task.max_size) bounds.push_back(say::kReductionClaimSize(task.max_size->text()));
  turing::state_requirements(bounds, offer);
  offer.answer_template = reduction_template(task, given, wanted);
  offer.runs_words = true;
  offer.preview = [task, given](const Source& answer, const std::optional<std::string>& typed) {
    return preview_reduction(task, given, answer.text, typed);
  };
  if (preparation.validating) validate(task, given, preparation);
}

void offer_verifier(const VerifierTask& task, Preparation& preparation) {
  const Sample example = small_sample(task.problem);
  const CertificateForm form = example.instance->form();
  const Value certificate = certificate_value(form, example.certificate.value());
  Offer& offer = preparation.offer;
  offer.statement = {
      captioned(say::kProblemFrom(task.problem.problem->name, description_of(task.problem)),
                {fields_of(task.problem, example)}),
      captioned(
          certificate_shape(task.problem, form).followed_by(say::kCertificateExample(to_lua(certificate))))};
  offer.answer_template = comment_with("instance", example.value) + comment_with("certificate", certificate) +
                          "function verify(instance, certificate)\n\n  return false\nend\n";
  offer.preview = [example, certificate](const Source& answer, const std::optional<std::string>& /*word*/) {
    Preview preview;
    const lua::Call call = call_once(answer.text, "verify(instance, certificate)",
                                     std::array{&example.value, &certificate}, {}, preview);
    preview.pictures.push_back(
        captioned(say::kCertificateTried(to_lua(certificate)),
                  show_sample({}, Severity::kNote, example, example.certificate).blocks));
    if (call.returned())
      preview.pictures.push_back(captioned(say::kVerifierReturned(abbreviated(to_lua(call.result)))));
    return preview;
  };
}

void offer_certificate(const CertificateTask& task, const Definition& definition, const Value& instance,
                       Preparation& preparation) {
  const bool largest = definition.problem->goal == Goal::kAtLeast;
  const Wanted wanted = task.wanted();
  Message request = say::kSolutionStateAny();
  if (wanted == Wanted::kOptimum)
    request = (largest ? say::kSolutionStateLargest : say::kSolutionStateLeast)();
  if (wanted == Wanted::kOptimalValue)
    request = (largest ? say::kSolutionStateLargestValue : say::kSolutionStateLeastValue)();
  std::vector<Block> blocks{Listing{whole_listing(instance, wanted == Wanted::kCertificate)}};
  if (std::optional<Block> drawing = task.instance().draw(std::nullopt))
    blocks.push_back(std::move(*drawing));
  Offer& offer = preparation.offer;
  offer.statement = {
      captioned(say::kProblemInstance(definition.problem->name, question_of(definition)), blocks),
      captioned(request)};
  offer.solve = [task] { return task.solution(); };
  if (wanted == Wanted::kOptimalValue) {
    offer.answer_template = "k = \n";
    return;
  }
  offer.answer_template = certificate_template(task.instance().form(), definition);
  offer.preview = [task](const Source& answer, const std::optional<std::string>& /*word*/) {
    return task.preview(answer.text);
  };
}

}  // namespace nerode::complexity
