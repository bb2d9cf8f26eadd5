#include "host/grading/result.h"

#include <cmath>

#include "host/catalogue.h"

namespace nerode::host {
namespace {

pb::ProblemResult undecided(const Message& cause, Locale locale) {
  return result_with(pb::UNDECIDED, {.message = say::kCheckFailed(cause), .severity = Severity::kWarning},
                     locale);
}

/// Rounded down to hundredths, so that a wrong answer never gets full points.
double points_for(const pb::ProblemResult& result, const pb::Problem& problem) {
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

}  // namespace

pb::ProblemResult result_in(const Guarded& reply, Locale locale) {
  if (const auto* mishap = std::get_if<Mishap>(&reply)) {
    return undecided(*mishap == Mishap::kTimedOut ? say::kTimedOut() : say::kCrashed(), locale);
  }
  pb::Response response;
  if (!response.ParseFromString(std::get<std::string>(reply))) return undecided(say::kNoResult(), locale);
  if (response.has_result()) return std::move(*response.mutable_result());
  return undecided(response.has_failure() ? Message(response.failure()) : say::kNoResult(), locale);
}

pb::ProblemResult result_with(pb::Verdict verdict, const Remark& remark, Locale locale) {
  pb::ProblemResult result;
  result.set_verdict(verdict);
  write_remark(remark, locale, *result.add_messages());
  return result;
}

void attach_file(const Answer& answer, pb::ProblemResult& result) {
  result.set_file(answer.file);
  std::shared_ptr<const NamedText> text = answer.sheet;
  for (pb::Message& message : *result.mutable_messages()) {
    message.set_file(answer.file);
    if (message.line() == 0) continue;
    if (answer.sheet) {
      const Position position = answer.place.locate({message.line(), message.column()});
      message.set_line(position.line);
      message.set_column(position.column);
    }
    if (!text) text = std::make_shared<NamedText>(named_text(answer.file, answer.content));
    message.set_source_line(text->quotable_line(message.line()));
  }
}

double add_points(double sum, double more) {
  return std::round((sum + more) * 1e6) / 1e6;
}

void apply_settings(const pb::Problem& problem, pb::ProblemResult& result) {
  result.set_id(problem.id());
  result.set_kind(problem.kind());
  result.set_title(problem.title());
  result.set_max_score(problem.points());
  result.set_score(points_for(result, problem));
  if (result.verdict() == pb::UNDECIDED) result.clear_score();
  result.mutable_evidence();

  const pb::Message::Level highest = highest_level(problem.feedback());
  if (highest == pb::Message::VERDICT) result.clear_counterexamples();
  auto& messages = *result.mutable_messages();
  const auto withheld = [&](const pb::Message& message) { return message.level() > highest; };
  messages.erase(std::remove_if(messages.begin(), messages.end(), withheld), messages.end());
}

}  // namespace nerode::host
