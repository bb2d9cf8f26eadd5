#include "host/overview/agreement.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "host/grading/result.h"
#include "host/overview/catalogue.h"

namespace nerode::host {
namespace {

constexpr std::size_t kFewestAgreeing = 3;
constexpr std::size_t kSampleSize = 40;

class Comparer {
 public:
  Comparer(const pb::Problem& problem, const Registry& registry, const GuardLimits& limits)
      : problem_(problem), kind_(registry.find_kind(problem.kind())), limits_(limits) {}

  /// Where the answers are no machines, such as tables, only equal texts agree.
  [[nodiscard]] bool agree(std::string_view left, std::string_view right) const {
    if (left == right) return true;
    if (!kind_ || kind_->plugin == nullptr) return false;
    pb::Request request = new_request(Locale::kEnglish);
    pb::CompareRequest& compare = *request.mutable_compare();
    *compare.mutable_reference() = file_of(left);
    *compare.mutable_answer() = file_of(right);
    *compare.mutable_conventions() = problem_.conventions();
    compare.set_effort(pb::EFFORT_QUICK);
    const Guarded reply =
        run_guarded([&] { return kind_->plugin->exchange(request.SerializeAsString()); }, limits_);
    return result_in(reply, Locale::kEnglish).verdict() == pb::CORRECT;
  }

 private:
  /// The kind stands in for the extension, as it does when an answer is graded.
  [[nodiscard]] pb::File file_of(std::string_view content) const {
    pb::File file;
    file.set_name("answer." + problem_.kind());
    file.set_content(std::string(content));
    return file;
  }

  const pb::Problem& problem_;
  std::optional<Registry::KindEntry> kind_;
  const GuardLimits& limits_;
};

/// The size of the class of agreeing answers that holds a majority, if one does: Boyer and Moore's vote.
std::size_t agreeing(const std::vector<std::string_view>& answers, const Comparer& comparer) {
  std::string_view leader;
  std::size_t lead = 0;
  for (const std::string_view answer : answers) {
    if (lead == 0) leader = answer;
    lead = comparer.agree(leader, answer) ? lead + 1 : lead - 1;
  }
  return std::ranges::count_if(answers,
                               [&](std::string_view answer) { return comparer.agree(leader, answer); });
}

}  // namespace

std::optional<Message> doubt_about_reference(const pb::Problem& problem, const ProblemTally& tally,
                                             const Registry& registry, const GuardLimits& limits) {
  const std::size_t readable = tally.count(pb::CORRECT) + tally.count(pb::WRONG);
  for (const auto& [key, mistake] : tally.mistakes) {
    const std::size_t alike = mistake.answers.size();
    if (mistake.example.counterexamples().empty() || alike < kFewestAgreeing || alike * 2 <= readable)
      continue;
    std::vector<std::string_view> sample(std::min(alike, kSampleSize));
    for (std::size_t i = 0; i < sample.size(); ++i) sample[i] = mistake.answers[i * alike / sample.size()];
    const std::size_t same = agreeing(sample, Comparer(problem, registry, limits));
    if (same * alike * 2 <= readable * sample.size()) continue;
    const pb::Counterexample& witness = mistake.example.counterexamples(0);
    const std::string input = witness.has_instance() ? witness.instance() : witness.word();
    return say::kReferenceMayBeWrong(problem.id(), alike, readable, input.empty() ? "ε" : abbreviated(input),
                                     same, sample.size());
  }
  return std::nullopt;
}

}  // namespace nerode::host
