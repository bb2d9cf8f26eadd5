#include <array>
#include <map>
#include <tuple>

#include "checkers/support/index.h"
#include "plugins/complexity/kinds/certificates.h"
#include "plugins/complexity/kinds/phrases.h"
#include "plugins/complexity/kinds/programs.h"
#include "plugins/complexity/kinds/reduction/constants.h"
#include "plugins/complexity/kinds/reduction/far_names.h"
#include "plugins/complexity/kinds/reduction/phrases.h"
#include "plugins/complexity/kinds/reduction/scaling.h"
#include "plugins/complexity/kinds/reduction/search_signs.h"
#include "plugins/complexity/theory/budgets.h"

namespace nerode::complexity {
namespace {

constexpr std::array<std::uint32_t, 8> kScales{4, 6, 8, 12, 16, 24, 32, 48};

enum class Fault { kOtherAnswer, kNoInstance, kError, kManySteps, kLargeImage };

/// One run of the program, as far as it got.
struct Mapping {
  Sample sample;
  lua::Call call;
  Sample image;
  std::uint64_t image_size = 0;
  std::optional<Fault> fault;
  Message reason;
};

/// Whether a number may have been rounded or have wrapped around, which is Lua's fault and not the idea's.
bool has_inexact_number(const Value& value) {
  if (const auto* integer = value.as<std::int64_t>())
    return *integer >= kExactNumbers || *integer <= -kExactNumbers;
  if (const auto* real = value.as<double>()) return std::abs(*real) >= static_cast<double>(kExactNumbers);
  if (const auto* list = value.as<Value::List>()) return std::ranges::any_of(*list, has_inexact_number);
  const auto* record = value.as<Value::Record>();
  return record != nullptr &&
         std::ranges::any_of(*record, has_inexact_number, &Value::Record::value_type::second);
}

/// Notices a program that solves the instance and pads a fixed result to its size.
class ImageWatch {
 public:
  void see(const Sample& sample, const Value& image) {
    if (some_differ_) return;
    const Counts counts = sample.instance->counts();
    const Value* bound = sample.value.find("k");
    const Key key{counts.n, counts.m, bound != nullptr ? bound->hash() : 0, sample.certificate.has_value()};
    const std::uint64_t hash = image.hash();
    const auto [first, is_new] = images_.try_emplace(key, hash);
    repeats_ += is_new ? 0 : 1;
    some_differ_ = first->second != hash;
  }

  /// Whether all instances with the same sizes and answer had the same image.
  [[nodiscard]] bool only_the_answer_matters() const {
    constexpr std::uint64_t kLeastRepeats = 100;
    return !some_differ_ && repeats_ >= kLeastRepeats;
  }

 private:
  using Key = std::tuple<std::uint64_t, std::uint64_t, std::uint64_t, bool>;

  std::map<Key, std::uint64_t> images_;
  std::uint64_t repeats_ = 0;
  bool some_differ_ = false;
};

Table table_of(const Scaling& scaling) {
  Table table{.headings = {say::kScalingSize(), say::kScalingStepsYes(), say::kScalingStepsNo(),
                           say::kScalingImage()}};
  const auto cell = [](std::optional<std::uint64_t> steps) {
    return Table::Cell{steps ? Message(*steps) : "–"};
  };
  for (const Rung& rung : scaling.rungs)
    table.rows.push_back({{rung.size}, cell(rung.steps_for_yes), cell(rung.steps_for_no), {rung.image_size}});
  if (const std::optional<Rung>& rung = scaling.stopped_at) {
    const Table::Cell stopped{say::kScalingStopped(), true};
    table.rows.push_back({{rung->size},
                          rung->steps_for_yes ? cell(rung->steps_for_yes) : stopped,
                          rung->steps_for_yes ? stopped : cell({}),
                          cell({})});
  }
  return table;
}

/// With its certificate marked, or else with the word that it has none.
Diagnostic picture_of(const Message& caption, const Sample& sample) {
  const Message answer =
      sample.certificate ? say::kPictureSolved(show_certificate(sample.instance->form(), *sample.certificate))
                         : say::kPictureUnsolvable();
  const std::optional<Block> drawing = sample.instance->draw(sample.certificate);
  std::vector<Block> blocks{drawing.value_or(Listing{listing_of(sample.value)})};
  const Value* bound = sample.value.find("k");
  if (drawing && bound != nullptr) blocks.emplace_back(Listing{"k = " + to_lua(*bound)});
  return captioned(caption.followed_by(answer), std::move(blocks), Level::kCounterexample);
}

class ReductionCheck {
 public:
  explicit ReductionCheck(const ReductionTask& task) : task_(task), fields_(task.to.fields()) {}

