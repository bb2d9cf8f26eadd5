#include "host/marks/overrides.h"

#include <algorithm>

#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "host/assignment/phrases.h"
#include "host/marks/phrases.h"
#include "host/marks/points.h"
#include "host/render/page.h"
#include "host/submissions/lms.h"
#include "host/system/csv.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

constexpr std::uint64_t kOverridesFormat = 1;
/// Keeps a spreadsheet from reading a hash as a number.
constexpr std::string_view kHashPrefix = "sha256:";
constexpr std::string_view kNoAnswer = "none";

std::optional<std::string> hash_in(std::string_view cell) {
  if (cell.empty()) return std::nullopt;
  if (cell.starts_with(kHashPrefix)) cell.remove_prefix(kHashPrefix.size());
  return cell == kNoAnswer ? "" : lowercase(cell);
}

/// A spreadsheet drops the zeros that a number starts with.
std::string without_zeros(const std::string& id) {
  return parse_natural(id) ? std::to_string(*parse_natural(id)) : id;
}

/// A spreadsheet makes 1.1 of `1.10`, a date of `1-2`, and rounds a long number.
std::string as_key(const std::string& id) {
  constexpr std::size_t kMostDigitsKept = 11;
  const bool is_numeric = is_digit(id) && id.find_first_not_of("0123456789.,-/:eE") == std::string::npos;
  const bool survives = parse_natural(id) && id.size() <= kMostDigitsKept;
  return is_numeric && !survives ? '\'' + id : as_text(id);
}

std::string key_in(const std::string& cell) {
  return cell.starts_with('\'') && is_digit(cell.substr(1)) ? cell.substr(1) : cell;
}

const pb::Problem& problem_called(const std::string& name, const pb::Assignment& sheet, Position position) {
  const auto exact = std::ranges::find(sheet.problems(), name, &pb::Problem::id);
  if (exact != sheet.problems().end()) return *exact;
  std::vector<std::string> ids;
  for (const pb::Problem& problem : sheet.problems()) {
    if (comparable_name(problem.id()) == comparable_name(name)) return problem;
    ids.push_back(problem.id());
  }
  for (const pb::Problem& problem : sheet.problems()) {
    if (without_zeros(problem.id()) == name) return problem;
  }
  fail(position, say::kUnknownProblem(name).followed_by(suggestion(name, ids)));
}

class TableReader {
 public:
  TableReader(std::string_view bytes, const pb::Assignment& sheet) : table_(bytes), sheet_(sheet) {
    for (const char* heading : {"student", "problem", "points"}) {
      if (!table_.column({heading})) fail(table_.position_of(0), say::kNotOverrides(heading));
    }
  }

  [[nodiscard]] const Csv& table() const { return table_; }

  [[nodiscard]] Override read(std::size_t row) const {
    const auto cell = [&](std::string_view heading) {
      return without_text_mark(table_.cell(row, table_.column({heading})));
    };
    const Position position = table_.position_of(row);
    if (parse_natural(cell("format_version")) > kOverridesFormat)
      fail(position, say::kNewerFile(cell("format_version"), kOverridesFormat));
    if (table_.width(row) > table_.width(0)) fail(position, say::kTooManyCells());
    const pb::Problem& problem = problem_called(key_in(cell("problem")), sheet_, position);
    const std::optional<double> points = parse_decimal(cell("points"));
    if (!cell("points").empty() && (!points || *points > problem.points()))
      fail(position, say::kBadPoints(cell("points"), points_text(problem.points())));
    return {key_in(cell("student")), problem.id(), points, cell("comment"),
            hash_in(cell("answer")), position};
  }

 private:
  Csv table_;
  const pb::Assignment& sheet_;
};

