#include "host/submissions/roster.h"

#include <algorithm>
#include <array>
#include <functional>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/contains.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "host/submissions/phrases.h"
#include "host/system/names.h"

namespace nerode::host {
namespace {

constexpr const char* kDigits = "0123456789";
using Column = std::optional<std::size_t>;

std::string trailing_number(const std::string& text) {
  return text.substr(text.find_last_not_of(kDigits) + 1);
}

/// The assignment that a column of grades is for, or nothing if the heading is of another sort.
using TitleIn = std::function<std::optional<std::string>(const std::string& heading)>;

/// `Sheet 3 (9041)`
std::optional<std::string> canvas_title(const std::string& heading) {
  const std::size_t open = heading.rfind(" (");
  if (open == kNowhere || !heading.ends_with(')')) return std::nullopt;
  if (!parse_natural(heading.substr(open + 2, heading.size() - open - 3))) return std::nullopt;
  return heading.substr(0, open);
}

/// `Sheet 3 [Total Pts: 10 Score] |70215`. A calculated column has "up to" before its points.
std::optional<std::string> blackboard_title(const std::string& heading) {
  const std::size_t open = heading.rfind(" [");
  if (open == kNowhere || !contains(heading.substr(open), "|")) return std::nullopt;
  if (contains(heading.substr(open), "up to") || contains(heading.substr(open), "bis zu"))
    return std::nullopt;
  return heading.substr(0, open);
}

/// `Sheet 3 Points Grade <Numeric MaxPoints:10>`
std::optional<std::string> brightspace_title(const std::string& heading) {
  const std::size_t end = heading.rfind(" Points Grade");
  return end == kNowhere ? std::nullopt : std::optional(heading.substr(0, end));
}

std::string number_after(const std::string& heading, std::string_view mark) {
  const std::size_t at = heading.rfind(mark);
  const std::size_t start = at == kNowhere ? kNowhere : heading.find_first_of(kDigits, at);
  return start == kNowhere ? ""
                           : heading.substr(start, heading.find_first_not_of("0123456789.,", start) - start);
}

class RosterReader {
 public:
  RosterReader(std::string_view bytes, const RosterHints& hints) : roster_{Csv(bytes)}, hints_(hints) {
    for (std::size_t i = 0; i < table().width(0); ++i) headings_.push_back(table().cell(0, i));
    for (std::size_t row = 1; row < table().rows(); ++row) {
      if (!table().is_blank(row)) rows_.push_back(row);
    }
  }

  Roster read() {
    if (rows_.empty()) fail({}, say::kEmptyRoster());
    if (table().column({"update"}) == 0U && table().column({"usr_id", "team_id"}) == 1U) {
      read_ilias();
    } else if (is_canvas()) {
      read_canvas();
    } else if (is_moodle()) {
      read_moodle();
    } else if (table().column({"OrgDefinedId", "End-of-Line Indicator"}) ||
               std::ranges::any_of(headings_, is(brightspace_title))) {
      read_brightspace();
    } else if (std::ranges::any_of(headings_, is(blackboard_title))) {
      read_blackboard();
    } else {
      read_plain();
    }
    return std::move(roster_);
  }

 private:
  [[nodiscard]] Csv& table() { return roster_.table; }

  static std::function<bool(const std::string&)> is(const TitleIn& title_in) {
    return [title_in](const std::string& heading) { return title_in(heading).has_value(); };
  }

  bool is_canvas() {
    const Column id = table().column({"ID"});
    return table().column({"Section"}) && ((table().column({"Student"}) == 0U && id == 1U) ||
                                           (table().column({"LastName"}) == 0U && id == 2U));
  }

  /// Moodle takes the columns in any order. German has `ID`, as a plain list may.
  Column moodle_identifiers() {
    if (table().column({"Zuletzt geändert (Bewertung)"})) return table().column({"ID"});
    return table().column({"Last modified (grade)"}) ? table().column({"Identifier"}) : std::nullopt;
  }

  /// In any language, Moodle's first column holds a word and a number, and a column of maxima follows.
  bool is_moodle() {
    const auto is_identifier = [&](std::size_t row) {
      const std::string cell = table().cell(row, 0);
      return is_letter(cell) && !trailing_number(cell).empty();
    };
    constexpr std::size_t kFewestColumns = 7;
    if (moodle_identifiers()) return true;
    const bool known = table().column({"Identifier"}) == 0U;
    return std::ranges::all_of(rows_, is_identifier) &&
           (known || (headings_.size() >= kFewestColumns && column_of_maxima()));
  }

