#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/submissions/roster.h"
#include "host/system/output_folder.h"
#include "schemas/class.pb.h"

namespace nerode::host {

/// What one student gets, as plain text and as a page.
struct Feedback {
  std::string text;
  std::string page;
};

/// Builds what the LMS takes back: its grade sheet with the grades filled in, and the zip of feedback.
class Upload {
 public:
  Upload(const pb::ClassSetup& setup, Locale locale);

  /// The grade stays blank while the report needs review.
  void add(const pb::Handin& handin, const pb::Report& report, const Feedback& feedback);
  /// The remarks say what the instructor should know before uploading.
  [[nodiscard]] std::vector<Remark> write(OutputFolder& out);

 private:
  void fill_row(std::size_t row, const pb::Report& report, const std::string& feedback);
  void fill_ilias_row(std::size_t row, const pb::Report& report);
  void fill_comment(std::size_t row, const std::string& feedback);
  [[nodiscard]] std::string grade_text(const pb::Report& report);
  void add_plain_rows(const pb::Handin& handin, const pb::Report& report);
  void remark(Message message, Severity severity);

  const pb::ClassSetup& setup_;
  Locale locale_;
  Lms lms_;
  std::optional<Roster> roster_;
  char decimal_mark_ = '.';
  /// What a point of the assignment is worth in the sheet.
  double factor_ = 1;
  /// The sheet that is made up where there is no roster.
  std::string plain_sheet_;
  ZipWriter zip_;
  std::size_t zipped_ = 0;
  std::vector<std::string> capped_;
  /// Who had another grade in the sheet, and now gets a new one, or none until the review.
  std::vector<std::string> replaced_;
  std::vector<std::string> outdated_;
  std::vector<std::string> unreachable_;
  std::vector<Remark> remarks_;
};

}  // namespace nerode::host
