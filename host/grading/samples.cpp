#include "host/grading/samples.h"

#include "checkers/text/unicode.h"
#include "host/grading/phrases.h"
#include "host/grading/result.h"
#include "host/yaml/schema.h"

namespace nerode::host {
namespace {

std::optional<Message> disagreement(const Sample& sample, const pb::ProblemResult& result) {
  const std::string expected =
      yaml_name(*pb::Sample::Verdict_descriptor()->FindValueByNumber(sample.verdict));
  const std::string actual = lowercase(pb::Verdict_Name(result.verdict()));
  if (expected == actual) return std::nullopt;
  const Message differs = say::kSampleDiffers(expected, actual);
  // Errors sort first.
  const auto cause = std::ranges::min_element(result.messages(), {}, &pb::Message::severity);
  const bool has_cause = cause != result.messages().end() && result.verdict() != pb::CORRECT;
  return has_cause ? differs.followed_by(cause->text()) : differs;
}

}  // namespace

std::size_t check_samples(const Assignment& assignment, const GuardLimits& limits) {
  std::vector<Remark> remarks = assignment.remarks;
  std::size_t count = 0;
  for (const Problem& problem : assignment.problems) {
    for (const Sample& sample : problem.samples) {
      ++count;
      pb::ProblemResult result;
      result.set_verdict(pb::UNDECIDED);
      if (!problem.kind->is_marked_by_hand())
        result = grade_alone(problem, sample.file, assignment.locale, limits);
      if (const std::optional<Message> fault = disagreement(sample, result))
        remarks.emplace_back(sample.place).message = *fault;
    }
  }
  if (remarks.size() > assignment.remarks.size()) throw UserError(remarks, assignment.locale);
  return count;
}

}  // namespace nerode::host
