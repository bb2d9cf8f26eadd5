#include "host/reports/upload.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/marks/points.h"
#include "host/marks/tally.h"
#include "host/render/page.h"
#include "host/render/report.h"
#include "host/reports/phrases.h"
#include "host/submissions/enrolment.h"

namespace nerode::host {
namespace {

/// Starts our part of a comment, so that a later upload replaces that part and keeps the instructor's.
constexpr std::string_view kSignature = "[Nerode]";

char decimal_mark_of(const Roster& roster) {
  const auto mark_in = [](const std::string& cell) {
    const std::size_t at = cell.find_last_of(".,");
    return at != kNowhere && at + 3 >= cell.size() && number_in(cell) ? cell[at] : '\0';
  };
  if (const char mark = mark_in(roster.maximum)) return mark;
  for (const RosterEntry& entry : roster.entries) {
    if (const char mark = mark_in(roster.table.cell(entry.row, roster.grade_column))) return mark;
  }
  for (std::size_t row = 1; row < roster.table.rows(); ++row) {
    for (std::size_t column = 0; column < roster.table.width(row); ++column) {
      if (const char mark = mark_in(roster.table.cell(row, column))) return mark;
    }
  }
  return roster.table.separator() == ';' ? ',' : '.';
}

/// A backslash is written as a number because PHP's CSV reader takes it for an escape.
std::string as_html(std::string_view text, bool unicode) {
  std::string html;
  for (const std::string_view character : characters(text)) {
    if (character == "\n") {
      html += "<br>";
    } else if (character == "<" || character == ">" || character == "&") {
      html += character == "<" ? "&lt;" : character == ">" ? "&gt;" : "&amp;";
    } else if (character == "\\" || character == "\"" || (character.size() > 1 && !unicode)) {
      html += "&#" + std::to_string(code_point(character)) + ';';
    } else {
      html += character;
    }
  }
  return html;
}

std::string instructors_part(const std::string& comment) {
  std::string_view own = trim(std::string_view(comment).substr(0, comment.find(kSignature)));
  if (own.ends_with("<pre>")) own.remove_suffix(5);
  return std::string(own);
}

/// What the instructor wrote below our part.
std::string instructors_postscript(const std::string& comment) {
  constexpr std::string_view kEnd = "</pre>";
  const std::size_t end = comment.find(kEnd, comment.find(kSignature));
  return end == kNowhere ? "" : comment.substr(end + kEnd.size());
}

}  // namespace

Upload::Upload(const pb::ClassSetup& setup, Locale locale)
    : setup_(setup), locale_(locale), lms_(lms_called(setup.lms())) {
  if (!setup.has_roster()) return;
  roster_ = roster_of(setup);
  decimal_mark_ = decimal_mark_of(*roster_);
  const double maximum = number_in(roster_->maximum).value_or(0);
  const double regular = regular_points(setup.terms().sheet());
  if (maximum == 0 || regular == 0 || maximum == regular || maximum == all_points(setup.terms().sheet()))
    return;
  const std::string theirs = points_text(maximum, locale);
  const std::string ours = points_text(regular, locale);
  if (setup.roster().scale()) factor_ = maximum / regular;
  remark(setup.roster().scale() ? say::kScaled(theirs, ours) : say::kNotScaled(theirs, ours),
         Severity::kWarning);
}

void Upload::remark(Message message, Severity severity) {
  remarks_.push_back({std::move(message), setup_.roster().file().name(), {}, severity});
}

std::string Upload::grade_text(const pb::Report& report) {
  if (!roster_->scale.empty()) return roster_->scale[report.passed() ? 1 : 0];
  double grade = factor_ == 1 ? report.score() : std::round(report.score() * factor_ * 100) / 100;
  // Moodle would skip the row without a word.
  if (const std::optional<double> most = number_in(roster_->maximum);
      roster_->lms == Lms::kMoodle && most && grade > *most) {
    grade = *most;
    capped_.push_back(report.student().id());
  }
  const std::size_t mark = roster_->maximum.find_last_of(".,");
  const std::string padded =
      fmt::format("{:.{}f}", grade, mark == kNowhere ? 0 : roster_->maximum.size() - mark - 1);
  std::string text = parse_decimal(padded) == grade ? padded : points_text(grade);
  std::ranges::replace(text, '.', decimal_mark_);
  return text;
}

void Upload::fill_comment(std::size_t row, const std::string& feedback) {
  Csv& table = roster_->table;
  const std::string ours =
      as_html(std::string(kSignature) + '\n' + std::string(trim(feedback)), table.is_unicode());
  const std::string earlier = table.cell(row, roster_->comment_column);
  table.set(row, *roster_->comment_column,
            instructors_part(earlier) + "<pre>" + ours + "</pre>" + instructors_postscript(earlier));
  if (const auto format = table.column({"Feedback Format"})) table.set(row, *format, "HTML");
}

/// The first column says whether ILIAS applies the row, and the status stands before the mark.
void Upload::fill_ilias_row(std::size_t row, const pb::Report& report) {
  Csv& table = roster_->table;
  table.set(row, 0, report.needs_review() ? "0" : "1");
  if (report.needs_review()) return;
  if (report.has_passed()) table.set(row, roster_->grade_column - 1, report.passed() ? "passed" : "failed");
  const std::string theirs = instructors_part(table.cell(row, roster_->comment_column));
  const std::string ours = std::string(kSignature) + ' ' + total_of(report, locale_).text(locale_);
  table.set(row, *roster_->comment_column, theirs.empty() ? ours : theirs + ' ' + ours);
}

void Upload::fill_row(std::size_t row, const pb::Report& report, const std::string& feedback) {
  const std::string earlier = roster_->table.cell(row, roster_->grade_column);
  if (roster_->lms == Lms::kCanvas && earlier == "EX") return;
  const std::string grade = report.needs_review() ? "" : grade_text(report);
  // Words such as Blackboard's "Needs Grading" are no grade.
  const bool differs = roster_->scale.empty() ? number_in(earlier) && number_in(earlier) != number_in(grade)
                                              : has(roster_->scale, earlier) && earlier != grade;
  std::vector<std::string>& listed = grade.empty() ? outdated_ : replaced_;
  const std::string label = label_of(report.student());
  if (differs && (listed.empty() || listed.back() != label)) listed.push_back(label);
  roster_->table.set(row, roster_->grade_column, grade);
  if (roster_->lms == Lms::kIlias) {
    fill_ilias_row(row, report);
  } else if (roster_->comment_column) {
    fill_comment(row, feedback);
  }
}

void Upload::add_plain_rows(const pb::Handin& handin, const pb::Report& report) {
  const std::string id = as_text(handin.author().id());
  const std::string name = as_text(handin.author().name());
  const std::string grade = report.needs_review() ? "" : points_text(report.score());
  const std::string& title = setup_.terms().sheet().title();
  if (lms_ == Lms::kCanvas) {
    if (plain_sheet_.empty())
      plain_sheet_ = csv_line({"Student", "ID", "Section", as_text(title.empty() ? "Nerode" : title)});
    plain_sheet_ += csv_line({name, id, "", grade});
  } else if (lms_ == Lms::kFolder) {
    if (plain_sheet_.empty()) plain_sheet_ = csv_line({"id", "name", "score"});
    plain_sheet_ += csv_line({id, name, grade});
  }
}

void Upload::add(const pb::Handin& handin, const pb::Report& report, const Feedback& feedback) {
  // Someone who handed in nothing may be excused, or have more time. A zero is the instructor's to give.
  const bool settled_by_hand = std::ranges::any_of(report.problems(), &pb::ProblemResult::overridden);
  if (report.absent() && !settled_by_hand) return;
  if (!roster_) add_plain_rows(handin, report);
  for (const std::uint32_t row : handin.rows()) fill_row(row, report, feedback.text);
  for (const std::string& name : handin.feedback_names()) {
    zip_.add(name, feedback.text);
    // Canvas would show the page under the name of the student's own file, where no browser opens it.
    if (lms_ != Lms::kCanvas) zip_.add(name.substr(0, name.rfind('.')) + ".html", feedback.page);
  }
  zipped_ += handin.feedback_names_size();
  const bool has_comment = roster_ && roster_->comment_column && !handin.rows().empty();
  if (handin.feedback_names().empty() && !has_comment) unreachable_.push_back(handin.author().id());
}

std::vector<Remark> Upload::write(OutputFolder& out) {
  if (roster_) {
    out.append("upload/grades.csv", roster_->table.bytes());
    // Blackboard goes by the extension to tell the separator.
    if (roster_->lms == Lms::kBlackboard && roster_->table.separator() == '\t')
      out.append("upload/grades.xls", roster_->table.bytes());
  } else if (!plain_sheet_.empty()) {
    out.append("upload/grades.csv", plain_sheet_);
  } else if (lms_ != Lms::kFolder) {
    remark(say::kNoRoster(names_of(lms_).title), Severity::kNote);
  }
  if (zipped_ > 0) out.append("upload/feedback.zip", zip_.finish());
  if (!replaced_.empty())
    remark(say::kGradesReplaced(roster_->table.cell(0, roster_->grade_column), list_of(replaced_)),
           Severity::kWarning);
  if (!outdated_.empty()) remark(say::kGradesOutdated(list_of(outdated_)), Severity::kWarning);
  if (!capped_.empty()) remark(say::kCapped(list_of(capped_)), Severity::kWarning);
  if (!unreachable_.empty())
    remarks_.push_back({say::kNoWayForFeedback(list_of(unreachable_)), {}, {}, Severity::kNote});
  return remarks_;
}

}  // namespace nerode::host
