#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"
#include "checkers/words/alphabet.h"

/// Tables, lists and sets as students type them. Nothing here fails, and all of it takes linear time.
namespace nerode {

/// A piece of a line, with its place. It points into the answer's text.
struct Snippet {
  std::string_view text;
  Position position;

  [[nodiscard]] bool empty() const { return text.empty(); }
  /// Both count in bytes, and trim the result.
  [[nodiscard]] Snippet from(std::size_t offset) const;
  [[nodiscard]] Snippet first(std::size_t size) const;
};

using Signs = std::initializer_list<std::string_view>;

/// Replaces LaTeX's markup and look-alikes of `|`, `→` and `∅`, unless they are symbols. Columns stay.
[[nodiscard]] std::string without_markup(std::string_view text, const Alphabet& symbols);

/// The lines, trimmed, without comments, empty lines and the horizontal rules of tables.
[[nodiscard]] std::vector<Snippet> content_lines(std::string_view text);

/// Splits at the signs where they stand outside brackets and quotes. Keeps empty pieces. Where several signs
/// fit, the first counts.
[[nodiscard]] std::vector<Snippet> split_at_signs(Snippet text, Signs signs);

/// Splits at spaces, commas and semicolons outside brackets and quotes, and between `}` and `{`.
[[nodiscard]] std::vector<Snippet> items_of(Snippet list);

/// What stands inside `{…}`, `(…)` or `[…]`, if these enclose the whole text.
[[nodiscard]] std::optional<Snippet> inside_brackets(Snippet text);

/// The items of a set, whose brackets are optional. `∅`, `{}` and a dash have none.
[[nodiscard]] std::vector<Snippet> members_of_set(Snippet set);

/// Whether the text is nothing, `∅`, `{}` or a dash.
[[nodiscard]] bool names_empty_set(std::string_view text);

/// The text without the quotes around it, if it has some.
[[nodiscard]] std::string_view unquoted(std::string_view text);

/// Splits a row at `|`, `&` or tabs, which keeps empty cells, or else at spaces that no comma is next to.
/// The bars at both ends of a Markdown row are dropped. After a single bar, spaces separate too.
[[nodiscard]] std::vector<Snippet> cells_of_row(Snippet line);

/// A line of the shape `key: value` or `key = value`.
struct KeyedLine {
  Snippet key;
  Snippet value;

  /// Whether the key is one of these, which are in lower case.
  [[nodiscard]] bool is(Signs keys) const;
};
[[nodiscard]] std::optional<KeyedLine> keyed_line(Snippet line);

/// The rows as text that `cells_of_row` reads, with aligned columns between bars.
[[nodiscard]] std::string write_table(const std::vector<std::vector<std::string>>& rows);

}  // namespace nerode
