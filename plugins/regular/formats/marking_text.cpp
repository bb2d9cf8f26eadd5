#include "plugins/regular/formats/marking_text.h"

#include <numeric>
#include <set>

#include "checkers/feedback/diagnostic.h"
#include "checkers/formats/replies.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/regular/formats/phrases.h"

namespace nerode::regular {
namespace {

using Cells = std::vector<Snippet>;

/// What the sets on a line are.
enum class Section { kNone, kClasses, kMarked, kUnmarked };

bool is_blank(std::string_view text) {
  return means_no(text) || usual_sign(text) == "-" ||
         has(Signs{"", "=", "≡", "~", ".", "·", "o", "○", "_", "/", "\\"}, text);
}

/// A cross, the number of a round, or both.
bool is_mark(std::string_view text) {
  const std::string plain = plain_spelling(text);
  const std::string_view sign = std::string_view(plain).substr(0, plain.find_last_not_of("0123456789") + 1);
  return has(Signs{"", "x", "×", "✗", "✘", "✕", "*", "#", "≠", "≢", "marked", "markiert"}, sign);
}

std::optional<Section> section_called(const KeyedLine& line) {
  if (line.is({"classes", "class", "equivalence classes", "partition", "blocks", "klassen", "klasse",
               "äquivalenzklassen", "zustandsklassen"})) {
    return Section::kClasses;
  }
  if (line.is({"unmarked", "unmarked pairs", "equivalent", "unmarkiert", "äquivalent"}))
    return Section::kUnmarked;
  if (line.is({"table", "tabelle", "pairs", "paare", "words", "wörter", "type"})) return Section::kNone;
  const std::string key = plain_spelling(line.key.text);
  const std::string_view name = trim(std::string_view(key).substr(0, key.find_first_of("0123456789")));
  const bool is_round = name.size() < key.size() && has(Signs{"round", "runde", "step", "schritt"}, name);
  if (is_round || line.is({"marked", "marked pairs", "distinguishable", "markiert", "unterscheidbar"}))
    return Section::kMarked;
  return std::nullopt;
}

struct GridRow {
  Cells cells;
  /// Bars or the like keep its empty cells in place.
  bool is_ruled = false;
};

class MarkingReader {
 public:
  MarkingReader(const StateFinder& states, const Alphabet& alphabet) : states_(states), alphabet_(alphabet) {}

  WrittenMarking read(std::string_view text) {
    const Cells lines = content_lines(text);
    for (std::size_t i = 0; i < lines.size(); ++i) {
      const Snippet& line = lines[i];
      if ((i > 0 && are_triangle_rows(lines[i - 1], line)) ||
          (i + 1 < lines.size() && are_triangle_rows(line, lines[i + 1]))) {
        add_row(line);
        continue;
      }
      const Cells pieces = split_at_signs(line, {";"});
      const auto is_pair_line = [&](const Snippet& piece) { return piece.empty() || pair_line(piece); };
      for (const Snippet& piece : std::ranges::all_of(pieces, is_pair_line) ? pieces : Cells{line}) {
        if (!piece.empty()) read_line(piece);
      }
    }
    if (!grid_.empty()) read_grid();
    if (lists_unmarked_ &&
        std::ranges::none_of(result_.entries, [](auto& entry) { return entry.second.marked; }))
      mark_the_rest();
    if (result_.entries.empty() && result_.classes.empty()) fail({1, 1}, say::kEmptyFile());
    return std::move(result_);
  }

 private:
  void read_line(Snippet line) {
    const std::optional<KeyedLine> keyed = keyed_line(line);
    if (const auto section = section_called(keyed.value_or(KeyedLine{line, {}}))) {
      const bool has_value = keyed && !keyed->value.empty();
      section_ = has_value ? Section::kNone : *section;
      lists_unmarked_ |= *section == Section::kUnmarked;
      if (has_value && *section != Section::kNone) read_sets(keyed->value, *section);
    } else if (const auto pair = pair_line(line)) {
      enter(pair->first, pair->second);
    } else if (read_merges(line)) {
      result_.lists_only_merges = true;
    } else if (keyed && are_sets(keyed->value)) {
      read_named_sets(*keyed);
    } else if (are_sets(line) || (section_ != Section::kNone && !has(line.text, '|'))) {
      read_sets(line, section_);
    } else {
      add_row(line);
    }
  }

