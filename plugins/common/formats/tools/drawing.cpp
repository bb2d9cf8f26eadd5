#include "plugins/common/formats/tools/drawing.h"

#include <array>

#include "checkers/formats/phrases.h"
#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/tools/phrases.h"

namespace nerode::tools {
namespace {

using Type = Sketch::Type;
using Fields = std::vector<std::string_view>;

constexpr auto kStartWords =
    std::to_array<std::string_view>({"start", "init", "entry", "begin", "anfang", "fake"});
/// What may stand between the two sides of a label, the clearest first.
constexpr auto kDividers = std::to_array<std::string_view>({"→", "⟶", "↦", "->", "=>", "/", ";", ":", "|"});
constexpr std::size_t kArrowCount = 5;
/// What can only stand between two moves.
constexpr auto kJoiners = std::to_array<std::string_view>({"||", "| |", "‖", "∥", " or ", " oder "});
constexpr auto kLeft = std::to_array<std::string_view>({"l", "<", "←", "left", "links", "-1"});
constexpr auto kRight = std::to_array<std::string_view>({"r", ">", "→", "right", "rechts", "+1"});
constexpr auto kStay = std::to_array<std::string_view>({"n", "s", "-", "stay", "↓"});

/// One line of a label. Without a divider, all its fields are on the left.
struct Item {
  const Drawing::Edge* edge;
  std::string_view text;
  Fields left;
  Fields right;
  std::string_view divider;
};

std::optional<char> direction_named(std::string_view text) {
  const std::string small = lowercase(text);
  if (has(kLeft, small)) return 'L';
  if (has(kRight, small)) return 'R';
  return has(kStay, small) ? std::optional('N') : std::nullopt;
}

bool names_start(std::string_view label) {
  const std::string name = bare_name(label);
  return std::ranges::any_of(kStartWords, [&](std::string_view word) { return name.starts_with(word); });
}

std::size_t occurrences(std::string_view text, std::string_view piece) {
  std::size_t count = 0;
  for (std::size_t at = text.find(piece); at != kNowhere; at = text.find(piece, at + 1)) ++count;
  return count;
}

/// Trimmed. A joiner that is repeated counts once.
Fields pieces_between(std::string_view text, std::string_view joiner) {
  Fields pieces;
  for (std::size_t at = text.find(joiner); at != kNowhere; at = text.find(joiner)) {
    const std::string_view piece = trim(text.substr(0, at));
    if (pieces.empty() || !piece.empty()) pieces.push_back(piece);
    text.remove_prefix(at + joiner.size());
  }
  pieces.push_back(trim(text));
  return pieces;
}

bool has_two_sides(std::string_view text) {
  return std::ranges::any_of(std::span(kDividers).first(kArrowCount + 1),
                             [&](std::string_view divider) { return text.find(divider) != kNowhere; });
}

/// Finds out which nodes are states, and reads the labels as moves of one type of machine.
class Interpreter {
 public:
  Interpreter(const Drawing& drawing, std::string_view expected_type, Reading& reading)
      : drawing_(drawing),
        expected_(expected_type),
        reading_(reading),
        sketch_{.tool = drawing.tool, .start_example = drawing.start_example, .drawn = true} {}

  Sketch read() {
    add_states();
    for (const Drawing::Edge& edge : drawing_.edges) take_edge(edge);
    sketch_.marks_accepting = std::ranges::any_of(sketch_.states, &Sketch::State::accepting);
    sketch_.type = likeliest_type();
    if (sketch_.type == Type::kFinite) learn_single_symbols();
    for (const Item& item : items_) take_item(item);
    if (sketch_.type == Type::kFinite) take_outputs();
    return std::move(sketch_);
  }

