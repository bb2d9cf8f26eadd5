#include "plugins/complexity/kinds/resource_bound/resources.h"

#include <cmath>
#include <stdexcept>

#include "checkers/grading/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "plugins/complexity/formats/growth_parser.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/kinds/resource_bound/phrases.h"
#include "plugins/complexity/theory/resources/survey.h"
#include "plugins/turing/formats/machine_text.h"
#include "plugins/turing/machines/inspection.h"
#include "plugins/turing/machines/language_check.h"
#include "plugins/turing/machines/run_report.h"
#include "plugins/turing/machines/statements.h"
#include "plugins/turing/theory/budgets.h"
#include "plugins/turing/topic/phrases.h"

namespace nerode::complexity::resources {
namespace {

using turing::TuringMachine;

constexpr std::uint32_t kMostFromLength = 32;
constexpr std::uint64_t kNoLimit = UINT64_MAX;
/// A loop is not followed further than this to show that it breaks a bound.
constexpr std::uint64_t kMostStepsInLoop = 10'000'000;
/// Below this length, measurements say nothing about growth.
constexpr std::size_t kLeastTopLength = 12;
constexpr std::size_t kLongestWordShown = 20;
constexpr std::size_t kMostViolations = 4;

/// One bound, ready to check machines against.
struct Limit {
  bool is_time = true;
  /// For an asymptotic bound, what stands inside the O.
  std::string text;
  /// An explicit bound has one or both of these. The second serves where the first has no value.
  std::optional<turing::StepBound> rational;
  std::optional<growth::Function> real;
  growth::Function order;

  [[nodiscard]] bool is_explicit() const { return rational || real; }
  [[nodiscard]] std::uint64_t at(std::size_t length) const {
    // Rounding errors must never count against a machine.
    constexpr long double kSlack = 1e-9L;
    constexpr long double kLargest = 1e18L;
    if (const auto most = rational ? rational->at(length) : std::nullopt) return *most;
    if (!real) return kNoLimit;
    const long double most = growth::approximate(*real, static_cast<long double>(length));
    if (most >= 0 && most < kLargest) return static_cast<std::uint64_t>(most + (most + 1) * kSlack);
    return kNoLimit;
  }
  [[nodiscard]] Message subject() const {
    if (is_explicit()) return (is_time ? say::kResourceClaimTime : say::kResourceClaimSpace)(text);
    return (is_time ? say::kResourceTime : say::kResourceSpace)("O(" + text + ')');
  }
};

bool is_asymptotic(const std::string& text) {
  try {
    return std::ranges::count(growth::scan_growth(text), growth::Token::Type::kClass, &growth::Token::type) >
           0;
  } catch (const InputError&) {
    // The reader of explicit bounds knows other signs, and reports what it does not know.
    return false;
  }
}

void read_asymptotic(const std::string& text, const Conventions& conventions, Limit& limit) {
  growth::GrowthParser parser(text, conventions);
  if (parser.peek().type != growth::Token::Type::kClass || parser.take_class() != growth::Relation::kBigO) {
    fail({}, say::kResourceOnlyBigO());
  }
  const growth::Token& open = parser.take();
  const std::size_t start = parser.peek().offset;
  limit.order = parser.function();
  limit.text = parser.text_since(start);
  parser.close(open);
  parser.finish();
  if (!(growth::approximate(limit.order, kLongestInput) > 0)) fail({}, say::kGrowthNotPositive());
}

/// Roots and decimals are beyond the exact arithmetic, but not beyond that of functions.
void read_explicit(const std::string& text, const Conventions& conventions, Limit& limit) {
  try {
    growth::GrowthParser parser(text, conventions);
    growth::Function function = parser.function();
    parser.finish();
    limit.real = std::move(function);
  } catch (const InputError&) {
    if (text.find("sqrt") != std::string::npos) throw;
  }
  try {
    limit.rational.emplace(text);
  } catch (const InputError&) {
    if (!limit.real) throw;
  }
}

/// A reference machine is checked like an answer against its own words, which leaves only whether it halts.
void check_reference_halts(const LanguageTask& task) {
  const auto* machine = dynamic_cast<const TuringMachine*>(task.reference.get());
  if (machine == nullptr) return;
  Outcome unused;
  const Comparison found = turing::check_language(task, *machine, {}, unused);
  if (!found.refutations.empty())
    fail_option("reference", say::kResourceReferenceLoops(task.alphabet.show(found.refutations[0].word)));
  if (found.left_open && !found.notes.empty())
    fail_option("reference", say::kReferenceUnfinished().followed_by(found.notes.front().message));
}

Limit read_limit(const std::string& text, const std::string& field, std::size_t shortest,
                 Preparation& preparation) {
  Limit limit{field == "time", text};
  reading_option(field, [&] {
    if (is_asymptotic(text)) return read_asymptotic(text, preparation.settings.conventions, limit);
    read_explicit(text, preparation.settings.conventions, limit);
    bool applies = false;
    for (std::size_t more = 0; more < kMostFromLength; ++more)
      applies |= limit.at(shortest + more) != kNoLimit;
    if (!applies) fail({}, say::kResourceNeverApplies());
  });
  // The logarithm of 0 may leave the first length without a bound.
  const std::size_t first = limit.at(shortest) == kNoLimit ? shortest + 1 : shortest;
  if (limit.is_time && limit.at(first) == 0) {
    preparation.warnings.push_back(warning_at({}, say::kResourceZeroBound(first)));
    preparation.warnings.back().field = field;
  }
  return limit;
}

Message decimal(long double value) {
  constexpr long double kLargest = 1e15L;
  if (std::isnan(value) || value < 0 || value >= kLargest) return "–";
  const std::int64_t hundredths = std::llround(value * 100);
  return say::kResourceDecimal(hundredths / 100, std::to_string(100 + hundredths % 100).substr(1));
}

/// Checks one machine against one bound.
class BoundCheck {
 public:
  BoundCheck(const LanguageTask& task, const TuringMachine& machine, const Limit& limit, Resource resource)
      : task_(task), machine_(machine), limit_(limit), resource_(resource) {}

