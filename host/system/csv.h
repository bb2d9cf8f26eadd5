#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "checkers/text/position.h"

namespace nerode::host {

/// A table that can be edited and saved again with every other byte as it was: encoding, separator, quotes
/// and line ends. That is why it has a reader of its own.
class Csv {
 public:
  /// Throws InputError if it is no table.
  explicit Csv(std::string_view bytes);

  [[nodiscard]] std::size_t rows() const { return rows_.size(); }
  [[nodiscard]] std::size_t width(std::size_t row) const { return rows_[row].cells.size(); }
  [[nodiscard]] bool is_blank(std::size_t row) const;
  /// Trimmed. Empty past the end of the row, or if there is no column.
  [[nodiscard]] std::string cell(std::size_t row, std::optional<std::size_t> column) const;
  [[nodiscard]] Position position_of(std::size_t row) const { return {rows_[row].line, 0}; }
  /// The column whose heading is the first of `names` that occurs, ignoring case and separators.
  [[nodiscard]] std::optional<std::size_t> column(std::initializer_list<std::string_view> names) const;
  [[nodiscard]] char separator() const { return separator_; }
  [[nodiscard]] bool is_unicode() const;

  void set(std::size_t row, std::size_t column, const std::string& text);
  void insert_column(std::size_t column, const std::string& heading);
  [[nodiscard]] std::string bytes() const;

 private:
  struct Row {
    /// As written, with their quotes.
    std::vector<std::string> cells;
    std::string ending;
    std::uint32_t line = 0;
  };
  /// PHP, and so Moodle, does not double a quote that follows a backslash.
  enum class Backslash { kPlain, kEscapes };

  /// False if a quote is left open or the rows differ in width.
  bool parse(std::string_view text, Backslash backslash);
  [[nodiscard]] std::size_t cell_length(std::string_view text, Backslash backslash) const;

  const char* encoding_;
  /// A byte-order mark, and Excel's line "sep=;".
  std::string preamble_;
  char separator_ = ',';
  /// Of the headings. Titles above them are dropped, since no LMS would take them back.
  std::uint32_t first_line_ = 1;
  std::vector<Row> rows_;
};

/// A spreadsheet would run a cell that starts like a formula; after an apostrophe it stays text.
[[nodiscard]] std::string as_text(std::string text);
[[nodiscard]] std::string without_text_mark(std::string text);

/// A line of a new table. Pass what users wrote through `as_text` first.
[[nodiscard]] std::string csv_line(const std::vector<std::string>& cells);

/// Digits with at most one decimal point or comma.
[[nodiscard]] std::optional<double> parse_decimal(std::string_view text);

}  // namespace nerode::host
