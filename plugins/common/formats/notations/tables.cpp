#include "plugins/common/formats/notations/tables.h"

#include <algorithm>
#include <set>

#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/equations.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/common/formats/notations/rows.h"

namespace nerode::notations {
namespace {

constexpr Text kTitleWords =
    "state states present current next new input inputs symbol symbols on for read tape zustand zustände "
    "aktueller folgezustand eingabe zeichen eingabezeichen bei";
constexpr Text kBlankSigns = "_ ⊔ □ ␣ ☐ ◻ blank";

bool is_corner(Text cell) {
  cell = without_emphasis(cell);
  const Texts words = cut_at(cell, {" ", "/", "\\", "↓", "→"});
  const auto is_title = [](Text word) {
    return word.empty() || names_delta(word) || is_word_among(word, kTitleWords) || is_among(word, "Q Σ Γ");
  };
  return cell != "Δ" && cell != "/" && cell != "\\" &&
         (std::ranges::all_of(words, is_title) || (has(cell, '\\') && words.size() > 1 && !words[0].empty()));
}

bool heads_acceptance(Text cell) {
  const Text word = cell.substr(0, cell.find_first_of(" ?"));
  return is_word_among(word, "accept accepts accepting final endzustand akzeptierend");
}

bool heads_remarks(Text cell) {
  return is_word_among(
      without_emphasis(cell),
      "meaning description comment comments note notes remark bedeutung beschreibung kommentar");
}

/// The `a` in `δ(q, a)`, `x = a` and `Input a`.
Text symbol_in_heading(Text cell) {
  cell = without_emphasis(cell);
  if (is_call(cell) && !cell.starts_with('(')) {
    const Texts arguments = items_in(*inside_tuple(cell.substr(cell.find('('))));
    if (arguments.size() > 1) return from_to(arguments[1], arguments.back());
  }
  const std::optional<Sides> sides = sides_at(cell, {"=", ":"});
  if (sides && !sides->left.empty() && !sides->right.empty()) return sides->right;
  const Text rest = without_leading(cell, kTitleWords);
  return rest.empty() ? cell : rest;
}

/// The symbols in `a, b`, `(a, Z)` or `a/Z`.
Texts symbols_in_heading(Text cell) {
  const Text text = symbol_in_heading(cell);
  if (character_count(text) <= 1) return {text};
  const Texts items = items_in(inside_tuple(text).value_or(inside_braces(text).value_or(text)));
  return items.size() == 1 ? cut_at(items.front(), {"/"}) : items;
}

/// A sign that would take a move apart if it stood there bare.
void append_symbol(Texts& pieces, Text symbol) {
  const bool needs_quotes = symbol.size() == 1 && has(Text(",;=-()[]{}|<>"), symbol.front());
  append(pieces, needs_quotes ? Texts{"\"", symbol, "\""} : Texts{symbol});
}

/// An empty column below an empty heading stands for a double line.
Texts without_spacers(const Texts& cells, const Texts& headings) {
  if (cells.size() != headings.size()) return cells;
  Texts kept;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if (i == 0 || !cells[i].empty() || !headings[i].empty()) kept.push_back(cells[i]);
  }
  return kept;
}

class TableReader {
 public:
  TableReader(std::span<const Text> rows, Draft& draft)
      : draft_(draft),
        separator_(separator_in(rows.front(), draft)),
        headings_(cells_in(rows.front(), separator_, draft)) {
    for (const Text row : rows.subspan(1)) {
      const Texts cells = without_spacers(cells_in(row, separator_, draft), headings_);
      if (cells.empty() || is_outside(row)) break;
      rows_.push_back({row, cells.front(), {cells.begin() + 1, cells.end()}});
    }
    std::erase(headings_, Text());
    drop_prose();
    drop_corner();
  }

  std::size_t read() {
    if (rows_.empty() || headings_.empty() || std::ranges::any_of(headings_, is_move)) return 0;
    const bool by_columns = has_states_as_columns();
    if (!(by_columns ? are_symbols(labels()) : are_symbols(headings_))) return 0;
    for (Row& row : rows_) fit(row);
    for (const Text cell : by_columns ? headings_ : labels()) states_.insert(marked_state(cell).name);
    for (const Row& row : rows_) {
      for (std::size_t i = 0; i < headings_.size(); ++i) {
        read_cell(by_columns ? headings_[i] : row.label, by_columns ? row.label : headings_[i], row.cells[i]);
      }
    }
    draft_.mark_rewritten();
    return rows_.size() + 1;
  }

 private:
  struct Row {
    Text text;
    Text label;
    Texts cells;
  };

  static bool is_move(Text heading) { return has_arrow_outside_brackets(marked_state(heading).name); }

  [[nodiscard]] bool is_outside(Text row) const {
    if (separator_ == Separator::kSpace || separator_ == Separator::kTab) return false;
    return row.find_first_of(separator_ == Separator::kComma ? "," : "|&") == Text::npos &&
           items_in(marked_state(row).name).size() > 1;
  }

