#include "host/system/csv.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/index.h"
#include "checkers/text/decode.h"
#include "checkers/text/encoding.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "host/system/limits.h"
#include "host/system/names.h"
#include "host/system/phrases.h"

namespace nerode::host {
namespace {

constexpr std::string_view kFormulaStarts = "=+-@\t\r";

std::string in_double_quotes(std::string_view text) {
  return '"' + join(split(text, '"'), "\"\"") + '"';
}

std::string quoted_if_needed(const std::string& text, const std::string& separators) {
  return text.find_first_of(separators + "\"\n\r") == kNowhere ? text : in_double_quotes(text);
}

std::string unquoted(std::string_view cell) {
  if (cell.size() < 2 || !cell.starts_with('"') || !cell.ends_with('"')) return std::string(cell);
  std::string text;
  for (std::size_t i = 1; i + 1 < cell.size(); ++i) {
    text += cell[i];
    if (cell[i] == '"' && cell[i + 1] == '"') ++i;
  }
  return text;
}

/// The candidate that the headings hold most often outside quotes. A colon only if there is no other.
char separator_of(std::string_view text) {
  std::string outside;
  bool in_quotes = false;
  for (const char character : text) {
    if (character == '"') in_quotes = !in_quotes;
    if (!in_quotes && (character == '\n' || character == '\r')) break;
    if (!in_quotes) outside += character;
  }
  constexpr std::string_view kUsual = ",;\t";
  const char best =
      *std::ranges::max_element(kUsual, {}, [&](char one) { return std::ranges::count(outside, one); });
  return has(outside, best) || !has(outside, ':') ? best : ':';
}

std::size_t line_end_length(std::string_view text) {
  return text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1);
}

std::string_view first_line(std::string_view text) {
  return text.substr(0, text.find_first_of("\r\n"));
}

std::string_view after_first_line(std::string_view text) {
  text.remove_prefix(first_line(text).size());
  return text.substr(line_end_length(text));
}

std::vector<std::string> filled_cells(std::string_view line) {
  std::vector<std::string> cells;
  for (const std::string_view cell : split(line, separator_of(line))) {
    if (std::string name = comparable_name(cell); !name.empty()) cells.push_back(std::move(name));
  }
  return cells;
}

/// How many titles, blank lines and code fences stand above the headings. A title fills fewer cells than
/// the line that has a usual heading, or without one, at most half as many as the widest line.
std::uint32_t lines_above_headings(std::string_view text) {
  constexpr std::size_t kLinesLookedAt = 12;
  constexpr auto kUsual = std::to_array<std::string_view>(
      {"id", "identifier", "student", "studentid", "matrikelnummer", "username", "benutzername", "login",
       "usrid", "teamid", "orgdefinedid", "group", "gruppe"});
  std::vector<std::vector<std::string>> lines;
  for (; !text.empty() && lines.size() < kLinesLookedAt; text = after_first_line(text))
    lines.push_back(filled_cells(first_line(text)));
  const auto named = std::ranges::find_if(lines, [&](const std::vector<std::string>& cells) {
    return std::ranges::find_first_of(cells, kUsual) != cells.end();
  });
  // A separator between quotes counts here too, so a row may seem wider than its headings.
  std::size_t enough = 0;
  for (const std::vector<std::string>& cells : lines) enough = std::max(enough, cells.size() / 2 + 1);
  if (named != lines.end()) enough = named->size();
  const auto headings =
      std::ranges::find_if(lines, [&](const auto& cells) { return cells.size() >= enough; });
  return headings == lines.end() ? 0 : static_cast<std::uint32_t>(headings - lines.begin());
}

std::string_view without_closing_fence(std::string_view text) {
  const std::size_t fence = text.rfind("```");
  const bool closes = fence != kNowhere && fence > 0 && trim(text.substr(fence)) == "```" &&
                      first_line(text.substr(fence - 1)).empty();
  return closes ? text.substr(0, fence) : text;
}

/// A word processor curls the quotes around cells. Those within a cell's text stay.
std::string with_straight_quotes(std::string_view text, char separator) {
  if (has(text, '"') ||
      std::ranges::none_of(std::array{"“", "”"}, [&](auto quote) { return text.find(quote) != kNowhere; }))
    return std::string(text);
  const std::string ends{separator, '\n', '\r'};
  std::string straight;
  std::size_t opening = kNowhere;
  while (!text.empty()) {
    const std::string_view character = first_character(text);
    text.remove_prefix(character.size());
    const bool is_quote = sign_behind_typography(character) == "\"";
    const bool ends_cell = text.empty() || has(ends, text.front());
    if (is_quote && opening != kNowhere && ends_cell) {
      straight.replace(opening, character.size(), "\"") += '"';
      opening = kNowhere;
      continue;
    }
    const bool opens = opening == kNowhere && (straight.empty() || has(ends, straight.back()));
    if (is_quote) opening = opens ? straight.size() : kNowhere;
    straight += character;
  }
  return straight;
}

}  // namespace

