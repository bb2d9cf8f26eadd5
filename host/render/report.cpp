#include "host/render/report.h"

#include <array>
#include <map>

#include "checkers/text/strings.h"
#include "host/catalogue.h"
#include "host/render/messages.h"

namespace nerode::host {
namespace {

constexpr std::array kVerdicts{pb::CORRECT, pb::WRONG, pb::INVALID, pb::MISSING, pb::UNDECIDED};

Span verdict_label(pb::Verdict verdict) {
  if (verdict == pb::CORRECT) return {say::kVerdictCorrect(), Ink::kGood};
  if (verdict == pb::WRONG) return {say::kVerdictWrong(), Ink::kBad};
  if (verdict == pb::INVALID) return {say::kVerdictInvalid(), Ink::kBad};
  return {verdict == pb::MISSING ? say::kVerdictMissing() : say::kVerdictUndecided(), Ink::kCaution};
}

Message score_text(double score, double most, Locale locale) {
  return say::kScore(points_text(score, locale), points_text(most, locale));
}

void render_findings(const pb::ProblemResult& result, Page& page) {
  for (pb::Message message : result.messages()) {
    // The heading names the file, so it is repeated only with a line.
    if (message.line() == 0 && message.file() == result.file()) message.clear_file();
    render_message(message, 2, page);
  }
  for (const pb::Claim& claim : result.evidence().claims()) {
    page.line(2, {claim.holds() ? Span{"✓ ", Ink::kGood} : Span{"✗ ", Ink::kBad}, {claim.text()}});
  }
}

void render_problem(const pb::ProblemResult& result, Page& page) {
  const Message points = result.has_score() ? score_text(result.score(), result.max_score(), page.locale())
                                            : say::kScoreOpen(points_text(result.max_score(), page.locale()));
  const std::string heading = result.title().empty() ? result.id() : result.id() + " – " + result.title();
  page.line(0, {{heading, Ink::kBold},
                {": "},
                verdict_label(result.verdict()),
                {", "},
                {points},
                {result.file().empty() ? "" : " (" + result.file() + ')', Ink::kFaint}});
  render_findings(result, page);
}

Span result_label(pb::Run::Result result) {
  const Ink ink = result == pb::Run::ACCEPT   ? Ink::kGood
                  : result == pb::Run::REJECT ? Ink::kBad
                                              : Ink::kCaution;
  return {pb::Run::Result_Name(result), ink};
}

}  // namespace

void render_report(const pb::Report& report, Page& page) {
  if (!report.title().empty()) page.line(0, {{report.title(), Ink::kBold}});
  if (!report.student().name().empty()) page.line(0, {{report.student().name()}});
  for (const pb::Message& message : report.messages()) render_message(message, 0, page);
  for (const pb::ProblemResult& result : report.problems()) {
    if (!page.text().empty()) page.blank_line();
    render_problem(result, page);
  }
  page.blank_line();
  const Message total = say::kTotal(score_text(report.score(), report.max_score(), page.locale()));
  page.line(0, {{report.needs_review() ? total.followed_by(say::kTotalIsProvisional()) : total, Ink::kBold}});
}

void render_comparison(const pb::ProblemResult& result, Page& page) {
  page.line(0, {{result.file(), Ink::kBold}, {": "}, verdict_label(result.verdict())});
  render_findings(result, page);
}

void render_summary(const pb::Results& results, Page& page) {
  std::vector<Row> rows{{{say::kHeadingProblem(), Ink::kBold}}};
  for (const pb::Verdict verdict : kVerdicts) rows.front().push_back(verdict_label(verdict));
  for (int problem = 0; problem < results.reports(0).problems_size(); ++problem) {
    std::map<pb::Verdict, std::size_t> counts;
    for (const pb::Report& report : results.reports()) ++counts[report.problems(problem).verdict()];
    rows.push_back({{results.reports(0).problems(problem).id()}});
    for (const pb::Verdict verdict : kVerdicts) rows.back().push_back({counts[verdict]});
  }
  page.columns(0, rows);

  std::vector<std::string> to_review;
  for (const pb::Report& report : results.reports()) {
    if (report.needs_review()) to_review.push_back(report.student().id());
  }
  if (to_review.empty()) return;
  page.blank_line();
  page.line(0, {{say::kNeedReview(to_review.size(), list_of(to_review)), Ink::kCaution}});
}

void render_runs(const pb::Runs& runs, Page& page) {
  for (const pb::Run& run : runs.runs()) {
    Row row{{run.word().empty() ? "ε" : run.word()},
            {": "},
            result_label(run.result()),
            {" "},
            {say::kSteps(run.steps()), Ink::kFaint}};
    if (!run.output().empty()) row.insert(row.end(), {{" "}, {say::kOutput(run.output())}});
    page.line(0, row);
    for (const pb::Message& message : run.messages()) render_message(message, 2, page);
  }
}

}  // namespace nerode::host