 private:
  void add_states() {
    std::vector<bool> entered(drawing_.nodes.size());
    std::vector<bool> has_arrow(drawing_.nodes.size());
    std::vector<bool> has_move(drawing_.nodes.size());
    for (const Drawing::Edge& edge : drawing_.edges) {
      entered[edge.to] = true;
      if (edge.label.empty() || lowercase(edge.label) == "start") {
        has_arrow[edge.from] = true;
      } else {
        has_move[edge.from] = has_move[edge.to] = true;
      }
    }
    for (std::size_t i = 0; i < drawing_.nodes.size(); ++i) {
      const Drawing::Node& node = drawing_.nodes[i];
      const bool is_tail = !entered[i] && has_arrow[i] && names_start(node.label);
      if (!has_move[i] && !node.start && !node.accepting && (is_tail || node.bare)) {
        states_.emplace_back();
        continue;
      }
      states_.emplace_back(sketch_.new_state(node.id, node.position));
      sketch_.states.back() = {node.label, node.position, node.start, node.accepting};
    }
    // A bare node that only a start arrow enters is a state after all.
    for (const Drawing::Edge& edge : drawing_.edges) {
      const Drawing::Node& node = drawing_.nodes[edge.to];
      if (states_[edge.from] || states_[edge.to] || node.label.empty()) continue;
      states_[edge.to] = sketch_.new_state(node.id, node.position);
      sketch_.states.back().name = node.label;
    }
    if (sketch_.states.empty()) fail({}, say::kToolNoStates(drawing_.start_example));
  }

  [[nodiscard]] const std::string& name_of(std::uint32_t node) const {
    return drawing_.nodes[node].label.empty() ? drawing_.nodes[node].id : drawing_.nodes[node].label;
  }

  void take_edge(const Drawing::Edge& edge) {
    if (!states_[edge.to]) fail(edge.position, say::kToolLooseEdge());
    if (!states_[edge.from]) {
      sketch_.states[*states_[edge.to]].start = true;
      return;
    }
    if (trim(edge.label).empty()) {
      fail(edge.position,
           say::kToolUnlabelled(abbreviated(name_of(edge.from)), abbreviated(name_of(edge.to))));
    }
    for (const std::string_view line : fields_of(edge.label, '\n')) {
      for (const std::string_view piece : joined_in(line)) {
        for (const std::string_view text : moves_in(piece)) {
          if (!text.empty()) add_item(edge, text);
        }
      }
    }
  }

  [[nodiscard]] bool is_symbol(std::string_view text) const { return reading_.given().contains(text); }

  /// The sides of `||` or `or`, if they are alike. Otherwise the bars may be symbols of a stack or tape.
  [[nodiscard]] Fields joined_in(std::string_view line) const {
    for (const std::string_view joiner : kJoiners) {
      if (line.find(joiner) == kNowhere) continue;
      if (is_symbol(first_character(joiner)) || is_symbol(trim(joiner))) continue;
      const Fields pieces = pieces_between(line, joiner);
      const bool first_has_sides = has_two_sides(pieces.front());
      const auto is_alike = [&](std::string_view piece) {
        return !piece.empty() && has_two_sides(piece) == first_has_sides;
      };
      if (std::ranges::all_of(pieces, is_alike)) return pieces;
    }
    return {line};
  }

  /// A line with several arrows or slashes has several moves.
  [[nodiscard]] Fields moves_in(std::string_view line) const {
    for (const std::string_view divider : std::span(kDividers).first(kArrowCount + 1)) {
      const std::size_t count = is_symbol(divider) ? 0 : occurrences(line, divider);
      if (count < 2) continue;
      for (const char separator : {';', '|', ','}) {
        const Fields pieces = fields_of(line, separator);
        const auto is_move = [&](std::string_view piece) { return piece.find(divider) != kNowhere; };
        if (pieces.size() > 1 && std::ranges::all_of(pieces, is_move)) return pieces;
      }
    }
    return {line};
  }

  /// The fields of `a, b`, `(a, b)` or `{a, b}`.
  [[nodiscard]] Fields listed(std::string_view text) const {
    text = trim(text);
    if (is_symbol(text) || text == ",") return {text};
    const std::string ends = text.size() > 2 ? std::string{text.front(), text.back()} : "";
    if ((ends == "()" || ends == "{}" || ends == "[]") && !is_symbol(text.substr(0, 1)) &&
        text.find(text.back()) == text.size() - 1 && text.find_first_not_of("(){}[], ") != kNowhere) {
      text = text.substr(1, text.size() - 2);
    }
    return fields_of(text, ',');
  }