  Column column_of_maxima() {
    for (std::size_t column = 2; column < headings_.size(); ++column) {
      const std::string first = table().cell(rows_.front(), column);
      const auto is_same = [&](std::size_t row) { return table().cell(row, column) == first; };
      const bool has_decimals = first.size() > 3 && first.find_last_of(".,") == first.size() - 3;
      // A grade that all have equals the maximum or stands before it.
      const bool more_follow = number_in(table().cell(rows_.front(), column + 1)).has_value();
      if (has_decimals && number_in(first) && !more_follow && std::ranges::all_of(rows_, is_same))
        return column;
    }
    return std::nullopt;
  }

  Column chosen_column(const TitleIn& title_in = {}) {
    if (hints_.grade_column.empty()) return std::nullopt;
    const auto exact = std::ranges::find(headings_, hints_.grade_column);
    if (exact != headings_.end()) return exact - headings_.begin();
    if (const Column titled = title_in ? column_titled(hints_.grade_column, title_in) : std::nullopt)
      return titled;
    fail(table().position_of(0),
         say::kNoSuchColumn(hints_.grade_column).followed_by(suggestion(hints_.grade_column, headings_)));
  }

  Column column_titled(const std::string& title, const TitleIn& title_in) {
    const auto fits = [&](const std::string& heading) {
      const std::optional<std::string> own = title_in(heading);
      return own && comparable_name(*own) == comparable_name(title);
    };
    if (std::ranges::count_if(headings_, fits) != 1) return std::nullopt;
    return std::ranges::find_if(headings_, fits) - headings_.begin();
  }

  /// Nothing if the sheet has no column of grades at all.
  Column assignment_column(const TitleIn& title_in) {
    if (const Column chosen = chosen_column(title_in)) return chosen;
    for (const std::string& title : hints_.titles) {
      if (const Column titled = column_titled(title, title_in)) return titled;
    }
    std::vector<std::string> choices;
    std::ranges::copy_if(headings_, std::back_inserter(choices), is(title_in));
    if (choices.size() > 1) fail(table().position_of(0), say::kWhichColumn(list_of(choices)));
    if (choices.empty()) return std::nullopt;
    return std::ranges::find(headings_, choices.front()) - headings_.begin();
  }

  std::size_t new_column(std::size_t at, const std::string& heading) {
    table().insert_column(at, as_text(heading));
    return at;
  }

  [[nodiscard]] std::string title() const { return hints_.titles.empty() ? "Nerode" : hints_.titles.back(); }

  /// Rows without any id, such as Canvas's "Points Possible", are nobody's.
  void add_entries(const std::vector<Column>& ids, Column name = std::nullopt) {
    if (!name) name = table().column({"Full name", "Vollständiger Name", "Student", "Name"});
    const Column first = table().column({"First Name", "Vorname"});
    const Column last = table().column({"Last Name", "Nachname"});
    const Column group = table().column({"Group", "group_name", "Gruppe", "Team"});
    for (const std::size_t row : rows_) {
      RosterEntry entry{.row = row, .group = group_in(table().cell(row, group))};
      entry.person.name = first && last
                              ? std::string(trim(table().cell(row, first) + ' ' + table().cell(row, last)))
                              : without_text_mark(table().cell(row, name));
      for (const Column column : ids) {
        std::string id = without_text_mark(table().cell(row, column));
        if (roster_.lms == Lms::kBrightspace && id.starts_with('#')) id.erase(0, 1);
        if (roster_.lms == Lms::kMoodle) id = trailing_number(id);
        if (!id.empty()) (entry.person.id.empty() ? entry.person.id : entry.aliases.emplace_back()) = id;
      }
      if (!entry.person.id.empty()) roster_.entries.push_back(std::move(entry));
    }
  }

