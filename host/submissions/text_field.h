#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// Answers that were typed into an LMS's editor.
namespace nerode::host {

/// The text of a page as it appears, with a line for each paragraph or break. Nothing if the page cannot
/// be read to its end.
[[nodiscard]] std::optional<std::string> text_of_html(std::string_view html);

struct TypedAnswer {
  std::size_t problem;
  std::string text;
};

struct TypedText {
  /// What stands before the first answer.
  std::string preface;
  std::vector<TypedAnswer> answers;
};

/// Each answer starts at a line that begins with its problem's id and a colon. Editors drop indentation, so
/// this is not read as YAML, though what is written like answers.yaml reads the same.
[[nodiscard]] TypedText split_by_ids(std::string_view text, const std::vector<std::string>& ids);

}  // namespace nerode::host