  void add_item(const Drawing::Edge& edge, std::string_view text) {
    constexpr std::size_t kMostItems = 250'000;
    if (items_.size() >= kMostItems) fail(edge.position, say::kTooMany(kMostItems, say::kTransitions()));
    // A list ends its line in a separator if it goes on in the next.
    if (text.size() > 1 && (text.back() == ',' || text.back() == ';') &&
        !is_symbol(text.substr(text.size() - 1))) {
      text = trim(text.substr(0, text.size() - 1));
    }
    Item item{&edge, text, listed(text)};
    for (const std::string_view divider : kDividers) {
      const std::size_t at = is_symbol(divider) ? kNowhere : text.find(divider, 1);
      if (at == kNowhere || at + divider.size() == text.size()) continue;
      if (has(item.left, divider) && item.left.size() > 1) continue;
      item = {&edge, text, listed(text.substr(0, at)), listed(text.substr(at + divider.size())), divider};
      break;
    }
    // Some books write `a;b;R` or `a/b/R`.
    if (item.left.size() == 1 && item.right.size() == 1 && item.divider.size() == 1 &&
        item.right[0].size() > 2) {
      item.right = fields_of(item.right[0], item.divider.front());
    }
    items_.push_back(std::move(item));
  }

  [[nodiscard]] bool fits(const Item& item, Type type) const {
    const bool is_triple = item.divider.empty() && item.left.size() == 3;
    if (has(item.left, "") || has(item.right, "")) return false;
    if (type == Type::kMealy) return item.right.size() == 1 && (item.divider == "/" || expects(type));
    if (type == Type::kPushdown)
      return is_triple ? expects(type) : item.left.size() == 2 && !item.divider.empty();
    // Unless a Turing machine is asked for, `a,b,r` is a list and `a/R` an output.
    if (is_triple) {
      const std::string_view last = item.left.back();
      return direction_named(last) && (expects(type) || (is_capital(last) && !is_symbol(last)));
    }
    if (item.right.size() == 1 && item.divider.size() == 1 && !expects(type)) return false;
    return !item.divider.empty() && item.right.size() <= 2 && direction_named(item.right.back()) &&
           std::ranges::none_of(item.left, names_empty_word);
  }

  [[nodiscard]] bool expects(Type type) const {
    if (type == Type::kTuring) return expected_ == "tm";
    if (type == Type::kPushdown) return expected_ == "pda";
    return expected_ == "mealy" || expected_ == "transducer";
  }

  /// The type that most labels fit, so that a message can point at the others.
  [[nodiscard]] Type likeliest_type() const {
    Type best = Type::kFinite;
    std::size_t best_score = 0;
    for (const Type type : {Type::kTuring, Type::kPushdown, Type::kMealy}) {
      const auto count = static_cast<std::size_t>(
          std::ranges::count_if(items_, [&](const Item& item) { return fits(item, type); }));
      const std::size_t score = 2 * count + (expects(type) ? 1 : 0);
      if (2 * count <= items_.size() || score <= best_score) continue;
      best = type;
      best_score = score;
    }
    return best;
  }

  void take_item(const Item& item) {
    const std::string_view text = item.text;
    if (const std::size_t at = text.find('\\'); at != kNowhere && is_letter(text.substr(at + 1))) {
      fail(item.edge->position, say::kToolUnknownCommand(abbreviated(command_at(text.substr(at)))));
    }
    Sketch::Move move{*states_[item.edge->from], *states_[item.edge->to], item.edge->position};
    if (sketch_.type == Type::kFinite) return take_symbols(item, move);
    if (!fits(item, sketch_.type)) reject(item);
    if (sketch_.type == Type::kPushdown) return take_stack_move(item, move);
    Fields read = item.left;
    Fields rest = item.right;
    if (item.divider.empty()) {
      rest.assign(read.begin() + 1, read.end());
      read.resize(1);
    }
    if (sketch_.type == Type::kTuring) move.directions = *direction_named(rest.back());
    for (const std::string_view field : read) {
      move.read = {symbol(field)};
      const bool keeps = sketch_.type == Type::kTuring && rest.size() == 1;
      move.write = {keeps ? move.read.front() : symbol(rest.front())};
      if (sketch_.type == Type::kTuring && split_at_spaces(move.read[0] + move.write[0]).size() > 1)
        reject(item);
      sketch_.add(move);
    }
  }

  [[noreturn]] void reject(const Item& item) const {
    const std::string_view example = sketch_.type == Type::kTuring     ? "a → b, R"
                                     : sketch_.type == Type::kPushdown ? "a, Z → AZ"
                                     : sketch_.type == Type::kMealy    ? "a/x"
                                                                       : "a, b";
    fail(item.edge->position, say::kToolUnclearLabel(abbreviated(item.text), example));
  }

  /// TeX shows `a_1` for the symbol `a1` too.
  [[nodiscard]] std::string symbol(std::string_view field) const {
    std::string name(field);
    std::erase(name, '_');
    return !is_symbol(field) && is_symbol(name) ? name : std::string(field);
  }