  /// A sentence below the table may have as many words as a row has cells. It is left for a message.
  void drop_prose() {
    if (separator_ != Separator::kSpace && separator_ != Separator::kTab) return;
    std::set<Text> seen(headings_.begin(), headings_.end());
    const auto is_new_word = [&](Text word) {
      return word.size() > 1 && !seen.contains(word) && word.find_first_of("0123456789({,") == Text::npos &&
             is_letter(word);
    };
    for (auto row = rows_.begin(); row != rows_.end(); ++row) {
      const bool is_prose = row != rows_.begin() && is_capital(row->label) && !seen.contains(row->label) &&
                            std::ranges::count_if(split_at_spaces(row->text), is_new_word) > 2;
      if (is_prose) {
        rows_.erase(row, rows_.end());
        return;
      }
      seen.insert(marked_state(row->label).name);
      seen.insert(row->cells.begin(), row->cells.end());
    }
  }

  void drop_corner() {
    const auto first = std::ranges::find_if(
        headings_, [&](Text cell) { return draft_.is_symbol(cell) || !is_corner(cell); });
    const bool has_corner = first != headings_.begin();
    headings_.erase(headings_.begin(), first);
    if (has_corner || headings_.size() < 2 || draft_.is_symbol(headings_.front())) return;
    // Any other name will do, if no row reaches to the last heading without it.
    const auto is_short = [&](const Row& row) {
      const auto last = std::find_if_not(row.cells.rbegin(), row.cells.rend(), std::mem_fn(&Text::empty));
      return row.cells.rend() - last < std::ssize(headings_);
    };
    const bool is_name = !may_be_read(headings_.front()) || is_among(headings_.front(), "q z d s");
    const bool can_tell = draft_.knows_symbols() && draft_.type() == MachineType::kFinite;
    if ((is_name || can_tell) && !has_mark(headings_.front()) && std::ranges::all_of(rows_, is_short))
      headings_.erase(headings_.begin());
  }

  static bool has_mark(Text cell) {
    const MarkedState state = marked_state(cell);
    return !state.name.empty() && (state.starts || state.accepts);
  }

  [[nodiscard]] Texts labels() const {
    Texts all;
    for (const Row& row : rows_) all.push_back(row.label);
    return all;
  }

  /// The marks tell, or else which of the two edges has the names that the cells refer to.
  [[nodiscard]] bool has_states_as_columns() const {
    const Texts edge = labels();
    if (std::ranges::any_of(edge, has_mark)) return false;
    if (std::ranges::any_of(headings_, has_mark)) return true;
    const auto may_be_state = [](Text cell) {
      return is_letter_or_digit(cell) || has(Text("{([∅"), cell.front());
    };
    if (!are_symbols(edge) || !std::ranges::all_of(headings_, may_be_state)) return false;
    const std::set<Text> above(headings_.begin(), headings_.end());
    const std::set<Text> beside(edge.begin(), edge.end());
    std::ptrdiff_t lead = 0;
    for (const Row& row : rows_) {
      for (const Text cell : row.cells) {
        const Texts items = items_in(inside_tuple(cell).value_or(inside_braces(cell).value_or(cell)));
        if (!items.empty())
          lead += std::ptrdiff_t{above.contains(items[0])} - std::ptrdiff_t{beside.contains(items[0])};
      }
    }
    return lead > 0;
  }

  [[nodiscard]] bool may_be_read(Text symbol) const {
    return draft_.is_symbol(symbol) || names_empty_word(symbol) ||
           (character_count(unquoted(symbol)) == 1 && symbol != "/") || is_among(symbol, kBlankSigns);
  }

  [[nodiscard]] bool are_symbols(const Texts& cells) const {
    std::size_t known = 0;
    std::size_t possible = 0;
    for (const Text cell : cells) {
      const Texts symbols = symbols_in_heading(cell);
      const bool is_known = std::ranges::any_of(symbols, [&](Text one) {
        return draft_.is_symbol(one) || names_empty_word(one) || is_among(one, kBlankSigns);
      });
      known += is_known ? 1 : 0;
      possible += is_known || heads_acceptance(cell) || heads_remarks(cell) ||
                          (!symbols.empty() && may_be_read(symbols[0]))
                      ? 1
                      : 0;
    }
    // Without bars, a sentence with the word `a` in it must not pass for headings.
    if (!draft_.knows_symbols() || separator_ == Separator::kSpace) {
      if (3 * possible < 2 * cells.size() || (!draft_.knows_symbols() && possible < cells.size()))
        return false;
    }
    return known > 0 || !draft_.knows_symbols() || separator_ != Separator::kSpace;
  }