std::string row_for(const Override& entry, const std::string& name, const pb::ProblemResult* result,
                    Locale locale) {
  std::string hash;
  if (entry.answer_sha256)
    hash = entry.answer_sha256->empty() ? kNoAnswer : std::string(kHashPrefix) + *entry.answer_sha256;
  std::vector<std::string> facts(5);
  if (result != nullptr) {
    const bool is_open = result->review() != pb::ProblemResult::NONE;
    facts = {points_text(result->max_score()),
             result->has_automatic_score() ? points_text(result->automatic_score()) : "",
             pb::Verdict_Name(result->verdict()),
             is_open ? as_text(reason_for_review(*result).text(locale)) : "", as_text(result->file())};
  }
  std::vector<std::string> cells{as_key(entry.student), as_text(name), as_key(entry.problem),
                                 entry.points ? points_text(*entry.points) : "", as_text(entry.comment)};
  cells.insert(cells.end(), facts.begin(), facts.end());
  cells.insert(cells.end(), {hash, std::to_string(kOverridesFormat)});
  return csv_line(cells);
}

}  // namespace

Overrides::Overrides(const pb::ClassSetup& setup) : setup_(setup) {
  if (!setup.has_overrides()) return;
  std::map<std::string, std::string> owners;
  for (const pb::Handin& handin : setup.handins()) {
    owners[handin.author().id()] = owner_of(handin);
    for (const pb::Student& member : handin.members()) owners.emplace(member.id(), owner_of(handin));
  }
  for (const auto& [id, owner] : std::map(owners)) owners.emplace(without_zeros(id), owner);

  const std::string& file = setup.overrides().name();
  const TableReader reader =
      reading_file(file, [&] { return TableReader(setup.overrides().content(), setup.terms().sheet()); });
  std::vector<Remark> faults;
  for (std::size_t row = 1; row < reader.table().rows(); ++row) {
    try {
      if (!reader.table().is_blank(row)) add(reader.read(row), owners);
    } catch (const InputError& error) {
      faults.push_back({error.diagnostic().message, file, error.diagnostic().position});
    }
  }
  if (!faults.empty()) throw UserError(faults, locale_of(setup.terms()));
}

/// Older Moodles pack a copy of a group's files for each member. One decision holds for all copies.
std::string Overrides::owner_of(const pb::Handin& handin) const {
  // The name for the feedback starts with the download's label.
  const bool by_group = lms_called(setup_.lms()) == Lms::kMoodle && !handin.feedback_names().empty() &&
                        is_members_copy(handin.feedback_names(0), handin.author().group());
  return by_group ? "group " + handin.author().group() : "author " + handin.author().id();
}

void Overrides::add(Override entry, const std::map<std::string, std::string>& owners) {
  if (const auto owner = owners.find(entry.student); owner != owners.end()) {
    std::vector<std::size_t>& rivals = index_[{owner->second, entry.problem}];
    for (const std::size_t rival : rivals) {
      const Override& other = entries_[rival];
      const bool same_answer = !entry.answer_sha256 || other.is_about(*entry.answer_sha256);
      if (same_answer && entry.points && other.points && entry.points != other.points)
        fail(entry.position, say::kOverridesClash(other.position.line));
    }
    rivals.push_back(entries_.size());
  } else if (entry.points || !entry.comment.empty()) {
    remarks_.push_back(
        {say::kUnknownStudent(entry.student), setup_.overrides().name(), entry.position, Severity::kWarning});
  }
  if (entry.points && entry.comment.size() <= 2 && parse_natural(entry.comment)) {
    remarks_.push_back({say::kCommentIsDecimals(points_text(*entry.points), entry.comment),
                        setup_.overrides().name(), entry.position, Severity::kWarning});
  }
  entries_.push_back(std::move(entry));
}

std::vector<const Override*> Overrides::about(const pb::Handin& handin, const std::string& problem) const {
  std::vector<const Override*> found;
  if (const auto listed = index_.find({owner_of(handin), problem}); listed != index_.end()) {
    for (const std::size_t entry : listed->second) found.push_back(&entries_[entry]);
  }
  return found;
}

