#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/feedback/diagnostic.h"

namespace nerode {

/// A text under correction, which remembers where each of its characters stood. Lines keep their numbers.
class Retyped {
 public:
  struct Replacement {
    /// The bytes that are replaced. Requires: at least one, and no line break among them.
    std::size_t size;
    std::string text;
  };
  /// Gets a line, and the offset of a character in it.
  using Rule = std::function<std::optional<Replacement>(std::string_view line, std::size_t at)>;
  using LineTest = std::function<bool(std::string_view line, std::uint32_t number)>;

  Retyped() = default;
  explicit Retyped(std::string text) : text_(std::move(text)) {}

  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] bool is_changed() const { return !original_.empty(); }
  /// Where a place in the text was before any correction.
  [[nodiscard]] Position origin_of(Position position) const;
  /// About corrections that the writer should know of, at their original places.
  [[nodiscard]] const std::vector<Diagnostic>& notes() const { return notes_; }

  /// Goes through the lines that pass the test from left to right. What is put in is not looked at again.
  void rewrite(const LineTest& concerns, const Rule& rule);
  void blank_out(const LineTest& concerns);
  void note(Diagnostic note);

 private:
  std::string text_;
  /// Empty until something is changed.
  std::string original_;
  /// For each byte of the text and for its end, the offset in the original.
  std::vector<std::uint32_t> origins_;
  std::vector<Diagnostic> notes_;
};

}  // namespace nerode
