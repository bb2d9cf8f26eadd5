#include "host/marks/points.h"

#include <algorithm>
#include <cmath>

#include "host/marks/phrases.h"
#include "host/system/remark.h"

namespace nerode::host {
namespace {

using Result = pb::ProblemResult;

/// Rounded down to hundredths, so that a wrong answer never gets full points.
double points_for(const Result& result, const pb::Problem& problem) {
  if (result.verdict() == pb::CORRECT) return problem.points();
  if (result.verdict() != pb::WRONG || problem.scoring() != pb::SCORING_PARTIAL || !(result.score() > 0))
    return 0;
  constexpr double kMostForWrong = 0.99;
  constexpr double kRoundingSlack = 1e-9;
  return std::floor(std::min(result.score(), kMostForWrong) * problem.points() * 100 + kRoundingSlack) / 100;
}

pb::Message::Level highest_level(pb::Feedback feedback) {
  if (feedback == pb::FEEDBACK_VERDICT) return pb::Message::VERDICT;
  return feedback == pb::FEEDBACK_COUNTEREXAMPLE ? pb::Message::COUNTEREXAMPLE : pb::Message::HINT;
}

/// How far the search went would tell how long they are.
void withhold_counterexamples(Result& result) {
  result.clear_counterexamples();
  pb::Evidence& evidence = *result.mutable_evidence();
  evidence.clear_exhaustive_length();
  evidence.clear_samples();
  auto& claims = *evidence.mutable_claims();
  const auto is_tested = [](const pb::Claim& claim) { return claim.holds() && !claim.proved(); };
  claims.erase(std::remove_if(claims.begin(), claims.end(), is_tested), claims.end());
  for (pb::Claim& claim : claims) {
    if (claim.holds()) continue;
    claim.clear_exhaustive_length();
    claim.clear_samples();
    claim.clear_method();
  }
}

void apply_overrides(const std::vector<const Override*>& overrides, Result& result) {
  bool outdated = false;
  for (const Override* entry : overrides) {
    if (!entry->is_about(result.answer_sha256())) {
      outdated = outdated || entry->points.has_value();
      continue;
    }
    if (!entry->comment.empty()) result.set_comment(entry->comment);
    if (!entry->points) continue;
    if (result.has_score() && !result.overridden()) result.set_automatic_score(result.score());
    result.set_score(*entry->points);
    result.set_overridden(true);
    result.set_review(Result::NONE);
  }
  if (outdated && !result.overridden()) result.set_review(Result::CHANGED);
}

Message note_on_review(Result::Review review) {
  if (review == Result::MANUAL) return say::kMarkedByHand();
  if (review == Result::UNREADABLE) return say::kUnreadReviewed();
  return review == Result::LATE ? say::kLateReviewed() : say::kChangedSinceReview();
}

void hold_for_review(Result& result, Locale locale) {
  if (result.has_score()) result.set_automatic_score(result.score());
  result.clear_score();
  if (result.review() == Result::UNDECIDED_ANSWER) return;
  const Message reason = note_on_review(result.review());
  write_remark({.message = reason, .severity = Severity::kNote}, locale, *result.add_messages());
}

void decide_pass(double mark, pb::Report& report) {
  double within_reach = report.score();
  for (const Result& result : report.problems()) {
    if (!result.has_score()) within_reach = add_points(within_reach, result.max_score());
  }
  if (report.score() >= mark || within_reach < mark) report.set_passed(report.score() >= mark);
}

}  // namespace

Locale locale_of(const pb::Terms& terms) {
  return terms.sheet().language() == pb::LOCALE_DE ? Locale::kGerman : Locale::kEnglish;
}

bool is_unread(const Result& result) {
  return result.verdict() == pb::INVALID || result.doubtful_reading();
}

void apply_settings(const pb::Problem& problem, Result& result) {
  result.set_id(problem.id());
  result.set_kind(problem.kind());
  result.set_title(problem.title());
  result.set_bonus(problem.bonus());
  result.set_max_score(problem.points());
  result.set_score(points_for(result, problem));
  if (result.verdict() == pb::UNDECIDED) result.clear_score();
  result.mutable_evidence();

  const pb::Message::Level highest = highest_level(problem.feedback());
  if (highest == pb::Message::VERDICT && !result.counterexamples().empty()) withhold_counterexamples(result);
  const auto withheld = [&](const pb::Message& message) { return message.level() > highest; };
  for (auto* messages : {result.mutable_messages(), result.mutable_pictures()})
    messages->erase(std::remove_if(messages->begin(), messages->end(), withheld), messages->end());
}

void settle(const pb::Terms& terms, pb::Report& report, const OverridesFor& overrides_for) {
  const auto& problems = terms.sheet().problems();
  report.set_title(terms.sheet().title());
  report.set_nerode_version(terms.nerode_version());
  report.set_assignment_sha256(terms.files(0).sha256());
  for (Result& result : *report.mutable_problems()) {
    const pb::Problem& problem = *std::ranges::find(problems, result.id(), &pb::Problem::id);
    apply_settings(problem, result);
    if (is_unread(result) && problem.unreadable() == pb::UNREADABLE_REVIEW && result.review() == Result::NONE)
      result.set_review(Result::UNREADABLE);
    if (result.verdict() == pb::UNDECIDED && result.review() == Result::NONE)
      result.set_review(Result::UNDECIDED_ANSWER);
    if (overrides_for) apply_overrides(overrides_for(result), result);
    if (result.review() != Result::NONE) {
      hold_for_review(result, locale_of(terms));
      report.set_needs_review(true);
    }
    report.set_score(add_points(report.score(), result.score()));
    if (!result.bonus()) report.set_max_score(add_points(report.max_score(), result.max_score()));
  }
  if (terms.has_pass_points() && report.problems_size() == problems.size())
    decide_pass(terms.pass_points(), report);
}

}  // namespace nerode::host
