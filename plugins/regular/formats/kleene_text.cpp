#include "plugins/regular/formats/kleene_text.h"

#include "checkers/feedback/diagnostic.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/written_moves.h"

namespace nerode::regular {
namespace {

using Cells = std::vector<Snippet>;
using Tokens = std::vector<std::string>;

/// What the name of a cell, a row or a column says.
struct Label {
  /// Empty unless it is marked as the level, as in `R^2` or `k = 2`.
  std::string level;
  Tokens indices;
};

struct Entry {
  Label label;
  Snippet name;
  Snippet value;
};

Tokens tokens_in(std::string_view text) {
  std::string plain = plain_spelling(text);
  std::ranges::replace_if(
      plain, [](char sign) { return has(std::string_view("()[],;:"), sign); }, ' ');
  const std::vector<std::string_view> tokens = split_at_spaces(plain);
  return {tokens.begin(), tokens.end()};
}

bool is_level(std::string_view text) {
  return text == "-1" || parse_natural(text);
}

/// Cuts `^2`, `^{(2)}` or `²` out of the name, and returns what it says.
std::string take_superscript(std::string& name) {
  const std::vector<std::string_view> raised = characters("⁰¹²³⁴⁵⁶⁷⁸⁹");
  for (std::size_t digit = 0; digit < raised.size(); ++digit) {
    const std::size_t at = name.find(raised[digit]);
    if (at != std::string::npos) name.replace(at, raised[digit].size(), "^{" + std::to_string(digit) + '}');
  }
  const std::size_t caret = name.find('^');
  if (caret == std::string::npos) return {};
  const char open = name[caret + 1];
  const std::size_t end = open == '{' || open == '(' ? name.find(open == '{' ? '}' : ')', caret)
                                                     : name.find_first_not_of("-0123456789", caret + 1) - 1;
  const std::size_t size = std::min(end, name.size() - 1) + 1 - caret;
  const Tokens level = tokens_in(std::string_view(name).substr(caret + 1, size - 1));
  name.replace(caret, size, " ");
  return level.size() == 1 && is_level(level[0]) ? level[0] : std::string();
}

/// The number in `k = 2`, `r=2:` or `level 2`.
std::optional<std::string> stated_level(std::string_view text) {
  std::string spaced(text);
  std::ranges::replace(spaced, '=', ' ');
  const Tokens tokens = tokens_in(spaced);
  if (tokens.size() != 2 || !is_level(tokens[1])) return std::nullopt;
  const bool is_letter_and_sign = has(text, '=') && has(Signs{"k", "r", "m", "l"}, tokens[0]);
  const bool is_word = has(Signs{"level", "stufe", "step", "schritt", "round", "runde"}, tokens[0]);
  return is_letter_and_sign || is_word ? std::optional(tokens[1]) : std::nullopt;
}

class KleeneReader {
 public:
  KleeneReader(const StateFinder& states, const Alphabet& alphabet) : states_(states), alphabet_(alphabet) {}

  WrittenKleeneTable read(std::string_view text) {
    for (const Snippet& line : content_lines(text)) {
      for (const Snippet& statement : statements_in(line)) read_statement(statement);
    }
    place_entries();
    if (table_.cells.empty() && !table_.result) fail({1, 1}, say::kNoKleeneCells());
    return std::move(table_);
  }

 private:
  [[nodiscard]] Cells statements_in(Snippet line) const {
    const auto is_statement = [&](const Snippet& piece) {
      const std::optional<KeyedLine> keyed = keyed_line(piece);
      return piece.empty() || (keyed && names_cell(keyed->key));
    };
    for (const std::string_view separator : {";", ",", "\t", "   "}) {
      Cells pieces = split_at_signs(line, {separator});
      if (pieces.size() > 1 && std::ranges::all_of(pieces, is_statement)) return pieces;
    }
    return {line};
  }

  [[nodiscard]] Label label_of(Snippet text) const {
    if (text.text.size() > limits::kNameBytes) return {};
    if (const auto level = stated_level(text.text)) return {*level, {}};
    if (states_.find(text.text) && !inside_brackets(text)) return {{}, {std::string(text.text)}};
    std::string name(text.text);
    Label label{take_superscript(name)};
    // The letter that stands for the table may be a command of LaTeX.
    const std::size_t letter = name.starts_with('\\') ? std::min(name.find_first_of(" _(["), name.size())
                               : is_letter(name)      ? first_character(name).size()
                                                      : 0;
    const Tokens whole = tokens_in(name);
    const bool is_pair = whole.size() == 2 && states_.find(whole[0]) && states_.find(whole[1]);
    label.indices = is_pair ? whole : tokens_in(std::string_view(name).substr(letter));
    return label;
  }