  void read_moodle() {
    roster_.lms = Lms::kMoodle;
    add_entries({moodle_identifiers().value_or(0)});
    const Column scale = table().column({"Scale", "Skala"});
    Column maximum = table().column({"Maximum grade", "Bestwertung"});
    if (!maximum && !scale) maximum = column_of_maxima();
    Column grade = chosen_column();
    if (!grade) grade = table().column({"Grade", "Bewertung"});
    if (!grade && !maximum) fail(table().position_of(0), say::kWhichColumn(list_of(headings_)));
    roster_.grade_column = grade ? *grade : *maximum - 1;
    roster_.comment_column = table().column({"Feedback comments", "Feedback als Kommentar"});
    if (roster_.entries.empty()) fail({}, say::kEmptyRoster());
    roster_.maximum = table().cell(roster_.entries.front().row, maximum);
    const std::string items = table().cell(roster_.entries.front().row, scale);
    for (const std::string_view item : split_lines(items)) roster_.scale.emplace_back(trim(item));
    const Column status_column = table().column({"Status"});
    roster_.tells_status = status_column && table().column({"Grade", "Bewertung"});
    for (RosterEntry& entry : roster_.entries) {
      const std::string status = table().cell(entry.row, status_column) + ' ';
      entry.late = contains(status, " late ") || contains(status, "spät");
      entry.draft = status.starts_with("Draft") || status.starts_with("Entwurf");
    }
  }

  void read_canvas() {
    roster_.lms = Lms::kCanvas;
    add_entries({table().column({"ID"}), table().column({"SIS User ID"}), table().column({"SIS Login ID"})});
    const Column grade = assignment_column(canvas_title);
    roster_.grade_column = grade ? *grade : new_column(headings_.size(), title());
    for (const std::size_t row : rows_) {
      if (table().cell(row, 0) == "Points Possible")
        roster_.maximum = table().cell(row, roster_.grade_column);
    }
  }

  /// Its columns are read by position.
  void read_ilias() {
    roster_.lms = Lms::kIlias;
    const bool of_teams = table().column({"team_id"}).has_value();
    add_entries(of_teams ? std::vector<Column>{1} : std::vector<Column>{1, 2},
                of_teams ? Column(2) : std::nullopt);
    for (RosterEntry& entry : roster_.entries) {
      if (of_teams) entry.person.id.insert(0, "Team ");
    }
    roster_.grade_column = of_teams ? 4 : 6;
    roster_.comment_column = roster_.grade_column + 2;
  }

  void read_blackboard() {
    roster_.lms = Lms::kBlackboard;
    const Column login = table().column({"Username", "Benutzername"});
    if (!login) fail(table().position_of(0), say::kNoIdColumn("Username"));
    add_entries({login, table().column({"Student ID"})});
    roster_.grade_column = assignment_column(blackboard_title).value();
    roster_.comment_column = table().column({"Feedback to Learner"});
    // Only a download of one column has comments, and they belong to that column.
    if (std::ranges::count_if(headings_, is(blackboard_title)) > 1) roster_.comment_column.reset();
    roster_.maximum = number_after(headings_[roster_.grade_column], " [");
  }

  void read_brightspace() {
    roster_.lms = Lms::kBrightspace;
    add_entries({table().column({"OrgDefinedId"}), table().column({"Username"})});
    if (roster_.entries.empty()) fail(table().position_of(0), say::kNoIdColumn("OrgDefinedId"));
    const Column grade = assignment_column(brightspace_title);
    const std::size_t end = table().column({"End-of-Line Indicator"}).value_or(headings_.size());
    roster_.grade_column = grade ? *grade : new_column(end, title() + " Points Grade");
    if (grade) roster_.maximum = number_after(headings_[*grade], "MaxPoints:");
  }

  void read_plain() {
    const Column id = table().column({"id", "student id", "Matrikelnummer", "username", "login", "student"});
    if (!id) fail(table().position_of(0), say::kNoIdColumn("id"));
    add_entries({id, table().column({"username", "login"})}, table().column({"name"}));
    Column grade = chosen_column();
    if (!grade) grade = table().column({"score", "points", "grade", "Punkte"});
    roster_.grade_column = grade ? *grade : new_column(headings_.size(), "score");
  }

  Roster roster_;
  const RosterHints& hints_;
  std::vector<std::string> headings_;
  /// Those below the headings that are not blank.
  std::vector<std::size_t> rows_;
};

}  // namespace

Roster read_roster(std::string_view bytes, const RosterHints& hints) {
  return RosterReader(bytes, hints).read();
}

std::string group_in(const std::string& cell) {
  constexpr std::array<std::string_view, 8> kNoGroup{"-", "--", "–", "—", "?", "n/a", "none", "keine"};
  return has(kNoGroup, lowercase(cell)) ? "" : cell;
}

std::optional<double> number_in(std::string cell) {
  for (std::size_t mark; (mark = cell.find_first_of(".,")) != cell.find_last_of(".,");) cell.erase(mark, 1);
  return parse_decimal(cell);
}

}  // namespace nerode::host
