#include "host/render/report.h"

#include "host/render/messages.h"
#include "host/render/phrases.h"

namespace nerode::host {
namespace {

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

Span result_label(pb::Run::Result result) {
  const Ink ink = result == pb::Run::ACCEPT   ? Ink::kGood
                  : result == pb::Run::REJECT ? Ink::kBad
                                              : Ink::kCaution;
  return {pb::Run::Result_Name(result), ink};
}

}  // namespace

Span verdict_label(pb::Verdict verdict) {
  if (verdict == pb::CORRECT) return {say::kVerdictCorrect(), Ink::kGood};
  if (verdict == pb::WRONG) return {say::kVerdictWrong(), Ink::kBad};
  if (verdict == pb::INVALID) return {say::kVerdictInvalid(), Ink::kBad};
  return {verdict == pb::MISSING ? say::kVerdictMissing() : say::kVerdictUndecided(), Ink::kCaution};
}

Message total_of(const pb::Report& report, Locale locale) {
  Message total = say::kTotal(score_text(report.score(), report.max_score(), locale));
  if (report.needs_review()) total = total.followed_by(say::kTotalIsProvisional());
  if (report.has_passed()) total = total.followed_by(report.passed() ? say::kPassed() : say::kNotPassed());
  return total;
}

std::string heading_of(const pb::ProblemResult& result) {
  return heading_of(result.id(), result.title());
}

std::string heading_of(const std::string& id, const std::string& title) {
  return title.empty() ? id : id + " – " + title;
}

Message points_of(const pb::ProblemResult& result, Locale locale) {
  const Message points = result.has_score() ? score_text(result.score(), result.max_score(), locale)
                                            : say::kScoreOpen(points_text(result.max_score(), locale));
  return result.bonus() ? say::kAsBonus(points) : points;
}

bool is_settled_by_review(const pb::ProblemResult& result) {
  return result.overridden() && result.verdict() == pb::UNDECIDED;
}

void render_problem(const pb::ProblemResult& result, Page& page) {
  const bool settled = is_settled_by_review(result);
  page.line(0, {{heading_of(result), Ink::kBold},
                {": "},
                settled ? Span{say::kVerdictReviewed(), Ink::kBold} : verdict_label(result.verdict()),
                {", "},
                {points_of(result, page.locale())},
                {result.file().empty() ? "" : " (" + result.file() + ')', Ink::kFaint}});
  if (result.overridden()) page.line(2, {{say::kPointsSetByHand()}});
  if (!result.comment().empty()) {
    page.line(2, {{say::kComment(), Ink::kBold}});
    page.listing(4, result.comment());
  }
  if (!settled) render_findings(result, page);
}

void render_report(const pb::Report& report, Page& page) {
  if (!report.title().empty()) page.line(0, {{report.title(), Ink::kBold}});
  if (!report.student().name().empty()) page.line(0, {{report.student().name()}});
  if (report.absent()) page.line(0, {{say::kNothingHandedIn(), Ink::kCaution}});
  for (const pb::Message& message : report.messages()) render_message(message, 0, page);
  for (const pb::ProblemResult& result : report.problems()) {
    if (!page.text().empty()) page.blank_line();
    render_problem(result, page);
  }
  page.blank_line();
  page.line(0, {{total_of(report, page.locale()), Ink::kBold}});
}

void render_comparison(const pb::ProblemResult& result, Page& page) {
  page.line(0, {{result.file(), Ink::kBold}, {": "}, verdict_label(result.verdict())});
  render_findings(result, page);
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
