#include "plugins/regular/formats/subset_text.h"

#include <set>

#include "checkers/formats/phrases.h"
#include "checkers/formats/replies.h"
#include "checkers/text/signs.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/jflap.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/regular/formats/jflap.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/written_moves.h"

namespace nerode::regular {
namespace {

using Subset = WrittenSubsets::Subset;

bool is_set(const Snippet& text) {
  return inside_brackets(text) || names_empty_set(text.text);
}

/// One word, as opposed to a calculation such as `E({p})` or `{p} ∪ {q}`.
bool is_short_name(const Snippet& text) {
  return !is_set(text) && text.text.find_first_of(" (,") == std::string_view::npos;
}

std::vector<Snippet> equals_in(Snippet chain) {
  return split_at_signs(chain, {":=", "=:", "=", ":"});
}

bool says_yes(const Snippet& cell) {
  return means_yes(cell.text) || is_among(lowercase(cell.text), "y j x * ✓ final accept accepting");
}

class SubsetReader {
 public:
  SubsetReader(WrittenMoves written, const StateFinder& states)
      : written_(std::move(written)), states_(states) {}

  WrittenSubsets read(const Alphabet& alphabet) {
    collect_names();
    for (const WrittenMoves::Move& move : written_.moves) {
      if (move.symbol.empty()) continue;
      if (names_empty_word(move.symbol.text) && !alphabet.contains(move.symbol.text))
        fail(move.symbol.position, say::kSubsetEpsilonMove());
      result_.moves.push_back(
          {subset(move.source), symbol_named(move.symbol, alphabet), subset(move.target)});
      result_.rows.push_back(result_.moves.back().from);
    }
    for (const WrittenMoves::Row& row : written_.rows) read_row(row);
    for (const KeyedLine& line : written_.keyed) read_part_of_tuple(line);
    for (const Snippet& start : written_.starts) result_.starts.push_back(subset(start));
    for (const Snippet& state : written_.starred) result_.accepting.push_back(subset(state));
    for (const Snippet& list : written_.accept_lists) read_accepting(list);
    return std::move(result_);
  }

 private:
  /// Short names for sets may be brought in anywhere, as in `A = {p}` or `δ(A, a) = {p, q} = B`.
  void collect_names() {
    std::set<std::string_view> used;
    for (const WrittenMoves::Move& move : written_.moves) {
      define(equals_in(move.source));
      define(equals_in(move.target));
      used.insert({move.source.text, move.target.text});
    }
    for (const WrittenMoves::Row& row : written_.rows) {
      std::vector<Snippet> equals = equals_in(row.state);
      append(equals, row.before);
      std::erase_if(equals,
                    [&](const Snippet& cell) { return cell.text != row.state.text && says_yes(cell); });
      define(equals);
    }
    std::erase_if(written_.keyed, [&](const KeyedLine& line) {
      if (!used.contains(line.key.text) && !is_set(line.key)) return false;
      std::vector<Snippet> equals = equals_in(line.value);
      equals.insert(equals.begin(), line.key);
      define(equals);
      return true;
    });
  }

  void define(const std::vector<Snippet>& equals) {
    const auto set = std::find_if(equals.rbegin(), equals.rend(), is_set);
    if (set == equals.rend() || set->empty()) return;
    for (const Snippet& name : equals) {
      if (!is_short_name(name)) continue;
      const StateSet states = states_.set(*set);
      if (names_.emplace(name.text, states).first->second != states)
        fail(name.position, say::kSubsetNamedTwice(abbreviated(name.text)));
    }
  }

  [[nodiscard]] Subset subset(Snippet text) const {
    const Snippet last = equals_in(text).back();
    if (const auto named = names_.find(last.text); named != names_.end())
      return {named->second, text.position};
    if (is_short_name(last) && !states_.find_set(last))
      fail(last.position, say::kSubsetUnknownName(abbreviated(last.text), list_of(states_.names())));
    return {states_.set(last), text.position};
  }

  void read_row(const WrittenMoves::Row& row) {
    result_.rows.push_back(subset(row.state));
    if (std::ranges::any_of(row.before, says_yes) || std::ranges::any_of(row.after, says_yes))
      result_.accepting.push_back(result_.rows.back());
  }