  Outcome grade(std::string_view program) {
    if (!load_program(sandbox_, program, "reduce(instance)", outcome_)) return outcome_;
    const Examiner examiner = [&](const Sample& sample, Budget& budget) {
      Mapping attempt{sample};
      const Finding finding = examine(attempt, share(kImageBudget, task_.settings.effort), budget);
      if (finding == Finding::kStopped && !failure_) stopped_ = std::move(attempt);
      return finding;
    };
    const Coverage coverage = explore(task_.from, task_.settings, examiner);
    const Scaling scaling = coverage.past_listed && !failure_ ? measure() : Scaling();
    if (coverage.past_listed && !failure_) try_past_constants(program);
    if (failure_) {
      // Each simpler instance is a copy, and there are as many as variables.
      constexpr std::uint64_t kLargestShrunk = 2'000;
      if (failure_->sample.instance->counts().size() <= kLargestShrunk)
        shrink(task_.from, failure_->sample, examiner);
      report_failure(!coverage.past_listed && coverage.skipped == 0);
      return outcome_;
    }
    if (coverage.past_listed) report_scaling(scaling);
    if (stopped_ && outcome_.verdict == Verdict::kCorrect && !is_too_large(stopped_->sample, scaling)) {
      report_unfinished(stopped_->call, stopped_->sample, outcome_);
      report_printed(stopped_->call, outcome_);
    }
    if (coverage.past_listed && outcome_.verdict == Verdict::kCorrect) report_clash(program);
    if (coverage.past_listed) report_passed(coverage);
    return outcome_;
  }

 private:
  Finding examine(Mapping& attempt, std::uint64_t solver_work, Budget& budget) {
    attempt.call = sandbox_.call(std::array{&std::as_const(attempt.sample.value)}, fields_, kLuaCallBudget);
    pay_for(attempt.call, budget);
    attempt.image.value = std::move(attempt.call.result);
    const auto judged = budget.attempt(solver_work, [&](Budget& part) { return judge(attempt, part); });
    // Shrinking keeps to one kind of fault, so that an unrelated one does not take its place.
    if (!attempt.fault || (failure_ && failure_->fault != attempt.fault))
      return judged.value_or(Finding::kSkipped);
    failure_ = attempt;
    return Finding::kFailed;
  }

  /// Sets the attempt's fault if it has one.
  Finding judge(Mapping& attempt, Budget& budget) {
    const auto found = [&](Fault fault, Message reason = {}) {
      attempt.fault = fault;
      attempt.reason = std::move(reason);
      return Finding::kSkipped;
    };
    const Counts counts = attempt.sample.instance->counts();
    if (attempt.call.error) return found(Fault::kError);
    if (const auto most =
            task_.max_steps ? task_.max_steps->broken_by(attempt.call.steps, counts) : std::nullopt)
      return found(Fault::kManySteps, say::kReductionManySteps(attempt.call.steps, task_.max_steps->text(),
                                                               *most, counts.n, counts.m));
    if (attempt.call.exceeded) return Finding::kStopped;

    Sample& image = attempt.image;
    attempt.image_size = image.value.weight();
    if (task_.to.problem->family == Family::kNumbers && has_inexact_number(image.value)) {
      met_inexact_numbers_ = true;
      return Finding::kSkipped;
    }
    if (image.value.is_nil()) return found(Fault::kNoInstance, say::kReductionReturnsNothing());
    try {
      image.instance = task_.to.read(image.value, budget);
    } catch (const BadInstance& bad) {
      return found(Fault::kNoInstance, bad.diagnostic().message);
    }
    const std::uint64_t size = image.instance->counts().size();
    if (const auto most = task_.max_size ? task_.max_size->broken_by(size, counts) : std::nullopt)
      return found(Fault::kLargeImage,
                   say::kReductionLargeImage(size, task_.max_size->text(), *most, counts.n, counts.m));
    if (!attempt.sample.decided) return Finding::kSkipped;
    images_.see(attempt.sample, image.value);
    image.certificate = solve(*image.instance, budget);
    return image.certificate.has_value() == attempt.sample.certificate.has_value()
               ? Finding::kPassed
               : found(Fault::kOtherAnswer);
  }

