#include "plugins/regular/kinds/minimization/answer_parts.h"

#include "checkers/support/index.h"
#include "checkers/text/nowhere.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/regular/formats/marking_text.h"
#include "plugins/regular/kinds/minimization/phrases.h"

namespace nerode::regular::minimization_kind {
namespace {

enum class Owner { kMarking, kAutomaton, kHeading };

constexpr std::size_t kMostHeadingNotes = 3;

bool mentions(std::string_view text, Signs pieces) {
  return std::ranges::any_of(pieces, [&](std::string_view piece) { return text.find(piece) != kNowhere; });
}

bool begins_with(std::string_view text, Signs pieces) {
  return std::ranges::any_of(pieces, [&](std::string_view piece) { return text.starts_with(piece); });
}

bool is_prose(Snippet line) {
  const std::string_view text =
      line.text.ends_with(':') ? line.text.substr(0, line.text.size() - 1) : line.text;
  return text.find_first_of(":=|&{[>\\") == kNowhere && !mentions(text, {"→"});
}

/// A state may be called `start` or `dead`, and then has a row or pairs in the table.
bool begins_with_state(Snippet line, const GivenAutomaton& given) {
  return given.states.find(line.text.substr(0, line.text.find_first_of(" \t,:=|&"))).has_value();
}

/// Such as `Minimal DFA:`.
bool announces_automaton(Snippet line, const GivenAutomaton& given) {
  const std::string small = lowercase(line.text);
  const auto is_acronym = [](std::string_view word) {
    return has(Signs{"dfa", "dea"}, word.substr(0, word.find_first_of(".,:")));
  };
  const bool names_automaton =
      mentions(small, {"automat"}) || std::ranges::any_of(split_at_spaces(small), is_acronym);
  return is_prose(line) && names_automaton && !mentions(small, {"class", "klasse", "pair", "paar"}) &&
         !begins_with_state(line, given);
}

/// `p a -> q`, but not the pair `p q -> a`.
bool is_move(Snippet line, const GivenAutomaton& given) {
  const std::vector<Snippet> sides = split_at_signs(line, {"->", "→"});
  if (sides.size() < 2) return false;
  const std::vector<Snippet> left = items_of(sides.front());
  if (left.size() < 2) return false;
  const std::string_view label = left.back().text;
  const std::size_t first = std::min(label.find_first_not_of('-'), label.size());
  const bool is_symbol = given.alphabet.contains(label.substr(first, label.find('-', first) - first));
  return is_symbol && !(given.states.find(left.front().text) && given.states.find(label));
}

/// The heading of a table of moves, which has a column for each symbol.
bool heads_moves(Snippet line, const GivenAutomaton& given) {
  std::vector<Snippet> cells = cells_of_row(line);
  if (cells.size() == given.alphabet.size() + 1 && !given.states.find(cells.front().text))
    cells.erase(cells.begin());
  const auto is_symbol = [&](const Snippet& cell) { return given.alphabet.contains(cell.text); };
  const auto is_state = [&](const Snippet& cell) { return given.states.find(cell.text).has_value(); };
  return cells.size() == given.alphabet.size() && std::ranges::all_of(cells, is_symbol) &&
         std::ranges::none_of(cells, is_state);
}

/// A row of such a table with the start's arrow.
bool is_start_row(Snippet line) {
  const Snippet row = line.text.starts_with('|') ? line.from(1) : line;
  return begins_with(row.text, {"->", "→", "*->", "*→"});
}

bool opens_automaton(Snippet line) {
  const std::string small = lowercase(line.text);
  if (begins_with(small, {"δ(", "δ'(", "δ′(", "δ (", "delta(", "digraph", "\\node"})) return true;
  const std::optional<KeyedLine> keyed = keyed_line(line);
  return keyed && begins_with(lowercase(keyed->key.text),
                              {"start", "initial", "anfangszust", "accept", "final", "endzust", "akzeptier"});
}

/// By itself, `states: {1, 2}, {3}` gives the classes. Right above an automaton, it is part of that.
bool may_lead_automaton(Snippet line, const GivenAutomaton& given) {
  if (begins_with_state(line, given)) return opens_automaton(line) && items_of(line).size() == 2;
  const std::optional<KeyedLine> keyed = keyed_line(line);
  if (!keyed) return false;
  const bool is_tuple = keyed->value.text.starts_with('(') && mentions(keyed->value.text, {"δ", "Σ"});
  return is_tuple ||
         keyed->is({"states", "zustände", "alphabet", "type", "q", "q'", "z", "z'", "σ", "f", "f'"});
}

/// Such as `Result:`.
bool is_bare_heading(Snippet line) {
  return line.text.ends_with(':') && is_prose(line) && !opens_marking_section(line);
}

class LineSorter {
 public:
  LineSorter(std::string_view text, const GivenAutomaton& given)
      : given_(given), plain_(without_markup(text, given.alphabet)), lines_(content_lines(plain_)) {}