  /// A name that no move uses may be a part of the automaton's tuple.
  void read_part_of_tuple(const KeyedLine& line) {
    const std::string key = plain_spelling(line.key.text);
    if (has(Signs{"f", "f'", "fd", "e", "e'"}, key)) {
      written_.accept_lists.push_back(line.value);
    } else if (has(Signs{"s", "s'", "q0", "q0'", "q'0", "qd", "z0", "z0'"}, key)) {
      written_.starts.push_back(line.value);
    } else if (!is_set(equals_in(line.value).back()) && !line.is({"type", "alphabet"})) {
      fail(line.key.position, say::kUnknownHeader(abbreviated(line.key.text)));
    }
  }

  /// `{p, q}` is one state, and `{{p}, {q}}` and `{A, B}` are lists of states.
  void read_accepting(Snippet list) {
    const bool is_name = names_.contains(list.text) || states_.is_name(list.text);
    if (names_empty_set(list.text) || (means_none(list.text) && !is_name)) return;
    std::vector<Snippet> items = items_of(list);
    const std::vector<Snippet> members = members_of_set(list);
    const auto is_state = [&](const Snippet& member) {
      if (names_.contains(member.text)) return true;
      const std::optional<StateSet> states = states_.find_set(member);
      return states && !states_.is_name(member.text) && (is_set(member) || states->size() > 1);
    };
    const std::optional<StateSet> whole = states_.find_set(list);
    const bool is_one = whole && names_.empty() && has_row(*whole);
    if (items.size() == 1 && !is_one && std::ranges::any_of(members, is_state)) items = members;
    for (const Snippet& item : items) result_.accepting.push_back(subset(item));
  }

  [[nodiscard]] bool has_row(const StateSet& states) const {
    return std::ranges::find(result_.rows, states, &Subset::states) != result_.rows.end();
  }

  WrittenMoves written_;
  const StateFinder& states_;
  std::map<std::string_view, StateSet> names_;
  WrittenSubsets result_;
};

/// JFLAP's own conversion puts each subset into the state's label.
WrittenSubsets read_jflap(std::string_view text, const StateFinder& states, Reading reading) {
  const JflapFile file(text);
  if (file.type() != "fa") fail({}, say::kJflapOtherType(abbreviated(file.type()), "fa"));
  const Automaton automaton = read_jflap_automaton(file, reading);
  const JflapStates drawn(file, file.automaton(), reading);
  WrittenSubsets result;
  for (const JflapStates::State& state : drawn.all()) {
    const std::string_view label = trim(jflap_field(state.node, "label"));
    const std::optional<StateSet> labelled = label.empty() ? std::nullopt : states.find_set({label, {}});
    const bool is_trap = lowercase(label) == "trap state";
    result.rows.push_back({labelled  ? *labelled
                           : is_trap ? StateSet()
                                     : states.set({state.name, state.position}),
                           state.position});
    if (state.accepting) result.accepting.push_back(result.rows.back());
  }
  result.starts = {result.rows[drawn.start()]};
  for (const Automaton::Transition& move : automaton.transitions) {
    if (move.label.empty()) fail(move.position, say::kSubsetEpsilonMove());
    const Symbol symbol =
        symbol_named({reading.alphabet().write(move.label), move.position}, reading.given());
    result.moves.push_back({result.rows[move.from], symbol, {result.rows[move.to].states, move.position}});
  }
  return result;
}

}  // namespace

WrittenSubsets read_subset_text(std::string_view text, const StateFinder& states, const Alphabet& alphabet,
                                const Conventions& conventions) {
  const std::string plain = without_markup(text, alphabet);
  WrittenSubsets result =
      looks_like_xml(text)
          ? read_jflap(text, states, Reading(alphabet, Symbols::kStated, conventions))
          : SubsetReader(read_written_moves(plain, alphabet, "{p} a -> {p, q}"), states).read(alphabet);
  if (result.rows.empty()) fail({1, 1}, say::kNoMovesWritten());
  std::ranges::stable_sort(result.rows, {}, &Subset::position);
  std::set<StateSet> seen;
  std::vector<Subset> rows;
  for (Subset& row : result.rows) {
    if (seen.insert(row.states).second) rows.push_back(std::move(row));
  }
  result.rows = std::move(rows);
  return result;
}

}  // namespace nerode::regular