  void run(const std::vector<Word>& promising, std::size_t shortest, Outcome& outcome) {
    Meter meter(machine_.table(), resource_);
    found_ = survey(meter, promising,
                    {task_.alphabet.size(), shortest, task_.settings.seed, task_.settings.effort,
                     [&](std::size_t length) { return limit_.at(length); }});
    const Reach reach{Certainty::kTested, std::max(found_.full_lengths, 1U) - 1, found_.samples};
    const Claim claim{limit_.subject(), true, say::kResourceByMeasuring(), reach};
    if (!limit_.is_explicit()) return conclude_growth(claim, outcome);
    if (refute(outcome)) return;
    const bool is_cut_short =
        found_.last && (found_.last->usage.end != Usage::End::kGaveUp || found_.full_lengths <= shortest + 1);
    if (is_cut_short) return outcome.leave_open(say::kResourceTooFewRuns(claim.subject));
    outcome.claims.push_back(claim);
  }

 private:
  [[nodiscard]] Message complaint(const Case& failed, std::uint64_t most) const {
    const Word& word = failed.word;
    const Message named = (word.empty() ? say::kTheEmptyWord : say::kTheWord)(task_.alphabet.show(word));
    Message text = (limit_.is_time ? say::kResourceTooSlow : say::kResourceTooWide)(named, most, word.size());
    if (!machine_.is_deterministic()) text = text.followed_by(say::kResourceEveryBranch());
    return text;
  }

  /// False unless a run breaks the bound on the plain simulator too.
  bool refute(Outcome& outcome) const {
    if (!found_.last || found_.last->usage.end == Usage::End::kGaveUp) return false;
    const auto& [word, usage] = *found_.last;
    const std::uint64_t most = limit_.at(word.size());
    if (usage.end == Usage::End::kLoops && (!limit_.is_time || most > kMostStepsInLoop)) return false;
    const auto step = within_budget(turing::kRunReplayBudget, [&](Budget& budget) {
      return step_over_limit(machine_.program(), word, usage.branch, resource_, most, budget);
    });
    if (!step) return false;
    if (!*step) throw std::logic_error("a run that broke a bound did not replay");
    const Message sentence = complaint(*found_.last, most);
    Diagnostic message = turing::explain_branch(machine_.program(), turing::cells_of(word),
                                                {usage.branch.choices, **step}, sentence)
                             .value_or(Diagnostic{sentence});
    message.level = Level::kCounterexample;
    outcome.lower_to(Verdict::kWrong);
    outcome.messages.push_back(std::move(message));
    outcome.counterexamples.push_back({task_.alphabet.write(word), "WITHIN_BOUND",
                                       limit_.is_time ? "TOO_MANY_STEPS" : "TOO_MANY_CELLS",
                                       word.size() <= found_.full_lengths});
    outcome.claims.push_back({limit_.subject(), false, say::kResourceByMeasuring(), {Certainty::kProved}});
    return true;
  }