  void add_row(Snippet line) {
    grid_.push_back({cells_of_row(line), split_at_signs(line, {"|", "&", "\t"}).size() > 2});
    if (grid_.back().cells.empty()) grid_.pop_back();
  }

  /// Set with spaces, the row `3 = 1` also reads as a merge, and `4 1 = 0` as a pair. It is a row if it and
  /// its neighbour have just as many cells as their states have in a triangle.
  [[nodiscard]] bool are_triangle_rows(Snippet upper, Snippet lower) const {
    const auto is_spaced = [](Snippet line) { return line.text.find_first_of(",;|&{([>") == kNowhere; };
    if (section_ != Section::kNone || !is_spaced(upper) || !is_spaced(lower)) return false;
    const Cells above = cells_of_row(upper);
    const Cells below = cells_of_row(lower);
    if (above.size() < 2 || below.size() < 2) return false;
    const std::optional<State> state = label_in(above.front());
    if (!state || label_in(below.front()) != *state + 1) return false;
    const std::size_t cells = above.size() - 1;
    const bool widens = below.size() == above.size() + 1;
    if (!widens && below.size() + 1 != above.size()) return false;
    const std::size_t in_triangle = widens ? *state : states_.names().size() - *state - 1;
    return cells == in_triangle || cells == in_triangle + 1;
  }

  [[nodiscard]] bool is_set(const Snippet& item) const {
    return inside_brackets(item) && !states_.is_name(item.text);
  }

  [[nodiscard]] bool are_sets(Snippet list) const {
    const Cells items = items_of(list);
    return !items.empty() && std::ranges::all_of(items, [&](const Snippet& item) { return is_set(item); });
  }

  /// A line such as `{p, q}: ab`, `p q -> x` or `(p, q) | ab`.
  [[nodiscard]] std::optional<std::pair<StatePair, Snippet>> pair_line(Snippet line) const {
    Cells sides = split_at_signs(line, {":", "->", "→"});
    if (sides.size() != 2) sides = split_at_signs(line, {"="});
    if (sides.size() == 2 && is_row_with_blank(line, sides[0])) return std::nullopt;
    if (sides.size() != 2 || sides[1].empty()) sides = cells_of_row(line);
    if (sides.size() != 2 || states_.is_name(sides[0].text) || are_sets(sides[1])) return std::nullopt;
    const Cells members = members_of_set(sides[0]);
    if (members.size() != 2 || (has(line.text, '|') && !has(sides[0].text, ','))) return std::nullopt;
    return std::pair(pair_of(states_.state(members[0]), states_.state(members[1])), sides[1]);
  }

  /// In `5 x = x x`, what stands before the `=` is no pair.
  [[nodiscard]] bool is_row_with_blank(Snippet line, Snippet left) const {
    if (!line.from(left.text.size()).text.starts_with('=') || left.text.find_first_of(",{([") != kNowhere)
      return false;
    const Cells cells = cells_of_row(line);
    return cells.size() > 4 ||
           (cells.size() > 1 && cells[1].text != "=" && !states_.find(cells[1].text) &&
            (is_mark(cells[1].text) || is_blank(cells[1].text) || alphabet_.read(cells[1].text)));
  }

  /// `p ≡ q ≡ r`, perhaps several times.
  bool read_merges(Snippet line) {
    std::vector<WrittenMarking::Class> classes;
    for (const Snippet& chain : split_at_signs(line, {",", ";"})) {
      const Cells names = split_at_signs(chain, {"≡", "~", "∼", "≈", "="});
      classes.push_back({{}, chain.position});
      for (const Snippet& name : names) {
        const std::optional<State> state = is_set(name) ? std::nullopt : states_.find(name.text);
        if (!state || names.size() < 2) return false;
        classes.back().states.push_back(*state);
      }
      sort_unique(classes.back().states);
    }
    append(result_.classes, classes);
    return true;
  }

