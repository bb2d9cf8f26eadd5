#include "plugins/context_free/formats/cyk_text.h"

#include <array>

#include "checkers/formats/replies.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/context_free/formats/phrases.h"
#include "plugins/context_free/formats/step_text.h"

namespace nerode::context_free {
namespace {

constexpr std::array<std::string_view, 5> kConclusionKeys{"member", "accept", "accepted", "answer", "result"};

bool is_bar(const Atom& atom) {
  return atom.is("|") || atom.is("&") || atom.is(";");
}

bool is_empty_cell(const Atom& atom) {
  return atom.is_character() && is_empty_mark(atom.text);
}

/// Yes or no, or a statement such as `abba ∉ L(G)`.
std::optional<WrittenTable::Conclusion> conclusion_in(Atoms atoms) {
  for (std::size_t at = 1; at < atoms.size(); ++at) {
    const Atom& sign = atoms[at - 1];
    if (atoms[at].is("L") && (sign.is("∈") || sign.is("∉")))
      return WrittenTable::Conclusion{sign.is("∈"), atoms.front().position};
  }
  const std::string text = lowercase(spell(atoms));
  const bool says_yes = means_yes(text) || text == "accept" || text == "accepted";
  const bool says_no = means_no(text) || text == "reject" || text == "rejected";
  if (!says_yes && !says_no) return std::nullopt;
  return WrittenTable::Conclusion{says_yes, atoms.front().position};
}

/// A cell has no colon, so all before one is a label, as in `j = 2:`.
Atoms without_row_label(Atoms row) {
  const auto colon = std::ranges::find_if(row, [](const Atom& atom) { return atom.is(":") || atom.is("{"); });
  return colon != row.end() && colon->is(":") ? Atoms(colon + 1, row.end()) : without_label(row, {});
}

/// A square table has a corner of empty cells that stand for nothing. Removes it.
void cut_to_triangle(WrittenTable& table) {
  const std::size_t size = table.rows.size();
  if (std::ranges::any_of(table.rows, [&](const auto& row) { return row.size() != size; })) return;
  for (const auto& [at_top, at_left] :
       {std::pair{false, false}, {false, true}, {true, false}, {true, true}}) {
    auto rows = table.rows;
    bool corner_is_empty = true;
    for (std::size_t row = 0; row < size; ++row) {
      const auto unused = static_cast<std::ptrdiff_t>(at_top ? size - 1 - row : row);
      const auto first = at_left ? rows[row].begin() : rows[row].end() - unused;
      corner_is_empty &=
          std::all_of(first, first + unused, [](const auto& cell) { return cell.variables.empty(); });
      rows[row].erase(first, first + unused);
    }
    if (!corner_is_empty) continue;
    table.rows = std::move(rows);
    return;
  }
}

class TableReader {
 public:
  TableReader(const Grammar& grammar, const Alphabet& alphabet, WordView word)
      : names_(grammar, alphabet), alphabet_(alphabet), word_(word.begin(), word.end()) {}

  WrittenTable read(const TextForm& form) {
    for (const std::string_view key : kConclusionKeys) {
      const Header* header = form.header(key);
      if (header == nullptr) continue;
      table_.conclusion = conclusion_in(header->value);
      if (table_.conclusion) continue;
      const std::string value = abbreviated(spell(header->value));
      fail(header->position, say::kUnknownValue(value, key).followed_by(suggestion(value, {"yes", "no"})));
    }
    has_line_per_row_ = form.lines.size() >= word_.size();
    for (const std::vector<Atom>& line : form.lines) read_line(line);
    cut_to_triangle(table_);
    check_shape(form.lines.back().front().position);
    return std::move(table_);
  }

