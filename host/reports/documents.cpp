#include "host/reports/documents.h"

#include <fmt/core.h>

#include <algorithm>

#include "host/marks/points.h"
#include "host/render/phrases.h"
#include "host/render/report.h"
#include "host/reports/phrases.h"

namespace nerode::host {
namespace {

constexpr std::string_view kDocument = R"(<!DOCTYPE html>
<html lang="{}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{}</title>
<style>
{}</style>
</head>
<body>
<main class="document">
{}</main>
</body>
</html>
)";

std::string document(const std::string& title, const std::string& body, Locale locale) {
  return fmt::format(kDocument, locale == Locale::kGerman ? "de" : "en", escape_html(title), stylesheet(),
                     body);
}

std::string section(int number, const std::string& heading, const std::string& body) {
  return fmt::format("<section class=\"problem\" id=\"problem-{}\">\n<h2>{}</h2>\n{}</section>\n", number,
                     heading, body);
}

std::string task_html(const pb::Problem& problem, const pb::Statement& statement,
                      const Fragments& fragments) {
  const std::string prompt = markdown_html(problem.prompt());
  return (prompt.empty() ? "" : element("div", "prompt", prompt)) + fragments.statement(statement);
}

std::string paragraph(const Message& message, Locale locale, std::string_view classes = "") {
  return element("p", classes, sentence_html(message.text(locale))) + '\n';
}

std::string hand_in_html(const pb::Problem& problem, const pb::Statement& statement, const Registry& registry,
                         Locale locale) {
  const Registry::KindEntry kind = *registry.find_kind(problem.kind());
  if (kind.kind->is_marked_by_hand())
    return paragraph(say::kSheetHandInByHand(problem.id() + ".pdf"), locale);
  const std::string file =
      problem.id() + '.' + (kind.kind->extension().empty() ? "txt" : kind.kind->extension());
  const std::string& text = statement.answer_template();
  if (text.empty()) return paragraph(say::kSheetHandIn(file), locale);
  // A browser adds `.txt` to the name of what it takes for plain text.
  return paragraph(say::kSheetHandIn(file).followed_by(say::kSheetTemplate()), locale) +
         element("pre", "", escape_html(text)) +
         element("p", "download",
                 fmt::format(R"(<a download="{}" href="data:application/octet-stream,{}">{}</a>)",
                             escape_html(file), url_part(text), say::kSheetDownload().text(locale))) +
         '\n';
}

}  // namespace

std::string url_part(std::string_view text) {
  std::string encoded;
  for (const char byte : text) {
    const bool is_free = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') ||
                         (byte >= '0' && byte <= '9') || byte == '-' || byte == '.' || byte == '_';
    encoded += is_free ? std::string(1, byte) : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
  }
  return encoded;
}

Statements statements_of(const Assignment& assignment) {
  Statements statements;
  for (const Problem& problem : assignment.problems) {
    pb::Statement& statement = *statements.Add();
    pb::Request request = new_request(assignment.locale);
    request.mutable_statement()->set_task(problem.task);
    statement = problem.plugin->call(request).statement();
  }
  return statements;
}

FeedbackPages::FeedbackPages(const pb::Terms& terms, const Statements& statements, Layouts& layouts)
    : terms_(terms), locale_(locale_of(terms)), fragments_(locale_, layouts) {
  for (int i = 0; i < terms.sheet().problems_size(); ++i) {
    const pb::Statement& statement =
        i < statements.size() ? statements[i] : pb::Statement::default_instance();
    tasks_.push_back(task_html(terms.sheet().problems(i), statement, fragments_));
  }
}

std::string FeedbackPages::header_for(const pb::Report& report) const {
  const std::string title = report.title().empty() ? say::kPageFeedback().text(locale_) : report.title();
  std::string html = element("h1", "", escape_html(title)) + '\n';
  if (!report.student().name().empty()) html += element("p", "", escape_html(report.student().name()));
  if (report.absent()) html += paragraph(say::kNothingHandedIn(), locale_);
  html += paragraph(total_of(report, locale_), locale_, "total") + fragments_.messages(report.messages());
  std::string rows;
  for (int i = 0; i < report.problems_size(); ++i) {
    const pb::ProblemResult& result = report.problems(i);
    rows += fmt::format("<tr><td><a href=\"#problem-{}\">{}</a></td><td>{}</td><td>{} / {}</td></tr>\n",
                        i + 1, escape_html(heading_of(result)), verdict_html(result, locale_),
                        result.has_score() ? points_text(result.score(), locale_) : "?",
                        points_text(result.max_score(), locale_));
  }
  if (report.problems_size() > 1) html += element("table", "contents", rows);
  return element("header", "", html) + '\n';
}

std::string FeedbackPages::section_for(const pb::ProblemResult& result, int number) const {
  const auto& problems = terms_.sheet().problems();
  const auto problem = std::ranges::find(problems, result.id(), &pb::Problem::id);
  std::string body = tasks_[problem - problems.begin()] + fragments_.result(result);
  if (result.verdict() == pb::WRONG && !result.overridden() && problem->scoring() != pb::SCORING_PARTIAL)
    body += paragraph(say::kPageAllOrNothing(), locale_, "faint");
  return section(number, escape_html(heading_of(result)), body);
}

std::string FeedbackPages::page_for(const pb::Report& report) const {
  std::string body = header_for(report);
  for (int i = 0; i < report.problems_size(); ++i) body += section_for(report.problems(i), i + 1);
  body += element("footer", "", paragraph(say::kPageFooter(report.nerode_version()), locale_, "faint"));
  const std::string title = say::kPageFeedback().text(locale_);
  return document(report.title().empty() ? title : title + ": " + report.title(), body, locale_);
}

std::string sheet_page(const Assignment& assignment, const Registry& registry) {
  const Locale locale = assignment.locale;
  const pb::Assignment& sheet = assignment.terms.sheet();
  const auto points = [&](double value) { return say::kSheetPoints(points_text(value, locale)); };
  const std::string title = sheet.title().empty() ? say::kPageSheet().text(locale) : sheet.title();
  Message facts = say::kSheetTotal(sheet.problems_size(), points(regular_points(sheet)));
  if (assignment.terms.has_pass_points())
    facts = facts.followed_by(say::kSheetPassMark(points_text(assignment.terms.pass_points(), locale)));
  std::string body = element("header", "",
                             element("h1", "", escape_html(title)) + paragraph(facts, locale) +
                                 paragraph(say::kSheetHowToHandIn(), locale));
  Layouts layouts;
  const Fragments fragments(locale, layouts);
  const Statements statements = statements_of(assignment);
  for (int i = 0; i < sheet.problems_size(); ++i) {
    const pb::Problem& problem = sheet.problems(i);
    const Message worth =
        problem.bonus() ? say::kAsBonus(points(problem.points())) : points(problem.points());
    body += section(i + 1,
                    escape_html(heading_of(problem.id(), problem.title())) + ' ' +
                        element("span", "faint", '(' + worth.text(locale) + ')'),
                    task_html(problem, statements[i], fragments) +
                        hand_in_html(problem, statements[i], registry, locale));
  }
  return document(title, body, locale);
}

}  // namespace nerode::host
