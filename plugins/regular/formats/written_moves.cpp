#include "plugins/regular/formats/written_moves.h"

#include <array>
#include <span>
#include <utility>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

using Cells = std::vector<Snippet>;

/// A move may list many symbols, and its state and target are read once for each.
constexpr std::size_t kLongestCell = 2'000;

constexpr auto kStartMarks = std::to_array<std::string_view>({"-->", "->", "=>", "→", ">", "▷", "►"});

Snippet spanning(const Snippet& first, const Snippet& last) {
  return {{first.text.begin(), last.text.end()}, first.position};
}

struct Marked {
  Snippet state;
  bool start = false;
  bool starred = false;
};

Marked without_marks(Snippet cell) {
  Marked marked;
  for (bool more = true; more;) {
    const auto* mark =
        std::ranges::find_if(kStartMarks, [&](auto sign) { return cell.text.starts_with(sign); });
    const bool star = cell.text.starts_with('*');
    more = star || mark != kStartMarks.end();
    if (more) cell = cell.from(star ? 1 : mark->size());
    marked.start |= more && !star;
    marked.starred |= star;
  }
  if (cell.text.ends_with(':')) cell = cell.first(cell.text.size() - 1);
  marked.starred |= cell.text.ends_with('*');
  marked.state = cell.text.ends_with('*') ? cell.first(cell.text.size() - 1) : cell;
  return marked;
}

Cells split_at_arrows(Snippet line) {
  return split_at_signs(line, {"-->", "->", "=>", "→"});
}

/// Whether what stands before `=` is `δ(q, a)` or `q a`, and not just a name.
bool is_left_side(Snippet key) {
  return key.text.ends_with(')') || items_of(key).size() > 1;
}

/// Whether the text is only the corner of a table, or nothing.
bool is_heading(Snippet cell) {
  return has(Signs{"", "δ", "δ'", "delta", "state", "states", "zustand", "subset", "teilmenge", "output",
                   "out", "ausgabe", "λ"},
             lowercase(cell.text));
}

/// Several moves or definitions may share a line.
Cells statements_in(Snippet line) {
  const auto is_statement = [](const Snippet& piece) {
    return piece.empty() || keyed_line(piece) || split_at_arrows(piece).size() > 1;
  };
  for (const std::string_view separator : {";", ","}) {
    Cells pieces = split_at_signs(line, {separator});
    if (pieces.size() == 1 || !std::ranges::all_of(pieces, is_statement)) continue;
    std::erase_if(pieces, [](const Snippet& piece) { return piece.empty(); });
    return pieces;
  }
  return {line};
}

class MovesReader {
 public:
  MovesReader(const Alphabet& alphabet, std::string_view example) : alphabet_(alphabet), example_(example) {}

  WrittenMoves read(std::string_view text) {
    for (const Snippet& line : content_lines(text)) {
      for (const Snippet& statement : statements_in(line)) read_statement(statement);
    }
    if (!table_.empty()) read_table();
    return std::move(written_);
  }

 private:
  void read_statement(Snippet line) {
    const std::optional<KeyedLine> keyed = keyed_line(line);
    if (keyed && take_header(*keyed)) return;
    const Cells sides = split_at_arrows(without_marks(line).state);
    const bool has_bars = split_at_signs(line, {"|", "&"}).size() > 1;
    if (sides.size() > 1 && !sides[0].text.starts_with('|') && !sides[0].text.ends_with('|') &&
        !is_heading(sides[0])) {
      if (sides.size() > 2) fail(sides[2].position, say::kTwoArrows());
      read_move(spanning(line, sides[0]), sides[1]);
    } else if (keyed && !has_bars && is_left_side(without_marks(keyed->key).state)) {
      read_move(keyed->key, keyed->value);
    } else if (keyed && !has_bars && rejoined(cells_of_row(keyed->value), "=", alphabet_).size() <= 1) {
      written_.keyed.push_back({state_in(keyed->key), keyed->value});
    } else {
      add_row(line);
    }
  }

  bool take_header(const KeyedLine& line) {
    if (line.is({"start", "initial", "start state", "initial state", "startzustand", "anfangszustand"})) {
      if (!line.value.empty()) written_.starts.push_back(line.value);
    } else if (line.is({"accept", "accepting", "accepting states", "accept states", "final", "finals",
                        "final states", "endzustand", "endzustände", "akzeptierend"})) {
      written_.accept_lists.push_back(line.value);
    } else if (line.is({"type", "alphabet", "output", "outputs", "ausgabe", "ausgaben"})) {
      written_.keyed.push_back(line);
    } else {
      return line.is({"states", "zustände", "σ"}) ||
             (line.value.empty() && line.is({"table", "tabelle", "moves", "transitions", "übergänge", "δ"}));
    }
    return true;
  }

