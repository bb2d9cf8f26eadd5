#include "plugins/common/formats/notations/rows.h"

#include <algorithm>

#include "checkers/formats/replies.h"
#include "checkers/support/index.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/notations/phrases.h"

namespace nerode::notations {
namespace {

constexpr Text kStartSigns = "--> -> => → ⇒ > ▷ ► ▶ ↔ <->";
constexpr Text kAcceptSigns = "* \\* ← <- ↔ <-> ★";

Texts spaced_cells(Text row) {
  Texts cells;
  for (const Text part : cut_at(row, {"|"})) {
    bool is_first = true;
    for (const Text item : items_in(part)) {
      // `q, a, R` is one cell.
      if (!is_first && has(Text(cells.back().end(), item.begin()), ',')) {
        cells.back() = from_to(cells.back(), item);
      } else {
        cells.push_back(item);
      }
      is_first = false;
    }
  }
  return cells;
}

Texts raw_cells(Text row, Separator separator) {
  switch (separator) {
    case Separator::kBar:
      return cut_at(row, {"|"});
    case Separator::kDoubleBar:
      return cut_at(row, {"||", "|"});
    case Separator::kAmpersand:
      return cut_at(row, {"&"});
    case Separator::kTab:
      return cut_at(row, {"\t"});
    case Separator::kComma:
      return cut_at(row, {","});
    case Separator::kSpace:
      break;
  }
  return spaced_cells(row);
}

/// Takes a `(start)` or `(final)` from the end of a state's name.
void take_remark(MarkedState& state) {
  const std::size_t open = state.name.rfind('(');
  if (open == Text::npos || open == 0 || !state.name.ends_with(')')) return;
  MarkedState result = state;
  for (const Text word : cut_at(state.name.substr(open + 1, state.name.size() - open - 2), {",", "/", " "})) {
    const bool starts = is_word_among(word, "start initial startzustand");
    const bool accepts = is_word_among(word, "final accept accepting end endzustand akzeptierend");
    if (!starts && !accepts && !word.empty() && !is_word_among(word, "state and und &")) return;
    result.starts = result.starts || starts;
    result.accepts = result.accepts || accepts;
  }
  result.name = trim(state.name.substr(0, open));
  state = result;
}

bool is_remark(Text cell) {
  const Texts words = items_in(inside_tuple(cell).value_or(""));
  return !words.empty() && std::ranges::all_of(words, [](Text word) {
    return is_word_among(word, "start initial final accept accepting startzustand endzustand akzeptierend");
  });
}

}  // namespace

bool may_be_row(Text statement, const Draft& draft) {
  const std::optional<Sides> sides = sides_of_move(statement);
  if (!sides || sides->left.find_first_not_of("*\\<|& \t") == Text::npos) return true;
  for (const Text separator : {"|", "&"}) {
    if (!draft.is_symbol(separator) && contains(sides->left, separator) &&
        cut_at(statement, {separator}).size() > 2)
      return true;
  }
  // The direction in a cell such as `q,a,→`.
  if (draft.type() != MachineType::kFinite && sides->left.ends_with(',') && sides->sign != "=") return true;
  // The corner of a table with the states as columns, before the mark of the start.
  const Text corner = sides->left.substr(0, sides->left.find_last_not_of("|&* \t") + 1);
  return names_delta(corner) && sides->sign != "=";
}

Separator separator_in(Text headings, const Draft& draft) {
  Texts cells = cut_at(headings, {"|"});
  if (cells.size() > 1) {
    // In `δ | a b` the bar only sets off the states.
    const bool sets_off = cells.size() == 2 && spaced_cells(cells.back()).size() > 1;
    if (sets_off) return Separator::kSpace;
    return headings.find("||", 1) != Text::npos ? Separator::kDoubleBar : Separator::kBar;
  }
  if (has(headings, '&') && !draft.is_symbol("&")) return Separator::kAmpersand;
  if (has(headings, '\t')) return Separator::kTab;
  cells = cut_at(headings, {","});
  const auto is_one_cell = [](Text cell) {
    return items_in(without_leading(cell, "present current next")).size() <= 1;
  };
  return cells.size() > 2 && std::ranges::all_of(cells, is_one_cell) ? Separator::kComma : Separator::kSpace;
}

Texts cells_in(Text row, Separator separator, const Draft& draft) {
  Texts cells;
  Text marks;
  for (const Text cell : raw_cells(row, separator)) {
    const bool may_be_mark = cells.empty() || (separator == Separator::kSpace && !draft.is_symbol(cell));
    if (cell.empty() && cells.empty()) continue;
    if (may_be_mark && marked_state(cell).name.empty()) {
      marks = marks.empty() ? cell : from_to(marks, cell);
    } else if (cells.size() == 1 && !cell.empty() && is_remark(cell)) {
      cells.back() = from_to(cells.back(), cell);
    } else {
      cells.push_back(marks.empty() ? cell : from_to(marks, cell));
      marks = {};
    }
  }
  if (!marks.empty()) cells.push_back(marks);
  return cells;
}

MarkedState marked_state(Text cell) {
  constexpr int kMostMarks = 6;
  MarkedState state{without_emphasis(cell)};
  for (int i = 0; i < kMostMarks; ++i) {
    const std::size_t start = longest_prefix(state.name, kStartSigns);
    const std::size_t accept = longest_prefix(state.name, kAcceptSigns);
    if (start == 0 && accept == 0) break;
    state.starts = state.starts || start > 0;
    state.accepts = state.accepts || accept > 0;
    const std::size_t next = state.name.find_first_not_of(" \t|&,", std::max(start, accept));
    state.name = without_emphasis(state.name.substr(std::min(next, state.name.size())));
  }
  take_remark(state);
  if (state.name.ends_with(':')) state.name.remove_suffix(1);
  for (const Text star : {"^{*}", "^*", "\\*", "*"}) {
    if (!state.name.ends_with(star)) continue;
    state.name = trim(state.name.substr(0, state.name.size() - star.size()));
    state.accepts = true;
  }
  return state;
}

Text read_marks(Text cell, Draft& draft) {
  const MarkedState state = marked_state(cell);
  if (items_in(state.name).size() != 1) draft.fail_at(cell, say::kRowLabel(abbreviated(cell)));
  if (state.starts) draft.add_state(Field::kStart, state.name);
  if (state.accepts) draft.add_state(Field::kAccept, state.name);
  return state.name;
}

Text without_emphasis(Text cell) {
  for (const Text mark : {"**", "`"}) {
    if (cell.size() > 2 * mark.size() && cell.starts_with(mark) && cell.ends_with(mark))
      cell = trim(cell.substr(mark.size(), cell.size() - 2 * mark.size()));
  }
  return cell;
}

bool is_vacant(Text cell) {
  return names_empty_set(cell) || is_word_among(cell, "-- --- / ⊥ φ ϕ n/a undefined undefiniert") ||
         means_none(cell);
}

}  // namespace nerode::notations