bool Overrides::lack_entries_of(std::string_view table) const {
  std::set<std::vector<std::string>> settled;
  std::set<std::vector<std::string>> commented;
  for (const Override& entry : entries_) {
    if (entry.points)
      settled.insert({without_zeros(entry.student), entry.problem, points_text(*entry.points)});
    commented.insert({without_zeros(entry.student), entry.problem, entry.comment});
  }
  try {
    const TableReader reader(table, setup_.terms().sheet());
    for (std::size_t row = 1; row < reader.table().rows(); ++row) {
      if (reader.table().is_blank(row)) continue;
      const Override other = reader.read(row);
      const std::string student = without_zeros(other.student);
      if (other.points && !settled.contains({student, other.problem, points_text(*other.points)}))
        return true;
      if (!other.comment.empty() && !commented.contains({student, other.problem, other.comment})) return true;
    }
  } catch (const InputError&) {
    return true;
  }
  return false;
}

void Overrides::note(const pb::Handin& handin, const pb::Report& report) {
  const Locale locale = locale_of(setup_.terms());
  const pb::Student& author = handin.author();
  for (const pb::ProblemResult& result : report.problems()) {
    const bool is_open = result.review() != pb::ProblemResult::NONE;
    bool has_row = false;
    for (const Override* entry : about(handin, result.id())) {
      const bool current = entry->is_about(result.answer_sha256());
      Override bound = *entry;
      if (current) bound.answer_sha256 = result.answer_sha256();
      carried_rows_[entry] =
          current && is_open ? "" : row_for(bound, author.name(), current ? &result : nullptr, locale);
      has_row = has_row || current;
    }
    if (!is_open || !listed_.insert({owner_of(handin), result.id(), result.answer_sha256()}).second) continue;
    const Override open{author.id(), result.id(), {}, result.comment(), result.answer_sha256()};
    open_rows_ += row_for(open, author.name(), &result, locale);
    has_new_rows_ = has_new_rows_ || !has_row;
  }
}

std::string Overrides::prefilled() const {
  std::string table = csv_line({"student", "name", "problem", "points", "comment", "max_points",
                                "automatic_points", "verdict", "reason", "file", "answer", "format_version"});
  table += open_rows_;
  for (const Override& entry : entries_) {
    if (!entry.points && entry.comment.empty()) continue;
    const auto carried = carried_rows_.find(&entry);
    table += carried != carried_rows_.end() ? carried->second : row_for(entry, "", nullptr, Locale::kEnglish);
  }
  return table;
}

Message reason_unread(const pb::ProblemResult& result) {
  // The doubt comes from a warning or note on a line, and what cannot be read from an error.
  const auto cause = std::ranges::find_if(result.messages(), [&](const pb::Message& message) {
    return (message.severity() == pb::Message::ERROR) == (result.verdict() == pb::INVALID);
  });
  const Message reason = result.verdict() == pb::INVALID ? say::kReasonUnread() : say::kReasonDoubtful();
  return cause == result.messages().end() ? reason : reason.followed_by(cause->text());
}

Message reason_for_review(const pb::ProblemResult& result) {
  // What keeps an answer undecided is said last, after any warnings about its form.
  const auto is_note = [](const pb::Message& message) { return message.severity() == pb::Message::NOTE; };
  const auto last = std::find_if_not(result.messages().rbegin(), result.messages().rend(), is_note);
  const bool has_cause = last != result.messages().rend();
  // Where no single file is the answer, the cause names those that may be.
  const auto with_cause = [&](const Message& reason) {
    if (!has_cause || !result.file().empty()) return reason;
    return reason.followed_by(last->file().empty() ? last->text() : last->file() + ": " + last->text());
  };
  if (result.review() == pb::ProblemResult::UNREADABLE) return reason_unread(result);
  if (result.review() == pb::ProblemResult::MANUAL) return with_cause(say::kReasonManual());
  if (result.review() == pb::ProblemResult::LATE) return with_cause(say::kReasonLate());
  if (result.review() == pb::ProblemResult::CHANGED) return with_cause(say::kReasonChanged());
  if (has_cause) return last->text();
  return result.messages().empty() ? say::kReasonUndecided() : Message(result.messages(0).text());
}

}  // namespace nerode::host
