#pragma once

#include <optional>
#include <string>

namespace nerode::host {

/// What a class is graded from.
struct ClassInputs {
  std::string assignment;
  std::string submissions;
  /// As in kLmsNames. Unset: told from the names.
  std::optional<std::string> lms;
  std::optional<std::string> roster;
  std::optional<std::string> groups;
  std::optional<std::string> overrides;
  std::optional<std::string> grade_column;
  bool no_scale = false;
};

}  // namespace nerode::host
