#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "checkers/formats/reading.h"

/// A file may have a usual reading and others. Only an answer has a reference to choose between them by.
namespace nerode {

/// The judge sets this beside the problem's conventions. No assignment can, since no plugin lists it.
enum class FileRole { kAnswer };
inline constexpr std::array<std::string_view, 1> kFileRoleValues{"answer"};
inline constexpr Convention<FileRole> kFileRole{{"file_role", kFileRoleValues}};

/// In an answer, a note that is an error is a breach of the problem's conventions.
[[nodiscard]] inline bool is_answer(Reading& reading) {
  return reading.convention(kFileRole) == FileRole::kAnswer;
}

/// Thrown only for an answer: it may also be meant by these values of the convention, and not by the first.
class OtherReadings : public OpenConvention {
 public:
  OtherReadings(const ConventionInfo& convention, std::vector<std::string_view> values, Diagnostic diagnostic)
      : OpenConvention(convention, std::move(diagnostic)), values_(std::move(values)) {}

  [[nodiscard]] const std::vector<std::string_view>& values() const { return values_; }

 private:
  std::vector<std::string_view> values_;
};

}  // namespace nerode
