#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "host/submissions/submission.h"

/// How each LMS names the files in its download, and those that it takes back.
namespace nerode::host {

enum class Lms { kFolder, kMoodle, kCanvas, kIlias, kBlackboard, kBrightspace };

struct LmsNames {
  Lms lms;
  /// As in `--lms`.
  std::string_view key;
  std::string_view title;
};

/// In the order of Lms.
inline constexpr std::array<LmsNames, 6> kLmsNames{{{Lms::kFolder, "folder", ""},
                                                    {Lms::kMoodle, "moodle", "Moodle"},
                                                    {Lms::kCanvas, "canvas", "Canvas"},
                                                    {Lms::kIlias, "ilias", "ILIAS"},
                                                    {Lms::kBlackboard, "blackboard", "Blackboard"},
                                                    {Lms::kBrightspace, "brightspace", "Brightspace"}}};

[[nodiscard]] constexpr const LmsNames& names_of(Lms lms) {
  return kLmsNames[static_cast<std::size_t>(lms)];
}

[[nodiscard]] Lms lms_called(std::string_view key);

struct Person {
  std::string id;
  std::string name;
};

enum class Content { kUpload, kTypedPage, kReceipt, kLink };

/// What the name of an entry in a download says.
struct Origin {
  /// A student or a group.
  Person author;
  /// In a team, whose folder the entry is in.
  std::optional<Person> member;
  /// The student's own name for the file. Empty for the student's folder.
  std::string file;
  Content content = Content::kUpload;
  Delivery delivery;
  /// Empty if the LMS cannot match feedback to this entry.
  std::string feedback_name;
};

/// `path` starts at the level where the students are. Nothing if that LMS would not have named it so.
[[nodiscard]] std::optional<Origin> origin_of(const std::string& path, Lms lms);

/// Whether Moodle's label, such as `Team Red-Ida Brandt`, is that of a member's copy of the group's files.
[[nodiscard]] bool is_members_copy(std::string_view label, const std::string& group);

/// Whether the LMS adds this file to the students' own.
[[nodiscard]] bool is_index(std::string_view path, Lms lms);

/// The text file in which Blackboard describes an attempt.
struct Receipt {
  std::string name;
  /// As HTML.
  std::string typed;
};

[[nodiscard]] Receipt read_receipt(std::string_view bytes);

}  // namespace nerode::host