  [[nodiscard]] bool names_cell(Snippet key) const {
    const Label label = label_of(key);
    const bool is_row = split_at_signs(key, {"|", "&", "\t", "  "}).size() > 1;
    return !is_row &&
           (label.indices.size() > 1 || (label.indices.size() == 1 && label.indices[0].size() > 1));
  }

  void read_statement(Snippet line) {
    if (line.empty()) return;
    const std::optional<KeyedLine> keyed = keyed_line(line);
    const Label alone = label_of(line.text.ends_with(':') ? line.first(line.text.size() - 1) : line);
    const bool opens_level = !alone.level.empty() && alone.indices.empty();
    if (opens_level) {
      level_ = alone.level;
      headings_.clear();
    } else if (keyed &&
               keyed->is({"result", "answer", "regex", "expression", "ergebnis", "lösung", "ausdruck", "l",
                          "l(m)", "l(a)", "r", "γ", "α"}) &&
               !is_table_row(*keyed)) {
      result_ = last_of(keyed->value);
    } else if (keyed && names_cell(keyed->key)) {
      add(label_of(keyed->key), keyed->key, last_of(keyed->value));
    } else if (!keyed || !keyed->is({"type"})) {
      read_row(line);
    }
  }

  /// `r = 0 | …` starts like the result `r = …`.
  [[nodiscard]] bool is_table_row(const KeyedLine& line) const {
    const Cells cells = cells_of_row(line.value);
    return line.is({"r", "l"}) && cells.size() > 1 && is_level(cells[0].text) &&
           (!headings_.empty() || entries_.empty());
  }

  [[nodiscard]] Snippet last_of(Snippet chain) const {
    return alphabet_.contains("=") ? chain : split_at_signs(chain, {"=", "≡"}).back();
  }

  void add(Label label, Snippet name, Snippet value) {
    if (value.empty() || (has(Signs{"-", "–", "—"}, value.text) && !alphabet_.contains(value.text))) return;
    if (label.level.empty() && label.indices.size() < 3) label.level = level_;
    entries_.push_back({std::move(label), name, value});
  }

  /// A bar is also the sign for a union, so each way to split is tried until the number of cells fits.
  [[nodiscard]] Cells row_cells(Snippet line) const {
    if (line.text.starts_with('|')) line = line.from(1);
    if (line.text.ends_with('|')) line.text.remove_suffix(1);
    for (const std::string_view separator : {"&", "\t", " |", "|", "  ", " "}) {
      Cells cells = split_at_signs(line, {separator});
      if (trim(separator).empty() && separator != "\t")
        std::erase_if(cells, [](const Snippet& cell) { return cell.empty(); });
      if (cells.size() == headings_.size() + 1) return cells;
    }
    fail(line.position, say::kKleeneRowLength(headings_.size()));
  }

  void read_row(Snippet line) {
    if (headings_.empty()) {
      take_headings(line);
      return;
    }
    const Cells cells = row_cells(line);
    const Label row = label_of(cells.front());
    for (std::size_t i = 1; i < cells.size(); ++i)
      add(combined(row, headings_[i - 1]), cells.front(), last_of(cells[i]));
  }

  void take_headings(Snippet line) {
    const Cells cells = rejoined(cells_of_row(line), "=", {});
    const auto is_index = [&](const std::string& token) {
      return is_level(token) || states_.find(token) || !pairs_in(token).empty();
    };
    for (const Snippet& cell : cells) {
      Label label = label_of(cell);
      const bool says_something =
          !label.level.empty() || (!label.indices.empty() && std::ranges::all_of(label.indices, is_index));
      if (says_something) {
        headings_.push_back(std::move(label));
      } else if (&cell != cells.data() || cells.size() == 1) {
        fail(line.position, say::kNoKleeneLine());
      }
    }
  }

  /// Rows and columns stand for a level and a pair, either way round, or for the two states within a level.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): either may be changed through `shorter`.
  [[nodiscard]] Label combined(Label row, Label column) const {
    if (row.level.empty() && column.level.empty() && level_.empty() && !row.indices.empty()) {
      Label& shorter = join(row.indices, " ").size() < join(column.indices, " ").size() ? row : column;
      shorter = {shorter.indices.front(), {}};
    }
    if (row.level.empty()) row.level = column.level;
    append(row.indices, column.indices);
    return row;
  }

  /// The ways to read `12` or `pq` as two states.
  [[nodiscard]] std::vector<Tokens> pairs_in(const std::string& token) const {
    std::vector<Tokens> pairs;
    for (std::size_t cut = 1; cut < token.size(); ++cut) {
      Tokens pair{token.substr(0, cut), token.substr(cut)};
      const auto may_be_state = [&](const std::string& name) { return states_.find(name) || is_level(name); };
      if (std::ranges::all_of(pair, may_be_state)) pairs.push_back(std::move(pair));
    }
    return pairs;
  }

