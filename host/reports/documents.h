#pragma once

#include <string>
#include <vector>

#include "host/assignment/assignment.h"
#include "host/render/html.h"

/// Whole pages, which need no other file.
namespace nerode::host {

using Statements = google::protobuf::RepeatedPtrField<pb::Statement>;

/// By problem. That of a problem whose plugin offers none is empty.
[[nodiscard]] Statements statements_of(const Assignment& assignment);

/// The students' feedback on one assignment.
class FeedbackPages {
 public:
  /// There may be fewer statements than problems. The terms and the layouts must outlive it.
  FeedbackPages(const pb::Terms& terms, const Statements& statements, Layouts& layouts);

  /// The report has been settled.
  [[nodiscard]] std::string page_for(const pb::Report& report) const;

 private:
  [[nodiscard]] std::string header_for(const pb::Report& report) const;
  [[nodiscard]] std::string section_for(const pb::ProblemResult& result, int number) const;

  const pb::Terms& terms_;
  Locale locale_;
  Fragments fragments_;
  /// Each problem's prompt and statement, which all students share.
  std::vector<std::string> tasks_;
};

/// The students' handout.
[[nodiscard]] std::string sheet_page(const Assignment& assignment, const Registry& registry);

/// Percent-encodes all that a part of a URL may not hold.
[[nodiscard]] std::string url_part(std::string_view text);

}  // namespace nerode::host