  /// Courses that write `e` for ε have no such symbol.
  [[nodiscard]] bool means_empty(std::string_view field) const {
    return !is_symbol(field) && (names_empty_word(field) || (field == "e" && !reading_.is_open()));
  }

  void take_stack_move(const Item& item, Sketch::Move move) {
    // FLACI and its textbook put the stack symbol first.
    const bool stack_first = item.divider == ":" && item.text.starts_with('(');
    const std::string_view read = item.left[stack_first ? 1 : 0];
    const std::string_view pop = item.left[stack_first ? 0 : 1];
    move.pop = means_empty(pop) ? "" : pop;
    for (const std::string_view field : item.divider.empty() ? Fields{item.left[2]} : item.right) {
      if (field.find(item.divider.empty() ? "→" : item.divider) != kNowhere) reject(item);
      for (const std::string_view piece : split_at_spaces(field)) {
        if (!means_empty(piece)) move.write.emplace_back(piece);
      }
    }
    add_reading(read, item, move);
  }

  [[nodiscard]] Fields alternatives_in(const Item& item) const {
    Fields all;
    for (const std::string_view field : listed(item.text)) {
      const bool has_bar = field.size() > 2 && has(field, '|') && !is_symbol("|") && !has(field, '(');
      const bool has_semicolon = field.size() > 2 && has(field, ';') && !is_symbol(";");
      append(all, has_bar || has_semicolon ? fields_of(field, has_bar ? '|' : ';') : Fields{field});
    }
    return all;
  }

  /// An open alphabet needs them before `Σ` can be written out.
  void learn_single_symbols() {
    if (!reading_.is_open()) return;
    for (const Item& item : items_) {
      for (const std::string_view field : alternatives_in(item)) {
        if (character_count(field) == 1 && !means_empty(field) && field != "Σ")
          reading_.symbol(field, item.edge->position);
      }
    }
  }

  void take_symbols(const Item& item, const Sketch::Move& move) {
    if (has(std::span(kDividers).first(kArrowCount + 1), item.divider)) reject(item);
    for (const std::string_view field : alternatives_in(item)) add_reading(field, item, move);
  }

  void add_reading(std::string_view field, const Item& item, Sketch::Move move) {
    if (field.empty()) reject(item);
    std::vector<std::string> names{means_empty(field) ? "" : symbol(field)};
    if (field == "Σ" && !is_symbol(field)) {
      names = (reading_.is_open() ? reading_.alphabet() : reading_.given()).names();
    } else if (character_count(names.front()) > 1 && !is_symbol(names.front())) {
      check_row(names.front(), item);
    }
    for (std::string& name : names) {
      move.read = {std::move(name)};
      sketch_.add(move);
    }
  }

  /// Text such as `else` or `a*` would pass for a foreign symbol, and the move would silently be lost.
  void check_row(std::string_view text, const Item& item) const {
    const auto is_operator = [&](std::string_view sign) {
      return !is_symbol(sign) && (sign == "*" || sign == "+" || sign == "|" || sign == "∪");
    };
    if (std::ranges::any_of(characters(text), is_operator)) {
      fail(item.edge->position, say::kToolLabelIsRegex(abbreviated(item.text)));
    }
    if (split_at_spaces(text).size() > 1) reject(item);
    if (!reading_.is_open() && !reading_.given().read(text)) {
      fail(item.edge->position,
           say::kToolLabelNotSymbols(abbreviated(item.text), reading_.given().show_symbols()));
    }
  }

  /// States that are all labelled as in `q0/1` make a Moore machine.
  void take_outputs() {
    const auto has_output = [](const Sketch::State& state) { return has(state.name, '/'); };
    if (sketch_.marks_accepting || !std::ranges::all_of(sketch_.states, has_output)) return;
    sketch_.type = Type::kMoore;
    for (Sketch::State& state : sketch_.states) {
      const std::size_t slash = state.name.rfind('/');
      state.output = trim(std::string_view(state.name).substr(slash + 1));
      state.name.resize(slash);
    }
  }

  const Drawing& drawing_;
  std::string_view expected_;
  Reading& reading_;
  Sketch sketch_;
  /// For each node, its state if it is one.
  std::vector<std::optional<std::uint32_t>> states_;
  std::vector<Item> items_;
};

}  // namespace

Sketch sketch_of(const Drawing& drawing, std::string_view expected_type, Reading& reading) {
  return Interpreter(drawing, expected_type, reading).read();
}

}  // namespace nerode::tools