  /// Gives the row one cell for each heading, or fails.
  void fit(Row& row) const {
    Texts filled = row.cells;
    std::erase(filled, Text());
    const std::size_t width = headings_.size();
    // Tabs may only line up the columns.
    if (separator_ == Separator::kTab && filled.size() == width) row.cells = filled;
    while (row.cells.size() > width && row.cells.back().empty()) row.cells.pop_back();
    const bool may_end_early = separator_ == Separator::kTab || filled.empty();
    draft_.spend(row.text, width);
    if (row.cells.size() < width && may_end_early) row.cells.resize(width);
    if (row.cells.size() < width && separator_ == Separator::kSpace) line_up(row);
    if (row.cells.size() != width) draft_.fail_at(row.text, say::kRowLength(row.cells.size(), width));
  }

  /// Leaves the row as it is, unless each of its cells stands right below one heading.
  void line_up(Row& row) const {
    if (has(row.text, '\t')) return;
    const auto column_of = [&](Text cell) { return std::size_t{draft_.position_of(cell).column}; };
    const auto end_of_cell = [&](Text cell) { return column_of(cell) + character_count(cell); };
    Texts placed(headings_.size());
    std::size_t next = 0;
    for (const Text cell : row.cells) {
      while (next < placed.size() && end_of_cell(headings_[next]) < column_of(cell)) ++next;
      if (next == placed.size() || column_of(headings_[next]) > end_of_cell(cell)) return;
      placed[next] = cell;
      ++next;
      if (next < placed.size() && column_of(headings_[next]) <= end_of_cell(cell)) return;
    }
    row.cells = placed;
  }

  void read_acceptance(Text state, Text cell) {
    if (means_yes(cell) || is_word_among(cell, "y j x 1 * + ✓")) {
      draft_.add_state(Field::kAccept, state);
    } else if (!means_no(cell) && !is_vacant(cell) && !is_word_among(cell, "n 0 ✗")) {
      draft_.fail_at(cell, say::kNeitherYesNorNo(abbreviated(cell)));
    }
  }

  /// The state and what is read. A PDA's table may have one of its two symbols beside the state.
  Texts left_side(Text label, Text heading) {
    Texts symbols = symbols_in_heading(heading);
    const Text name = marked_state(label).name;
    const Texts beside = items_in(inside_tuple(name).value_or(name));
    const bool is_pushdown = draft_.type() == MachineType::kPushdown;
    Texts left;
    if (is_pushdown && symbols.size() == 1 && beside.size() == 2) {
      left.push_back(beside[0]);
      if (marked_state(label).starts) draft_.add_state(Field::kStart, beside[0]);
      if (marked_state(label).accepts) draft_.add_state(Field::kAccept, beside[0]);
      symbols.insert(heads_input() ? symbols.end() : symbols.begin(), beside[1]);
    } else {
      left.push_back(read_marks(label, draft_));
    }
    if (symbols.empty() || has(symbols, Text()) || (is_pushdown && symbols.size() != 2))
      draft_.fail_at(heading, say::kColumnHeading(abbreviated(heading)));
    for (const Text symbol : symbols) {
      left.emplace_back(left.size() == 1 || is_pushdown ? " " : ", ");
      append_symbol(left, symbol);
    }
    return left;
  }

  /// Whether the columns of such a table are for the input, and not for the stack.
  bool heads_input() {
    if (!heads_input_) {
      heads_input_ = !draft_.knows_symbols() || std::ranges::all_of(headings_, [&](Text cell) {
        return draft_.is_symbol(symbol_in_heading(cell)) || names_empty_word(symbol_in_heading(cell));
      });
    }
    return *heads_input_;
  }

  void read_cell(Text label, Text heading, Text cell) {
    draft_.spend(label, label.size() + heading.size());
    cell = without_emphasis(cell);
    if (heads_remarks(heading) && !draft_.is_symbol(heading)) {
      draft_.note(heading, say::kColumnOfRemarks(heading));
      return;
    }
    if (heads_acceptance(heading) && !draft_.is_symbol(heading)) {
      read_acceptance(read_marks(label, draft_), cell);
      return;
    }
    Texts pieces = left_side(label, heading);
    if (cell.empty() || (is_vacant(cell) && !states_.contains(cell))) return;
    // Some repeat a state's marks wherever it occurs.
    if (has_mark(cell) && states_.contains(marked_state(cell).name)) cell = marked_state(cell).name;
    pieces.emplace_back(" -> ");
    append(pieces, with_named_directions(cell, draft_.type()));
    draft_.write(cell, pieces);
  }

  Draft& draft_;
  Separator separator_;
  Texts headings_;
  std::vector<Row> rows_;
  std::set<Text> states_;
  std::optional<bool> heads_input_;
};

}  // namespace

std::size_t read_table(std::span<const Text> rows, Draft& draft) {
  return TableReader(rows, draft).read();
}

bool is_table_title(Text row) {
  const Texts cells = cut_at(row, {"|", "&"});
  return std::ranges::all_of(cells, [](Text cell) {
    if (cell.starts_with("\\multi") && cell.ends_with('}')) {
      cell.remove_suffix(1);
      cell.remove_prefix(std::min(cell.rfind('{'), cell.size() - 1) + 1);
    }
    return is_corner(cell);
  });
}

}  // namespace nerode::notations