  /// A program that takes some number to be larger than any in its instance is right until one is that large.
  void try_past_constants(std::string_view program) {
    constexpr std::uint32_t kLargestConstant = 10'000;
    constexpr std::size_t kMostConstants = 6;
    // Generated instances are often larger than this.
    constexpr std::uint32_t kCovered = 5;
    std::vector<std::uint32_t> constants = constants_in(program, kLargestConstant);
    std::erase_if(constants, [](std::uint32_t constant) { return constant <= kCovered; });
    // The largest stays, so that some instances lie past them all.
    if (constants.size() > kMostConstants)
      constants.erase(constants.begin() + kMostConstants - 1, constants.end() - 1);
    // These instances can only refute: what they show of the program's cost or results is not kept.
    const ImageWatch images = images_;
    const bool met_inexact_numbers = met_inexact_numbers_;
    explore_past(task_.from, constants, task_.settings, [&](const Sample& sample, Budget& budget) {
      Mapping attempt{sample};
      return examine(attempt, kImageBudget, budget);
    });
    images_ = images;
    met_inexact_numbers_ = met_inexact_numbers;
  }

  [[nodiscard]] ReductionCall bare_call() {
    return [this](const Sample& sample) {
      return sandbox_.call(std::array{&sample.value}, fields_, kLuaCallBudget);
    };
  }

  /// For the constants that are too large for many instances to be decided past them.
  void report_clash(std::string_view program) {
    constexpr std::uint32_t kLeastFar = 1'000;
    constexpr std::uint32_t kFarthest = 1'000'000'000;
    constexpr std::size_t kMostFar = 3;
    const std::vector<std::uint32_t> constants = constants_in(program, kFarthest);
    for (const std::uint32_t constant : std::span(constants).last(std::min(constants.size(), kMostFar))) {
      if (constant < kLeastFar) continue;
      if (std::optional<Value> formula = find_clash_near(task_, constant, bare_call())) {
        outcome_.leave_open(say::kReductionClash(constant));
        outcome_.messages.push_back(
            show_sample(say::kSamplesHappensOn(), Severity::kNote, {std::move(*formula)}));
        return;
      }
    }
  }

  /// Returns whether the program seems to search for a solution.
  bool report_search() {
    const std::optional<SearchSign> sign = find_search_sign(task_.from, task_.settings.seed, bare_call());
    if (!sign) return false;
    outcome_.leave_open(say::kScalingSearches(task_.from.problem->name, sign->cheap.size, sign->cheap.work,
                                              sign->costly.size, sign->costly.work));
    return true;
  }

  /// Ends early at a failure or a limit.
  Scaling measure() {
    Scaling scaling;
    for (const std::uint32_t scale :
         std::span(kScales).first(task_.settings.effort == Effort::kThorough ? 8 : 6)) {
      Rung rung;
      for (const bool yes : {true, false}) {
        Mapping attempt{hard_sample(task_.from, scale, yes, task_.settings.seed)};
        Budget budget(UINT64_MAX);
        const Finding finding = examine(attempt, kLargeImageBudget, budget);
        rung.size = std::max(rung.size, attempt.sample.instance->counts().size());
        rung.work = std::max(rung.work, attempt.call.work);
        rung.image_size = std::max(rung.image_size, attempt.image_size);
        if (finding == Finding::kStopped) scaling.stopped_at = rung;
        if (finding == Finding::kStopped || finding == Finding::kFailed) return scaling;
        (yes ? rung.steps_for_yes : rung.steps_for_no) = attempt.call.steps;
      }
      scaling.rungs.push_back(rung);
    }
    return scaling;
  }

  /// Whether the program's growth explains that it was stopped on this instance.
  static bool is_too_large(const Sample& sample, const Scaling& scaling) {
    return scaling.stopped_at && !scaling.rungs.empty() &&
           2 * sample.instance->counts().size() >= scaling.rungs.back().size;
  }

  void report_scaling(const Scaling& scaling) {
    const Problem& source = *task_.from.problem;
    const bool polynomial = scaling.looks_polynomial();
    const bool echoes = images_.only_the_answer_matters();
    if (polynomial && (source.in_p || (scaling.image_grows() && !echoes))) {
      if (!source.in_p && report_search()) return;
      const Message subject = say::kScalingClaim();
      const long degree = std::max(1L, std::lround(scaling.degree()));
      outcome_.claims.push_back({subject,
                                 true,
                                 say::kScalingMethod(),
                                 {},
                                 say::kScalingPolynomial(subject, scaling.rungs.back().size, degree)});
      return;
    }
    const bool solves = scaling.rungs.size() > 1 && !scaling.image_grows();
    if (source.in_p && solves) {
      outcome_.messages.push_back(warning_at({}, say::kScalingSolvesSlowly(source.name)));
    } else if (echoes && !solves && !source.in_p) {
      outcome_.leave_open(say::kScalingEchoes(source.name));
    } else {
      outcome_.leave_open(solves ? say::kScalingSolves(source.name) : say::kScalingSteep());
    }
    outcome_.messages.back().blocks = {table_of(scaling)};
  }

