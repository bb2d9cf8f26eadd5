#include "plugins/regular/formats/automaton_text.h"

#include <array>
#include <map>
#include <set>

#include "checkers/formats/phrases.h"
#include "checkers/formats/replies.h"
#include "checkers/support/limits.h"
#include "checkers/text/strings.h"
#include "checkers/text/unicode.h"
#include "plugins/common/formats/grammar_tidy.h"
#include "plugins/common/formats/moves.h"
#include "plugins/common/formats/notations/notations.h"
#include "plugins/common/formats/phrases.h"
#include "plugins/common/formats/state_names.h"
#include "plugins/common/formats/tools/phrases.h"
#include "plugins/regular/formats/phrases.h"
#include "plugins/regular/formats/state_finder.h"

namespace nerode::regular {
namespace {

constexpr std::array<std::string_view, 3> kKeys{"start", "accept", "states"};
constexpr std::string_view kMoveExample = "q0 a -> q1";

/// Tidying would take a state such as `{p}` or `(0)` for a brace around all moves or for a line's number.
std::string tidied(std::string_view text, const Alphabet& alphabet) {
  const auto starts_with_bracketed_state = [](std::string_view line) {
    line = trim(line);
    return line.starts_with('{') || (line.starts_with('(') && is_digit(line.substr(1)));
  };
  return std::ranges::any_of(split_lines(text), starts_with_bracketed_state)
             ? with_usual_signs(text, alphabet)
             : tidied_grammar(text, alphabet);
}

/// Turns `p -a-> q` and `p -- a --> q` into `p a -> q`.
void drop_arrow_shafts(std::vector<Atom>& line) {
  const auto is_dash = [](const Atom& atom) { return atom.is("-") || atom.is("–") || atom.is("—"); };
  for (auto from = line.begin(); from != line.end();) {
    const auto arrow = std::find_if(from, line.end(), std::mem_fn(&Atom::is_arrow));
    if (arrow == line.end()) break;
    const auto shaft =
        std::find_if(from, arrow, [&](const Atom& atom) { return is_dash(atom) && atom.after_space; });
    const auto label = std::find_if_not(shaft, arrow, is_dash);
    if (shaft != from && label != arrow && !label->is(",") && (label - shaft > 1 || !arrow->after_space)) {
      label->after_space = true;
      for (Atom& atom : std::span(shaft, label)) atom.text = {};
      for (auto tip = arrow - 1; is_dash(*tip); --tip) tip->text = {};
    }
    from = std::find_if(arrow, line.end(), [](const Atom& atom) { return atom.is(";"); });
  }
  std::erase_if(line, [](const Atom& atom) { return atom.is(""); });
}

void drop_full_stop(std::vector<Atom>& atoms) {
  if (atoms.size() > 1 && atoms.back().is(".") && !atoms.back().after_space) atoms.pop_back();
}

TextForm evened_out(TextForm form, Reading& reading) {
  read_alphabet_header(form, reading);
  drop_hash_comments(form, reading);
  for (Header& header : form.headers) drop_full_stop(header.value);
  for (std::vector<Atom>& line : form.lines) {
    drop_full_stop(line);
    if (!reading.given().table().has_prefix("-")) drop_arrow_shafts(line);
  }
  return form;
}

/// `q0: a -> q1`.
void drop_colon(Part& source) {
  if (source.atoms.size() < 2 || !source.atoms.back().is(":")) return;
  source.atoms = source.atoms.first(source.atoms.size() - 1);
  source.text.pop_back();
}

/// The pieces of `a|b`, or the part itself if one would be empty.
std::vector<Part> split_at_bars(const Part& part) {
  std::vector<Part> pieces(1);
  for (std::size_t i = 0, start = 0; i < part.atoms.size(); ++i) {
    if (part.atoms[i].is("|")) {
      pieces.emplace_back();
      start = i + 1;
    } else {
      pieces.back().text += part.atoms[i].text;
      pieces.back().atoms = part.atoms.subspan(start, i + 1 - start);
    }
  }
  return std::ranges::any_of(pieces, [](const Part& piece) { return piece.atoms.empty(); })
             ? std::vector{part}
             : pieces;
}

bool is_sign(const Part& part, std::string_view sign) {
  return part.atoms.size() == 1 && part.atoms.front().is(sign);
}

class AutomatonReader {
 public:
  AutomatonReader(TextForm form, Reading& reading)
      : reading_(reading),
        form_(evened_out(std::move(form), reading)),
        moves_(moves_of(form_, kKeys, kMoveExample)) {}

  Automaton read() {
    for (Move& move : moves_) survey(move);
    if (const Header* header = form_.header("states")) {
      for (const Part& part : states_in(parts_of(header->value))) state(part);
      states_declared_ = true;
    }
    read_starts();
    for (const Move& move : moves_) read_move(move);
    read_accepting();
    for (const Move& move : moves_) reject_stack_move(move);
    note_similar_states();
    merge_repeats(automaton_);
    return std::move(automaton_);
  }

 private:
  /// What can only be told from the whole file: which brackets belong to names, and which labels are symbols.
  void survey(Move& move) {
    if (move.left.size() < 2) fail(move.position(), say::kMoveNeedsStateAndSymbol(kMoveExample));
    Part& source = move.left.front();
    drop_colon(source);
    sources_.add(source.text);
    if (source.is_group()) naming_brackets_.insert(source.text.front());
    if (!reading_.is_open()) return;
    for (const Part& label : labels_of(move)) {
      if (character_count(label.text) == 1 && !label.is_empty_word(reading_.given()) &&
          !means_any_symbol(label)) {
        reading_.symbol(label.text, label.position());
      }
    }
  }

