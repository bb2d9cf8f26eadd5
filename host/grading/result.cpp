#include "host/grading/result.h"

#include "checkers/text/unicode.h"
#include "host/grading/phrases.h"

namespace nerode::host {
namespace {

pb::ProblemResult undecided(const Message& cause, Locale locale) {
  return result_with(pb::UNDECIDED, {.message = say::kCheckFailed(cause), .severity = Severity::kWarning},
                     locale);
}

/// A line that is too long to quote whole is kept as far as an excerpt around the column needs.
std::string source_line_for(const pb::Message& message, const NamedText& source) {
  constexpr std::uint32_t kFarthestColumn = 10'000;
  constexpr std::uint32_t kKeptBehind = 300;
  std::string quoted = source.quotable_line(message.line());
  if (!quoted.empty() || message.column() > kFarthestColumn || source.text.starts_with("<?xml"))
    return quoted;
  std::string_view line = LineIndex(source.text).line(message.line());
  for (std::uint32_t kept = 0; kept < message.column() + kKeptBehind && !line.empty(); ++kept) {
    quoted += first_character(line);
    line.remove_prefix(first_character(line).size());
  }
  return quoted;
}

}  // namespace

std::optional<Message> failure_in(const Guarded& reply, pb::Response& response) {
  if (const auto* mishap = std::get_if<Mishap>(&reply))
    return *mishap == Mishap::kTimedOut ? say::kTimedOut() : say::kCrashed();
  if (!response.ParseFromString(std::get<std::string>(reply))) return say::kNoResult();
  if (response.has_failure()) return Message(response.failure());
  return std::nullopt;
}

pb::ProblemResult result_in(const Guarded& reply, Locale locale) {
  pb::Response response;
  if (const std::optional<Message> failure = failure_in(reply, response)) return undecided(*failure, locale);
  return response.has_result() ? std::move(*response.mutable_result()) : undecided(say::kNoResult(), locale);
}

pb::ProblemResult grade_alone(const Problem& problem, const pb::File& answer, Locale locale,
                              const GuardLimits& limits) {
  pb::Request request = new_request(locale);
  request.mutable_grade()->set_task(problem.task);
  *request.mutable_grade()->mutable_answer() = answer;
  const auto ask = [&] { return problem.plugin->exchange(request.SerializeAsString()); };
  return result_in(run_guarded(ask, limits), locale);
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
    message.set_source_line(source_line_for(message, *text));
  }
}

}  // namespace nerode::host