  /// Takes note of the marks around a state, and returns it without them.
  Snippet state_in(Snippet cell) {
    const Marked marked = without_marks(cell);
    if (marked.start) written_.starts.push_back(marked.state);
    if (marked.starred) written_.starred.push_back(marked.state);
    return marked.state;
  }

  /// `p -a-> q` leaves dashes around the symbol.
  [[nodiscard]] Snippet without_dashes(Snippet symbol) const {
    if (alphabet_.contains(symbol.text)) return symbol;
    symbol = symbol.from(std::min(symbol.text.find_first_not_of('-'), symbol.text.size()));
    return symbol.first(symbol.text.find_last_not_of('-') + 1);
  }

  void read_move(Snippet left, Snippet target) {
    const std::size_t open = left.text.find('(');
    const bool is_call = open != std::string_view::npos && left.text.ends_with(')') &&
                         left.first(open).text.find_first_of(" {") == std::string_view::npos &&
                         inside_brackets(left.from(open));
    const Snippet function = is_call ? left.first(open) : Snippet();
    Cells parts = with_marks_attached(
        rejoined(items_of(is_call ? *inside_brackets(left.from(open)) : left), "=/|", alphabet_));
    if (parts.size() == 1 && !is_call) parts = split_at_signs(left, {"--", "-"});
    if (parts.empty() || (parts.size() == 1 && function.empty()))
      fail(left.position, say::kMoveNeedsStateAndSymbol(example_));
    if (target.empty()) fail(target.position, say::kMoveNeedsTarget(example_));
    const Snippet source = state_in(parts.front());
    if (parts.size() == 1) add_move({function, source, {}, target});
    for (const Snippet& part : std::span(parts).subspan(1)) {
      const Snippet symbol = without_dashes(part);
      if (!symbol.empty()) add_move({function, source, symbol, target});
    }
  }

  void add_move(const WrittenMoves::Move& move) {
    constexpr std::size_t kMostMoves = 20'000;
    if (written_.moves.size() == kMostMoves)
      fail(move.source.position, say::kTooMany(kMostMoves, say::kTransitions()));
    for (const Snippet& piece : {move.source, move.target}) {
      if (piece.text.size() > kLongestCell)
        fail(piece.position, say::kNameTooLong(abbreviated(piece.text, 30), kLongestCell));
    }
    written_.moves.push_back(move);
  }

  /// Marks that stand apart, as in `→ {p}`, go to the next cell, and are taken note of there.
  Cells with_marks_attached(const Cells& cells) {
    Cells attached;
    Marked pending;
    for (const Snippet& cell : cells) {
      const Marked marked = without_marks(cell);
      const bool is_last = &cell == &cells.back();
      if (marked.state.empty() && !cell.empty() && !is_last && !alphabet_.contains(cell.text)) {
        pending.start |= marked.start;
        pending.starred |= marked.starred;
        continue;
      }
      if (!cell.empty() && std::exchange(pending.start, false)) written_.starts.push_back(marked.state);
      if (!cell.empty() && std::exchange(pending.starred, false)) written_.starred.push_back(marked.state);
      attached.push_back(cell);
    }
    return attached;
  }

  void add_row(Snippet line) {
    Cells cells = with_marks_attached(rejoined(cells_of_row(line), "=/", alphabet_));
    cells.erase(cells.begin(), std::ranges::find_if_not(cells, &Snippet::empty));
    if (!cells.empty()) table_.push_back(std::move(cells));
  }

  /// The symbol that a heading such as `a` or `δ(q, a)` names.
  [[nodiscard]] std::optional<Snippet> symbol_in(Snippet heading) const {
    if (alphabet_.size() == 0) return is_heading(heading) ? std::nullopt : std::optional(heading);
    const std::size_t comma = heading.text.rfind(',');
    if (heading.text.starts_with("δ") && heading.text.ends_with(')') && comma != std::string_view::npos)
      heading = heading.first(heading.text.size() - 1).from(comma + 1);
    return alphabet_.contains(unquoted(heading.text)) ? std::optional(heading) : std::nullopt;
  }