Csv::Csv(std::string_view bytes) : encoding_(encoding_of(bytes)) {
  if (bytes.size() > limits::kTableBytes)
    fail({}, say::kCsvTooLarge(limits::kTableBytes >> 20U, limits::kTableCells));
  if (const std::optional<Message> type = document_type_of(bytes))
    fail({}, say::kNotATable().followed_by(say::kItIs(*type)));
  const std::optional<std::string> decoded = recode(bytes, encoding_);
  if (!decoded || has(*decoded, '\0')) fail({}, say::kNotATable());
  std::string_view text = *decoded;
  if (text.starts_with(kByteOrderMark)) text.remove_prefix(kByteOrderMark.size());
  constexpr std::string_view kDeclaration = "sep=";
  const bool is_declared = text.starts_with(kDeclaration) && text.size() > kDeclaration.size();
  if (is_declared) {
    separator_ = text[kDeclaration.size()];
    text = after_first_line(text);
    ++first_line_;
  }
  preamble_ = decoded->substr(0, decoded->size() - text.size());
  for (std::uint32_t above = lines_above_headings(text); above > 0; --above, ++first_line_)
    text = after_first_line(text);
  if (!is_declared) separator_ = separator_of(text);
  const std::string table = with_straight_quotes(without_closing_fence(text), separator_);
  if (!parse(table, Backslash::kPlain) && !parse(table, Backslash::kEscapes)) parse(table, Backslash::kPlain);
  if (rows_.empty()) fail({}, say::kNotATable());
  const std::string& last = rows_.back().cells.back();
  if (last.starts_with('"') && cell_length(last, Backslash::kPlain) == kNowhere)
    fail(position_of(rows() - 1), say::kOpenQuote());
}

/// Nowhere if its quote is never closed.
std::size_t Csv::cell_length(std::string_view text, Backslash backslash) const {
  const auto ends_at = [&](std::size_t i) {
    return i == text.size() || text[i] == separator_ || text[i] == '\n' || text[i] == '\r';
  };
  std::size_t i = 0;
  if (!text.starts_with('"')) {
    while (!ends_at(i)) ++i;
    return i;
  }
  for (i = 1; i < text.size(); ++i) {
    if (text[i] == '"' && ends_at(i + 1)) return i + 1;
    if (text.substr(i).starts_with("\"\"") || (text[i] == '\\' && backslash == Backslash::kEscapes)) ++i;
  }
  return kNowhere;
}

bool Csv::parse(std::string_view text, Backslash backslash) {
  rows_.clear();
  bool regular = true;
  std::size_t cells = 0;
  for (std::uint32_t line = first_line_; !text.empty(); ++line) {
    Row& row = rows_.emplace_back(Row{.line = line});
    for (;; text.remove_prefix(1)) {
      if (++cells > limits::kTableCells)
        fail({}, say::kCsvTooLarge(limits::kTableBytes >> 20U, limits::kTableCells));
      const std::size_t length = cell_length(text, backslash);
      regular = regular && length != kNowhere;
      const std::string& cell = row.cells.emplace_back(text.substr(0, length));
      line += static_cast<std::uint32_t>(std::ranges::count(cell, '\n'));
      text.remove_prefix(cell.size());
      if (!text.starts_with(separator_)) break;
    }
    row.ending = text.substr(0, line_end_length(text));
    text.remove_prefix(row.ending.size());
    regular = regular && (row.cells.size() == width(0) || is_blank(rows() - 1));
  }
  return regular;
}