  /// `ab: {p, q} {p, r}` lists the pairs that a word separates, `D1 = …` those of a round, and `A = {p, q}`
  /// names a class.
  void read_named_sets(const KeyedLine& line) {
    const Cells sets = sets_in(line.value);
    const bool is_word = alphabet_.read(line.key.text) || is_mark(line.key.text);
    const bool is_round =
        line.key.text.starts_with('D') && is_mark(line.key.text.substr(1)) && sets.size() > 1;
    if (section_ == Section::kClasses || !(is_word || is_round)) {
      read_sets(line.value, Section::kClasses);
      return;
    }
    for (const Snippet& set : sets) enter(pair_in(set), {is_word ? line.key.text : "×", set.position});
  }

  [[nodiscard]] Cells sets_in(Snippet list) const {
    if (names_empty_set(list.text)) return {};
    const auto is_bracketed = [&](const Snippet& item) { return is_set(item); };
    Cells items = items_of(list);
    if (items.size() == 1 && is_set(list) && std::ranges::any_of(members_of_set(list), is_bracketed))
      return members_of_set(list);
    if (Cells blocks = split_at_signs(list, {"|", ";", "/"}); blocks.size() > 1 && !are_sets(list))
      return blocks;
    const auto is_state = [&](const Snippet& item) { return !is_set(item) && states_.find(item.text); };
    return std::ranges::all_of(items, is_state) ? Cells{list} : items;
  }

  [[nodiscard]] StatePair pair_in(Snippet set) const {
    const StateSet states = states_.set(set);
    if (states.size() != 2) fail(set.position, say::kNotAPairOfStates(abbreviated(set.text)));
    return {states[0], states[1]};
  }

  void read_sets(Snippet list, Section section) {
    if (section == Section::kClasses && read_merges(list)) {
      result_.lists_only_merges = true;
      return;
    }
    for (const Snippet& set : sets_in(list)) {
      if (section == Section::kMarked || section == Section::kUnmarked) {
        enter(pair_in(set), {section == Section::kMarked ? "×" : "", set.position});
      } else if (StateSet states = states_.set(set); !states.empty()) {
        result_.classes.push_back({std::move(states), set.position});
      }
    }
  }

  /// A square has each pair twice, and one half may be left blank.
  void enter(StatePair pair, Snippet cell) {
    if (pair.first == pair.second) return;
    WrittenMarking::Entry entry{abbreviated(cell.text), cell.position};
    if (!cell.empty()) entry.word = alphabet_.read(unquoted(cell.text));
    entry.marked = entry.word || !is_blank(cell.text);
    entry.may_be_mark = entry.marked && is_mark(cell.text);
    if (entry.marked && !entry.word && !entry.may_be_mark)
      fail(cell.position, say::kNeitherMarkNorWord(entry.text, alphabet_.show_symbols()));
    const auto [known, is_new] = result_.entries.emplace(pair, entry);
    if (!is_new && entry.marked && !known->second.marked) known->second = std::move(entry);
  }

  void mark_the_rest() {
    for (State second = 0; second < states_.names().size(); ++second) {
      for (State first = 0; first < second; ++first) {
        if (!result_.entries.contains({first, second})) enter({first, second}, {"×", {}});
      }
    }
  }

  [[nodiscard]] std::optional<State> label_in(Snippet cell) const {
    return states_.find(cell.text.ends_with(':') ? cell.first(cell.text.size() - 1).text : cell.text);
  }

  /// The row without its corner, if all else in it names different states. Otherwise empty.
  [[nodiscard]] Cells as_headings(Cells cells) const {
    if (!label_in(cells.front())) cells.erase(cells.begin());
    while (!cells.empty() && cells.back().empty()) cells.pop_back();
    std::set<std::optional<State>> seen{std::nullopt};
    const auto is_new_state = [&](const Snippet& cell) { return seen.insert(label_in(cell)).second; };
    return std::ranges::all_of(cells, is_new_state) && cells.size() + 2 >= grid_.size() ? cells : Cells();
  }

  void read_grid() {
    const auto is_listed_pair = [&](const GridRow& row) {
      return row.cells.size() == 3 && label_in(row.cells[0]) && label_in(row.cells[1]);
    };
    const bool has_heading =
        grid_.size() > 1 &&
        std::ranges::none_of(grid_[0].cells, [&](const Snippet& cell) { return label_in(cell).has_value(); });
    const auto listed = std::span(grid_).subspan(has_heading ? 1 : 0);
    if (std::ranges::all_of(listed, is_listed_pair)) {
      for (const GridRow& row : listed)
        enter(pair_of(*label_in(row.cells[0]), *label_in(row.cells[1])), row.cells[2]);
      return;
    }
    take_headings();
    if (grid_.empty()) return;
    const std::vector<State> rows = take_labels();
    const bool is_lower =
        !has(rows, columns_.front()) ||
        (has(rows, columns_.back()) && grid_.front().cells.size() < grid_.back().cells.size());
    for (std::size_t i = 0; i < grid_.size(); ++i) read_row(rows[i], grid_[i], is_lower);
  }

