#pragma once

#include <string>
#include <string_view>

#include "checkers/text/position.h"

namespace nerode::complexity {

/// Walks through a text in mathematical notation, for the scanners of formulas and of functions.
class FormulaCursor {
 public:
  /// The text must outlive the cursor.
  explicit FormulaCursor(std::string_view text, Position start = {1, 1}) : rest_(text), position_(start) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] Position position() const { return position_; }

  std::string_view take(std::size_t bytes);
  /// Takes `text` if it comes next.
  bool take_if(std::string_view text);
  /// Takes characters for as long as they pass the test.
  std::string_view take_while(bool (*test)(std::string_view));
  /// Takes digits that are set low, as in x₁₂, and returns them as plain ones.
  std::string take_subscript();

  /// Skips spaces, comments, and what in LaTeX only affects the looks. Stops at a line break.
  /// Returns whether there was anything to skip.
  bool skip_filler();

 private:
  std::string_view rest_;
  Position position_;
  bool at_line_start_ = true;
};

/// Whether the text begins with one of 0 to 9.
[[nodiscard]] inline bool is_plain_digit(std::string_view text) {
  return !text.empty() && text.front() >= '0' && text.front() <= '9';
}

/// Whether `word` is one of the `spellings`, which are separated by spaces.
[[nodiscard]] bool is_among(std::string_view word, std::string_view spellings);

/// The size of the longest of the `spellings` that the text begins with, or 0.
[[nodiscard]] std::size_t longest_prefix(std::string_view text, std::string_view spellings);

}  // namespace nerode::complexity
