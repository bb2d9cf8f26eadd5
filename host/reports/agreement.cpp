#include "host/reports/agreement.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "host/grading/result.h"
#include "host/reports/phrases.h"
#include "host/workers/pool.h"

namespace nerode::host {
namespace {

constexpr std::size_t kFewestAgreeing = 3;
constexpr std::size_t kSampleSize = 20;

/// The kind stands in for the extension, as it does when an answer is graded.
std::string comparison_of(std::string_view left, std::string_view right, const pb::Problem& problem) {
  pb::Request request = new_request(Locale::kEnglish);
  pb::CompareRequest& compare = *request.mutable_compare();
  compare.mutable_reference()->set_name("answer." + problem.kind());
  compare.mutable_reference()->set_content(std::string(left));
  compare.mutable_answer()->set_name("answer." + problem.kind());
  compare.mutable_answer()->set_content(std::string(right));
  *compare.mutable_conventions() = problem.conventions();
  compare.set_effort(pb::EFFORT_QUICK);
  return request.SerializeAsString();
}

/// The size of the class of agreeing answers that holds a majority, if one does. Where the answers are no
/// machines, such as tables, only equal texts agree.
std::size_t agreeing(std::vector<std::string_view> rest, const pb::Problem& problem, WorkerPool& pool) {
  std::size_t largest = 0;
  for (const std::size_t all = rest.size(); rest.size() * 2 > all;) {
    const std::size_t before = rest.size();
    const std::string_view leader = rest.front();
    std::erase(rest, leader);
    std::vector<bool> agrees(rest.size());
    pool.run(
        rest.size(), [&](std::size_t i) { return comparison_of(leader, rest[i], problem); },
        [&](std::size_t i, const Guarded& reply) {
          agrees[i] = result_in(reply, Locale::kEnglish).verdict() == pb::CORRECT;
        });
    std::vector<std::string_view> others;
    for (std::size_t i = 0; i < rest.size(); ++i) {
      if (!agrees[i]) others.push_back(rest[i]);
    }
    rest = std::move(others);
    largest = std::max(largest, before - rest.size());
  }
  return largest;
}

}  // namespace

std::optional<Message> doubt_about_reference(const pb::Problem& problem, const ProblemTally& tally,
                                             const Registry& registry, const Workforce& workforce) {
  const std::size_t readable = tally.count(pb::CORRECT) + tally.count(pb::WRONG);
  for (const auto& [key, mistake] : tally.mistakes) {
    const std::size_t alike = mistake.answers.size();
    if (mistake.example.counterexamples().empty() || alike < kFewestAgreeing || alike * 2 <= readable)
      continue;
    std::vector<std::string_view> sample(std::min(alike, kSampleSize));
    for (std::size_t i = 0; i < sample.size(); ++i) sample[i] = mistake.answers[i * alike / sample.size()];
    const std::optional<Registry::KindEntry> kind = registry.find_kind(problem.kind());
    if (!kind) continue;
    const auto exchange = [&](std::string_view request) { return kind->plugin->exchange(request); };
    WorkerPool pool(workers_for(sample.size(), workforce.jobs), exchange, workforce.limits);
    const std::size_t same = agreeing(sample, problem, pool);
    if (same * alike * 2 <= readable * sample.size()) continue;
    const pb::Counterexample& witness = mistake.example.counterexamples(0);
    const std::string input = witness.has_instance() ? witness.instance() : witness.word();
    return say::kReferenceMayBeWrong(problem.id(), alike, readable, input.empty() ? "ε" : abbreviated(input),
                                     same, sample.size());
  }
  return std::nullopt;
}

}  // namespace nerode::host