 private:
  void read_line(Atoms line) {
    if (is_decoration(line) || is_decoration(without_label(line, {}))) return;
    if (const auto conclusion = conclusion_in(line)) {
      table_.conclusion = conclusion;
      return;
    }
    while (!line.empty()) {
      const auto end = std::ranges::find_if(
          line, [&](const Atom& atom) { return atom.is("/") || (atom.is(";") && !has_line_per_row_); });
      read_row(without_row_label({line.begin(), end}));
      line = {end == line.end() ? end : end + 1, line.end()};
    }
  }

  /// The word as a heading, a row of column numbers, or a ruled line.
  [[nodiscard]] bool is_decoration(Atoms line) const {
    std::string text;
    for (const Atom& atom : line) {
      if (atom.after_space) text += ' ';
      text += is_bar(atom) && !alphabet_.contains(atom.text) ? " " : atom.text;
    }
    const auto only = [&](std::string_view allowed) {
      return text.find_first_not_of(allowed) == std::string::npos;
    };
    return only(" 0123456789") || (only(" -=+:") && text.find("--") != std::string::npos) ||
           alphabet_.read(text) == word_;
  }

  void read_row(Atoms row) {
    const bool has_bars = !row.empty() && std::ranges::any_of(row.first(row.size() - 1), is_bar);
    // A number in front is the row's label.
    while (!row.empty() && (is_bar(row.front()) || is_digit(row.front().text))) row = row.subspan(1);
    std::vector<WrittenTable::Cell> cells;
    while (!row.empty()) {
      const Atom& first = row.front();
      std::size_t length = 1;
      if (is_empty_cell(first)) {
        cells.push_back({{}, first.position});
      } else if (!is_bar(first) && !first.is(",")) {
        length = first.is("{") ? braced_length(row) : bare_length(row, has_bars);
        cells.push_back({names_.variables(unwrapped(row.first(length), "{", "}")), first.position});
        sort_unique(cells.back().variables);
      }
      row = row.subspan(length);
    }
    if (!cells.empty()) table_.rows.push_back(std::move(cells));
  }

  static std::size_t braced_length(Atoms row) {
    for (std::size_t at = 1, depth = 1; at < row.size(); ++at) {
      if (row[at].is("{") && !row[at - 1].is("_")) break;
      if (row[at].is("{")) ++depth;
      if (row[at].is("}") && --depth == 0) return at + 1;
    }
    fail(row.front().position, say::kNeverClosed("{"));
  }

  /// Without braces, a cell reaches to the next bar, or else to a space that has no comma beside it.
  static std::size_t bare_length(Atoms row, bool has_bars) {
    std::size_t length = 1;
    for (; length < row.size() && !is_bar(row[length]); ++length) {
      const bool apart = row[length].after_space && !row[length].is(",") && !row[length - 1].is(",");
      if (apart && !has_bars) break;
    }
    return length;
  }

  void check_shape(Position last_line) const {
    const auto& rows = table_.rows;
    if (rows.size() != word_.size()) fail(last_line, say::kCykRowCount(rows.size(), word_.size()));
    const bool widens = rows.front().size() < rows.back().size();
    for (std::size_t row = 0; row < rows.size(); ++row) {
      const std::size_t wanted = widens ? row + 1 : rows.size() - row;
      if (rows[row].size() != wanted)
        fail(rows[row].front().position, say::kCykCellCount(rows[row].size(), wanted));
    }
  }

  FormReader names_;
  const Alphabet& alphabet_;
  Word word_;
  WrittenTable table_;
  /// Then a semicolon stands between cells, as a spreadsheet saves them.
  bool has_line_per_row_ = false;
};

}  // namespace

WrittenTable read_cyk_text(std::string_view text, const Grammar& grammar, const Alphabet& alphabet,
                           WordView word) {
  return expecting("{A} {A,B} {} / {S} {} / {S}", [&] {
    StepText scanned(text, names_in(grammar, alphabet), kConclusionKeys);
    return TableReader(grammar, alphabet, word).read(scanned.form());
  });
}

}  // namespace nerode::context_free