  /// For each line of the text, from the first.
  std::vector<Owner> sort() {
    for (std::size_t i = 0; i < lines_.size(); ++i) take(i);
    std::vector<Owner> by_number(split_lines(plain_).size() + 1, Owner::kMarking);
    for (std::size_t i = 0; i < lines_.size(); ++i) {
      // Rules and comments go with the line above.
      const std::size_t first = lines_[i].position.line - 1;
      const std::size_t end = i + 1 < lines_.size() ? lines_[i + 1].position.line - 1 : by_number.size();
      for (std::size_t number = first; number < end; ++number)
        by_number[number] = owners_[i] == Owner::kMarking ? Owner::kMarking : Owner::kAutomaton;
      by_number[first] = owners_[i];
    }
    return by_number;
  }

 private:
  void take(std::size_t index) {
    const bool is_after_automaton = index > 0 && owners_.back() != Owner::kMarking;
    const Owner owner = owner_of(index, is_after_automaton);
    if (owner == Owner::kAutomaton && !is_after_automaton) take_leading_lines();
    owners_.push_back(owner);
  }

  [[nodiscard]] Owner owner_of(std::size_t index, bool is_after_automaton) const {
    const Snippet& line = lines_[index];
    if (opens_marking_section(line)) return Owner::kMarking;
    if (is_after_automaton) return Owner::kAutomaton;
    if (index > 0 && announces_automaton(line, given_)) return Owner::kHeading;
    const bool opens = (opens_automaton(line) && !begins_with_state(line, given_)) || is_move(line, given_) ||
                       opens_table_of_moves(index);
    return opens ? Owner::kAutomaton : Owner::kMarking;
  }

  /// A bare triangle of words may have a row like such a heading, but no arrow below it.
  [[nodiscard]] bool opens_table_of_moves(std::size_t index) const {
    return index + 1 < lines_.size() && is_start_row(lines_[index + 1]) && heads_moves(lines_[index], given_);
  }

  void take_leading_lines() {
    std::size_t first = owners_.size();
    for (; first > 0 && may_lead_automaton(lines_[first - 1], given_); --first)
      owners_[first - 1] = Owner::kAutomaton;
    if (first > 0 && is_bare_heading(lines_[first - 1])) owners_[first - 1] = Owner::kHeading;
  }

  const GivenAutomaton& given_;
  std::string plain_;
  std::vector<Snippet> lines_;
  /// For those of `lines_` that were taken.
  std::vector<Owner> owners_;
};

}  // namespace

AnswerParts split_answer(std::string_view text, const GivenAutomaton& given) {
  const std::vector<Owner> owners = LineSorter(text, given).sort();
  if (std::ranges::count(owners, Owner::kMarking) == std::ssize(owners))
    return {.marking = std::string(text)};
  AnswerParts parts;
  std::uint32_t number = 0;
  for (const std::string_view line : split_lines(text)) {
    // The table's reader takes this for a rule, so it has no place among the sorted lines.
    const Owner owner = mentions(line, {"\\begin{tikzpicture}"}) ? Owner::kAutomaton : owners.at(number);
    ++number;
    parts.marking.append(owner == Owner::kMarking ? line : "") += '\n';
    parts.automaton.append(owner == Owner::kAutomaton ? line : "") += '\n';
    if (owner == Owner::kHeading && parts.notes.size() < kMostHeadingNotes)
      parts.notes.push_back(note_at({number, 1}, say::kResultHeading()));
  }
  if (content_lines(parts.automaton).empty()) parts.automaton.clear();
  return parts;
}

}  // namespace nerode::regular::minimization_kind