  [[nodiscard]] long double ratio_of(const Case& measured) const {
    const long double bound =
        growth::approximate(limit_.order, static_cast<long double>(measured.word.size()));
    return bound > 0 ? static_cast<long double>(measured.usage.amount) / bound : -1;
  }

  /// A run that did not finish is marked, and its figures are lower bounds.
  [[nodiscard]] std::vector<Table::Cell> row_for(const Case& measured) const {
    const bool is_open = measured.usage.end != Usage::End::kComplete;
    const auto figure = [&](const Message& value) {
      return is_open ? Message("≥").followed_by(value) : value;
    };
    return {{measured.word.size()},
            {abbreviated(task_.alphabet.show(measured.word), kLongestWordShown)},
            {figure(measured.usage.amount), is_open},
            {figure(decimal(ratio_of(measured))), is_open}};
  }

  void conclude_growth(Claim claim, Outcome& outcome) const {
    const Message unit = limit_.is_time ? say::kResourceHeadingSteps() : say::kResourceHeadingCells();
    const bool is_atom = limit_.text.find_first_of(" +-*/") == std::string::npos;
    const std::string divisor = is_atom ? limit_.text : '(' + limit_.text + ')';
    Table table{{"n", say::kResourceHeadingWord(), unit, say::kResourceHeadingRatio(unit, divisor)}};
    std::vector<long double> ratios;
    for (const Case& worst : found_.worst) {
      table.rows.push_back(row_for(worst));
      if (const long double ratio = ratio_of(worst); ratio >= 0) ratios.push_back(ratio);
    }
    // The budget always runs out in some run. That says something only if the run had already outgrown the
    // rest.
    const bool breaks_out = found_.last && (ratios.empty() || found_.last->usage.end == Usage::End::kLoops ||
                                            ratio_of(*found_.last) > 2 * std::ranges::max(ratios));
    if (breaks_out) table.rows.push_back(row_for(*found_.last));
    outcome.messages.push_back({say::kResourceWorstCases(claim.subject),
                                {},
                                Severity::kNote,
                                Level::kCounterexample,
                                {std::move(table)}});
    if (ratios.size() < kLeastRatios || found_.worst.back().word.size() < kLeastTopLength) {
      outcome.leave_open(say::kResourceTooFewRuns(claim.subject));
    } else if (breaks_out || !levels_off(ratios)) {
      outcome.leave_open(say::kResourceUnclear(claim.subject));
    } else {
      claim.text = say::kResourceFits(claim.subject, found_.worst.back().word.size());
      outcome.claims.push_back(std::move(claim));
    }
  }