  /// Books differ in where the level stands, in whether it starts at -1, and in how they refer to states.
  struct Notation {
    bool level_last = false;
    bool states_by_number = false;
    std::uint32_t level_shift = 0;
  };

  [[nodiscard]] std::optional<State> state_in(const std::string& token, const Notation& notation) const {
    if (!notation.states_by_number) return states_.find(token);
    const std::uint64_t number = parse_natural(token).value_or(0);
    if (number == 0 || number > states_.names().size()) return std::nullopt;
    return static_cast<State>(number - 1);
  }

  [[nodiscard]] std::optional<KleeneCell> cell_in(Label label, const Notation& notation) const {
    Tokens& indices = label.indices;
    if (label.level.empty() && indices.size() == 1 && indices[0].size() == 3)
      indices = {indices[0].substr(0, 1), indices[0].substr(1, 1), indices[0].substr(2)};
    if (label.level.empty() && indices.size() == 3) {
      label.level = indices[notation.level_last ? 2 : 0];
      indices.erase(indices.begin() + (notation.level_last ? 2 : 0));
    }
    if (indices.size() == 1 && pairs_in(indices[0]).size() == 1) indices = pairs_in(indices[0]).front();
    const std::optional<std::uint64_t> number = parse_natural(label.level);
    if (indices.size() != 2 || !is_level(label.level)) return std::nullopt;
    const std::optional<State> from = state_in(indices[0], notation);
    const std::optional<State> to = state_in(indices[1], notation);
    if (!from || !to || number.value_or(0) > states_.names().size() - notation.level_shift)
      return std::nullopt;
    return KleeneCell{number ? static_cast<std::uint32_t>(*number) + notation.level_shift : 0, *from, *to};
  }

  /// The first notation under which the most names are cells.
  [[nodiscard]] Notation best_notation() const {
    const bool shifted = std::ranges::any_of(entries_, [](const Entry& entry) {
      return entry.label.level == "-1" || has(entry.label.indices, "-1");
    });
    std::vector<Notation> notations;
    for (const bool by_number : {false, true}) {
      for (const bool level_last : {false, true})
        notations.push_back({level_last, by_number, shifted ? 1U : 0});
    }
    return std::ranges::max(notations, {}, [&](const Notation& notation) {
      return std::ranges::count_if(
          entries_, [&](const Entry& entry) { return cell_in(entry.label, notation).has_value(); });
    });
  }

  void place_entries() {
    const Notation notation = best_notation();
    for (const Entry& entry : entries_) {
      const std::optional<KleeneCell> cell = cell_in(entry.label, notation);
      if (!cell) {
        fail(entry.name.position, say::kNoSuchKleeneCell(abbreviated(entry.name.text), states_.names().size(),
                                                         list_of(states_.names())));
      }
      table_.cells[*cell] = {std::string(entry.value.text), entry.value.position};
    }
    if (result_.empty()) return;
    const bool may_be_name = is_letter(result_.text) && !alphabet_.contains(first_character(result_.text));
    const std::optional<KleeneCell> named = may_be_name ? cell_in(label_of(result_), notation) : std::nullopt;
    table_.result = named && table_.cells.contains(*named)
                        ? table_.cells.at(*named)
                        : WrittenKleeneTable::Expression{std::string(result_.text), result_.position};
  }

  const StateFinder& states_;
  const Alphabet& alphabet_;
  /// From the last line such as `k = 1`.
  std::string level_;
  std::vector<Label> headings_;
  std::vector<Entry> entries_;
  Snippet result_;
  WrittenKleeneTable table_;
};

}  // namespace

WrittenKleeneTable read_kleene_text(std::string_view text, const StateFinder& states,
                                    const Alphabet& alphabet) {
  std::string plain = without_markup(text, alphabet);
  // In a Markdown table, the bar of a union is escaped.
  std::string unescaped;
  for (std::size_t at = 0; at < plain.size(); ++at) {
    const bool escaped = plain.compare(at, 2, "\\|") == 0;
    unescaped += escaped ? std::string(" ∪") : std::string(1, plain[at]);
    at += escaped ? 1 : 0;
  }
  return KleeneReader(states, alphabet).read(unescaped);
}

std::string kleene_cell_name(KleeneCell cell, const std::vector<std::string>& names) {
  // Brackets and commas in a name would run into those around it.
  const bool by_number = std::ranges::any_of(names, [](const std::string& name) {
    return name.find_first_of("()[]{},;:=^|&'\" ") != std::string::npos;
  });
  const auto name = [&](State state) { return by_number ? std::to_string(state + 1) : names[state]; };
  return "R(" + std::to_string(cell.level) + ", " + name(cell.from) + ", " + name(cell.to) + ')';
}

}  // namespace nerode::regular
