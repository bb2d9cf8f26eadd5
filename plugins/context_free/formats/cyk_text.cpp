#include "plugins/context_free/formats/cyk_text.h"

#include <array>
#include <map>

#include "checkers/formats/replies.h"
#include "checkers/messages/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/rule_lines.h"
#include "plugins/context_free/formats/cyk_names.h"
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

using CellRows = std::vector<std::vector<WrittenTable::Cell>>;

bool is_vacant(const WrittenTable::Cell& cell) {
  return cell.variables.empty();
}

/// With the empty pieces, except outside the bars that frame a row of Markdown.
std::vector<Atoms> between_bars(Atoms line) {
  if (line.size() > 1 && line.front().is("|") && line.back().is("|")) line = line.subspan(1, line.size() - 2);
  std::vector<Atoms> pieces;
  for (auto bar = std::ranges::find_if(line, is_bar); bar != line.end();
       bar = std::ranges::find_if(line, is_bar)) {
    pieces.emplace_back(line.begin(), bar);
    line = {bar + 1, line.end()};
  }
  pieces.push_back(line);
  return pieces;
}

/// A row's size tells which one it is, so the triangle may stand either way up.
Infix infix_in_row(CykRows rows, std::uint32_t word_length, std::uint32_t size, std::uint32_t column) {
  switch (rows) {
    case CykRows::kByLength:
      return {column, word_length - size + 1};
    case CykRows::kByStart:
      return {word_length - size, column + 1};
    case CykRows::kByEnd:
      return {column, size - column};
    case CykRows::kByStartLongestFirst:
      return {word_length - size, size - column};
    case CykRows::kByEndShortestFirst:
      break;
  }
  return {size - column - 1, column + 1};
}

std::vector<WrittenTable::Layout> layouts_of(const CellRows& triangle) {
  std::vector<WrittenTable::Layout> layouts;
  for (const CykRows rows : {CykRows::kByLength, CykRows::kByStart, CykRows::kByEnd,
                             CykRows::kByStartLongestFirst, CykRows::kByEndShortestFirst}) {
    layouts.push_back({rows});
    for (const auto& row : triangle) {
      for (std::uint32_t column = 0; column < row.size(); ++column)
        layouts.back().infixes.push_back(infix_in_row(rows, count_of(triangle), count_of(row), column));
    }
  }
  return layouts;
}

/// A square table has a corner of empty cells that stand for nothing. Removes it.
void cut_to_triangle(CellRows& table) {
  const std::size_t size = table.size();
  if (std::ranges::any_of(table, [&](const auto& row) { return row.size() != size; })) return;
  for (const auto& [at_top, at_left] :
       {std::pair{false, false}, {false, true}, {true, false}, {true, true}}) {
    CellRows rows = table;
    bool corner_is_empty = true;
    for (std::size_t row = 0; row < size; ++row) {
      const auto unused = static_cast<std::ptrdiff_t>(at_top ? size - 1 - row : row);
      const auto first = at_left ? rows[row].begin() : rows[row].end() - unused;
      corner_is_empty &= std::all_of(first, first + unused, is_vacant);
      rows[row].erase(first, first + unused);
    }
    if (!corner_is_empty) continue;
    table = std::move(rows);
    return;
  }
}

class TableReader {
 public:
  TableReader(const Grammar& grammar, const Alphabet& alphabet, WordView word)
      : names_(grammar, alphabet), alphabet_(alphabet), word_(word.begin(), word.end()) {
    for (const std::string& name : grammar.variables) variable_initials_.push_back(first_character(name));
    sort_unique(variable_initials_);
  }

  WrittenTable read(const TextForm& form) {
    for (const std::string_view key : kConclusionKeys) {
      const Header* header = form.header(key);
      if (header == nullptr) continue;
      table_.conclusion = conclusion_in(header->value);
      if (table_.conclusion) continue;
      const std::string value = abbreviated(spell(header->value));
      fail(header->position, say::kUnknownValue(value, key).followed_by(suggestion(value, {"yes", "no"})));
    }
    const auto has_names = [](Atoms line) { return !conclusion_in(line) && !named_cells_in(line).empty(); };
    if (std::ranges::any_of(form.lines, has_names) && !has_numbered_rows(form)) {
      read_named_cells(form);
    } else {
      read_triangle(form);
    }
    return std::move(table_);
  }

