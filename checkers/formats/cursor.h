#pragma once

#include <string>
#include <string_view>

#include "checkers/text/position.h"
#include "checkers/text/signs.h"
#include "checkers/text/unicode.h"

namespace nerode {

/// Walks through a text, and knows the line and column where it stands.
class Cursor {
 public:
  /// The text must outlive the cursor.
  explicit Cursor(std::string_view text, Position start = {1, 1}) : rest_(text), position_(start) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] Position position() const { return position_; }

  std::string_view take(std::size_t bytes);
  std::string_view take_character() {
    // Readers spend much of their time here, and nearly all characters are like this.
    const bool is_plain = !rest_.empty() && rest_.front() >= ' ' && rest_.front() <= '~';
    if (!is_plain) return take(first_character(rest_).size());
    const std::string_view taken = rest_.substr(0, 1);
    rest_.remove_prefix(1);
    ++position_.column;
    at_line_start_ = at_line_start_ && taken == " ";
    return taken;
  }
  /// Takes `text` if it comes next.
  bool take_if(std::string_view text);
  /// Takes characters for as long as they pass the test.
  std::string_view take_while(bool (*test)(std::string_view));
  /// Takes digits that are set low, as in x₁₂, and returns them as plain ones.
  std::string take_subscript();

  /// For mathematical notation: skips spaces, comments, and what in LaTeX only affects the looks. Stops at a
  /// line break. Returns whether there was anything to skip.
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

}  // namespace nerode