  /// They stand above or below. Without any, the columns are the states in their order.
  void take_headings() {
    const Cells above = as_headings(grid_.front().cells);
    const Cells below = as_headings(grid_.back().cells);
    headings_ = below.size() > above.size() ? below : above;
    if (!headings_.empty()) grid_.erase(below.size() > above.size() ? grid_.end() - 1 : grid_.begin());
    for (const Snippet& heading : headings_) columns_.push_back(*label_in(heading));
    if (!headings_.empty()) return;
    columns_.resize(states_.names().size());
    std::iota(columns_.begin(), columns_.end(), 0);
  }

  /// A bare triangle has a row for each state but the first, or but the last.
  std::vector<State> take_labels() {
    std::vector<State> labels;
    const auto [narrowest, widest] = std::minmax({grid_.front().cells.size(), grid_.back().cells.size()});
    const bool is_bare =
        headings_.empty() && grid_.size() + 1 == columns_.size() && narrowest == 1 && widest == grid_.size();
    const State first = grid_.front().cells.size() == 1 ? 1 : 0;
    for (GridRow& row : grid_) {
      const std::optional<State> label = label_in(row.cells.front());
      labels.push_back(is_bare ? first + count_of(labels)
                       : label ? *label
                               : states_.state(row.cells.front()));
      row_positions_.push_back(row.cells.front().position);
      if (!is_bare) row.cells.erase(row.cells.begin());
    }
    return labels;
  }

  void read_row(State state, const GridRow& row, bool is_lower) {
    const Position position = row_positions_[static_cast<std::size_t>(&row - grid_.data())];
    const auto own = static_cast<std::size_t>(std::ranges::find(columns_, state) - columns_.begin());
    const std::size_t in_triangle = is_lower || own == columns_.size() ? own : columns_.size() - own - 1;
    const std::size_t count = row.cells.size();
    const bool fills_triangle = count == in_triangle || count == in_triangle + 1;
    const bool by_index = count >= columns_.size() || fills_triangle || row.is_ruled;
    if (!by_index && headings_.empty()) fail(position, say::kPairRowLength(count, in_triangle));
    const std::size_t first =
        !is_lower && fills_triangle && count < columns_.size() ? columns_.size() - count : 0;
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t column = by_index ? first + i : nearest_column(row.cells[i]);
      if (column < columns_.size()) {
        enter(pair_of(state, columns_[column]), row.cells[i]);
      } else if (!is_blank(row.cells[i].text)) {
        fail(row.cells[i].position, say::kPairRowLength(count, in_triangle));
      }
    }
  }

  /// Where only spaces stand for the empty cells, a cell belongs to the heading that it is under.
  [[nodiscard]] std::size_t nearest_column(const Snippet& cell) const {
    const auto distance = [&](const Snippet& heading) {
      const auto [least, most] = std::minmax(heading.position.column, cell.position.column);
      return most - least;
    };
    return static_cast<std::size_t>(std::ranges::min_element(headings_, {}, distance) - headings_.begin());
  }

  const StateFinder& states_;
  const Alphabet& alphabet_;
  Section section_ = Section::kNone;
  bool lists_unmarked_ = false;
  std::vector<GridRow> grid_;
  std::vector<Position> row_positions_;
  Cells headings_;
  std::vector<State> columns_;
  WrittenMarking result_;
};

}  // namespace

WrittenMarking read_marking_text(std::string_view text, const StateFinder& states, const Alphabet& alphabet) {
  return MarkingReader(states, alphabet).read(without_markup(text, alphabet));
}

bool opens_marking_section(Snippet line) {
  return section_called(keyed_line(line).value_or(KeyedLine{line, {}})).has_value() &&
         !lowercase(line.text).starts_with("type");
}

}  // namespace nerode::regular
