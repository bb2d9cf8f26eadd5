#include "plugins/common/formats/notations/relations.h"

#include <algorithm>
#include <set>

#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/equations.h"
#include "plugins/common/formats/notations/phrases.h"
#include "plugins/common/formats/notations/rows.h"

namespace nerode::notations {
namespace {

struct ListedMove {
  Text source;
  Texts fields;
};
using ListedMoves = std::vector<ListedMove>;

/// In the order of the fields of a move.
enum class Column : std::uint8_t { kFrom, kRead, kPop, kTo, kPut, kDirection };

struct Shape {
  std::size_t fields;
  /// How many of them stand before the arrow.
  std::size_t left;
  Text example;
};

Shape shape_of(MachineType type) {
  if (type == MachineType::kFinite) return {3, 2, "(q0, a, q1)"};
  if (type == MachineType::kTransducer) return {4, 2, "(q0, a, q1, 0)"};
  return type == MachineType::kPushdown ? Shape{5, 3, "(q, a, Z, q, AZ)"} : Shape{5, 2, "(q0, a, q1, b, R)"};
}

bool is_direction(Text field) {
  return is_word_among(field, "l r n s < > - ← → -> <- ↓ left right stay links rechts");
}

bool has_direction(const Texts& fields) {
  return fields.size() > 2 && std::any_of(fields.begin() + 2, fields.end(), is_direction);
}

MachineType type_of(const ListedMoves& moves, const Draft& draft) {
  if (draft.type() != MachineType::kUnknown) return draft.type();
  const std::size_t size = moves.front().fields.size();
  if (size <= 4) return size == 4 ? MachineType::kTransducer : MachineType::kFinite;
  return std::ranges::all_of(moves, has_direction, &ListedMove::fields) ? MachineType::kTuring
                                                                        : MachineType::kPushdown;
}

/// Some books have the target before the symbol, or last. That shows where the usual place has no state that
/// a move leaves. The reader of Turing machines knows their orders.
void put_target_in_place(ListedMoves& moves, MachineType type) {
  if (type == MachineType::kTuring) return;
  std::set<Text> sources;
  for (const ListedMove& move : moves) sources.insert(move.fields.front());
  const std::size_t usual = shape_of(type).left;
  const std::size_t other = type == MachineType::kFinite ? usual - 1 : usual + 1;
  const auto has_source = [&](std::size_t column) {
    return std::ranges::any_of(moves,
                               [&](const ListedMove& move) { return sources.contains(move.fields[column]); });
  };
  const bool are_numbers = std::ranges::any_of(sources, is_digit);
  if (are_numbers || has_source(usual) || !has_source(other)) return;
  for (ListedMove& move : moves) std::swap(move.fields[usual], move.fields[other]);
}

Texts pieces_of_move(const Texts& fields, MachineType type) {
  Texts pieces{fields.front()};
  for (std::size_t i = 1; i < fields.size(); ++i) {
    if (i == shape_of(type).left) {
      pieces.emplace_back(" -> ");
    } else {
      pieces.emplace_back(type == MachineType::kTransducer && i == 3 ? " / " : " ");
    }
    pieces.push_back(type == MachineType::kTuring && is_among(fields[i], "-> →") ? "R" : fields[i]);
  }
  return pieces;
}

void write_moves(ListedMoves moves, Draft& draft) {
  if (moves.empty()) return;
  const MachineType type = type_of(moves, draft);
  const Shape shape = shape_of(type);
  for (ListedMove& move : moves) {
    const auto size = move.fields.size() - std::ranges::count(move.fields, Text());
    if (size != shape.fields || size != move.fields.size())
      draft.fail_at(move.source, say::kMoveTupleLength(size, shape.example));
    move.fields.front() = read_marks(move.fields.front(), draft);
  }
  const Texts typed = moves.front().fields;
  put_target_in_place(moves, type);
  if (moves.front().fields != typed) {
    const std::string meant = join(pieces_of_move(moves.front().fields, type), "");
    draft.note(moves.front().source, say::kMoveReadAs(abbreviated(moves.front().source), abbreviated(meant)));
  }
  for (const ListedMove& move : moves) draft.write(move.source, pieces_of_move(move.fields, type));
}

std::optional<Column> column_headed(Text heading, MachineType type) {
  const std::string text = lowercase(without_emphasis(heading));
  const Texts words = cut_at(text, {" ", "_", "-", "/"});
  const auto mentions = [&](Text wanted) {
    return std::ranges::any_of(words, [&](Text word) { return is_among(word, wanted); });
  };
  const bool is_new = mentions("next new to target neuer neues nach");
  if (mentions("move movement direction dir richtung bewegung kopfbewegung")) return Column::kDirection;
  if (mentions("write written push pushed output schreiben schreibe ausgabe")) return Column::kPut;
  if (mentions("stack pop popped top keller kellersymbol")) return is_new ? Column::kPut : Column::kPop;
  if (mentions("read input symbol scanned lesen lies gelesen eingabe zeichen"))
    return is_new && type == MachineType::kTuring ? Column::kPut : Column::kRead;
  if (is_new || mentions("folgezustand zielzustand")) return Column::kTo;
  return mentions("state from current present zustand von") ? std::optional(Column::kFrom) : std::nullopt;
}

/// For each field of a move, the column that holds it. Empty if the headings do not name them all.
std::vector<std::size_t> columns_of(const Texts& headings, MachineType type) {
  std::map<Column, std::size_t> columns;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const std::optional<Column> column = column_headed(headings[i], type);
    if (!column || !columns.emplace(*column, i).second) return {};
  }
  const bool is_whole = columns.contains(Column::kFrom) && columns.contains(Column::kRead) &&
                        columns.contains(Column::kTo) &&
                        (type == MachineType::kUnknown || columns.size() == shape_of(type).fields);
  std::vector<std::size_t> order;
  order.reserve(columns.size());
  for (const auto& [column, index] : columns) order.push_back(index);
  return is_whole ? order : std::vector<std::size_t>();
}

Texts fields_in_row(Text row, Separator separator, const Draft& draft) {
  Texts fields = cells_in(row, separator, draft);
  if (!fields.empty() && fields.back().empty()) fields.pop_back();
  return fields.size() == 1 ? items_in(fields.front()) : fields;
}

std::size_t read_headed_rows(std::span<const Text> rows, Draft& draft) {
  const Separator separator = separator_in(rows.front(), draft);
  Texts headings = fields_in_row(rows.front(), separator, draft);
  // Between spaces, a heading of two words needs a wider gap around it.
  if (separator == Separator::kSpace && contains(rows.front(), "  ")) headings = cut_at(rows.front(), {"  "});
  std::erase(headings, Text());
  const std::vector<std::size_t> order = columns_of(headings, draft.type());
  if (order.empty() || rows.size() < 2) return 0;
  ListedMoves moves;
  for (const Text row : rows.subspan(1)) {
    const Texts cells = fields_in_row(row, separator, draft);
    if (cells.size() != order.size()) draft.fail_at(row, say::kRowLength(cells.size(), order.size()));
    moves.push_back({row, {}});
    for (const std::size_t index : order) moves.back().fields.push_back(without_emphasis(cells[index]));
  }
  write_moves(std::move(moves), draft);
  return rows.size();
}

bool has_shape_of_move(const Texts& fields, const Draft& draft) {
  const MachineType type = draft.type();
  if (type == MachineType::kUnknown ? fields.size() != 3 && fields.size() != 5
                                    : fields.size() != shape_of(type).fields)
    return false;
  if (type == MachineType::kTuring) return has_direction(fields);
  const auto may_be_read = [&](Text field) {
    return draft.is_symbol(field) || names_empty_word(field) || may_stand_for_empty_word(field) ||
           (!draft.knows_symbols() && character_count(field) == 1 && field != "/");
  };
  return may_be_read(fields[1]) && !has(fields[2], '/') && marked_state(fields[0]).name == fields[0];
}

/// The rows of a table have the same shape if there are two symbols. But its corner names no state, and no
/// state has two rows there.
bool is_more_like_table(const ListedMoves& moves, const Draft& draft) {
  const Texts& first = moves.front().fields;
  const auto names_first = [&](const ListedMove& move) { return has(move.fields, first.front()); };
  const auto is_symbol = [&](Text field) { return draft.is_symbol(field) || !draft.knows_symbols(); };
  return !draft.lists(Field::kStart, first.front()) &&
         std::none_of(moves.begin() + 1, moves.end(), names_first) &&
         std::all_of(first.begin() + 1, first.end(), is_symbol);
}

}  // namespace