  [[nodiscard]] std::vector<Part> labels_of(const Move& move) const {
    const Alphabet& given = reading_.given();
    std::vector<Part> labels;
    for (std::size_t i = 1; i < move.left.size(); ++i) {
      if (i > 1 && !move.left[i].after_comma) {
        const bool is_bar = is_sign(move.left[i], "|") && !given.contains("|") && i + 1 < move.left.size();
        if (!is_bar) fail(move.left[i].position(), say::kTooManyPartsBeforeArrow());
        ++i;
      }
      for (const Part& label : move.left[i].members()) {
        const bool is_choice = has(label.text, '|') && !given.contains("|") && !given.contains(label.text);
        append(labels, is_choice ? split_at_bars(label) : std::vector{label});
      }
    }
    return labels;
  }

  [[nodiscard]] bool means_any_symbol(const Part& label) const {
    return is_sign(label, "Σ") && !reading_.given().contains("Σ");
  }

  /// A remark or half an arrow in a list of states would pass for more states, and make a DFA guess.
  void reject_stray_text(const std::vector<Part>& parts) const {
    for (std::size_t i = 0; i < parts.size(); ++i) {
      const Part& part = parts[i];
      if (sources_.contains(part.text) || part.atoms.front().is_quoted()) continue;
      const bool is_remark =
          parts.size() > 1 && std::string_view("#%/=>:;").find(part.text.front()) != std::string_view::npos;
      const bool is_aside = i > 0 && !part.after_comma && part.text.front() == '(' &&
                            !parts[i - 1].is_group() && !naming_brackets_.contains('(');
      if (is_remark || is_aside || std::ranges::any_of(part.atoms, &Atom::is_arrow)) {
        fail(part.position(), say::kNoStateName(abbreviated(spell(part.atoms))));
      }
    }
  }

  /// `{p, q}` is two states, unless states are named by sets, as after the subset construction.
  [[nodiscard]] std::vector<Part> states_in(const std::vector<Part>& parts) const {
    reject_stray_text(parts);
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
    std::erase_if(states, [&](const Part& part) {
      // Unlike ∅, the sign for a diameter is also taken as a name.
      const bool is_no_state = is_empty_mark(part.text) && part.text != "⌀";
      return (is_no_state || is_sign(part, "|")) && !part.is_quoted() && !sources_.contains(part.text);
    });
    return states;
  }

  State state(const Part& part) {
    if (const auto known = names_.find(part.text)) return *known;
    check_new_state(part, names_, states_declared_);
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
    if (automaton_.starts.empty()) fail(header->position, say::kNoStartState());
    sort_unique(automaton_.starts);
  }

  void read_accepting() {
    const Header* header = form_.header("accept");
    if (header == nullptr) {
      reading_.note(warning_at({}, say::kNoAcceptHeader()));
      return;
    }
    for (const Part& part : states_in(parts_of(header->value))) {
      if (!names_.contains(part.text) && means_none(part.text)) continue;
      if (!names_.contains(part.text) && !states_declared_) {
        reading_.note(warning_at(part.position(), say::kAcceptingStateUnused(abbreviated(part.text))));
      }
      automaton_.states[state(part)].accepting = true;
    }
  }

  void read_move(const Move& move) {
    if (move.right.empty()) fail(end_of(move.atoms), say::kMoveNeedsTarget(kMoveExample));
    const State from = state(move.left.front());
    const std::vector<Part> targets = states_in(move.right);
    const auto add = [&](const Word& word) {
      for (const Part& target : targets) {
        edges_ += word.size() + 1;
        if (edges_ > 2 * limits::kTransitions) {
          fail(move.position(), say::kTooMany(limits::kTransitions, say::kTransitions()));
        }
        automaton_.transitions.push_back({from, word, state(target), move.position()});
      }
    };
    for (const Part& label : labels_of(move)) {
      if (!means_any_symbol(label)) {
        add(read_label(label));
      } else if (!targets.empty()) {
        const Alphabet& all = reading_.is_open() ? reading_.alphabet() : reading_.given();
        for (Symbol symbol = 0; symbol < all.size(); ++symbol) add({symbol});
      }
    }
  }

  /// A state that no move leaves is often a slip for one that is spelled nearly the same.
  void note_similar_states() {
    if (states_declared_ || sources_.size() == names_.size()) return;
    std::map<std::string, std::string_view> by_spelling;
    for (const std::string& name : sources_.names()) by_spelling.emplace(plain_spelling(name), name);
    for (const auto& state : automaton_.states) {
      if (sources_.contains(state.name)) continue;
      const auto [twin, is_new] = by_spelling.emplace(plain_spelling(state.name), state.name);
      if (!is_new) reading_.note(warning_at(state.position, say::kSimilarStates(state.name, twin->second)));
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
    const bool stands_in = !label.is_quoted() && (label.text == "e" || may_stand_for_empty_word(label.text));
    if (stands_in && !reading_.is_open() && !reading_.given().contains(label.text)) {
      reading_.note(warning_at(label.position(), say::kReadAsEmptyWord(label.text)));
      return {};
    }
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
  const Transcript transcript = transcribe(text, MachineType::kFinite, reading);
  const std::string tidy = tidied(transcript.text(), reading.given());
  return AutomatonReader(transcript.scan(tidy, kKeys), reading).read();
}

bool looks_like_machine(std::string_view text) {
  return peek_header(text, "accept") || (peek_header(text, "start") && !peek_header(text, "variables"));
}

}  // namespace nerode::regular
