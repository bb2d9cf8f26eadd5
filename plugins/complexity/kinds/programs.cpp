#include "plugins/complexity/kinds/programs.h"

#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {
namespace {

Message small_instances(Family family, std::uint32_t level) {
  switch (family) {
    case Family::kClauses:
      return say::kSamplesByLiterals(level);
    case Family::kGates:
      return say::kSamplesByGates(level);
    case Family::kMatching:
      return say::kSamplesBySide(level);
    case Family::kSets:
      return say::kSamplesByElements(level);
    case Family::kNumbers:
      return say::kSamplesBySum(level);
    case Family::kExpressions:
      return say::kSamplesBySymbols(level);
    default:
      return say::kSamplesByVertices(level);
  }
}

}  // namespace

SizeBound::SizeBound(const std::string& text)
    : text_(text), expression_(text, Expression::Type::kNumber, {.numbers = {"n", "m"}}, {}) {}

std::optional<std::int64_t> SizeBound::broken_by(std::uint64_t measured, Counts counts) const {
  const Arguments sizes{
      .numbers = {static_cast<std::int64_t>(counts.n), static_cast<std::int64_t>(counts.m)}};
  const auto evaluate = [&](Budget& budget) {
    const std::optional<Number> exact = expression_.number(sizes, budget);
    return exact ? exact->floor(budget).small() : std::nullopt;
  };
  const std::optional<std::int64_t> bound = within_budget(kSizeBoundBudget, evaluate).value_or(std::nullopt);
  return bound && std::cmp_greater(measured, *bound) ? bound : std::nullopt;
}

bool load_program(lua::Sandbox& sandbox, std::string_view program, std::string_view signature,
                  Outcome& outcome) {
  const lua::Call call = sandbox.load(program, signature, kLuaCallBudget);
  if (!call.exceeded) return true;
  outcome.leave_open(lua::describe(*call.exceeded, kLuaCallBudget));
  outcome.messages.back().position.line = call.line;
  return false;
}

void pay_for(const lua::Call& call, Budget& budget) {
  constexpr std::uint64_t kUnitsPerStep = 5;
  budget.spend(std::min(budget.left(), call.work * kUnitsPerStep));
}

Diagnostic show_sample(Message message, Severity severity, const Sample& sample,
                       const std::optional<Certificate>& marked) {
  Diagnostic diagnostic{.message = std::move(message),
                        .severity = severity,
                        .level = Level::kCounterexample,
                        .blocks = {Listing{listing_of(sample.value)}}};
  if (sample.instance == nullptr) return diagnostic;
  if (std::optional<Block> drawing = sample.instance->draw(marked))
    diagnostic.blocks.push_back(std::move(*drawing));
  return diagnostic;
}

void report_unfinished(const lua::Call& call, const Sample& sample, Outcome& outcome) {
  outcome.lower_to(call.error ? Verdict::kWrong : Verdict::kUndecided);
  outcome.messages.push_back(call.error
                                 ? error_at({call.line}, *call.error)
                                 : warning_at({call.line}, lua::describe(*call.exceeded, kLuaCallBudget)));
  outcome.messages.push_back(show_sample(say::kSamplesHappensOn(), Severity::kNote, {.value = sample.value}));
}

void report_printed(const lua::Call& call, Outcome& outcome) {
  if (call.has_spare_values)
    outcome.messages.emplace_back(note_at({}, say::kLuaSpareValues())).level = Level::kCounterexample;
  if (call.printed.empty()) return;
  outcome.messages.push_back({.message = say::kLuaPrinted(),
                              .severity = Severity::kNote,
                              .level = Level::kCounterexample,
                              .blocks = {Listing{call.printed}}});
}

void report_coverage(const Message& subject, const Definition& definition, const Coverage& coverage,
                     Outcome& outcome) {
  if (coverage.listed == 0 || (!coverage.suffices() && outcome.verdict == Verdict::kCorrect)) {
    outcome.leave_open(say::kSamplesTooFew(coverage.listed + coverage.yes + coverage.no));
    return;
  }
  outcome.reach = {.exhaustive_length = coverage.level, .samples = coverage.yes + coverage.no};
  Message text = say::kSamplesPassed(subject, coverage.listed,
                                     small_instances(definition.problem->family, coverage.level),
                                     coverage.yes, coverage.no);
  if (coverage.skipped > 0) text = text.followed_by(say::kSamplesSkipped(coverage.skipped));
  outcome.claims.insert(outcome.claims.begin(), {subject, true, say::kSamplesMethod(), outcome.reach, text});
}

void report_refutation(const Message& subject, Counterexample counterexample, Outcome& outcome) {
  outcome.lower_to(Verdict::kWrong);
  outcome.reach = {Certainty::kProved};
  outcome.claims.push_back({subject, false, say::kSamplesMethod(), outcome.reach});
  counterexample.type = Counterexample::Input::kInstance;
  outcome.counterexamples.push_back(std::move(counterexample));
}

}  // namespace nerode::complexity