  void report_passed(const Coverage& coverage) {
    report_coverage(main_claim(), task_.from, coverage, outcome_);
    if (met_inexact_numbers_) outcome_.messages.push_back(note_at({}, say::kReductionInexact()));
    const auto kept = [&](const Message& subject) {
      outcome_.claims.push_back(
          {subject, true, say::kScalingMethod(), outcome_.reach, say::kReductionBoundKept(subject)});
    };
    if (task_.max_steps) kept(say::kReductionClaimSteps(task_.max_steps->text()));
    if (task_.max_size) kept(say::kReductionClaimSize(task_.max_size->text()));
  }

  [[nodiscard]] Message main_claim() const {
    return say::kReductionClaim(task_.from.problem->name, task_.to.problem->name);
  }

  void report_failure(bool smallest) {
    const auto& [sample, call, image, image_size, fault, reason] = *failure_;
    const bool yes = sample.certificate.has_value();
    Counterexample found{.input = to_lua(sample.value),
                         .expected = sample.decided ? answer_name(yes) : "",
                         .shortest = smallest};
    Message subject = main_claim();
    if (fault == Fault::kOtherAnswer) {
      found.actual = answer_name(!yes);
      report_other_answer(sample, image);
    } else if (fault == Fault::kError) {
      found.actual = "ERROR";
      report_unfinished(call, sample, outcome_);
    } else if (fault == Fault::kNoInstance) {
      found.actual = "INVALID";
      outcome_.messages.push_back(
          error_at({}, say::kReductionNoInstance(task_.to.problem->name).followed_by(reason)));
      outcome_.messages.back().level = Level::kCounterexample;
      outcome_.messages.push_back(
          show_sample(say::kSamplesHappensOn(), Severity::kNote, {.value = sample.value}));
      if (!image.value.is_nil())
        outcome_.messages.push_back(show_sample(say::kReductionImage(), Severity::kNote, image));
    } else {
      const bool is_slow = fault == Fault::kManySteps;
      found.expected = "<= " + (is_slow ? task_.max_steps : task_.max_size)->text();
      found.actual = std::to_string(is_slow ? call.steps : image.instance->counts().size());
      subject = is_slow ? say::kReductionClaimSteps(task_.max_steps->text())
                        : say::kReductionClaimSize(task_.max_size->text());
      outcome_.messages.push_back(show_sample(reason, Severity::kError, {.value = sample.value}));
    }
    report_printed(call, outcome_);
    report_refutation(subject, std::move(found), outcome_);
  }

  void report_other_answer(const Sample& sample, const Sample& image) {
    const bool yes = sample.certificate.has_value();
    const auto& complaint = yes ? say::kReductionLosesYes : say::kReductionGainsYes;
    const Sample& witness = yes ? sample : image;
    const std::string certificate = show_certificate(witness.instance->form(), *witness.certificate);
    outcome_.messages.push_back(show_sample(complaint(task_.from.problem->name, task_.to.problem->name),
                                            Severity::kError, sample, sample.certificate));
    outcome_.messages.push_back(
        show_sample(say::kReductionImage(), Severity::kNote, image, image.certificate));
    outcome_.messages.push_back(
        {.message = (yes ? say::kReductionSourceSolved : say::kReductionImageSolved)(certificate),
         .severity = Severity::kNote,
         .level = Level::kCounterexample});
    outcome_.pictures = {picture_of(say::kPictureGiven(task_.from.problem->name), sample),
                         picture_of(say::kPictureImage(task_.to.problem->name), image)};
  }

  const ReductionTask& task_;
  std::vector<std::string_view> fields_;
  lua::Sandbox sandbox_;
  std::optional<Mapping> failure_;
  /// The last attempt among the samples that ran into a limit, which is the smallest.
  std::optional<Mapping> stopped_;
  ImageWatch images_;
  bool met_inexact_numbers_ = false;
  Outcome outcome_;
};

}  // namespace

Outcome grade_reduction(const ReductionTask& task, std::string_view program) {
  return ReductionCheck(task).grade(program);
}

}  // namespace nerode::complexity
