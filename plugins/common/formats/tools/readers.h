#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "plugins/common/formats/tools/sketch.h"

/// The readers of the tools' formats, each with the test that recognises its files.
namespace nerode::tools {

/// A file's text, in which each view finds its own position.
class Input {
 public:
  Input(std::string text, std::string_view expected_type)
      : text_(std::move(text)), lines_(text_), expected_type_(expected_type) {}
  // The index points into the text.
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] std::string_view expected_type() const { return expected_type_; }
  /// Requires: the piece is a view into the text.
  [[nodiscard]] Position at(std::string_view piece) const {
    return lines_.position(static_cast<std::size_t>(piece.data() - text_.data()));
  }
  /// Fails with a message that shows the piece, and what would be right in its place.
  [[noreturn]] void reject(std::string_view piece, std::string_view example) const;

 private:
  std::string text_;
  LineIndex lines_;
  std::string_view expected_type_;
};

/// What recognising a file goes by.
struct Glance {
  std::string_view text;
  /// Trimmed, without empty ones, Markdown fences and titles.
  std::span<const std::string_view> lines;
  const Reading& reading;

  /// Whether a line starts with the key, in any case, and then the sign.
  [[nodiscard]] bool has_key(std::string_view key, char sign) const;
};

enum class Likeness { kNone, kDoubtful, kSure };

/// What follows the key, in any case, and the sign at the start of the line. Nothing if they are not there.
[[nodiscard]] std::optional<std::string_view> after_key(std::string_view line, std::string_view key,
                                                        char sign);

/// The text with spaces in place of each comment, which runs from a mark to the end of its line.
[[nodiscard]] std::string without_comments(std::string_view text,
                                           std::initializer_list<std::string_view> marks);

[[nodiscard]] std::string replaced(std::string_view text, std::string_view from, std::string_view to);

/// The pieces between the separators, trimmed.
[[nodiscard]] std::vector<std::string_view> fields_of(std::string_view text, char separator);

/// FLACI, automatonsimulator.com and Evan Wallace's designer.
[[nodiscard]] Likeness like_json(const Glance& glance);
[[nodiscard]] Sketch read_json(const Input& input, Reading& reading);
/// The rules as they are typed into FLACI. All of them get the one position.
[[nodiscard]] Sketch read_flaci_rules(std::string_view text, Position position);

[[nodiscard]] Likeness like_turingmachine_io(const Glance& glance);
[[nodiscard]] Sketch read_turingmachine_io(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_morphett(const Glance& glance);
[[nodiscard]] Sketch read_morphett(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_turingmachinesimulator(const Glance& glance);
[[nodiscard]] Sketch read_turingmachinesimulator(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_doty_classic(const Glance& glance);
[[nodiscard]] Sketch read_doty_classic(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_doty_yaml(const Glance& glance);
[[nodiscard]] Sketch read_doty_yaml(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_doty_regex(const Glance& glance);
[[nodiscard]] Sketch read_doty_regex(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_doty_grammar(const Glance& glance);
[[nodiscard]] Sketch read_doty_grammar(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_doty_yaml_grammar(const Glance& glance);
[[nodiscard]] Sketch read_doty_yaml_grammar(const Input& input, Reading& reading);

[[nodiscard]] Likeness like_dot(const Glance& glance);
[[nodiscard]] Sketch read_dot(const Input& input, Reading& reading);

/// TikZ's automata library, and the LaTeX export of Evan Wallace's designer.
[[nodiscard]] Likeness like_tikz(const Glance& glance);
[[nodiscard]] Sketch read_tikz(const Input& input, Reading& reading);

}  // namespace nerode::tools