  struct Columns {
    Cells symbols;
    /// The number of other columns behind them.
    std::size_t after = 0;
  };

  /// Nothing if the row is not one of headings.
  [[nodiscard]] std::optional<Columns> columns_in(const Cells& row) const {
    Columns columns;
    NameTable seen;
    for (const Snippet& heading : row) {
      const std::optional<Snippet> symbol = symbol_in(heading);
      if (!symbol) {
        columns.after += columns.symbols.empty() || heading.empty() ? 0 : 1;
      } else if (seen.add(symbol->text) < columns.symbols.size()) {
        return std::nullopt;
      } else {
        columns.symbols.push_back(*symbol);
      }
    }
    const bool is_whole = columns.symbols.size() >= alphabet_.size() || is_heading(row.front());
    return is_whole && !columns.symbols.empty() ? std::optional(columns) : std::nullopt;
  }

  /// Turns a table with a row per symbol into one with a row per state.
  void transpose_if_by_symbols() {
    const auto below = std::span(table_).subspan(1);
    const std::size_t states = table_.back().size() - 1;
    const auto fits = [&](const Cells& row) { return symbol_in(row.front()) && row.size() == states + 1; };
    if (alphabet_.size() == 0 || below.size() != alphabet_.size() || !std::ranges::all_of(below, fits) ||
        table_.front().size() < states || columns_in(table_.front())) {
      return;
    }
    std::vector<Cells> turned(states + 1);
    for (const Cells& row : below) turned.front().push_back(row.front());
    for (std::size_t i = 1; i <= states; ++i) {
      for (const Cells& row : table_) turned[i].push_back(row[row.size() - 1 - states + i]);
    }
    table_ = std::move(turned);
  }

  void read_table() {
    transpose_if_by_symbols();
    // Beside moves, lines such as `p / 0` only give states their outputs. No alphabet is needed to tell that.
    const bool lists_outputs = std::ranges::all_of(
        table_, [](const Cells& row) { return row.size() == 1 && has(row.front().text, '/'); });
    const bool has_headings = written_.moves.empty() || (table_.size() > 1 && !lists_outputs);
    std::optional<Columns> columns = has_headings ? columns_in(table_.front()) : std::nullopt;
    const std::size_t first = columns ? 1 : 0;
    if (!columns) {
      columns.emplace();
      for (const std::string& name : alphabet_.names()) columns->symbols.push_back({name, {}});
    }
    for (const Cells& row : std::span(table_).subspan(first)) read_row(row, *columns);
  }

  void read_row(const Cells& cells, const Columns& columns) {
    WrittenMoves::Row row{.state = state_in(cells.front())};
    const std::size_t symbols = columns.symbols.size();
    if (cells.size() > 1 && cells.size() <= symbols)
      fail(cells.front().position, say::kRowTooShort(cells.size() - 1, symbols, example_));
    const std::size_t first = std::max(cells.size(), symbols + columns.after + 1) - symbols - columns.after;
    for (std::size_t i = 1; i < cells.size(); ++i) {
      if (cells[i].empty()) continue;
      if (i >= first && i < first + symbols) {
        add_move({{}, row.state, columns.symbols[i - first], cells[i]});
      } else {
        (i < first ? row.before : row.after).push_back(cells[i]);
      }
    }
    written_.rows.push_back(std::move(row));
  }

  const Alphabet& alphabet_;
  std::string_view example_;
  std::vector<Cells> table_;
  WrittenMoves written_;
};

}  // namespace

WrittenMoves read_written_moves(std::string_view text, const Alphabet& alphabet, std::string_view example) {
  return MovesReader(alphabet, example).read(text);
}

std::vector<Snippet> rejoined(const std::vector<Snippet>& cells, std::string_view signs,
                              const Alphabet& alphabet) {
  const auto joins = [&](char sign) { return has(signs, sign) && !alphabet.contains({&sign, 1}); };
  Cells joined;
  for (const Snippet& cell : cells) {
    const bool may_join = !joined.empty() && !joined.back().empty() && !cell.empty() && cell.text != "=>";
    if (may_join && (joins(joined.back().text.back()) || joins(cell.text.front()))) {
      joined.back() = spanning(joined.back(), cell);
    } else {
      joined.push_back(cell);
    }
  }
  return joined;
}

}  // namespace nerode::regular