  const LanguageTask& task_;
  const TuringMachine& machine_;
  const Limit& limit_;
  Resource resource_;
  Survey found_;
};

struct ResourceTask {
  LanguageTask language;
  turing::Demands demands;
  InputTape input_tape;
  std::size_t shortest;
  std::vector<Limit> limits;
  std::vector<Word> promising;
};

Outcome check_bounds(const ResourceTask& task, const TuringMachine& machine) {
  const turing::Program& program = machine.program();
  const std::vector<std::uint32_t> writes = writes_to_input(program);
  Outcome outcome;
  if (task.input_tape == InputTape::kReadOnly) {
    std::vector<Diagnostic> violations;
    for (std::size_t i = 0; i < std::min(writes.size(), kMostViolations); ++i) {
      const turing::Transition& move = program.transitions[writes[i]];
      violations.push_back(
          error_at(move.position, say::kResourceWritesInput(write_transition(program, move))));
    }
    outcome.require(say::kResourceClaimReadOnly(), std::move(violations));
  }
  const Resource space =
      task.input_tape == InputTape::kCounted || !writes.empty() ? Resource::kSpace : Resource::kWorkSpace;
  for (const Limit& limit : task.limits) {
    const std::size_t claims = outcome.claims.size();
    BoundCheck(task.language, machine, limit, limit.is_time ? Resource::kTime : space)
        .run(task.promising, task.shortest, outcome);
    const bool is_met = outcome.claims.size() > claims && outcome.claims.back().holds;
    if (!limit.is_time && !is_met && !writes.empty() && task.input_tape != InputTape::kCounted) {
      outcome.messages.push_back(
          note_at(program.transitions[writes.front()].position, say::kResourceInputCounted()));
    }
  }
  return outcome;
}

Outcome judge(const ResourceTask& task, const Source& answer) {
  Outcome bounds;
  Outcome outcome = turing::judge_machine(
      task.language, answer, task.demands,
      [&](const TuringMachine& machine, Outcome& /*so_far*/) { bounds = check_bounds(task, machine); });
  // What a machine with the wrong language needs is of no interest.
  if (!outcome.counterexamples.empty()) return outcome;
  if (outcome.verdict == Verdict::kWrong || bounds.verdict == Verdict::kWrong) {
    // The answer will not go to a person after all.
    const auto promises_review = [](const Diagnostic& message) {
      return message.severity == Severity::kWarning && message.position.line == 0;
    };
    if (outcome.verdict == Verdict::kUndecided) std::erase_if(outcome.messages, promises_review);
    std::erase_if(bounds.messages, promises_review);
  }
  outcome.lower_to(bounds.verdict);
  append(outcome.claims, bounds.claims);
  append(outcome.counterexamples, bounds.counterexamples);
  append(outcome.messages, bounds.messages);
  turing::order_counterexamples(outcome);
  return outcome;
}

void offer_bounds(const LanguageTask& task, const turing::Demands& demands, const Bounds& bounds,
                  const std::vector<Limit>& limits, Preparation& preparation) {
  std::vector<Message> requirements = turing::requirements_of(demands);
  for (const Limit& limit : limits) requirements.push_back(limit.subject());
  if (bounds.input_tape == InputTape::kReadOnly) requirements.push_back(say::kResourceStateReadOnly());
  preparation.offer.statement.push_back(captioned(say::kStateDecides()));
  turing::state_requirements(requirements, preparation.offer);
  if (bounds.from_length > 0)
    preparation.offer.statement.push_back(captioned(say::kResourceStateFrom(bounds.from_length)));
  if (!preparation.validating) return;
  turing::validate_demands(&task, demands, preparation);
  const Limit& first = limits.front();
  if (!first.is_time || !first.is_explicit()) return;
  const auto steps_at = [&](std::size_t length) {
    return length < bounds.from_length ? kNoLimit : first.at(length);
  };
  turing::validate_steps(task, steps_at, "time", preparation);
}

}  // namespace

Grader resource_grader(LanguageTask task, const turing::Demands& demands, const Bounds& bounds,
                       Preparation& preparation) {
  if (!bounds.time && !bounds.space) fail({}, say::kResourceNoBound());
  if (bounds.from_length > kMostFromLength)
    fail_option("from_length", say::kResourceFromLength(kMostFromLength));
  const std::size_t shortest = std::max(bounds.from_length, task.ignore_empty_word ? 1U : 0U);
  std::vector<Limit> limits;
  if (bounds.time) limits.push_back(read_limit(*bounds.time, "time", shortest, preparation));
  if (bounds.space) limits.push_back(read_limit(*bounds.space, "space", shortest, preparation));
  if (preparation.validating) check_reference_halts(task);
  offer_bounds(task, demands, bounds, limits, preparation);
  std::vector<Word> promising = promising_words(task);
  return std::bind_front(judge, ResourceTask{std::move(task), demands, bounds.input_tape, shortest,
                                             std::move(limits), std::move(promising)});
}

}  // namespace nerode::complexity::resources