 private:
  /// From the tenth row on, a label such as `L10:` looks like a cell's name.
  [[nodiscard]] bool has_numbered_rows(const TextForm& form) const {
    constexpr std::size_t kTwoDigits = 10;
    const auto is_tenth_row = [](Atoms line) {
      const std::vector<NamedCell> cells = named_cells_in(line);
      return cells.size() == 1 && spell(cells.front().name).ends_with("10") && cells.front().second == 0;
    };
    return word_.size() >= kTwoDigits && std::ranges::any_of(form.lines, is_tenth_row);
  }

  void read_triangle(const TextForm& form) {
    has_line_per_row_ = form.lines.size() >= word_.size();
    for (const std::vector<Atom>& line : form.lines) read_line(line);
    cut_to_triangle(rows_);
    if (const std::optional<Diagnostic> fault = fault_in_shape(form.lines.back().front().position)) {
      rows_ = ruled_square(form);
      cut_to_triangle(rows_);
      if (fault_in_shape({})) throw InputError(*fault);
    }
    for (const auto& row : rows_) append(table_.cells, row);
    table_.layouts = layouts_of(rows_);
  }

  /// Between bars, an empty cell may be left blank. No rows unless each has a cell for each symbol.
  CellRows ruled_square(const TextForm& form) {
    CellRows rows;
    for (const Atoms line : form.lines) {
      std::vector<Atoms> cells = between_bars(line);
      if (cells.size() == word_.size() + 1 && is_decoration_or_symbol(cells.front()))
        cells.erase(cells.begin());
      const bool is_blank = cells.size() == word_.size() && std::ranges::all_of(cells, &Atoms::empty);
      const bool is_rule =
          cells.size() > word_.size() && spell(line).find_first_not_of("|-: ") == std::string::npos;
      if (!is_blank && (is_rule || is_decoration(line) || conclusion_in(line))) {
        // Markdown needs a heading above its rule, be it blank.
        if (rows.size() == 1 && has_sign(line, "-") && std::ranges::all_of(rows[0], is_vacant)) rows.clear();
        continue;
      }
      if (cells.size() != word_.size() || rows.size() > word_.size()) return {};
      rows.emplace_back();
      for (const Atoms cell : cells)
        rows.back().push_back({variables_between_bars(cell), (cell.empty() ? line : cell).front().position});
    }
    return rows;
  }

  CykCell variables_between_bars(Atoms cell) {
    if (cell.empty() || (cell.size() == 1 && is_empty_cell(cell.front()))) return {};
    CykCell variables = names_.variables(unwrapped(cell, "{", "}"));
    sort_unique(variables);
    return variables;
  }

  [[nodiscard]] bool is_decoration_or_symbol(Atoms cell) const {
    return is_decoration(cell) || alphabet_.contains(spell(cell));
  }

  void read_named_cells(const TextForm& form) {
    for (const Atoms line : form.lines) {
      const std::vector<NamedCell> cells = named_cells_in(line);
      read_aside(cells.empty() ? line : Atoms(line.data(), cells.front().name.data()));
      for (const NamedCell& cell : cells) read_named_cell(cell);
    }
    table_.layouts = layouts_for_names(named_, count_of(word_));
    const std::size_t missing = word_.size() * (word_.size() + 1) / 2 - named_.size();
    if (missing > 0) table_.notes.push_back(note_at({}, say::kCykCellsLeftOut(missing)));
  }

  void read_named_cell(const NamedCell& cell) {
    if (cell.value.empty()) fail(cell.name.front().position, say::kCykNoValue(abbreviated(spell(cell.name))));
    if (!cell.working.empty()) note_unread(cell.working);
    // Any number of names may share one value.
    if (cell.value.data() != last_value_) last_variables_ = read_value(cell.value);
    last_value_ = cell.value.data();
    const CykCell& variables = last_variables_;
    const auto [earlier, is_new] = places_.emplace(std::pair(cell.first, cell.second), named_.size());
    if (is_new) {
      named_.push_back(cell);
      table_.cells.push_back({variables, cell.name.front().position});
    } else if (table_.cells[earlier->second].variables != variables) {
      fail(cell.name.front().position,
           say::kCykCellTwice(abbreviated(spell(cell.name)), table_.cells[earlier->second].position.line));
    }
  }