bool is_list_of_tuples(Text statement) {
  if (is_letter_or_digit(statement)) return false;
  const Text list = without_punctuation(statement);
  const Texts items = inside_tuple(list) ? Texts{list} : items_in(list);
  return !items.empty() && std::ranges::all_of(items, [](Text item) {
    return cut_at(inside_tuple(item).value_or(""), {","}).size() > 1;
  });
}

void read_tuples(std::span<const Text> statements, Draft& draft) {
  ListedMoves moves;
  for (const Text statement : statements) {
    const Text list = without_punctuation(statement);
    for (const Text tuple : inside_tuple(list) ? Texts{list} : items_in(list)) {
      const Texts fields = cut_at(*inside_tuple(tuple), {",", draft.is_symbol(";") ? "," : ";"});
      if (fields.size() == 2 && is_call(fields[0]) && !fields[1].empty()) {
        Texts pieces{fields[0], " -> "};
        append(pieces, with_named_directions(fields[1], draft.type()));
        draft.write(tuple, pieces);
      } else {
        moves.push_back({tuple, fields});
      }
    }
  }
  write_moves(std::move(moves), draft);
}

std::size_t read_move_rows(std::span<const Text> rows, Draft& draft) {
  if (const std::size_t count = read_headed_rows(rows, draft)) return count;
  // A transducer's table needs no headings, and without a header the rows are another tool's.
  const bool has_header = draft.has_field(Field::kStart) || draft.has_field(Field::kAccept);
  if (draft.type() == MachineType::kTransducer || !has_header) return 0;
  ListedMoves moves;
  for (const Text row : rows)
    moves.push_back({row, has(row, '|') ? fields_in_row(row, Separator::kBar, draft) : items_in(row)});
  const auto fits = [&](const ListedMove& move) { return has_shape_of_move(move.fields, draft); };
  // Rows with a slip count among those that fit. What follows the last of these may be a sentence.
  while (!moves.empty() && !fits(moves.back())) moves.pop_back();
  if (moves.empty() || !fits(moves.front()) || 2 * std::ranges::count_if(moves, fits) <= std::ssize(moves))
    return 0;
  // One short line may be anything.
  if ((moves.size() == 1 && draft.type() != MachineType::kTuring) || is_more_like_table(moves, draft))
    return 0;
  const std::size_t count = moves.size();
  write_moves(std::move(moves), draft);
  return count;
}

}  // namespace nerode::notations