bool Csv::is_blank(std::size_t row) const {
  return std::ranges::all_of(rows_[row].cells,
                             [](const std::string& cell) { return trim(unquoted(cell)).empty(); });
}

std::string Csv::cell(std::size_t row, std::optional<std::size_t> column) const {
  if (!column || *column >= width(row)) return {};
  std::string text = unquoted(rows_[row].cells[*column]);
  // Excel opens UTF-8 in its own code page, and so saves the old cells in one encoding and the new in
  // another.
  if (!is_unicode() && character_count(text) != text.size()) {
    const std::optional<std::string> stored = recode(text, kUtf8, encoding_);
    if (stored && is_valid_utf8(*stored)) text = *stored;
  }
  for (std::size_t at = 0; (at = text.find("\u00A0", at)) != kNowhere;) text.replace(at, 2, " ");
  return composed(trim(text));
}

std::optional<std::size_t> Csv::column(std::initializer_list<std::string_view> names) const {
  for (const std::string_view name : names) {
    for (std::size_t i = 0; i < width(0); ++i) {
      if (comparable_name(cell(0, i)) == comparable_name(name)) return i;
    }
  }
  return std::nullopt;
}

bool Csv::is_unicode() const {
  return std::string_view(encoding_) != kWindowsLatin;
}

void Csv::set(std::size_t row, std::size_t column, const std::string& text) {
  std::vector<std::string>& cells = rows_[row].cells;
  cells.resize(std::max(cells.size(), column + 1));
  std::string spelt;
  for (const std::string_view character : characters(text)) {
    spelt += is_unicode() || character.size() == 1 || recode(character, kUtf8, encoding_) ? character : "?";
  }
  cells[column] =
      cells[column].starts_with('"') ? in_double_quotes(spelt) : quoted_if_needed(spelt, {separator_});
}

void Csv::insert_column(std::size_t column, const std::string& heading) {
  for (std::size_t row = 0; row < rows(); ++row) {
    std::vector<std::string>& cells = rows_[row].cells;
    if (column <= cells.size() && !is_blank(row))
      cells.emplace(cells.begin() + static_cast<std::ptrdiff_t>(column));
  }
  set(0, column, heading);
}

std::string Csv::bytes() const {
  std::string text = preamble_;
  for (const Row& row : rows_) text += join(row.cells, {&separator_, 1}) + row.ending;
  return recode(text, kUtf8, encoding_).value();
}

std::string as_text(std::string text) {
  if (text.find_first_of(kFormulaStarts) == 0) text.insert(0, "'");
  return text;
}

std::string without_text_mark(std::string text) {
  if (text.starts_with('\'') && text.find_first_of(kFormulaStarts) == 1) text.erase(0, 1);
  return text;
}

std::string csv_line(const std::vector<std::string>& cells) {
  std::vector<std::string> written(cells.size());
  // A spreadsheet may split at another separator, and must not find a formula then either.
  std::ranges::transform(cells, written.begin(),
                         [](const std::string& cell) { return quoted_if_needed(cell, ",;\t"); });
  return join(written, ",") + '\n';
}

std::optional<double> parse_decimal(std::string_view text) {
  if (text.find_first_not_of("0123456789.,") != kNowhere) return std::nullopt;
  std::string plain(text);
  std::ranges::replace(plain, ',', '.');
  double value = 0;
  const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  return error == std::errc() && end == plain.data() + plain.size() ? std::optional(value) : std::nullopt;
}

}  // namespace nerode::host