  /// A reason or the conclusion may stand behind it. Anything else may be meant as part of the cell.
  CykCell read_value(Atoms atoms) {
    const Atoms value = atoms.first(value_length(atoms));
    Atoms rest = atoms.subspan(value.size());
    while (!rest.empty() && (rest.front().is(",") || rest.front().is("=") || rest.front().is(">") ||
                             rest.front().is("⇒") || rest.front().is_arrow())) {
      rest = rest.subspan(1);
    }
    const bool cites_rule = std::ranges::any_of(rest, &Atom::is_arrow) && !has_sign(rest, "{");
    const bool has_variable = std::ranges::any_of(
        rest, [&](const Atom& atom) { return std::ranges::binary_search(variable_initials_, atom.text); });
    if (has_variable && !cites_rule && !conclusion_in(rest))
      fail(rest.front().position, say::kCykAfterCell(abbreviated(spell(rest))));
    read_aside(rest);
    if (is_empty_cell(value.front()) || means_none(spell(value))) return {};
    CykCell variables = names_.variables(unwrapped(value, "{", "}"));
    sort_unique(variables);
    return variables;
  }

  static std::size_t value_length(Atoms atoms) {
    if (atoms.front().is("{")) return braced_length(atoms);
    if (is_empty_cell(atoms.front())) return 1;
    const auto opens_reason = [](const Atom& atom) { return atom.is("(") && atom.after_space; };
    return static_cast<std::size_t>(std::find_if(atoms.begin() + 1, atoms.end(), opens_reason) -
                                    atoms.begin());
  }

  /// What stands between named cells: a heading, a reason or the conclusion.
  void read_aside(Atoms atoms) {
    const Atoms unlabelled = without_label(atoms, {});
    if (is_decoration(atoms) || (!unlabelled.empty() && is_decoration(unlabelled))) return;
    if (atoms.size() == 1 && !is_letter(atoms.front().text)) return;
    if (const auto conclusion = conclusion_in(atoms)) {
      table_.conclusion = conclusion;
    } else if (atoms.front().is("(") || !has_sign(atoms, "{")) {
      note_unread(atoms);
    } else {
      fail(atoms.front().position, say::kCykUnnamedCell(abbreviated(spell(atoms))));
    }
  }

  /// One note names the first such text, and says that there are more.
  void note_unread(Atoms atoms) {
    ++unread_;
    if (unread_ == 1) {
      table_.notes.push_back(note_at(atoms.front().position, say::kCykNotRead(abbreviated(spell(atoms)))));
    } else if (unread_ == 2) {
      table_.notes.back().message = table_.notes.back().message.followed_by(say::kCykMoreNotRead());
    }
  }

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
    for (const std::string_view corner : {"i\\j", "j\\i", "i/j", "j/i", "i \\ j", "j \\ i"}) {
      if (const std::size_t at = text.find(corner); at != std::string::npos) text.erase(at, corner.size());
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
    row = without_symbol_label(row);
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
    if (!cells.empty()) rows_.push_back(std::move(cells));
  }

  /// A row for a position may have that position's symbol at either end.
  [[nodiscard]] Atoms without_symbol_label(Atoms row) const {
    const auto is_label = [&](const Atom& atom) {
      return alphabet_.contains(atom.text) && is_letter(atom.text);
    };
    while (!row.empty() && is_bar(row.back())) row = row.first(row.size() - 1);
    if (row.size() < 2) return row;
    if (is_label(row.front()) && (is_bar(row[1]) || row[1].is("{"))) return row.subspan(1);
    const Atom& before_last = row[row.size() - 2];
    return is_label(row.back()) && (is_bar(before_last) || before_last.is("}")) ? row.first(row.size() - 1)
                                                                                : row;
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

  [[nodiscard]] std::optional<Diagnostic> fault_in_shape(Position last_line) const {
    if (rows_.size() != word_.size())
      return error_at(last_line, say::kCykRowCount(rows_.size(), word_.size()));
    const bool widens = rows_.front().size() < rows_.back().size();
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      const std::size_t wanted = widens ? row + 1 : rows_.size() - row;
      if (rows_[row].size() != wanted)
        return error_at(rows_[row].front().position, say::kCykCellCount(rows_[row].size(), wanted));
    }
    return std::nullopt;
  }

  FormReader names_;
  const Alphabet& alphabet_;
  Word word_;
  WrittenTable table_;
  CellRows rows_;
  std::vector<NamedCell> named_;
  /// For the two numbers of a name, its place in `named_`.
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> places_;
  const Atom* last_value_ = nullptr;
  CykCell last_variables_;
  std::vector<std::string_view> variable_initials_;
  std::size_t unread_ = 0;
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
