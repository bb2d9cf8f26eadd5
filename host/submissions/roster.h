#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/submissions/lms.h"
#include "host/system/csv.h"

namespace nerode::host {

struct RosterEntry {
  std::size_t row;
  Person person;
  /// Further ids, such as a login.
  std::vector<std::string> aliases;
  std::string group;
  bool late = false;
  bool draft = false;
};

/// An LMS's grade sheet, or a plain list of the class.
struct Roster {
  Csv table;
  /// Whose sheet it is; kFolder for a plain list.
  Lms lms = Lms::kFolder;
  std::vector<RosterEntry> entries;
  std::size_t grade_column = 0;
  std::optional<std::size_t> comment_column;
  /// The maximum grade as the sheet writes it, if it does.
  std::string maximum;
  /// The items of a Moodle scale, worst first.
  std::vector<std::string> scale;
  /// Whether it is a Moodle worksheet in a language whose headings and statuses are known.
  bool tells_status = false;
};

struct RosterHints {
  /// The heading of the column to fill. If empty, it is found by the assignment's titles.
  std::string grade_column;
  std::vector<std::string> titles;
};

/// Throws InputError if the table is no roster, or if it is not clear where the grades go.
[[nodiscard]] Roster read_roster(std::string_view bytes, const RosterHints& hints);

/// Empty if the cell only says that there is no group.
[[nodiscard]] std::string group_in(const std::string& cell);

/// A number as an LMS writes it: the last point or comma is the decimal mark.
[[nodiscard]] std::optional<double> number_in(std::string cell);

}  // namespace nerode::host
