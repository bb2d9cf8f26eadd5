#include "plugins/regular/formats/automaton_text.h"

#include <array>
#include <set>

#include "checkers/formats/moves.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/suggest.h"
#include "checkers/text/unicode.h"
#include "plugins/regular/catalogue.h"

namespace nerode::regular {
namespace {

constexpr std::array<std::string_view, 3> kKeys{"start", "accept", "states"};
constexpr std::string_view kExample = "q0 a -> q1";

class AutomatonReader {
 public:
  AutomatonReader(std::string_view text, Reading& reading)
      : reading_(reading), form_(scan_text_form(text, kKeys)), moves_(moves_of(form_, kKeys, kExample)) {}

  Automaton read() {
    read_alphabet_header(form_, reading_);
    for (const Move& move : moves_) survey(move);
    if (const Header* header = form_.header("states")) {
      for (const Part& part : states_in(parts_of(header->value))) state(part);
      states_declared_ = true;
    }
    read_starts();
    for (const Move& move : moves_) read_move(move);
    read_accepting();
    for (const Move& move : moves_) reject_stack_move(move);
    merge_repeats(automaton_);
    return std::move(automaton_);
  }

 private:
  /// What can only be told from the whole file: which brackets belong to names, and which labels are symbols.
  void survey(const Move& move) {
    if (move.left.size() < 2) fail(move.position(), say::kMoveNeedsStateAndSymbol(kExample));
    const Part& source = move.left.front();
    sources_.add(source.text);
    if (source.is_group()) naming_brackets_.insert(source.text.front());
    if (!reading_.is_open()) return;
    for (const Part& label : labels_of(move)) {
      if (character_count(label.text) == 1 && !label.is_empty_word(reading_.given())) {
        reading_.symbol(label.text, label.position());
      }
    }
  }

  static std::vector<Part> labels_of(const Move& move) {
    std::vector<Part> labels;
    for (std::size_t i = 1; i < move.left.size(); ++i) {
      if (i > 1 && !move.left[i].after_comma) fail(move.left[i].position(), say::kTooManyPartsBeforeArrow());
      append(labels, move.left[i].members());
    }
    return labels;
  }

  /// `{p, q}` is two states, unless states are named by sets, as after the subset construction.
  [[nodiscard]] std::vector<Part> states_in(const std::vector<Part>& parts) const {
    std::vector<Part> states;
    for (const Part& part : parts) {
      const std::vector<Part> members = part.members();
      const bool is_name = !part.is_group() || (naming_brackets_.contains(part.text.front()) &&
                                                std::ranges::none_of(members, &Part::is_group));
      if (is_name || sources_.contains(part.text)) {
        states.push_back(part);
      } else {
        append(states, members);
      }
    }
    std::erase_if(states,
                  [&](const Part& part) { return part.text == "∅" && !sources_.contains(part.text); });
    return states;
  }

  State state(const Part& part) {
    if (const auto known = names_.find(part.text)) return *known;
    check_name(part.text, part.position());
    if (states_declared_) {
      fail(part.position(),
           say::kUndeclaredState(part.text).followed_by(suggestion(part.text, names_.names())));
    }
    if (names_.size() >= limits::kStates)
      fail(part.position(), say::kTooMany(limits::kStates, say::kStates()));
    automaton_.states.push_back({part.text, part.position()});
    return names_.add(part.text);
  }

  void read_starts() {
    const Header* header = form_.header("start");
    if (header == nullptr || header->value.empty()) {
      fail(header == nullptr ? Position{1, 1} : header->position, say::kNoStartState());
    }
    automaton_.starts_position = header->position;
    for (const Part& part : states_in(parts_of(header->value))) {
      if (!moves_.empty() && !sources_.contains(part.text)) {
        reading_.note(warning_at(part.position(), say::kStartWithoutMoves(part.text)));
      }
      automaton_.starts.push_back(state(part));
    }
    sort_unique(automaton_.starts);
  }

  void read_accepting() {
    const Header* header = form_.header("accept");
    if (header == nullptr) {
      reading_.note(warning_at({}, say::kNoAcceptHeader()));
      return;
    }
    for (const Part& part : states_in(parts_of(header->value))) {
      if (!names_.contains(part.text) && !states_declared_) {
        reading_.note(warning_at(part.position(), say::kAcceptingStateUnused(abbreviated(part.text))));
      }
      automaton_.states[state(part)].accepting = true;
    }
  }

  void read_move(const Move& move) {
    if (move.right.empty()) fail(end_of(move.atoms), say::kMoveNeedsTarget(kExample));
    const State from = state(move.left.front());
    const std::vector<Part> targets = states_in(move.right);
    for (const Part& label : labels_of(move)) {
      const Word word = read_label(label);
      for (const Part& target : targets) {
        edges_ += word.size() + 1;
        if (edges_ > 2 * limits::kTransitions) {
          fail(move.position(), say::kTooMany(limits::kTransitions, say::kTransitions()));
        }
        automaton_.transitions.push_back({from, word, state(target), move.position()});
      }
    }
  }

  /// With commas, a pushdown automaton's `q a,Z -> p,AZ` has the shape of two symbols and two targets. It
  /// shows by a target that is no state anywhere else.
  void reject_stack_move(const Move& move) const {
    if (move.left.size() < 3 || states_declared_) return;
    const std::vector<Part> targets = states_in(move.right);
    for (std::size_t i = 0; i < targets.size(); ++i) {
      const std::string& name = targets[i].text;
      if ((i > 0 || targets[i].is_group()) && !sources_.contains(name) &&
          !automaton_.states[*names_.find(name)].accepting) {
        fail(targets[i].position(), say::kLooksLikeStackMove(name));
      }
    }
  }

  Word read_label(const Part& label) {
    if (label.is_empty_word(reading_.given())) return {};
    if (label.is_quoted()) return reading_.quoted(label.text, label.position());
    return reading_.unit(label.text, label.position());
  }

  Reading& reading_;
  TextForm form_;
  std::vector<Move> moves_;
  /// The states that have a move.
  NameTable sources_;
  std::set<char> naming_brackets_;
  NameTable names_;
  bool states_declared_ = false;
  std::size_t edges_ = 0;
  Automaton automaton_;
};

}  // namespace

Automaton read_automaton_text(std::string_view text, Reading& reading) {
  return AutomatonReader(text, reading).read();
}

bool looks_like_machine(std::string_view text) {
  return peek_header(text, "accept") || (peek_header(text, "start") && !peek_header(text, "variables"));
}

}  // namespace nerode::regular
