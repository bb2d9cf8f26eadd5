#include "host/marks/tally.h"

#include <algorithm>

#include "checkers/text/phrases.h"
#include "host/marks/overrides.h"
#include "host/marks/points.h"

namespace nerode::host {
namespace {

std::string mistake_key(const pb::ProblemResult& result) {
  std::string key = pb::Verdict_Name(result.verdict());
  for (pb::Counterexample found : result.counterexamples()) {
    found.clear_shortest();
    key += found.SerializeAsString();
  }
  if (!result.counterexamples().empty()) return key;
  const auto error = std::ranges::find(result.messages(), pb::Message::ERROR, &pb::Message::severity);
  // The text would part answers by the names of their states.
  return error == result.messages().end() ? key : key + error->code();
}

}  // namespace

std::size_t ProblemTally::count(pb::Verdict verdict) const {
  return verdicts.contains(verdict) ? verdicts.at(verdict) : 0;
}

std::vector<const Mistake*> ProblemTally::most_frequent_first() const {
  std::vector<const Mistake*> sorted;
  sorted.reserve(mistakes.size());
  for (const auto& [key, mistake] : mistakes) sorted.push_back(&mistake);
  std::ranges::stable_sort(sorted, std::greater(),
                           [](const Mistake* mistake) { return mistake->authors.size(); });
  return sorted;
}

void Tally::add_mistakes(const pb::Handin& handin, const pb::Report& bare, const pb::Verdicts& verdicts) {
  for (int i = 0; i < bare.problems_size(); ++i) {
    const pb::ProblemResult& result = bare.problems(i);
    if (result.verdict() != pb::WRONG && result.verdict() != pb::INVALID) continue;
    Mistake& mistake = problems[i].mistakes[mistake_key(result)];
    if (mistake.authors.empty()) {
      mistake.example = result;
      mistake.example.clear_pictures();
      for (pb::Message& message : *mistake.example.mutable_messages()) message.clear_blocks();
    }
    mistake.authors.push_back(label_of(handin.author()));
    if (!verdicts.wrong_answers(i).empty()) mistake.answers.emplace_back(verdicts.wrong_answers(i));
  }
}

void Tally::add_grades(const pb::Handin& handin, const pb::Report& report, Locale locale) {
  const pb::Student& author = handin.author();
  if (report.needs_review()) to_review.push_back(author);
  for (const pb::ProblemResult& result : report.problems()) {
    if (result.review() != pb::ProblemResult::NONE) {
      review.push_back({author, result.id(), result.file(), reason_for_review(result).text(locale)});
    } else if (is_unread(result) && !result.overridden()) {
      unread.push_back({author, result.id(), result.file(), reason_unread(result).text(locale)});
    }
  }
  if (report.absent()) {
    absent.push_back(author);
    return;
  }
  ++handed_in;
  if (report.late()) late.push_back(author);
  if (!report.needs_review()) scores.push_back(report.score());
  if (report.passed()) ++passed;
  for (const pb::Message& message : report.messages()) unmatched.push_back({author, message});
  for (int i = 0; i < report.problems_size(); ++i) {
    const pb::ProblemResult& result = report.problems(i);
    ++problems[i].verdicts[result.verdict()];
    problems[i].points += result.score();
    if (result.has_score()) ++problems[i].scored;
    const auto refusal = std::ranges::find(result.messages(), say::kNotText("").code(), &pb::Message::code);
    if (refusal != result.messages().end()) documents.push_back({author, *refusal});
  }
}

void Tally::add_page(const pb::Handin& handin, const pb::Report& report, const std::string& address) {
  addresses.emplace(handin.author().id(), address);
  if (report.absent()) return;
  pages.push_back(
      {report.student(), address, report.needs_review() ? std::nullopt : std::optional(report.score())});
}

std::string label_of(const pb::Student& student) {
  if (student.name().empty() || student.name() == student.id()) return student.id();
  return student.name() + " (" + student.id() + ')';
}

}  // namespace nerode::host
